"""Write a part: the readings of one export and one month, as Parquet files sorted by tag and time."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np
import pyarrow as pa

from hfc23.base.files import atomic
from hfc23.lake.catalog import FORMAT
from hfc23.site.instruments import Instrument

COLUMNS = {
    "tag": "varchar",
    # The number of the tag's instrument, or NULL if the tag is not declared. SQL joins much faster on a number.
    "tag_no": "integer",
    "time": "timestamptz",
    "value": "double",
    "good": "boolean",
    # For a result outside the measurable range: < or >, followed by the limit if the cell gave one.
    "censored": "varchar",
    "source_file": "varchar",
    "source_sheet": "varchar",
    "source_row": "bigint",
    "source_sha256": "varchar",
}
# These columns save the SQL a sort. `step_us` is the time to the tag's next reading in the same part, and NULL for its
# last. For a `linear` rate, `next_value` is that next reading, if it is good and from the same instrument.
STEP = {"step_us": "bigint", "next_value": "double"}
# A part has up to three files. INNER has each rate's readings between its first and its last, OTHERS has the undeclared
# tags, and EDGES has the rest. So finding a month's samples and edges reads only EDGES, and its hours skip OTHERS.
EDGES, INNER, OTHERS = ENDINGS = ("-edges.parquet", "-inner.parquet", "-others.parquet")
# For each name in the exports, the instruments that have had that name, with their numbers.
Holders = dict[str, list[tuple[int, Instrument]]]


@dataclass(frozen=True)
class Part:
    """A part's summary.

    `files` has each file's size, and `tags` has each tag's first and last instant. `repeats` is true if a tag has two
    readings at the same time.
    """

    files: dict[str, int]
    month: str
    rows: int
    tags: dict[str, list[int]]
    repeats: bool
    # The longest time between two readings of any rate or condition.
    longest_step_us: int = 0


def instants_of(table: pa.Table) -> np.ndarray:
    return np.from_dlpack(table["time"].cast(pa.int64()).combine_chunks())


def write_part(lake: Path, stem: str, month: date, table: pa.Table, declared: Holders, origin: dict[str, str]) -> Part:
    table = table.unify_dictionaries().combine_chunks()
    tags = table["tag"].chunk(0)
    names, codes, instants = tags.dictionary.to_pylist(), np.from_dlpack(tags.indices), instants_of(table)
    order, codes, instants = _in_order(codes, instants)
    lasts = np.append(np.flatnonzero(codes[1:] != codes[:-1]), len(codes) - 1)
    steps_us = np.zeros(len(codes), np.int64)
    np.subtract(instants[1:], instants[:-1], out=steps_us[:-1])
    steps_us[lasts] = -1

    ranges, longest_us = {}, 0
    endings, tag_nos = np.full(len(codes), ENDINGS.index(OTHERS), np.int8), np.full(len(codes), -1, np.int32)
    for first, last in zip([0, *(lasts[:-1] + 1).tolist()], lasts.tolist(), strict=True):
        name, own = names[codes[first]], slice(first, last + 1)
        ranges[name] = [int(instants[first]), int(instants[last])]
        if kinds := set(_number(tag_nos[own], instants[own], declared.get(name, []))):
            endings[own] = ENDINGS.index(EDGES)
        if kinds & {"rate", "condition"}:
            longest_us = max(longest_us, int(steps_us[own].max()))
        if kinds and kinds <= {"rate", "condition"}:
            endings[first + 1 : last] = ENDINGS.index(INNER)

    linear = [number for holders in declared.values() for number, one in holders if one.keys.interpolation == "linear"]
    files = {}
    for index, ending in enumerate(ENDINGS):
        if (mask := endings == index).any():
            chosen = _chosen(table, order, mask)
            if ending != OTHERS:
                for column, numbers in (("tag_no", tag_nos[mask]), ("step_us", steps_us[mask])):
                    chosen = chosen.append_column(column, _null_if_negative(numbers))
                if linear:
                    chosen = chosen.append_column("next_value", _next_values(table, order, tag_nos, linear, mask))
            files[stem + ending] = _write_parquet(lake / (stem + ending), chosen, origin)
    return Part(files, month.isoformat(), len(table), ranges, bool((steps_us == 0).any()), longest_us)


def _in_order(codes: np.ndarray, instants: np.ndarray) -> tuple[np.ndarray | None, np.ndarray, np.ndarray]:
    """Return the row order that sorts by tag and time, and the sorted codes and instants.

    The order is None if the rows are sorted already.
    """
    order, own_codes, own_instants = None, codes, instants
    # Most exports are in time order already, and then a radix sort by tag is all that is needed.
    if (codes[1:] < codes[:-1]).any():
        order = np.argsort(codes.astype(np.min_scalar_type(codes.max())), kind="stable")
        own_codes, own_instants = codes[order], instants[order]
    if ((own_instants[1:] < own_instants[:-1]) & (own_codes[1:] == own_codes[:-1])).any():
        order = np.lexsort((instants, codes))
        own_instants = instants[order]
    return order, own_codes, own_instants


def _chosen(table: pa.Table, order: np.ndarray | None, mask: np.ndarray) -> pa.Table:
    """Return the rows that `mask` selects, after sorting them by `order`."""
    rows = np.flatnonzero(mask)
    if order is not None:
        return table.take(order[rows])
    is_one_run = rows[-1] - rows[0] == len(rows) - 1
    return table.slice(rows[0], len(rows)) if is_one_run else table.filter(pa.array(mask))


def _number(tag_nos: np.ndarray, instants: np.ndarray, holders: list[tuple[int, Instrument]]) -> Iterator[str]:
    """Set the instrument number of each of one name's readings, and yield the kinds of those instruments."""
    for number, one in sorted(holders, key=lambda holder: holder[1].from_us):
        if one.from_us <= instants[-1] and instants[0] <= one.to_us:
            is_throughout = one.from_us < instants[0] and instants[-1] < one.to_us
            tag_nos[slice(None) if is_throughout else _in_its_time(one, instants)] = number
            yield one.keys.kind


def _in_its_time(instrument: Instrument, instants: np.ndarray) -> np.ndarray:
    """Mark the readings that belong to an instrument.

    A reading at the exact time of a change belongs to the instrument whose time it describes. For example, a total that
    is stamped at its end belongs to the old instrument.
    """
    keys = instrument.keys
    looks_back = keys.kind == "total" and keys.stamp == "end"
    after_start = instants > instrument.from_us if looks_back else instants >= instrument.from_us
    closes = looks_back or keys.kind == "counter"
    return after_start & (instants <= instrument.to_us if closes else instants < instrument.to_us)


def _null_if_negative(numbers: np.ndarray) -> pa.Array:
    is_null = numbers < 0
    return pa.array(numbers, mask=is_null if is_null.any() else None)


def _next_values(
    table: pa.Table, order: np.ndarray | None, tag_nos: np.ndarray, linear: list[int], mask: np.ndarray
) -> pa.Array:
    own = np.flatnonzero(mask)
    following = np.minimum(own + 1, len(mask) - 1)
    rows = following if order is None else order[following]
    is_known = (tag_nos[own] == tag_nos[following]) & (own < following) & np.isin(tag_nos[own], linear)
    values = table["value"].to_numpy()[rows]
    is_known &= table["good"].to_numpy()[rows] & ~np.isnan(values)
    return pa.array(values, mask=None if is_known.all() else ~is_known)


def _write_parquet(path: Path, table: pa.Table, origin: dict[str, str]) -> int:
    # Imported here, so that a run with nothing new loads no Parquet writer.
    import pyarrow.parquet as pq

    zeros = pa.array(np.zeros(len(table), np.int8))
    for column, text in origin.items():
        table = table.append_column(column, pa.DictionaryArray.from_arrays(zeros, [text]))
    optional = {"tag_no": pa.int32(), "censored": pa.string(), "step_us": pa.int64(), "next_value": pa.float64()}
    for column, kind in optional.items():
        if column not in table.column_names:
            table = table.append_column(column, pa.nulls(len(table), kind))
    # Columns that cannot be null are written about 25% faster.
    fields = [table.field(name).with_nullable(name in ("value", *optional)) for name in COLUMNS | STEP]
    schema = pa.schema(fields, {"hfc23_format": str(FORMAT)})
    with atomic(path) as aside:
        pq.write_table(
            pa.table([table[name] for name in schema.names], schema=schema),
            aside,
            use_dictionary=["tag", "tag_no", *origin],
            column_encoding=dict.fromkeys(["time", "source_row", "step_us"], "DELTA_BINARY_PACKED"),
            write_statistics=["time"],
            write_batch_size=1 << 16,
        )
    return path.stat().st_size
