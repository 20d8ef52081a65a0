"""A sheet of the yearly workbook. A formula carries the warehouse's figure as its result, and keeps the unknown so."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from string import Formatter
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import quote_sheetname, xl_range, xl_rowcol_to_cell

from hfc23.reports.ledger.rendering import number_format
from hfc23.reports.page.formats import UNKNOWN
from hfc23.reports.page.language import Language
from hfc23.reports.workbook.styles import Styles, lines_of, set_up_printing, write_text


@dataclass(frozen=True)
class Cell:
    sheet: str
    row: int
    column: int


@dataclass(frozen=True)
class Formula:
    """`pattern` names its terms in braces. A term is a cell, or several."""

    pattern: str
    terms: Mapping[str, Cell | Sequence[Cell]]

    def text(self, sheet: str, is_known: bool) -> str:
        names = dict.fromkeys(name for _, name, _, _ in Formatter().parse(self.pattern) if name)
        cells = {name: [term] if isinstance(term := self.terms[name], Cell) else term for name in names}
        references = {name: _reference(own, sheet) for name, own in cells.items()}
        text = self.pattern.format(**references)
        if is_known:
            return f"={text}"
        # SUM and MAX would pass over an unknown term, and give a wrong number.
        all_known = f"COUNT({','.join(references.values())})={sum(map(len, cells.values()))}"
        return f'=IF({all_known},IFERROR({text},"{UNKNOWN}"),"{UNKNOWN}")'


def total(cells: Sequence[Cell]) -> Formula | None:
    return Formula("SUM({cells})", {"cells": cells}) if cells else None


def _reference(cells: Sequence[Cell], from_sheet: str) -> str:
    first, last = cells[0], cells[-1]
    sheet = "" if first.sheet == from_sheet else f"{quote_sheetname(first.sheet)}!"
    if (last.row - first.row + 1) * (last.column - first.column + 1) == len(cells):
        return sheet + xl_range(first.row, first.column, last.row, last.column)
    return ",".join(sheet + xl_rowcol_to_cell(cell.row, cell.column) for cell in cells)


class Sheet:
    def __init__(self, book: Workbook, styles: Styles, texts: Language, key: str, widths: Sequence[int]) -> None:
        self.name, self._styles, self._texts, self._widths = texts.texts[f"sheet.{key}"], styles, texts, widths
        self.page = book.add_worksheet(self.name)
        set_up_printing(self.page)
        if sum(widths) > 110:
            self.page.set_landscape()
        for column, width in enumerate(widths):
            self.page.set_column(column, column, width)

    def cell(self, row: int, column: int) -> Cell:
        return Cell(self.name, row, column)

    def text(self, row: int, column: int, text: str, kind: str = "formula") -> None:
        write_text(self.page, row, column, text, self._styles(kind))

    def heading(self, row: int, labels: Sequence[str]) -> None:
        for column, label in enumerate(labels):
            self.text(row, column, label, "header")
        self.page.set_row(row, 15 * max(map(lines_of, labels, self._widths)) + 3)

    def paragraph(self, row: int, text: str, kind: str = "note") -> None:
        self.page.merge_range(row, 0, row, len(self._widths) - 1, "", self._styles(kind))
        self.text(row, 0, text, kind)
        self.page.set_row(row, (22 if kind == "title" else 15) * lines_of(text, sum(self._widths)) + 3)

    def put(self, cell: Cell, name: str, value: Any, formula: Formula | None = None, **look: Any) -> None:
        """`name` is the value's column in the warehouse, which says how it is shown."""
        place, found = (cell.row, cell.column), number_format(name)
        if isinstance(value, date):
            style = self._styles("formula", "time" if isinstance(value, datetime) else "date", align="left")
            self.page.write_datetime(*place, value, style)
        elif not found:
            self.text(*place, "" if value is None else str(value))
        else:
            places, is_share = found
            shown = f"#,##0.{'0' * places}".rstrip(".") + "%" * is_share
            style = self._styles(look.pop("kind", "formula" if formula else "input"), "count", num_format=shown, **look)
            result = UNKNOWN if value is None else value
            if formula:
                self.page.write_formula(*place, formula.text(self.name, value is not None), style, result)
            else:
                self.page.write(*place, result, style)
