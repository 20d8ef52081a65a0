"""Describe what each column of a table contains. Long, wide and paired tables all become a list of series."""

from dataclasses import dataclass, field
from functools import cached_property

from hfc23.readers import words
from hfc23.readers.grid import Line
from hfc23.readers.plan import Clock, Series


@dataclass(frozen=True)
class Side:
    """A column that gives no readings."""

    column: int
    heading: str
    # Its heading says that it is a comment, a row number or the like.
    is_remark: bool


@dataclass(frozen=True)
class Layout:
    series: tuple[Series, ...]
    # The columns that have a heading or a use. Any other column has no name.
    claimed: frozenset[int]
    # The rows above the data, so that they are recognised when they are repeated.
    repeated: frozenset[tuple[str, ...]] = field(compare=False)
    # The tag comes from a title, so the same headings further down may belong to another tag.
    titled: bool = field(compare=False)
    sides: tuple[Side, ...] = ()
    # The rows of names and of units.
    names: Line | None = None
    units: Line | None = None
    # `sources` lists the series, so all other columns are ignored.
    is_stated: bool = False

    @property
    def needed(self) -> list[Series]:
        return [series for series in self.series if not series.spare]

    def without_spare(self, line: Line) -> Line:
        """Return the row without the cells that only undeclared tags use."""
        cells = (
            ""
            if at in self._spare or (self.is_stated and at not in self._needed and not words.is_summary(cell))
            else cell
            for at, cell in enumerate(line.cells)
        )
        return Line(line.row, tuple(cells))

    @cached_property
    def _needed(self) -> set[int]:
        return {column for series in self.needed for column in series.columns}

    @cached_property
    def _spare(self) -> set[int]:
        return {column for series in self.series for column in series.columns} - self._needed

    @property
    def clocks(self) -> list[Clock]:
        return list(dict.fromkeys(series.clock for series in self.series))


def outline(cells: tuple[str, ...]) -> tuple[str, ...]:
    """Normalise a row, so that it can be compared with the header's rows."""
    return tuple("\t".join(map(words.fold, cells)).rstrip("\t").split("\t"))
