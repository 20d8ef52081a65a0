"""Stack the series of a section into tables of readings."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from hfc23.readers import arrays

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


class Column(NamedTuple):
    """One series, with one element for each row of its section. `codes` are indexes into the section's tags."""

    codes: np.ndarray
    times: np.ndarray
    values: np.ndarray
    good: np.ndarray
    present: np.ndarray
    # If any result is censored, such as `<5`: each row's text for the CENSORED column, empty for the others.
    censored: np.ndarray | None = None


class Stretch(NamedTuple):
    """The series of some consecutive rows. `stacked` turns them into tables."""

    columns: list[Column]
    rows: np.ndarray
    tags: list[str]


def stacked(
    columns: list[Column], rows: np.ndarray, tags: list[str], most: int, by_column: bool = False
) -> Iterator[pa.Table]:
    """Yield tables of at most `most` readings, row by row from left to right, or column by column if `by_column`."""
    step = max(most // max(len(columns), 1), 1)
    for start in range(0, len(rows) if columns else 0, step):
        if len(table := _table(columns, slice(start, start + step), rows, tags, by_column)):
            yield table


def _table(columns: list[Column], part: slice, rows: np.ndarray, tags: list[str], by_column: bool) -> pa.Table:
    joined = partial(_joined, by_column=by_column)
    rows = joined([rows[part]] * len(columns))
    fields = zip(*(column[:5] for column in columns), strict=True)
    codes, times, values, good, present = (joined([one[part] for one in own]) for own in fields)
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
    if all(column.censored is None for column in columns):
        return table
    none = np.full(len(present) // len(columns), "", object)
    censored = joined([none if one.censored is None else one.censored[part] for one in columns])[present]
    if not (bounded := censored != "").any():
        return table
    texts = arrays.strings(censored[bounded].tolist())
    return table.append_column(CENSORED, texts.take(arrays.wrap(np.cumsum(bounded) - 1, valid=bounded)))


def _joined(parts: list[np.ndarray], by_column: bool) -> np.ndarray:
    return parts[0] if len(parts) == 1 else np.concatenate(parts) if by_column else np.array(parts).T.ravel()
