"""Turn a server's values and statuses into a table of readings."""

import math
import re
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa

from hfc23.base import clock
from hfc23.readers import arrays
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.detect.values.quality import judge_cell
from hfc23.readers.options import GoodValues

TIME = pa.timestamp("us", "UTC")
# A few texts repeat throughout a column, and are written several times faster in this form.
TEXT = pa.dictionary(pa.int32(), pa.string())
# `text` is the value where that is not a number. `status` is the server's own, and `quality` is what it means.
SCHEMA = pa.schema(
    {"tag": TEXT, "time": TIME, "value": pa.float64()} | dict.fromkeys(("text", "unit", "quality", "status"), TEXT)
)
GOOD, BAD = "Good", "Bad"
# The server calls these good, but someone typed the value over the measurement, or it is held at a limit.
NOT_MEASURED = "Not measured"
# The server's status is good, but the time or the number can be read in two ways.
AMBIGUOUS = "Ambiguous"
EPOCH_UNITS_US = {"epoch_s": clock.US_PER_S, "epoch_ms": 1000}
_YEAR_2200_US = clock.day_start_us(date(2200, 1, 1), UTC)


def quality_of(status: str, scheme: str | GoodValues | None) -> str | None:
    """Judge a status exactly as in an export. Return None for a code that needs a scheme."""
    verdict = judge_cell(status, scheme)
    if verdict is None:
        return None
    is_good, is_measured = verdict
    return BAD if not is_good else GOOD if is_measured else NOT_MEASURED


def time_of(cell: Any, time_format: str | None) -> datetime | None:
    """Return the time in a database's cell, which may have no zone. Return None if the cell is not a time."""
    if isinstance(cell, date):
        return cell if isinstance(cell, datetime) else datetime.combine(cell, time())
    with suppress(ValueError):
        if isinstance(cell, str):
            with suppress(ValueError):
                return datetime.fromisoformat(cell.strip())
            return datetime.strptime(cell.strip(), re.sub("(?<!%)Z$", "%z", time_format or ""))
        if time_format in EPOCH_UNITS_US and isinstance(cell, int | float | Decimal):
            instant_us = round(cell * EPOCH_UNITS_US[time_format])
            return clock.local_time(instant_us, UTC) if 0 <= instant_us < _YEAR_2200_US else None
    return None


def table_of(
    tags: Sequence[str],
    times_us: np.ndarray,
    values: Sequence[Any],
    statuses: Sequence[Hashable],
    describe: Callable[[Any], tuple[str, str]],
    units: Sequence[Any] = (),
    ambiguous: Sequence[int] = (),
) -> pa.Table:
    """`describe` gives a status's quality and its text. `ambiguous` lists the rows whose time is in doubt."""
    numbers, texts = _numbers(values)
    codes, distinct = coded(statuses)
    qualities, names = zip(*map(describe, distinct), strict=True) if distinct else ((), ())
    quality_codes = codes.copy()
    quality_codes[[*ambiguous, *(row for row, text in texts.items() if _is_ambiguous(text))]] = len(qualities)
    count = len(times_us)
    columns = [
        text_column(*coded(tags)),
        arrays.wrap(times_us, TIME),
        arrays.wrap(numbers, valid=np.isfinite(numbers)),
        text_column(*coded(list(map(texts.get, range(count))))) if texts else blank_column(count),
        text_column(*coded(units)) if units else blank_column(count),
        text_column(quality_codes, [*qualities, AMBIGUOUS]),
        text_column(codes, names),
    ]
    return pa.Table.from_arrays(columns, schema=SCHEMA)


def coded(cells: Sequence[Hashable]) -> tuple[np.ndarray, list[Any]]:
    """Return each cell's index into the distinct cells, and those."""
    if cells and cells[0] == cells[-1] and cells.count(cells[0]) == len(cells):
        return np.zeros(len(cells), np.int32), [cells[0]]
    index = {cell: number for number, cell in enumerate(dict.fromkeys(cells))}
    return np.fromiter(map(index.__getitem__, cells), np.int32, len(cells)), list(index)


def text_column(codes: np.ndarray, cells: Sequence[Any]) -> pa.Array:
    """Each code is an index into the cells."""
    places, texts = coded(["" if cell is None else str(cell) for cell in cells])
    return pa.DictionaryArray.from_arrays(arrays.wrap(places[codes]), arrays.strings(texts), safe=False)


def blank_column(count: int) -> pa.Array:
    return text_column(np.zeros(count, np.int32), [""])


def cells_of(column: pa.ChunkedArray) -> tuple[np.ndarray, list[str | None]]:
    """The reverse of `text_column`. A text that no row has is None."""
    if not len(column):
        return np.zeros(0, np.int32), []
    codes, cells = arrays.distinct(column.combine_chunks())
    uses = np.bincount(codes, minlength=len(cells)).tolist()
    return codes, [cell if count else None for cell, count in zip(cells, uses, strict=True)]


def _numbers(values: Sequence[Any]) -> tuple[np.ndarray, dict[int, str]]:
    """Return the values as numbers, and by row the text of each that is not one, such as `<5` or `I/O Timeout`."""
    if set(map(type, values)) <= {float, int, bool}:
        numbers = np.array(values, np.float64)
    else:
        numeric = (float, int, Decimal)
        numbers = np.array([float(value) if isinstance(value, numeric) else math.nan for value in values], np.float64)
    others = np.flatnonzero(~np.isfinite(numbers)).tolist()
    return numbers, {row: str(values[row]) for row in others if values[row] is not None}


def _is_ambiguous(text: str) -> bool:
    """A server does not say whether 1,234 is over a thousand. In 1.234, the point is a decimal point."""
    return "," in text and any(number and number.ambiguous for number in [parse_number(text.lstrip("<>=≤≥ "))])
