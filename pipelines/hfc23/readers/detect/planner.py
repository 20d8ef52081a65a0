"""Make a file's reading plan. Each section is read as soon as it is planned, so that one pass does both."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial

import numpy as np
import pyarrow as pa

from hfc23.errors import InputError
from hfc23.readers import arrays, words
from hfc23.readers.apply.series import SeriesReader, tag_cells, value_cells
from hfc23.readers.apply.stacking import Column, Stretch
from hfc23.readers.cells.numbers import is_result
from hfc23.readers.detect.doubts.behaviour import Track
from hfc23.readers.detect.doubts.merging import Merging, sheet_name
from hfc23.readers.detect.doubts.side_columns import Watch
from hfc23.readers.detect.doubts.stray_cells import check_cells
from hfc23.readers.detect.doubts.untimed import check_untimed, cut_short
from hfc23.readers.detect.sections import Section, Sections, cut
from hfc23.readers.detect.times.dayorder import DayOrder
from hfc23.readers.detect.times.utc import Times
from hfc23.readers.detect.values.decimals import Decimals
from hfc23.readers.detect.values.quality import Unsettled, judge, read_quality, verdict_of_word
from hfc23.readers.detect.values.quality_advice import ask_for_scheme
from hfc23.readers.grid import Block, Grid
from hfc23.readers.plan import Clock, Series, Table, settled
from hfc23.readers.source import Faults, Source, listed, shown

# A longer block with no title and no unused column comes from a historian, and is not searched for repeated times.
_WATCHED_ROWS = 100_000


def plan_grids(source: Source, grids: list[Grid], merging: Merging) -> Iterator[tuple[str, Stretch]]:
    """Fill in `source.plan`, and yield the readings with the sheet or zip member that they are from."""
    sheets = [Sections(grid) for grid in grids]
    day_order = DayOrder(source, lambda: ((sheet.source, section) for sheet in sheets for section in sheet))
    headings: dict[str, None] = {}
    is_empty = True
    for sheet in sheets:
        planner = _Planner(sheet, day_order, merging)
        try:
            for stretch in planner.stretches():
                is_empty = is_empty and not any(column.present.any() for column in stretch.columns)
                yield sheet.source.part, stretch
        except InputError as error:
            # An uncalculated formula in the time column looks like an unreadable time. Report the real cause.
            if error.problems[0].row in {row for row, _ in sheet.grid.uncalculated}:
                raise sheet.grid.never_calculated(error.problems[0].row or 0) from None
            raise
        headings |= planner.columns_read
    if not any(sheet.found for sheet in sheets):
        raise source.refuse("No sheet has a table of times and values.", source.not_an_export())
    if is_empty and headings and not source.before("0.2"):
        cause = f"There are rows with times, but no readings under {listed(map(shown, headings))}."
        remedy = f"If the values are in another column, {source.columns_setting(value='POSITION')}."
        raise source.refuse(cause, f"{remedy} {source.not_an_export()}")


class _Planner:
    """Plans and reads one grid."""

    def __init__(self, sections: Sections, day_order: DayOrder, merging: Merging) -> None:
        self._sections, self._source, self._part = sections, sections.source, sections.source.part_plan
        self._reader, self._times = SeriesReader(self._source), Times(sections, day_order)
        self._decimals = Decimals(
            self._source, sections.grid.separator, self._value_columns, partial(self._value_columns, needed=True)
        )
        self._watch, self._merging = Watch(self._source), merging
        self._texts: dict[str, None] = {}
        # The columns of undeclared tags that could not be read.
        self._dropped: set[int] = set()
        self.columns_read: dict[str, None] = {}

    def stretches(self) -> Iterator[Stretch]:
        for index, section in enumerate(self._apart()):
            if not index:
                self._glance(section)
            check_cells(section, self._sections.grid)
            tags: dict[str, int] = {}
            good: dict[int, list[str]] = {}
            columns = self._columns(section, good, tags)
            self._record(section, list(columns), good)
            self._look_for_doubts(section, columns, list(tags))
            yield Stretch(list(columns.values()), section.block.rows, list(tags))
        self._watch.refuse()
        self._merging.close(self._watch.constants())
        self._times.check_notes()
        self._decimals.describe()
        if self._texts:
            self._source.note(f"Text in place of a value makes a bad reading: {listed(map(shown, self._texts))}.")
        self._part.passed_rows = sorted(self._sections.passed)
        if passed := self._part.passed_rows:
            self._source.note(f"Rows skipped as notes, sums or footers: {listed(map(str, passed))}.")

    def _apart(self) -> Iterator[Section]:
        """Yield the sections. If `same_tag` asks for it, each tag gets the title or the sheet's name as a prefix."""
        way = self._source.options.same_tag
        for section in self._sections:
            if way not in ("by_title", "by_sheet"):
                yield section
                continue
            for _, title, rows in self._sections.titles.over(section.block.rows):
                prefix = sheet_name(self._source) if way == "by_sheet" else "".join(title.lines[-1:])
                series = tuple(replace(one, prefix=prefix, spare=False) for one in section.layout.series)
                yield cut(replace(section, layout=replace(section.layout, series=series)), rows.start, rows.stop)

    def _record(self, section: Section, series: list[Series], good: dict[int, list[str]]) -> None:
        """Add a section to the plan. It extends the plan's last table if both are read in the same way."""
        layout, tables, (first, last) = section.layout, self._part.tables, section.block.rows[[0, -1]].tolist()
        table = Table(first, last, settled(series), decimal=self._decimals.mark, good=good)
        table.names_row, table.names = layout.names or (None, ())
        table.units_row = layout.units.row if layout.units else None
        if not tables or replace(tables[-1], first_row=first, last_row=last, good=good) != table:
            tables.append(table)
            return
        tables[-1].last_row = last
        for column, cells in good.items():
            tables[-1].good[column] = list(dict.fromkeys([*tables[-1].good[column], *cells]))

    def _columns(self, section: Section, good: dict[int, list[str]], tags: dict[str, int]) -> dict[Series, Column]:
        times: dict[Clock, np.ndarray] = {}
        columns, faults, has_unsettled = {}, Faults(), False
        for series in section.layout.series:
            self.columns_read[series.tag or f"column {series.value + 1}"] = None
            if (series.doubtful and series.tag in self._remarks) or (series.spare and series.value in self._dropped):
                continue
            try:
                if series.clock not in times:
                    times[series.clock] = self._times.utc(section, series.clock)
                columns[series] = self._column(section, series, times[series.clock], good, tags)
            except InputError as error:
                if series.spare:
                    self._drop(series, error.problems[0].cause)
                elif series.clock not in times:
                    raise
                elif isinstance(error, Unsettled):
                    has_unsettled = True
                else:
                    faults.add(error)
        if has_unsettled:
            faults.add(ask_for_scheme(self._source, self._results()))
        faults.refuse()
        for series in [one for one in columns if one.spare and self._decimals.is_narrowed]:
            self._drop(series, "The decimal mark of the undeclared columns is not clear.")
            del columns[series]
        return columns

    def _column(
        self, section: Section, series: Series, times: np.ndarray, good: dict[int, list[str]], tags: dict[str, int]
    ) -> Column:
        block, timed = section.block, section.stamps[series.clock].known
        if len(section.stamps) > 1 and not timed.all():
            self._check_pair(section, series)
        cells = value_cells(block, series, timed, self._source)
        values = self._decimals.read(cells)
        for text in values.texts:
            if words.is_cut_short(text):
                raise cut_short(self._source, block.rows[list(map(words.clean, cells.to_pylist())).index(text)])
            if len(self._texts) < 10:
                self._texts[text] = None
        for quality, _, written, verdicts in judge(block, series.qualities, self._source):
            good.setdefault(quality.column, [cell for cell, verdict in zip(written, verdicts, strict=True) if verdict])
            if None in verdicts:
                wanted = timed & values.results & self._needed_rows(*tag_cells(block, series))
                read_quality(block, wanted, series.qualities, self._source)
        return self._reader.column(block, series, timed, times, values, good, tags)

    def _check_pair(self, section: Section, series: Series) -> None:
        """Check the rows of paired columns that have a time for another tag but not for this one.

        Rows with no time at all have been checked already.
        """
        block, timed = section.block, np.logical_or.reduce([stamps.known for stamps in section.stamps.values()])
        filled = arrays.filled(block.column(series.value)) | arrays.filled(block.column(series.clock.column))
        for line in block.take(np.flatnonzero(filled & timed & ~section.stamps[series.clock].known)).lines():
            check_untimed(line if series.spare else section.layout.without_spare(line), series, self._source)

    def _drop(self, series: Series, cause: str) -> None:
        self._dropped.add(series.value)
        self._source.note(f"{shown(series.tag)} is not declared, and was not read to its end. {cause}")

    def _needed_rows(self, codes: np.ndarray, names: list[str]) -> np.ndarray:
        """Return a mask of the rows of declared tags, or of all rows if none of the tags is declared."""
        declared = np.array([self._sections.names.known(name) in self._source.tags for name in names], bool)
        return declared[codes] if declared.any() and not declared.all() else np.ones(len(codes), bool)

    def _value_columns(self, needed: bool = False) -> Iterator[tuple[np.ndarray, pa.Array]]:
        for section in self._sections:
            for series in section.layout.needed if needed else section.layout.series:
                block, wanted = section.block, section.stamps[series.clock].known
                if needed and series.tag_column is not None:
                    wanted = wanted & self._needed_rows(*tag_cells(block, series))
                yield block.rows, value_cells(block, series, wanted, self._source)

    def _results(self) -> Iterator[tuple[Block, Series, np.ndarray]]:
        """Yield the rows whose quality matters, through the whole file."""
        for section in self._sections:
            for series in (one for one in section.layout.needed if one.qualities):
                block = section.block
                wanted = section.stamps[series.clock].known & self._needed_rows(*tag_cells(block, series))
                yield (
                    block,
                    series,
                    wanted & self._decimals.read(value_cells(block, series, wanted, self._source)).results,
                )

    def _look_for_doubts(self, section: Section, columns: dict[Series, Column], tags: list[str]) -> None:
        source, block, layout, titles = self._source, section.block, section.layout, self._sections.titles
        sides = self._watch.wants(layout.sides)
        may_merge = source.options.same_tag != "merge" and not source.before("0.3")
        may_merge = may_merge and bool(sides or source.parts or titles or len(block) <= _WATCHED_ROWS)
        watched = {side.column for side in layout.sides}
        own = [column for one, column in columns.items() if not one.spare and one.value not in watched]
        tracks = [track for column in own if sides or may_merge for track in self._tracks(column, tags)]
        for side in sides:
            self._watch.see(block, side, tracks, layout.series[0].tag_column is not None)
        if may_merge:
            self._merging.see(source, block, layout, titles, tracks)

    def _tracks(self, column: Column, tags: list[str]) -> Iterator[Track]:
        usable = column.good if column.censored is None else column.good | (column.censored != "")
        at = np.flatnonzero(column.present & usable)
        if len(at) and (codes := column.codes[at]).min() < codes.max():
            at = at[self._needed_rows(codes, tags)]
            at = at[np.argsort(column.codes[at].astype(np.min_scalar_type(len(tags))), kind="stable")]
        for own in np.split(at, np.flatnonzero(np.diff(column.codes[at])) + 1) if len(at) else ():
            yield Track(tags[column.codes[own[0]]], own, column.times[own], column.values[own])

    def _glance(self, section: Section) -> None:
        lines, series = section.block.slice(0, 40).lines(), section.layout.needed[:50]
        timed = [
            (line, one)
            for one in series
            for line, known in zip(lines, section.stamps[one.clock].known, strict=False)
            if known
        ]
        dotted = any(re.match(r"\d\d?\.\d\d?\.\d\d", line.cell(one.clock.column)) for line, one in timed[:1])
        self._decimals.glance((line.cell(one.value) for line, one in timed), dotted)

    @cached_property
    def _remarks(self) -> set[str]:
        """The undeclared columns that have no number and no bad-quality word in the whole file."""
        doubtful, live = set(), set()
        for section in self._sections:
            for one in (one for one in section.layout.series if one.doubtful and one.tag not in live):
                doubtful.add(one.tag)
                cells = value_cells(section.block, one, np.ones(len(section.block), bool), self._source)
                texts = arrays.distinct(arrays.as_text(cells))[1]
                if any(is_result(text) or verdict_of_word(text) is False for text in texts):
                    live.add(one.tag)
        if remarks := doubtful - live:
            self._source.note(f"Columns ignored because they have no numbers: {listed(sorted(map(shown, remarks)))}.")
        return remarks
