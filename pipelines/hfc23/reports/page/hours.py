"""What the page needs of the period's hours, which are too many for the claim to hold."""

import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from hfc23.base import clock, zones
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


def read_hours(claim: Claim, db: Database) -> Hours:
    zone, streams = zones.zone(claim.site["timezone"]), claim.tables["streams"]
    inlets = [row["stream"] for row in streams if row["role"] in ("inlet", "voluntary_inlet")]
    outputs = [row["stream"] for row in streams if row["role"] == "hcfc22"]
    downtime = [
        row | {"from": clock.local_time(row["from_us"], zone), "to": clock.local_time(row["to_us"], zone)}
        for row in rows(db, _query("downtime"), [claim.period_ids, inlets, outputs])
    ]
    step_days = math.ceil(days(claim.monitoring_period) / _MOST_STEPS)
    steps: dict[str, list[Row]] = {row["stream"]: [] for row in streams}
    for row in rows(db, _query("chart_steps"), [claim.period_ids, claim.monitoring_period["start_date"], step_days]):
        steps[row["stream"]].append(row)
    return Hours(downtime, step_days, steps)


@cache
def _query(name: str) -> str:
    return (Path(__file__).parent / "queries" / f"{name}.sql").read_text(encoding="utf-8")
