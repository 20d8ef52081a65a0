"""Format each kind of figure. Every section uses these functions, so that all sections agree."""

import math
import re
from collections.abc import Callable, Iterable
from datetime import date, datetime
from itertools import groupby
from typing import Any

from markupsafe import Markup, escape

from hfc23.base.clock import DAY
from hfc23.base.engine import Row

UNKNOWN = "—"


def number(value: float | None, places: int = 0, at_least: int | None = None) -> str:
    """Format a number. With `at_least`, trailing zeros after that many decimal places are dropped."""
    if value is None:
        return UNKNOWN
    # Round twice, so that two sums which differ only by floating-point noise cannot be rounded in different directions.
    whole, _, fraction = f"{round(value, places + 4):z,.{places}f}".partition(".")
    if at_least is not None:
        fraction = fraction.rstrip("0").ljust(at_least, "0")
    return whole.replace("-", "−") + (f".{fraction}" if fraction else "")


def hfc23(tonnes: float | None) -> Markup:
    """Format tonnes to the gram (about 0.01 t CO2e), so that a reader can check an equation from the page."""
    text = number(tonnes, 6)
    return Markup(text if tonnes is None else f'{text[:-3]}<span class="grams">{text[-3:]}</span>')


def amount(value: float | None) -> str:
    return number(value, 3)


def co2(tonnes: float | None) -> str:
    return number(tonnes, 2)


def ratio(value: float | None) -> str:
    return number(value, 9, at_least=2)


def given(value: float | None) -> str:
    """Format a constant or a figure from a record, without adding digits."""
    return number(value, 10, at_least=0)


def reading(value: float | None) -> str:
    """Format a flow or a concentration in any unit, with at least seven significant digits."""
    if not value or abs(value) >= 1000:
        return amount(value)
    return number(value, min(max(6 - math.floor(math.log10(abs(value))), 6), 12))


def percent(fraction: float | None, places: int = 4) -> str:
    return UNKNOWN if fraction is None else number(fraction * 100, places, at_least=0) + "%"


def day(value: date | None) -> str:
    return UNKNOWN if value is None else value.isoformat()


def month(value: date) -> str:
    return f"{value:%Y-%m}"


def minute(value: datetime | None) -> str:
    return UNKNOWN if value is None else f"{value:%Y-%m-%d %H:%M}"


def days(row: Row) -> int:
    return (row["end_date"] - row["start_date"]).days + 1


def is_part_month(row: Row) -> bool:
    return row["start_date"].day > 1 or (row["end_date"] + DAY).day > 1


def runs(numbers: Iterable[int]) -> str:
    """Format numbers as ranges, such as 2–4, 7."""
    ordered = enumerate(sorted(set(numbers)))
    groups = ([number for _, number in group] for _, group in groupby(ordered, key=lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{group[0]}–{group[-1]}" if len(group) > 1 else str(group[0]) for group in groups)


def term(text: str) -> str:
    """Format a figure inside an equation. A negative one gets brackets."""
    return Markup("({})").format(text) if text.startswith("−") else text


def symbols(formula: str) -> Markup:
    """Format a symbol such as `Q_{HFC23,gen}` as the standard prints it."""
    html = re.sub(r"(Σ|MAX|MIN)_\{([^}]*)\}", r"\1<sub>\2</sub>", str(escape(formula)))
    return Markup(re.sub(r"(\w+)_\{([^}]*)\}", r"<var>\1<sub>\2</sub></var>", html))


def total(rows: Iterable[Row], column: str) -> float | None:
    """Sum a column, or return None if any value is unknown. Leaving it out would silently give a wrong number."""
    values = [row[column] for row in rows]
    return None if None in values else math.fsum(values)


def where(rows: Iterable[Row], **wanted: object) -> list[Row]:
    for column, value in wanted.items():
        rows = [row for row in rows if row[column] == value]
    return list(rows)


_FIGURES: list[Callable[..., Any]] = [number, hfc23, amount, co2, ratio, given, reading, percent, day, month, minute]
_HELPERS: list[Callable[..., Any]] = [days, is_part_month, runs, term, symbols, total, where]
FILTERS = {function.__name__: function for function in _FIGURES + _HELPERS}
