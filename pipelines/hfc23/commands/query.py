"""`hfc23 query`: run one SELECT on the warehouse, and print the rows as they arrive."""

import csv
import json
import math
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from decimal import Decimal
from enum import StrEnum
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from hfc23.commands.terminal import OutOption, SiteArgument, printable, say
from hfc23.errors import InputError, Problem

if TYPE_CHECKING:
    from hfc23.base.engine import Database

Rows = Iterable[tuple[Any, ...]]
_BATCH = 2000
_NUMBER = re.compile(r"u?(tiny|small|big|huge)int|u?integer|float|double|decimal")
_STEADY_ZONES = {
    4.5: "Asia/Kabul",
    5.5: "Asia/Kolkata",
    5.75: "Asia/Kathmandu",
    6.5: "Asia/Yangon",
    9.5: "Australia/Darwin",
}
_NESTED = ("list", "array", "struct", "map")
# These functions are allowed in a SELECT, but they write a log or a profile, or run SQL that we have not checked.
_NOT_READING = re.compile(
    r'"?(enable_logging|enable_profiling|(force_)?checkpoint|query|json_execute_serialized_sql)\b"?', re.IGNORECASE
)


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def query(
    site: SiteArgument,
    sql: Annotated[str | None, typer.Argument(metavar="SQL", help="One SELECT statement.", show_default=False)] = None,
    format: Annotated[Format, typer.Option(case_sensitive=False, help="How to print the rows.")] = Format.table,
    file: Annotated[Path | None, typer.Option("--file", metavar="FILE", help="Read the SQL from this file.")] = None,
    out: OutOption = None,
) -> None:
    """Run a read-only SQL query on the results. The query `show tables` lists the tables.

    SITE may also be a folder of sites, after `hfc23 overview` has written its all_sites.duckdb.
    """
    import duckdb

    from hfc23.explain.lake import reading_lake
    from hfc23.results import all_sites, warehouse

    origin, text = _text(sql, file)
    is_all_sites = not out and (site / all_sites.FILE).is_file() and not (site / "site.yml").exists()
    with warehouse.opened(site, all_sites.FILE) if is_all_sites else warehouse.opened(results_folder(site, out)) as db:
        try:
            with reading_lake(db, site), reader_may_leave():
                _confine(db)
                _refuse_writing(db, origin, text)
                _print(db, text, format)
        except duckdb.PermissionException:
            remedy = "To join other files, open out/hfc23.duckdb in a DuckDB client."
            raise InputError(Problem(origin, "A query can read only the warehouse and its lake.", remedy)) from None
        except duckdb.Error as error:
            raise InputError(Problem(origin, str(error), "")) from None


def results_folder(site: Path, out: Path | None) -> Path:
    if out is None and not site.is_dir():
        raise InputError(Problem(str(site), "There is no such folder.", "Name a site's folder."))
    return out or site / "out"


@contextmanager
def reader_may_leave() -> Iterator[None]:
    """Ignore a closed output pipe, as when the output goes to `head`."""
    try:
        yield
        sys.stdout.flush()
    except BrokenPipeError:
        # Python flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _text(sql: str | None, file: Path | None) -> tuple[str, str]:
    from hfc23.readers.formats.text import decode

    if sql is not None and file is None:
        if re.search("[\ud800-\udfff]", sql):
            raise InputError(Problem("SQL", "It is not valid UTF-8.", "Save it in a file, and give that with --file."))
        return "SQL", sql
    if sql is not None or file is None:
        raise InputError(Problem("SQL", "Exactly one query is needed.", "Give it either in quotes or with --file."))
    if not file.exists() or file.is_dir():
        raise InputError(Problem(str(file), "There is no such file.", "Give the path of a file with one SELECT."))
    return str(file), decode(file.read_bytes(), str(file))


def _zone_name(name: str) -> str:
    """Return DuckDB's name for the site's time zone. Given a fixed offset, DuckDB would drop its minutes."""
    from hfc23.base.zones import zone

    offset = zone(name).utcoffset(None)
    if offset is None:
        return str(zone(name))
    hours = offset / timedelta(hours=1)
    if hours.is_integer() and hours >= -12:
        return f"Etc/GMT{-int(hours):+}"
    if hours not in _STEADY_ZONES:
        say(f"Times are in UTC, because DuckDB has no time zone with the fixed offset {name}.", err=True)
    return _STEADY_ZONES.get(hours, "UTC")


def _confine(db: "Database") -> None:
    """Block access to all files except the read-only warehouse and the files that its views read."""
    from hfc23.explain.lake import view_files

    zones = [zone for (zone,) in db.execute("select distinct cast(timezone as varchar) from site").fetchall()]
    if len(zones) > 1:
        say("Times are in UTC, because the sites are in different time zones.", err=True)
    db.execute("set timezone = ?", [_zone_name(zones[0]) if len(zones) == 1 else "UTC"])
    files = view_files(db)
    db.execute("set allowed_paths = ?::varchar[]", [[*files, *map(str, files.values())]])
    db.execute("""
        set autoload_known_extensions = false; set python_enable_replacements = false;
        set enable_external_access = false; set lock_configuration = true""")


def _refuse_writing(db: "Database", origin: str, text: str) -> None:
    import duckdb

    statements = db.extract_statements(text)
    kinds = [statement.type.name for statement in statements]
    if kinds[-1:] == ["SELECT"] and not any(statement.query for statement in statements):
        # A PIVOT is parsed into a SELECT and, before it, a temporary type for each list of columns.
        kinds = [kind for kind in kinds if kind != "CREATE"]
    if len(kinds) != 1:
        raise InputError(Problem(origin, f"It has {len(kinds)} statements.", "Give one SELECT."))

    starts = [start for start, _ in duckdb.tokenize(text)]
    tokens = [text.encode()[start:end].decode() for start, end in zip(starts, [*starts[1:], None], strict=True)]
    if kinds == ["EXPLAIN"]:
        # EXPLAIN ANALYZE runs its statement.
        skipped = 2 if tokens[1].lower().startswith(("analyze", "analyse")) else 1
        if tokens[skipped].startswith("("):
            raise InputError(Problem(origin, "EXPLAIN takes no options here.", "Write EXPLAIN [ANALYZE] SELECT ..."))
        return _refuse_writing(db, origin, "".join(tokens[skipped:]))
    calls = [_NOT_READING.match(token) for token, after in pairwise(tokens) if after[:1] == "("]
    refused = next((f"{call[1]}()" for call in calls if call), None) if kinds == ["SELECT"] else "This statement"
    if refused:
        remedy = (
            "Give a SELECT, DESCRIBE, SUMMARIZE or SHOW. To save the rows, use --format csv and redirect the output "
            "to a file."
        )
        raise InputError(Problem(origin, f"{refused} is not allowed: queries are read-only.", remedy))
    return None


def _print(db: "Database", text: str, format: Format) -> None:
    relation = db.sql(text)
    names, kinds = relation.columns, [str(kind.id) for kind in relation.types]
    shown = relation.project(", ".join(f"{_plain(f'#{n}', kind)} as c{n}" for n, kind in enumerate(kinds, 1)))
    rows = chain.from_iterable(iter(lambda: shown.fetchmany(_BATCH), []))
    # Fetch the first rows before printing anything, because most errors appear in them.
    first = list(islice(rows, _BATCH))
    if names == ["explain_key", "explain_value"] and format is Format.table:
        say(*(plan for _, plan in first))
    elif format is Format.table:
        _print_table(names, kinds, first, rows)
    else:
        if hasattr(sys.stdout, "reconfigure"):
            sys.stdout.reconfigure(encoding="utf-8")
        (_print_csv if format is Format.csv else _print_json)(names, kinds, chain(first, rows))


def _plain(column: str, kind: str) -> str:
    """Return SQL that keeps numbers and booleans, and turns other values into text.

    Python's own types cannot represent every DuckDB value.
    """
    if kind == "boolean" or _NUMBER.fullmatch(kind):
        return column
    if kind in _NESTED:
        return f"to_json({column})"
    text = f"cast({column} as varchar)"
    if kind == "timestamp with time zone":
        text = rf"regexp_replace({text}, '([+-]\d\d)$', '\1:00')"
    return rf"regexp_replace({text}, ' (\d)', 'T\1')" if kind.startswith("timestamp") else text


def _print_table(names: list[str], kinds: list[str], first: Rows, rest: Rows) -> None:
    """Print a table whose widths fit the first rows.

    A longer cell further down is printed whole, and shifts its row.
    """
    from rich.cells import cell_len

    def cell(value: object) -> str:
        if isinstance(value, float | bool):
            return _rounded(value) if isinstance(value, float) else str(value).lower()
        return "" if value is None else printable(re.sub(r"\r?\n|\t", " ", str(value)))

    head = [list(map(cell, row)) for row in (names, *first)]
    widths = [max(map(cell_len, column)) for column in zip(*head, strict=True)]
    head.insert(1, ["-" * width for width in widths])
    to_right = [bool(_NUMBER.fullmatch(kind)) for kind in kinds]

    def line(row: Iterable[str]) -> str:
        padded = ((text, " " * (width - cell_len(text))) for text, width in zip(row, widths, strict=True))
        return "  ".join(p + t if right else t + p for (t, p), right in zip(padded, to_right, strict=True)).rstrip()

    lines = map(line, chain(head, (map(cell, row) for row in rest)))
    while batch := list(islice(lines, _BATCH)):
        say(*batch)


def _rounded(value: float) -> str:
    """Round to nine decimals (a milligram, in tonnes) to hide floating-point noise. Tiny values keep four digits."""
    if not math.isfinite(value) or abs(value) >= 1e12:
        return f"{value:.15g}"
    if abs(value) < 1e-6:
        return f"{value:z.4g}"
    return f"{Decimal(f'{round(value, 9):.12g}'):f}"


def _print_csv(names: list[str], kinds: list[str], rows: Rows) -> None:
    from hfc23.results.warehouse import csv_cell

    on_screen = sys.stdout.isatty()

    def cell(value: object) -> object:
        if isinstance(value, str):
            return csv_cell(printable(value) if on_screen else value)
        return str(value).lower() if isinstance(value, bool) else value

    csv.writer(sys.stdout, lineterminator="\n").writerows(map(cell, row) for row in chain([names], rows))


def _print_json(names: list[str], kinds: list[str], rows: Rows) -> None:
    """Print a JSON array with one object on each line. JSON has no NaN or infinity, so they become null."""
    unique: list[str] = []
    for name in names:
        # A repeated key would hide a column.
        while name in unique:
            name += "_"
        unique.append(name)
    keys = [f"{json.dumps(name)}: " for name in unique]

    def cell(value: Any, kind: str) -> str:
        if isinstance(value, Decimal):
            return str(value)
        if isinstance(value, float):
            return repr(value) if math.isfinite(value) else "null"
        return json.dumps(json.loads(value, parse_constant=lambda _: None) if value and kind in _NESTED else value)

    lead = "[\n"
    for row in rows:
        cells = (key + cell(value, kind) for key, value, kind in zip(keys, row, kinds, strict=True))
        sys.stdout.write(f"{lead}{{{', '.join(cells)}}}")
        lead = ",\n"
    sys.stdout.write("[]\n" if lead == "[\n" else "\n]\n")
