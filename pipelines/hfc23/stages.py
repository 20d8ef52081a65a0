"""The four stages that the command line and the DAGs call: ingest → balance → gate → publish.

Each takes the site's lock, and first does any earlier stage that is not yet done for the current inputs. So a stage is
safe to repeat, to run on another worker, or to start after the inputs have changed.
"""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from importlib import import_module
from pathlib import Path

import duckdb

from hfc23 import memory
from hfc23.accounting import calculation, last_day
from hfc23.accounting.last_day import LastDay
from hfc23.accounting.snapshot import Snapshot, take_snapshot
from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.base.files import atomic, key_of
from hfc23.base.notices import notify
from hfc23.base.progress import Progress, silent
from hfc23.errors import ExportsNotArrived, InputError, Problem
from hfc23.gate import validations
from hfc23.gate.library import Validator
from hfc23.lake import catalog, cleanup
from hfc23.lake.journal import declared as journalled
from hfc23.results import failure_notice, outcome, owner, runlog, warehouse
from hfc23.results.folder import Results
from hfc23.results.outcome import Outcome, Verdict
from hfc23.results.runlog import RunLog
from hfc23.seals import figures, restatements
from hfc23.seals import store as seals
from hfc23.seals.store import Seals
from hfc23.site import rules
from hfc23.site.folder import Site, open_site


@dataclass(frozen=True)
class Request:
    """What to run. With `month` (its first day), the month's exports must have arrived, and the run goes to its end.

    With `month` or `keep_last_day`, a run never ends before the last day that is already published.
    """

    site: Path
    through: date | None = None
    month: date | None = None
    keep_last_day: bool = False
    methodology: str | None = None
    out: Path | None = None
    rebuild: bool = False
    command: str = "run"
    # Makes the run a backfill up to this year. It then skips the checks that only days of crediting need.
    last_year: int | None = None
    # The name that the journal records for the run. By default, the system's user.
    by: str | None = None
    # What must have arrived of `month`. With "nothing", the run goes as far into the month as the readings do.
    requires: last_day.Requires = "meters"


def ingest(request: Request, progress: Progress = silent) -> list[str]:
    """Archive new exports and compute their hours. Return the new files' names."""
    with _run(request, "ingest", progress) as run:
        return run.snapshot.archive.new_files


def balance(request: Request, progress: Progress = silent) -> None:
    """Build the balances, history and caps, and store them for the gate."""
    with _run(request, "balance", progress) as run:
        if not run.is_published:
            with run.balanced() as db:
                run.keep_aside(db, "balanced")


def gate(request: Request, progress: Progress = silent) -> Verdict:
    """Check the balances. Call `publish` afterwards even if there are errors, to publish the periods that pass."""
    with _run(request, "gate", progress) as run:
        if run.is_published:
            with warehouse.opened(run.results.folder) as db:
                verdict = outcome.verdict(db)
        else:
            run.validator.prepare()
            with run.balanced() as db:
                run.judge(db)
                run.keep_aside(db, "judged")
                verdict = outcome.verdict(db)
        run.log.end("blocked" if verdict.blocking else "done")
        return verdict


def publish(request: Request, progress: Progress = silent, validator: Validator | None = None) -> Outcome:
    """Write the tables and reports, and move them into place. Called alone, this runs the whole pipeline.

    A caller may pass a validator that it has already prepared.
    """
    with _run(request, "publish", progress, validator) as run:
        try:
            result = run.republish() if run.is_published else run.publish()
        finally:
            run.results.abandon()
        failure_notice.remove(result.out)
        return result


@contextmanager
def _run(request: Request, stage: str, progress: Progress, validator: Validator | None = None) -> Iterator["_Run"]:
    if not (request.site / "site.yml").is_file():
        open_site(request.site)
    lake = request.site.resolve() / "lake"
    with (
        catalog.lock_site(lake, progress),
        RunLog(lake, request.command, stage, request.by).recording() as log,
        _failure_shown(request),
        memory.explained(),
        validator or Validator() as validator,
    ):
        yield _start(request, stage, log, progress, validator)


@contextmanager
def _failure_shown(request: Request) -> Iterator[None]:
    """If the run fails, say so on the front page of the results that stay published."""
    try:
        yield
    except Exception as error:
        site = request.site.resolve()
        with suppress(InputError, OSError):
            out = out_folder(request, site)
            if Results(out).exist and not owner.other_site(out, site):
                cause = str(error).replace(f"{site}{os.sep}", "")
                failure_notice.show(out, cause, is_waiting=isinstance(error, ExportsNotArrived))
        raise


def _start(request: Request, stage: str, log: RunLog, progress: Progress, validator: Validator) -> "_Run":
    """Open the site, ingest what is new, and decide the run's last day."""
    declared = open_site(request.site)
    site = declared.under(request.methodology)
    if not request.last_year:
        site.refuse(rules.monitoring_faults(site.config))
    results = Results(out_folder(request, site.folder), site.folder)
    runlog.require_no_step_back(site.lake)
    # Figures under another edition are only a what-if, so the seals do not apply to them.
    is_what_if = site.config.methodology != declared.config.methodology
    sealed = Seals() if is_what_if else seals.binding(site)
    if request.rebuild:
        cleanup.forget(site.lake)
        shutil.rmtree(results.staged, ignore_errors=True)
    if stage in ("gate", "publish") and not results.staged.exists():
        validator.prepare_if_changed(site.folder, results.folder)

    snapshot = take_snapshot(site, progress)
    for stray in snapshot.strays:
        notify(str(stray))
    journal = journalled.archive(site.folder, site.lake, snapshot.hashes)
    log.reached(journal)
    log.entry["new_files"] = snapshot.archive.new_files
    through, why = _last_day(request, snapshot, sealed, results)
    if request.last_year and not (site.config.crediting and through < site.config.crediting.start):
        site.refuse(rules.monitoring_faults(site.config))

    edits = [event.previous for event in journal.events if event.changes][-1:]
    key = key_of(
        snapshot.key, str(site.folder), through, [seal.sha256 for seal in sealed.all], edits, _backfill_years(site)
    )
    log.entry |= {"through": through.isoformat(), "methodology": site.config.methodology, "inputs_key": key}
    is_published = not request.rebuild and results.is_current(key)
    if not is_published and not is_what_if:
        seals.compare_with_published(results.folder, journal)
    return _Run(snapshot, sealed, through, why, key, results, is_published, is_what_if, log, progress, validator)


def _backfill_years(site: Site) -> list[int]:
    """Return the years that this run or an earlier one was asked to backfill, except those that are still to come."""
    latest = site.config.crediting.start.year if site.config.crediting else date.today().year
    commands = {run["command"] for run in runlog.read(site.lake).values() if run["outcome"] != "refused"}
    ranges = filter(None, (re.fullmatch(r"backfill (\d+)-(\d+)", command) for command in commands))
    return sorted({year for one in ranges for year in range(int(one[1]), min(int(one[2]), latest) + 1)})


def _last_day(request: Request, snapshot: Snapshot, sealed: Seals, results: Results) -> LastDay:
    """Decide the run's last day.

    Unless it is given, it depends on the kind of run, and is never before a seal's end.
    """
    if request.through:
        last_day.require_within_limit(request.through, snapshot)
        return LastDay(request.through, "as asked")
    days: list[LastDay | None] = [
        LastDay(seal.end_date, f"the end of the sealed {seal.manifest.name}") for seal in sealed.all
    ]
    published = results.published_through() if request.month or request.keep_last_day else None
    if published:
        days.append(LastDay(published, "the last day of the published results"))
    if request.month:
        days.append(last_day.of_month(request.month, snapshot, request.requires))
    elif request.last_year:
        days += [None if published else last_day.known(snapshot), last_day.of_backfill(request.last_year, snapshot)]
    elif not published:
        if not request.keep_last_day:
            last_day.require_exports(snapshot)
        days.append(last_day.of_plain_run(snapshot))
    return last_day.latest(days)


@dataclass(frozen=True)
class _Run:
    """One stage's work on one state of the inputs, which `key` identifies."""

    snapshot: Snapshot
    seals: Seals
    through: date
    why_through: str
    key: str
    results: Results
    is_published: bool
    is_what_if: bool
    log: RunLog
    progress: Progress
    validator: Validator

    @property
    def site(self) -> Site:
        return self.snapshot.site

    def keep_aside(self, db: Database, state: str) -> None:
        """Save the calculation in a file for the next stage's task."""
        with atomic(self._staged(state)) as aside:
            db.execute(f"attach {engine.literal(aside)} as staged; copy from database memory to staged; detach staged")

    def publish(self) -> Outcome:
        site, snapshot = self.site, self.snapshot
        aside = self.results.begin()
        if not self._staged("judged").exists():
            self.validator.prepare()
        with self.balanced() as db:
            seals.load_into(db, self.seals.claims, snapshot, self.through)
            engine.insert(db, "backfill_years", [{"year": year} for year in _backfill_years(site)])
            self.validator.meanwhile(lambda: self._get_ahead(db))
            # The gate's process ends before the warehouse is started, since both need a lot of memory.
            self.judge(db)
            with warehouse.writing(db, aside / warehouse.FILE, site.lake, snapshot.months):
                self.progress("Computing the results", 0, 1)
                calculation.reductions(db, site)
                self._keep_books(db)
                result = outcome.read(db, self.results.folder, why_through=self.why_through)
                warehouse.export(db, aside / "tables")
                validations.write(db, aside)
                self.log.end("blocked" if result.blocking else "done")
                self.log.load_into(db)
        # Imported here, so that a run with nothing new does not load the renderers.
        from hfc23.reports.build import write_ledger_pages, write_reports

        with warehouse.opened(aside) as db:
            for name, value in memory.duckdb_settings(site.lake / "cache").items():
                db.execute(f"set {name} = {engine.literal(value)}")
            report_keys = write_reports(db, list(self.seals.claims), self.results, aside / "reports", self.progress)
            page_keys = write_ledger_pages(db, site, self.seals, self.results, aside)
        cleanup.note_reader(site.lake, self.results.warehouse, snapshot.archive, snapshot.months)
        self.results.commit(self.key, report_keys, page_keys)
        cleanup.sweep(site.lake, self.results.warehouse)
        return result

    def _get_ahead(self, db: Database) -> None:
        """Do the work that needs no verdict while the gate is running."""
        calculation.reductions(db, self.site, before_verdict=True)
        import_module("hfc23.reports.build")

    def _keep_books(self, db: Database) -> None:
        """Record the figures in the journal, and compare them with the ledger's seals."""
        current, snapshot, through = figures.read(db), self.snapshot, self.through
        journal = catalog.journal(self.site.lake) if self.is_what_if else restatements.keep(snapshot, through, current)
        self.log.reached(journal)
        restatements.load_into(db, self.seals, snapshot, through, journal, current)

    def republish(self) -> Outcome:
        """Publish again when only the table of runs has changed."""
        aside = self.results.begin()
        shutil.copyfile(self.results.warehouse, aside / warehouse.FILE)
        with warehouse.opened(aside) as db:
            result = outcome.read(db, self.results.folder, unchanged=True, why_through=self.why_through)
        self.log.end("blocked" if result.blocking else "unchanged")
        with engine.connect() as db:
            self.log.load_into(db)
            warehouse.replace_rows(db, aside / warehouse.FILE, "runs")
        self.results.commit(self.key)
        cleanup.sweep(self.site.lake, self.results.warehouse)
        return result

    def _staged(self, state: str) -> Path:
        return self.results.staged / f"{self.key}.{state}.duckdb"

    @contextmanager
    def balanced(self) -> Iterator[Database]:
        """Yield the balances, together with any later results that an earlier task has saved."""
        self.progress("Balancing", 0, 1)
        kept = self._take_up("judged") or self._take_up("balanced")
        with kept or calculation.load(self.snapshot, self.through) as db:
            if not kept:
                calculation.balance(db, self.site, self.through)
            yield db

    def _take_up(self, state: str) -> Database | None:
        """Load what `keep_aside` saved.

        Return None if there is nothing, or DuckDB's checksums show that it is damaged.
        """
        if not (path := self._staged(state)).exists():
            return None
        db, name = calculation.connect(self.site), engine.literal(path)
        try:
            db.execute(f"attach {name} as staged (read_only); copy from database staged to memory; detach staged")
        except (duckdb.IOException, duckdb.SerializationException):
            db.close()
            path.unlink()
            return None
        return db

    def judge(self, db: Database) -> None:
        if "findings" not in engine.relations(db):
            # Imported here, so that a run with nothing new does not load the templates' library.
            from hfc23.gate.verdicts import judge

            self.progress("Checking", 0, 1)
            judge(db, self.site.config, self.validator)


def out_folder(request: Request, site: Path) -> Path:
    out = (request.out or site / "out").resolve()
    if (
        any(out.is_relative_to((site / name).resolve()) for name in ("exports", "lake", *journalled.FOLDERS))
        or out.is_file()
    ):
        raise InputError(
            Problem("--out", f"Results cannot be written to {out}.", "Name a folder outside the site's inputs.")
        )
    if "?" in str(out):
        raise InputError(Problem(str(out), "DuckDB cannot write to a path with a '?'.", "Rename it, or use --out."))
    return out
