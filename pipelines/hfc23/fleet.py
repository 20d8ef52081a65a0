"""Run many sites under a scheduler: find them, decide what a run asks of each, and offer one call for each task."""

import logging
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, tzinfo
from pathlib import Path
from typing import Any

from hfc23 import backfill, stages
from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.base.notices import notify
from hfc23.base.wording import plural
from hfc23.errors import InputError, Problem, suggest
from hfc23.results import all_sites, outcome
from hfc23.site.folder import open_site

SITES = "HFC23_SITES"
_SIGNS_OF_A_SITE = {"site.yml", "exports", "lake"}
_LISTED_FINDINGS = 50
_log = logging.getLogger(__name__)


class Blocked(Exception):
    """The gate found unwaived errors. Trying again would find the same."""

    def __init__(self, site: str, errors: list[Row]) -> None:
        lines = [f"{outcome.describe(error)} {error['remedy']}" for error in errors[:_LISTED_FINDINGS]]
        if more := len(errors) - len(lines):
            lines.append(f"... and {more} more, in out/tables/findings.csv.")
        super().__init__("\n".join([f"{site} is blocked by {plural(len(errors), 'error')}:", *lines]))


def sites_folder() -> Path:
    if not os.environ.get(SITES):
        raise InputError(Problem(SITES, "It is not set.", "Set it to the folder that contains the site folders."))
    return Path(os.environ[SITES]).expanduser()


def find_sites(only: Sequence[str] | None = None) -> list[str]:
    """Return the names of the site folders. No site.yml is read here, so that a bad one fails only its own site."""
    names = _sites_in(sites_folder(), SITES)
    if unknown := [name for name in only or () if name not in names]:
        raise InputError(*(Problem("sites", f"There is no site '{name}'.", suggest(name, names)) for name in unknown))
    return [name for name in names if not only or name in only]


def write_overview(
    folder: Path, page: Path | None = None, language: str | None = None, warehouse: Path | None = None
) -> tuple[Path, list[Row]]:
    """Write one page and one warehouse for all the sites in a folder, from what they have published.

    Return the page and its rows.
    """
    # Imported here, so that parsing the DAGs does not load the renderers.
    from hfc23.reports.ledger import overview

    sites = [folder / name for name in _sites_in(folder, "SITES")]
    rows = overview.write(sites, page or folder / overview.FILE, language)
    details = {row["folder"]: row["detail"] for row in rows}
    try:
        all_sites.write({site: details[site.name] for site in sites}, warehouse or folder / all_sites.FILE)
    except InputError as error:
        # A caller that sends only the page elsewhere may not be allowed to write into the folder of sites.
        if warehouse or not page:
            raise
        notify(str(error))
    return page or folder / overview.FILE, rows


def _sites_in(folder: Path, named_by: str) -> list[str]:
    if not folder.is_dir():
        raise InputError(Problem(named_by, f"{folder} is not a folder.", "Check the path, and that it is mounted."))
    names = sorted(path.name for path in folder.iterdir() if _is_site(path))
    if not names:
        is_one = (folder / "site.yml").exists()
        remedy = (
            "It is a site itself: name the folder above it." if is_one else "Each site is a folder with a site.yml."
        )
        raise InputError(Problem(named_by, f"There is no site in {folder}.", remedy))
    return names


def _is_site(path: Path) -> bool:
    """Return whether a folder is a site.

    A site that has lost its site.yml, its mount or its permissions still counts, because it must fail and not vanish.
    """
    if path.name.startswith((".", "_")) or path.name == "lost+found":
        return False
    try:
        return any(child.name in _SIGNS_OF_A_SITE for child in path.iterdir())
    except NotADirectoryError:
        return False
    except OSError:
        return True


def month_of(named: str | None, logical_date: datetime | None, now: datetime, zone: tzinfo) -> date:
    """Return the month to run.

    It is the one that is `named`, or else the logical date's month if that has ended in the zone, or else the last
    month that has ended.
    """
    last_finished = (now.astimezone(zone).date().replace(day=1) - clock.DAY).replace(day=1)
    if not named:
        # A logical date is a label in UTC. West of Greenwich, 1 April would otherwise turn into March.
        return min(logical_date.astimezone(UTC).date().replace(day=1), last_finished) if logical_date else last_finished
    if not re.fullmatch(r"[1-9]\d{3}-(0[1-9]|1[0-2])", named, re.ASCII):
        raise InputError(Problem("month", f"'{named}' is not a month.", "Write it like 2012-04."))
    month = date.fromisoformat(f"{named}-01")
    if month > last_finished:
        cause = f"The exports for {named} have not arrived: the month has not ended in {zone}."
        raise InputError(Problem("month", cause, f"The last month that has ended is {last_finished:%Y-%m}."))
    return month


@dataclass(frozen=True)
class Job:
    """One site's part of a run. `years` makes it a backfill.

    `balance` and `gate` return True or raise, so that a later task can see from their results how far they got.
    """

    site: str
    request: stages.Request
    years: tuple[int, int] | None = None

    def ingest(self) -> None:
        new_files = stages.ingest(self.request, _progress)
        _log.info("%s, %s: %s", self.site, self.request.command, plural(len(new_files), "new file"))

    def balance(self) -> bool:
        stages.balance(self.request, _progress)
        return True

    def gate(self) -> bool:
        self._refuse(stages.gate(self.request, _progress))
        return True

    def publish(self, gate_passed: bool) -> dict[str, Any]:
        """Publish the results, even if the gate found errors. Return a summary that can be stored as JSON."""
        summary: dict[str, Any] = {"site": self.site}
        if self.years:
            filled = backfill.backfill(self.request.site, *self.years, progress=_progress, by=self.request.by)
            result, summary["changes"] = filled.outcome, filled.changes
        else:
            result = stages.publish(self.request, _progress)
        summary |= {
            "through": result.through.isoformat(),
            "periods": [{key: row[key] for key in ("period", "status", "er_tco2e")} for row in result.periods],
            "months": [
                {"month": f"{row['month']:%Y-%m}"} | {key: row[key] for key in ("status", "emitted_t")}
                for row in result.months[-12:]
            ],
        }
        for row in summary["months"][-1:]:
            emitted = "" if row["emitted_t"] is None else f", {row['emitted_t']:,.3f} t emitted"
            _log.info("Ledger, %s: %s%s", row["month"], row["status"], emitted)
        for row in result.periods:
            _log.info("%s: %s", row["period"], _figure(row["status"], row["er_tco2e"]))
        for row in summary.get("changes", ()):
            was = _figure(row["earlier_status"] or "not published", row["earlier_er_tco2e"])
            _log.info("The backfill changed %s, which was %s", row["period"], was)
        for row in result.restatements:
            _log.warning("Restated: %s", outcome.describe_restatement(row))
        for line in outcome.describe_ledger_restatements(result):
            _log.warning("%s", line)
        for row in result.errors:
            _log.warning("%s", outcome.describe(row))
        # A file can arrive between the gate and this task. If it blocks a period, this task must fail.
        if gate_passed:
            self._refuse(result)
        return summary

    def _refuse(self, verdict: outcome.Verdict) -> None:
        if errors := backfill.errors_in(verdict.errors, *self.years) if self.years else verdict.blocking:
            raise Blocked(self.site, errors)


def monthly_job(
    site: str, named: str | None, logical_date: datetime | None, now: datetime, by: str | None = None
) -> Job:
    """Return a site's monthly job.

    `now` is when the run was due, and not the current time, so that all its tasks and retries mean the same month.
    """
    folder = sites_folder() / site
    config = open_site(folder).config
    month = month_of(named, logical_date, now, config.zone)
    command = f"monthly {month:%Y-%m}"
    if config.crediting and not config.wants_ledger and month > config.crediting.end:
        # No exports are due any more, but corrections may still come.
        _log.info("Crediting ended on %s, so no exports are awaited for %s", config.crediting.end, f"{month:%Y-%m}")
        return Job(site, stages.Request(folder, keep_last_day=True, command=command, by=by))
    return Job(site, stages.Request(folder, month=month, command=command, by=by))


def backfill_job(site: str, first_year: int, last_year: int, by: str | None = None) -> Job:
    request = backfill.request_for(sites_folder() / site, first_year, last_year, by=by)
    return Job(site, request, (first_year, last_year))


def _figure(status: str, er_tco2e: float | None) -> str:
    return status if er_tco2e is None else f"{status}, {er_tco2e:,.3f} t CO2e"


def _progress(what: str, done: int, total: int) -> None:
    if done == 0:
        _log.info("%s%s", what, f" ({total})" if total > 1 else "")
