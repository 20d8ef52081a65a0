"""The lake's Parquet files as views, by absolute path, so that they open from any directory."""

from pathlib import Path

from hfc23 import engine
from hfc23.engine import Database
from hfc23.lake.months import Month, files_of
from hfc23.lake.partitions import COLUMNS

_OVERLAPS = COLUMNS | {"is_kept": "boolean", "verdict": "varchar"}
_CACHED = {
    "sample_readings": {
        "tag": "varchar",
        "value": "double",
        "source_file": "varchar",
        "source_row": "bigint",
        "time_us": "bigint",
    },
    "tag_hours": {"tag_no": "integer", "hour_us": "bigint", "has_reading": "boolean", "fault": "varchar"}
    | dict.fromkeys(["coverage", "amount", "longest_span_min"], "double"),
}


def stored_readings(lake: Path, months: list[Month], *, inner: bool = True) -> str:
    paths = [path for month in months for part in month.parts for path in list(part.files)[: None if inner else 1]]
    return engine.parquet([lake / path for path in paths], COLUMNS)


def overlapping_readings(lake: Path, months: list[Month]) -> str:
    return engine.parquet(files_of(lake, months, "overlapping_readings"), _OVERLAPS)


def point_at(db: Database, lake: Path, months: list[Month], *, inner: bool = True) -> None:
    db.execute(f"create or replace view stored_readings as {stored_readings(lake, months, inner=inner)}")
    db.execute(f"create or replace view overlapping_readings as {overlapping_readings(lake, months)}")


def load_cached(db: Database, lake: Path, months: list[Month]) -> None:
    """Puts the cached steps in place, so that no later one goes back to the readings."""
    point_at(db, lake, months)
    for table, columns in _CACHED.items():
        db.execute(f"create table {table} as {engine.parquet(files_of(lake, months, table), columns)}")
