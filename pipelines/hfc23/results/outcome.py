"""Read a run's outcome from its tables."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from hfc23.base.engine import Database, Row, rows
from hfc23.base.wording import plural

_ERRORS = "from findings where severity = 'error' and not waived and ({}) order by start_date, rule, subject, message"
_BLOCKS_A_PERIOD = "in_claim and start_date <= (select max(end_date) from periods)"
_IN_A_MONTH = """in_ledger and exists (
    from ledger_spans as s
    where s.month is not null and s.start_date <= findings.end_date and s.end_date >= findings.start_date)"""
_FAILS_THE_LEDGER = f"(select wants_ledger from site) and {_IN_A_MONTH}"
# A run is not failed by the years before a break. A backfill picks its own years from all errors.
_AFTER_THE_BREAKS = """not exists (
    from ledger_breaks as b join site on b.end_date < through where b.split_date > findings.end_date)"""
# These warnings are about emissions, and not about the data. Every view of the ledger shows them separately.
EARLY_WARNINGS = """
    select start_date, end_date, rule, subject, message, details, remedy from finding_occurrences
    where rule in ('balance_shifted', 'gas_not_destroyed', 'estimates_disagree')"""


@dataclass(frozen=True)
class Verdict:
    """The unwaived errors of the claim and of a required ledger, and those of them that fail the run."""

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
    months: list[Row] = field(default_factory=list)
    years: list[Row] = field(default_factory=list)
    line_years: list[Row] = field(default_factory=list)
    # The ledger's errors, whether or not the ledger is required.
    ledger_errors: list[Row] = field(default_factory=list)
    why_through: str = ""
    ledger_seals: list[Row] = field(default_factory=list)
    ledger_restatements: list[Row] = field(default_factory=list)
    ledger_detail_restatements: list[Row] = field(default_factory=list)
    early_warnings: list[Row] = field(default_factory=list)

    @property
    def through(self) -> date:
        return self.site["through"]


def verdict(db: Database) -> Verdict:
    errors = rows(db, _ERRORS.format(f"in_claim or {_FAILS_THE_LEDGER}"))
    blocking = f"{_BLOCKS_A_PERIOD} or ({_FAILS_THE_LEDGER} and {_AFTER_THE_BREAKS})"
    return Verdict(errors, rows(db, _ERRORS.format(blocking)))


def claim_blockers(db: Database) -> list[Row]:
    return rows(db, _ERRORS.format(_BLOCKS_A_PERIOD))


def read(db: Database, out: Path, *, unchanged: bool = False, why_through: str = "") -> Outcome:
    warnings = """
        select rule, waived, cast(sum(occurrences) as integer) as count, sum(at_stake_t) as at_stake_t
        from findings where severity = 'warning' or waived
        group by all order by waived desc, coalesce(sum(at_stake_t), 0) desc, rule"""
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
        rows(db, "select * from ledger_months order by month"),
        rows(db, "select * from ledger_years order by year"),
        rows(db, "select * from ledger_line_years order by year, line"),
        rows(db, _ERRORS.format(_IN_A_MONTH)),
        why_through,
        rows(db, "from ledger_seals order by span, version"),
        rows(db, "from ledger_restatements order by span, figure"),
        rows(db, "from ledger_detail_restatements order by span, source_table, item, figure"),
        early_warnings=rows(db, f"{EARLY_WARNINGS} order by all"),
    )


def finding_page(rule: str) -> str:
    """Return the path of a rule's page within the results."""
    return f"findings/{rule}.html"


def describe(finding: Row) -> str:
    """Describe a finding on one line."""
    start, end = finding["start_date"], finding["end_date"]
    when = f"{start}" if start == end else f"{start} to {end}"
    stake = f" At stake: up to {finding['at_stake_t']:,.3f} t of HFC-23." if finding.get("at_stake_t") else ""
    return f"{finding['rule']} ({finding['subject']}, {when}): {finding['message']}{stake}"


def describe_restatement(row: Row) -> str:
    current = row["current_er_tco2e"]
    now = "none" if current is None else f"{current:,.3f} ({row['difference_tco2e']:+,.3f})"
    if row["withheld_tco2e"]:
        now += f"; {row['withheld_tco2e']:,.3f} is withheld from later periods"
    return f"{row['period']}: sealed {row['sealed_er_tco2e']:,.3f} t CO2e, now {now}. {row['cause']}"


def describe_ledger_restatements(outcome: Outcome) -> list[str]:
    """Describe each restated year or month in one line: its emissions or, if they are the same, another figure."""
    lines = []
    for span in (row["span"] for row in outcome.ledger_seals if row["is_restated"]):
        own = [row for row in outcome.ledger_restatements if row["span"] == span]
        moved = own + [row for row in outcome.ledger_detail_restatements if row["span"] == span]
        first = next((row for row in own if row["figure"] == "emitted_t"), moved[0])
        name = f"{first['figure']} of {first['item']}" if first.get("item") else first["figure"]
        was, now = (_shown(first[key]) for key in ("sealed", "current"))
        change = "" if first["difference"] is None else f" ({first['difference']:+,.3f})"
        others = f" {plural(len(moved) - 1, 'other figure')} changed too." if moved[1:] else ""
        causes = "; ".join(dict.fromkeys(cause for row in moved for cause in row["cause"].split("; ")))
        lines.append(
            f"{span} is restated: {name} was sealed as {was}, and is now {now}{change}.{others} Cause: {causes}"
        )
    return lines


def _shown(value: float | str | None) -> str:
    try:
        return "unknown" if value is None else f"{float(value):,.3f}"
    except ValueError:
        return str(value)
