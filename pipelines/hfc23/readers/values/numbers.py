"""Numbers as people write them. Only a form such as 1,234 needs the rest of the file to say what it means."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from hfc23.readers import arrays, words
from hfc23.readers.source import Source, shown
from hfc23.readers.values.censored import Bound, bound_of

_OTHER = {".": ",", ",": "."}


def _pattern(mark: str) -> str:
    groups = "|".join(f"[1-9][0-9]{{0,2}}(?:[{gap}][0-9]{{3}})+" for gap in (_OTHER[mark], " ", "'"))
    lakhs = "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" if mark == "." else ""
    return (
        f"[+-]?(?:(?:[0-9]+[{mark}]?[0-9]*|[{mark}][0-9]+)(?:[eE][+-]?[0-9]+)?|(?:{groups}{lakhs})(?:[{mark}][0-9]*)?)"
    )


_PATTERNS = {mark: re.compile(_pattern(mark)) for mark in _OTHER}


class Number(NamedTuple):
    """A cell's value with a decimal point and with a decimal comma; None where it cannot be read so."""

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
        float(re.sub(f"[ '{_OTHER[mark]}]", "", text).replace(",", ".")) if pattern.fullmatch(text) else None
        for mark, pattern in _PATTERNS.items()
    )
    value = comma if point is None else point
    return Number(point, comma, percent) if value is not None and math.isfinite(value) else None


def is_result(cell: str) -> bool:
    """Whether a cell is a number, or a laboratory's bound."""
    return bool(parse_number(cell) or bound_of(cell))


def _figure(cell: str) -> Number | None:
    """A cell's number, or that of its bound."""
    return parse_number(cell) or (parse_number(bound.figure) if (bound := bound_of(cell)) else None)


class Censored(NamedTuple):
    """The rows that hold one bound, and its figure if it has one."""

    rows: np.ndarray
    bound: Bound
    limit: float | None


@dataclass(frozen=True)
class Values:
    """`numbers` is NaN where a cell is empty, text or a bound."""

    numbers: np.ndarray
    filled: np.ndarray
    percent: np.ndarray | None = None
    texts: tuple[str, ...] = ()
    censored: tuple[Censored, ...] = ()

    @property
    def results(self) -> np.ndarray:
        """Which cells hold a number or a bound."""
        found = np.isfinite(self.numbers)
        for one in self.censored:
            found[one.rows] = True
        return found


def proof_in(cell: str, separator: str) -> str | None:
    """The decimal mark that a cell proves. A workbook's true numbers say nothing of how its text was typed."""
    number = _figure(cell)
    return number.shows if number and (separator or "," in cell) else None


class Evidence:
    """What a file's cells show of its decimal mark."""

    def __init__(self, separator: str) -> None:
        self._separator = separator
        self._proved: set[str] = set()
        self._grouped = False
        # By the mark in it, the first cell that can be read both ways, and its row.
        self.doubts: dict[str, tuple[int, str]] = {}

    def add(self, cell: str, row: int = 0) -> None:
        number, text = _figure(cell), words.plain(cell)
        if number and number.ambiguous:
            self.doubts.setdefault("." if "." in text else ",", (row, cell))
        elif mark := proof_in(cell, self._separator):
            self._proved.add(mark)
            self._grouped |= _OTHER[mark] in text

    def mark(self, doubts_points: bool) -> str | None:
        if not self._proved:
            if set(self.doubts) == {","} and self._separator == ";":
                return ","
            return None if "," in self.doubts or (self.doubts and doubts_points) else "."
        mark, *others = self._proved
        # One 95,9 typed among 95.888s must not turn them into thousands: only a 1.234,5 shows that there are any.
        risky = "." in self.doubts and (mark == "," or "," in self.doubts)
        return None if others or (risky and not self._grouped) else mark


_Columns = Callable[[], Iterator[tuple[np.ndarray, pa.Array]]]


class Decimals:
    """Reads the value columns of one file, and settles its decimal mark when a cell calls for that."""

    def __init__(self, source: Source, separator: str, columns: _Columns, needed: _Columns | None = None) -> None:
        """`columns` gives every value column of the file afresh, with its row numbers; `needed` those that matter."""
        self._needed = needed
        # The mark is known only for the columns that matter.
        self.is_narrowed = False
        self._source, self._separator, self._columns = source, separator, columns
        self._mark: str | None = source.options.decimal
        self._checked = self._mark is not None
        self._took_points = False
        # Semicolons are what spreadsheets write where a point groups thousands.
        self._doubts_points = separator == ";"

    def glance(self, cells: Iterable[str], dotted_dates: bool) -> None:
        """Learn from the first rows, which nearly always spares a pass over the file."""
        self._doubts_points |= dotted_dates and self._separator not in ("", ",")
        if self._mark is None and not self._took_points:
            marks = {proof_in(cell, self._separator) for cell in cells} - {None}
            self._mark = marks.pop() if len(marks) == 1 else None

    def read(self, column: pa.Array) -> Values:
        filled = arrays.filled(column)
        if pa.types.is_floating(column.type) or pa.types.is_integer(column.type):
            numbers = arrays.view(column.cast(pa.float64(), safe=False), np.float64)
            return Values(np.where(filled & np.isfinite(numbers), numbers, np.nan), filled & ~np.isnan(numbers))
        text = arrays.as_text(column)
        stray = _OTHER[self._mark] if self._mark else "." * self._doubts_points
        if stray and not self._checked and arrays.holds(text, stray):
            self._settle()
        self._took_points |= self._mark is None
        done, numbers = self._plain(text)
        if not done.all():
            numbers = np.where(done, numbers, np.nan)
        rest = np.flatnonzero(filled & ~done)
        if not len(rest):
            return Values(numbers, filled)
        codes, cells = arrays.distinct(text.take(arrays.wrap(rest)))
        parsed = [parse_number(cell) for cell in cells]
        figures = [number or _figure(cell) for cell, number in zip(cells, parsed, strict=True)]
        took = self._mark or "."
        if any(number and self._unsettles(cell, number) for cell, number in zip(cells, figures, strict=True)):
            self._settle()
            if (self._mark or ".") != took:
                return self.read(column)
        numbers[rest] = np.array([number.under(took) if number else np.nan for number in parsed])[codes]
        filled, percent = filled.copy(), np.zeros(len(text), bool)
        filled[rest] = np.array([bool(words.clean(cell)) for cell in cells])[codes]
        percent[rest] = np.array([bool(number and number.percent) for number in parsed])[codes]
        texts, censored = [], []
        for code, (cell, number, figure) in enumerate(zip(cells, parsed, figures, strict=True)):
            if not number and (bound := bound_of(cell)) and (figure or not bound.figure):
                censored.append(Censored(rest[codes == code], bound, figure.under(took) if figure else None))
            elif not number and words.clean(cell):
                texts.append(words.clean(cell))
        return Values(numbers, filled, percent if percent.any() else None, tuple(texts), tuple(censored))

    def _unsettles(self, cell: str, number: Number) -> bool:
        if self._checked:
            return False
        if self._mark is None:
            return number.ambiguous or proof_in(cell, self._separator) == ","
        return proof_in(cell, self._separator) == _OTHER[self._mark]

    def _plain(self, text: pa.Array) -> tuple[np.ndarray, np.ndarray]:
        """Which cells Arrow can read, and their values."""
        comma = self._mark == ","
        mask = arrays.ends_in_digit(text)
        cast = None
        if not (comma and arrays.holds(text, ".")):
            cast = arrays.cast_where(_with_points(text) if comma else text, mask, pa.float64())
        if cast is None:
            text = pc.ascii_trim_whitespace(text)
            pattern = _pattern(self._mark) if self._mark else r"-?[0-9]+(\.[0-9]+)?"
            mask = arrays.flags(pc.match_substring_regex(text, f"^(?:{pattern})$"))
            for gap in (" ", "'", "+", "." if comma else ","):
                text = pc.replace_substring(text, gap, "") if arrays.holds(text, gap) else text
            cast = arrays.cast_where(_with_points(text) if comma else text, mask, pa.float64())
        if cast is None:
            return np.zeros(len(text), bool), np.zeros(len(text))
        numbers = arrays.view(cast, np.float64)
        return mask & np.isfinite(numbers), numbers

    def _settle(self) -> None:
        """Go through the file for cells that prove a mark, and cells that depend on it."""
        evidence = Evidence(self._separator)
        for rows, column in self._columns():
            if not pa.types.is_string(column.type):
                continue
            if not (arrays.holds(column, ".") or arrays.holds(column, ",")):
                continue
            # Cells that differ only in their digits from 1 to 9 prove the same, so one of each shape will do.
            _, firsts = np.unique(arrays.distinct(_translated(column, b"23456789", b"11111111"))[0], return_index=True)
            for row, cell in zip(rows[firsts].tolist(), column.take(arrays.wrap(firsts)).to_pylist(), strict=True):
                evidence.add(cell, row)
        mark, doubts = evidence.mark(self._doubts_points), evidence.doubts
        if doubts and (mark is None or (mark == "," and self._took_points and "." in doubts)):
            if self._needed and not self.is_narrowed:
                self._columns, self.is_narrowed = self._needed, True
                return self._settle()
            row, cell = min(doubts.values())
            cause = f"{shown(cell)} may have decimals or thousands, and the other numbers do not settle which."
            remedy = f"For a decimal comma (otherwise `point`), {self._source.setting('decimal', 'comma')}."
            raise self._source.refuse(cause, remedy, row)
        self._mark, self._checked = mark or self._mark or ".", True

    def describe(self) -> None:
        if self._mark == ",":
            self._source.note("Numbers have a decimal comma.")


def _translated(text: pa.Array, old: bytes, new: bytes) -> pa.Array:
    starts, data = arrays.layout_of(text)
    swapped = data[starts[0] : starts[-1]].tobytes().translate(bytes.maketrans(old, new))
    return pa.Array.from_buffers(pa.string(), len(text), [None, *map(pa.py_buffer, (starts - starts[0], swapped))])


def _with_points(text: pa.Array) -> pa.Array:
    return _translated(text, b",", b".")
