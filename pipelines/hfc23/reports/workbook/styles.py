"""The cells' styles: inputs are blue on yellow, formulas are black, and fixed values are grey."""

from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

_NUMBERS = {
    "text": "General",
    "number": "General",
    "date": "yyyy-mm-dd",
    "month": "yyyy-mm",
    "time": "yyyy-mm-dd hh:mm",
    "count": "#,##0",
    "co2": "#,##0.00",
    "mass": "#,##0.0000",
    "fine": "#,##0.000000",
    "factor": "0.0000",
}
_KINDS: dict[str, dict[str, Any]] = {
    "label": {"font_color": "#555555"},
    "input": {"font_color": "#0000CC", "bg_color": "#FFF9DB"},
    "formula": {},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F", "text_wrap": True},
    "title": {"bold": True, "font_size": 14, "font_color": "#1F3A5F"},
    "note": {"font_color": "#555555", "text_wrap": True, "valign": "top"},
    "warning": {"bold": True, "font_color": "#9C0006", "bg_color": "#FFE3E3", "text_wrap": True},
    "link": {"font_color": "#1F3A5F", "underline": 1, "valign": "top"},
}
_HIGHLIGHTS = {
    "alarm": {"font_color": "#9C0006", "bg_color": "#FFE3E3"},
    "moved": {"bg_color": "#FCE0C0"},
}
_A4 = 9


class Styles:
    def __init__(self, workbook: Workbook) -> None:
        self._workbook = workbook
        self._made: dict[tuple[Any, ...], Format] = {}

    def __call__(self, kind: str, number: str = "text", **more: Any) -> Format:
        key = (kind, number, *more.items())
        if key not in self._made:
            align = {"align": "left", "indent": 1} if number == "text" else {"align": "right"}
            look = {"num_format": _NUMBERS[number], "valign": "vcenter"} | align | _KINDS[kind] | more
            self._made[key] = self._workbook.add_format(look)
        return self._made[key]

    def highlight(self, name: str) -> Format:
        """Return a style for a conditional format."""
        return self._workbook.add_format(_HIGHLIGHTS[name])


def write_text(page: Worksheet, row: int, column: int, text: str, style: Format) -> None:
    # XlsxWriter would treat a string in <r>…</r> as ready-made XML.
    page.write_string(row, column, f"{text} " if text.endswith("</r>") else text, style)


def text_width(text: str) -> int:
    """Return a text's width in column units. A Chinese character takes two."""
    return len(text) if text.isascii() else sum(2 if character > "\u2e7f" else 1 for character in text)


def lines_of(text: str, width: float) -> int:
    """Return the most lines that wrapped text can take. We must set the height of such rows ourselves."""
    return sum(int(text_width(line) * 1.1 // max(width - 2, 1)) + 1 for line in text.split("\n"))


def set_up_printing(page: Worksheet, pages_across: int = 1, pages_down: int = 0) -> None:
    page.set_paper(_A4)
    page.set_margins(0.5, 0.5, 0.6, 0.7)
    page.set_footer("&L&A&R&P / &N")
    page.fit_to_pages(pages_across, pages_down)
