"""Write a small export, and read it back as plain tuples."""

import io
import json
import re
import zipfile
from fnmatch import fnmatchcase
from pathlib import Path

import openpyxl
import pytest
import yaml

from hfc23.errors import InputError, Problem
from hfc23.readers.export import SCHEMA, read_export
from hfc23.readers.options import READER_VERSION, ReadOptions
from hfc23.readers.pasting import as_source
from hfc23.readers.plan import Plan
from hfc23.readers.readings import CENSORED

TAGS = {"FT-101": "kg/h", "FT-102": "kg/h", "AT-101": "%"}


class Exports:
    def __init__(self, folder: Path) -> None:
        self.path = folder / "bytes"
        self.notes: list[str] = []

    def rows(self, content, name="a.csv", tags=None, reader=READER_VERSION, **options) -> list[dict]:
        self.path.write_bytes(content.encode() if isinstance(content, str) else content)
        self.notes.clear()
        found, self.plan, given = [], Plan(reader), (self.path, name, ReadOptions(**options), tags or {})
        tables = list(read_export(*given, self.notes, plan=self.plan))
        # Every file of every test is read again by its plan, as that is stored.
        stored, notes = Plan.from_data(json.loads(json.dumps(self.plan.as_data()))), []
        assert _plain(read_export(*given, notes, plan=stored)) == _plain(tables)
        assert notes == self.notes
        if tables and reader == READER_VERSION and len(content) < 2000:
            # The plan as `hfc23 read` prints it must give the same again.
            (entry,) = yaml.safe_load(as_source(self.plan, name, given[2]))
            assert fnmatchcase(name, entry.pop("files"))
            assert _plain(read_export(self.path, name, ReadOptions(**entry), given[3])) == _plain(tables), entry
        for part, table in tables:
            assert table.schema in (SCHEMA, SCHEMA.append(CENSORED))
            table.validate(full=True)
            found += [row | {"part": part} for row in table.to_pylist()]
        for row in found:
            row["time"] = row["time"].replace(tzinfo=None).isoformat(" ").removesuffix(":00")
        return found

    def read(self, content, **options) -> list[tuple]:
        """Tag, time in UTC (without seconds if it has none), value and whether it is good."""
        return [(row["tag"], row["time"], row["value"], row["good"]) for row in self.rows(content, **options)]

    def column(self, key, content, **options) -> list:
        return [row[key] for row in self.rows(content, **options)]

    def refusal(self, content, **options) -> Problem:
        with pytest.raises(InputError) as caught:
            self.rows(content, **options)
        assert caught.value.__cause__ is None, "refused only by the last resort"
        (problem,) = caught.value.problems
        return problem


def _plain(tables) -> list[tuple]:
    """The readings in order, wherever one table ends and the next begins."""
    found = []
    for part, table in tables:
        columns = [table["tag"].cast("string"), table["time"].cast("int64"), *table.columns[2:]]
        found += (
            row if row[-1] else row[:6]
            for row in zip([part] * len(table), *(c.to_pylist() for c in columns), strict=True)
        )
    return found


def series(*times: str) -> str:
    """One tag, whose values count the rows from 1."""
    return "time,FT-101\n" + "".join(f'"{time}",{index}\n' for index, time in enumerate(times, 1))


def xlsx(sheets: dict[str, list[list]], touch=lambda book: None) -> bytes:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    touch(book)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def zipped(members: dict[str, str | bytes]) -> bytes:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def table(headings: str, *rows: str, start: int = 8) -> str:
    """Rows an hour apart on 15 July 2024, with the time in place of `@`."""
    return f"{headings}\n" + "".join(
        f"{row}\n".replace("@", f"2024-07-15 {at:02}:00") for at, row in enumerate(rows, start)
    )


def advised(problem: Problem, which: int = 0) -> dict:
    """The options in a line of `sources` that a refusal gives."""
    (entry,) = yaml.safe_load(re.findall(r"add `(- \{.*?\})` under", problem.remedy)[which])
    return {key: value for key, value in entry.items() if key != "files"}
