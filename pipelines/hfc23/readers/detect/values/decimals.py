"""Decide whether a file's numbers have a decimal point or a decimal comma."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np
import pyarrow as pa

from hfc23.readers import arrays, words
from hfc23.readers.cells.numbers import OTHER_MARK, Values, figure_of, parse_number, read_values, translated
from hfc23.readers.source import Source, shown


def proof_in(cell: str, separator: str) -> str | None:
    """Return the decimal mark that a cell proves. A workbook's numeric cells prove nothing about its text cells."""
    number = figure_of(cell)
    return number.shows if number and (separator or "," in cell) else None


class Evidence:
    """What a file's cells show about its decimal mark."""

    def __init__(self, separator: str) -> None:
        self._separator = separator
        self._proved: set[str] = set()
        self._grouped = False
        # For each mark, the first cell with that mark that can be read both ways, and its row.
        self.doubts: dict[str, tuple[int, str]] = {}

    def add(self, cell: str, row: int = 0) -> None:
        number, text = figure_of(cell), words.plain(cell)
        if number and number.ambiguous:
            self.doubts.setdefault("." if "." in text else ",", (row, cell))
        elif mark := proof_in(cell, self._separator):
            self._proved.add(mark)
            self._grouped |= OTHER_MARK[mark] in text

    def mark(self, doubts_points: bool) -> str | None:
        if not self._proved:
            if set(self.doubts) == {","} and self._separator == ";":
                return ","
            return None if "," in self.doubts or (self.doubts and doubts_points) else "."
        mark, *others = self._proved
        # One 95,9 typed among values such as 95.888 must not turn them into thousands. Only a cell such as 1.234,5
        # proves that the file groups thousands.
        risky = "." in self.doubts and (mark == "," or "," in self.doubts)
        return None if others or (risky and not self._grouped) else mark


_Columns = Callable[[], Iterator[tuple[np.ndarray, pa.Array]]]


class Decimals:
    """Reads the value columns of one file, and decides its decimal mark when an ambiguous cell requires that."""

    def __init__(self, source: Source, separator: str, columns: _Columns, needed: _Columns | None = None) -> None:
        """Take `columns`, which yields all the value columns with their rows, and `needed`, for those in use."""
        self._needed = needed
        # True if the mark is known only for the columns that are in use.
        self.is_narrowed = False
        self._source, self._separator, self._columns = source, separator, columns
        self._mark: str | None = source.options.decimal
        self._checked = self._mark is not None
        self._took_points, self._has_bounds = False, not source.before("0.2")
        # Spreadsheets separate columns with semicolons in countries where a point groups thousands.
        self._doubts_points = separator == ";"

    def glance(self, cells: Iterable[str], dotted_dates: bool) -> None:
        """Learn the mark from the first rows. This nearly always saves a pass over the file."""
        self._doubts_points |= dotted_dates and self._separator not in ("", ",")
        if self._mark is None and not self._took_points:
            marks = {proof_in(cell, self._separator) for cell in cells} - {None}
            self._mark = marks.pop() if len(marks) == 1 else None

    @property
    def mark(self) -> str:
        return self._mark or "."

    def read(self, column: pa.Array) -> Values:
        if not pa.types.is_string(column.type):
            return read_values(column, self._mark, self._has_bounds)
        stray = OTHER_MARK[self._mark] if self._mark else "." * self._doubts_points
        if stray and not self._checked and arrays.holds(column, stray):
            self._settle()
        self._took_points |= self._mark is None
        values, took = read_values(column, self._mark, self._has_bounds), self.mark
        if not self._checked and any(map(self._unsettles, values.unusual)):
            self._settle()
        return values if self.mark == took else read_values(column, self._mark, self._has_bounds)

    def _unsettles(self, cell: str) -> bool:
        if self._mark is None and (number := figure_of(cell)) and number.ambiguous:
            return True
        return proof_in(cell, self._separator) == OTHER_MARK[self.mark]

    def _settle(self) -> None:
        """Search the whole file for cells that prove a mark, and for cells that depend on it."""
        evidence = Evidence(self._separator)
        for rows, column in self._columns():
            if not pa.types.is_string(column.type):
                continue
            if not (arrays.holds(column, ".") or arrays.holds(column, ",")):
                continue
            # Cells that differ only in the digits 1 to 9 prove the same thing, so one cell of each shape is enough.
            _, firsts = np.unique(arrays.distinct(translated(column, b"23456789", b"11111111"))[0], return_index=True)
            for row, cell in zip(rows[firsts].tolist(), column.take(arrays.wrap(firsts)).to_pylist(), strict=True):
                if self._has_bounds or parse_number(cell):
                    evidence.add(cell, row)
        mark, doubts = evidence.mark(self._doubts_points), evidence.doubts
        if doubts and (mark is None or (mark == "," and self._took_points and "." in doubts)):
            if self._needed and not self.is_narrowed:
                self._columns, self.is_narrowed = self._needed, True
                return self._settle()
            row, cell = min(doubts.values())
            cause = f"{shown(cell)} may have decimals or thousands, and the other numbers do not show which."
            remedy = f"For a decimal comma (otherwise `point`), {self._source.setting('decimal', 'comma')}."
            raise self._source.refuse(cause, remedy, row)
        self._mark, self._checked = mark or self._mark or ".", True

    def describe(self) -> None:
        if self._mark == ",":
            self._source.note("Numbers have a decimal comma.")
