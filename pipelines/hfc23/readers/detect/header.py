"""Find where a table begins: its titles, its headings and its first rows of data."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

from hfc23.errors import InputError, suggest
from hfc23.readers import words
from hfc23.readers.apply.rows import SAMPLE_ROWS
from hfc23.readers.cells.names import title_unit
from hfc23.readers.cells.numbers import is_result, parse_number
from hfc23.readers.cells.stamps import kind_of
from hfc23.readers.detect.names import TagNames
from hfc23.readers.grid import Line
from hfc23.readers.options import Column
from hfc23.readers.source import Source, shown

# How many rows above and below the headings the other header rows may be.
_REACH = 8
_TIMES = ("stamp", "date")


@dataclass(frozen=True)
class Header:
    source: Source
    above: list[Line]
    # The row that names the time column, or else the last row before the data. None if the file starts with data.
    headings: Line | None
    below: list[Line]
    sample: list[Line]
    # The titles of the file's first table, which also apply to later tables.
    earlier: tuple[Line, ...] = ()
    # `sources` says which row has the names, so no other row names a column.
    is_stated: bool = False
    units: Line | None = None
    # The columns whose cells in `sample` have been rewritten from this format.
    time_format: str | None = None
    formatted: frozenset[int] = frozenset()

    @cached_property
    def width(self) -> int:
        return max(len(line.cells) for line in (*self.lines, *self.sample))

    @cached_property
    def lines(self) -> list[Line]:
        return [*self.above, *([self.headings] if self.headings else []), *self.below]

    @cached_property
    def band(self) -> list[Line]:
        """The rows that may describe each column: the headings first, then the others by distance from them."""
        if self.is_stated:
            return list(filter(None, (self.headings, self.units)))
        return [self.headings, *self.below, *reversed(self.above[-_REACH:])] if self.headings else []

    def heading(self, column: int) -> str:
        return self.headings.cell(column) if self.headings else ""

    def cells(self, column: int) -> list[str]:
        return self._columns[column] if column < self.width else []

    @cached_property
    def _columns(self) -> list[list[str]]:
        return [[cell for line in self.sample if (cell := line.cell(column))] for column in range(self.width)]

    def is_numeric(self, column: int) -> bool:
        return any(map(is_result, self.cells(column)))

    def has_fractions(self, column: int) -> bool:
        return any((number := parse_number(cell)) and number.under(".") % 1 for cell in self.cells(column))

    def integers(self, column: int) -> list[int] | None:
        """Return a column's cells as integers, or None if any is not a whole number."""
        cells = [re.sub(r"[.,]0+$", "", cell) for cell in self.cells(column)]
        return list(map(int, cells)) if all(re.fullmatch("-?[0-9]{1,18}", cell) for cell in cells) else None

    @cached_property
    def title_unit(self) -> str:
        return next(filter(None, (title_unit(" ".join(line.cells)) for line in (*self.lines, *self.earlier))), "")

    def refuse(self, cause: str, remedy: str) -> InputError:
        return self.source.refuse(cause, remedy, self.headings.row if self.headings else None)

    def label(self, column: int) -> str:
        return shown(self.heading(column)) if self.heading(column) else f"column {column + 1}"

    def find(self, column: Column) -> int:
        """Return the index of a column that `sources` gives by heading or by position."""
        if isinstance(column, int) and column <= self.width:
            return column - 1
        for line in self.band:
            names = [words.fold(cell) for cell in line.cells]
            if words.fold(str(column)) in names:
                return names.index(words.fold(str(column)))
        present = [cell for cell in (self.headings.cells if self.headings else ()) if cell]
        remedy = suggest(str(column), present) if present else "Give its position, counting from 1."
        key = "series" if self.source.options.series else "columns"
        raise self.source.refuse(f"`{key}` names '{column}', but the file has no such column.", remedy)


def is_telling(cell: str) -> bool:
    return len(cell) < 80 and bool(kind_of(cell) or words.role(cell))


def _stated_time(source: Source) -> Column | None:
    keys = source.options.series[0] if source.options.series else source.options.columns
    return keys.time or keys.date


def time_columns(line: Line, source: Source) -> list[int]:
    """Return the columns that would be time columns if this row were the headings."""
    mapped = _stated_time(source)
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
    """Find the header. Return None if the rows contain no table of readings."""
    whole = _with_whole_times(lines, source)
    count = len(whole.sample) if whole else 0
    parted = _with_parts_of_times(lines, source) if count < 5 and not source.before("0.2") else None
    if not parted or len(parted.sample) <= count:
        return whole
    # A workbook's sheet of shifts or yearly targets has such columns too.
    names, headings = TagNames(source), [cell for cell in parted.band[0].cells if cell]
    is_of_readings = any(words.role(cell) in ("time", "hour") or words.part(cell) == "day" for cell in headings)
    is_of_readings |= any(names.known(cell) or words.is_tag_like(cell) for line in parted.band for cell in line.cells)
    return parted if is_of_readings or not source.is_sheet else whole


def _with_parts_of_times(lines: list[Line], source: Source) -> Header | None:
    """Find a table in which no cell has a whole date. The date is spread over columns, or is in the title."""

    def has_part(line: Line, headings: Line) -> bool:
        kinds = [kind_of(cell) for cell in line.cells[:12]]
        if "stamp" in kinds or any(
            kind == "date" and words.part(headings.cell(at)) != "month" for at, kind in enumerate(kinds)
        ):
            return False
        for column, (heading, kind) in enumerate(zip(headings.cells, kinds, strict=False)):
            if kind == "number" and words.role(heading) == "time":
                return False
            is_part = words.part(heading) in ("year", "day", "hour") and re.fullmatch(
                r"\d{1,4}([年日]|[.,]0+)?", line.cell(column)
            )
            if is_part or (kind == "clock" and (not column or words.role(heading) in ("time", "hour"))):
                return sum(map(bool, line.cells)) > 1
        return False

    found = []
    for index, headings in enumerate(lines):
        if sum(map(bool, headings.cells)) < 1 + bool(headings.cell(0)) or any(map(kind_of, headings.cells[:12])):
            continue
        ahead = range(index + 1, min(index + _REACH, len(lines))) if not has_number(headings) else ()
        if (first := next((at for at in ahead if has_part(lines[at], headings)), None)) is not None:
            sample = _sample(lines, first, partial(has_part, headings=headings))
            is_named = any(words.role(cell) == "time" or words.part(cell) for cell in headings.cells)
            header = Header(source, lines[:index], headings, lines[index + 1 : first], sample)
            found.append(((len(sample) > 1, -first, is_named, _named(headings), index), header))
    return max(found, key=lambda one: one[0])[1] if found else None


def _with_whole_times(lines: list[Line], source: Source) -> Header | None:
    mapped = _stated_time(source)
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
            # The first match may be a group name such as `Time` above the real headings, or a label such as `Date:` in
            # a title.
            later = max(at for at in range(index + 1, first) if time_columns(lines[at], source))
            if _named(lines[later]) > _named(lines[index]):
                index = later
        return Header(source, lines[:index], lines[index], lines[index + 1 : first], _timed(lines, first, columns))

    first = _first_data_row(lines, mapped - 1 if isinstance(mapped, int) else None)
    if first is not None:
        timely = [at for at, cell in enumerate(lines[first].cells) if kind_of(cell) in _TIMES]
        before, sample = (
            lines[:first],
            _timed(lines, first, [mapped - 1] if isinstance(mapped, int) else timely or [0]),
        )
        wordy = [at for at, line in enumerate(before) if at >= first - _REACH and not has_number(line)]
        if not wordy:
            return Header(source, [], None, before, sample)
        index = max(wordy, key=lambda at: (_named(before[at]), at))
        return Header(source, before[:index], before[index], before[index + 1 :], sample)
    if unfollowed is not None:
        return Header(source, lines[:unfollowed], lines[unfollowed], lines[unfollowed + 1 :], [])
    return None


def _timed(lines: list[Line], first: int, columns: list[int]) -> list[Line]:
    return _sample(lines, first, lambda line: _is_data(line, columns))


def _sample(lines: list[Line], first: int, is_data: Callable[[Line], bool]) -> list[Line]:
    """Return the first rows of data. Skip any notes among them, and stop at new headings."""
    found, header = [], {line.cells for line in lines[:first]}
    for line in lines[first : first + SAMPLE_ROWS]:
        if is_data(line):
            found.append(line)
        elif line.cells not in header and sum(map(bool, line.cells)) > 1 and not has_number(line):
            break
    return found


def _named(line: Line) -> tuple[int, int]:
    cells = [cell for cell in line.cells if cell]
    return sum(words.role(cell) in ("time", "tag", "value") for cell in cells) * (len(cells) > 1), len(cells)


def _first_data_row(lines: list[Line], column: int | None) -> int | None:
    """Find the first row of data without headings: the first that has a time in `column`, or a time beside a number."""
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
