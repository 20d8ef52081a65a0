"""all_sites.duckdb: the tables of every site in a folder, with the site on every row.

It copies what the sites have published, and computes nothing. A problem at one site never keeps the others out.
"""

import json
import tempfile
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import duckdb
from filelock import FileLock

from hfc23.accounting import dictionary
from hfc23.accounting.dictionary import Table
from hfc23.base import engine
from hfc23.base.engine import Database, Row, literal
from hfc23.base.files import atomic
from hfc23.errors import InputError, Problem
from hfc23.results import warehouse

FILE = "all_sites.duckdb"
_SITE = "The site, as in the table `sites` (name)."
_SITES = {
    "site": ("varchar", "Its name in site.yml. Where sites share a name, the folder follows in brackets (name)."),
    "folder": ("varchar", "Its folder (name)."),
    "has_rows": ("boolean", "Whether the other tables have its results (boolean)."),
    "through": ("date", "The last day of those results (date)."),
    "published_at": ("timestamptz", "When the run that wrote them ended (instant)."),
    "version": ("varchar", "The version of hfc23 that wrote them (text)."),
    "is_blocked": ("boolean", "Whether the gate blocked that run, so that some figures are withheld (boolean)."),
    "problem": ("varchar", "Why its results are missing or may be out of date; NULL if nothing is wrong (text)."),
    "missing_tables": ("varchar[]", "The tables that its results lack, since another version wrote them (names)."),
}
SITES = Table(
    "sites",
    "One row per site in the folder, including those that have no results.",
    {column: text for column, (_, text) in _SITES.items()},
    order="site",
    is_view=False,
    is_exported=False,
)
_DAMAGED = "Its results are damaged. `hfc23 run` rebuilds them."


@dataclass
class _Site:
    """`alias` is the name under which its warehouse is attached, and `columns` has the columns of each table there."""

    alias: str
    row: Row
    columns: dict[str, list[str]] = field(default_factory=dict)

    def leave_out(self, problem: str) -> None:
        self.columns = {}
        self.row = {"folder": self.row["folder"], "name": self.row["name"], "problem": self.row["problem"] or problem}


def write(problems: dict[Path, str | None], path: Path) -> None:
    """Write the warehouse. `problems` has each site's folder, with any known fault there, such as a failed run."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # If two runs end together, the one that reads last must write last.
        with FileLock(path.with_name(f".{path.name}.lock")), tempfile.TemporaryDirectory() as scratch:
            _require_ours(path, Path(scratch))
            with atomic(path) as aside, engine.connect() as db:
                sites = [_attach(db, f"site_{n}", *site, Path(scratch)) for n, site in enumerate(problems.items())]
                db.execute(f"attach {literal(aside)} as all_sites {warehouse.SMALL_BLOCKS}")
                try:
                    _fill(db, sites)
                except duckdb.Error:
                    db.execute("rollback")
                    _leave_out_damaged(db, sites)
                    _fill(db, sites)
                db.execute("use memory; checkpoint all_sites; detach all_sites")
                # The log of an analyst's session on the old file must not be replayed on the new one.
                path.with_name(f"{path.name}.wal").unlink(missing_ok=True)
    except (OSError, duckdb.Error) as error:
        cause = f"It cannot be written: {getattr(error, 'strerror', None) or error}."
        remedy = "Close it in other programs, and check the permissions and the disk. --warehouse names another file."
        raise InputError(Problem(str(path), cause, remedy)) from error


def _require_ours(path: Path, scratch: Path) -> None:
    """Refuse to replace a user's own file. An earlier all_sites.duckdb may be replaced even if it is damaged."""
    if not path.exists():
        return
    is_ours = path.is_file() and path.name == FILE
    with suppress(duckdb.Error, IsADirectoryError), engine.connect() as db:
        warehouse.attach(db, path, "earlier", scratch)
        is_ours = bool(db.execute("from duckdb_columns() where comment = ? limit 1", [_SITE]).fetchall())
    if not is_ours:
        cause = "It already exists, and it is not a warehouse of all sites."
        raise InputError(Problem(str(path), cause, "Move it away, or name another file with --warehouse."))


def _attach(db: Database, alias: str, folder: Path, problem: str | None, scratch: Path) -> _Site:
    site = _Site(alias, {"folder": _text(folder.name), "name": _text(folder.name), "problem": _text(problem)})
    try:
        warehouse.attach(db, folder / "out" / warehouse.FILE, alias, scratch)
        listed = """
            select table_name, list(column_name) from duckdb_columns()
            where database_name = ? and schema_name = 'main' group by table_name"""
        site.columns = dict(db.execute(listed, [alias]).fetchall())
        (about,) = engine.rows(db, f"select name, through from {alias}.site")
        (run,) = engine.rows(db, f"from {alias}.runs order by started_at desc limit 1")
        site.row |= about | {
            "published_at": run["finished_at"],
            "version": json.loads(run["versions"]).get("hfc23"),
            "is_blocked": run["outcome"] == "blocked",
            "missing_tables": [table.name for table in _tables() if table.name not in site.columns],
        }
    except OSError:
        site.leave_out("It has no results that can be read. `hfc23 run` makes them.")
    except (duckdb.Error, KeyError, TypeError, ValueError):
        site.leave_out(_DAMAGED)
    return site


def _text(text: str | None) -> str | None:
    """Escape the bytes of a folder's name that are not UTF-8, which DuckDB refuses."""
    return text.encode(errors="backslashreplace").decode() if text else None


def _tables() -> list[Table]:
    return [table for table in dictionary.tables().values() if not table.is_view]


def _leave_out_damaged(db: Database, sites: list[_Site]) -> None:
    """Leave out the damaged sites. This reads everything, because DuckDB checks a block only when it is read."""
    for site in sites:
        try:
            for table in _tables():
                if table.name in site.columns:
                    db.execute(f"select max(hash(columns(*))) from {site.alias}.{table.name}").fetchall()
        except duckdb.Error:
            site.leave_out(_DAMAGED)


def _labels(sites: list[_Site]) -> list[str]:
    """Return each site's name. The folder is added to names that are not unique."""
    labels = [site.row["name"] for site in sites]
    while shared := {label for label, count in Counter(labels).items() if count > 1}:
        labels = [
            f"{label} ({site.row['folder']})" if label in shared else label
            for label, site in zip(labels, sites, strict=True)
        ]
    return labels


def _fill(db: Database, sites: list[_Site]) -> None:
    labelled = list(zip(_labels(sites), sites, strict=True))
    db.execute("begin; use all_sites")
    db.execute(f"create table sites ({', '.join(f'{column} {kind}' for column, (kind, _) in _SITES.items())})")
    known = [site.row | {"site": label, "has_rows": bool(site.columns)} for label, site in labelled]
    engine.insert(db, "sites", [{column: row.get(column) for column in _SITES} for row in known])
    statements = list(warehouse.comments(SITES))
    for table in _tables():
        # What another version did not write is NULL.
        parts = [
            f"select {literal(name)} as site, {_listed(table, site.columns[table.name])} from {site.alias}.{table.name}"
            for name, site in labelled
            if table.name in site.columns
        ]
        nothing = f"select cast(null as varchar) as site, {_listed(table, [])} where false"
        statements.append(f"create table {table.name} as {' union all '.join(parts) or nothing}")
        statements += [*warehouse.comments(table), f"comment on column {table.name}.site is {literal(_SITE)}"]
    db.execute(";".join([*statements, "commit"]))


def _listed(table: Table, present: list[str]) -> str:
    return ", ".join(f'"{column}"' if column in present else f'null as "{column}"' for column in table.columns)
