"""Seal a claim's monitoring period, or a year or a month of the ledger."""

import hashlib
import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

import duckdb

from hfc23 import stages
from hfc23.accounting.snapshot import Snapshot, take_snapshot
from hfc23.base import clock
from hfc23.base.engine import Database, Row, rows
from hfc23.base.files import PARTIAL, file_sha256, folder_name, sync
from hfc23.base.progress import Progress, silent
from hfc23.base.versions import versions
from hfc23.base.wording import plural
from hfc23.books import audit
from hfc23.errors import InputError, Problem, suggest
from hfc23.lake import catalog
from hfc23.lake.journal import chain
from hfc23.reports.seals import notices
from hfc23.results import runlog, warehouse
from hfc23.results.outcome import Outcome
from hfc23.seals import figures as kept
from hfc23.seals import manifests, store
from hfc23.seals.figures import Tables
from hfc23.seals.manifests import LedgerManifest, Manifest, Replaced, SealedPeriod
from hfc23.seals.store import AnySeal, LedgerSeal, Seal, figures
from hfc23.site import periods
from hfc23.site.folder import open_site

T = TypeVar("T")
_PAGE, _WORKBOOK = store.REPORTS


class Blocked(Exception):
    """Unwaived errors prevent the seal. `errors` lists them, and defaults to those of the claim."""

    def __init__(self, outcome: Outcome, errors: list[Row] | None = None) -> None:
        self.outcome = outcome
        self.errors = errors or [error for error in outcome.blocking if error["in_claim"]]


def is_of_the_ledger(folder: Path, name: str) -> bool:
    """Return whether a name means the ledger. 2025 or 2025-03 does, unless the claim has a period of that name."""
    calendar = periods.reporting_periods(open_site(folder).config)
    is_claimed = any(name in (period.period, period.monitoring_period) for period in calendar)
    return not calendar or (bool(re.fullmatch(manifests.SPAN, name)) and not is_claimed)


def seal(
    folder: Path,
    name: str,
    out: Path | None = None,
    progress: Progress = silent,
    by: str | None = None,
    reason: str = "",
) -> tuple[Seal, bool]:
    """Seal a monitoring period as the last run showed it. Return the seal, and whether it is new."""
    site = open_site(folder)
    if site.config.crediting is None:
        raise InputError(Problem(name, "The site makes no claim.", "Name a year or a month of the ledger."))
    request = stages.Request(folder, keep_last_day=True, out=out, command=f"seal {name}", by=by)
    with catalog.lock_site(site.lake, progress):
        earlier = store.load_all(site)
        if existing := next((seal for seal in earlier if seal.manifest.monitoring_period == name), None):
            if reason and reason != existing.manifest.reason:
                cause = "A claim's period is sealed only once, since credits may have been issued on it."
                raise InputError(Problem(name, cause, "Leave out --reason. Its report shows any restatement."))
            return existing, False
        run = _Sealing.of(request, name, lambda db: figures(db, name), _require_final, progress)
        own = [SealedPeriod(**row) for row in run.current]
        before = [seal for seal in earlier if seal.end_date < own[0].start_date]
        place = folder_name(name, [row["monitoring_period"] for row in run.outcome.periods])
        with warehouse.opened(run.outcome.out) as db:
            (period,) = rows(db, "from monitoring_periods where monitoring_period = ?", [name])
            restated = notices.claim_restatements(db)

        with run.writing(place, {report: f"reports/{place}/{report}" for report in store.REPORTS}) as (aside, common):
            manifest = Manifest(
                **common,
                reason=reason,
                monitoring_period=name,
                periods=own,
                earlier_periods=[period for seal in before for period in seal.manifest.periods],
                earlier_seals={seal.manifest.name: seal.sha256 for seal in before},
            )
            notices.put_on(aside / _PAGE, notices.of_period(period, manifest, restated, run.outcome.site["language"]))
            made = _close(aside, place, manifest)
        stages.publish(request, progress)
        assert isinstance(made, Seal)
        return made, True


def seal_ledger(
    folder: Path,
    span: str,
    out: Path | None = None,
    progress: Progress = silent,
    by: str | None = None,
    reason: str = "",
) -> tuple[LedgerSeal, bool]:
    """Seal a year or a month. Return its latest seal, and whether that is new. Each later version needs a reason."""
    site = open_site(folder)
    if not re.fullmatch(manifests.SPAN, span):
        no_claim = "" if site.config.crediting else " The site makes no claim, so it has no other periods."
        cause = f"It is not a year or a month of the ledger.{no_claim}"
        raise InputError(Problem(span, cause, "Write it like 2025 or 2025-03."))
    request = stages.Request(folder, keep_last_day=True, out=out, command=f"seal {span}", by=by)
    with catalog.lock_site(site.lake, progress):
        last = store.binding(site).latest_versions.get(span)

        def require_sealable(span: str, current: Tables, outcome: Outcome) -> None:
            if last and not reason.strip() and (moves := list(kept.moved(last.manifest.figures, current))):
                cause = (
                    f"It was sealed on {last.manifest.sealed_at[:10]}, and "
                    f"{plural(len(moves), 'figure has', 'figures have')} changed since."
                )
                remedy = (
                    'To seal the new figures as well, add --reason "…". '
                    f"To write the sealed figures' bundle again, add --version {last.manifest.version}."
                )
                raise InputError(Problem(span, cause, remedy))
            _require_complete(span, current, outcome)

        run = _Sealing.of(request, span, lambda db: kept.read_ledger(db).get(span, {}), require_sealable, progress)
        if last and not any(kept.moved(last.manifest.figures, run.current)):
            then, now = (last.manifest.input_hashes, last.manifest.entries), run.snapshot
            if not reason.strip() or then == (now.hashes, now.archive.entries):
                return last, False
        version = last.manifest.version + 1 if last else 1
        place = f"{store.LEDGER_PREFIX}{span}-v{version}"
        reports = {report: f"ledger/{span[:4]}{Path(report).suffix}" for report in store.REPORTS}
        with run.writing(place, reports) as (aside, common):
            manifest = LedgerManifest(
                **common,
                reason=reason,
                span=span,
                version=version,
                end_date=_last_day_of(span),
                figures=run.current,
                replaces=_replaced(last) if last else None,
            )
            notices.make_sealed_copy(aside / _PAGE, manifest, run.outcome.site["language"])
            made = _close(aside, place, manifest)
        stages.publish(request, progress)
        assert isinstance(made, LedgerSeal)
        return made, True


def ledger_version(folder: Path, span: str, version: int) -> LedgerSeal:
    lake = open_site(folder).lake
    with catalog.lock_site(lake):
        found = {seal.manifest.version: seal for seal in store.load(lake).ledger if seal.manifest.span == span}
    if version not in found:
        remedy = f"Its versions are {', '.join(map(str, found))}." if found else "Leave out --version to seal it."
        raise InputError(Problem("--version", f"The ledger's {span} has no sealed version {version}.", remedy))
    return found[version]


def _replaced(seal: LedgerSeal) -> Replaced:
    return Replaced(sha256=seal.sha256, sealed_at=seal.manifest.sealed_at, figures=kept.own_row(seal.manifest.figures))


def _last_day_of(span: str) -> date:
    return clock.next_month(date.fromisoformat(f"{span}-01" if "-" in span else f"{span}-12-01")) - clock.DAY


def _require_final(name: str, current: list[Row], outcome: Outcome) -> None:
    if not current:
        whole = {row["period"]: row["monitoring_period"] for row in outcome.periods}
        remedy = suggest(name, whole.values()) if whole else "Add the exports, and run."
        if name in whole:
            remedy = f"It is a part of '{whole[name]}': seal that."
        raise InputError(Problem(name, f"No such monitoring period has begun by {outcome.through}.", remedy))
    if current[-1]["status"] == "blocked":
        raise Blocked(outcome)
    if current[-1]["issuable_t"] is None:
        raise InputError(_still_open(name, outcome))


def _require_complete(span: str, current: Tables, outcome: Outcome) -> None:
    """Refuse a year or month that is not complete. The one in which the plant started may lack its first days."""
    own, end = kept.own_row(current), _last_day_of(span)
    if not own:
        first = outcome.years[0]["start_date"] if outcome.years else None
        extent = f"It goes from {first} to {outcome.through}." if first else "Add the exports, and run."
        raise InputError(Problem(span, "The ledger has no such year or month.", extent))
    if own["end_date"] != end.isoformat():
        raise InputError(_still_open(span, outcome))
    start = date.fromisoformat(str(own["start_date"]))
    if errors := [row for row in outcome.ledger_errors if row["start_date"] <= end and row["end_date"] >= start]:
        raise Blocked(outcome, errors)
    if own["status"] not in ("complete", "open"):
        remedy = "The to-do list in index.html says what is missing. Fix that, run, and then seal it."
        raise InputError(Problem(span, f"Its status is {own['status']}.", remedy))


def _still_open(name: str, outcome: Outcome) -> Problem:
    cause = f"It is still open: the results go to {outcome.through}."
    return Problem(name, cause, "Add the exports up to its end, run, and then seal it.")


@dataclass(frozen=True)
class _Sealing:
    """Results that can be sealed: they are up to date, the user has seen them, and their archive is undamaged."""

    request: stages.Request
    snapshot: Snapshot
    outcome: Outcome
    current: Any

    @staticmethod
    def of(
        request: stages.Request,
        name: str,
        read: Callable[[Database], T],
        require: Callable[[str, T, Outcome], None],
        progress: Progress,
    ) -> "_Sealing":
        seen = None
        # Results of an earlier release may lack a column that is read here.
        with (
            suppress(InputError, duckdb.BinderException, duckdb.CatalogException),
            warehouse.opened(request.out or request.site / "out") as db,
        ):
            seen = read(db)
        outcome = stages.publish(request, progress)
        with warehouse.opened(outcome.out) as db:
            current = read(db)
        require(name, current, outcome)
        if seen not in (None, current):
            cause = "Its figures have changed since the last run."
            raise InputError(Problem(name, cause, "They are up to date now: read its report, and seal it again."))
        site = open_site(request.site)
        audit.require_sound(site, outcome.out, progress)
        published = catalog.journal(site.lake).state()
        snapshot = take_snapshot(site, progress)
        if snapshot.hashes != published.inputs or snapshot.archive.new_files:
            raise InputError(_changed_meanwhile(name))
        return _Sealing(request, snapshot, outcome, current)

    @contextmanager
    def writing(self, place: str, reports: dict[str, str]) -> Iterator[tuple[Path, dict[str, Any]]]:
        """Yield a folder with the seal's files, and the fields that every manifest has. This is logged as a run."""
        site, archive, request = self.snapshot.site, self.snapshot.archive, self.request
        with runlog.RunLog(site.lake, request.command, "seal", request.by).recording() as log:
            aside = site.lake / "seals" / f".{place}{PARTIAL}"
            self._copy_files(aside, {name: self.outcome.out / path for name, path in reports.items()})
            read = [export.entry for export in archive.exports]
            yield (
                aside,
                {
                    "site": site.config.name,
                    "sealed_at": catalog.now(),
                    "sealed_by": log.entry["run_by"],
                    "through": self.outcome.through,
                    "exports": read,
                    "unread_exports": [entry for entry in archive.entries if entry not in read],
                    "files": {},
                    "rules_sha256": store.rules_sha256(),
                    "versions": versions(),
                    "revision": site.config.revision,
                    "journal": catalog.journal(site.lake).head,
                    "product": store.product(),
                },
            )
            log.reached(catalog.journal(site.lake))
            log.entry |= {"through": self.outcome.through.isoformat(), "methodology": site.config.methodology}

    def _copy_files(self, aside: Path, reports: dict[str, Path]) -> None:
        site, hashes = self.snapshot.site, self.snapshot.hashes
        sources = {manifests.place_of_input(name): site.folder / name for name in hashes}
        sources |= reports | {chain.FILE: site.lake / chain.FILE}
        for prefix, rules in store.rule_folders().items():
            sources |= {f"{prefix}/{p.relative_to(rules).as_posix()}": p for p in rules.rglob("*") if p.is_file()}
        shutil.rmtree(aside, ignore_errors=True)
        for path, source in sources.items():
            (aside / path).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, aside / path)
        if any(file_sha256(aside / manifests.place_of_input(name)) != sha256 for name, sha256 in hashes.items()):
            raise InputError(_changed_meanwhile(self.request.command))


def _changed_meanwhile(name: str) -> Problem:
    return Problem(name, "An input changed while it was being sealed.", "Run, read the report, and seal it again.")


def _close(aside: Path, place: str, manifest: Manifest | LedgerManifest) -> AnySeal:
    """Hash the files, and move the folder into place.

    If the process is killed just after that, the next run records the seal in the journal.
    """
    names = sorted(path.relative_to(aside).as_posix() for path in aside.rglob("*") if path.is_file())
    manifest.files = {name: file_sha256(aside / name) for name in names}
    data = manifest.model_dump_json(indent=1).encode()
    (aside / store.MANIFEST).write_bytes(data)
    (aside / store.CHECKSUM).write_bytes(f"{hashlib.sha256(data).hexdigest()}  {store.MANIFEST}\n".encode())
    for name in (*names, store.MANIFEST, store.CHECKSUM):
        sync(aside / name)
    made = store.read(aside.rename(aside.with_name(place)))
    store.enter(aside.parents[1], made)
    return made
