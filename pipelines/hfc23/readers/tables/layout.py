"""What each column of a table holds. Long, wide and paired tables all come down to a list of series."""

from dataclasses import dataclass, field

from hfc23.readers import words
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


@dataclass(frozen=True)
class Layout:
    series: tuple[Series, ...]
    # Columns that have a heading or a use. Anything outside them has no name.
    claimed: frozenset[int]
    # The rows above the data, so that they are known when they are repeated.
    repeated: frozenset[tuple[str, ...]] = field(compare=False)
    # The tag comes from a title, so the same headings further down may be another tag's.
    titled: bool = field(compare=False)

    @property
    def clocks(self) -> list[Clock]:
        return list(dict.fromkeys(series.clock for series in self.series))


def outline(cells: tuple[str, ...]) -> tuple[str, ...]:
    """A row as it is compared with the header's."""
    return tuple("\t".join(map(words.fold, cells)).rstrip("\t").split("\t"))
