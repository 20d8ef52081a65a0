"""The simulated plant's readings as files, cut and written in each of the ways that are measured."""

import shutil
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

import duckdb
import xlsxwriter

from benchmarks import plant
from hfc23.base.clock import DAY, next_month
from hfc23.base.engine import literal
from hfc23.base.files import atomic, file_sha256, key_of

CROWDED_TAGS = 500


class Exports:
    """Files are kept in the folder between runs, until the code that makes them changes."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder / f"simulated-{key_of([file_sha256(Path(name)) for name in (__file__, plant.__file__)])}"
        for stale in set(folder.glob("simulated-" + "[0-9a-f]" * 24)) - {self.folder}:
            shutil.rmtree(stale)

    def files(self, form: str, count: int) -> list[Path]:
        """The first `count` months, in one of the forms of `_month`, or `per-tag`."""
        months = plant.first_months(count)
        if form == "per-tag":
            queries = {tag: plant.long(months[0], next_month(months[-1]), tag) for tag in plant.RATES | plant.SAMPLES}
            return [self._kept(f"{form}-{count}/{tag}.csv", partial(_csv, query)) for tag, query in queries.items()]
        suffix = "xlsx" if form == "workbook" else "csv"
        return [self._kept(f"{form}/{month:%Y-%m}.{suffix}", _month(form, month)) for month in months]

    def _kept(self, name: str, write: Callable[[duckdb.DuckDBPyConnection, Path], None]) -> Path:
        path = self.folder / name
        if not path.exists():
            with atomic(path) as aside, duckdb.connect(config={"autoinstall_known_extensions": False}) as db:
                db.execute("set enable_progress_bar = false")
                write(db, aside)
        return path


def _month(form: str, start: date) -> Callable[[duckdb.DuckDBPyConnection, Path], None]:
    end = next_month(start)
    write, query = {
        "long": (_csv, plant.long(start, end)),
        "overlap": (_csv, plant.long(max(start - DAY, date(plant.FIRST_YEAR, 1, 1)), end)),
        "wide": (_csv, plant.wide(start, end)),
        "crowded": (_csv, plant.wide(start, end, CROWDED_TAGS - len(plant.RATES) - len(plant.SAMPLES))),
        "legacy": (_legacy_csv, plant.long(start, end)),
        "workbook": (_workbook, plant.wide(start, end)),
    }[form]
    return partial(write, query)


def _csv(query: str, db: duckdb.DuckDBPyConnection, path: Path) -> None:
    db.execute(f"copy ({query}) to {literal(path)} (format csv)")


def _legacy_csv(query: str, db: duckdb.DuckDBPyConnection, path: Path) -> None:
    columns = """tag as "Тег", strftime(time, '%d.%m.%Y %H:%M:%S') as "Время",
        replace(value::varchar, '.', ',') as "Значение" """
    db.execute(f"copy (select {columns} from ({query})) to {literal(path)} (format csv, delimiter ';')")
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode("cp1251"))


def _workbook(query: str, db: duckdb.DuckDBPyConnection, path: Path) -> None:
    result = db.execute(query)
    with xlsxwriter.Workbook(path, {"constant_memory": True, "default_date_format": "yyyy-mm-dd hh:mm"}) as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate([[column[0] for column in result.description], *result.fetchall()]):
            sheet.write_row(number, 0, row)
