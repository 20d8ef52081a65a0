"""Recomputes a bundle's period from its originals, with the SQL of the hfc23 that is installed here."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from hfc23.accounting import calculation
from hfc23.accounting.snapshot import take_snapshot
from hfc23.base import engine
from hfc23.base.engine import Row
from hfc23.base.progress import Progress, silent
from hfc23.base.versions import versions
from hfc23.gate.verdicts import judge
from hfc23.results import outcome
from hfc23.seals import bundle, store
from hfc23.seals.store import Manifest, figures
from hfc23.site import rules
from hfc23.site.folder import open_site

# The same inputs give the same digits. This is room for another processor's last bit.
_TOLERANCE_TCO2E = 1e-6


@dataclass(frozen=True)
class Verification:
    manifest: Manifest
    sha256: str
    recomputed: list[Row]
    differences: list[str]
    notes: list[str]


def verify(path: Path, progress: Progress = silent) -> Verification:
    """Raises InputError if a file is missing, added or altered."""
    with tempfile.TemporaryDirectory() as scratch:
        progress("Checking the bundle's files", 0, 1)
        manifest, sha256 = bundle.unpack(path, Path(scratch))
        site = open_site(Path(scratch))
        site.refuse(rules.monitoring_faults(site.config))
        through = max(min(manifest.through, site.config.crediting.end), site.config.crediting.start)
        with calculation.load(take_snapshot(site, progress), through) as db:
            progress("Recomputing", 0, 1)
            calculation.balance(db, site, through)
            judge(db, site.config)
            own = {
                row["period"]
                for row in engine.rows(db, "from periods where monitoring_period = ?", [manifest.monitoring_period])
            }
            earlier = [period for period in manifest.earlier_periods if period.period not in own]
            store.insert_periods(db, earlier, {"sealed_at": manifest.sealed_at})
            engine.build(db, ["emission_reductions"], site.config.edition.variants)
            recomputed, errors = figures(db, manifest.monitoring_period), outcome.verdict(db).blocking

    differences = _differences(manifest, recomputed)
    if differences:
        end = manifest.periods[-1].end_date
        differences += [f"Blocked by {outcome.describe(error)}" for error in errors if error["start_date"] <= end]
    notes = [
        f"The files in {name}/ differ from those of this hfc23, which used its own."
        for name, sha in store.rules_sha256().items()
        if manifest.rules_sha256.get(name) != sha
    ] + [
        f"It was sealed with {name} {manifest.versions.get(name)}, and recomputed with {version}."
        for name, version in versions().items()
        if manifest.versions.get(name) != version
    ]
    return Verification(
        manifest, sha256, recomputed, differences, [*filter(None, [site.config.edition.caveat]), *notes]
    )


def _differences(manifest: Manifest, recomputed: list[Row]) -> list[str]:
    sealed_ids, ids = [period.period for period in manifest.periods], [row["period"] for row in recomputed]
    if sealed_ids != ids:
        return [f"The seal has the periods {sealed_ids}, and its inputs give {ids}."]
    differences = []
    for period, row in zip(manifest.periods, recomputed, strict=True):
        for column, sealed in period:
            now = row[column]
            close = isinstance(sealed, float) and now is not None and abs(now - sealed) <= _TOLERANCE_TCO2E
            if now != sealed and not close:
                differences.append(f"{period.period}: {column} is sealed as {sealed}, and recomputed as {now}.")
    return differences
