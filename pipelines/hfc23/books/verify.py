"""Recompute a bundle's figures and reports from its originals, with the SQL of the installed hfc23."""

import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from hfc23.accounting import calculation, last_day
from hfc23.accounting.snapshot import Snapshot, take_snapshot
from hfc23.base import engine
from hfc23.base.engine import Database, Row
from hfc23.base.progress import Progress, silent
from hfc23.base.versions import versions
from hfc23.base.wording import plural
from hfc23.books import provenance, replay
from hfc23.errors import InputError, Problem
from hfc23.reports import build
from hfc23.reports.claim import claims
from hfc23.reports.ledger import year
from hfc23.reports.ledger.workbook import write_year_workbook
from hfc23.reports.seals import comparing, notices
from hfc23.results import outcome, runlog, warehouse
from hfc23.seals import bundle, figures, restatements, store
from hfc23.seals.manifests import LedgerManifest, Manifest, SealedPeriod
from hfc23.site import rules
from hfc23.site.model import REVISION

# The same inputs give the same digits. The tolerance only allows for rounding in the last bit on another processor.
_TOLERANCE_TCO2E = 1e-6


@dataclass(frozen=True)
class Verification:
    manifest: Manifest | LedgerManifest
    sha256: str
    # A claim's periods, or the one row of the ledger's year or month.
    recomputed: list[Row]
    differences: list[str]
    notes: list[str]
    # What today's rules find that the seal's rules did not. This does not change the sealed figures.
    newer: list[str] = field(default_factory=list)


@dataclass
class _Recomputed:
    rows: list[Row]
    differences: list[str]
    # Only for a claim: its findings up to the period's end, and a note on each earlier period.
    findings: list[Row] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)


def verify(path: Path, progress: Progress = silent, reports: Path | None = None) -> Verification:
    """Verify a bundle, and write the recomputed reports into `reports`.

    Raise InputError if a file is missing, added or altered.
    """
    with tempfile.TemporaryDirectory() as name:
        scratch, fresh = Path(name), Path(name, "reports")
        progress("Checking the bundle's files", 0, 1)
        manifest, sha256 = bundle.unpack(path, scratch)
        site = replay.open_under(scratch, manifest.revision)
        site.refuse(rules.monitoring_faults(site.config))
        snapshot = take_snapshot(site, progress)
        if faults := list(provenance.contradictions(manifest, snapshot, path)):
            raise InputError(*(Problem(path.name, fault, bundle.ASK_AGAIN) for fault in faults))

        progress("Recomputing", 0, 1)
        # Today's templates need today's tables, which the rules of an earlier revision do not make.
        then = _recompute(snapshot, manifest, fresh if manifest.revision == REVISION else None)
        notes = [*then.assumed, *provenance.notes(manifest, snapshot)]
        differences = then.differences + list(_report_faults(manifest, path, fresh, notes, not then.differences))
        newer = list(_under_todays_rules(snapshot, manifest, then, progress)) if manifest.revision < REVISION else []
        if reports and fresh.exists():
            shutil.copytree(fresh, reports, dirs_exist_ok=True)
            notes.append(f"The report and workbook that the originals give are in {reports}.")
        elif reports:
            notes.append("This version cannot recompute the bundle's reports, so nothing was written to --reports.")
    return Verification(manifest, sha256, then.rows, differences, notes, newer)


def _recompute(snapshot: Snapshot, manifest: Manifest | LedgerManifest, reports: Path | None) -> _Recomputed:
    through, earlier = manifest.through, []
    if isinstance(manifest, Manifest):
        own = {period.period for period in manifest.periods}
        earlier = [period for period in manifest.earlier_periods if period.period not in own]
        if manifest.format == 1:
            crediting = snapshot.site.config.claim
            through = max(min(through, crediting.end), crediting.start)
    last_day.require_within_limit(through, snapshot, store.MANIFEST)
    with replay.calculated(snapshot, through, earlier, ledger=isinstance(manifest, LedgerManifest)) as db:
        found = _of_claim(db, manifest, earlier) if isinstance(manifest, Manifest) else _of_ledger(db, manifest)
        if reports and found.rows:
            _write_reports(db, snapshot, manifest, reports)
    return found


def _of_ledger(db: Database, manifest: LedgerManifest) -> _Recomputed:
    current = figures.read_ledger(db).get(manifest.span, {})
    if not figures.own_row(current):
        return _Recomputed([], [f"Its inputs give no {manifest.span}."])
    differences = [
        f"{', '.join(filter(None, [move.table, move.item]))}: {move.column} is sealed as {move.old}, "
        f"and recomputed as {move.new}."
        for move in figures.moved(manifest.figures, current)
    ]
    # A seal made under today's rules must have every figure. Otherwise a figure could be removed to avoid its check.
    if manifest.rules_sha256 == store.rules_sha256() or not figures.own_row(manifest.figures):
        left_out = {f"{m.table}.{m.column}" for m in figures.moved(current, manifest.figures) if m.new is None}
        differences += [f"The seal lacks {', '.join(sorted(left_out))}."] if left_out and not differences else []
    return _Recomputed([figures.own_row(current)], differences)


def _of_claim(db: Database, manifest: Manifest, earlier: list[SealedPeriod]) -> _Recomputed:
    ungated = {row["period"]: row["er_tco2e"] for row in engine.rows(db, "from period_emissions")}
    rows = [row | {"ungated_er_tco2e": ungated[row["period"]]} for row in store.figures(db, manifest.name)]
    differences = _differences(manifest, rows)
    if differences:
        errors = [error for error in outcome.claim_blockers(db) if error["start_date"] <= manifest.end_date]
        differences += [f"Blocked by {outcome.describe(error)}" for error in errors]
    found = "from findings where in_claim and start_date <= ? order by severity, start_date, rule, subject, message"
    assumed = list(_assumed(db, manifest, earlier))
    return _Recomputed(rows, differences, engine.rows(db, found, [manifest.end_date]), assumed)


def _assumed(db: Database, manifest: Manifest, earlier: list[SealedPeriod]) -> Iterator[str]:
    """Yield a note on each earlier period, since this bundle cannot prove what was sealed for it.

    It matters because anything that an earlier seal claimed too much is subtracted from this period.
    """
    before = """
        select monitoring_period, sum(current_er_tco2e) as er_tco2e from claimed_periods
        where end_date < ? group by all order by min(period_no)"""
    unsealed = []
    for row in engine.rows(db, before, [manifest.periods[0].start_date]):
        name = row["monitoring_period"]
        if own := [period for period in earlier if period.monitoring_period == name]:
            today = "none" if row["er_tco2e"] is None else f"{row['er_tco2e']:,.3f}"
            yield (
                f"It assumes the earlier seal of {name} ({manifest.earlier_seals.get(name, 'hash not recorded')}), "
                f"with an ER of {sum(period.er_tco2e for period in own):,.3f} t CO2e. These originals give {today}."
            )
        else:
            unsealed.append(name)
    if unsealed:
        yield (
            f"It assumes no earlier seal of {', '.join(unsealed)}. "
            "If credits were issued on such a seal, this period may owe a deficit that is not counted here."
        )


def _write_reports(db: Database, snapshot: Snapshot, manifest: Manifest | LedgerManifest, folder: Path) -> None:
    """Write the reports from a warehouse, in the same way as a run does."""
    site = snapshot.site
    with warehouse.writing(db, site.folder / warehouse.FILE, site.lake, snapshot.months):
        calculation.reductions(db, site)
        restatements.create_tables(db)
        runlog.RunLog(site.lake, "verify", "publish").load_into(db)
    folder.mkdir()
    with warehouse.opened(site.folder) as made:
        if isinstance(manifest, Manifest):
            claim = next(claim for claim in claims(made) if claim.name == manifest.name)
            build.render_claim(made, claim, notices.of_claim(claim, manifest, notices.claim_restatements(made)), folder)
        else:
            tables = year.read(made)[int(manifest.span[:4])]
            year.write(tables, folder / comparing.PAGE)
            notices.make_sealed_copy(folder / comparing.PAGE, manifest, tables["year"][0]["language"])
            write_year_workbook(tables, folder / comparing.WORKBOOK)


def _report_faults(
    manifest: Manifest | LedgerManifest, path: Path, fresh: Path, notes: list[str], figures_agree: bool
) -> Iterator[str]:
    """Yield the faults in the sealed reports, and add to `notes` how much of them could be checked."""
    sealed = {name: bundle.read(path, name) for name in store.REPORTS}
    yield from comparing.headline_faults(manifest, *sealed.values())
    if not figures_agree:
        return
    if is_made := all((fresh / name).exists() for name in sealed):
        software = [f"{name} {number}" for found in (manifest.versions, versions()) for name, number in found.items()]
        found = [
            comparing.first_difference(name, sealed[name], (fresh / name).read_bytes(), software) for name in sealed
        ]
        if not any(found):
            notes.append("Its report and workbook are exactly what the originals give.")
            return
        is_same_release = manifest.versions.get("hfc23") == versions()["hfc23"]
        if manifest.product == store.product() or (is_same_release and manifest.rules_sha256 == store.rules_sha256()):
            yield from filter(None, found)
            return
    notes.append("Another version wrote its report and workbook, so only their heading and main figures were checked.")
    if is_made:
        odd = comparing.figures_only_in(sealed[comparing.PAGE], (fresh / comparing.PAGE).read_bytes())
        notes.append(
            f"{comparing.PAGE} has {plural(len(odd), 'number')} that this version's report does not "
            f"have{': ' if odd else ''}{'; '.join(odd[:5])}. `--reports DIR` writes this version's report."
        )


def _under_todays_rules(
    snapshot: Snapshot, manifest: Manifest | LedgerManifest, then: _Recomputed, progress: Progress
) -> Iterator[str]:
    try:
        todays = take_snapshot(replay.open_under(snapshot.site.folder, REVISION), progress)
        today = _recompute(todays, manifest, None)
    except InputError as refusal:
        yield from (f"Today's hfc23 would refuse this input. {problem}" for problem in refusal.problems)
        return
    for name in sorted(todays.record_files - snapshot.record_files):
        yield f"{name} is in the bundle, but the rules of the seal's time did not read it."
    if isinstance(manifest, LedgerManifest):
        yield from (f"By today's rules, {line}" for line in today.differences)
        return
    known = {(row["rule"], row["subject"], row["start_date"]) for row in then.findings}
    for row in today.findings:
        if (row["rule"], row["subject"], row["start_date"]) not in known:
            yield f"{row['severity']}: {outcome.describe(row)}"
    for old, new in zip(then.rows, today.rows, strict=True):
        was, now = old["ungated_er_tco2e"], new["ungated_er_tco2e"]
        if was is not None and now is not None and abs(now - was) > _TOLERANCE_TCO2E:
            yield f"{new['period']}: today's rules give an ER of {now:,.3f} t CO2e ({now - was:+,.3f})."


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
