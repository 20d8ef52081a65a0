"""Summarise the period's hours and samples for the page. There are too many to keep in the `Claim`."""

import math
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path

from hfc23.base import clock, zones
from hfc23.base.engine import Database, Row, rows
from hfc23.reports.claim import Claim
from hfc23.reports.page.formats import days

# One step for each day of a year. Narrower steps would be invisible in print.
_MOST_STEPS = 366


@dataclass(frozen=True)
class Hours:
    downtime: list[Row]
    step_days: int
    steps: dict[str, list[Row]]
    censored: list[Row] = field(default_factory=list)
    # For each tag, the days on which a sample or a tank's reading is adjusted.
    adjusted_days: dict[str, list[date]] = field(default_factory=dict)

    def is_adjusted(self, tag: str, first: date, last: date) -> bool:
        return any(first <= day <= last for day in self.adjusted_days.get(tag, ()))


def read_hours(claim: Claim, db: Database) -> Hours:
    period, streams = claim.monitoring_period, claim.tables["streams"]
    zone = zones.zone(claim.site["timezone"])
    downtime = [
        row | {"from": row["start_time"].astimezone(zone), "to": row["end_time"].astimezone(zone)}
        for row in claim.tables["downtime"]
    ]
    censored = rows(db, _query("censored"), [period["start_date"], period["end_date"]])
    step_days = math.ceil(days(period) / _MOST_STEPS)
    steps: dict[str, list[Row]] = {row["stream"]: [] for row in streams}
    for row in rows(db, _query("chart_steps"), [claim.period_ids, period["start_date"], step_days]):
        steps[row["stream"]].append(row)
    adjusted_days: dict[str, list[date]] = {}
    # A tank's closing stock is read at the midnight that begins the next day.
    for row in rows(db, _query("adjusted_days"), [period["end_date"] + clock.DAY]):
        adjusted_days.setdefault(row["tag"], []).append(row["day"])
    return Hours(downtime, step_days, steps, censored, adjusted_days)


@cache
def _query(name: str) -> str:
    return (Path(__file__).parent / "queries" / f"{name}.sql").read_text(encoding="utf-8")
