"""ledger/<year>.xlsx: each described figure of the year in a cell, and its equation as a live formula.

The months' flows and the records are the inputs. A newly described table or quantity needs no change here.
"""

from collections.abc import Sequence
from datetime import datetime, time
from pathlib import Path

from xlsxwriter import Workbook

from hfc23.base.engine import Row
from hfc23.equations.descriptions import CONSTANTS, Quantity, Table, translated
from hfc23.equations.figures import Entry, Figure, Figures
from hfc23.equations.verdicts import Verdicts
from hfc23.reports.ledger import rendering
from hfc23.reports.ledger.cells import Cell, Sheet
from hfc23.reports.ledger.duties import REMARKS, duties, notices
from hfc23.reports.ledger.formulas import Formulas
from hfc23.reports.ledger.rendering import Tables
from hfc23.reports.workbook.styles import Styles

# _SPANS share the sheet of the balance. _FIRST come next, in this order, before any other table.
_SPANS = ("ledger_years", "ledger_months")
_FIRST = ("ledger_line_years", "ledger_line_months", "ledger_stream_months", "ledger_uncertainties")
# These columns are shown beside a row's key, if the row has them.
_BESIDE = ("date", "purpose", "party", "role", "flow_unit", "source", "component", "cause", "basis", "stream")
# Sorting makes the rows of one sum consecutive, so that they form one range.
_SORTED_BY = {"shipments": "purpose", "ledger_stream_months": "stream"}


def write_year_workbook(tables: Tables, path: Path) -> None:
    # The file is opened here, since XlsxWriter would hide a full disk's error inside one of its own.
    with path.open("wb") as file, Workbook(file, {"in_memory": True}) as book:
        _Year(book, tables).draw()


class _Year:
    def __init__(self, book: Workbook, tables: Tables) -> None:
        self.book, self.tables, (self.year,) = book, tables, tables["year"]
        self.texts, self.styles = rendering.words(self.year["language"]), Styles(book)
        self.figures = Figures(tables.__getitem__, ledger=True)
        self.sheets: dict[str, Sheet] = {}
        self.cells: dict[Figure, Cell] = {}
        book.set_properties({"created": datetime.combine(self.year["end_date"], time())})

    def draw(self) -> None:
        first = self._sheet(self._word("sheet.duties"), [62, *[14] * 5])
        self._balance()
        for name in dict.fromkeys([*_FIRST, *self.figures.tables]):
            if name not in (*_SPANS, CONSTANTS) and self.figures.entries(name):
                self._described(self.figures.tables[name])
        for figure, cell in self.cells.items():
            formula = Formulas(self.cells, cell.sheet).of(figure)
            kind = "formula" if formula else "input" if figure.term is None else "label"
            look = {"kind": kind, "bold": figure.quantity.table == "ledger_years"}
            self.sheets[cell.sheet].put(cell, figure.quantity.key, figure.value, formula, **look)
        self._duties(first)
        self._records()

    def _sheet(self, name: str, widths: Sequence[int]) -> Sheet:
        self.sheets[name] = Sheet(self.book, self.styles, name, widths)
        return self.sheets[name]

    def _word(self, key: str, **values: object) -> str:
        return self.texts.texts[key].format(**values).replace("`", "")

    def _name(self, quantity: Quantity) -> str:
        """Return a quantity's name with its unit, unless the unit depends on the row."""
        name, unit = (
            translated(quantity.name, self.texts.code),
            quantity.unit.removesuffix(" HFC-23").removesuffix(" HCFC-22"),
        )
        return f"{name}{self._word('page.comma')}{unit}" if unit[:1] in ("t", "k") and unit != "t/t" else name

    def _balance(self) -> None:
        """Write the balance, with a row for each quantity, and a column for the year and for each month."""
        spans = [entry for table in _SPANS for entry in self.figures.entries(table)]
        quantities = {key: one for span in spans for key, one in span.table.quantities.items()}
        sheet = self._sheet(self._word("sheet.balance"), [58, *[11] * len(spans)])
        sheet.heading(0, ["", *(span.label for span in spans)])
        sheet.page.freeze_panes(1, 2)
        for row, name in enumerate([self._word("column.status"), *map(self._name, quantities.values())], 1):
            sheet.text(row, 0, name, "label")
        for column, span in enumerate(spans, 1):
            sheet.text(1, column, self._word(f"value.{span.row['status']}"))
            for row, key in enumerate(quantities, 2):
                self._place(span, key, sheet.cell(row, column))

    def _described(self, table: Table) -> None:
        """Write a described table, with a column for each quantity."""
        entries = self.figures.entries(table.id)
        if table.id in _SORTED_BY:
            entries = sorted(entries, key=lambda entry: entry.row[_SORTED_BY[table.id]])
        rows = [entry.row for entry in entries]
        beside = [name for name in (*_BESIDE, *rendering.VERDICTS) if any(row.get(name) for row in rows)]
        columns = [name for name in dict.fromkeys([*table.key, *beside]) if name not in table.quantities]
        sheet = self._sheet(translated(table.name, self.texts.code), [16] * (len(columns) + len(table.quantities)))
        self._table(sheet, 0, rows, columns, [*map(self._name, table.quantities.values())])
        sheet.page.freeze_panes(1, 0)
        for row, entry in enumerate(entries, 1):
            for column, key in enumerate(table.quantities, len(columns)):
                self._place(entry, key, sheet.cell(row, column))

    def _place(self, entry: Entry, key: str, cell: Cell) -> None:
        if key in entry.table.quantities and not (figure := entry.figure(key)).is_absent:
            self.cells[figure] = cell

    def _table(
        self, sheet: Sheet, top: int, rows: Sequence[Row], columns: Sequence[str], further: Sequence[str] = ()
    ) -> None:
        """Write a plain table. `further` are the headings of extra columns, which the caller fills."""
        words = self.texts.texts
        sheet.heading(top, [*(words.get(f"column.{name}", name) for name in columns), *further])
        for number, row in enumerate(rows, top + 1):
            for column, name in enumerate(columns):
                value = words.get(f"value.{row[name]}", row[name]) if name in rendering.WORDED else row[name]
                sheet.put(sheet.cell(number, column), name, value)

    def _duties(self, sheet: Sheet) -> None:
        year, (entry,) = self.year, self.figures.entries("ledger_years")
        sheet.paragraph(0, f"{year['name']} · {self._word('year.title', year=year['year'])}", "title")
        sheet.paragraph(1, self._word("year.input"))
        sheet.paragraph(2, self._word("sheet.guide", first=year["start_date"], last=year["end_date"]))
        row = 3
        for key, values in notices(year):
            sheet.paragraph(row, self._word(key, **values), "warning")
            row += 1
        row = self._verdicts(sheet, row)
        for duty in duties(year):
            sheet.heading(row + 1, [self._word(f"duty.{duty.key}"), *[""] * 5])
            row += 2
            for key in duty.warnings:
                sheet.paragraph(row, self._word(f"warning.{key}", **year), "note" if key in REMARKS else "warning")
                row += 1
            for name in duty.columns.split():
                sheet.text(row, 0, self._word(rendering.label(self.texts, duty.key, name), **year), "label")
                is_live = name in entry.table.quantities
                formula = f"={Formulas(self.cells, sheet.name).figure(entry.figure(name))}" if is_live else None
                sheet.put(sheet.cell(row, 1), name, year[name], formula, kind="formula" if is_live else "label")
                row += 1
            if listed := self.tables.get(duty.table):
                self._table(sheet, row, listed, duty.table_columns.split())
                row += 1 + len(listed)
            if duty.columns or duty.table:
                sheet.paragraph(row, self._word(f"duty.{duty.key}_note", **year))
                row += 1

    def _verdicts(self, sheet: Sheet, row: int) -> int:
        """Write each line's two estimates in words, and the early warnings. Return the next free row."""
        say, colon = Verdicts(self.texts.code), self._word("page.colon")
        told = [
            (line["line"], self._word(f"limit.{estimate}"), status, text)
            for line in self.tables["line_years"]
            for estimate, status, text in (
                ("balance", line["limit_status"], say.joined(say.reason(line), say.what_would_settle(line))),
                ("sources", line["direct_status"], say.sources(line)),
            )
            if text
        ]
        for warning in self.tables["warnings"]:
            sheet.paragraph(row, f"{warning['start_date']}{colon} {self.texts.message(warning)}", "warning")
            row += 1
        if told:
            sheet.heading(row + 1, [self._word("limit.title", year=self.year["year"]), *[""] * 5])
            sheet.paragraph(row + 2, self._word("sheet.verdicts"))
            row += 3
        for number, (line, estimate, status, text) in enumerate(told):
            verdict = f" · {self._word(f'value.{status}')}" if status else ""
            sheet.paragraph(row + number, f"{line} · {estimate}{verdict}{colon} {text}")
        return row + len(told)

    def _records(self) -> None:
        sheet, top = self._sheet(self._word("sheet.records"), [20, 20, 20, 40, 18]), 0
        for table, columns in (
            ("stops", "subject start_time end_time reason"),
            ("adjustments", "tag start_time end_time reason approved_by action value"),
            ("destructions", "date destroyed_on tonnes party"),
        ):
            if table == "adjustments" and not self.tables[table]:
                continue
            sheet.text(top, 0, self._word(f"year.{table}"), "title")
            self._table(sheet, top + 1, self.tables[table], columns.split())
            top += 3 + len(self.tables[table])
