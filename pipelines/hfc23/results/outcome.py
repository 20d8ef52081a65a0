"""What a run has to say, read from its tables."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from hfc23.base.engine import Database, Row, rows

_ERRORS = "from findings where severity = 'error' and not waived and {} order by start_date, rule, subject, message"


@dataclass(frozen=True)
class Verdict:
    """All unwaived errors, and those of them that block a period."""

    errors: list[Row]
    blocking: list[Row]


@dataclass(frozen=True)
class Outcome(Verdict):
    out: Path
    site: Row
    periods: list[Row]
    warnings: list[Row]
    restatements: list[Row]
    unchanged: bool

    @property
    def through(self) -> date:
        return self.site["through"]


def verdict(db: Database) -> Verdict:
    blocks = "start_date <= (select max(end_date) from periods)"
    return Verdict(rows(db, _ERRORS.format("true")), rows(db, _ERRORS.format(blocks)))


def read(db: Database, out: Path, *, unchanged: bool = False) -> Outcome:
    warnings = """
        select rule, waived, count(*) as count from findings where severity = 'warning' or waived
        group by all order by waived desc, rule"""
    judged = verdict(db)
    return Outcome(
        judged.errors,
        judged.blocking,
        out,
        rows(db, "select * from site")[0],
        rows(db, "select * from emission_reductions order by start_date"),
        rows(db, warnings),
        rows(db, "select restatements.* from restatements join periods using (period) order by period_no"),
        unchanged,
    )


def describe(finding: Row) -> str:
    """One finding on one line."""
    start, end = finding["start_date"], finding["end_date"]
    when = f"{start}" if start == end else f"{start} to {end}"
    return f"{finding['rule']} ({finding['subject']}, {when}): {finding['message']}"


def describe_restatement(row: Row) -> str:
    current = row["current_er_tco2e"]
    now = "none" if current is None else f"{current:,.3f} ({row['difference_tco2e']:+,.3f})"
    if row["withheld_tco2e"]:
        now += f"; {row['withheld_tco2e']:,.3f} is withheld from later periods"
    return f"{row['period']}: sealed {row['sealed_er_tco2e']:,.3f} t CO2e, now {now}. {row['cause']}"
