"""The grids of one file as tables of readings."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial

import numpy as np
import pyarrow as pa

from hfc23.errors import InputError
from hfc23.readers import arrays, words
from hfc23.readers.grid import Block, Grid
from hfc23.readers.leftovers.behaviour import Track
from hfc23.readers.leftovers.side_columns import Watch
from hfc23.readers.leftovers.stray_cells import check_cells
from hfc23.readers.source import Faults, Source, listed, shown
from hfc23.readers.stacking import CENSORED, SCHEMA, Column, stacked
from hfc23.readers.tables.layout import Clock, Series
from hfc23.readers.tables.sections import Section, Sections, tag_codes
from hfc23.readers.tables.untimed import check_untimed, cut_short
from hfc23.readers.times.dayorder import DayOrder
from hfc23.readers.times.utc import Times
from hfc23.readers.values.numbers import Decimals, Values, is_result
from hfc23.readers.values.quality import Unsettled, judge, read_quality, verdict_of_word
from hfc23.readers.values.quality_advice import unsettled
from hfc23.readers.values.tagnames import split_unit

__all__ = ["CENSORED", "SCHEMA", "TABLE_ROWS", "read_grids"]

TABLE_ROWS = 1_000_000


def read_grids(source: Source, grids: list[Grid]) -> Iterator[tuple[str, pa.Table]]:
    tables = [Sections(grid) for grid in grids]
    day_order = DayOrder(source, lambda: ((table.source, section) for table in tables for section in table))
    readers, is_empty = [_Reader(sections, day_order) for sections in tables], True
    for sections, reader in zip(tables, readers, strict=True):
        try:
            for table in reader.tables():
                is_empty = False
                yield sections.source.part, table
        except InputError as error:
            # A time that is a formula with no result shows up as a time that cannot be read.
            rows = {row for row, _ in sections.grid.uncalculated}
            if rows and error.problems[0].row in rows:
                raise sections.grid.never_calculated(error.problems[0].row or 0) from None
            raise
    if not any(sections.found for sections in tables):
        raise source.refuse("No sheet has a table of times and values.", source.not_an_export())
    if is_empty and (headings := [name for reader in readers for name in reader.columns_read]):
        cause = f"There are rows with times, but no readings under {listed(map(shown, headings))}."
        remedy = f"If the values are in another column, {source.columns_setting(value='POSITION')}."
        raise source.refuse(cause, f"{remedy} {source.not_an_export()}")


def _values_of(block: Block, series: Series) -> pa.Array:
    if not series.further_values:
        return block.column(series.value)
    return arrays.first_filled([block.text(column) for column in (series.value, *series.further_values)])


class _Reader:
    def __init__(self, sections: Sections, day_order: DayOrder) -> None:
        self._sections, self._source, self._names = sections, sections.source, sections.names
        self._times = Times(sections, day_order)
        self._decimals = Decimals(
            self._source, sections.grid.separator, self._value_columns, partial(self._value_columns, needed=True)
        )
        self._watch = Watch(self._source)
        self._texts: dict[str, None] = {}
        self._tags: dict[str, str] = {}
        self._remarks: set[str] | None = None
        # The columns of undeclared tags that could not be read.
        self._dropped: set[int] = set()
        self.columns_read: dict[str, None] = {}

    def _value_columns(self, needed: bool = False) -> Iterator[tuple[np.ndarray, pa.Array]]:
        for section in self._sections:
            for series in section.layout.needed if needed else section.layout.series:
                block, known = section.block, section.stamps[series.clock].known
                column = _values_of(block, series)
                if needed and series.tag_column is not None:
                    known = known & self._needed_rows(*tag_codes(section, series))
                yield block.rows[known], column if known.all() else column.filter(arrays.wrap(known))

    def _needed_rows(self, codes: np.ndarray, names: list[str]) -> np.ndarray:
        """Those of declared tags or, where there are none, all."""
        declared = np.array([self._names.known(name) in self._source.tags for name in names], bool)
        return declared[codes] if declared.any() and not declared.all() else np.ones(len(codes), bool)

    def tables(self) -> Iterator[pa.Table]:
        for index, section in enumerate(self._sections):
            if not index:
                self._glance(section)
            check_cells(section, self._sections.grid)
            tags: dict[str, int] = {}
            columns = self._columns(section, tags)
            self._watch_sides(section, columns, list(tags))
            yield from stacked(
                list(columns.values()), section.block.rows, list(tags), TABLE_ROWS, self._source.by_column
            )
        self._watch.refuse()
        self._times.check_notes()
        self._decimals.describe()
        if self._texts:
            self._source.note(f"Text in place of a value makes a bad reading: {listed(map(shown, self._texts))}.")
        if passed := sorted(self._sections.passed):
            self._source.note(f"Rows passed over as notes, sums or footers: {listed(map(str, passed))}.")

    def _columns(self, section: Section, tags: dict[str, int]) -> dict[Series, Column]:
        times: dict[Clock, np.ndarray] = {}
        columns, faults, has_unsettled = {}, Faults(), False
        for series in section.layout.series:
            self.columns_read[series.tag or f"column {series.value + 1}"] = None
            if self._is_remarks(series) or (series.spare and series.value in self._dropped):
                continue
            try:
                if series.clock not in times:
                    times[series.clock] = self._times.utc(section, series.clock)
                columns[series] = self._column(section, series, times[series.clock], tags)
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
            faults.add(self._quality_advice())
        faults.refuse()
        for series in [one for one in columns if one.spare and self._decimals.is_narrowed]:
            self._drop(series, "The decimal mark of the undeclared columns is in doubt.")
            del columns[series]
        return columns

    def _drop(self, series: Series, cause: str) -> None:
        self._dropped.add(series.value)
        self._source.note(f"{shown(series.tag)} is not declared, and was not read to its end. {cause}")

    def _quality_advice(self) -> InputError:
        """Go through the file for every quality that stands beside a result."""
        headings: dict[str, None] = {}
        unknown: dict[str, int] = {}
        counts: Counter[str] = Counter()
        for section in self._sections:
            block = section.block
            for series in section.layout.needed:
                wanted = section.stamps[series.clock].known & self._needed_rows(*tag_codes(section, series))
                if series.qualities:
                    values = self._decimals.read(arrays.only(_values_of(block, series), wanted))
                    wanted &= values.results
                for quality, codes, cells, verdicts in judge(block, series.qualities, self._source):
                    found, firsts, numbers = np.unique(codes[wanted], return_index=True, return_counts=True)
                    for code, row in zip(found, block.rows[wanted][firsts].tolist(), strict=True):
                        if verdicts[code] is None:
                            headings[quality.heading] = None
                            unknown.setdefault(cells[code], row)
                    if quality.heading in headings or not quality.scheme:
                        counts.update({cells[code]: int(number) for code, number in zip(found, numbers, strict=True)})
        return unsettled(self._source, list(headings), counts, list(unknown), min(unknown.values()))

    def _watch_sides(self, section: Section, columns: dict[Series, Column], tags: list[str]) -> None:
        if not (sides := self._watch.wants(section.layout.sides)):
            return
        tracks = []
        watched = {side.column for side in section.layout.sides}
        for series, column in columns.items():
            if series.spare or series.value in watched:
                continue
            usable = column.good if column.censored is None else column.good | (column.censored != "")
            at = np.flatnonzero(column.present & usable & self._needed_rows(column.codes, tags))
            at = at[np.argsort(column.codes[at].astype(np.min_scalar_type(len(tags))), kind="stable")]
            for own in np.split(at, np.flatnonzero(np.diff(column.codes[at])) + 1) if len(at) else ():
                tracks.append(Track(tags[column.codes[own[0]]], own, column.times[own], column.values[own]))
        for side in sides:
            self._watch.see(section.block, side, tracks, section.layout.series[0].tag_column is not None)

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

    def _is_remarks(self, series: Series) -> bool:
        """Whether a column that is no declared tag has neither a number nor a fault in the whole file."""
        if not series.doubtful:
            return False
        if self._remarks is None:
            doubtful, live = set(), set()
            for section in self._sections:
                for one in (one for one in section.layout.series if one.doubtful and one.tag not in live):
                    doubtful.add(one.tag)
                    cells = arrays.distinct(section.block.text(one.value))[1]
                    if any(is_result(cell) or verdict_of_word(cell) is False for cell in cells):
                        live.add(one.tag)
            self._remarks = doubtful - live
            if self._remarks:
                self._source.note(f"Columns with no numbers, passed over: {listed(sorted(map(shown, self._remarks)))}.")
        return series.tag in self._remarks

    def _column(self, section: Section, series: Series, times: np.ndarray, tags: dict[str, int]) -> Column:
        block, source, known = section.block, self._source, section.stamps[series.clock].known
        cells = _values_of(block, series)
        if not known.all():
            self._check_untimed(section, series, ~known & arrays.filled(cells))
            cells = arrays.only(cells, known)
        values = self._decimals.read(cells)
        for text in values.texts:
            if words.is_cut_short(text):
                raise cut_short(source, block.rows[list(map(words.clean, cells.to_pylist())).index(text)])
            if len(self._texts) < 10:
                self._texts[text] = None

        present = known if series.tag_column is not None else known & values.filled
        codes, names, present = self._tag_codes(section, series, values, present)
        good = np.isfinite(values.numbers)
        censored = self._censored(block, values, codes, names) if values.censored else None
        if series.qualities:
            vouched = read_quality(
                block, present & values.results & self._needed_rows(codes, names), series.qualities, source
            )
            good &= vouched
            if censored is not None:
                censored[~vouched] = ""
            if (
                section.layout.sharing[series.qualities] == 1
                and series.tag_column is None
                and series.point_column is None
            ):
                # An empty cell with a quality of its own is the historian's word that the tag had no value.
                present = present | (known & ~vouched & arrays.filled(block.column(series.qualities[0].column)))
        self._check_units(block, series, codes, names, present)
        numbers = values.numbers if values.percent is None else self._from_percent(block, values, codes, names, present)
        if source.options.bad_values:
            good &= ~np.isin(numbers, source.options.bad_values)
        shared = np.array([tags.setdefault(name, len(tags)) if name else 0 for name in names], np.int32)
        in_step = (shared == np.arange(len(shared))).all()
        return Column(codes if in_step else shared[codes], times, numbers, good, present, censored)

    def _censored(self, block: Block, values: Values, codes: np.ndarray, names: list[str]) -> np.ndarray:
        texts = np.full(len(codes), "", object)
        for rows, bound, limit in values.censored:
            for code in np.unique(codes[rows]):
                own = rows[codes[rows] == code]
                divisor = self._divisor(names[code], bound.unit, block.rows[own[0]])
                texts[own] = bound.sign if limit is None else f"{bound.sign}{float(f'{limit / divisor:.15g}')!r}"
        return texts

    def _divisor(self, tag: str, unit: str, row: int) -> int:
        """`95%` is 95 for a tag in per cent and 0.95 for a fraction. For any other it is the wrong unit."""
        declared = self._source.units_of(tag)
        if unit == "%" and "fraction" in declared and "%" not in declared:
            return 100
        self._names.check_unit(tag, unit, row)
        return 1

    def _check_untimed(self, section: Section, series: Series, suspect: np.ndarray) -> None:
        """In paired columns a row may have a time for one tag and not for another. Other rows are vetted already."""
        if len(section.stamps) > 1:
            timed = np.logical_or.reduce([stamps.known for stamps in section.stamps.values()])
            suspect = suspect | (
                ~section.stamps[series.clock].known & arrays.filled(section.block.column(series.clock.column))
            )
            for line in section.block.take(np.flatnonzero(suspect & timed)).lines():
                check_untimed(line if series.spare else section.layout.without_spare(line), series, self._source)

    def _tag_codes(
        self, section: Section, series: Series, values: Values, present: np.ndarray
    ) -> tuple[np.ndarray, list[str], np.ndarray]:
        """Each row's index into the tags, those (empty where a cell names none), and the rows that are readings."""
        codes, cells = tag_codes(section, series)
        if series.tag_column is None and series.point_column is None:
            return codes, cells, present
        names = []
        used = np.ones(len(cells), bool) if present.all() else np.bincount(codes[present], minlength=len(cells)) > 0
        for code, cell in enumerate(map(words.clean, cells)):
            if used[code] and cell.startswith("$RT_"):
                self._source.note(f"Rows of {cell} mark WinCC's own state, and are no readings.")
                present, cell = present & (codes != code), ""
            elif used[code] and not cell:
                if (nameless := np.flatnonzero(present & values.filled & (codes == code))).size:
                    raise self._source.refuse(
                        "A value has no tag.", "Fill in the tag.", section.block.rows[nameless[0]]
                    )
                present = present & (codes != code)
            elif used[code] and cell not in self._tags:
                row = section.block.rows[np.argmax(codes == code)] if split_unit(cell)[1] else 0
                self._tags[cell] = self._names.resolve(cell, row)
            names.append(self._tags[cell] if used[code] and cell else "")
        return codes, names, present

    def _check_units(
        self, block: Block, series: Series, codes: np.ndarray, names: list[str], present: np.ndarray
    ) -> None:
        if not self._source.tags or not (series.unit or series.title_unit or series.unit_column is not None):
            return
        at = np.flatnonzero(present)
        unit_codes, cells = (
            (0 * codes, [""]) if series.unit_column is None else arrays.distinct(block.text(series.unit_column))
        )
        _, firsts = np.unique(codes[at].astype(np.int64) * len(cells) + unit_codes[at], return_index=True)
        faults = Faults()
        for index in at[np.sort(firsts)]:
            unit = words.clean(cells[unit_codes[index]]) or series.unit
            tag = names[codes[index]]
            if not unit and self._names.is_of_a_kind(tag, series.title_unit):
                unit = series.title_unit
            with faults.gathered():
                self._names.check_unit(tag, unit, block.rows[index])
        faults.refuse()

    def _from_percent(
        self, block: Block, values: Values, codes: np.ndarray, names: list[str], present: np.ndarray
    ) -> np.ndarray:
        numbers, marked = values.numbers.copy(), present & values.percent
        for code in np.unique(codes[marked]):
            own = marked & (codes == code)
            numbers[own] /= self._divisor(names[code], "%", block.rows[np.argmax(own)])
        return numbers
