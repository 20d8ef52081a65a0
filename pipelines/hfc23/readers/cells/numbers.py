"""Parse numbers as people write them. Only an ambiguous form such as 1,234 needs the decimal mark to be known."""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from hfc23.readers import arrays, words
from hfc23.readers.cells.censored import Bound, bound_of

OTHER_MARK = {".": ",", ",": "."}


def _pattern(mark: str) -> str:
    groups = "|".join(f"[1-9][0-9]{{0,2}}(?:[{gap}][0-9]{{3}})+" for gap in (OTHER_MARK[mark], " ", "'"))
    lakhs = "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" if mark == "." else ""
    return (
        f"[+-]?(?:(?:[0-9]+[{mark}]?[0-9]*|[{mark}][0-9]+)(?:[eE][+-]?[0-9]+)?|(?:{groups}{lakhs})(?:[{mark}][0-9]*)?)"
    )


_PATTERNS = {mark: re.compile(_pattern(mark)) for mark in OTHER_MARK}


class Number(NamedTuple):
    """A cell's value if read with a decimal point, and with a decimal comma. None if it cannot be read that way."""

    point: float | None
    comma: float | None
    percent: bool

    @property
    def ambiguous(self) -> bool:
        return self.point is not None and self.comma is not None and self.point != self.comma

    @property
    def shows(self) -> str | None:
        """The decimal mark that this cell proves."""
        return "," if self.point is None else "." if self.comma is None else None

    def under(self, mark: str) -> float:
        first, second = (self.point, self.comma) if mark == "." else (self.comma, self.point)
        return first if first is not None else second or 0.0


def parse_number(cell: str) -> Number | None:
    if len(cell) > 100:
        return None
    text = words.plain(cell).replace("’", "'").removeprefix("'")
    percent = text.endswith("%")
    text = text.removesuffix("%").rstrip()
    point, comma = (
        float(re.sub(f"[ '{OTHER_MARK[mark]}]", "", text).replace(",", ".")) if pattern.fullmatch(text) else None
        for mark, pattern in _PATTERNS.items()
    )
    value = comma if point is None else point
    return Number(point, comma, percent) if value is not None and math.isfinite(value) else None


def is_result(cell: str) -> bool:
    """Return whether a cell is a number, or a censored result such as `<5`."""
    return bool(parse_number(cell) or bound_of(cell))


def figure_of(cell: str) -> Number | None:
    """Return a cell's number, or the limit of a censored result."""
    return parse_number(cell) or (parse_number(bound.figure) if (bound := bound_of(cell)) else None)


class Censored(NamedTuple):
    """The rows that have the same censored result, and its limit if it gives one."""

    rows: np.ndarray
    bound: Bound
    limit: float | None


@dataclass(frozen=True)
class Values:
    """A column's values. `numbers` is NaN where a cell is empty, is text, or is a censored result."""

    numbers: np.ndarray
    filled: np.ndarray
    percent: np.ndarray | None = None
    texts: tuple[str, ...] = ()
    censored: tuple[Censored, ...] = ()
    # The distinct cells that are not plain numbers.
    unusual: tuple[str, ...] = ()

    @property
    def results(self) -> np.ndarray:
        """A mask of the cells that contain a number or a censored result."""
        found = np.isfinite(self.numbers)
        for one in self.censored:
            found[one.rows] = True
        return found


def read_values(column: pa.Array, mark: str | None, has_bounds: bool = True) -> Values:
    """Read a column of values.

    `mark` is the decimal mark, and decides only the cells that can be read both ways. None means a point that no cell
    has proved yet. Without `has_bounds`, `<5` is plain text, as it was in release 0.1.0.
    """
    filled = arrays.filled(column)
    if pa.types.is_floating(column.type) or pa.types.is_integer(column.type):
        numbers = arrays.view(column.cast(pa.float64(), safe=False), np.float64)
        return Values(np.where(filled & np.isfinite(numbers), numbers, np.nan), filled & ~np.isnan(numbers))
    text = arrays.as_text(column)
    done, numbers = _plain(text, mark)
    if not done.all():
        numbers = np.where(done, numbers, np.nan)
    rest = np.flatnonzero(filled & ~done)
    return (
        _with_rest(Values(numbers, filled), text, rest, mark or ".", has_bounds)
        if len(rest)
        else Values(numbers, filled)
    )


def _with_rest(plain: Values, text: pa.Array, rest: np.ndarray, mark: str, has_bounds: bool) -> Values:
    """Add the rows that Arrow could not read. Each distinct cell is parsed once."""
    codes, cells = arrays.distinct(text.take(arrays.wrap(rest)))
    numbers, percent, filled = np.full(len(cells), np.nan), np.zeros(len(cells), bool), np.ones(len(cells), bool)
    texts, censored = [], []
    for code, cell in enumerate(cells):
        if number := parse_number(cell):
            numbers[code], percent[code] = number.under(mark), number.percent
        elif has_bounds and (bound := bound_of(cell)) and ((figure := parse_number(bound.figure)) or not bound.figure):
            censored.append(Censored(rest[codes == code], bound, figure.under(mark) if figure else None))
        elif words.clean(cell):
            texts.append(words.clean(cell))
        else:
            filled[code] = False
    all_filled, all_percent = plain.filled.copy(), np.zeros(len(text), bool)
    plain.numbers[rest], all_filled[rest], all_percent[rest] = numbers[codes], filled[codes], percent[codes]
    marked = all_percent if percent.any() else None
    return Values(plain.numbers, all_filled, marked, tuple(texts), tuple(censored), tuple(cells))


def _plain(text: pa.Array, mark: str | None) -> tuple[np.ndarray, np.ndarray]:
    """Return a mask of the cells that Arrow can read, and their values."""
    comma = mark == ","
    mask = arrays.ends_in_digit(text)
    cast = None
    if not (comma and arrays.holds(text, ".")):
        cast = arrays.cast_where(_with_points(text) if comma else text, mask, pa.float64())
    if cast is None:
        text = pc.ascii_trim_whitespace(text)
        pattern = _pattern(mark) if mark else r"-?[0-9]+(\.[0-9]+)?"
        mask = arrays.flags(pc.match_substring_regex(text, f"^(?:{pattern})$"))
        for gap in (" ", "'", "+", "." if comma else ","):
            text = pc.replace_substring(text, gap, "") if arrays.holds(text, gap) else text
        cast = arrays.cast_where(_with_points(text) if comma else text, mask, pa.float64())
    if cast is None:
        return np.zeros(len(text), bool), np.zeros(len(text))
    numbers = arrays.view(cast, np.float64)
    return mask & np.isfinite(numbers), numbers


def translated(text: pa.Array, old: bytes, new: bytes) -> pa.Array:
    starts, data = arrays.layout_of(text)
    swapped = data[starts[0] : starts[-1]].tobytes().translate(bytes.maketrans(old, new))
    return pa.Array.from_buffers(pa.string(), len(text), [None, *map(pa.py_buffer, (starts - starts[0], swapped))])


def _with_points(text: pa.Array) -> pa.Array:
    return translated(text, b",", b".")
