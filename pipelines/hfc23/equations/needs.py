"""What an unknown year needs, in plain sentences from needs.yml. The table ledger_needs says what is lacking."""

from collections.abc import Iterable
from datetime import date
from itertools import groupby
from pathlib import Path

from hfc23.base.engine import Row
from hfc23.base.resources import read_yaml

TEXTS = Path(__file__).with_name("needs.yml")


def sentence(need: Row, language: str = "en") -> str:
    """Say what to add, for one row of ledger_needs."""
    months = need["months"] or []
    values = need | {"months": month_ranges(months), "first_month": month_ranges(months[:1])}
    return read_yaml(TEXTS)[need["need"]][language == "zh"].format_map(values)


def month_ranges(months: Iterable[date]) -> str:
    """Write months that are in order, with consecutive ones as a range.

    >>> month_ranges([date(2003, 5, 1), date(2003, 12, 1), date(2004, 1, 1)])
    '2003-05, 2003-12 – 2004-01'
    """
    runs = groupby(enumerate(months), lambda pair: 12 * pair[1].year + pair[1].month - pair[0])
    texts = ([f"{month:%Y-%m}" for _, month in run] for _, run in runs)
    return ", ".join(" – ".join(dict.fromkeys([run[0], run[-1]])) for run in texts)
