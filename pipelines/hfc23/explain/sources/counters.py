"""Find which of a counter's readings were ignored as glitches, by running the pipeline's own SQL."""

from hfc23.base import clock, engine
from hfc23.base.engine import Row
from hfc23.explain.sources.instruments import READING, its_readings
from hfc23.explain.warehouse import Span, Warehouse
from hfc23.lake.inputs import zeroings

_MARGIN_US = 62 * 86_400 * clock.US_PER_S
# This must match the number in edge_readings.sql.
_NEIGHBOURS = 8


def landmarks(warehouse: Warehouse, counter: Row, edges: list[int]) -> list[Row]:
    """Return a counter's glitches, and the nearest valid reading on each side of each boundary, in order of time."""

    def count(span: Span) -> int:
        sql = f"select count(distinct value) as n from readings where good and {its_readings(warehouse, counter, span)}"
        return warehouse.rows(sql)[0]["n"]

    # Look far beyond the boundaries: a rise is spread over a gap of any length, and a glitch is detected from the
    # values on both sides of it.
    first_us, last_us = edges[0] - _MARGIN_US, edges[-1] + _MARGIN_US
    first_us = first_us if count((first_us, edges[0])) >= _NEIGHBOURS else -clock.FAR_US
    last_us = last_us if count((edges[-1], last_us)) >= _NEIGHBOURS else clock.FAR_US
    sql = f"select {READING} from readings where good and {its_readings(warehouse, counter, (first_us, last_us))}"
    with engine.prepare(engine.connect()) as db:
        db.register("good_readings", warehouse.db.execute(sql).to_arrow_table())
        db.execute(
            "create view flow_points as select 0 as tag_no, 'counter' as kind, time_us, value from good_readings"
        )
        schedule = counter.get("zeroed_at")
        keys = [counter["rollover"], schedule]
        db.execute("insert into instruments (tag_no, rollover, zeroed_at) values (0, ?, ?)", keys)
        if schedule:
            years = [clock.local_time(edge, warehouse.zone).year for edge in (edges[0], edges[-1])]
            engine.insert(db, "zeroings", zeroings(schedule, warehouse.zone, years[0] - 1, years[1] + 1))
        engine.build(db, ["counter_points"])
        sql = """
            with nearest as (
                select unnest([max(time_us) filter (time_us <= edge), min(time_us) filter (time_us >= edge)])
                from counter_points, (select unnest(?::bigint[]) as edge) where not is_glitch group by edge
            )
            select r.*, p.is_glitch from good_readings as r join counter_points as p using (time_us)
            where p.is_glitch or time_us in (from nearest) order by time_us"""
        return engine.rows(db, sql, [edges])


def ends(marks: list[Row], span: Span) -> list[Row]:
    """Return the valid readings at or beyond both ends of a time range, and any glitches between them and the range."""
    sound = [row["time_us"] for row in marks if not row["is_glitch"]]
    if not sound or sound[-1] <= span[0] or sound[0] >= span[1]:
        return []
    first_us = max((time_us for time_us in sound if time_us <= span[0]), default=span[0])
    last_us = min((time_us for time_us in sound if time_us >= span[1]), default=span[1])
    return [row for row in marks if first_us <= row["time_us"] <= span[0] or span[1] <= row["time_us"] <= last_us]
