"""The warehouse's views of the lake's Parquet files, which still work after the site is copied or moved.

DuckDB resolves a relative path from the client's working directory, and a view cannot ask where its own file is. But
a client that opens a file directly names its temporary folder after that file, and a view can read that setting.
So the views look for the lake in this order:

1. The folder in the variable `hfc23_lake`, if it is set.
2. `lake/` beside `out/`, if the client opened `out/hfc23.duckdb` directly.
3. The folder in which the lake was when the run wrote the warehouse.
"""

import json
from collections.abc import Sequence
from pathlib import Path

from hfc23.accounting import dictionary
from hfc23.base import engine
from hfc23.base.engine import Database, literal
from hfc23.lake import views
from hfc23.lake.months import Month

# `lake_files` asks the file that the client opened which lake it was written for. That is another site's if this
# warehouse is only attached. `query` is needed because that file's name does not exist in every session.
_MACROS = r"""
    create macro lake_written_for() as {lake};
    -- DuckDB's shell keeps the path as it was typed, which may be relative and may not name out/.
    create macro lake_beside_out() as nullif(
        regexp_replace(
            regexp_replace(current_setting('temp_directory'), '^([./\\]*)hfc23\.duckdb\.tmp$', '\1../lake'),
            '(^|[/\\])out[/\\]+hfc23\.duckdb\.tmp$', '\1lake'),
        current_setting('temp_directory'));
    create macro lake_folder(opened_for) as coalesce(
        getvariable('hfc23_lake'),
        case when {is_beside_out} and opened_for = lake_written_for() then lake_beside_out() end,
        lake_written_for());
    -- DuckDB takes a path for a pattern, unless a folder's name contains a backslash.
    create macro lake_pattern(path) as
        if(regexp_matches(path, '^/.*\\'), path, regexp_replace(path, '[*?[]', '[\0]', 'g'));
    create macro lake_files(names) as table from query(
        'from read_parquet(list_transform(' || replace(names, '"', '''') || ', lambda name: lake_pattern(lake_folder('
        || if(lake_beside_out() is null, 'null', 'hfc23.main.lake_written_for()')
        || ') || ''/'' || name)), hive_partitioning = false)')"""


def create(db: Database, path: Path, lake: Path, months: list[Month]) -> None:
    """Add the views to the current database, which is being written to `path`."""

    def read(paths: Sequence[Path], columns: dict[str, str]) -> str:
        if not paths:
            return engine.parquet(paths, columns)
        names = json.dumps([path.relative_to(lake).as_posix() for path in paths])
        return f"select {', '.join(columns)} from lake_files({literal(names)})"

    db.execute(_MACROS.format(lake=literal(lake), is_beside_out=path.is_relative_to(lake.parent / "out")))
    overlaps = views.overlapping_readings(lake, months, read)
    # A stored view forgets `not materialized`. A common table that is read twice would then copy the lake into memory.
    stored = f"from ({views.all_readings(lake, months, read)})"
    readings = f"""
        with
            overlapping_readings as ({overlaps}),
            settled_readings as ({engine.steps()["settled_readings"].sql.replace("from stored_readings", stored)})
        {engine.steps()["readings"].sql}"""
    for name, query in (("overlapping_readings", overlaps), ("readings", readings)):
        db.execute(f"create view {name} as select {', '.join(dictionary.tables()[name].columns)} from ({query})")
