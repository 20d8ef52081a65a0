"""Refuse cells that the layout cannot explain: those with no heading, a cut-off row, or an uncalculated formula."""

import re

import numpy as np

from hfc23.readers import arrays, words
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.detect.doubts.untimed import cut_short
from hfc23.readers.detect.sections import Section
from hfc23.readers.detect.values.quality import verdict_of_word
from hfc23.readers.grid import Grid
from hfc23.readers.source import listed, shown


def check_cells(section: Section, grid: Grid) -> None:
    block, source = section.block, grid.source
    timed = np.logical_or.reduce([stamps.known for stamps in section.stamps.values()])
    if block.torn == block.rows[-1] and timed[-1]:
        raise cut_short(source, block.rows[-1])
    if grid.uncalculated:
        rows, needed = set(block.rows[timed].tolist()), {c for one in section.layout.needed for c in one.columns}
        for row, column in grid.uncalculated:
            if row in rows and column in needed:
                raise grid.never_calculated(row)

    if not source.before("0.2"):
        _check_unheaded(section, grid, timed)


def _check_unheaded(section: Section, grid: Grid, timed: np.ndarray) -> None:
    block, source = section.block, grid.source
    commas, unheaded = grid.separator == ",", {}
    has_declared = any(series.tag in source.tags for series in section.layout.series)
    for column in sorted(set(range(len(block.columns))) - section.layout.claimed):
        at = np.flatnonzero(timed & arrays.filled(block.column(column)))
        codes, cells = arrays.distinct(block.text(column).take(arrays.wrap(at)))
        cells = [words.clean(cell) for cell in cells[:1000]]
        # A column with fractions is not a flag, nor digits that a decimal comma split off. It is an undeclared tag.
        if has_declared and any(number and number.under(".") % 1 for number in map(parse_number, cells)):
            source.note(f"Column {column + 1} has no heading, so it was ignored.")
            continue
        for code, cell in enumerate(cells):
            # In a file separated by commas, even a word may have been pushed into this column by a decimal comma.
            if cell and (commas or re.match(r"[-+.,]?\d", cell) or verdict_of_word(cell) is False):
                unheaded[column] = (int(block.rows[at[np.argmax(codes == code)]]), cell)
                break
        if any(cells) and column not in unheaded:
            source.note(f"Column {column + 1} has no heading and only text, so it was ignored.")
    if unheaded:
        cause = listed((f"column {column + 1} contains {shown(cell)}" for column, (_, cell) in unheaded.items()), 99)
        hint = "If commas separate both columns and decimals, export with semicolons. " * commas
        remedy = f"{hint}Give each column a heading or, to ignore it, {source.columns_setting(ignore=unheaded)}."
        raise source.refuse(f"C{cause[1:]}, but has no heading.", remedy, min(unheaded.values())[0])
