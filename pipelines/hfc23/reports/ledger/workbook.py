"""ledger/<year>.xlsx: the months' tonnes as inputs, and every total up to the duties' figures as a live formula."""

from collections.abc import Mapping, Sequence
from datetime import datetime, time
from pathlib import Path

from xlsxwriter import Workbook

from hfc23.base.engine import Row
from hfc23.reports.ledger import rendering
from hfc23.reports.ledger.cells import Cell, Formula, Sheet, total
from hfc23.reports.ledger.rendering import Tables
from hfc23.reports.ledger.year import DUTIES, notices
from hfc23.reports.workbook.styles import Styles

_OF_LINES = ("hcfc22_t", "estimated_hcfc22_t", "generated_t", "estimated_generated_t")
_METERED = ("hcfc22_t", "generated_t", "inlet_t", "outlet_t", "bypass_t")
_BALANCE = (
    *(f"{part}{name}" for name in _METERED for part in ("", "estimated_", "measured_")),
    *("received_t", "sold_t", "feedstock_t", "shipped_for_destruction_t", "opening_stock_t", "closing_stock_t"),
    *("stock_change_t", "destroyed_t", "unaccounted_t", "emitted_t", "uncertainty_t", "emitted_low_t"),
    *("emitted_high_t", "emitted_share", "efficiency", "unabated_hours", "unabated_hcfc22_t"),
)
_TO_FILE = (
    *("emitted_to_file_t", "emitted_to_file_tco2e", "shipped_t", "captured_t", "captured_for_feedstock_t"),
    *("captured_for_destruction_t", "destroyed_uncaptured_t"),
)
# The tests recalculate each of these, and hold it against the SQL's figure.
_FORMULAS = {f"measured_{name}": f"{{{name}}}-{{estimated_{name}}}" for name in _METERED} | {
    "stock_change_t": "{closing_stock_t}-{opening_stock_t}",
    "destroyed_t": "{inlet_t}-{outlet_t}",
    "unaccounted_t": (
        "{generated_t}+{received_t}-{sold_t}-{feedstock_t}-{shipped_for_destruction_t}-{stock_change_t}"
        "-{inlet_t}-{bypass_t}"
    ),
    "emitted_t": "{outlet_t}+{bypass_t}+{unaccounted_t}",
    "emitted_low_t": "MAX({outlet_t}+{bypass_t},{emitted_t}-{uncertainty_t})",
    "emitted_high_t": "MAX({emitted_low_t},{emitted_t}+{uncertainty_t}+{estimated_inlet_t})",
    "emitted_share": "{emitted_t}/{hcfc22_t}",
    "efficiency": "{destroyed_t}/{inlet_t}",
    "waste_rate": "{generated_t}/{hcfc22_t}",
    "emitted_to_file_t": "{emitted_t}-MIN({unaccounted_t},0)",
    "shipped_t": "{sold_t}+{feedstock_t}+{shipped_for_destruction_t}",
    "captured_t": "MIN(MAX({stock_change_t}+{shipped_t}-{received_t},0),MAX({generated_t}-{emitted_to_file_t},0))",
    "captured_for_feedstock_t": "IF({feedstock_t}=0,0,{feedstock_t}*MIN({captured_t}/{shipped_t},1))",
    "captured_for_destruction_t": (
        "IF({shipped_for_destruction_t}=0,0,{shipped_for_destruction_t}*MIN({captured_t}/{shipped_t},1))"
    ),
    "destroyed_uncaptured_t": "MAX({generated_t}-{emitted_to_file_t}-{captured_t},0)",
}
_US_LINES = ("line", "us_limit_t", "emitted_high_t", "us_status")
_WIDTHS = {
    "duties": [62, 16, 16, 16],
    "balance": [46, *[11] * 13],
    "lines": [18, 10, *[14] * 10],
    "doubts": [34, 18, 18, 16, 12, 14],
    "records": [20, 20, 20, 40, 18],
}


def write_year_workbook(tables: Tables, path: Path) -> None:
    # Opened here, since XlsxWriter would wrap a full disk's error in one of its own.
    with path.open("wb") as file, Workbook(file, {"in_memory": True}) as book:
        _Year(book, tables).draw()


class _Year:
    def __init__(self, book: Workbook, tables: Tables) -> None:
        self.tables, (self.year,) = tables, tables["year"]
        self.texts, styles = rendering.words(self.year["language"]), Styles(book)
        book.set_properties({"created": datetime.combine(self.year["end_date"], time())})
        self.sheets = {key: Sheet(book, styles, self.texts, key, widths) for key, widths in _WIDTHS.items()}

    def draw(self) -> None:
        self._duties(self._balance(self._lines(), self._doubts()))
        self._records()

    def _word(self, key: str, **values: object) -> str:
        return self.texts.texts[key].format(**values).replace("`", "")

    def _table(
        self,
        sheet: Sheet,
        top: int,
        rows: Sequence[Row],
        columns: Sequence[str],
        formulas: Mapping[str, str] | None = None,
        sums: Sequence[Mapping[str, Formula | None]] = (),
    ) -> list[dict[str, Cell]]:
        """Returns each row's cells. `formulas` are within a row, and `sums` has each row's others."""
        sheet.heading(top, [self._word(f"column.{name}") for name in columns])
        placed = [{name: sheet.cell(top + n, at) for at, name in enumerate(columns)} for n in range(1, len(rows) + 1)]
        for n, (row, cells) in enumerate(zip(rows, placed, strict=True)):
            for name, cell in cells.items():
                formula = Formula(formulas[name], cells) if formulas and name in formulas else None
                value = row[name]
                if name in rendering.WORDED and value:
                    value = self._word(f"value.{value}")
                sheet.put(cell, name, value, formula or (sums[n].get(name) if sums else None))
        return placed

    def _lines(self) -> dict[str, list[dict[str, Cell]]]:
        """Returns the lines' cells for each month, and for the year."""
        sheet, lines, months = self.sheets["lines"], self.tables["lines"], self.tables["line_months"]
        rate, columns = {"waste_rate": _FORMULAS["waste_rate"]}, ["line", "span", *_OF_LINES, "waste_rate", "source"]
        monthly = self._table(sheet, len(lines) + 3, months, columns, rate) if months else []
        placed = list(zip(months, monthly, strict=True))
        sums = [
            {name: total([cells[name] for row, cells in placed if row["line"] == line["line"]]) for name in _OF_LINES}
            for line in lines
        ]
        years = [row | {"span": self.year["span"]} for row in lines]
        borne = ["emitted_t", "emitted_low_t", "emitted_high_t", "limit_status"]
        by_span = {self.year["span"]: self._table(sheet, 0, years, [*columns, *borne], rate, sums)}
        sheet.paragraph(len(lines) + 1, self._word("sheet.lines_note"))
        for row, cells in placed:
            by_span.setdefault(row["span"], []).append(cells)
        return by_span

    def _doubts(self) -> list[Cell]:
        columns = ["source", "tag", "stream", "tonnes", "accuracy", "uncertainty_t"]
        rows = [row | {"stream": row["stream"] or row["line"]} for row in self.tables["doubts"]]
        placed = self._table(self.sheets["doubts"], 0, rows, columns, {"uncertainty_t": "{tonnes}*{accuracy}"})
        self.sheets["doubts"].paragraph(len(rows) + 2, self._word("sheet.doubts_note"))
        return [cells["uncertainty_t"] for cells in placed]

    def _balance(self, of_lines: dict[str, list[dict[str, Cell]]], doubts: list[Cell]) -> dict[str, Cell]:
        """A row for each figure, and a column for the year and each month. Returns the year's cells."""
        sheet, year, months = self.sheets["balance"], self.year, self.tables["months"]
        names = [name for name in _BALANCE if months or name != "measured_hcfc22_t"]
        rows = {name: row for row, name in enumerate([*names, *_TO_FILE], 2)}
        sheet.heading(0, ["", *(span["span"] for span in (year, *months))])
        sheet.page.freeze_panes(1, 2)
        for name, row in {"status": 1, **rows}.items():
            sheet.text(row, 0, self._word(f"column.{name}"), "label")
        yearly, *monthly = (
            {name: sheet.cell(row, n + 1) for name, row in rows.items()} for n in range(len(months) + 1)
        )
        for span, cells in zip((year, *months), (yearly, *monthly), strict=True):
            sheet.text(1, cells["hcfc22_t"].column, self._word(f"value.{span['status']}"))
            for name in rows if span is year else names:
                formula = Formula(_FORMULAS[name], cells) if name in _FORMULAS else None
                if name in _OF_LINES:
                    formula = total([line[name] for line in of_lines[span["span"]]])
                elif span is year and not formula:
                    formula = self._of_year(name, yearly, [month[name] for month in monthly], doubts)
                sheet.put(cells[name], name, span[name], formula, bold=span is year)
        return yearly

    def _of_year(self, name: str, year: dict[str, Cell], months: list[Cell], doubts: list[Cell]) -> Formula | None:
        if name == "emitted_to_file_tco2e":
            return Formula(f"{{emitted_to_file_t}}*{self.year['gwp']}", year)
        if name == "uncertainty_t":
            return Formula("SQRT(SUMSQ({doubts}))", {"doubts": doubts}) if doubts and self.year[name] else None
        if months and name in ("opening_stock_t", "closing_stock_t"):
            return Formula("{edge}", {"edge": months[0 if name == "opening_stock_t" else -1]})
        return total(months)

    def _duties(self, balance: dict[str, Cell]) -> None:
        sheet, year = self.sheets["duties"], self.year
        sheet.paragraph(0, f"{year['name']} · {self._word('year.title', year=year['year'])}", "title")
        sheet.paragraph(1, self._word("year.input"))
        sheet.paragraph(2, self._word("sheet.guide", first=year["start_date"], last=year["end_date"]))
        row = 3
        for key, values in notices(year):
            sheet.paragraph(row, self._word(key, **values), "warning")
            row += 1
        for duty, columns in DUTIES.items():
            sheet.heading(row + 1, [self._word(f"duty.{duty}"), "", "", ""])
            row += 2
            for name in columns.split():
                sheet.text(row, 0, self._word(rendering.label(self.texts, duty, name), **year), "label")
                formula = Formula("{same}", {"same": balance[name]}) if name in balance else None
                sheet.put(sheet.cell(row, 1), name, year[name], formula, kind="formula" if formula else "label")
                row += 1
            if duty == "us":
                row += 1 + len(self._table(sheet, row, self.tables["lines"], _US_LINES))
            sheet.paragraph(row, self._word(f"duty.{duty}_note", **year))
            row += 1

    def _records(self) -> None:
        sheet, top = self.sheets["records"], 0
        for table, columns in (
            ("stops", "subject start_time end_time reason"),
            ("shipments", "date purpose tonnes party"),
            ("destructions", "date destroyed_on tonnes party timeliness"),
        ):
            sheet.text(top, 0, self._word(f"year.{table}"), "title")
            top += 3 + len(self._table(sheet, top + 1, self.tables[table], columns.split()))
