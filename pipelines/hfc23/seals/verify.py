"""Recomputes a bundle's period from its originals, with the SQL of the hfc23 that is installed here."""

import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path

from hfc23.accounting import calculation
from hfc23.accounting.snapshot import take_snapshot
from hfc23.base import engine
from hfc23.base.engine import Row
from hfc23.base.progress import Progress, silent
from hfc23.base.versions import versions
from hfc23.errors import InputError
from hfc23.gate.verdicts import judge
from hfc23.results import outcome
from hfc23.seals import bundle, store
from hfc23.seals.store import Manifest, figures
from hfc23.site import rules
from hfc23.site.folder import Site, open_site
from hfc23.site.model import REVISION

# The same inputs give the same digits. This is room for another processor's last bit.
_TOLERANCE_TCO2E = 1e-6


@dataclass(frozen=True)
class Verification:
    manifest: Manifest
    sha256: str
    recomputed: list[Row]
    differences: list[str]
    notes: list[str]
    # What today's rules find that those of the seal did not. The sealed figures stand all the same.
    newer: list[str] = field(default_factory=list)


def verify(path: Path, progress: Progress = silent) -> Verification:
    """Raises InputError if a file is missing, added or altered."""
    with tempfile.TemporaryDirectory() as scratch:
        progress("Checking the bundle's files", 0, 1)
        manifest, sha256 = bundle.unpack(path, Path(scratch))
        site = open_site(Path(scratch))
        site.refuse(rules.monitoring_faults(site.config))
        as_sealed = replace(site, config=site.config.as_of(min(manifest.revision, REVISION)))
        recomputed, errors, found = _recompute(as_sealed, manifest, progress)
        newer: list[str] = []
        if manifest.revision < REVISION:
            try:
                today, _, found_today = _recompute(site, manifest, progress)
                newer = _newer(recomputed, found, today, found_today)
            except InputError as refusal:
                newer = [f"Today's hfc23 would refuse this input. {problem}" for problem in refusal.problems]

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
        manifest, sha256, recomputed, differences, [*filter(None, [site.config.edition.caveat]), *notes], newer
    )


def _recompute(site: Site, manifest: Manifest, progress: Progress) -> tuple[list[Row], list[Row], list[Row]]:
    """The period's figures, the errors that block a period, and the claim's findings up to the period's end."""
    crediting = site.config.claim
    through = max(min(manifest.through, crediting.end), crediting.start)
    with calculation.load(take_snapshot(site, progress), through) as db:
        progress("Recomputing", 0, 1)
        calculation.balance(db, site, through)
        judge(db, site.config)
        own = engine.rows(db, "from periods where monitoring_period = ?", [manifest.monitoring_period])
        earlier = [period for period in manifest.earlier_periods if period.period not in {row["period"] for row in own}]
        store.insert_periods(db, earlier, {"sealed_at": manifest.sealed_at})
        engine.build(db, ["emission_reductions"], site.config.variants)
        ungated = {row["period"]: row["er_tco2e"] for row in engine.rows(db, "from period_emissions")}
        periods = [
            row | {"ungated_er_tco2e": ungated[row["period"]]} for row in figures(db, manifest.monitoring_period)
        ]
        found = "from findings where in_claim and start_date <= ? order by severity, start_date, rule, subject, message"
        return periods, outcome.claim_blockers(db), engine.rows(db, found, [manifest.periods[-1].end_date])


def _newer(then: list[Row], found_then: list[Row], today: list[Row], found_today: list[Row]) -> list[str]:
    known = {(row["rule"], row["subject"], row["start_date"]) for row in found_then}
    lines = [
        f"{row['severity']}: {outcome.describe(row)}"
        for row in found_today
        if (row["rule"], row["subject"], row["start_date"]) not in known
    ]
    for old, new in zip(then, today, strict=True):
        was, now = old["ungated_er_tco2e"], new["ungated_er_tco2e"]
        if was is not None and now is not None and abs(now - was) > _TOLERANCE_TCO2E:
            lines.append(f"{new['period']}: today's rules give an ER of {now:,.3f} t CO2e ({now - was:+,.3f}).")
    return lines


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
