"""A run's summary as JSON, for `hfc23 run --json`. docs/alerts.md describes the keys, and a release must keep them."""

import json
import math
from collections.abc import Sequence

from hfc23.base.engine import Row
from hfc23.results.alerts import Alert
from hfc23.results.outcome import Outcome

FORMAT = 1
_MONTHS = 12
_BALANCE = ("status", "hcfc22_t", "generated_t", "destroyed_t", "emitted_t", "emitted_low_t", "emitted_high_t")
_LINE = ("year", "line", "emitted_t", "emitted_share", "limit_t", "limit_status", "limit_reason", "direct_status")
_PERIOD = ("period", "start_date", "end_date", "status", "er_tco2e", "issuable_t", "sealed")
_ERROR = ("rule", "subject", "start_date", "end_date", "message", "remedy", "at_stake_t")


def as_json(outcome: Outcome, exit_status: int, alerts: Sequence[Alert]) -> str:
    summary = {
        "format": FORMAT,
        "site": outcome.site["name"],
        "through": outcome.through,
        "out": outcome.out,
        "unchanged": outcome.unchanged,
        "exit_status": exit_status,
        "alerts": [alert.as_json() for alert in alerts],
        "months": _columns(outcome.months[-_MONTHS:], "month", *_BALANCE),
        "years": _columns(outcome.years, "year", *_BALANCE),
        "line_years": _columns(outcome.line_years, *_LINE),
        "periods": _columns(outcome.periods, *_PERIOD),
        "blocking": _columns(outcome.blocking, *_ERROR),
        "warnings": _columns(outcome.warnings, "rule", "waived", "count"),
    }
    return json.dumps(summary, indent=1, default=str)


def _columns(rows: list[Row], *names: str) -> list[Row]:
    """Select some columns. JSON has no infinity, so a figure without a bound becomes null."""
    return [
        {name: None if isinstance(row[name], float) and not math.isfinite(row[name]) else row[name] for name in names}
        for row in rows
    ]
