"""Measure in tonnes what corrections, retractions, adjustments and `max` did to the readings (sql/interventions/).

The hours and concentrations without each intervention are computed by the same steps as the real ones.
"""

import tempfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from hfc23.accounting.snapshot import Snapshot
from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.base.scenarios import what_if
from hfc23.errors import InputError
from hfc23.lake import originals, partitions
from hfc23.lake.parts import COLUMNS

_MAY_HAVE_ANY = """
    select exists (from source_files where is_correction) or exists (from withdrawn_readings)
        or exists (select 1 from source_files group by series having count(*) > 1)
        or exists (from adjustments) or exists (from instruments where max_value is not null)"""
_COLUMNS = """kind varchar, source_file varchar, source_row bigint, subject varchar, start_date date, end_date date,
    change double, unit varchar, moved_t double, reason varchar, approved_by varchar"""


def load_withdrawn(db: Database, snapshot: Snapshot) -> None:
    """Load the readings of the files that are retracted or ignored. The lake has only their originals."""
    site, archive = snapshot.site, snapshot.archive
    db.execute(f"create table withdrawn_readings as select '' as kind, * from ({engine.parquet([], COLUMNS)})")
    sources = [source.model_copy(update={"ignore": False}) for source in site.config.sources]
    reads_all = site.config.model_copy(update={"sources": sources})
    counted = {(export.entry.name, export.entry.sha256) for export in archive.exports}
    withdrawn = {(entry.name, entry.sha256): entry for entry in archive.entries}
    for entry in (entry for key, entry in withdrawn.items() if key not in counted):
        kind = "retraction" if entry.retracted_at else "ignored"
        # A file is often withdrawn because it cannot be read. Then it never counted, and withdrawing it changed
        # nothing.
        with (
            suppress(InputError),
            tempfile.TemporaryDirectory() as scratch,
            originals.restored(site.lake, entry) as original,
        ):
            elsewhere = replace(site, folder=Path(scratch), config=reads_all)
            files = [elsewhere.lake / name for name in partitions.write(elsewhere, entry, original).files]
            readings = engine.parquet(files, COLUMNS)
            db.execute(f"insert into withdrawn_readings select '{kind}', * from ({readings}) where tag_no is not null")


def work_out(db: Database, variants: tuple[str, ...]) -> None:
    """Create `reading_interventions`, unless it exists. This does not need the gate's results."""
    if "reading_interventions" in engine.relations(db):
        return
    db.execute(f"create table reading_interventions ({_COLUMNS})")
    if not db.execute(_MAY_HAVE_ANY).fetchall()[0][0]:
        return
    # Use a view, because a table would contain every reading of the site.
    engine.build(db, ["settled_readings"], variants, kind="view")
    engine.build(db, ["intervention_sources"], variants)
    if db.execute("from intervention_sources limit 1").fetchall():
        _redo_hours(db, variants)
        _redo_concentrations(db, variants)
        engine.build(db, ["moved_by_interventions"], variants)
        db.execute("insert into reading_interventions by name from moved_by_interventions")
        # These tables may be large.
        db.execute("drop table touched_readings; drop table hours_by_scenario; drop table changed_hours")


def _redo_hours(db: Database, variants: tuple[str, ...]) -> None:
    """Compute the hours and samples near each intervention, with it and without it."""
    steps = engine.steps(variants)
    numbers = db.execute("select distinct intervention_no from touched_readings").fetchall()
    with what_if(db, "what_if_readings") as readings:
        if scenarios := [f"{side} {number}" for (number,) in numbers for side in ("with", "without")]:
            readings.change("settled_readings", steps["intervened_readings"].sql, scenarios)
            readings.change("instruments", steps["intervened_instruments"].sql)
        readings.follow(["tag_hours", "sample_readings"], variants, fixed=["tick"])
        db.execute(f"create table hours_by_scenario as {readings.rows_of('tag_hours')}")
        db.execute(f"create table samples_by_scenario as {readings.rows_of('sample_readings')}")


def _redo_concentrations(db: Database, variants: tuple[str, ...]) -> None:
    """Compute the months' concentrations and stocks without each intervention that changed a sample."""
    targets = ["stream_concentrations", "ledger_stocks"]
    engine.build(db, ["changed_samples", *targets], variants)
    changed = db.execute("select distinct cast(intervention_no as varchar) from changed_samples").fetchall()
    with what_if(db, "what_if_samples") as samples:
        samples.change("sample_readings", engine.steps(variants)["intervened_samples"].sql, [no for (no,) in changed])
        samples.follow(targets, variants, fixed=["sample_windows", "ledger_spans"])
        db.execute(f"create table concentrations_by_scenario as {samples.rows_of('stream_concentrations')}")
        db.execute(f"create table stocks_by_scenario as {samples.rows_of('ledger_stocks')}")
