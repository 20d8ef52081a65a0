"""Sealing a monitoring period."""

import hashlib
import shutil
from contextlib import suppress
from pathlib import Path

from hfc23 import stages
from hfc23.accounting.snapshot import Snapshot, take_snapshot
from hfc23.base.engine import Row
from hfc23.base.files import PARTIAL, file_sha256, folder_name, sync
from hfc23.base.progress import Progress, silent
from hfc23.base.versions import versions
from hfc23.errors import InputError, Problem, suggest
from hfc23.lake import catalog
from hfc23.results import warehouse
from hfc23.results.outcome import Outcome
from hfc23.seals import store
from hfc23.seals.store import Manifest, Seal, SealedPeriod, figures
from hfc23.site.folder import Site, open_site


class Blocked(Exception):
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


def seal(folder: Path, name: str, out: Path | None = None, progress: Progress = silent) -> tuple[Seal, bool]:
    """Returns the period's seal, and whether it is new. What is sealed is what the last run showed."""
    site = open_site(folder)
    if site.config.crediting is None:
        raise InputError(Problem(name, "The site keeps a ledger only.", "Only a claim's periods are sealed."))
    request = stages.Request(folder, keep_last_day=True, out=out, command=f"seal {name}")
    with catalog.turn(site.lake, progress):
        earlier = store.load_all(site)
        if existing := next((seal for seal in earlier if seal.manifest.monitoring_period == name), None):
            return existing, False
        seen = None
        with suppress(InputError), warehouse.opened(out or site.folder / "out") as db:
            seen = figures(db, name)
        snapshot = take_snapshot(site, progress)
        outcome = stages.publish(request, progress)
        with warehouse.opened(outcome.out) as db:
            current = figures(db, name)
        _require_final(name, current, outcome)
        if seen not in (None, current) or take_snapshot(open_site(folder), progress).key != snapshot.key:
            cause = "Its figures have changed since the last run."
            raise InputError(Problem(name, cause, "They are up to date now: read its report, and seal it again."))
        made = _write(site, snapshot, outcome, [SealedPeriod(**row) for row in current], earlier)
        stages.publish(request, progress)
        return made, True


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
        cause = f"It is still open: the results go to {outcome.through}."
        raise InputError(Problem(name, cause, "Add the exports up to its end, run, and seal it then."))


def _write(site: Site, snapshot: Snapshot, outcome: Outcome, periods: list[SealedPeriod], earlier: list[Seal]) -> Seal:
    name = periods[0].monitoring_period
    place = folder_name(name, [row["monitoring_period"] for row in outcome.periods])
    sources = {path: site.folder / path for path in snapshot.hashes}
    sources |= {report: outcome.out / "reports" / place / report for report in store.REPORTS}
    for prefix, rules in store.rule_folders().items():
        sources |= {f"{prefix}/{p.relative_to(rules).as_posix()}": p for p in sorted(rules.rglob("*")) if p.is_file()}

    aside = site.lake / "seals" / f".{place}{PARTIAL}"
    shutil.rmtree(aside, ignore_errors=True)
    for path, source in sources.items():
        (aside / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, aside / path)
    hashes = {path: file_sha256(aside / path) for path in sources}
    if not snapshot.hashes.items() <= hashes.items():
        raise InputError(Problem(name, "site.yml or a record changed while it was being sealed.", "Seal it again."))
    manifest = Manifest(
        site=site.config.name,
        monitoring_period=name,
        sealed_at=catalog.now(),
        through=outcome.through,
        periods=periods,
        earlier_periods=[p for seal in earlier if seal.end_date < periods[0].start_date for p in seal.manifest.periods],
        exports=[export.entry for export in snapshot.archive.exports],
        files=hashes,
        rules_sha256=store.rules_sha256(),
        versions=versions(),
        revision=site.config.revision,
    )
    data = manifest.model_dump_json(indent=1).encode()
    sha256 = hashlib.sha256(data).hexdigest()
    (aside / store.MANIFEST).write_bytes(data)
    (aside / store.CHECKSUM).write_bytes(f"{sha256}  {store.MANIFEST}\n".encode())
    for path in (*sources, store.MANIFEST, store.CHECKSUM):
        sync(aside / path)
    return Seal(aside.rename(aside.with_name(place)), manifest, sha256)
