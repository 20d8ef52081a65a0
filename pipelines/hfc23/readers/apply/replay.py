"""Read a grid by following a finished plan."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hfc23.readers.apply.rows import blocks_of
from hfc23.readers.apply.series import SeriesReader, value_cells
from hfc23.readers.apply.stacking import Stretch
from hfc23.readers.apply.times import in_utc, stamps_of
from hfc23.readers.cells.numbers import read_values
from hfc23.readers.cells.stamps import Stamps
from hfc23.readers.grid import Block, Grid
from hfc23.readers.plan import Clock, Table


def replay(grid: Grid) -> Iterator[Stretch]:
    source, part = grid.source, grid.source.part_plan
    reader = SeriesReader(source)
    for block in blocks_of(grid) if part.tables else ():
        for table, own, stamps in _cut(block, grid):
            times = {clock: in_utc(own, clock, one, source) for clock, one in stamps.items()}
            tags: dict[str, int] = {}
            columns = []
            for series in table.series:
                timed = stamps[series.clock].known
                values = read_values(value_cells(own, series, timed, source), table.decimal, not source.before("0.2"))
                columns.append(reader.column(own, series, timed, times[series.clock], values, table.good, tags))
            yield Stretch(columns, own.rows, list(tags))


def _cut(block: Block, grid: Grid) -> Iterator[tuple[Table, Block, dict[Clock, Stamps]]]:
    """Yield each table's rows within a block. Tables that have the same time columns share one reading of them."""
    part = grid.source.part_plan
    stamps: dict[Clock, Stamps] = {}
    for table in part.tables:
        start, stop = np.searchsorted(block.rows, [table.first_row, table.last_row + 1]).tolist()
        if start == stop:
            continue
        if stamps.keys() != (clocks := {series.clock for series in table.series}):
            block, start, stop = block.slice(start), 0, stop - start
            stamps = {clock: stamps_of(block, clock, grid) for clock in clocks}
            is_read = ~np.isin(block.rows, part.passed_rows)
            stamps = {clock: replace(one, known=one.known & is_read) for clock, one in stamps.items()}
        yield table, block.slice(start, stop), {clock: one[start:stop] for clock, one in stamps.items()}
