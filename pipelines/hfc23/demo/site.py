"""Write the simulated plant as a site folder."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path

from numpy.random import RandomState

from hfc23.base.files import atomic
from hfc23.demo import instruments, logbooks, process
from hfc23.errors import InputError, Problem
from hfc23.site.records import HEADERS

MARKER = ".hfc23-demo"
SEED = 23
HISTORY = ("2000-01-01", "2005-01-01")
BEFORE_START = ("2012-01-01", "2012-06-15")
# One hour past the last day, for the readings that close its counters, totals and stock.
MONITORED = ("2012-06-15T00", "2013-09-01T01")


def write_demo(folder: Path) -> None:
    """Fill a new or empty folder. In an existing demo folder, restore what is missing and keep any edits."""
    if folder.exists() and not (folder / MARKER).is_file() and (not folder.is_dir() or any(folder.iterdir())):
        cause = "This is neither an empty folder nor one that `hfc23 demo` made."
        raise InputError(Problem(str(folder), cause, "Name a new folder: `hfc23 demo DIR`."))
    (folder / "exports" / "corrections").mkdir(parents=True, exist_ok=True)
    (folder / MARKER).write_text("`hfc23 demo` made this folder. Its data is simulated.\n", encoding="utf-8")
    for name, text in _files():
        if not (path := folder / name).exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            with atomic(path) as aside:
                aside.write_bytes(text.encode())


def _files() -> Iterator[tuple[str, str]]:
    random = RandomState(SEED)
    yield "site.yml", Path(__file__).with_name("site.yml").read_text(encoding="utf-8")

    times = process.hours(*HISTORY)
    lines = {name: process.run_line(name, times, random) for name in process.YEARS}
    yield from _exports(*instruments.before_crediting(lines, times), times, "Y")

    times = process.hours(*MONITORED)
    lines = {name: process.run_line(name, times, random) for name in process.YEARS}
    destruction = process.destroy(list(lines.values()), times)
    yield from _exports(*instruments.in_crediting(lines, destruction, times, random), times, "M")

    for record, rows in logbooks.records(lines, times).items():
        sheet = io.StringIO()
        writer = csv.DictWriter(sheet, HEADERS[record], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
        yield f"records/{record}.csv", sheet.getvalue()

    times = process.hours(*BEFORE_START)
    lines = {name: process.run_line(name, times, random) for name in process.YEARS}
    for name, text in _exports(*instruments.before_crediting(lines, times), times, "Y"):
        yield name.replace(".csv", "-before-crediting.csv"), text


def _exports(
    historian: instruments.Readings, laboratory: instruments.Readings, times: process.Hours, span: str
) -> Iterator[tuple[str, str]]:
    for name, text in instruments.wide_files(historian, times, span):
        yield f"exports/historian/{name}.csv", text
    for name, text in instruments.long_files(laboratory, times, span):
        yield f"exports/laboratory/{name}.csv", text
