"""Yield a grid's rows, without those that `sources` says to skip."""

import fnmatch
import re
from collections.abc import Iterator
from itertools import compress

import numpy as np
import pyarrow as pa

from hfc23.readers import limits
from hfc23.readers.grid import Block, Grid
from hfc23.readers.source import Source, listed, shown

SAMPLE_ROWS = 30


def head_rows(source: Source) -> int:
    """Return how many rows are needed to cover the header and a sample of the data."""
    options = source.options
    return limits.HEAD_ROWS + SAMPLE_ROWS + (options.first_row or options.names_row or 0)


def blocks_of(grid: Grid) -> Iterator[Block]:
    """Yield a grid's blocks. The first is extended until it has `head_rows` rows."""
    blocks = (_without_skipped(block, grid.source) for block in grid.blocks())
    yield with_head(Block.of([], []), blocks, head_rows(grid.source))
    yield from blocks


def _without_skipped(block: Block, source: Source) -> Block:
    options = source.options
    if not (options.skip_rows or options.skip_labels):
        return block
    skipped = np.isin(block.rows, options.skip_rows)
    labels = re.compile("|".join(map(fnmatch.translate, options.skip_labels)), re.I)
    for index, column in enumerate(block.columns if options.skip_labels else ()):
        if pa.types.is_string(column.type):
            codes, cells = block.distinct(index)
            is_label = np.array([bool(labels.match(cell)) for cell in cells], bool)
            skipped |= is_label[codes]
            if is_label.any():
                source.note(f"Rows skipped because of their labels: {listed(map(shown, compress(cells, is_label)))}.")
    return block.take(np.flatnonzero(~skipped))


def with_head(block: Block, blocks: Iterator[Block], count: int) -> Block:
    """Extend a block with those that follow, until it has `count` rows that are not empty."""
    while (found := _filled(block, count)) < count and (following := next(blocks, None)) is not None:
        block = block.take(np.flatnonzero(block.filled())).then(following) if found else following
    return block


def _filled(block: Block, enough: int) -> int:
    return enough if block.slice(0, 2 * enough).filled().sum() >= enough else int(block.filled().sum())
