"""Read columns that are lined up with spaces, as control systems print them.

pandas' read_fwf is not used, because it takes one set of widths for a file, and silently shifts cells that do not fit.
"""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from hfc23.readers import words
from hfc23.readers.cells.numbers import is_result
from hfc23.readers.grid import Block, check_width
from hfc23.readers.source import Source, shown

_MONTH = r"[^\W\d_]{3,9}\.?"
_DATE = (
    rf"(?:\d{{1,4}}[-/.](?:\d\d?|{_MONTH})[-/.]\d{{1,4}}|\d{{4}}年\d\d?月\d\d?日"
    rf"|\d\d? {_MONTH} (?:19|20)\d\d|{_MONTH}  ?\d\d?,? (?:19|20)\d\d)"
)
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[AaPp][Mm])?(?:Z| ?UTC|[+-]\d\d:?\d\d)?"
_TIME = re.compile(rf"(?:{_DATE}(?:(?:T| |  (?=\d:)){_CLOCK})?|{_CLOCK})(?!\S)")
_WORD = re.compile(rf'{_TIME.pattern}|"[^"]*"|[<>≤≥] [\d.,]+(?!\S)|\S+')
_RULE = re.compile(r"[-=_+*~─━═\s]*")


class _Cell(NamedTuple):
    start: int
    stop: int
    text: str

    def overlaps(self, other: "_Cell") -> bool:
        return self.start < other.stop and other.start < self.stop

    def joined(self, other: "_Cell") -> "_Cell":
        return _Cell(min(self.start, other.start), max(self.stop, other.stop), f"{self.text} {other.text}".strip())


def _words(line: str) -> list[_Cell]:
    found = [_Cell(*word.span(), word[0].strip('"')) for word in _WORD.finditer(line)]
    if line.isascii():
        return found
    # A Chinese or Korean character is two columns wide.
    wide = [at for at, character in enumerate(line) if unicodedata.east_asian_width(character) in "WF"]
    return [_Cell(a + sum(at < a for at in wide), b + sum(at < b for at in wide), text) for a, b, text in found]


def _is_figure(text: str) -> bool:
    return bool(re.fullmatch(r"[-+<>≤≥ .,]*\d[\d.,eE+%-]*|-+|\*+", text) or _TIME.fullmatch(text))


def _phrases(cells: list[_Cell], of_data: bool) -> list[_Cell]:
    """Join words that are one space apart, such as `I/O Timeout`, into one cell. In data rows, numbers stay apart."""
    found = cells[:1]
    for before, cell in pairwise(cells):
        if cell.start - before.stop == 1 and not (of_data and (_is_figure(before.text) or _is_figure(cell.text))):
            found[-1] = found[-1].joined(cell)
        else:
            found.append(cell)
    return found


def _is_data(cells: list[_Cell], by_hour: bool = False) -> bool:
    """Return whether a row has a time and something beside it, and is not a title such as `Date: 2024-01-31`."""
    if len(cells) < 2:
        return False
    if _TIME.fullmatch(cells[0].text) or (by_hour and cells[0].text.isdecimal()):
        return True
    if by_hour and re.search(r"^(\S+ ){1,2}(19|20)\d\d \d\d? \d\d? ", " ".join(cell.text for cell in cells)):
        return True
    labelled = any(cell.text.endswith((":", "：")) or cell.text.casefold() == "page" for cell in cells)
    timed = any(_TIME.fullmatch(cell.text) for cell in cells)
    return timed and not labelled and any(is_result(cell.text) for cell in cells)


def _has_other_time(cells: list[_Cell]) -> bool:
    """Return whether a row may be data whose time is in a format that only `sources` explains."""
    is_known = any(_TIME.fullmatch(cell.text) or cell.text.endswith((":", "：")) for cell in cells)
    return not is_known and sum(cell.text[:1].isdigit() or is_result(cell.text) for cell in cells) > 1


def _is_headings(cells: list[_Cell]) -> bool:
    if len(cells) < 2 or any(_TIME.fullmatch(cell.text) or cell.text.endswith((":", "：")) for cell in cells):
        return False
    phrases = _phrases(cells, False)
    is_in_parts = {"year", "day"} <= {words.part(cell.text) for cell in cells[:6]}
    return is_in_parts or any(words.role(cell.text) in ("time", "hour") for cell in (*phrases, cells[0], cells[1]))


def count_aligned(sample: list[str]) -> int:
    """Count the lines that are readings with only spaces between their cells."""
    count, by_hour = 0, False
    for line in sample:
        if not re.search(r"[;|]|(?<!\d),(?! \d{4})|,(?![\d ])|,\d+,", line):
            cells = _words(line)
            by_hour |= _is_headings(cells)
            count += _is_data(cells, by_hour) and any(is_result(cell.text) for cell in cells)
    return count


def _spans(rows: Iterable[list[_Cell]]) -> list[_Cell]:
    found: list[_Cell] = []
    for start, stop in sorted({cell[:2] for cells in rows for cell in cells}):
        if found and start < found[-1].stop:
            found[-1] = found[-1].joined(_Cell(start, stop, ""))
        else:
            found.append(_Cell(start, stop, ""))
    return found


class _Table:
    """The positions of one table's columns. A full row is read in order, and a row with gaps is read by position."""

    def __init__(self, source: Source, headings: list[_Cell], data: list[list[_Cell]]) -> None:
        self._source, self._headings = source, headings
        rows = [_phrases(cells, True) for cells in data]
        self._width = max(map(len, rows), default=0)
        # Text may be wider than its column, so rows of numbers show best where the columns are.
        plain = [row for row in rows if len(row) == self._width and all(_is_figure(cell.text) for cell in row[1:])]
        self._spans = _spans(plain) if plain and len(_spans(rows)) < self._width else _spans(rows)
        # With single spaces throughout, cells line up only by chance.
        is_padded = any(b.start - a.stop > 1 for cells in (headings, *data) for a, b in pairwise(cells))
        if len(self._spans) < self._width or not is_padded:
            self._spans = []
        self._width = max(self._width, len(self._spans))
        if self._spans and not self._in_order(headings, False):
            empty = [cell for cell in _phrases(headings, False) if not any(map(cell.overlaps, self._spans))]
            self._spans = sorted([*self._spans, *empty])
            self._width = len(self._spans)
        check_width(source, self._width)

    def _in_order(self, cells: list[_Cell], of_data: bool) -> list[str] | None:
        ways = [_phrases(cells, of_data)]
        if cells is self._headings or (not self._spans and not of_data):
            ways.append(cells)
        for way in ways:
            if not of_data and len(way) > 1 and all(words.role(cell.text) == "time" for cell in way[:2]):
                # `Date` and `Time` may together head one column. They must not make up for a heading that is missing.
                is_one = len(way) > self._width if not self._spans else way[1].overlaps(self._spans[0])
                way = [way[0].joined(way[1]), *way[2:]] if is_one else way
            if len(way) == self._width:
                return [cell.text for cell in way]
        return None

    def check_not_wider(self, data: list[tuple[int, list[_Cell]]]) -> None:
        """Refuse a row with a cell too many, such as a mark after a value, so that the error names that row."""
        headings = _phrases(self._headings, False)
        if not headings or self._width <= len(self._headings) or self._by_position(headings, False):
            return
        row, cells = max(data, key=lambda one: len(_phrases(one[1], True)))
        cause = f"{shown(' '.join(cell.text for cell in cells))} has more cells than there are headings."
        raise self._source.refuse(cause, "Correct it, or export with commas or tabs between the columns.", row)

    def split(self, cells: list[_Cell], row: int, of_data: bool) -> list[str]:
        if found := self._in_order(cells, of_data):
            return found
        phrases, must_fit = _phrases(cells, of_data), of_data or cells is self._headings
        if not must_fit and len(phrases) == 1 and not any(map(phrases[0].overlaps, self._spans[1:])):
            return [phrases[0].text]
        placed = self._by_position(phrases, of_data) or (must_fit and self._by_position(cells, of_data))
        if placed and cells is self._headings and self._is_adrift(placed):
            placed = None
        if placed:
            return placed
        if must_fit and self._width:
            cause = "The columns are lined up with spaces, but the cells of this row are not clearly under any of them."
            raise self._source.refuse(cause, "Line them up, or export with commas or tabs between the columns.", row)
        # A sum or a row of units that fits no columns is kept whole, as a title is.
        return [cell.text for cell in phrases] if not self._width else [" ".join(cell.text for cell in phrases)]

    def _is_adrift(self, headings: list[str]) -> bool:
        """Return whether some headings have no column under them, while some columns have no heading."""
        return any(span.text for span in self._spans) and not all(headings[2:])

    def _by_position(self, cells: list[_Cell], of_data: bool) -> list[str] | None:
        placed = [""] * self._width
        for cell in cells:
            under = [index for index, span in enumerate(self._spans) if cell.overlaps(span)]
            if len(under) != 1 or (of_data and placed[under[0]] and _is_figure(cell.text)):
                return None
            placed[under[0]] = f"{placed[under[0]]} {cell.text}".strip()
        return placed


def aligned_blocks(pieces: Iterable[bytes], source: Source) -> Iterator[Block]:
    """Yield the blocks of an aligned file. Each row of headings begins a table with its own columns."""
    row, headings, by_hour = 0, list[_Cell](), False
    first_row = source.options.first_row or math.inf
    for piece in pieces:
        runs: list[tuple[list[_Cell], list[tuple[int, list[_Cell], bool]]]] = [(headings, [])]
        for raw in piece.splitlines():
            row += 1
            line = raw.decode().replace("\f", "").replace("\x1a", "").expandtabs()
            line = re.sub("^[#;]", " ", line)
            if _RULE.fullmatch(line):
                continue
            cells = _words(line)
            is_data = _is_data(cells, by_hour) or (row >= first_row and _has_other_time(cells))
            if row == source.options.names_row or (not is_data and _is_headings(cells)):
                is_data = False
                headings, by_hour, lines = cells, True, runs[-1][1]
                # The lines between the last data and these headings belong to the new table.
                last = next((at for at in range(len(lines), 0, -1) if lines[at - 1][2]), 0)
                runs.append((headings, lines[last:]))
                del lines[last:]
            runs[-1][1].append((row, cells, is_data))
        rows, split = [], []
        for own, lines in runs:
            table = _Table(source, own, [cells for _, cells, is_data in lines if is_data])
            table.check_not_wider([(number, cells) for number, cells, is_data in lines if is_data])
            is_title = not own and len(runs) > 1
            for number, cells, is_data in lines:
                rows.append(number)
                split.append([" ".join(c.text for c in cells)] if is_title else table.split(cells, number, is_data))
        # If the last line has no line ending, and fewer cells than the lines before it, it was cut off.
        counts = [sum(map(bool, cells)) for cells in split[-20:]]
        is_torn = not piece.endswith((b"\n", b"\r")) and counts[:-1] and counts[-1] < min(counts[:-1])
        yield replace(Block.of(rows, split), torn=rows[-1] if is_torn else None)
