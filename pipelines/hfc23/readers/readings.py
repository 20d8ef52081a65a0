"""Turn one file's grids into tables of readings. A finished plan is followed. Otherwise the plan is made on the way."""

from collections.abc import Iterator

import pyarrow as pa

from hfc23.readers.apply.replay import replay
from hfc23.readers.apply.stacking import CENSORED, SCHEMA, stacked
from hfc23.readers.detect.doubts.merging import Merging
from hfc23.readers.detect.planner import plan_grids
from hfc23.readers.grid import Grid
from hfc23.readers.source import Source

__all__ = ["CENSORED", "SCHEMA", "TABLE_ROWS", "read_grids"]

TABLE_ROWS = 1_000_000


def read_grids(source: Source, grids: list[Grid], merging: Merging | None = None) -> Iterator[tuple[str, pa.Table]]:
    """Yield the grids' readings. Give `merging` if the grids are from one of several members of a zip."""
    if source.plan.readings is None:
        stretches = plan_grids(source, grids, merging or Merging())
    else:
        stretches = ((grid.source.part, stretch) for grid in grids for stretch in replay(grid))
    for part, stretch in stretches:
        for table in stacked(*stretch, TABLE_ROWS, source.by_column):
            yield part, table
