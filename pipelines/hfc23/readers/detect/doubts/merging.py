"""Check that readings which are merged under one tag all measure the same thing.

A tag's readings may come from several blocks, sheets or files. That is allowed only if no ignored title or column
distinguishes those parts, and if they do not cover the same times twice.
"""

import re
from bisect import bisect_right
from collections import defaultdict, deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from hfc23.errors import InputError
from hfc23.readers import words
from hfc23.readers.cells.numbers import is_result
from hfc23.readers.cells.stamps import DAY, HOUR
from hfc23.readers.detect.doubts.behaviour import Track
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.layout import Layout, Side, outline
from hfc23.readers.detect.times.title_dates import without_dates
from hfc23.readers.grid import Block, Line
from hfc23.readers.source import Source, shown
from hfc23.readers.vocabulary import pattern

# Each block of a tag is compared with this many earlier blocks, using this many of their readings.
_BLOCKS, _READINGS = 20, 2000


class Title(NamedTuple):
    """The lines of text before some rows, with their dates removed."""

    lines: tuple[str, ...] = ()
    # Where the lines are: above headings, under the first headings, or among the readings.
    place: Literal["above", "under", "among"] = "among"


class Titles:
    """The titles of one grid's blocks, by the row at which each begins."""

    def __init__(self) -> None:
        self._by_row: dict[int, Title] = {}
        self._headings: set[tuple[str, ...]] = set()

    def __bool__(self) -> bool:
        return any(title.lines for title in self._by_row.values())

    def begin(self, header: Header) -> None:
        self._headings |= {outline(header.headings.cells)} if header.headings else set()
        lines = tuple(filter(None, map(self._text, header.lines)))
        self._by_row[header.sample[0].row] = Title(lines, "under" if any(map(self._text, header.below)) else "above")

    def see(self, row: int, line: Line) -> None:
        """Record a line that has no time. It is part of a run of such lines that begins at `row`."""
        lines, place = self._by_row.get(row, Title())
        lines = tuple(filter(None, dict.fromkeys([*lines, self._text(line)])))
        self._by_row[row] = Title(lines, "above" if outline(line.cells) in self._headings else place)

    def _text(self, line: Line) -> str:
        cells = list(filter(None, line.cells))
        is_label = words.role(cells[0]) in ("tag", "time") or pattern("row_label").fullmatch(words.key(cells[0]))
        is_of_columns = len(cells) > 1 and (not line.cells[0] or is_label or len(cells) > 4)
        if is_of_columns or outline(line.cells) in self._headings or words.is_summary(cells[0]):
            return ""
        return without_dates(" ".join(cells))

    def over(self, rows: np.ndarray) -> Iterator[tuple[int, Title, slice]]:
        """Yield each title's first row, the title, and the slice of `rows` under it.

        A page break is not a new title.
        """
        starts = sorted(row for row, title in self._by_row.items() if title.lines)
        starts = starts[max(bisect_right(starts, rows[0]) - 1, 0) : bisect_right(starts, rows[-1])]
        starts = starts if starts and starts[0] <= rows[0] else [0, *starts]
        cuts = [*np.searchsorted(rows, starts).tolist(), len(rows)]
        for start, a, b in zip(starts, cuts, cuts[1:], strict=False):
            if a < b:
                yield start, self._by_row.get(start, Title()), slice(a, b)


@dataclass
class _Block:
    """One tag's readings under one title. `some` is a sample of their values, by time."""

    source: Source
    row: int
    title: Title
    has_tag_column: bool
    first: int
    last: int
    some: dict[int, float] = field(default_factory=dict)
    sides: dict[Side, str] = field(default_factory=dict)

    def overlaps(self, other: "_Block") -> bool:
        """Return whether two blocks share most of the shorter one's time, and are not copies of each other."""
        shared = min(self.last, other.last) - max(self.first, other.first)
        shorter = min(self.last - self.first, other.last - other.first)
        if shared < 0 or 2 * shared < shorter or (not shorter and (self.first, self.last) != (other.first, other.last)):
            return False
        equal = [value == other.some[time] for time, value in self.some.items() if time in other.some]
        return not equal or sum(equal) < 0.8 * len(equal)


class Merging:
    """The merging check for all the members and sheets of one file."""

    def __init__(self) -> None:
        self._closed: dict[str, deque[_Block]] = defaultdict(lambda: deque(maxlen=_BLOCKS))
        self._open: dict[tuple[str, int], _Block] = {}
        self._repeats: InputError | None = None

    def see(self, source: Source, block: Block, layout: Layout, titles: Titles, tracks: list[Track]) -> None:
        is_long = layout.series[0].tag_column is not None
        # A column of place numbers repeats too. Check the most varied series first, so that the message names a
        # measurement.
        for track in sorted(tracks, key=lambda track: -len(set(track.values[:50].tolist()))):
            self._repeats = self._repeats or _repeats(source, block, layout, track)
            rows = block.rows[track.at]
            for start, title, own in titles.over(rows) if source.parts or titles else ():
                times, values = track.times[own], track.values[own]
                first, last = int(times.min()), int(times.max())
                one = self._open.setdefault(
                    (track.tag, start), _Block(source, int(rows[own][0]), title, is_long, first, last)
                )
                one.first, one.last = min(one.first, first), max(one.last, last)
                kept = np.union1d(np.flatnonzero(times % HOUR == 0)[:_READINGS], np.arange(min(len(times), 50)))
                if len(one.some) < _READINGS:
                    one.some |= zip(times[kept].tolist(), np.nan_to_num(values[kept]).tolist(), strict=True)

    def close(self, constants: dict[str, dict[Side, str]]) -> None:
        """Finish a grid. `constants` are the columns that have one value beside all of a tag's readings."""
        blocks, repeats, self._open, self._repeats = self._open, self._repeats, {}, None
        for (tag, _), block in blocks.items():
            block.sides = constants.get(tag, {})
            for earlier in self._closed[tag]:
                if fault := _by_column(tag, earlier, block) or _by_title(tag, earlier, block):
                    raise fault
            self._closed[tag].append(block)
        if repeats:
            raise repeats


def _if_one(source: Source) -> str:
    return f"If they are all of one series, {source.setting('same_tag', 'merge')}."


def _by_column(tag: str, earlier: _Block, block: _Block) -> InputError | None:
    source, labels = block.source, {side.heading: label for side, label in earlier.sides.items()}
    for side, label in block.sides.items():
        other = labels.get(side.heading, label)
        is_key = words.key_sense(side.heading) in ("place", "name", "substance")
        if words.fold(other) != words.fold(label) and (is_key or block.overlaps(earlier)):
            cause = (
                f"{shown(side.heading)} contains {shown(label)} here and {shown(other)} in "
                f"{shown(earlier.source.part)}, so the readings of {shown(tag)} are not all of one series."
            )
            point = source.columns_setting(point=side.heading or side.column)
            remedy = f"For tags made from both, such as {shown(f'{label} {tag}')}, {point}. {_if_one(source)}"
            return source.refuse(cause, remedy, block.row)
    return None


def _by_title(tag: str, earlier: _Block, block: _Block) -> InputError | None:
    source = block.source
    theirs = [line for line in earlier.title.lines if line not in block.title.lines]
    own = [line for line in block.title.lines if line not in earlier.title.lines]
    places = earlier.title.place, block.title.place
    # A historian's tag, such as FT-101, means the same under any title. A component, such as HFC-23, does not.
    may_name = places in (("above", "above"), ("under", "above"), ("under", "among"))
    may_name = may_name and not (block.has_tag_column and re.search(r"\d{3}", tag))
    if theirs and own and (block.overlaps(earlier) or (may_name and _are_names(theirs[-1], own[-1]))):
        key, names = "by_title", (theirs[-1], own[-1])
    elif own and places[1] == "above" and not earlier.title.lines and block.overlaps(earlier):
        key, names = "by_title", ("(no title)", own[-1])
    elif earlier.source.part != source.part and block.overlaps(earlier):
        key, names = "by_sheet", (sheet_name(earlier.source), sheet_name(source))
    else:
        return None
    cause = f"{shown(tag)} has readings under both {shown(names[0])} and {shown(names[1])}, which may be two series."
    apart = f"For tags made from both, such as {shown(f'{names[1]} {tag}')}, {source.setting('same_tag', key)}."
    return source.refuse(cause, f"{apart} {_if_one(source)}", block.row)


def sheet_name(source: Source) -> str:
    """Return a sheet's name, or a zip member's name without its folder and suffix. Dates are removed."""
    name = source.parts[-1] if source.parts else ""
    name = name if source.is_sheet else re.sub(r".*/|(\.[A-Za-z]{2,7})+$", "", name)
    return without_dates(name) or name


def _are_names(*titles: str) -> bool:
    """Return whether the titles name different things. Notes, shifts and report numbers do not."""
    is_note = any(pattern("note").match(text) or re.search(r"(?i)\bby\b", text) for text in titles)
    if is_note or titles[0][0].islower() != titles[1][0].islower():
        return False
    first, second = (set(re.findall(r"\w[\w-]*", text.casefold())) for text in titles)
    if any(pattern("shift").fullmatch(word) or "班" in word for word in first | second):
        return False
    return not all(map(is_result, first ^ second)) or any(words.key_sense(word) == "place" for word in first & second)


def _repeats(source: Source, block: Block, layout: Layout, track: Track) -> InputError | None:
    """Return an error if a tag has most of its times twice, with different values."""
    steps = np.diff(track.times)
    if (steps > 0).all() or (steps < 0).all():
        return None
    times, codes, counts = np.unique(track.times, return_inverse=True, return_counts=True)
    values = np.nan_to_num(track.values)
    one_of_each = np.zeros(len(times))
    one_of_each[codes] = values
    if 3 * len(np.unique(codes[values != one_of_each[codes]])) < 2 * len(times) or len(times) < 2:
        return None
    cause = f"The times of {shown(track.tag)} repeat throughout, with different values."
    row = block.rows[track.at[np.flatnonzero(codes == counts.argmax())[1]]]
    for column in (one.value for one in layout.series if one.tag_column is None and one.tag != track.tag):
        labels, cells = block.distinct(column)
        is_key = len(cells) <= 2 * counts.max() + 1 and all(re.fullmatch(r"\d*", cell) for cell in cells)
        if is_key and len(np.unique(codes * len(cells) + labels[track.at])) == len(codes):
            name = source.column_name(column)
            point = f"To make a separate tag for each, {source.columns_setting(point=column)}."
            cause += f" {shown(name) if isinstance(name, str) else f'Column {name}'} tells them apart."
            return source.refuse(cause, f"{point} {_if_one(source)}", row)
    # A laboratory may write only the date for each of a day's samples.
    if len(times) < 3 or (np.diff(times) >= DAY - HOUR).all():
        return None
    return source.refuse(
        cause, f"Export something that tells the rows apart, such as seconds or a place. {_if_one(source)}", row
    )
