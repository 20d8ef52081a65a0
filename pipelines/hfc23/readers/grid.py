"""Cells in rows and columns. Every file format is turned into a grid before it is interpreted."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from hfc23.errors import InputError
from hfc23.readers import arrays, limits, words
from hfc23.readers.source import Source


class Line(NamedTuple):
    row: int
    cells: tuple[str, ...]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Block:
    """Consecutive rows. A column contains strings (never null), numbers or timestamps."""

    rows: np.ndarray
    columns: list[pa.Array]
    # The file's last row, if it was cut off: it has no line ending, and fewer cells than the rows before it.
    torn: int | None = None
    _distinct: dict[int, tuple[np.ndarray, list[str]]] = field(default_factory=dict, init=False, compare=False)

    @classmethod
    def of(cls, rows: Sequence[int], cells: Sequence[Sequence[str]]) -> "Block":
        return cls(np.array(rows, np.int64), [arrays.strings(column) for column in zip_longest(*cells, fillvalue="")])

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, index: int) -> pa.Array:
        return self.columns[index] if index < len(self.columns) else arrays.blanks(len(self))

    def text(self, index: int) -> pa.Array:
        return arrays.as_text(self.column(index))

    def distinct(self, index: int) -> tuple[np.ndarray, list[str]]:
        """Return each row's index into a column's distinct cells, and those cells, cleaned."""
        if index not in self._distinct:
            codes, cells = arrays.distinct(self.text(index))
            self._distinct[index] = codes, list(map(words.clean, cells))
        return self._distinct[index]

    def slice(self, start: int, stop: int | None = None) -> "Block":
        return replace(self, rows=self.rows[start:stop], columns=[column[start:stop] for column in self.columns])

    def take(self, indices: np.ndarray) -> "Block":
        wrapped = arrays.wrap(indices)
        return replace(self, rows=self.rows[indices], columns=[column.take(wrapped) for column in self.columns])

    def from_row(self, row: int) -> "Block":
        return self.slice(int(np.searchsorted(self.rows, row)))

    def then(self, other: "Block") -> "Block":
        width = max(len(self.columns), len(other.columns))
        columns = [pa.concat_arrays([self.text(index), other.text(index)]) for index in range(width)]
        return Block(np.concatenate([self.rows, other.rows]), columns, other.torn or self.torn)

    def filled(self) -> np.ndarray:
        """Return a mask of the rows that are not empty."""
        found = np.zeros(len(self), bool)
        for column in self.columns:
            found |= arrays.filled(column)
        return found

    def lines(self) -> list[Line]:
        columns = [map(words.clean, self.text(index).to_pylist()) for index in range(len(self.columns))]
        return [Line(row, tuple(cells)) for row, *cells in zip(self.rows.tolist(), *columns, strict=True)]

    def head(self, count: int) -> list[Line]:
        """Return the first `count` rows that are not empty."""
        indices = np.flatnonzero(self.slice(0, count).filled())
        if len(indices) < count:
            indices = np.flatnonzero(self.filled())[:count]
        return [line for line in self.take(indices).lines() if any(line.cells)]


@dataclass(frozen=True)
class Grid:
    source: Source
    # This can be called repeatedly, because some questions need a pass over the whole file.
    blocks: Callable[[], Iterator[Block]]
    # Empty unless the file is text.
    separator: str = ""
    # True for a workbook that counts its days from 1904.
    from_1904: bool = False
    # The row (from 1) and column (from 0) of each formula with no result. Such a cell contains a zero.
    uncalculated: tuple[tuple[int, int], ...] = ()

    def never_calculated(self, row: int) -> InputError:
        remedy = "Open the workbook in a spreadsheet, let it calculate, and save it."
        return self.source.refuse("A formula was never calculated, so it has no result.", remedy, row)


def check_width(source: Source, width: int, row: int | None = None) -> None:
    if width > limits.COLUMNS:
        cause = f"There are {width:,} columns, and the limit is {limits.COLUMNS:,}."
        raise source.refuse(cause, "Export fewer tags in each file.", row)
