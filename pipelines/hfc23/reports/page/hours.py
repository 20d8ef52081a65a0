"""What the page needs of the period's hours and samples, which are too many for the claim to hold."""

import math
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from hfc23.base import zones
from hfc23.base.engine import Database, Row, rows
from hfc23.reports.claim import Claim
from hfc23.reports.page.formats import days

# A year by days. Anything narrower would vanish in print.
_MOST_STEPS = 366


@dataclass(frozen=True)
class Hours:
    downtime: list[Row]
    step_days: int
    steps: dict[str, list[Row]]
    censored: list[Row] = field(default_factory=list)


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
    return Hours(downtime, step_days, steps, censored)


@cache
def _query(name: str) -> str:
    return (Path(__file__).parent / "queries" / f"{name}.sql").read_text(encoding="utf-8")
