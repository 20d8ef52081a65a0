"""Run the steps in sql/. Each file is one SELECT, and creates the table that it is named after.

`<step>.<variant>.sql` replaces `<step>.sql` under an edition, an estimate or an earlier revision of the rules. A file
may name several variants, as `capped_output.v06.rev2.sql` would, and then all of them must apply.

The order of the steps is not listed anywhere: a step is built after the steps that its SQL reads. dbt or SQLMesh would
do that too, but each needs its own project and state, and verifying a bundle must need neither.
"""

import glob
import json
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa

from hfc23 import memory
from hfc23.base.progress import WORKERS
from hfc23.base.resources import SQL

Database = duckdb.DuckDBPyConnection
Row = dict[str, Any]
# Up to this many values are inserted faster as parameters than through Arrow.
_FEW_VALUES = 200


@dataclass(frozen=True)
class Step:
    path: Path
    sql: str
    reads: tuple[str, ...]


@cache
def steps(variants: tuple[str, ...] = ()) -> dict[str, Step]:
    """Return each step by its name. If several files apply, the one that names the earliest of `variants` is used."""

    def named(step: Step) -> list[str]:
        return step.path.stem.split(".")[1:]

    usable = [step for step in _all_steps() if set(named(step)) <= set(variants)]
    usable.sort(key=lambda step: [variant in named(step) for variant in variants])
    return {step.path.name.split(".")[0]: step for step in usable}


@cache
def _all_steps() -> list[Step]:
    texts = {path: path.read_text(encoding="utf-8") for path in sorted(SQL.glob("*/**/*.sql"))}
    parse = "json_serialize_sql({}, skip_null := true, skip_empty := true, skip_default := true)"
    with connect(threads=1) as db:
        (trees,) = db.execute(f"select {', '.join(parse.format(literal(sql)) for sql in texts.values())}").fetchall()
    return [
        Step(path, sql, tuple(dict.fromkeys(_tables_read(json.loads(tree), frozenset()))))
        for (path, sql), tree in zip(texts.items(), trees, strict=True)
    ]


def _tables_read(node: Any, own: frozenset[str]) -> Iterator[str]:
    """Yield the tables in DuckDB's parse tree of a query, except those that its `with` clauses define."""
    if isinstance(node, dict):
        if node.get("type") == "BASE_TABLE" and node["table_name"] not in own:
            yield node["table_name"]
        if node.get("type") == "RECURSIVE_CTE_NODE":
            own |= {node["cte_name"]}
        for clause in node.pop("cte_map", {}).get("map", ()):
            yield from _tables_read(clause["value"], own)
            own |= {clause["key"]}
    for child in node.values() if isinstance(node, dict) else node:
        if isinstance(child, dict | list):
            yield from _tables_read(child, own)


def connect(**settings: Any) -> Database:
    """Open an empty database in memory that downloads no extension and prints nothing."""
    config: dict[str, Any] = {"autoinstall_known_extensions": False, "temp_directory": ""} | settings
    db = duckdb.connect(config=config)
    db.execute("set enable_progress_bar = false; set global timezone = 'UTC'")
    return db


def prepare(db: Database) -> Database:
    """Add the macros and the empty input tables."""
    db.execute((SQL / "macros.sql").read_text(encoding="utf-8"))
    db.execute((SQL / "inputs.sql").read_text(encoding="utf-8"))
    return db


def order(targets: Iterable[str], variants: tuple[str, ...], present: Iterable[str] = ()) -> list[str]:
    """Return the steps that the targets need, each after the steps that it reads."""
    known, seen, ordered = steps(variants), set(present), []

    def visit(name: str) -> None:
        if name in known and name not in seen:
            seen.add(name)
            for read in known[name].reads:
                visit(read)
            ordered.append(name)

    for target in targets:
        visit(target)
    return ordered


@cache
def resting_on(table: str, variants: tuple[str, ...]) -> frozenset[str]:
    """Return the steps that read a table, directly or through other steps."""
    known, found = steps(variants), {table}
    for name in order(known, variants):
        if found.intersection(known[name].reads):
            found.add(name)
    return frozenset(found - {table})


def build(db: Database, targets: Iterable[str], variants: tuple[str, ...] = (), kind: str = "table") -> None:
    """Build the targets, and any missing steps that they read. No transaction may be open."""
    visible, known = _visible(db), steps(variants)
    statements = {name: f"create {kind} {name} as {known[name].sql}" for name in order(targets, variants, visible)}
    ((threads, database),) = db.execute("select current_setting('threads'), current_database()").fetchall()
    # Another connection would not see this one's temporary tables, or follow its `use`.
    if len(statements) > 1 and threads > 1 and database == "memory" and not any(visible.values()):
        _run_together(db, statements, {name: statements.keys() & known[name].reads for name in statements})
    else:
        for statement in statements.values():
            memory.execute(db, statement)


def as_query(db: Database, target: str, variants: tuple[str, ...]) -> str:
    """Return one query for a step, with the missing steps that it reads as its `with` clauses.

    Views would do the same, but creating each view plans all the views beneath it again.
    """
    known, needed = steps(variants), order([target], variants, relations(db) - {target})
    clauses = (f"{name} as not materialized ({known[name].sql}\n)" for name in needed)
    return f"with {', '.join(clauses)} from {target}"


def _run_together(db: Database, statements: dict[str, str], needs: dict[str, set[str]]) -> None:
    """Run each statement as soon as those that it needs are done. Most are too small for DuckDB to parallelise."""

    def run(name: str) -> str:
        with db.cursor() as own:
            memory.execute(own.execute("set enable_progress_bar = false"), statements[name])
        return name

    graph, pool = TopologicalSorter(needs), ThreadPoolExecutor(WORKERS)
    graph.prepare()
    running: set[Future[str]] = set()
    try:
        while graph.is_active():
            running |= {pool.submit(run, name) for name in graph.get_ready()}
            done, running = wait(running, return_when=FIRST_COMPLETED)
            graph.done(*(future.result() for future in done))
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def what_if(db: Database, table: str, query: str, targets: list[str], variants: tuple[str, ...]) -> Iterator[None]:
    """Temporarily replace `table` with this query's result, and rebuild the targets from it."""
    changed = [table]
    for name in order(targets, variants):
        if name != table and set(steps(variants)[name].reads) & set(changed):
            changed.append(name)
    # A temporary table hides the real one of the same name.
    db.execute(f"create temp table {table} as {query}")
    for name in changed[1:]:
        db.execute(f"create temp table {name} as {steps(variants)[name].sql}")
    yield
    for name in changed:
        db.execute(f"drop table temp.{name}")


def relations(db: Database) -> set[str]:
    return set(_visible(db))


def _visible(db: Database) -> dict[str, bool]:
    """Return each table and view that an unqualified name can reach, and whether it is temporary."""
    found = db.execute("""
        select name, bool_or(temporary) from (
            select table_name as name, database_name, temporary from duckdb_tables()
            union all select view_name, database_name, temporary from duckdb_views() where not internal
        ) where temporary or database_name = current_database() group by name""")
    return dict(found.fetchall())


def insert(db: Database, table: str, data: pa.Table | Sequence[Row]) -> None:
    """Insert rows by column name. The first row's keys name the columns."""
    if not len(data):
        return
    if not isinstance(data, pa.Table) and len(data) * len(data[0]) <= _FEW_VALUES:
        names, places = ", ".join(f'"{name}"' for name in data[0]), f"({', '.join('?' * len(data[0]))})"
        values = [row.get(name) for row in data for name in data[0]]
        db.execute(f"insert into {table} ({names}) values {', '.join([places] * len(data))}", values)
    else:
        db.register("incoming", data if isinstance(data, pa.Table) else pa.Table.from_pylist(data))
        db.execute(f"insert into {table} by name select * from incoming")
        db.unregister("incoming")


def rows(db: Database, sql: str, parameters: Sequence[Any] = ()) -> list[Row]:
    result = memory.execute(db, sql, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def literal(text: object) -> str:
    """Quote text for the places where SQL accepts no parameter."""
    return "'" + str(text).replace("'", "''") + "'"


def _as_pattern(path: Path) -> str:
    """Escape a path as a glob pattern, unless it has a backslash.

    DuckDB reads a backslash in a pattern as a separator. It then finds nothing, and tries the plain path.
    """
    return str(path) if "\\" in path.as_posix() else glob.escape(str(path))


def parquet(paths: Sequence[Path], columns: dict[str, str]) -> str:
    """Return a query over exactly these files. The columns' types are used only if there are no files."""
    if not paths:
        return f"select {', '.join(f'cast(null as {kind}) as {name}' for name, kind in columns.items())} where false"
    names = ", ".join(literal(_as_pattern(path)) for path in paths)
    return f"select {', '.join(columns)} from read_parquet([{names}], hive_partitioning = false)"
