"""A plan says how one file is read. It is plain data: `detect` writes it, the lake stores it, and `apply` follows it.

Rows count from 1, as an editor shows them. Columns count from 0. The names of these fields are a stored format.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from hfc23.readers.options import READER_VERSION


@dataclass(frozen=True)
class Clock:
    """Where a series' times are."""

    column: int
    time_of_day: int | None = None
    # The time of day may be a whole number of hours.
    hours: bool = False
    # A zone that the file itself states.
    zone: str | None = None
    # For detection only: WinCC's Time_ms, which tells the day from the month.
    witness: int | None = None
    # Further columns, by the part of the time that each holds.
    parts: tuple[tuple[str, int], ...] = ()
    # The date, or the month, is in a title.
    titled: bool = False
    # As `strptime` takes it. Without one, the cells are in the forms that `cells/stamps.py` knows.
    format: str | None = None
    # For detection only: every mention of a zone, to be held against the one that is used.
    said: tuple[Any, ...] = field(default=(), compare=False)

    @property
    def columns(self) -> list[int]:
        own = (self.column, self.time_of_day, *(column for _, column in self.parts))
        return sorted({column for column in own if column is not None})


@dataclass(frozen=True)
class Quality:
    column: int
    heading: str
    # What the header says of the codes, if anything.
    scheme: str | None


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
    # For detection only: it has nothing but text in the first rows, and may be a column of remarks.
    doubtful: bool = field(default=False, compare=False)
    # Its cell goes before the tag: a sample point, where the headings are components.
    point_column: int | None = None
    # Columns that hold the value in some rows, in place of `value`.
    further_values: tuple[int, ...] = ()
    # For detection only: it is not declared, beside tags that are, so nothing in it is a reason to refuse the file.
    spare: bool = False
    # Its quality is for it alone. An empty cell beside a bad one is then the historian's word that it had no value.
    has_own_quality: bool = False
    # A title or a sheet's name that goes before each tag.
    prefix: str = ""

    @property
    def columns(self) -> set[int]:
        own = (self.value, self.tag_column, self.point_column, self.unit_column, *self.further_values)
        return {c for c in own if c is not None} | {*self.clock.columns, *(one.column for one in self.qualities)}


@dataclass
class Table:
    """Rows that are read in one way. Every column that no series uses is passed over."""

    first_row: int
    last_row: int
    series: tuple[Series, ...]
    names_row: int | None = None
    units_row: int | None = None
    # The cells of the row of names.
    names: tuple[str, ...] = ()
    decimal: str = "."
    # By column of quality, each cell that means good. Any other is bad.
    good: dict[int, list[str]] = field(default_factory=dict)


@dataclass
class Part:
    """A sheet, a member of a zip, or a file that has neither."""

    # Of a zip, this is the encoding of its members' names.
    encoding: str | None = None
    separator: str | None = None
    date_order: str | None = None
    tables: list[Table] = field(default_factory=list)
    # Notes, sums and footers among the tables' rows.
    passed_rows: list[int] = field(default_factory=list)
    # Each date in a title, by the first row that it is for.
    title_dates: dict[int, str] = field(default_factory=dict)
    # The rest are rows by column of times. These have run on past the midnight that ends their title's date.
    after_midnight: dict[int, list[int]] = field(default_factory=dict)
    # 00:00 here is the end of its date.
    day_ends: dict[int, list[int]] = field(default_factory=dict)
    # These are in the repeated hour of a clock change, as it comes round again.
    second_pass: dict[int, list[int]] = field(default_factory=dict)
    # On the day of a clock change, these count the hours since midnight, and not those of the clock.
    counted_hours: dict[int, list[int]] = field(default_factory=dict)


@dataclass
class Plan:
    """`reader` is the version whose guesses it holds. An earlier release's may be asked for."""

    reader: int = READER_VERSION
    parts: dict[str, Part] = field(default_factory=dict)
    # The units that the file gives each tag.
    units: dict[str, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # How many readings it gives. This is set once the whole file has been read, and the plan is then only followed.
    readings: int | None = None

    def as_data(self) -> dict[str, Any]:
        return {"reader": self.reader} | _adapter().dump_python(self, mode="json", exclude_defaults=True)

    @staticmethod
    def from_data(data: dict[str, Any]) -> "Plan":
        """Raises ValueError for anything that is not a plan."""
        return _adapter().validate_python(data)


@cache
def _adapter() -> TypeAdapter[Plan]:
    return TypeAdapter(Plan)


def settled(series: Iterable[Series]) -> tuple[Series, ...]:
    """Series without the fields that are for detection only."""
    return tuple(
        replace(one, clock=replace(one.clock, witness=None, said=()), doubtful=False, spare=False) for one in series
    )
