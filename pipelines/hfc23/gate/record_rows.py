"""Rows that a user can copy into the site's files, written to fit the file that the site already has.

A cell that only the user can know is left empty. A record refuses an empty reason or approver, so a row that is pasted
without thought waives nothing.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from hfc23.base.engine import Row
from hfc23.readers import words
from hfc23.readers.options import READER_VERSION
from hfc23.readers.plan import Plan
from hfc23.readers.records.table import read_record_table
from hfc23.readers.source import Source
from hfc23.site.folder import Site
from hfc23.site.records import HEADERS

# A workbook would take these for the start of a formula.
_FORMULA_SIGNS = ("=", "+", "-", "@")
_WORKBOOKS = (".xlsx", ".xls")


@dataclass(frozen=True)
class Layout:
    """A file's `headings` as they are written, and the column that each one names. A heading may name none."""

    path: str
    headings: list[str]
    columns: list[str]
    separator: str = ","
    exists: bool = False

    @property
    def is_workbook(self) -> bool:
        return self.path.lower().endswith(_WORKBOOKS)


@dataclass(frozen=True)
class Blank:
    """A cell that the user must fill in. `hint` says with what, and is never part of the copied text."""

    hint: str = ""


@dataclass(frozen=True)
class RowsToCopy:
    """`cells` are quoted as the file needs. `new_columns` must first be added to the end of the file's headings."""

    layout: Layout
    cells: list[list[str | Blank]]
    new_columns: list[str]

    @property
    def headings(self) -> list[str]:
        return [_quoted(heading, self.layout) for heading in (*self.layout.headings, *self.new_columns)]

    @property
    def lines(self) -> list[str]:
        """The headings, and then each row."""
        rows = [self.headings, *([cell if isinstance(cell, str) else "" for cell in row] for row in self.cells)]
        return [self.layout.separator.join(row) for row in rows]


def layout(site: Site, record: str) -> Layout:
    """Return the layout of the record's file, or of the file that `hfc23 init` would write.

    For a workbook, the separator is a tab, so that a pasted row goes into separate cells.
    """
    for path in sorted(site.records.glob("*.*")):
        if words.key(path.stem) == words.key(record) and path.suffix.lower() in (".csv", ".tsv", *_WORKBOOKS):
            source = Source(path.name, "records", plan=Plan(READER_VERSION))
            table = read_record_table(path, source, HEADERS[record], [], site.config.lines)
            headings, columns = map(list, zip(*table.headings, strict=True))
            separator = "\t" if path.suffix.lower() in _WORKBOOKS else table.separator
            return Layout(source.file, headings, columns, separator, exists=True)
    return Layout(f"records/{record}.csv", HEADERS[record], HEADERS[record])


def to_copy(file: Layout, rows: Sequence[Row]) -> RowsToCopy:
    """Format rows to fit a file. Each row gives its cells by column. A blank with no hint is named after its column."""
    new_columns = [column for column in rows[0] if column not in file.columns]

    def cell(row: Row, column: str) -> str | Blank:
        value = row.get(column, "")
        return Blank(value.hint or column) if isinstance(value, Blank) else _quoted(str(value), file)

    return RowsToCopy(file, [[cell(row, name) for name in (*file.columns, *new_columns)] for row in rows], new_columns)


def waiver(finding: Row, through: date | None = None) -> Row:
    """Return a waiver's row. It ends by the run's last day, because a waiver of future days is itself a finding."""
    start, end = finding["start_date"], finding["end_date"]
    days = {"start": start, "end": max(start, min(end, through or end))}
    return {"rule": finding["rule"], "subject": finding["subject"], **days, "reason": Blank(), "approved_by": Blank()}


def _quoted(text: str, file: Layout) -> str:
    escaped = text.replace('"', '""')
    if file.is_workbook and text.startswith(_FORMULA_SIGNS):
        return f'="{escaped}"'
    return f'"{escaped}"' if any(sign in text for sign in (file.separator, '"', "\n", "\r")) else text
