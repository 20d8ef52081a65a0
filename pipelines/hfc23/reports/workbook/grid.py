"""Model sheets as records of named fields, so that formulas are written by name and get their addresses last.

A formula contains only our own text and references, and never a user's name. So no name can break a formula.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from hfc23.base.engine import Row
from hfc23.base.resources import read_yaml
from hfc23.equations.descriptions import Quantity, Table, translated
from hfc23.equations.figures import Figures
from hfc23.reports.claim import Claim

HEADER_ROW = 3
# Sheets with few records and many fields have a column for each record, after the fields' labels and units.
_UPRIGHT = {"issuance", "periods", "lines", "baselines"}
LABEL_COLUMNS = 3
# With more earlier periods than this, a workbook has only the figures that they carry forward.
MOST_EARLIER_PERIODS = 24
_REFERENCE = re.compile(r"<<(\w+) (\w+) (\d+) (\d+)>>")
_OWN_FIELD = re.compile(r"\[(\w+)\]")
_FORMATS = {"t CO2e": "co2", "t CO2": "co2", "date": "date"} | dict.fromkeys(["d", "h", "count", "t CO2e/t"], "count")
_FORMATS |= dict.fromkeys(["t/t", "fraction", "t CO2/unit"], "fine")


@cache
def labels() -> dict[str, Any]:
    return read_yaml(Path(__file__).with_name("labels.yml"))


class Cell(NamedTuple):
    kind: Literal["label", "input", "formula"]
    value: Any
    formula: str = ""


@dataclass(eq=False)
class Record:
    """One record on a sheet.

    `row` is the warehouse's row. A field takes its value from there, unless it is given one. `elsewhere` has the
    references of the columns that are on other sheets, because many records share them.
    """

    sheet: "Sheet"
    index: int
    row: Row
    cells: dict[str, Cell] = field(default_factory=dict)
    elsewhere: dict[str, str] = field(default_factory=dict)

    def __getitem__(self, key: str) -> str:
        return self.sheet.reference(key, self.index, self.index)

    def __contains__(self, key: str) -> bool:
        return key in self.cells

    def label(self, *keys: str, **values: Any) -> None:
        self._put("label", keys, values)

    def input(self, *keys: str, **values: Any) -> None:
        self._put("input", keys, values)

    def leave_empty(self, key: str) -> None:
        self.cells[key] = Cell("input", None)

    def formula(self, key: str, text: str, value: Any = ...) -> None:
        """Set a field to a formula. In `text`, [name] refers to another field of this record."""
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
    """One worksheet. `kind` names its entry in labels.yml, and `terms` fill the blanks in that entry's texts.

    `table` is the described table whose rows are the sheet's records, if there is one.
    """

    key: str
    kind: str
    name: str
    terms: dict[str, str] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)
    fields: dict[str, int] = field(default_factory=dict)
    table: Table | None = None
    _by_key: dict[tuple[Any, ...], Record] = field(default_factory=dict)

    @property
    def is_upright(self) -> bool:
        return self.kind in _UPRIGHT

    def add(self, row: Row, *label_keys: str) -> Record:
        self.records.append(record := Record(self, len(self.records), dict(row)))
        self._by_key[self._key(row)] = record
        record.label(*label_keys)
        return record

    def find(self, row: Row) -> Record | None:
        return self._by_key.get(self._key(row))

    def _key(self, row: Row) -> tuple[Any, ...]:
        return tuple(row[column] for column in self.table.key) if self.table else ()

    def reference(self, key: str, first: int, last: int) -> str:
        return f"<<{self.key} {key} {first} {last}>>"

    def position(self, key: str, index: int) -> tuple[int, int]:
        if self.is_upright:
            return HEADER_ROW + self.fields[key], LABEL_COLUMNS + index
        return HEADER_ROW + 1 + index, self.fields[key]


class Book:
    def __init__(self, claim: Claim) -> None:
        self.claim = claim
        self.is_shortened = len(claim.tables["periods"]) - len(claim.period_ids) > MOST_EARLIER_PERIODS
        self.tables = {name: claim.recent(name) for name in claim.tables} if self.is_shortened else claim.tables
        self.language = "zh" if claim.site["language"] == "zh" else "en"
        self.figures = Figures(self._rows, today=True)
        self.sheets = {sheet.key: sheet for sheet in self._sheets()}
        self._fields: dict[str, dict[str, dict[str, Any]]] = {}
        self.names: dict[str, str] = {}
        self.parameters: dict[tuple[str, Any], Record] = {}

    def is_own(self, row: Row) -> bool:
        """Return false for a row of an earlier monitoring period."""
        name, periods = self.claim.name, self.claim.period_ids
        return row.get("monitoring_period", name) == name and row.get("period", periods[0]) in periods

    def shows(self, row: Row) -> bool:
        return not self.is_shortened or self.is_own(row)

    def _rows(self, table: str) -> list[Row]:
        """Return a table's rows.

        Earlier monitoring periods' issuable tonnes are left out, as their own reports show them.
        """
        if table != "monitoring_periods":
            return self.tables[table]
        return [
            row if row["monitoring_period"] == self.claim.name else row | {"issuable_t": None}
            for row in self.tables[table]
        ]

    def _sheets(self) -> Iterator[Sheet]:
        """Yield the sheets of labels.yml, and one for each other table with equations or records.

        The rest are parameters.
        """
        tables = dict(self.figures.tables)
        for kind, entry in labels()["sheets"].items():
            if "table" in entry:
                table = tables.pop(entry["table"])
                yield Sheet(kind, kind, translated(table.name, self.language), table=table)
            elif "name" in entry:
                yield Sheet(kind, kind, entry["name"][self.language])
        for table in tables.values():
            if "source_file" in table.key or any(q.equation or q.cases for q in table.quantities.values()):
                yield Sheet(table.id, table.id, translated(table.name, self.language), table=table)

    def text(self, sheet: Sheet, part: Literal["about", "note"]) -> str:
        return labels()["sheets"].get(sheet.kind, {}).get(part, {}).get(self.language, "").format(**sheet.terms)

    def fields(self, sheet: Sheet) -> dict[str, dict[str, Any]]:
        """Return a sheet's fields in order: its own in labels.yml, its table's quantities, then those under `after`."""
        if sheet.kind not in self._fields:
            self._fields[sheet.kind] = self._read_fields(sheet)
        return self._fields[sheet.kind]

    def _read_fields(self, sheet: Sheet) -> dict[str, dict[str, Any]]:
        entry, table = labels()["sheets"].get(sheet.kind), sheet.table
        if entry is None and table:
            keys = [*re.findall(r"\{(\w+)", table.label), *table.key]
            entry = {"fields": {key: labels()["columns"].get(key, {self.language: key}) for key in keys}}
        described = {key: self._field(quantity) for key, quantity in table.quantities.items()} if table else {}
        own = entry["fields"] | entry.get("after", {})
        return {key: described.get(key, {}) | own.get(key, {}) for key in (*entry["fields"], *described, *own)}

    def _field(self, quantity: Quantity) -> dict[str, Any]:
        unit = quantity.unit
        return {
            self.language: translated(quantity.name, self.language),
            "unit": "" if unit in ("fraction", "count", "date") or "{" in unit else translated(unit, self.language),
            "as": _FORMATS.get(unit, "mass"),
            "eq": quantity.eq,
            "result": quantity.result,
            "is_quantity": True,
        }

    def word(self, key: str) -> str:
        return labels()["words"][key][self.language]

    def lay_out(self) -> None:
        """Give a position to each field that at least one record has."""
        for sheet in self.sheets.values():
            used = {key for record in sheet.records for key in record.cells}
            order = list(self.fields(sheet))
            sheet.fields = {key: place for place, key in enumerate(sorted(used, key=order.index))}

    def resolve(self, formula: str, home: Sheet | None = None) -> str:
        """Return the formula with real cell addresses, as it must be written on the sheet `home`."""

        def address(found: re.Match[str]) -> str:
            sheet, indexes = self.sheets[found[1]], dict.fromkeys((int(found[3]), int(found[4])))
            # An hour's formula is copied down its column, so its references to another stream's hours must be relative
            # too.
            fixed = sheet is not home and sheet.kind != "hours"
            cells = ":".join(xl_rowcol_to_cell(*sheet.position(found[2], index), fixed, fixed) for index in indexes)
            return cells if sheet is home else f"'{sheet.name}'!{cells}"

        return _REFERENCE.sub(address, formula)


def span(records: Sequence[Record], key: str) -> str:
    """Return the range of one field over consecutive records."""
    first, last = records[0], records[-1]
    if last.index - first.index + 1 != len(records):
        raise ValueError(f"The records of {first.sheet.key}.{key} do not follow each other.")
    return first.sheet.reference(key, first.index, last.index)


def ranges(records: Iterable[Record], key: str) -> list[str]:
    """Return the references to one field of some records. Consecutive records become one range."""
    runs: list[list[Record]] = []
    for record in records:
        if runs and runs[-1][-1].index + 1 == record.index:
            runs[-1].append(record)
        else:
            runs.append([record])
    return [span(run, key) for run in runs]


def grouped(records: Iterable[Record], *keys: str) -> dict[Any, list[Record]]:
    """Group records by the value of one field, or by the tuple of several."""
    groups: dict[Any, list[Record]] = {}
    for record in records:
        values = tuple(record.row[key] for key in keys)
        groups.setdefault(values if len(keys) > 1 else values[0], []).append(record)
    return groups
