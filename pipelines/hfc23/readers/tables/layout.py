"""What each column of a table holds. Long, wide and paired tables all come down to a list of series."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

from hfc23.readers import words
from hfc23.readers.grid import Line
from hfc23.readers.times.stated import Said
from hfc23.readers.values.quality import Quality


@dataclass(frozen=True)
class Clock:
    """Where a series' times are."""

    column: int
    time_of_day: int | None = None
    # The time of day is a whole number of hours.
    hours: bool = False
    # A zone that the file itself states.
    zone: str | None = None
    # WinCC's Time_ms, which tells the day from the month.
    witness: int | None = None
    # Further columns, by the part of the time that each holds.
    parts: tuple[tuple[str, int], ...] = ()
    # The date, or the month, is in a title.
    titled: bool = False
    # Every mention of a zone, to be held against the one that is used.
    said: tuple[Said, ...] = ()

    @property
    def columns(self) -> list[int]:
        own = (self.column, self.time_of_day, *(column for _, column in self.parts))
        return sorted({column for column in own if column is not None})


@dataclass(frozen=True)
class Series:
    """A column of values: of one tag, or of the tags that another column names row by row."""

    clock: Clock
    value: int
    tag: str = ""
    tag_column: int | None = None
    qualities: tuple[Quality, ...] = ()
    unit_column: int | None = None
    # A unit in the heading of a column that several tags share.
    unit: str = ""
    title_unit: str = ""
    # Nothing but text in the first rows, and not a declared tag: it may be a column of remarks.
    doubtful: bool = field(default=False, compare=False)
    # Its cell goes before the tag: a sample point, where the headings are components.
    point_column: int | None = None
    # Columns that hold the value in some rows, in place of `value`.
    further_values: tuple[int, ...] = ()
    # Not declared, beside tags that are. Nothing in it is a reason to refuse the file.
    spare: bool = False

    @property
    def columns(self) -> set[int]:
        own = (self.value, self.tag_column, self.point_column, self.unit_column, *self.further_values)
        return {c for c in own if c is not None} | {*self.clock.columns, *(one.column for one in self.qualities)}


@dataclass(frozen=True)
class Side:
    """A column that gives no readings."""

    column: int
    heading: str
    # Headed as a comment, a row number or the like.
    is_remark: bool


@dataclass(frozen=True)
class Layout:
    series: tuple[Series, ...]
    # Columns that have a heading or a use. Anything outside them has no name.
    claimed: frozenset[int]
    # The rows above the data, so that they are known when they are repeated.
    repeated: frozenset[tuple[str, ...]] = field(compare=False)
    # The tag comes from a title, so the same headings further down may be another tag's.
    titled: bool = field(compare=False)
    sides: tuple[Side, ...] = ()

    @property
    def needed(self) -> list[Series]:
        return [series for series in self.series if not series.spare]

    def without_spare(self, line: Line) -> Line:
        """A row with the cells emptied that only undeclared tags have a use for."""
        return Line(line.row, tuple("" if at in self._spare else cell for at, cell in enumerate(line.cells)))

    @cached_property
    def sharing(self) -> Counter[tuple[Quality, ...]]:
        """How many series each set of quality columns is for."""
        return Counter(series.qualities for series in self.series)

    @cached_property
    def _spare(self) -> set[int]:
        needed = {column for series in self.needed for column in series.columns}
        return {column for series in self.series for column in series.columns} - needed

    @property
    def clocks(self) -> list[Clock]:
        return list(dict.fromkeys(series.clock for series in self.series))


def outline(cells: tuple[str, ...]) -> tuple[str, ...]:
    """A row as it is compared with the header's."""
    return tuple("\t".join(map(words.fold, cells)).rstrip("\t").split("\t"))
