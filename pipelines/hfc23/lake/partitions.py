"""lake/readings/month=YYYY-MM/: one export's readings as Parquet, by month of the site's time zone."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date, tzinfo
from pathlib import Path

import numpy as np
import pyarrow as pa

from hfc23.base import clock
from hfc23.base.files import atomic, is_whole, key_of, read_cache, write_json
from hfc23.base.versions import versions
from hfc23.lake.catalog import FORMAT, Entry
from hfc23.readers.options import READER_VERSION
from hfc23.site.folder import Site
from hfc23.site.instruments import Instrument, instruments

COLUMNS = {
    "tag": "varchar",
    # The place of the tag's instrument among the declared ones, or NULL: SQL joins much faster on a number.
    "tag_no": "integer",
    "time": "timestamptz",
    "value": "double",
    "good": "boolean",
    # A result beyond what was measurable: < or >, and the limit if the cell gave one.
    "censored": "varchar",
    "source_file": "varchar",
    "source_sheet": "varchar",
    "source_row": "bigint",
    "source_sha256": "varchar",
}
# The time to the tag's next reading in the same part, or NULL for its last. It spares SQL a sort.
STEP = {"step_us": "bigint"}


@dataclass(frozen=True)
class Part:
    """Readings of one export and month. `tags` has each tag's first and last instant; `repeats`, any time twice.

    `files` has one or two Parquet files, with their sizes. The second takes the bulk, a rate's readings between
    its first and its last, so that a month's samples and edges are found without reading it.
    """

    files: dict[str, int]
    month: str
    rows: int
    tags: dict[str, list[int]]
    repeats: bool


@dataclass(frozen=True)
class Export:
    """An archived file, as it was read."""

    entry: Entry
    key: str
    parts: list[Part]
    notes: list[str]

    @property
    def index_path(self) -> str:
        return _index_path(self.key)

    @property
    def files(self) -> dict[str, int]:
        return {path: size for part in self.parts for path, size in part.files.items()}


def _index_path(key: str) -> str:
    return f"cache/index/{key}.json"


def _declared(site: Site) -> dict[str, list[tuple[int, Instrument]]]:
    """By name in the exports, the instruments that have had it, with their numbers."""
    named: dict[str, list[tuple[int, Instrument]]] = {}
    for number, instrument in enumerate(instruments(site.config)):
        if instrument.keys.kind != "sum":
            named.setdefault(instrument.name, []).append((number, instrument))
    return named


def declared_units(site: Site) -> dict[str, str | tuple[str, ...]]:
    found = {name: sorted({one.keys.unit for _, one in holders}) for name, holders in _declared(site).items()}
    return {name: units[0] if len(units) == 1 else tuple(units) for name, units in found.items()}


def export_key(site: Site, entry: Entry) -> str:
    """Changes with anything that could change how the file is read."""
    options = site.read_options(entry.name).model_dump(mode="json")
    reader = (
        FORMAT,
        list(COLUMNS | STEP),
        list(Part.__annotations__),
        READER_VERSION,
        versions()["hfc23"],
        versions()["tzdata"],
    )
    declared = {
        name: [
            (number, one.keys.kind, one.keys.unit, one.keys.stamp, one.from_us, one.to_us) for number, one in holders
        ]
        for name, holders in _declared(site).items()
    }
    return key_of(entry.name, entry.sha256, options, site.config.timezone, declared, reader)


def find(site: Site, entry: Entry) -> Export | None:
    key = export_key(site, entry)
    index = read_cache(site.lake / _index_path(key))
    if not index:
        return None
    export = Export(entry, key, [Part(**part) for part in index["parts"]], index["notes"])
    return export if is_whole(site.lake, export.files) else None


def write(site: Site, entry: Entry, original: Path) -> Export:
    # Imported here, so that a run with nothing new never loads the readers.
    from hfc23.readers.export import read_export

    export = Export(entry, export_key(site, entry), [], [])
    options = site.read_options(entry.name)
    try:
        for sheet, table in read_export(original, entry.name, options, declared_units(site), export.notes):
            for month, readings in _by_month(table, site.config.zone):
                stem = f"readings/month={month:%Y-%m}/{export.key}-{len(export.parts)}"
                origin = {"source_file": entry.name, "source_sheet": sheet, "source_sha256": entry.sha256}
                export.parts.append(_write_part(site, stem, month, readings, origin))
    except BaseException:
        discard(site.lake, export)
        raise
    write_json(site.lake / export.index_path, {"parts": [asdict(part) for part in export.parts], "notes": export.notes})
    return export


def discard(lake: Path, export: Export) -> None:
    for path in (export.index_path, *export.files):
        (lake / path).unlink(missing_ok=True)


def _instants(table: pa.Table) -> np.ndarray:
    return np.from_dlpack(table["time"].cast(pa.int64()).combine_chunks())


def _by_month(table: pa.Table, zone: tzinfo) -> Iterator[tuple[date, pa.Table]]:
    if not len(table):
        return
    instants = _instants(table)
    months = list(clock.months(*(clock.local_time(int(us), zone).date() for us in (instants.min(), instants.max()))))
    if len(months) == 1:
        yield months[0], table
        return
    month_nos = np.searchsorted([clock.day_start_us(month, zone) for month in months[1:]], instants, side="right")
    order = np.argsort(month_nos, kind="stable")
    for month, chosen in zip(months, np.split(order, np.cumsum(np.bincount(month_nos))[:-1]), strict=False):
        if len(chosen):
            yield month, table.take(chosen)


def _in_order(codes: np.ndarray, instants: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The rows by tag and time; then, in that order, whether a row is its tag's last, and the time to the next."""
    # Most exports are in time order already, and then a radix sort by tag is all that is needed.
    order = np.argsort(codes.astype(np.min_scalar_type(codes.max())), kind="stable")
    is_last = np.diff(codes[order], append=-1) != 0
    steps_us = np.diff(instants[order], append=0)
    if not ((steps_us >= 0) | is_last).all():
        order = np.lexsort((instants, codes))
        steps_us = np.diff(instants[order], append=0)
    return order, is_last, steps_us


def _write_part(site: Site, stem: str, month: date, table: pa.Table, origin: dict[str, str]) -> Part:
    table = table.unify_dictionaries().combine_chunks()
    tags = table["tag"].chunk(0)
    names, codes, instants = tags.dictionary.to_pylist(), np.from_dlpack(tags.indices), _instants(table)
    order, is_last, steps_us = _in_order(codes, instants)

    declared, ranges = _declared(site), {}
    is_inner, tag_nos = np.zeros(len(order), bool), np.full(len(order), -1, np.int32)
    lasts = np.flatnonzero(is_last)
    for first, last in zip([0, *(lasts[:-1] + 1)], lasts, strict=True):
        name = names[codes[order[first]]]
        start_us, end_us = ranges[name] = [int(instants[order[first]]), int(instants[order[last]])]
        holders = [
            (number, one) for number, one in declared.get(name, []) if one.from_us <= end_us and start_us <= one.to_us
        ]
        for number, one in sorted(holders, key=lambda holder: holder[1].from_us):
            if one.from_us < start_us and end_us < one.to_us:
                tag_nos[first : last + 1] = number
            else:
                tag_nos[first : last + 1][_in_its_time(one, instants[order[first : last + 1]])] = number
        is_inner[first + 1 : last] = all(one.keys.kind in ("rate", "condition") for _, one in holders)

    files = {}
    for path, mask in ((f"{stem}.parquet", ~is_inner), (f"{stem}-inner.parquet", is_inner)):
        if mask.any():
            chosen, numbers = table.take(order[mask]), tag_nos[mask]
            chosen = chosen.append_column("tag_no", pa.array(numbers, mask=numbers < 0))
            chosen = chosen.append_column("step_us", pa.array(steps_us[mask], mask=is_last[mask]))
            files[path] = _write_parquet(site.lake / path, chosen, origin)
    return Part(files, month.isoformat(), len(table), ranges, repeats=bool(((steps_us == 0) & ~is_last).any()))


def _in_its_time(instrument: Instrument, instants: np.ndarray) -> np.ndarray:
    """A reading at the very time of a change belongs to the instrument whose time it tells of."""
    keys = instrument.keys
    looks_back = keys.kind == "total" and keys.stamp == "end"
    after_start = instants > instrument.from_us if looks_back else instants >= instrument.from_us
    closes = looks_back or keys.kind == "counter"
    return after_start & (instants <= instrument.to_us if closes else instants < instrument.to_us)


def _write_parquet(path: Path, table: pa.Table, origin: dict[str, str]) -> int:
    import pyarrow.parquet as pq

    zeros = pa.array(np.zeros(len(table), np.int8))
    for column, text in origin.items():
        table = table.append_column(column, pa.DictionaryArray.from_arrays(zeros, [text]))
    if "censored" not in table.column_names:
        table = table.append_column("censored", pa.nulls(len(table), pa.string()))
    # Columns that cannot be null are written a quarter faster.
    fields = [
        table.field(name).with_nullable(name in ("tag_no", "value", "censored", "step_us")) for name in COLUMNS | STEP
    ]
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
