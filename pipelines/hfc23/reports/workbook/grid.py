"""Sheets as records of named fields, so that formulas are written by name and get their addresses last.

A formula is made of our own text and references, never of a user's name, so no name can break one.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from hfc23.base.engine import Row
from hfc23.base.resources import read_yaml
from hfc23.reports.claim import Claim

HEADER_ROW = 3
# Sheets with few records and many fields have a column for each record, after the fields' labels and units.
_UPRIGHT = {"issuance", "periods", "lines", "baselines"}
LABEL_COLUMNS = 3
_REFERENCE = re.compile(r"<<(\w+) (\w+) (\d+) (\d+)>>")
_OWN_FIELD = re.compile(r"\[(\w+)\]")


def labels() -> dict[str, Any]:
    return read_yaml(Path(__file__).with_name("labels.yml"))


class Cell(NamedTuple):
    kind: Literal["label", "input", "formula"]
    value: Any
    formula: str = ""


@dataclass(eq=False)
class Record:
    """`row` is the warehouse's row: a field takes its value from there, unless it is given one."""

    sheet: "Sheet"
    index: int
    row: Row
    cells: dict[str, Cell] = field(default_factory=dict)

    def __getitem__(self, key: str) -> str:
        return self.sheet.reference(key, self.index, self.index)

    def __contains__(self, key: str) -> bool:
        return key in self.cells

    def label(self, *keys: str, **values: Any) -> None:
        self._put("label", keys, values)

    def input(self, *keys: str, **values: Any) -> None:
        self._put("input", keys, values)

    def formula(self, key: str, text: str, value: Any = ...) -> None:
        """In `text`, [name] is another field of this record."""
        if value is not ...:
            self.row[key] = value
        self.cells[key] = Cell("formula", self.row[key], _OWN_FIELD.sub(lambda name: self[name[1]], text))

    def _put(self, kind: Literal["label", "input"], keys: Sequence[str], values: Row) -> None:
        self.row |= values
        for key in (*keys, *values):
            if self.row[key] is not None:
                self.cells[key] = Cell(kind, self.row[key])


@dataclass(eq=False)
class Sheet:
    """`kind` names its entry in labels.yml. `terms` fill the blanks in that entry's texts."""

    key: str
    kind: str
    name: str
    terms: dict[str, str] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)
    fields: dict[str, int] = field(default_factory=dict)

    @property
    def is_upright(self) -> bool:
        return self.kind in _UPRIGHT

    def add(self, row: Row, *label_keys: str) -> Record:
        self.records.append(record := Record(self, len(self.records), dict(row)))
        record.label(*label_keys)
        return record

    def reference(self, key: str, first: int, last: int) -> str:
        return f"<<{self.key} {key} {first} {last}>>"

    def position(self, key: str, index: int) -> tuple[int, int]:
        if self.is_upright:
            return HEADER_ROW + self.fields[key], LABEL_COLUMNS + index
        return HEADER_ROW + 1 + index, self.fields[key]


class Book:
    def __init__(self, claim: Claim) -> None:
        self.claim, self.tables = claim, claim.tables
        self.language = "zh" if claim.site["language"] == "zh" else "en"
        self.sheets = {
            kind: Sheet(kind, kind, entry["name"][self.language])
            for kind, entry in labels()["sheets"].items()
            if kind != "hours"
        }
        self.names: dict[str, str] = {}

    def word(self, key: str) -> str:
        return labels()["words"][key][self.language]

    def lay_out(self) -> None:
        """Gives a place to each field that some record has, in the order of labels.yml."""
        for sheet in self.sheets.values():
            used = {key for record in sheet.records for key in record.cells}
            order = list(labels()["sheets"][sheet.kind]["fields"])
            sheet.fields = {key: place for place, key in enumerate(sorted(used, key=order.index))}

    def resolve(self, formula: str, home: Sheet | None = None) -> str:
        """The formula as a spreadsheet reads it on the sheet `home`."""

        def address(found: re.Match[str]) -> str:
            sheet, indexes = self.sheets[found[1]], dict.fromkeys((int(found[3]), int(found[4])))
            # An hour's formula is copied down its column, and must move along another stream's hours too.
            fixed = sheet is not home and sheet.kind != "hours"
            cells = ":".join(xl_rowcol_to_cell(*sheet.position(found[2], index), fixed, fixed) for index in indexes)
            return cells if sheet is home else f"'{sheet.name}'!{cells}"

        return _REFERENCE.sub(address, formula)


def span(records: Sequence[Record], key: str) -> str:
    """One field of records that follow each other."""
    first, last = records[0], records[-1]
    if last.index - first.index + 1 != len(records):
        raise ValueError(f"The records of {first.sheet.key}.{key} do not follow each other.")
    return first.sheet.reference(key, first.index, last.index)


def total(records: Iterable[Record], key: str) -> str:
    """The sum of one field, with neighbours as ranges; 0 of no records."""
    runs: list[list[Record]] = []
    for record in records:
        if runs and runs[-1][-1].index + 1 == record.index:
            runs[-1].append(record)
        else:
            runs.append([record])
    ranges = ",".join(span(run, key) for run in runs)
    return f"SUM({ranges})" if sum(map(len, runs)) > 1 else ranges or "0"


def lowest(references: Sequence[str]) -> str:
    return f"MIN({','.join(references)})" if len(references) > 1 else references[0]


def grouped(records: Iterable[Record], *keys: str) -> dict[Any, list[Record]]:
    """By the value of one field, or the tuple of several."""
    groups: dict[Any, list[Record]] = {}
    for record in records:
        values = tuple(record.row[key] for key in keys)
        groups.setdefault(values if len(keys) > 1 else values[0], []).append(record)
    return groups
