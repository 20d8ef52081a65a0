"""Turn a server's values and statuses into a table of readings."""

import math
from collections.abc import Callable, Hashable, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa

from hfc23.readers import arrays
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.detect.values.quality import judge_cell
from hfc23.readers.options import GoodValues

TIME = pa.timestamp("us", "UTC")
# `text` is the value where that is not a number. `status` is the server's own, and `quality` is what it means.
SCHEMA = pa.schema(
    {"tag": pa.string(), "time": TIME, "value": pa.float64()}
    | dict.fromkeys(("text", "unit", "quality", "status"), pa.string())
)
GOOD, BAD = "Good", "Bad"
# The server calls these good, but someone typed the value over the measurement, or it is held at a limit.
NOT_MEASURED = "Not measured"
# The server's status is good, but the time or the number can be read in two ways.
AMBIGUOUS = "Ambiguous"


def quality_of(status: str, scheme: str | GoodValues | None) -> str | None:
    """Judge a status exactly as in an export. Return None for a code that needs a scheme."""
    verdict = judge_cell(status, scheme)
    if verdict is None:
        return None
    is_good, is_measured = verdict
    return BAD if not is_good else GOOD if is_measured else NOT_MEASURED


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
        _texts(tags),
        arrays.wrap(times_us, TIME),
        arrays.wrap(numbers, valid=np.isfinite(numbers)),
        _texts([texts.get(row) for row in range(count)]) if texts else arrays.blanks(count),
        _texts(units) if units else arrays.blanks(count),
        arrays.strings([*qualities, AMBIGUOUS]).take(arrays.wrap(quality_codes)),
        arrays.strings(names).take(arrays.wrap(codes)),
    ]
    return pa.Table.from_arrays(columns, schema=SCHEMA)


def coded(cells: Sequence[Hashable]) -> tuple[np.ndarray, list[Any]]:
    """Return each cell's index into the distinct cells, and those."""
    index = {cell: number for number, cell in enumerate(dict.fromkeys(cells))}
    return np.fromiter(map(index.__getitem__, cells), np.int32, len(cells)), list(index)


def _texts(cells: Sequence[Any]) -> pa.Array:
    codes, distinct = coded(cells)
    return arrays.strings(["" if cell is None else str(cell) for cell in distinct]).take(arrays.wrap(codes))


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
