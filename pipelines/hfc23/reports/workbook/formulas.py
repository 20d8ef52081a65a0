"""Turn the described equations into formulas. A sheet gets those of its table, and every cell that they refer to."""

from collections import deque
from datetime import datetime
from typing import Any, ClassVar

from hfc23.base import zones
from hfc23.equations.descriptions import translated
from hfc23.equations.figures import Entry, Figure
from hfc23.equations.notation import Notation
from hfc23.equations.terms import Operation, Term, is_a
from hfc23.reports.workbook.grid import Book, Record, Sheet, ranges
from hfc23.reports.workbook.parameters import Parameters

_GWPS = ("periods.gwp", "periods.gwp_day_before")
# Its equation reaches back through every earlier monitoring period.
_DEFICIT = "monitoring_periods.deficit_carried_tco2e"


class Spreadsheet(Notation):
    """The notation that the claim's workbook and the ledger's workbook share."""

    signs: ClassVar = {"**": "^", "==": "=", "!=": "<>"} | {s: s for s in ("+", "-", "*", "/", "<", "<=", ">", ">=")}
    calls: ClassVar = {
        **{name: name.upper() + "({all})" for name in ("sum", "min", "max", "if", "abs", "sqrt", "round")},
        "mean": "AVERAGE({all})",
        "known": "ISNUMBER({all})",
        "unknown": "NA()",
        "floor": "ROUNDDOWN(ROUND({all},6),0)",
        "share": 'IF(({1})=0,"",({0})/({1}))',
    }
    minus, separator = "-", ","

    def references(self, term: Term) -> list[str]:
        """Write a function's argument. One that covers many rows may become several arguments, or a range."""
        raise NotImplementedError

    def arguments(self, operation: Operation) -> list[str]:
        return [text for arg in operation.args for text in self.references(arg)]

    def total(self, operation: Operation) -> tuple[str, int]:
        return self.call(operation) if len(operation.parts) > 1 else super().total(operation)


class Formulas(Spreadsheet):
    def __init__(self, book: Book) -> None:
        self._book, self._parameters = book, Parameters(book)
        self._sheets = {sheet.table.id: sheet for sheet in book.sheets.values() if sheet.table}
        self._wanted: deque[Figure] = deque()

    def add(self, *kinds: str) -> None:
        """Add these sheets' formulas.

        An existing cell is kept, such as a month's flow, which is the sum of its hours.
        """
        for kind in kinds:
            self.open(self._book.sheets[kind])
        while self._wanted:
            figure = self._wanted.popleft()
            if figure.quantity.key not in (record := self._record(figure.entry)):
                self._fill(record, figure)

    def open(self, sheet: Sheet) -> None:
        assert sheet.table
        for entry in self._book.figures.entries(sheet.table.id):
            if not self._book.shows(entry.row):
                continue
            if sheet.find(entry.row) is None:
                self._label(sheet.add(entry.row))
            figures = map(entry.figure, sheet.table.quantities)
            self._wanted.extend(figure for figure in figures if figure.term is not None and figure.value is not None)

    def figure(self, figure: Figure) -> str:
        quantity = figure.quantity
        if figure.is_constant:
            return self._parameters.constant(quantity.key)
        if quantity.table not in self._sheets or not self._book.shows(figure.row):
            name = translated(quantity.name, self._book.language)
            subject = ", ".join(str(figure.row[column]) for column in figure.entry.table.key)
            is_carried = quantity.table in self._sheets
            source = self._book.word("carried_forward") if is_carried else figure.text(quantity.source) or None
            return self._parameters.listed(quantity.id, name, subject, figure.value, figure.unit, source)
        record = self._record(figure.entry)
        if quantity.key in record.elsewhere:
            return record.elsewhere[quantity.key]
        self._wanted.append(figure)
        return record[quantity.key]

    def references(self, term: Any) -> list[str]:
        if not is_a(term, "each"):
            return [self.write(term)]
        written = [self.write(arg) for arg in term.args]
        if all(isinstance(arg, Figure) and arg.quantity.table in self._sheets for arg in term.args):
            return ranges([self._record(arg.entry) for arg in term.args], term.args[0].quantity.key)
        return written

    def _record(self, entry: Entry) -> Record:
        sheet = self._sheets[entry.table.id]
        if not sheet.records:
            self.open(sheet)
        record = sheet.find(entry.row)
        assert record
        return record

    def _fill(self, record: Record, figure: Figure) -> None:
        key, term = figure.quantity.key, figure.term
        value = int(figure.value) if isinstance(figure.value, bool) else figure.value
        if figure.quantity.id in _GWPS:
            record.formula(key, self._parameters.gwp(value))
        elif figure.quantity.id == _DEFICIT and self._book.is_shortened:
            record.input(key)
        elif figure.quantity.fixed or isinstance(term, int | float):
            record.label(**{key: value})
        elif term is not None and not (isinstance(term, Operation) and term.name == "sum" and not term.parts):
            record.formula(key, self.write(term), value)
        elif value is None:
            record.leave_empty(key)
        else:
            record.input(**{key: value})

    def _label(self, record: Record) -> None:
        """Add the cells that identify a row."""
        book, sheet = self._book, record.sheet
        for key, field in book.fields(sheet).items():
            if field.get("is_quantity") or (value := record.row.get(key)) is None:
                continue
            if isinstance(value, bool):
                value = book.word("yes" if value else "no")
            elif "word" in field:
                value = book.word(field["word"].format(**record.row))
            elif isinstance(value, datetime):
                value = value.astimezone(zones.zone(book.claim.site["timezone"])).replace(tzinfo=None)
            record.label(**{key: value})
