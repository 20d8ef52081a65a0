"""Find which figures have changed since a seal, a run or a date, and how much of each change each input caused."""

import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path

from hfc23.accounting import last_day
from hfc23.accounting.snapshot import Snapshot, take_snapshot
from hfc23.base.engine import Row
from hfc23.base.files import PARTIAL
from hfc23.base.progress import Progress, silent
from hfc23.books import as_of, replay
from hfc23.books.points import Point, Steps, changed_files, point_at
from hfc23.errors import InputError, Problem
from hfc23.lake import catalog
from hfc23.lake.journal import chain, declared
from hfc23.lake.journal.chain import Event, Journal
from hfc23.results import runlog
from hfc23.seals import figures, store
from hfc23.seals.figures import Figures, Move
from hfc23.seals.store import AnySeal, LedgerSeal, Seals
from hfc23.site.folder import Site, open_site


@dataclass(frozen=True)
class Moved:
    account: str
    span: str
    move: Move
    # How much each input changed the figure. None if the figure is text, or was unknown before or after.
    parts: dict[str, float | None]


@dataclass(frozen=True)
class Changes:
    since: str
    moved: list[Moved] = field(default_factory=list)
    # The inputs that differ, and the rows of `input_changes` between the two points.
    inputs: list[str] = field(default_factory=list)
    edits: list[Row] = field(default_factory=list)
    new_spans: list[str] = field(default_factory=list)
    sealed_spans: list[str] = field(default_factory=list)
    # Whether the inputs have changed since the last run.
    is_pending: bool = False


@dataclass(frozen=True)
class _Beside(Site):
    """The site's current files with a temporary lake, so that reading them archives nothing."""

    scratch: Path = Path()

    @property
    def lake(self) -> Path:
        return self.scratch / "lake"


def changes(folder: Path, since: str | None = None, progress: Progress = silent) -> Changes:
    site = open_site(folder)
    with catalog.lock_site(site.lake, progress):
        runlog.require_no_step_back(site.lake)
        seals = store.load(site.lake)
        journal = catalog.journal(site.lake)
        published = [event for event in journal.events if event.results]
        if not published and not seals.all:
            raise InputError(Problem(str(folder), "No run has recorded any figures yet.", "Run `hfc23 run` first."))
        with tempfile.TemporaryDirectory(suffix=PARTIAL, prefix=".", dir=site.lake) as name:
            scratch = Path(name)
            replay.share_files(site.lake, scratch / "lake")
            last = point_at(site.lake, journal.up_to(published[-1].no)) if published else None
            snapshot, journal = _take_in(site, scratch, journal, progress)
            now = _today(snapshot, journal, last, seals)
            # If there are edits that no run has seen, compare with the last run and not the one before it.
            is_pending = now is not last
            label, then = _since(site, since, seals, journal, published if is_pending else published[:-1] or published)
            sealed = [period for seal in seals.claims for period in seal.manifest.periods]
            steps = Steps(scratch, sealed, progress).between(then, now, snapshot)
    return Changes(
        label,
        list(_moved(steps)),
        [name for name, _ in changed_files(then, now)],
        [row for row in declared.input_changes(journal) if row["entry_no"] > then.no],
        [span for account, spans in steps[-1][1].items() for span in spans if span not in steps[0][1][account]],
        list(seals.latest_versions),
        is_pending,
    )


def _take_in(site: Site, scratch: Path, journal: Journal, progress: Progress) -> tuple[Snapshot, Journal]:
    beside = _Beside(site.folder, site.config, site.document, site.hashes, scratch)
    chain.write(beside.lake, journal)
    catalog.write_listing(beside.lake, journal)
    with chain.acting_as(chain.Actor("")):
        snapshot = take_snapshot(beside, progress)
        return snapshot, declared.archive(site.folder, beside.lake, snapshot.hashes)


def _today(snapshot: Snapshot, journal: Journal, last: Point | None, seals: Seals) -> Point:
    """Return the last run's state or, if any input has changed since, the state that the next run would have."""
    entries = snapshot.archive.entries
    if last and (last.inputs, last.entries, last.product) == (snapshot.hashes, entries, store.product()):
        return last
    days = [seal.end_date for seal in seals.all] + ([last.through] if last else [])
    if (not last or last.entries != entries) and (reached := last_day.of_plain_run(snapshot)):
        days.append(reached.day)
    return Point(snapshot.hashes, entries, max(days), product=store.product(), no=journal.head.no)


def _since(site: Site, since: str | None, seals: Seals, journal: Journal, runs: list[Event]) -> tuple[str, Point]:
    """Return the point to compare with, and its label. If none is named and nothing is sealed, it is `runs[-1]`."""
    # If a claim's seal and a ledger's seal have the same name, the claim's is used.
    named: dict[str, AnySeal] = {**seals.latest_versions, **{seal.manifest.name: seal for seal in seals.claims}}
    if since in named or (since is None and seals.all):
        seal = named[since] if since else max(seals.all, key=lambda seal: seal.manifest.sealed_at)
        version = f", version {seal.manifest.version}" if isinstance(seal, LedgerSeal) else ""
        label = f"the seal of {seal.manifest.name}{version}, made on {seal.manifest.sealed_at[:10]}"
        return label, _at_seal(site.lake, seal, journal)
    if since is None:
        event = runs[-1]
    elif re.fullmatch(r"\d{4}-\d\d-\d\d", since):
        event = _before_day(site, since, journal)
    elif any(run_id.startswith(since.lower()) for run_id in runlog.read(site.lake)) and len(since) >= 4:
        run, then = as_of.find_run(site.lake, since, "--since")
        label = f"run {run['run_id']} of {run['started_at'][:10]}, by {run['run_by']}"
        if found := as_of.results_of(run, then):
            return label, point_at(site.lake, then.up_to(found.no))
        through = date.fromisoformat(run["through"])
        return label, Point(then.state().inputs, catalog.entries_of(then), through, no=then.head.no)
    else:
        remedy = f"Seals: {', '.join(named) or 'none'}. Write a date like 2026-03-01. {as_of.LIST_RUNS}"
        raise InputError(Problem("--since", f"'{since}' is not a seal, a run or a date.", remedy))
    return f"run {event.run_id} of {event.at[:10]}, by {event.run_by}", point_at(site.lake, journal.up_to(event.no))


def _before_day(site: Site, text: str, journal: Journal) -> Event:
    """Return the last run before that day began in the site's time zone. If there was none, return the first run."""
    try:
        day = date.fromisoformat(text)
    except ValueError:
        raise InputError(Problem("--since", f"'{text}' is not a date.", "Write it like 2026-03-01.")) from None
    if not (runs := [event for event in journal.events if event.results]):
        raise InputError(Problem("--since", "No run has recorded any figures yet.", "Name a seal, or run first."))
    before = [run for run in runs if datetime.fromisoformat(run.at).astimezone(site.config.zone).date() < day]
    return before[-1] if before else runs[0]


def _at_seal(lake: Path, seal: AnySeal, journal: Journal) -> Point:
    manifest = seal.manifest
    if manifest.journal and journal.has(manifest.journal):
        then = journal.up_to(manifest.journal.no)
        if event := as_of.results_of({"through": manifest.through.isoformat()}, then):
            return point_at(lake, then.up_to(event.no))
    # A seal of an earlier release contains its inputs, but only the figures of its own periods.
    return Point(manifest.input_hashes, manifest.entries, manifest.through, manifest.revision)


def _moved(steps: list[tuple[str, Figures]]) -> Iterator[Moved]:
    for account, spans in steps[0][1].items():
        for span, start in spans.items():
            for move in figures.moved(start, steps[-1][1][account].get(span, {})):
                parts: dict[str, float | None] = {}
                before = move.old
                for name, found in steps[1:]:
                    after = figures.value_at(found[account].get(span, {}), move)
                    if figures.differs(before, after):
                        are_numbers = figures.is_number(before) and figures.is_number(after)
                        parts[name] = after - before if are_numbers else None  # type: ignore[operator]
                    before = after
                yield Moved(account, span, move, parts)
