"""The grids of one file as tables of readings."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from hfc23.readers import arrays, words
from hfc23.readers.grid import Block, Grid
from hfc23.readers.source import Source, shown
from hfc23.readers.tables.layout import Series
from hfc23.readers.tables.sections import Section, Sections, check_untimed, cut_short, tag_codes
from hfc23.readers.times.dayorder import DayOrder
from hfc23.readers.times.utc import Times
from hfc23.readers.values.numbers import Decimals, Values, is_result
from hfc23.readers.values.quality import read_quality, verdict_of_word
from hfc23.readers.values.tagnames import split_unit

SCHEMA = pa.schema(
    [
        ("tag", pa.dictionary(pa.int32(), pa.string())),
        ("time", pa.timestamp("us", "UTC")),
        ("value", pa.float64()),
        ("good", pa.bool_()),
        ("source_row", pa.int64()),
    ]
)
CENSORED = pa.field("censored", pa.string())
TABLE_ROWS = 1_000_000


class _Column(NamedTuple):
    """One series, row for row with its section. `codes` index the table's tags."""

    codes: np.ndarray
    times: np.ndarray
    values: np.ndarray
    good: np.ndarray
    present: np.ndarray
    # Where there are bounds, each row's text for CENSORED, or an empty one.
    censored: np.ndarray | None = None

    def part(self, rows: slice) -> "_Column":
        bounds = None if self.censored is None else self.censored[rows]
        return _Column(
            self.codes[rows], self.times[rows], self.values[rows], self.good[rows], self.present[rows], bounds
        )


def read_grids(source: Source, grids: list[Grid]) -> Iterator[tuple[str, pa.Table]]:
    tables = [Sections(grid) for grid in grids]
    day_order = DayOrder(source, lambda: ((table.source, section) for table in tables for section in table))
    for sections in tables:
        yield from ((sections.source.part, table) for table in _Reader(sections, day_order).tables())
    if not any(sections.found for sections in tables):
        raise source.refuse("No sheet has a table of times and values.", source.not_an_export())


class _Reader:
    def __init__(self, sections: Sections, day_order: DayOrder) -> None:
        self._sections, self._source, self._names = sections, sections.source, sections.names
        self._times = Times(sections, day_order)
        self._decimals = Decimals(self._source, sections.grid.separator, self._value_columns)
        self._texts: dict[str, None] = {}
        self._tags: dict[str, str] = {}
        self._remarks: set[str] | None = None

    def _value_columns(self) -> Iterator[tuple[np.ndarray, pa.Array]]:
        for section in self._sections:
            for series in section.layout.series:
                block, known = section.block, section.stamps[series.clock].known
                column = block.column(series.value)
                yield block.rows[known], column if known.all() else column.filter(arrays.wrap(known))

    def tables(self) -> Iterator[pa.Table]:
        for index, section in enumerate(self._sections):
            if not index:
                self._glance(section)
            self._check_shape(section)
            times = {clock: self._times.utc(section, clock) for clock in section.layout.clocks}
            tags: dict[str, int] = {}
            wanted = [series for series in section.layout.series if not self._is_remarks(series)]
            columns = [self._column(section, series, times[series.clock], tags) for series in wanted]
            step = max(TABLE_ROWS // max(len(columns), 1), 1)
            for start in range(0, len(section.block) if columns else 0, step):
                part = slice(start, start + step)
                table = _table([column.part(part) for column in columns], section.block.rows[part], tags)
                if len(table):
                    yield table
        self._decimals.describe()
        if self._texts:
            self._source.note(f"Text in place of a value makes a bad reading: {_some(list(map(shown, self._texts)))}.")
        if passed := sorted(self._sections.passed):
            self._source.note(f"Rows passed over as notes, sums or footers: {_some(list(map(str, passed)))}.")

    def _glance(self, section: Section) -> None:
        lines, series = section.block.slice(0, 40).lines(), section.layout.series[:50]
        timed = [
            (line, one)
            for one in series
            for line, known in zip(lines, section.stamps[one.clock].known, strict=False)
            if known
        ]
        dotted = any(re.match(r"\d\d?\.\d\d?\.\d\d", line.cell(one.clock.column)) for line, one in timed[:1])
        self._decimals.glance((line.cell(one.value) for line, one in timed), dotted)

    def _check_shape(self, section: Section) -> None:
        block, source = section.block, self._source
        timed = np.logical_or.reduce([stamps.known for stamps in section.stamps.values()])
        if block.torn == block.rows[-1] and timed[-1]:
            raise cut_short(source, block.rows[-1])
        commas = self._sections.grid.separator == ","
        for column in sorted(set(range(len(block.columns))) - section.layout.claimed):
            for row, cell in _cells(block, column, timed & arrays.filled(block.column(column))):
                # Between commas, even a stray word may have been pushed out by a decimal comma.
                if cell and (commas or re.match(r"[-+.,]?\d", cell)):
                    cause = f"Column {column + 1} holds {shown(cell)}, but has no heading."
                    hint = "If commas separate both columns and decimals, export with semicolons. " * commas
                    ignore = source.setting("columns", f"{{ignore: [{column + 1}]}}", f"--column ignore={column + 1}")
                    raise source.refuse(cause, f"{hint}Give the column a heading or, to pass it over, {ignore}.", row)
                if cell:
                    source.note(f"Column {column + 1} has no heading and only text; it was passed over.")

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
                self._source.note(f"Columns with no numbers, passed over: {_some(sorted(map(shown, self._remarks)))}.")
        return series.tag in self._remarks

    def _column(self, section: Section, series: Series, times: np.ndarray, tags: dict[str, int]) -> _Column:
        block, source, known = section.block, self._source, section.stamps[series.clock].known
        cells = block.column(series.value)
        if not known.all():
            self._check_untimed(section, series, ~known & arrays.filled(cells))
            cells = arrays.only(cells, known)
        values = self._decimals.read(cells)
        for text in values.texts:
            if words.is_cut_short(text):
                raise cut_short(source, next(row for row, cell in _cells(block, series.value, known) if cell == text))
            if len(self._texts) < 10:
                self._texts[text] = None

        present = known if series.tag_column is not None else known & values.filled
        codes, names, present = self._tag_codes(section, series, values, present)
        good = np.isfinite(values.numbers)
        censored = self._censored(block, values, codes, names) if values.censored else None
        if series.qualities:
            results = good if censored is None else good | (censored != "")
            vouched = read_quality(block, present & results, series.qualities, source)
            good &= vouched
            if censored is not None:
                censored[~vouched] = ""
            if (
                series.tag_column is None
                and sum(one.qualities == series.qualities for one in section.layout.series) == 1
            ):
                # An empty cell with a quality of its own is the historian's word that the tag had no value.
                present = present | (known & ~vouched & arrays.filled(block.column(series.qualities[0].column)))
        self._check_units(block, series, codes, names, present)
        numbers = values.numbers if values.percent is None else self._from_percent(block, values, codes, names, present)
        if source.options.bad_values:
            good &= ~np.isin(numbers, source.options.bad_values)
        shared = np.array([tags.setdefault(name, len(tags)) if name else 0 for name in names], np.int32)
        in_step = (shared == np.arange(len(shared))).all()
        return _Column(codes if in_step else shared[codes], times, numbers, good, present, censored)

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
                check_untimed(line, series, self._source)

    def _tag_codes(
        self, section: Section, series: Series, values: Values, present: np.ndarray
    ) -> tuple[np.ndarray, list[str], np.ndarray]:
        """Each row's index into the tags, those (empty where a cell names none), and the rows that are readings."""
        codes, cells = tag_codes(section, series)
        if series.tag_column is None:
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
        for index in at[np.sort(firsts)]:
            unit = words.clean(cells[unit_codes[index]]) or series.unit
            tag = names[codes[index]]
            if not unit and self._names.is_of_a_kind(tag, series.title_unit):
                unit = series.title_unit
            self._names.check_unit(tag, unit, block.rows[index])

    def _from_percent(
        self, block: Block, values: Values, codes: np.ndarray, names: list[str], present: np.ndarray
    ) -> np.ndarray:
        numbers, marked = values.numbers.copy(), present & values.percent
        for code in np.unique(codes[marked]):
            own = marked & (codes == code)
            numbers[own] /= self._divisor(names[code], "%", block.rows[np.argmax(own)])
        return numbers


def _cells(block: Block, column: int, mask: np.ndarray) -> Iterator[tuple[int, str]]:
    texts = block.text(column).filter(arrays.wrap(mask)).to_pylist() if mask.any() else []
    return zip(block.rows[mask].tolist(), map(words.clean, texts), strict=True)


def _some(items: list[str]) -> str:
    return ", ".join(items[:8]) + (" and more" if len(items) > 8 else "")


def _table(columns: list[_Column], rows: np.ndarray, tags: dict[str, int]) -> pa.Table:
    """Row by row, and from left to right within a row."""
    censored = None
    if any(column.censored is not None for column in columns):
        none = np.full(len(rows), "", object)
        censored = np.column_stack([none if one.censored is None else one.censored for one in columns]).ravel()
    if len(columns) == 1:
        codes, times, values, good, present = columns[0][:5]
    else:
        fields = zip(*(column[:5] for column in columns), strict=True)
        codes, times, values, good, present = (np.column_stack(parts).ravel() for parts in fields)
        rows = np.repeat(rows, len(columns))
    if not present.all():
        codes, times, values, good, rows = (one[present] for one in (codes, times, values, good, rows))
    # A dictionary lists only the tags that have readings here.
    used = np.bincount(codes, minlength=len(tags)) > 0
    if not used.all():
        codes = (np.cumsum(used, dtype=np.int32) - 1)[codes]
    names = arrays.strings([tag for tag, is_used in zip(tags, used, strict=False) if is_used])
    tag = pa.DictionaryArray.from_arrays(arrays.wrap(codes.astype(np.int32, copy=False)), names, safe=False)
    time = arrays.wrap(times, SCHEMA.field("time").type)
    value = arrays.wrap(values, valid=~np.isnan(values))
    table = pa.Table.from_arrays([tag, time, value, arrays.wrap(good), arrays.wrap(rows)], schema=SCHEMA)
    if censored is None or not (bounded := censored[present] != "").any():
        return table
    texts = arrays.strings(censored[present][bounded].tolist())
    return table.append_column(CENSORED, texts.take(arrays.wrap(np.cumsum(bounded) - 1, valid=bounded)))
