"""The first sheet: the claim, its check against the warehouse, the legend and the contents."""

from typing import Any

from xlsxwriter.worksheet import Worksheet

from hfc23.reports.workbook.draw import LINE_HEIGHT, describe, put
from hfc23.reports.workbook.grid import Book, Cell, Sheet
from hfc23.reports.workbook.styles import Styles, lines_of, set_up_printing, write_text

TOTALS = ("baseline_tco2e", "project_tco2e", "leakage_tco2e", "er_tco2e")
_WIDTHS = (44, 22, 50)
_TOLERANCE_TCO2E = 0.01


class Summary:
    def __init__(self, book: Book, page: Worksheet, styles: Styles) -> None:
        self._book, self._page, self._styles = book, page, styles
        self._row = 0

    def draw(self, sheets: list[Sheet]) -> str:
        """Write the sheet, and return the address of the ER."""
        book, page = self._book, self._page
        for column, width in enumerate(_WIDTHS):
            page.set_column(column, column, width)
        page.hide_gridlines(2)
        set_up_printing(page)
        write_text(page, 0, 0, book.word("title"), self._styles("title"))
        self._row = 1
        self._facts()
        er = self._claim()
        self._check(er)
        self._heading("legend")
        for kind in ("input", "formula", "label"):
            self._text(book.word(f"{kind}_cell"), book.word(f"{kind}_means"), kind)
        if book.claim.site["from_v06"]:
            self._text(f"{book.word('equation')} 12", book.word("equation_means"))
        self._heading("contents")
        for sheet in sheets:
            page.write_url(self._row, 0, f"internal:'{sheet.name}'!A1", self._styles("link"), sheet.name)
            self._text(None, book.text(sheet, "about"))
        return f"'{page.name}'!{er}"

    def _facts(self) -> None:
        book, site, period = self._book, self._book.claim.site, self._book.claim.monitoring_period
        self._text(book.word("site"), site["name"])
        self._text(book.word("monitoring_period"), book.claim.name)
        self._text(book.word("dates"), f"{period['start_date']} – {period['end_date']} ({site['timezone']})")
        self._text(book.word("methodology"), site["methodology_title"])
        self._text(book.word("status"), book.word(period["status"]))
        if site["caveat"]:
            self._text(book.word("caveat"), site["caveat"], look="warning")

    def _claim(self) -> str:
        book, sheet = self._book, self._book.sheets["issuance"]
        record, er = sheet.records[-1], ""
        self._heading("claim")
        for key in (*TOTALS, "set_aside_tco2e", "deficit_carried_tco2e", "issuable_t"):
            if key in record:
                field = describe(book, sheet, key)
                more = {"bold": True, "top": 1} if field.is_result else {}
                cell = Cell("formula", record.row[key], record[key])
                address = self._figure(field.label, cell, f"{field.unit}  {field.equation}", field.number, **more)
                er = address if key == "er_tco2e" else er
        return er

    def _check(self, er: str) -> None:
        book, claimed = self._book, self._book.claim.monitoring_period["er_tco2e"]
        difference = book.sheets["issuance"].records[-1].row["er_tco2e"] - claimed
        self._heading("check")
        warehouse = self._figure(book.word("warehouse_er"), Cell("label", claimed), "t CO2e")
        gap = Cell("formula", round(difference, 4), f"ROUND({er}-{warehouse},4)")
        address = self._figure(book.word("difference"), gap, "t CO2e")
        agrees, differs = book.word("agrees"), book.word("differs")
        verdict = Cell(
            "formula",
            agrees if abs(difference) <= _TOLERANCE_TCO2E else differs,
            f'IF(ISNUMBER({address}),IF(ABS({address})<={_TOLERANCE_TCO2E},"{agrees}","{differs}"),"{differs}")',
        )
        address = self._figure(book.word("verdict"), verdict, "", bold=True, font_color="#1B6E35")
        alarm = {"type": "cell", "criteria": "!=", "value": f'"{agrees}"', "format": self._styles.highlight("alarm")}
        self._page.conditional_format(address.replace("$", ""), alarm)

    def _heading(self, word: str) -> None:
        for column, text in enumerate((self._book.word(word), "", "")):
            write_text(self._page, self._row + 1, column, text, self._styles("header"))
        self._row += 2

    def _text(self, label: str | None, text: str, label_look: str = "formula", look: str = "note") -> None:
        if label:
            write_text(self._page, self._row, 0, label, self._styles(label_look, valign="top"))
        self._page.merge_range(self._row, 1, self._row, 2, "", self._styles(look))
        write_text(self._page, self._row, 1, text, self._styles(look))
        self._page.set_row(self._row, LINE_HEIGHT * lines_of(text, sum(_WIDTHS[1:])) + 1)
        self._row += 1

    def _figure(self, label: str, cell: Cell, unit: str, number: str = "co2", **more: Any) -> str:
        write_text(self._page, self._row, 0, label, self._styles("formula", **more))
        put(self._book, None, self._page, self._row, 1, cell, self._styles(cell.kind, number, **more))
        write_text(self._page, self._row, 2, unit.strip(), self._styles("label", top=more.get("top", 0)))
        self._row += 1
        return f"$B${self._row}"
