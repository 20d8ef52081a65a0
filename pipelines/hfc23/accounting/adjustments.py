"""Apply records/adjustments to `tag_hours` and `sample_readings`, before anything reads them.

The lake keeps the hours as they were read. The adjusted hours are recomputed by the same steps, from adjusted copies of
the readings. So a limit such as `max` or `running` is compared with the adjusted value. The SQL is in
sql/2_hours/adjustments/.
"""

from hfc23.base import engine
from hfc23.base.engine import Database

# Tables of inputs.sql that stay empty at a site without adjustments, and the step that fills each.
_FILLED = {
    "adjusted_hours": "hour_changes",
    "adjusted_samples": "sample_changes",
    "adjusted_stream_hours": "stream_hour_changes",
    "matched_adjustments": "adjustment_matches",
}


def apply(db: Database, variants: tuple[str, ...]) -> None:
    def rerun(step: str, into: str, **stand_ins: str) -> None:
        """Run a step on other input tables, and store its result. A temporary view hides a table of the same name."""
        views = {name: f"from {table}" for name, table in stand_ins.items()}
        views |= {name: engine.steps(variants)[name].sql for name in engine.order([step], variants, stand_ins)}
        for name, query in views.items():
            db.execute(f"create temp view {name} as {query}")
        db.execute(f"create table {into} as from {step}")
        db.execute(";".join(f"drop view temp.{name}" for name in views))

    # Use a view, because a table would contain every reading of the site.
    engine.build(db, ["settled_readings"], variants, kind="view")
    engine.build(db, ["copied_instruments", "copied_readings", "stored_horizon"], variants)
    copies = {"instruments": "copied_instruments", "settled_readings": "copied_readings"}
    rerun("sample_readings", "copied_samples", **copies)
    rerun("flow_spans", "copied_spans", **copies)
    engine.build(db, ["adjusted_spans"], variants)
    rerun("tag_hours", "redone_hours", flow_spans="adjusted_spans", horizon="stored_horizon")
    engine.build(db, ["replacement_hours", *_FILLED.values()], variants)
    for table, step in _FILLED.items():
        db.execute(f"insert into {table} by name from {step}")
    db.execute("""
        delete from tag_hours where (tag_no, hour_us) in (select (tag_no, hour_us) from adjusted_hours);
        insert into tag_hours by name from replacement_hours;
        delete from sample_readings where (tag_no, time_us) in (select (tag_no, time_us) from adjusted_samples);
        insert into sample_readings by name from replacement_samples;
        drop table copied_readings; drop table copied_spans; drop table adjusted_spans""")
