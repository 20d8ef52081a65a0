"""The lake's Parquet files as views, by absolute path, so that they open from any directory."""

from pathlib import Path

from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.lake.months import Month, files_of
from hfc23.lake.partitions import COLUMNS, STEP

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
    | {"has_reading": "boolean", "fault": "varchar"}
    | dict.fromkeys(["coverage", "amount", "longest_span_min"], "double"),
}


def stored_readings(lake: Path, months: list[Month], *, inner: bool = True, stepped: bool = False) -> str:
    """With `stepped`, a reading tells the time to the next, in months where no other can lie between the two.

    `is_inner` then marks those that are neither the first nor the last of their tag in their part.
    """
    plain: list[Path] = []
    edges: list[Path] = []
    bulk: list[Path] = []
    for month in months:
        with_steps = stepped and not month.may_overlap
        for part in month.parts:
            first, *second = (lake / path for path in part.files)
            (edges if with_steps else plain).append(first)
            (bulk if with_steps else plain).extend(second if inner else [])
    queries = [f"select *, null::bigint as step_us, false as is_inner from ({engine.parquet(plain, COLUMNS)})"]
    for paths, is_inner in ((edges, "false"), (bulk, "true")):
        if paths:
            queries.append(f"select *, {is_inner} from ({engine.parquet(paths, COLUMNS | STEP)})")
    return " union all ".join(queries)


def overlapping_readings(lake: Path, months: list[Month]) -> str:
    return engine.parquet(files_of(lake, months, "overlapping_readings"), _OVERLAPS)


def point_at(db: Database, lake: Path, months: list[Month], *, inner: bool = True, stepped: bool = False) -> None:
    stored = stored_readings(lake, months, inner=inner, stepped=stepped)
    db.execute(f"create or replace view stored_readings as {stored}")
    db.execute(f"create or replace view overlapping_readings as {overlapping_readings(lake, months)}")


def load_cached(db: Database, lake: Path, months: list[Month]) -> None:
    """Puts the cached steps in place, so that no later one goes back to the readings."""
    point_at(db, lake, months)
    for table, columns in _CACHED.items():
        db.execute(f"create table {table} as {engine.parquet(files_of(lake, months, table), columns)}")
