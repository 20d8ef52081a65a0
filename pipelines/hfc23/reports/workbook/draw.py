"""Write a sheet's records to a worksheet, with their headers, widths, panes and print settings."""

from datetime import date
from typing import Any, NamedTuple

from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from hfc23.reports.workbook.grid import HEADER_ROW, LABEL_COLUMNS, Book, Cell, Sheet
from hfc23.reports.workbook.styles import Styles, lines_of, set_up_printing, text_width, write_text

LINE_HEIGHT = 15
_WIDTHS = {"text": 10, "count": 11, "date": 12, "month": 10, "factor": 12, "time": 17}
_NUMBER_WIDTH = 15
_COLUMNS_IN_VIEW = 6


class Field(NamedTuple):
    label: str
    unit: str
    equation: str
    number: str
    is_result: bool


def describe(book: Book, sheet: Sheet, key: str) -> Field:
    entry = book.fields(sheet)[key]
    # The equations' numbers are those of v06.0.0. Earlier editions number theirs differently.
    equation = f"{book.word('equation')} {entry['eq']}" if entry.get("eq") and book.claim.site["from_v06"] else ""
    label, unit = (entry.get(part, "").format(**sheet.terms) for part in (book.language, "unit"))
    return Field(label, unit, equation, entry.get("as", "mass" if unit else "text"), entry.get("result", False))


def draw(book: Book, sheet: Sheet, page: Worksheet, styles: Styles) -> None:
    fields = {key: describe(book, sheet, key) for key in sheet.fields}
    widths = (_upright if sheet.is_upright else _across)(book, sheet, page, styles, fields)
    for column, width in enumerate(widths):
        page.set_column(column, column, width)
    write_text(page, 0, 0, sheet.terms.get("stream", sheet.name), styles("title"))
    note = book.text(sheet, "note")
    last = LABEL_COLUMNS - 1 if sheet.is_upright else min(len(widths), 8) - 1
    page.merge_range(1, 0, 1, last, "", styles("note"))
    write_text(page, 1, 0, note, styles("note"))
    page.set_row(1, LINE_HEIGHT * lines_of(note, sum(widths[: last + 1])))
    page.set_row(2, 6)


def put(book: Book, sheet: Sheet | None, page: Worksheet, row: int, column: int, cell: Cell, style: Format) -> None:
    value: Any = cell.value
    if cell.kind == "formula":
        page.write_formula(row, column, book.resolve(cell.formula, sheet), style, "" if value is None else value)
    elif value is None:
        page.write_blank(row, column, None, style)
    elif isinstance(value, str):
        write_text(page, row, column, value, style)
    elif isinstance(value, date):
        page.write_datetime(row, column, value, style)
    else:
        page.write_number(row, column, value, style)


def _across(book: Book, sheet: Sheet, page: Worksheet, styles: Styles, fields: dict[str, Field]) -> list[float]:
    """Write one row for each record."""
    widths: list[float] = []
    heights = []
    for column, (key, field) in enumerate(fields.items()):
        cells = [(record.index, record.cells[key]) for record in sheet.records if key in record]
        looks = {kind: styles(kind, field.number) for kind in {cell.kind for _, cell in cells}}
        for index, cell in cells:
            put(book, sheet, page, HEADER_ROW + 1 + index, column, cell, looks[cell.kind])
        texts = {cell.value for _, cell in cells if isinstance(cell.value, str)}
        widths.append(max([_WIDTHS.get(field.number, _NUMBER_WIDTH), *(min(text_width(t) + 4, 80) for t in texts)]))
        header = "\n".join(part for part in (field.label, field.equation, field.unit and f"({field.unit})") if part)
        write_text(page, HEADER_ROW, column, header, styles("header", "text" if field.number == "text" else "number"))
        heights.append(lines_of(header, widths[-1]))
    page.set_row(HEADER_ROW, LINE_HEIGHT * max(heights) + 4)
    page.freeze_panes(HEADER_ROW + 1, {"months": 3, "history": 2}.get(sheet.kind, 0))
    page.repeat_rows(HEADER_ROW)
    if sum(widths) > 125:
        page.set_landscape()
    set_up_printing(page)
    return widths


def _upright(book: Book, sheet: Sheet, page: Worksheet, styles: Styles, fields: dict[str, Field]) -> list[float]:
    """Write one column for each record. Those of earlier monitoring periods get grey headers."""
    own = [record.index for record in sheet.records if book.is_own(record.row)]
    header_rows = 2 if sheet.kind == "lines" else 1
    for place, (key, field) in enumerate(fields.items()):
        row, is_header = HEADER_ROW + place, place < header_rows
        more: dict[str, Any] = {"bold": True, "top": 1} if field.is_result else {}
        for column, text in enumerate((field.label, field.equation, field.unit)):
            write_text(page, row, column, text, styles("header" if is_header else "formula", **more))
        if field.number == "text":
            more = {"text_wrap": True}
            texts = [record.row[key] for record in sheet.records if key in record]
            page.set_row(row, LINE_HEIGHT * max(lines_of(text, _NUMBER_WIDTH) for text in texts) + 1)
        for record in sheet.records:
            if cell := record.cells.get(key):
                fill = {"bg_color": "#7F8A99"} if is_header and record.index not in own else {}
                style = styles(
                    "header" if is_header else cell.kind, field.number.replace("text", "number"), **more, **fill
                )
                put(book, sheet, page, row, LABEL_COLUMNS + record.index, cell, style)
    first_shown = min(own[0], max(0, len(sheet.records) - _COLUMNS_IN_VIEW))
    page.freeze_panes(HEADER_ROW + header_rows, LABEL_COLUMNS, HEADER_ROW + header_rows, LABEL_COLUMNS + first_shown)
    page.repeat_columns(0, LABEL_COLUMNS - 1)
    if len(sheet.records) > 3:
        page.set_landscape()
    set_up_printing(page, -(-len(sheet.records) // 8), 1)
    label_width = max(text_width(field.label) for field in fields.values())
    return [max(label_width, 36) + 2, 10, 17, *[_NUMBER_WIDTH + 1] * len(sheet.records)]
