"""lake/seals/<period>/: a seal's manifest, with the configuration, records, SQL and reports that it hashed."""

import hashlib
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError

from hfc23.accounting.snapshot import Snapshot
from hfc23.base import engine, resources
from hfc23.base.files import file_sha256
from hfc23.errors import InputError, Problem
from hfc23.lake import catalog
from hfc23.lake.catalog import Entry
from hfc23.site import periods
from hfc23.site.folder import Site

FORMAT = 1
MANIFEST = "seal.json"
CHECKSUM = "seal.sha256"
REPORTS = ("report.html", "calculation.xlsx")
Sha256 = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
_FIGURES = """
    select e.*, m.deficit_carried_tco2e
    from emission_reductions as e join monitoring_periods as m using (monitoring_period)
    where monitoring_period = ? order by e.start_date"""


class SealedPeriod(BaseModel):
    period: str
    monitoring_period: str
    start_date: date
    end_date: date
    methodology: str
    gwp: int
    baseline_tco2e: float
    project_tco2e: float
    leakage_tco2e: float
    er_tco2e: float
    issuable_t: int | None
    deficit_carried_tco2e: float


class Manifest(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)

    format: int = FORMAT
    site: str
    monitoring_period: str
    sealed_at: Annotated[str, AfterValidator(lambda text: datetime.fromisoformat(text).isoformat())]
    through: date
    periods: list[SealedPeriod] = Field(min_length=1)
    # A deficit carried into this period rests on the figures sealed before it.
    earlier_periods: list[SealedPeriod]
    exports: list[Entry]
    files: dict[str, Sha256]
    rules_sha256: dict[str, Sha256]
    versions: dict[str, str]
    # Of the rules that gave these figures. The first release named none.
    revision: int = 1


@dataclass(frozen=True)
class Seal:
    folder: Path
    manifest: Manifest
    sha256: str

    @property
    def end_date(self) -> date:
        return self.manifest.periods[-1].end_date

    def checked(self, name: str) -> Path:
        """One of the seal's files, if it is still as it was sealed."""
        path = self.folder / name
        if not path.is_file() or file_sha256(path) != self.manifest.files.get(name):
            where = f"lake/seals/{self.folder.name}/{name}"
            raise InputError(Problem(where, "It is missing or altered.", "Restore lake/seals from its backup."))
        return path


def rule_folders() -> dict[str, Path]:
    return {"sql": resources.SQL, "expectations": resources.EXPECTATIONS, "constants": resources.CONSTANTS}


def rules_sha256() -> dict[str, str]:
    return {name: resources.tree_sha256(folder) for name, folder in rule_folders().items()}


def parse(data: bytes, name: str, remedy: str) -> Manifest:
    try:
        manifest = Manifest.model_validate_json(data)
    except ValidationError:
        raise InputError(Problem(name, "It is damaged, or of a later format.", remedy)) from None
    if manifest.format != FORMAT:
        raise InputError(
            Problem(name, f"It has format {manifest.format}; this version reads {FORMAT}.", "Upgrade hfc23.")
        )
    return manifest


def load_all(site: Site) -> list[Seal]:
    """The site's seals, oldest period first. Refuses a site.yml that no longer has their periods."""
    seals = []
    for folder in site.lake.glob("seals/[!.]*/"):
        name, remedy = f"lake/seals/{folder.name}/{MANIFEST}", "Restore lake/seals from its backup."
        try:
            data, checksum = (folder / MANIFEST).read_bytes(), (folder / CHECKSUM).read_bytes()[:64]
        except FileNotFoundError:
            raise InputError(Problem(name, "The seal is incomplete.", remedy)) from None
        if hashlib.sha256(data).hexdigest().encode() != checksum:
            raise InputError(Problem(name, "The seal has been altered.", remedy))
        seals.append(Seal(folder, parse(data, name, remedy), checksum.decode()))

    calendar = periods.reporting_periods(site.config)
    for manifest in (seal.manifest for seal in seals):
        sealed = [(p.period, p.start_date, p.end_date) for p in manifest.periods]
        if sealed != [
            (p.period, p.start_date, p.end_date) for p in calendar if p.monitoring_period == manifest.monitoring_period
        ]:
            spans = ", ".join(f"{period} from {start} to {end}" for period, start, end in sealed)
            cause = f"{manifest.monitoring_period} is sealed, and its days must not be claimed in another way."
            site.refuse([(("periods",), cause, f"Keep it as {spans}.")])
    return sorted(seals, key=lambda seal: seal.end_date)


def figures(db: engine.Database, name: str) -> list[engine.Row]:
    return engine.rows(db, _FIGURES, [name])


def load_into(db: engine.Database, seals: list[Seal], snapshot: Snapshot, through: date) -> None:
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
    """The inputs that differ from the seal's and could bear on its period."""
    manifest = seal.manifest
    then = {name: sha for name, sha in manifest.files.items() if name == "site.yml" or name.startswith("records/")}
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
