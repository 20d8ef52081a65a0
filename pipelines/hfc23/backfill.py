"""Backfill past years: their ledger, each line's history for the claim, and the periods that they change."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from hfc23 import stages
from hfc23.base.engine import Row, rows
from hfc23.base.progress import Progress, silent
from hfc23.errors import InputError, Problem
from hfc23.lake import catalog
from hfc23.results import warehouse
from hfc23.results.outcome import Outcome
from hfc23.site.folder import open_site

_PERIODS = "select period, status, er_tco2e from emission_reductions order by start_date"
_CALENDAR = "from ledger_calendar where year(month) between ? and ? order by month"
_NEEDS = "from ledger_needs where year between ? and ? order by year, subject, need"
_SHORT = """
    select m.month, m.stream, concat_ws(', ', s.meter_a, s.meter_b) as tags, m.hours, m.hours_missing, m.estimated_t
    from ledger_stream_months as m join streams as s using (stream)
    anti join ledger_line_months as l
        on m.role = 'hfc23' and m.owner = l.line and m.month = l.month and l.needs_no_meters
    where m.hours_missing > 0 and year(m.month) between ? and ? order by m.month, m.stream"""


@dataclass(frozen=True)
class Backfill:
    outcome: Outcome
    years: list[Row]
    lines: list[Row]
    errors: list[Row]
    changes: list[Row]
    # The streams' months that have missing hours, with their tags.
    short: list[Row] = field(default_factory=list)
    # The rows of ledger_calendar and of ledger_needs in these years.
    calendar: list[Row] = field(default_factory=list)
    needs: list[Row] = field(default_factory=list)


def request_for(
    site: Path, first_year: int, last_year: int, out: Path | None = None, by: str | None = None
) -> stages.Request:
    """Return the request for a backfill. It never shortens the published results, nor extends them past its years."""
    config = open_site(site).config
    if config.crediting is None:
        if not 1900 < first_year <= last_year < 2100:
            cause = f"{first_year} to {last_year} is not a range of years."
            raise InputError(Problem("backfill", cause, "Write each in four digits, the earlier first."))
    else:
        earliest, latest = config.first_day.year, config.crediting.start.year
        if not earliest <= first_year <= min(last_year, latest) or last_year > 9999:
            cause = f"{first_year} to {last_year} is not a range of years before crediting."
            remedy = f"Choose years from {earliest} to {latest}, the earlier first."
            raise InputError(Problem("backfill", cause, remedy))
    command = f"backfill {first_year}-{last_year}"
    return stages.Request(site, keep_last_day=True, out=out, command=command, last_year=last_year, by=by)


def errors_in(errors: list[Row], first_year: int, last_year: int) -> list[Row]:
    return [error for error in errors if error["start_date"].year <= last_year and error["end_date"].year >= first_year]


def backfill(
    site: Path,
    first_year: int,
    last_year: int,
    out: Path | None = None,
    progress: Progress = silent,
    by: str | None = None,
) -> Backfill:
    """Run a backfill and publish it. Later periods depend on these years, so they are brought up to date too."""
    request = request_for(site, first_year, last_year, out, by)
    with catalog.lock_site(site.resolve() / "lake", progress):
        before: dict[str, Row] = {}
        with suppress(InputError), warehouse.opened(out or site / "out") as db:
            before = {row["period"]: row for row in rows(db, _PERIODS)}
        outcome = stages.publish(request, progress)
        with warehouse.opened(outcome.out) as db:
            years = rows(
                db, "from history_years where year between ? and ? order by line, year", [first_year, last_year]
            )
            lines = rows(db, "from line_baselines order by line")
            after = rows(db, _PERIODS)
            short, calendar, needs = (rows(db, sql, [first_year, last_year]) for sql in (_SHORT, _CALENDAR, _NEEDS))
    changes = [
        row | {f"earlier_{key}": before.get(row["period"], {}).get(key) for key in ("status", "er_tco2e")}
        for row in after
        if row != before.get(row["period"])
    ]
    errors = errors_in(outcome.errors, first_year, last_year)
    return Backfill(outcome, years, lines, errors, changes, short, calendar, needs)
