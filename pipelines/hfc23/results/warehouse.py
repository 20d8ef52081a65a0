"""Write out/hfc23.duckdb from the calculation's tables, and open it without blocking anyone."""

import csv
import shutil
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import duckdb

from hfc23.accounting import dictionary
from hfc23.accounting.dictionary import Table
from hfc23.base import engine
from hfc23.base.engine import Database, literal
from hfc23.errors import InputError, Problem
from hfc23.lake.months import Month
from hfc23.results import lake_views

FILE = "hfc23.duckdb"
# Each table takes at least one block. With DuckDB's usual 256 KB, a small site's file would be mostly empty.
SMALL_BLOCKS = "(block_size 16384)"


@contextmanager
def writing(db: Database, path: Path, lake: Path, months: list[Month]) -> Iterator[None]:
    """Copy the dictionary's tables and their comments into a new file. The caller builds the tables inside the block.

    The hourly tables must exist already. They are most of the file, so they are copied while the block runs.
    """
    tables = [table for table in dictionary.tables().values() if not table.is_view]
    with _attached(db, path, SMALL_BLOCKS):
        with db.cursor() as own, ThreadPoolExecutor(1) as pool:
            hours = pool.submit(_copy, own, [table for table in tables if table.name in dictionary.HOURLY])
            yield
            hours.result()
        db.execute("begin")
        _copy(db, [table for table in tables if table.name not in dictionary.HOURLY])
        db.execute("use warehouse")
        lake_views.create(db, path, lake, months)
        db.execute(";".join(statement for table in dictionary.tables().values() for statement in comments(table)))
        db.execute("commit")


def replace_rows(db: Database, path: Path, name: str) -> None:
    """Refill one table of a warehouse that is not published yet."""
    with _attached(db, path):
        db.execute(f"begin; delete from warehouse.{name}")
        db.execute(f"insert into warehouse.{name} {dictionary.tables()[name].select()}; commit")


def export(db: Database, folder: Path) -> None:
    """Write the main tables as CSV and Parquet. The last column names the site, so that sites' files can be joined."""
    folder.mkdir()
    for table in dictionary.tables().values():
        if table.is_exported:
            query = table.select(also="(select name from site) as site")
            db.execute(f"copy ({query}) to {literal(folder / f'{table.name}.parquet')} (format parquet)")
            with (folder / f"{table.name}.csv").open("w", encoding="utf-8", newline="") as file:
                body = db.execute(query).fetchall()
                csv.writer(file).writerows([[*table.columns, "site"], *(map(csv_cell, row) for row in body)])


def csv_cell(value: object) -> object:
    """Put an apostrophe before text that starts like a formula, so that a spreadsheet does not run it."""
    return f"'{value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")) else value


@contextmanager
def opened(out: Path, name: str = FILE) -> Iterator[Database]:
    """Open the published warehouse read-only. If an analyst's client has locked it, open a copy."""
    path = out / name
    if not path.is_file():
        raise InputError(Problem(str(path), "There are no results yet.", "`hfc23 run` makes them."))
    damaged = InputError(Problem(str(path), "It is damaged.", "`hfc23 run` rebuilds it."))
    with tempfile.TemporaryDirectory() as scratch, engine.connect() as db:
        try:
            attach(db, path, "warehouse", Path(scratch))
        except duckdb.Error:
            raise damaged from None
        db.execute("use warehouse")
        try:
            yield db
        except duckdb.IOException as error:
            # DuckDB checks a block only when a query reads it.
            raise damaged if "Corrupt database" in str(error) else error from None


def attach(db: Database, path: Path, alias: str, scratch: Path) -> None:
    """Attach a file read-only. If another program has locked it, attach a copy that is made in `scratch`."""
    try:
        db.execute(f"attach {literal(path)} as {alias} (read_only, type duckdb)")
    except duckdb.Error:
        copy = shutil.copyfile(path, scratch / f"{alias}.duckdb")
        db.execute(f"attach {literal(copy)} as {alias} (read_only, type duckdb)")


@contextmanager
def _attached(db: Database, path: Path, options: str = "") -> Iterator[None]:
    db.execute(f"attach {literal(path)} as warehouse {options}")
    yield
    db.execute("use memory; checkpoint warehouse; detach warehouse")


def _copy(db: Database, tables: list[Table]) -> None:
    for table in tables:
        db.execute(f"create table warehouse.{table.name} as {table.select()}")


def comments(table: Table) -> Iterator[str]:
    yield f"comment on {'view' if table.is_view else 'table'} {table.name} is {literal(table.about)}"
    for column, text in table.columns.items():
        yield f'comment on column {table.name}."{column}" is {literal(text)}'
