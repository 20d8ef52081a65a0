"""A reading plan says how one file is read.

It is plain data: `detect` writes it, the lake stores it, and `apply` follows it. Rows count from 1, as an editor shows
them. Columns count from 0. The names of these fields are part of a stored format.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from hfc23.readers.options import READER_VERSION


@dataclass(frozen=True)
class Clock:
    """The columns that give a series' times."""

    column: int
    time_of_day: int | None = None
    # The time of day may be a whole number of hours.
    hours: bool = False
    # A zone that the file itself states.
    zone: str | None = None
    # For detection only: WinCC's column Time_ms, which shows whether the day or the month comes first.
    witness: int | None = None
    # Further columns, each with the part of the time that it contains.
    parts: tuple[tuple[str, int], ...] = ()
    # The date, or the month, is in a title.
    titled: bool = False
    # A format for `strptime`. Without one, the cells are in the formats that `cells/stamps.py` knows.
    format: str | None = None
    # For detection only: every mention of a time zone, to be compared with the zone that is used.
    said: tuple[Any, ...] = field(default=(), compare=False)

    @property
    def columns(self) -> list[int]:
        own = (self.column, self.time_of_day, *(column for _, column in self.parts))
        return sorted({column for column in own if column is not None})


@dataclass(frozen=True)
class Quality:
    column: int
    heading: str
    # The scheme of the codes, if the header implies one.
    scheme: str | None


@dataclass(frozen=True)
class Series:
    """A column of values. They belong to one tag, or to the tags that another column names row by row."""

    clock: Clock
    value: int
    tag: str = ""
    tag_column: int | None = None
    qualities: tuple[Quality, ...] = ()
    unit_column: int | None = None
    # A unit in the heading of a column that several tags share.
    unit: str = ""
    title_unit: str = ""
    # For detection only: the first rows have only text, so it may be a column of remarks.
    doubtful: bool = field(default=False, compare=False)
    # Its cell is a prefix of the tag. For example, it names the sample point where the headings name components.
    point_column: int | None = None
    # Columns that contain the value in some rows, instead of `value`.
    further_values: tuple[int, ...] = ()
    # For detection only: this tag is not declared and others are, so no fault in it is a reason to refuse the file.
    spare: bool = False
    # Its quality column applies to this series alone. An empty value with a bad quality is then a bad reading.
    has_own_quality: bool = False
    # A title or a sheet's name that is a prefix of each tag.
    prefix: str = ""

    @property
    def columns(self) -> set[int]:
        own = (self.value, self.tag_column, self.point_column, self.unit_column, *self.further_values)
        return {c for c in own if c is not None} | {*self.clock.columns, *(one.column for one in self.qualities)}


@dataclass
class Table:
    """Rows that are all read in the same way. Every column that no series uses is ignored."""

    first_row: int
    last_row: int
    series: tuple[Series, ...]
    names_row: int | None = None
    units_row: int | None = None
    # The cells of the row of names.
    names: tuple[str, ...] = ()
    decimal: str = "."
    # For each quality column, the cells that mean good. Any other cell means bad.
    good: dict[int, list[str]] = field(default_factory=dict)


@dataclass
class Part:
    """The plan of a sheet, of a zip member, or of a file that has neither."""

    # For a zip, this is the encoding of its members' names.
    encoding: str | None = None
    separator: str | None = None
    date_order: str | None = None
    tables: list[Table] = field(default_factory=list)
    # Notes, sums and footers among the tables' rows.
    passed_rows: list[int] = field(default_factory=list)
    # Each date in a title, by the first row that it applies to.
    title_dates: dict[int, str] = field(default_factory=dict)
    # The remaining fields list rows for each time column. These rows are past the midnight that ends their title's
    # date.
    after_midnight: dict[int, list[int]] = field(default_factory=dict)
    # In these rows, 00:00 means the end of the date.
    day_ends: dict[int, list[int]] = field(default_factory=dict)
    # These rows are in the second pass of the hour that a clock change repeats.
    second_pass: dict[int, list[int]] = field(default_factory=dict)
    # On the day of a clock change, these rows count the hours since midnight, and do not follow the clock.
    counted_hours: dict[int, list[int]] = field(default_factory=dict)


@dataclass
class Plan:
    """One file's plan. `reader` is the version of the reader that makes the guesses, and may be an earlier one."""

    reader: int = READER_VERSION
    parts: dict[str, Part] = field(default_factory=dict)
    # The units that the file gives each tag.
    units: dict[str, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # How many readings the plan gives. This is set when the whole file has been read. After that, nothing is guessed.
    readings: int | None = None

    def as_data(self) -> dict[str, Any]:
        return {"reader": self.reader} | _adapter().dump_python(self, mode="json", exclude_defaults=True)

    @staticmethod
    def from_data(data: dict[str, Any]) -> "Plan":
        """Load a stored plan. Raise ValueError for anything that is not a plan."""
        return _adapter().validate_python(data)


@cache
def _adapter() -> TypeAdapter[Plan]:
    return TypeAdapter(Plan)


def settled(series: Iterable[Series]) -> tuple[Series, ...]:
    """Return the series without the fields that are for detection only."""
    return tuple(
        replace(one, clock=replace(one.clock, witness=None, said=()), doubtful=False, spare=False) for one in series
    )
