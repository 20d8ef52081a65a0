"""Split a grid into sections, each under one header, and account for every row that has no time."""

import re
from collections.abc import Generator, Iterator
from dataclasses import dataclass, replace

import numpy as np

from hfc23.errors import InputError
from hfc23.readers import limits, words
from hfc23.readers.apply.rows import SAMPLE_ROWS, blocks_of, head_rows, with_head
from hfc23.readers.apply.series import tag_cells
from hfc23.readers.apply.times import stamps_of
from hfc23.readers.cells.dates import ORDERS
from hfc23.readers.cells.names import title_unit
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.cells.stamps import Stamps, kind_of
from hfc23.readers.detect.columns.find import find_layout
from hfc23.readers.detect.columns.wide import check_unit_row
from hfc23.readers.detect.doubts.merging import Titles
from hfc23.readers.detect.doubts.untimed import (
    A_DATE,
    check_untimed,
    correct_or_skip,
    cut_short,
    is_row_of_names,
    why_unread,
)
from hfc23.readers.detect.header import Header, has_number, time_columns
from hfc23.readers.detect.layout import Layout, outline
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.stated import header_of, run_together
from hfc23.readers.detect.times.title_dates import TitleDates
from hfc23.readers.detect.times.zones import ZoneMention, zone_mentioned
from hfc23.readers.grid import Block, Grid, Line
from hfc23.readers.plan import Clock, Series
from hfc23.readers.source import Source, shown

_FACTOR = re.compile(r"(?i)(?<![\w.])(?<!\d )[x×] ?1[,. ]?000+\b|\bin (?:thousands|millions)\b")

__all__ = ["Section", "Sections", "check_untimed", "cut_short", "tag_codes"]


@dataclass(frozen=True)
class Section:
    layout: Layout
    block: Block
    stamps: dict[Clock, Stamps]


class Sections:
    """A grid's sections, which can be iterated repeatedly. `passed` are the rows that are not headings or readings."""

    def __init__(self, grid: Grid) -> None:
        self.grid, self.source, self.names = grid, grid.source, TagNames(grid.source)
        self.passed: set[int] = set()
        self.found = False
        # The time zones that notes and footers mention, by row.
        self.mentions: dict[int, ZoneMention] = {}
        self.titles = Titles()
        self._first: tuple[Layout, Header] | None = None

    def __iter__(self) -> Iterator[Section]:
        blocks = blocks_of(self.grid)
        block = next(blocks)
        if self._first is None:
            head = block.head(head_rows(self.source))
            header = header_of(head, self.source, is_first=True)
            self.found = header is not None
            if header is None or not header.sample:
                self._no_table(head, header)
                return
            self._first = self._accept(header), header
        layout, header = self._first
        titles = TitleDates(self.grid)
        _begin(titles, header, layout)
        following: Block | None = block.from_row(header.sample[0].row)
        while following is not None:
            layout, rest = yield from self._split(following, layout, blocks, titles)
            following = next(blocks, None) if rest is None else rest

    def _split(
        self, block: Block, layout: Layout, blocks: Iterator[Block], titles: TitleDates
    ) -> Generator[Section, None, tuple[Layout, Block | None]]:
        """Yield a block's sections. Return the current layout, and any rows whose times must be read again."""
        stamps = {clock: stamps_of(block, clock, self.grid, dated=False) for clock in layout.clocks}
        start = 0
        for begins, line in self._untimed(block, stamps):
            if line.row < block.rows[start]:
                continue
            if not self._is_header(line, layout):
                if not titles.see(line):
                    self._vet(line, layout, block.torn)
                    self.titles.see(int(block.rows[begins]), line)
                continue
            if begins > start:
                yield self._dated(cut(Section(layout, block, stamps), start, begins), titles)
            rest = block.slice(begins)
            longer = with_head(rest, blocks, SAMPLE_ROWS + 20)
            if (header := self._later_header(longer, line, layout)) is None:
                return layout, None
            clocks, layout = layout.clocks, self._accept(header)
            _begin(titles, header, layout)
            if longer is not rest or layout.clocks != clocks:
                return layout, longer.from_row(header.sample[0].row)
            start = int(np.searchsorted(block.rows, header.sample[0].row))
        if len(block):
            yield self._dated(cut(Section(layout, block, stamps), start, len(block)), titles)
        return layout, None

    def _later_header(self, block: Block, line: Line, layout: Layout) -> Header | None:
        """Return the header that `line` is part of, or None if the file ends with no readings under it."""
        head = block.head(SAMPLE_ROWS + 20)
        header = header_of(head, self.source, is_first=False)
        if header and not header.sample and len(head) < SAMPLE_ROWS + 20:
            for other in head:
                self._vet(other, layout, block.torn)
            return None
        if not header or not header.sample or header.sample[0].row <= line.row:
            raise self._refuse(line, "This row looks like new headings, but no table that can be read follows.")
        return replace(header, earlier=tuple(self._first[1].above) if self._first else ())

    def _dated(self, section: Section, titles: TitleDates) -> Section:
        """Add the dates that the titles give to a section's times."""
        own = {series.clock: series for series in section.layout.series if series.clock.titled}
        dated = {clock: titles.stamps(section.block, clock, *tag_codes(section, one)) for clock, one in own.items()}
        for clock, stamps in dated.items():
            for line in section.block.take(np.flatnonzero(section.stamps[clock].known & ~stamps.known)).lines():
                check_untimed(line, own[clock], self.source)
        return replace(section, stamps=section.stamps | dated) if dated else section

    def _untimed(self, block: Block, stamps: dict[Clock, Stamps]) -> Iterator[tuple[int, Line]]:
        """Yield the rows that have content but no time, each with the index at which its run of such rows begins."""
        timed = np.logical_or.reduce([one.known for one in stamps.values()])
        if timed.all():
            return
        indices = np.flatnonzero(~timed & block.filled())
        begins = np.maximum.accumulate(np.where(timed, np.arange(1, len(timed) + 1), 0))
        for at in range(0, len(indices), 256):
            batch = indices[at : at + 256]
            for index, line in zip(batch.tolist(), block.take(batch).lines(), strict=True):
                if any(line.cells):
                    yield int(begins[index]), line

    def _accept(self, header: Header) -> Layout:
        for row, _ in self.grid.uncalculated:
            if header.headings and row == header.headings.row:
                raise self.grid.never_calculated(row)
        self.source.headings[:] = header.headings.cells if header.headings else ()
        layout = find_layout(header, self.names)
        self.titles.begin(header)
        for line in header.lines:
            self.mentions.pop(line.row, None)
            if line is not header.headings and not any(line.cells[2:]):
                self._check_no_factor(line)
        if header.above and header.headings and self._first is None:
            self.source.note(f"The headings are in row {header.headings.row}; the rows above them are titles.")
        self._check_no_readings(header, layout)
        return layout

    def _check_no_readings(self, header: Header, layout: Layout) -> None:
        """Refuse a header that contains a reading. Above a stated `first_row`, only rows with a date are checked."""
        first_row = self.source.options.first_row or 0
        for line in header.below:
            if line.row >= first_row and line is not header.units and not is_row_of_names(line, layout.series):
                self._check_not_reading(line, layout)
        for line in [*header.above, *(line for line in header.below if line.row < first_row)]:
            for series in layout.needed if not layout.clocks[0].titled else ():
                time, value = line.cell(series.clock.column), line.cell(series.value)
                if A_DATE.match(time) and parse_number(value) and not line.cells[0].endswith(":"):
                    top = "the headings" if line in header.above else "`first_row`"
                    raise self._refuse(line, f"This row looks like a reading, but it is above {top}.")

    def _no_table(self, head: list[Line], header: Header | None) -> None:
        """Handle a grid with no table.

        Headings with nothing under them are an empty export, and the rest is refused.
        """
        source, is_short = self.source, len(head) < head_rows(self.source)
        if header and header.headings:
            column = (time_columns(header.headings, source) or [0])[0]
            for line in header.below:
                if has_number(line) or any(map(A_DATE.search, line.cells)) or not is_short:
                    time = line.cell(column)
                    cause = f"{shown(time)} is not a date and time that can be read{why_unread(time)}."
                    raise source.refuse(cause, f"{_forms(head, source)} {source.not_an_export()}", line.row)
            if is_short:
                source.note("There are headings, but no readings.")
                return
        if source.is_sheet and sum(map(has_number, head)) < 20 and is_short:
            source.note("Skipped: there is no table of times and values.")
            return
        by_hand = source.setting("columns", "{time: POSITION}", "--column time=POSITION")
        cause = f"No column of times was found in the first {limits.HEAD_ROWS} rows."
        if source.options.columns.of_time() or source.options.series:
            raise source.refuse("The column that is given for the times contains no times.", _forms(head, source))
        remedy = f"If there is one, {by_hand}. Replace POSITION with the column's number, counted from 1."
        raise source.refuse(cause, f"{remedy} {_forms(head, source)} {source.not_an_export()}")

    def _is_header(self, line: Line, layout: Layout) -> bool:
        """Return whether a row among the data may change what the columns mean."""
        if outline(line.cells) in layout.repeated and not layout.titled:
            return False
        if layout.titled and (self.names.in_title(line.cells) - {layout.series[0].tag}):
            return True
        if has_number(line) or any(kind_of(cell) for cell in line.cells):
            return False
        if time_columns(line, self.source) and sum(map(bool, line.cells)) > 1:
            return True
        if layout.series[0].tag_column is not None:
            return False
        cells = [line.cell(series.value) for series in layout.series]
        if len(layout.clocks) > 1:
            cells = [cell or line.cell(one.clock.column) for cell, one in zip(cells, layout.series, strict=True)]
        tags = {series.tag for series in layout.series}
        return any(cell in tags or self.names.known(cell) for cell in cells) or all(map(words.is_tag_like, cells))

    def _vet(self, line: Line, layout: Layout, torn: int | None) -> None:
        """Refuse a row with no time if it may be a reading."""
        if outline(line.cells) in layout.repeated:
            return
        line = layout.without_spare(line)
        self._check_not_reading(line, layout)
        first = line.cells[0]
        if line.row == torn and (first[:1].isdigit() or words.is_tag_like(first) or self.names.known(first)):
            raise cut_short(self.source, line.row)
        pieces = [piece.strip('" ') for cell in line.cells for piece in re.split("[,;|\t]| (?=[-+.0-9]+$)", cell)]
        has_both = any(map(A_DATE.match, pieces)) and any(map(parse_number, pieces))
        if has_both and not any(map(words.is_summary, line.cells)):
            raise self._refuse(line, "This row looks like a reading, but its cells are not in their columns.")
        check_unit_row(line, layout.series, self.names, names_only=False)
        if not self.source.before("0.2") and (unit := title_unit(" ".join(line.cells))):
            for series in (one for one in layout.series if self.names.is_of_a_kind(one.tag, unit)):
                self.names.check_unit(series.tag, unit, line.row)
        if said := zone_mentioned(" ".join(filter(None, line.cells)), line.row, self.source):
            self.mentions[line.row] = said
        self.passed.add(line.row)

    def _check_no_factor(self, line: Line) -> None:
        if not self.source.before("0.2") and (factor := _FACTOR.search(words.plain(" ".join(line.cells)))):
            raise self._refuse(
                line,
                f"The file says that the values are {shown(factor[0])}, but hfc23 never multiplies values by a factor.",
            )

    def _check_not_reading(self, line: Line, layout: Layout) -> None:
        line = layout.without_spare(line)
        for series in layout.needed:
            check_untimed(line, series, self.source)

    def _refuse(self, line: Line, cause: str) -> InputError:
        return self.source.refuse(cause, correct_or_skip(self.source, line.row), line.row)


def _forms(head: list[Line], source: Source) -> str:
    """Return the remedy for times that cannot be read."""
    if orders := [order for order in ORDERS[::-1] if run_together(head, source, order)]:
        return " ".join(f"If the dates are in the order {one}, {source.setting('date_order', one)}." for one in orders)
    return (
        "If the times have an unusual format, give it as `time_format`, such as '%d/%m/%Y %H:%M'. If they are in "
        "several columns, name those under `columns` as `year`, `month`, `day`, `hour` and `minute`."
    )


def _begin(titles: TitleDates, header: Header, layout: Layout) -> None:
    if clock := next((clock for clock in layout.clocks if clock.titled), None):
        titles.begin(header, clock)


def cut(section: Section, start: int, stop: int) -> Section:
    if (start, stop) == (0, len(section.block)):
        return section
    stamps = {clock: one[start:stop] for clock, one in section.stamps.items()}
    return Section(section.layout, section.block.slice(start, stop), stamps)


def tag_codes(section: Section, series: Series) -> tuple[np.ndarray, list[str]]:
    """Return each row's index into the tag names of a series, and those names as they are written."""
    return tag_cells(section.block, series)
