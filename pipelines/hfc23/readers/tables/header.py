"""Where a table begins: its titles, its headings and its first rows of data."""

import re
from dataclasses import dataclass
from functools import cached_property

from hfc23.errors import suggest
from hfc23.readers import words
from hfc23.readers.grid import Line
from hfc23.readers.options import Column
from hfc23.readers.source import Source, shown
from hfc23.readers.times.stamps import kind_of
from hfc23.readers.values.numbers import is_result

SAMPLE_ROWS = 30
# How far above and below the headings other header rows may stand.
_REACH = 8
_TIMES = ("stamp", "date")


@dataclass(frozen=True)
class Header:
    source: Source
    above: list[Line]
    # The row that names the time column, or else the last before the data. None if the data come first.
    headings: Line | None
    below: list[Line]
    sample: list[Line]

    @cached_property
    def width(self) -> int:
        return max(len(line.cells) for line in (*self.lines, *self.sample))

    @cached_property
    def lines(self) -> list[Line]:
        return [*self.above, *([self.headings] if self.headings else []), *self.below]

    @cached_property
    def band(self) -> list[Line]:
        """The rows that may say something of each column: the headings first, then by distance from them."""
        return [self.headings, *self.below, *reversed(self.above[-_REACH:])] if self.headings else []

    def heading(self, column: int) -> str:
        return self.headings.cell(column) if self.headings else ""

    def cells(self, column: int) -> list[str]:
        return [cell for line in self.sample if (cell := line.cell(column))]

    def label(self, column: int) -> str:
        return shown(self.heading(column)) if self.heading(column) else f"column {column + 1}"

    def find(self, column: Column) -> int:
        """The index of a column that `sources` gives by heading or by position."""
        if isinstance(column, int) and column <= self.width:
            return column - 1
        for line in self.band:
            names = [words.fold(cell) for cell in line.cells]
            if words.fold(str(column)) in names:
                return names.index(words.fold(str(column)))
        present = [cell for cell in (self.headings.cells if self.headings else ()) if cell]
        remedy = suggest(str(column), present) if present else "Give its position, from 1."
        raise self.source.refuse(f"`columns` names '{column}', but the file has no such column.", remedy)


def is_telling(cell: str) -> bool:
    return len(cell) < 80 and bool(kind_of(cell) or words.role(cell))


def time_columns(line: Line, source: Source) -> list[int]:
    """The columns that a row would name as times, were it the headings."""
    mapped = source.options.columns.time or source.options.columns.date
    if isinstance(mapped, str):
        found = [index for index, cell in enumerate(line.cells) if words.fold(cell) == words.fold(mapped)]
    else:
        found = [index for index, cell in enumerate(line.cells) if cell and words.role(cell) == "time"]
    return found if found and not any(kind_of(cell) in (*_TIMES, "clock") for cell in line.cells) else []


def has_number(line: Line, but: int | None = None) -> bool:
    return any(cell and is_result(cell) for index, cell in enumerate(line.cells) if index != but)


def _is_data(line: Line, columns: list[int]) -> bool:
    return any(kind_of(line.cell(column)) in (*_TIMES, "number") for column in columns)


def find_header(lines: list[Line], source: Source) -> Header | None:
    """None if the rows show no table of readings."""
    mapped = source.options.columns.time or source.options.columns.date
    named = (
        (index, columns)
        for index, line in enumerate(lines)
        if (columns := time_columns(line, source)) and sum(map(bool, line.cells)) > 1
    )
    unfollowed = None
    for index, columns in named:
        ahead = range(index + 1, min(index + 2 * _REACH, len(lines)))
        first = next((at for at in ahead if _is_data(lines[at], columns)), None)
        if first is None:
            unfollowed = index
            continue
        if first - index > 1 and any(time_columns(line, source) for line in lines[index + 1 : first]):
            # A group name such as `Time` above the true headings, or a label such as `Date:` in a title.
            later = max(at for at in range(index + 1, first) if time_columns(lines[at], source))
            if _named(lines[later]) > _named(lines[index]):
                index = later
        return Header(source, lines[:index], lines[index], lines[index + 1 : first], _sample(lines, first, columns))

    first = _first_data_row(lines, mapped - 1 if isinstance(mapped, int) else None)
    if first is not None:
        timely = [at for at, cell in enumerate(lines[first].cells) if kind_of(cell) in _TIMES]
        before, sample = (
            lines[:first],
            _sample(lines, first, [mapped - 1] if isinstance(mapped, int) else timely or [0]),
        )
        wordy = [at for at, line in enumerate(before) if at >= first - _REACH and not has_number(line)]
        if not wordy:
            return Header(source, [], None, before, sample)
        index = max(wordy, key=lambda at: (_named(before[at]), at))
        return Header(source, before[:index], before[index], before[index + 1 :], sample)
    if unfollowed is not None:
        return Header(source, lines[:unfollowed], lines[unfollowed], lines[unfollowed + 1 :], [])
    return None


def _sample(lines: list[Line], first: int, columns: list[int]) -> list[Line]:
    """The first rows of data, without the notes among them, and short of any new headings."""
    found, header = [], {line.cells for line in lines[:first]}
    for line in lines[first : first + SAMPLE_ROWS]:
        if _is_data(line, columns):
            found.append(line)
        elif line.cells not in header and sum(map(bool, line.cells)) > 1 and not has_number(line):
            break
    return found


def _named(line: Line) -> tuple[int, int]:
    cells = [cell for cell in line.cells if cell]
    return sum(words.role(cell) in ("time", "tag", "value") for cell in cells) * (len(cells) > 1), len(cells)


def _first_data_row(lines: list[Line], column: int | None) -> int | None:
    """With no heading to go by: the first row that has a time where the next has one too, or beside a number."""
    for index, line in enumerate(lines):
        if column is not None:
            if _is_data(line, [column]) and not line.cells[0].endswith(":"):
                return index
            continue
        times = [at for at, cell in enumerate(line.cells) if kind_of(cell) in _TIMES]
        if not times and index and not lines[index - 1].cell(0) and re.fullmatch(r"1\d{9}(\d{3})*", line.cell(0)):
            times = [0]
        if times and has_number(line, but=times[0]):
            # Rows just above it that have a time but only error text are data as well.
            while index > 1 and _is_data(lines[index - 1], times) and _same_outline(lines[index - 1], line):
                index -= 1
            return index
    return None


def _same_outline(line: Line, other: Line) -> bool:
    return not line.cells[0].endswith(":") and all(
        bool(b) or not a for a, b in zip(line.cells, other.cells, strict=False)
    )
