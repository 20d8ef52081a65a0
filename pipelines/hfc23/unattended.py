"""The steps that let a site's month run with nobody present: pull from its feeds, wait for its sources, and alert.

Each takes a `fleet.Job`. None sleeps for long: the scheduler calls again, so that no worker is held.
"""

import logging
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from hfc23 import fleet
from hfc23.accounting import arrival
from hfc23.base import clock
from hfc23.base.wording import plural
from hfc23.errors import ExportsNotArrived, InputError, SiteBusy
from hfc23.feeds import fetch as feeds
from hfc23.feeds.logins import Connections
from hfc23.lake import catalog
from hfc23.results import alerts, outbox, warehouse
from hfc23.results.alerts import Alert
from hfc23.site.folder import open_site

_BRIEF_WAIT = timedelta(seconds=3)
_log = logging.getLogger(__name__)


class FetchFailed(Exception):
    """One or more feeds failed. What the others delivered is kept."""


class Alerted(Exception):
    """An alert in the form of an exception, for notifiers that were written for failed tasks. It is never raised."""


@dataclass(frozen=True)
class Settings:
    """How long things may take. docs/deployment.md lists the environment variables."""

    deadline: timedelta
    look_every: timedelta
    task_timeout: timedelta
    lock_timeout: timedelta

    @classmethod
    def from_environment(cls) -> "Settings":
        # The deadline is the time that the retries of earlier releases took, so their settings keep their meaning.
        delay = clock.minutes_from("HFC23_EXPORT_RETRY_MINUTES", 360)
        return cls(
            deadline=int(os.environ.get("HFC23_EXPORT_RETRIES") or 12) * delay,
            look_every=min(delay, timedelta(hours=1)),
            task_timeout=clock.minutes_from("HFC23_TASK_MINUTES", 120),
            lock_timeout=catalog.lock_timeout(),
        )


@contextmanager
def site_if_free(job: fleet.Job) -> Iterator[fleet.Job]:
    """Lock the site, and give the job as it goes on after `ingest`: with whatever has arrived.

    If another run keeps the lock for more than a moment, this raises SiteBusy.
    """
    with catalog.lock_site(job.request.site.resolve() / "lake", timeout=_BRIEF_WAIT):
        yield replace(job, request=replace(job.request, requires="nothing"))


def fetch(job: fleet.Job, connections: Connections | None = None, is_catching_up: bool = False) -> None:
    """A run for past months or years does not pull the recent days again."""
    through = date(job.years[1] + 1, 1, 1) if job.years and job.years[1] < date.today().year else None
    if errors := _pull(job, through=through, connections=connections, recheck=not is_catching_up):
        raise FetchFailed("\n".join(errors))


def ingest(job: fleet.Job, is_overdue: bool, connections: Connections | None = None) -> str:
    """Ingest what is there, and return the sources that the month still lacks, or "".

    Call it again while it returns any. With `is_overdue` it is the last call, and prepares to go on without them.
    """
    missing, sources = _missing(job)
    if missing and (names := open_site(job.request.site).config.feeds):
        for name in names:
            # Rows may come late into days that were already pulled. Only an awaited feed is asked for them again.
            is_awaited = any(not source or source.startswith(f"{name}/") for source in sources)
            _pull(job, only=[name], recheck=is_awaited, connections=connections)
        missing, _ = _missing(job)
    if missing and is_overdue:
        _log.warning("%s goes on without %s", job.site, missing)
        with site_if_free(job) as going_on:
            going_on.ingest()
    elif missing:
        _log.info("%s is waiting for %s", job.site, missing)
        _refresh_overview_page()
    return missing


def alert(
    job: fleet.Job,
    notifier: Callable[[Alert], None] | None,
    is_published: bool = True,
    missing: str | None = None,
    is_catching_up: bool = False,
) -> list[Alert]:
    """Send the alerts that are new, and any that could not be sent before. Return those that were sent.

    `missing` is what `ingest` last returned. A run that `is_catching_up` alerts only on what is recent by today's date.
    With no notifier, the alerts that stand are logged and returned, and stay new for a later notifier.
    """
    site, month = job.request.site, job.request.month
    with outbox.opened(site / "lake", "notifier") as box:
        if is_published:
            with warehouse.opened(site / "out") as db:
                review = alerts.review(db, box.last_reviewed, date.today() if is_catching_up else None)
            box.update(review)
        if month and missing and not is_catching_up:
            box.add(alerts.late(month, missing, arrival.REMEDY))
        elif month and missing == "":
            box.forget(alerts.LATE, f"{month:%Y-%m}")
        for new in box.unsent:
            _log.warning("Alert: %s", new)
        return box.send(notifier) if notifier else box.unsent


def for_notifier(site: str, new: Alert) -> dict[str, Any]:
    """Return what a notifier's context gets for an alert. A failed task gives the same names, and no `alert`."""
    return {"site": site, "title": new.title, "message": new.message, "alert": new.as_json(), "exception": Alerted(new)}


def published(job: fleet.Job, summary: dict[str, Any], gate_passed: bool) -> dict[str, Any]:
    """Return what whoever follows a site's results needs to know about their new version."""
    path = (job.request.site / "out" / warehouse.FILE).resolve()
    return {"site": job.site, "through": summary["through"], "gate_passed": gate_passed, "warehouse": str(path)}


def _missing(job: fleet.Job) -> tuple[str, set[str | None]]:
    """Ingest, and return what the month lacks: in words, and as the sources of the tags that are awaited."""
    site, month = job.request.site, job.request.month
    texts: list[str] = []
    sources: set[str | None] = set()
    try:
        with site_if_free(job):
            replace(job, request=replace(job.request, requires="every_source")).ingest()
    except arrival.SourcesAwaited as awaited:
        texts, sources = [arrival.describe(awaited.tags)], {tag.source for tag in awaited.tags}
    except SiteBusy:
        raise
    except ExportsNotArrived as unfinished:
        if not month:
            raise
        texts = [f"a file that is still being written ({unfinished})"]
    return "; ".join([*texts, *(_feeds_behind(site, month) if month else ())]), sources


def _feeds_behind(site: Path, month: date) -> Iterator[str]:
    """A feed that fills a record has no tags by which its lateness would show. A folder is judged by its tags alone."""
    config, end = open_site(site).config, clock.next_month(month)
    for name, until in feeds.pulled_until(site).items():
        since, reached = config.feeds[name].since, until and until.astimezone(config.zone)
        if since and since < end and not (reached and reached.date() >= end):
            yield f"the feed {name} ({f'pulled up to {reached:%Y-%m-%d %H:%M}' if reached else 'not pulled yet'})"


def _refresh_overview_page() -> None:
    """The run's last task writes it too, but the sites that have published should show there before the wait ends."""
    # Imported here, so that parsing the DAGs does not load the renderers.
    from hfc23.reports.ledger import overview

    with suppress(InputError):
        folder = fleet.sites_folder()
        overview.write([folder / name for name in fleet.find_sites()], folder / overview.FILE)


def _pull(job: fleet.Job, **options: Any) -> list[str]:
    """Return the feeds' errors. If another run is pulling, this raises SiteBusy."""
    site = job.request.site.resolve()
    if not open_site(site).config.feeds:
        return []
    (site / "lake").mkdir(exist_ok=True)
    # The runs of a backfill all start with a pull. This keeps them from blocking workers on a feed's own lock.
    with catalog.lock_site(site / "lake" / "feeds", timeout=_BRIEF_WAIT):
        outcomes = feeds.fetch(site, **options)
    for outcome in outcomes:
        _log.info("Feed %s: %s", outcome.name, plural(len(outcome.files), "new or changed file"))
        for note in filter(None, [*outcome.notes, outcome.error]):
            _log.warning("%s", note)
    return [outcome.error for outcome in outcomes if outcome.error]
