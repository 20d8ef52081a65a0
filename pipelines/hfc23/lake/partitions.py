"""lake/readings/month=YYYY-MM/: one export's readings as Parquet, by month of the site's time zone."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date, tzinfo
from pathlib import Path

import numpy as np
import pyarrow as pa

from hfc23.base import checked, clock
from hfc23.base.files import key_of
from hfc23.base.versions import versions
from hfc23.errors import InputError
from hfc23.lake import plans
from hfc23.lake.catalog import FORMAT, Entry
from hfc23.lake.parts import COLUMNS, STEP, Holders, Part, instants_of, write_part
from hfc23.readers.options import READER_VERSION
from hfc23.readers.plan import Plan
from hfc23.site.folder import Site
from hfc23.site.instruments import instruments

__all__ = ["COLUMNS", "STEP", "Export", "Part", "declared_units", "discard", "export_key", "find", "write"]


@dataclass(frozen=True)
class Export:
    """An archived file, as it was read."""

    entry: Entry
    key: str
    parts: list[Part]
    notes: list[str]
    # The hashes of its Parquet files, by their path in the lake.
    hashes: dict[str, str] = field(default_factory=dict)
    # How today's reader would differ from the file's stored reading plan, if it would.
    newer_reading: str | None = None

    @property
    def index_path(self) -> str:
        return _index_path(self.key)

    @property
    def files(self) -> dict[str, int]:
        return {path: size for part in self.parts for path, size in part.files.items()}


def _index_path(key: str) -> str:
    return f"cache/index/{key}.json"


def _declared(site: Site) -> Holders:
    named: Holders = {}
    for number, instrument in enumerate(instruments(site.config)):
        if instrument.keys.kind != "sum":
            named.setdefault(instrument.name, []).append((number, instrument))
    return named


def declared_units(site: Site) -> dict[str, str | tuple[str, ...]]:
    found = {name: sorted({one.keys.unit for _, one in holders}) for name, holders in _declared(site).items()}
    return {name: units[0] if len(units) == 1 else tuple(units) for name, units in found.items()}


def export_key(site: Site, entry: Entry) -> str:
    """Return a hash of everything that could change how the file is read."""
    return _key(site, entry, plans.planning(site, entry, declared_units(site)))


def _key(site: Site, entry: Entry, how: plans.Planning) -> str:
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
            (number, one.keys.kind, one.keys.unit, one.keys.stamp, one.keys.interpolation, one.from_us, one.to_us)
            for number, one in holders
        ]
        for name, holders in _declared(site).items()
    }
    return key_of(entry.name, entry.sha256, how.asked, how.readers[0], site.config.timezone, declared, reader)


def find(site: Site, entry: Entry) -> Export | None:
    """Return the export as it was read before, or None. The caller checks its files against their hashes."""
    how = plans.planning(site, entry, declared_units(site))
    key = _key(site, entry, how)
    index = checked.read(site.lake / _index_path(key))
    if not index or how.stored not in (None, index["plan"]):
        return None
    parts = [Part(**part) for part in index["parts"]]
    return Export(
        replace(entry, plan=index["plan"]), key, parts, index["notes"], index["hashes"], index["newer_reading"]
    )


def write(site: Site, entry: Entry, original: Path) -> Export:
    """Read an original into Parquet. The entry of the returned export has the reading plan that was used."""
    how = plans.planning(site, entry, declared_units(site))
    refusals = []
    for plan in how.plans():
        try:
            return _write(site, entry, original, how, plan)
        except InputError as refusal:
            refusals.append(refusal)
    raise refusals[0]


def _write(site: Site, entry: Entry, original: Path, how: plans.Planning, plan: Plan) -> Export:
    # Imported here, so that a run with nothing new never loads the readers.
    from hfc23.readers.export import read_export

    export = Export(entry, _key(site, entry, replace(how, readers=(plan.reader,))), [], [])
    declared, fingerprint = _declared(site), plans.Fingerprint(how.tags) if plan.reader < READER_VERSION else None
    try:
        for sheet, table in read_export(original, entry.name, how.options, how.tags, export.notes, True, plan):
            if fingerprint:
                fingerprint.add(table)
            for month, readings in _by_month(table, site.config.zone):
                stem = f"readings/month={month:%Y-%m}/{export.key}-{len(export.parts)}"
                origin = {"source_file": entry.name, "source_sheet": sheet, "source_sha256": entry.sha256}
                export.parts.append(write_part(site.lake, stem, month, readings, declared, origin))
        newer = plans.newer_reading(original, how, fingerprint) if fingerprint else None
    except BaseException:
        discard(site.lake, export)
        raise
    export = replace(export, entry=replace(entry, plan=how.text_of(plan)), newer_reading=newer)
    export.hashes.update(checked.hashes_of(site.lake, export.files))
    index = {"parts": [vars(part) for part in export.parts], "notes": export.notes, "hashes": export.hashes}
    checked.write(site.lake / export.index_path, index | {"plan": export.entry.plan, "newer_reading": newer})
    return export


def discard(lake: Path, export: Export) -> None:
    for path in (export.index_path, *export.files):
        (lake / path).unlink(missing_ok=True)


def _by_month(table: pa.Table, zone: tzinfo) -> Iterator[tuple[date, pa.Table]]:
    if not len(table):
        return
    instants = instants_of(table)
    months = list(clock.months(*(clock.local_time(int(us), zone).date() for us in (instants.min(), instants.max()))))
    if len(months) == 1:
        yield months[0], table
        return
    starts_us = [clock.day_start_us(month, zone) for month in months[1:]]
    if (instants[1:] < instants[:-1]).any():
        month_nos = np.searchsorted(starts_us, instants, side="right")
        table, cuts = table.take(np.argsort(month_nos, kind="stable")), np.cumsum(np.bincount(month_nos))[:-1]
    else:
        cuts = np.searchsorted(instants, starts_us)
    for month, start, end in zip(months, [0, *cuts], [*cuts, len(table)], strict=True):
        if start < end:
            yield month, table.slice(start, end - start)
