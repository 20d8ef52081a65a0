"""lake/seals/<name>/: a seal's manifest, with the configuration, records, SQL and reports that it hashed.

The journal lists every seal and names a second copy of it. So a lost seal is noticed, and can be restored.
"""

import hashlib
import io
import shutil
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from hfc23.accounting.snapshot import Snapshot
from hfc23.base import checked, engine, resources
from hfc23.base.files import PARTIAL, key_of, sync
from hfc23.base.notices import notify
from hfc23.errors import InputError, Problem
from hfc23.lake import catalog
from hfc23.lake.journal import chain, copies
from hfc23.lake.journal.chain import Head, Journal
from hfc23.results import warehouse
from hfc23.seals.manifests import FORMAT, LedgerManifest, Manifest, SealedPeriod, Sha256, parse
from hfc23.site import periods
from hfc23.site.folder import Site

__all__ = ["FORMAT", "Manifest", "SealedPeriod", "Sha256", "parse"]

MANIFEST = "seal.json"
CHECKSUM = "seal.sha256"
REPORTS = ("report.html", "calculation.xlsx")
# No monitoring period's folder has an @ in its name.
LEDGER_PREFIX = "ledger@"
_FIGURES = """
    select e.*, m.deficit_carried_tco2e
    from emission_reductions as e join monitoring_periods as m using (monitoring_period)
    where monitoring_period = ? order by e.start_date"""


@dataclass(frozen=True)
class _Stored:
    folder: Path
    manifest: Manifest | LedgerManifest
    sha256: str

    @property
    def end_date(self) -> date:
        return self.manifest.end_date

    @property
    def names(self) -> list[str]:
        return [MANIFEST, CHECKSUM, *self.manifest.files]

    def checked(self, name: str) -> Path:
        """Return the path of one of the seal's files. Raise InputError if the file has changed."""
        if not checked.has_hash(self.folder / name, self.manifest.files.get(name)):
            where = f"lake/seals/{self.folder.name}/{name}"
            raise InputError(Problem(where, "It is missing or altered.", catalog.REPAIR))
        return self.folder / name

    def damaged(self) -> list[str]:
        files = self.manifest.files.items()
        return [name for name, sha256 in files if not checked.has_hash(self.folder / name, sha256)]


@dataclass(frozen=True)
class Seal(_Stored):
    manifest: Manifest


@dataclass(frozen=True)
class LedgerSeal(_Stored):
    manifest: LedgerManifest


AnySeal = Seal | LedgerSeal


@dataclass(frozen=True)
class Seals:
    """A site's seals, in order of their last days. A year or month of the ledger has one seal for each version."""

    claims: tuple[Seal, ...] = ()
    ledger: tuple[LedgerSeal, ...] = ()

    @property
    def all(self) -> list[AnySeal]:
        return [*self.claims, *self.ledger]

    @property
    def latest_versions(self) -> dict[str, LedgerSeal]:
        return {seal.manifest.span: seal for seal in self.ledger}


def rule_folders() -> dict[str, Path]:
    return {"sql": resources.SQL, "expectations": resources.EXPECTATIONS, "constants": resources.CONSTANTS}


def rules_sha256() -> dict[str, str]:
    return {name: resources.tree_sha256(folder) for name, folder in rule_folders().items()}


def product() -> str:
    return key_of(resources.product_sha256())


def folders(lake: Path) -> list[Path]:
    return sorted(lake.glob("seals/[!.]*/"))


def read(folder: Path, wanted_sha256: str | None = None) -> AnySeal:
    name = f"lake/seals/{folder.name}/{MANIFEST}"
    if not folder.is_dir():
        raise InputError(
            Problem(f"lake/seals/{folder.name}", "This seal is in the journal, but is gone.", catalog.REPAIR)
        )
    try:
        data, checksum = (folder / MANIFEST).read_bytes(), (folder / CHECKSUM).read_bytes()[:64]
    except FileNotFoundError:
        raise InputError(Problem(name, "The seal is incomplete.", catalog.REPAIR)) from None
    sha256 = hashlib.sha256(data).hexdigest()
    if sha256.encode() != checksum or wanted_sha256 not in (None, sha256):
        raise InputError(Problem(name, "The seal has been altered.", catalog.REPAIR))
    manifest = parse(data, name, catalog.REPAIR)
    return Seal(folder, manifest, sha256) if isinstance(manifest, Manifest) else LedgerSeal(folder, manifest, sha256)


def load(lake: Path) -> Seals:
    """Load all the seals. Raise InputError if the lake has lost one. The caller holds the site's lock."""
    if not folders(lake) and not chain.read(lake).events:
        return Seals()
    journal = catalog.journal(lake)
    known = journal.state().seals
    found = [read(lake / "seals" / name, entry["sha256"]) for name, entry in known.items()]
    # These seals are from an earlier release, or from a run that was killed before it recorded them in the journal.
    for seal in (read(folder) for folder in folders(lake) if folder.name not in known):
        require_its_own(seal, found, journal)
        enter(lake, seal)
        found.append(seal)
    found.sort(key=lambda seal: (seal.end_date, _identity(seal)))
    return Seals(
        tuple(seal for seal in found if isinstance(seal, Seal)),
        tuple(seal for seal in found if isinstance(seal, LedgerSeal)),
    )


def _identity(seal: AnySeal) -> tuple[str, int]:
    return seal.manifest.name, seal.manifest.version if isinstance(seal, LedgerSeal) else 0


def require_its_own(seal: AnySeal, others: Iterable[AnySeal], journal: Journal) -> None:
    """Refuse a seal's folder that was copied in from elsewhere."""
    where, remedy = f"lake/seals/{seal.folder.name}", "Move it out of lake/."
    if same := next((other for other in others if _identity(other) == _identity(seal)), None):
        raise InputError(Problem(where, f"It seals the same period as lake/seals/{same.folder.name}.", remedy))
    head = seal.manifest.journal
    # After a loss was accepted, the journal no longer has every entry that a seal may name.
    if head and not journal.has(head) and not any(event.losses for event in journal.events):
        cause = "This seal is from another site, or is newer than lake/journal.jsonl."
        raise InputError(Problem(where, cause, f"If it is from another site, move it out of lake/. {catalog.REPAIR}"))


def enter(lake: Path, seal: AnySeal) -> None:
    """Record a seal in the journal, and store a second copy of it."""
    for member in seal.manifest.inputs.values():
        copies.put(lake, seal.checked(member).read_bytes())
    copy = copies.put(lake, packed(seal))
    entry = {"sha256": seal.sha256, "copy": copy, "end_date": seal.end_date.isoformat()}
    catalog.record(lake, seals={seal.folder.name: entry}, note=seal.manifest.reason)


def packed(seal: AnySeal) -> bytes:
    """Return the seal's undamaged files as a zip file, whose bytes depend only on those files."""
    damaged = seal.damaged()
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name in (name for name in seal.names if name not in damaged):
            archive.writestr(member_named(name), (seal.folder / name).read_bytes())
    return data.getvalue()


def member_named(name: str) -> zipfile.ZipInfo:
    """Return a zip entry with a fixed date, mode and system, so that the zip's bytes are reproducible."""
    member = zipfile.ZipInfo(name)
    member.create_system, member.external_attr = 3, 0o100644 << 16
    return member


def holds(copy: bytes, name: str) -> bool:
    with zipfile.ZipFile(io.BytesIO(copy)) as archive:
        return name in archive.namelist()


def put_back(folder: Path, copy: bytes) -> None:
    """Write a seal's files from the zip that `packed` made. A killed process never leaves half of a new seal."""
    place = folder if folder.exists() else folder.with_name(f".{folder.name}{PARTIAL}")
    shutil.rmtree(folder.with_name(f".{folder.name}{PARTIAL}"), ignore_errors=True)
    with zipfile.ZipFile(io.BytesIO(copy)) as archive:
        for name in archive.namelist():
            sync(Path(archive.extract(name, place)))
    if place != folder:
        place.rename(folder)


def load_all(site: Site) -> list[Seal]:
    """Return the seals of the site's claim, oldest period first."""
    return list(binding(site).claims)


def binding(site: Site) -> Seals:
    """Return the site's seals. Refuse a site.yml that no longer has the claim's sealed periods."""
    seals = load(site.lake)
    calendar = periods.reporting_periods(site.config)
    for manifest in (seal.manifest for seal in seals.claims):
        sealed = [(p.period, p.start_date, p.end_date) for p in manifest.periods]
        if sealed != [
            (p.period, p.start_date, p.end_date) for p in calendar if p.monitoring_period == manifest.monitoring_period
        ]:
            spans = ", ".join(f"{period} from {start} to {end}" for period, start, end in sealed)
            cause = f"{manifest.monitoring_period} is sealed, so its periods and their dates must not change."
            site.refuse([(("periods",), cause, f"Keep it as {spans}.")])
    return seals


def compare_with_published(out: Path, journal: Journal, unentered: Iterable[str] = ()) -> None:
    """Detect that all of lake/ was restored from an older backup. Only the published results can show that."""
    try:
        with warehouse.opened(out) as db:
            published = db.execute("select monitoring_period, seal_sha256 from monitoring_periods").fetchall()
            if "ledger_seals" in engine.relations(db):
                published += db.execute("select span, seal_sha256 from ledger_seals").fetchall()
            runs = engine.rows(db, "from runs order by started_at desc limit 1")
    except InputError:
        return
    known = {seal["sha256"] for event in journal.events for seal in event.seals.values() if seal} | set(unentered)
    if lost := [name for name, sha256 in published if sha256 and sha256 not in known]:
        cause = f"The results in {out} have a seal of {', '.join(lost)} that the lake does not have."
        remedy = f"Restore lake/ from a backup that has it. To go on without that seal, delete {out}."
        raise InputError(Problem("lake/seals", cause, remedy))
    if any(run.get("entry_no") and not journal.has(Head(run["entry_no"], run["entry_sha256"])) for run in runs):
        notify(
            f"lake/ is older than the results in {out}. Exports and retractions that came later are no longer in the "
            "archive, unless the files are still in exports/."
        )


def figures(db: engine.Database, name: str) -> list[engine.Row]:
    return engine.rows(db, _FIGURES, [name])


def load_into(db: engine.Database, seals: Iterable[Seal], snapshot: Snapshot, through: date) -> None:
    for seal in seals:
        if seal.end_date <= through:
            about = {
                "sealed_at": seal.manifest.sealed_at,
                "seal_sha256": seal.sha256,
                "changes": _changes(seal, snapshot),
            }
            insert_periods(db, seal.manifest.periods, about)


def insert_periods(db: engine.Database, sealed: list[SealedPeriod], about: engine.Row) -> None:
    engine.insert(db, "sealed_periods", [p.model_dump(exclude={"start_date", "end_date"}) | about for p in sealed])


def _changes(seal: Seal, snapshot: Snapshot) -> str:
    """Describe the inputs that differ from the seal's, and that could affect its period."""
    manifest = seal.manifest
    then = manifest.input_hashes
    changes = [name for name in sorted(then | snapshot.hashes) if then.get(name) != snapshot.hashes.get(name)]
    sealed = {entry.version for entry in manifest.exports}
    last_month = (seal.end_date + date.resolution).isoformat()
    for export in snapshot.archive.exports:
        if export.entry.version not in sealed and any(part.month <= last_month for part in export.parts):
            was_there = any(entry.name == export.entry.name for entry in manifest.exports)
            changes.append(f"exports/{export.entry.name} {'replaced' if was_there else 'added'}")
    in_force = {(entry.name, entry.sha256) for entry in catalog.in_force(snapshot.archive.entries)}
    changes += [f"exports/{e.name} retracted" for e in manifest.exports if (e.name, e.sha256) not in in_force]
    changes += [f"hfc23's {name}" for name, sha in rules_sha256().items() if manifest.rules_sha256.get(name) != sha]
    return f"Changed since the seal: {'; '.join(changes) or 'a later export, or the version of hfc23 or a library'}."
