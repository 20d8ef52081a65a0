"""Create views of the lake's Parquet files. They use absolute paths, so that they work from any directory."""

from collections.abc import Callable
from pathlib import Path

from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.lake.months import Month, Span, files_of, merged
from hfc23.lake.parts import COLUMNS, EDGES, ENDINGS, INNER, STEP

# Gives a query that reads these columns from these files.
Reader = Callable[[list[Path], dict[str, str]], str]
_NO_STEP = ", ".join(f"null::{kind} as {name}" for name, kind in STEP.items())
# For a smaller month, sorting all the readings is faster than planning a query that avoids the sort.
_LARGE_MONTH_ROWS = 40_000
_MOST_SPANS = 16
_OVERLAPS = COLUMNS | {"is_kept": "boolean", "verdict": "varchar"}
_CACHED = {
    "sample_readings": {
        "tag": "varchar",
        "tag_no": "integer",
        "value": "double",
        "censored": "varchar",
        "source_file": "varchar",
        "source_row": "bigint",
        "time_us": "bigint",
    },
    "tag_hours": {"tag_no": "integer", "hour_us": "bigint", "span_us": "bigint"}
    | {"has_reading": "boolean", "fault": "fault"}
    | dict.fromkeys(["coverage", "amount", "longest_span_min"], "double"),
}


def stored_readings(lake: Path, months: list[Month], *, inner: bool = True, stepped: bool = False) -> str:
    """Return a query for the stored readings.

    With `stepped`, only declared tags are included. A reading then has the STEP columns, unless a reading from another
    file could lie between it and its next. `is_inner` marks the readings that have those columns, and that no other
    reading needs as its next.
    """
    if not (stepped and inner):
        return _unstepped(_files(lake, months, ENDINGS if inner else (EDGES,)))
    small, large = _overlapping(months)
    clean = [month for month in months if not month.overlaps]
    queries = [_unstepped(_files(lake, small, (EDGES, INNER)))]
    for ending in (EDGES, INNER):
        if paths := _files(lake, clean, (ending,)):
            queries.append(f"select *, {ending == INNER} from ({engine.parquet(paths, COLUMNS | STEP)})")
    for month in large:
        edges, bulk = (engine.parquet(_files(lake, [month], (one,)), COLUMNS | STEP) for one in (EDGES, INNER))
        # From one step before an overlap to its end, a reading's next may be in another file. That next reading is at
        # most one step after the overlap.
        step_us = max(part.longest_step_us for part in month.parts)
        doubted = _within([(first - step_us, last) for first, last in _spans(month)])
        needed = _within([(first - step_us, last + step_us) for first, last in _spans(month)])
        sure = ", ".join(f"case when not {doubted} then {name} end as {name}" for name in STEP)
        queries.append(f"select * replace ({sure}), false from ({edges} union all from ({bulk}) where {needed})")
        queries.append(f"select *, true from ({bulk}) where not {needed}")
    return " union all ".join(queries)


def contestable_readings(lake: Path, months: list[Month]) -> str:
    """Return a query that includes every reading whose tag and time also occur in another. It may include more."""
    small, large = _overlapping(months)
    narrowed = [f"{_unstepped(_files(lake, [month], ENDINGS))} where {_within(_spans(month))}" for month in large]
    return " union all ".join([_unstepped(_files(lake, small, ENDINGS)), *narrowed])


def _overlapping(months: list[Month]) -> tuple[list[Month], list[Month]]:
    """Split the months with overlaps into small ones, which are read whole, and large ones, which are not."""
    found = [month for month in months if month.overlaps]
    return [one for one in found if one.rows < _LARGE_MONTH_ROWS], [
        one for one in found if one.rows >= _LARGE_MONTH_ROWS
    ]


def _spans(month: Month) -> list[Span]:
    spans = month.overlaps
    return spans if len(spans) <= _MOST_SPANS else [(spans[0][0], spans[-1][1])]


def _files(lake: Path, months: list[Month], endings: tuple[str, ...]) -> list[Path]:
    return [lake / name for month in months for part in month.parts for name in part.files if name.endswith(endings)]


def _unstepped(paths: list[Path], read: Reader = engine.parquet) -> str:
    return f"select *, {_NO_STEP}, false as is_inner from ({read(paths, COLUMNS)})"


def _within(spans: list[Span]) -> str:
    tests = [f"time between make_timestamptz({first}) and make_timestamptz({last})" for first, last in merged(spans)]
    return f"({' or '.join(tests)})"


def all_readings(lake: Path, months: list[Month], read: Reader) -> str:
    return _unstepped(_files(lake, months, ENDINGS), read)


def overlapping_readings(lake: Path, months: list[Month], read: Reader = engine.parquet) -> str:
    return read(files_of(lake, months, "overlapping_readings"), _OVERLAPS)


def point_at(db: Database, lake: Path, months: list[Month], *, inner: bool = True, stepped: bool = False) -> None:
    stored = stored_readings(lake, months, inner=inner, stepped=stepped)
    db.execute(f"create or replace view stored_readings as {stored}")
    db.execute(f"create or replace view overlapping_readings as {overlapping_readings(lake, months)}")


def load_cached(db: Database, lake: Path, months: list[Month]) -> None:
    """Load the cached tables, so that no later step has to read the readings again."""
    point_at(db, lake, months)
    for table, columns in _CACHED.items():
        db.execute(f"create table {table} ({', '.join(map(' '.join, columns.items()))})")
        db.execute(f"insert into {table} {engine.parquet(files_of(lake, months, table), columns)}")
