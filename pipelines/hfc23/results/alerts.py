"""Find what someone should be told about the published results. outbox.py makes sure that each alert is sent once."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date
from pathlib import Path
from typing import Any

from hfc23.base import clock
from hfc23.base.engine import Database, Row, rows
from hfc23.base.wording import plural
from hfc23.results import outcome

EXCEEDED, AT_RISK, SHIFTED = "limit_exceeded", "limit_at_risk", "balance_shifted"
RESTATED, DOUBTFUL, LATE = "restated", "month_doubtful", "sources_late"
_RECENT_MONTHS, _MOST_MONTHS = 3, 12
_LISTED_ERRORS = 5


@dataclass(frozen=True)
class Alert:
    """`title` is one line that names the subject and the time. `message` has the figures, and what to do."""

    kind: str
    subject: str
    start_date: date
    end_date: date
    title: str
    message: str

    def __str__(self) -> str:
        return f"{self.title}. {self.message}"

    def as_json(self) -> dict[str, Any]:
        return asdict(self) | {"start_date": self.start_date.isoformat(), "end_date": self.end_date.isoformat()}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Alert":
        start, end = date.fromisoformat(data["start_date"]), date.fromisoformat(data["end_date"])
        return cls(data["kind"], data["subject"], start, end, data["title"], data["message"])


@dataclass(frozen=True)
class Review:
    """The alerts that apply in one set of results, for the days from `since` to `through`.

    `unknown` has the years and lines whose emissions or output are not known. Their alerts may still apply.
    """

    alerts: list[Alert]
    since: date
    through: date
    unknown: frozenset[tuple[int, str]] = frozenset()

    def rules_out(self, earlier: Alert) -> bool:
        """Return whether an earlier alert has ended, given that it is not among `alerts`."""
        if earlier.kind in (RESTATED, LATE):
            return earlier.kind == RESTATED
        is_unknown = (earlier.start_date.year, earlier.subject) in self.unknown
        return self.since <= earlier.end_date <= self.through and not is_unknown


def review(db: Database, last_reviewed: date | None = None, today: date | None = None) -> Review:
    """Find the alerts of the results' last three months, or of up to twelve since `last_reviewed`.

    Old years are no news. With `today`, the months must also be recent by the calendar.
    """
    result = outcome.read(db, Path())
    through = result.through
    since = _month_start(through, _RECENT_MONTHS - 1)
    if last_reviewed:
        since = max(min(since, last_reviewed), _month_start(through, _MOST_MONTHS - 1))
    if today:
        since = max(since, _month_start(today, _RECENT_MONTHS))
    lines = rows(db, Path(__file__).with_name("limit_outlook.sql").read_text(encoding="utf-8"))
    found = [*_limits(lines, result.site["ledger_limit"]), *_shifts(db), *_doubts(result)]
    unknown = frozenset((line["year"], line["line"]) for line in lines if not line["is_known"])
    return Review([alert for alert in found if alert.end_date >= since] + [*_restated(result)], since, through, unknown)


def late(first_day: date, sources: str, remedy: str) -> Alert:
    month, last_day = f"{first_day:%Y-%m}", clock.next_month(first_day) - clock.DAY
    message = f"The deadline has passed, so the run went on without them. Still missing: {sources}. {remedy}"
    return Alert(LATE, month, first_day, last_day, f"Some exports for {month} have not arrived", message)


def _month_start(day: date, months_back: int) -> date:
    year, month = divmod(12 * day.year + day.month - 1 - months_back, 12)
    return date(year, month + 1, 1)


def _limits(lines: list[Row], limit: float) -> Iterator[Alert]:
    for row in lines:
        kind, state, so_far = AT_RISK, "is heading over", f"From {row['start_date']} to {row['end_date']}"
        limit_t = row["limit_t"]
        if not row["is_known"] and "exceeded" not in (row["limit_status"], row["direct_status"]):
            so_far, limit_t = "In the months whose figures are known,", limit * (row["known_hcfc22_t"] or 0)
        if row["limit_status"] == "exceeded":
            kind, state = EXCEEDED, "is over"
            figures = f"{so_far} it emitted at least {row['emitted_low_t']:,.3f} t of HFC-23."
            if row["is_known"] and row["emitted_share"] is not None and row["emitted_t"] >= row["emitted_low_t"]:
                figures += f" The best estimate is {row['emitted_t']:,.3f} t, or {row['emitted_share']:.3%} of output."
        elif row["direct_status"] == "exceeded":
            kind, state = EXCEEDED, "is over"
            figures = f"{so_far} the sum of its sources is {row['direct_t']:,.3f} t of HFC-23."
        elif row["year_end_share"] is None or row["emitted_share"] is None:
            continue
        elif row["emitted_share"] > limit:
            state = "may be over"
            figures = f"{so_far} the best estimate is {row['known_emitted_t']:,.3f} t of HFC-23, "
            figures += f"or {row['emitted_share']:.3%} of output."
            if row["is_known"]:
                figures += f" The lower bound is {row['emitted_low_t']:,.3f} t."
        elif row["year_end_share"] > limit:
            figures = (
                f"{so_far} it emitted {row['emitted_share']:.3%} of its output. At the rate of the last three months, "
                f"the year will end at {row['year_end_share']:.3%}."
            )
        else:
            continue
        allowed = f"The limit of {100 * limit:g}% of output allows {limit_t:,.3f} t for these days."
        title = f"{row['line']} {state} its emission limit for {row['year']}"
        yield Alert(kind, row["line"], row["start_date"], row["end_date"], title, f"{figures} {allowed}")


def _shifts(db: Database) -> Iterator[Alert]:
    for row in rows(db, f"from finding_occurrences where rule = '{SHIFTED}' and not waived order by start_date"):
        title, message = f"The balance shifted around {row['start_date']}", f"{row['message']} {row['remedy']}"
        yield Alert(SHIFTED, row["subject"], row["start_date"], row["end_date"], title, message)


def _doubts(result: outcome.Outcome) -> Iterator[Alert]:
    for row in (row for row in result.months if row["status"] in ("doubtful", "unknown")):
        start, end, month = row["start_date"], row["end_date"], f"{row['month']:%Y-%m}"
        errors = [error for error in result.ledger_errors if error["start_date"] <= end and error["end_date"] >= start]
        if errors:
            message = f"It has {plural(len(errors), 'unwaived error')}. See out/tables/findings.csv."
            message += "".join(f"\n{outcome.describe(error)}" for error in errors[:_LISTED_ERRORS])
        elif (end + clock.DAY).day == 1:
            message = "A figure has no readings, and nothing to estimate it from. Add the missing exports or records."
        else:
            # The month has not ended, so a monthly total or sample is not late yet.
            continue
        yield Alert(DOUBTFUL, month, start, end, f"The ledger for {month} is {row['status']}", message)


def _restated(result: outcome.Outcome) -> Iterator[Alert]:
    """Yield an alert for each changed seal, however old. A year or month that is sealed again can give a new alert."""
    periods = {row["period"]: row for row in result.periods}
    for row in result.restatements:
        name, period = row["period"], periods[row["period"]]
        title, message = f"A sealed figure of {name} has changed", outcome.describe_restatement(row)
        yield Alert(RESTATED, name, period["start_date"], period["end_date"], title, message)
    seals = [seal for seal in result.ledger_seals if seal["is_restated"]]
    for seal, message in zip(seals, outcome.describe_ledger_restatements(result), strict=True):
        span = seal["span"]
        start = date.fromisoformat(f"{span}-01-01"[:10])
        end = clock.next_month(start) - clock.DAY if "-" in span else date(start.year, 12, 31)
        title = f"A sealed figure of {span} has changed"
        yield Alert(RESTATED, f"{span}, version {seal['version']}", start, end, title, message)
