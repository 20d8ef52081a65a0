"""Read one series of a block: its tags, values and quality. Its units are checked against those in site.yml."""

import numpy as np
import pyarrow as pa

from hfc23.readers import arrays, words
from hfc23.readers.apply.stacking import Column
from hfc23.readers.cells.names import Names, split_unit
from hfc23.readers.cells.numbers import Values
from hfc23.readers.grid import Block
from hfc23.readers.plan import Series
from hfc23.readers.source import Faults, Source


def value_cells(block: Block, series: Series, timed: np.ndarray, source: Source) -> pa.Array:
    """Return a series' value cells. They are empty in the rows that have no time."""
    cells = block.column(series.value)
    if series.further_values:
        cells = arrays.first_filled([block.text(column) for column in (series.value, *series.further_values)])
    if source.options.states and pa.types.is_string(cells.type):
        # Written with an exponent, the number does not depend on the file's decimal mark.
        numbers = {words.fold(state): f"{round(number * 10**6)}e-6" for state, number in source.options.states.items()}
        codes, texts = arrays.distinct(cells)
        cells = arrays.strings([numbers.get(words.fold(text), text) for text in texts]).take(arrays.wrap(codes))
    return cells if timed.all() else arrays.only(cells, timed)


def tag_cells(block: Block, series: Series) -> tuple[np.ndarray, list[str]]:
    """Return each row's index into the series' tag names, and those names. A name is empty if one of its cells is."""
    columns = [column for column in (series.point_column, series.tag_column) if column is not None]
    if len(columns) == 2:
        codes, rows = arrays.distinct_rows([block.text(column) for column in columns])
    else:
        codes, cells = block.distinct(columns[0]) if columns else (np.zeros(len(block), np.int32), [])
        rows = [(cell,) for cell in cells] if columns else [()]
    cleaned = (list(map(words.clean, row)) for row in rows)
    return codes, [" ".join([series.prefix, *row, series.tag]).strip() if all(row) else "" for row in cleaned]


class SeriesReader:
    def __init__(self, source: Source) -> None:
        self._source, self._names = source, Names(source)
        self._tags: dict[str, str] = {}

    def column(
        self,
        block: Block,
        series: Series,
        timed: np.ndarray,
        times: np.ndarray,
        values: Values,
        good_cells: dict[int, list[str]],
        tags: dict[str, int],
    ) -> Column:
        """Read one series. Its tags are added to `tags`, which numbers the tags of all the block's series."""
        present = timed if series.tag_column is not None else timed & values.filled
        codes, names, present = self._tag_codes(block, series, values, present)
        good = np.isfinite(values.numbers)
        censored = self._censored(block, values, codes, names) if values.censored else None
        for quality in series.qualities:
            own, cells = block.distinct(quality.column)
            known_good = set(good_cells.get(quality.column, ()))
            vouched = np.array([cell in known_good for cell in cells], bool)[own]
            good &= vouched
            if censored is not None:
                censored[~vouched] = ""
            if series.has_own_quality:
                present = present | (timed & ~vouched & arrays.filled(block.column(series.qualities[0].column)))
        self._check_units(block, series, codes, names, present)
        numbers = values.numbers if values.percent is None else self._from_percent(block, values, codes, names, present)
        if self._source.options.bad_values:
            good &= ~np.isin(numbers, self._source.options.bad_values)
        shared = np.array([tags.setdefault(name, len(tags)) if name else 0 for name in names], np.int32)
        in_step = (shared == np.arange(len(shared))).all()
        return Column(codes if in_step else shared[codes], times, numbers, good, present, censored)

    def _tag_codes(
        self, block: Block, series: Series, values: Values, present: np.ndarray
    ) -> tuple[np.ndarray, list[str], np.ndarray]:
        """Return each row's index into the tags, the tags themselves, and a mask of the rows that are readings.

        A tag is empty where its cell names none.
        """
        codes, cells = tag_cells(block, series)
        if series.tag_column is None and series.point_column is None and not series.prefix:
            return codes, cells, present
        names = [""] * len(cells)
        for code in range(len(cells)) if present.all() else np.flatnonzero(np.bincount(codes[present])):
            cell = cells[code]
            if cell.startswith("$RT_") and (cell not in self._source.tags or self._source.before("0.3")):
                self._source.note(f"Rows of {cell} record WinCC's own state, and are not readings.")
            elif cell:
                if cell not in self._tags:
                    row = block.rows[np.argmax(codes == code)] if split_unit(cell)[1] else 0
                    self._tags[cell] = self._names.resolve(cell, row)
                names[code] = self._tags[cell]
                continue
            elif (nameless := np.flatnonzero(present & values.filled & (codes == code))).size:
                raise self._source.refuse("A value has no tag.", "Fill in the tag.", block.rows[nameless[0]])
            present = present & (codes != code)
        return codes, names, present

    def _censored(self, block: Block, values: Values, codes: np.ndarray, names: list[str]) -> np.ndarray:
        texts = np.full(len(codes), "", object)
        for rows, bound, limit in values.censored:
            for code in np.unique(codes[rows]):
                own = rows[codes[rows] == code]
                divisor = self._divisor(names[code], bound.unit, block.rows[own[0]])
                texts[own] = bound.sign if limit is None else f"{bound.sign}{float(f'{limit / divisor:.15g}')!r}"
        return texts

    def _divisor(self, tag: str, unit: str, row: int) -> int:
        """Return what to divide a value by: `95%` is 95 for a tag in per cent, and 0.95 for a fraction.

        For any other tag, % is refused as the wrong unit.
        """
        declared = self._source.units_of(tag)
        if unit == "%" and "fraction" in declared and "%" not in declared:
            return 100
        self._names.check_unit(tag, unit, row)
        return 1

    def _check_units(
        self, block: Block, series: Series, codes: np.ndarray, names: list[str], present: np.ndarray
    ) -> None:
        if not (series.unit or series.title_unit or series.unit_column is not None):
            return
        at = np.flatnonzero(present)
        unit_codes, cells = (0 * codes, [""]) if series.unit_column is None else block.distinct(series.unit_column)
        _, firsts = np.unique(codes[at].astype(np.int64) * len(cells) + unit_codes[at], return_index=True)
        faults = Faults()
        for index in at[np.sort(firsts)]:
            unit = cells[unit_codes[index]] or series.unit
            tag = names[codes[index]]
            if not unit and (not self._source.tags or self._names.is_of_a_kind(tag, series.title_unit)):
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
