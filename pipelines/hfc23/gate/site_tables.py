"""Build the tables that a site's suites run on. A name from a suite is only looked up, and never put into SQL."""

from collections.abc import Collection, Iterator
from datetime import date
from functools import reduce
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.errors import suggest
from hfc23.gate.site_suite import Unusable
from hfc23.site.records import HEADERS

# Every table also has these columns. They say which days a failing row affects, and where to find the row.
FIRST_DAY, LAST_DAY, PLACE = "_first_day", "_last_day", "_place"
_COMPARISONS = {
    "==": "equal",
    "!=": "not_equal",
    "<": "less",
    "<=": "less_equal",
    ">": "greater",
    ">=": "greater_equal",
}


def table(db: Database, variants: tuple[str, ...], name: str, wanted: Collection[str]) -> pa.Table:
    """Return a table's rows up to the run's last day, in order of time. Only the `wanted` tags get a column."""
    tags = {tag: number for tag, number in db.execute("select tag, tag_no from tags").fetchall() if tag in wanted}
    if name == "hours":
        engine.build(db, ["meter_hours", "clock_hours"], variants)
        found = _with_tags(db, _HOURS, tags, "max(m.amount) filter (m.tag_no = {})")
    elif name == "samples":
        engine.build(db, ["samples"], variants)
        found = _with_tags(db, _SAMPLES, tags, "case when t.tag_no = {} then s.value end")
    elif name in HEADERS:
        found = _record(db, name)
    else:
        raise Unusable(f"there is no table '{name}'. Name one as `meta.table`: hours, samples, {', '.join(HEADERS)}")
    for column in sorted(set(wanted) - set(found.column_names)):
        known = [one for one in found.column_names if not one.startswith("_")]
        known += [tag for (tag,) in db.execute("select tag from tags").fetchall() if name not in HEADERS]
        raise Unusable(f"{name} has no column '{column}'. {suggest(column, known)}")
    return found


_HOURS = f"""
    with local_hours as (
        select c.day, c.hour_us, make_timestamp(c.hour_us + z.offset_us) as hour
        from clock_hours as c asof join zone_offsets as z on c.hour_us >= z.from_us
        where c.hour_us >= (select min(hour_us) from meter_hours)
    )
    select c.hour, c.day, c.day as {FIRST_DAY}, c.day as {LAST_DAY}, strftime(c.hour, '%Y-%m-%d %H:%M') as {PLACE} {{}}
    from local_hours as c left join meter_hours as m on c.hour_us = m.hour_us
    group by c.hour_us, c.hour, c.day order by c.hour_us"""
_SAMPLES = f"""
    select
        s.tag, make_timestamp(s.time_us + z.offset_us) as time, s.day, s.value, s.censored, s.source_file, s.source_row,
        least(s.day, site.through) as {FIRST_DAY}, {FIRST_DAY} as {LAST_DAY},
        s.source_file || ' row ' || s.source_row as {PLACE} {{}}
    from samples as s
    inner join tags as t on s.tag = t.tag and t.kind = 'sample'
    cross join site
    asof join zone_offsets as z on s.time_us >= z.from_us
    order by s.time_us, s.tag"""


def _with_tags(db: Database, query: str, tags: dict[str, int], amount: str) -> pa.Table:
    found = db.execute(query.format("".join(f", {amount.format(number)}" for number in tags.values()))).to_arrow_table()
    own = found.column_names[: found.num_columns - len(tags)]
    return pa.table(dict(zip([*own, *tags], found.columns, strict=True)))


def _record(db: Database, name: str) -> pa.Table:
    has = set(db.sql(f"from {name}").columns)
    if "year" in has:
        first, last = "make_date(year, 1, 1)", "make_date(year, 12, 31)"
    else:
        first, last = (
            next(
                (f"cast({column} as date)" for column in (f"{edge}_date", f"{edge}_time", "date") if column in has), ""
            )
            or "(select through from site)"
            for edge in ("start", "end")
        )
    return db.execute(f"""
        select
            columns(name -> not suffix(name, '_us')), {first} as {FIRST_DAY}, {last} as {LAST_DAY},
            source_file || ' row ' || source_row as {PLACE}
        from {name} where {FIRST_DAY} <= (select through from site) order by {FIRST_DAY}, source_row
    """).to_arrow_table()


def columns_of(condition: Any) -> Iterator[str]:
    if isinstance(condition, dict):
        for key, value in condition.items():
            yield from [_name(value)] if key in ("column", "other_column") else columns_of(value)
    elif isinstance(condition, list):
        for one in condition:
            yield from columns_of(one)


def rows_that_meet(condition: Any, rows: pa.Table) -> pa.ChunkedArray:
    """Evaluate a row condition. The library would turn it into Python code."""
    try:
        return pc.fill_null(_meets(condition, rows), False)
    except (pa.ArrowException, TypeError, OverflowError, RecursionError) as error:
        raise Unusable(f"a `row_condition` compares values of different types: {error}") from None


def _meets(condition: Any, rows: pa.Table) -> pa.ChunkedArray:
    match condition:
        case {"type": "and" | "or" as kind, "conditions": [_, *_] as parts}:
            return reduce(pc.and_kleene if kind == "and" else pc.or_kleene, (_meets(part, rows) for part in parts))
        case {"type": "nullity", "column": column, "is_null": bool(is_null)}:
            return (pc.is_null if is_null else pc.is_valid)(rows[_name(column)])
        case {"type": "comparison", "column": column, "operator": "IN" | "NOT_IN" as sign, "parameter": list(values)}:
            cells = rows[_name(column)]
            is_in = pc.is_in(cells, pa.array(values).cast(cells.type))
            return is_in if sign == "IN" else pc.and_(pc.invert(is_in), pc.is_valid(cells))
        case {"type": "comparison", "column": column, "operator": str(sign), "parameter": value} if (
            sign in _COMPARISONS
        ):
            cells, given = rows[_name(column)], pa.scalar(value)
            is_time = pa.types.is_temporal(cells.type) and isinstance(value, str | date)
            return pc.call_function(_COMPARISONS[sign], [cells, given.cast(cells.type) if is_time else given])
    raise Unusable(
        "a `row_condition` must be a `comparison`, a `nullity`, an `and` or an `or`, with all the keys of its kind"
    )


def _name(column: Any) -> str:
    return str(column.get("name") if isinstance(column, dict) else column)
