"""A sheet of the yearly workbook. Each formula stores the warehouse's figure as its result, even if that is unknown."""

from collections.abc import Sequence
from datetime import date, datetime
from typing import Any, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.utility import quote_sheetname, xl_range

from hfc23.reports.ledger.rendering import number_format
from hfc23.reports.page.formats import UNKNOWN
from hfc23.reports.workbook.styles import Styles, lines_of, set_up_printing, write_text


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int


def references(cells: Sequence[Cell], from_sheet: str) -> list[str]:
    """Return the references to some cells. Neighbours in a row or a column become one range."""
    runs: list[list[Cell]] = []
    for cell in sorted(cells, key=lambda cell: (cell.sheet, cell.column, cell.row)):
        first, last = runs[-1] if runs else (None, None)
        is_below = first and last and first.column == cell.column and last._replace(row=last.row + 1) == cell
        is_beside = first and last and first.row == cell.row and last._replace(column=last.column + 1) == cell
        if is_below or is_beside:
            runs[-1][1] = cell
        else:
            runs.append([cell, cell])
    return [
        ("" if first.sheet == from_sheet else f"{quote_sheetname(first.sheet)}!") + xl_range(*first[1:], *last[1:])
        for first, last in runs
    ]


class Sheet:
    def __init__(self, book: Workbook, styles: Styles, name: str, widths: Sequence[int]) -> None:
        self.name, self._styles, self._widths = name, styles, widths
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

    def put(self, cell: Cell, name: str, value: Any, formula: str | None = None, **look: Any) -> None:
        """Write a value.

        `name` is its column in the warehouse, which decides its format. For a figure, give a `kind`.
        """
        place, found = (cell.row, cell.column), number_format(name)
        if isinstance(value, date):
            shown = "time" if isinstance(value, datetime) else "month" if name == "month" else "date"
            self.page.write_datetime(*place, value, self._styles("formula", shown, align="left"))
        elif not found and "kind" not in look:
            self.text(*place, "" if value is None else str(value))
        else:
            if found:
                places, is_share = found
                look["num_format"] = f"#,##0.{'0' * places}".rstrip(".") + "%" * is_share
            style = self._styles(look.pop("kind", "label"), "number", **look)
            result = UNKNOWN if value is None else int(value) if isinstance(value, bool) else value
            if formula:
                self.page.write_formula(*place, formula, style, result)
            else:
                self.page.write(*place, result, style)
