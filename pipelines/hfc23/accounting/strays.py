"""Find a few readings whose dates are far from all others, as after a mistyped year.

They must not extend the ledger. They stay in the archive, and count as soon as there are other readings near them.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from hfc23.base import clock
from hfc23.lake.ingest import Archive
from hfc23.lake.partitions import Export
from hfc23.lake.parts import OTHERS, Part
from hfc23.site.folder import Site
from hfc23.site.instruments import Instrument, instruments

# How many empty months must lie on both sides. Samples may really be much further apart than a meter's readings.
_FLOW_GAP_MONTHS, _SAMPLE_GAP_MONTHS = 6, 24
# An isolated group covers at most this many months. In each, it has at most this many readings for each tag, or covers
# at most this many days.
_FEW = 3
_FIRST_REVISION = 3
_Group = list[tuple[Export, Part]]


@dataclass(frozen=True)
class Stray:
    """The first of a file's isolated readings in one month."""

    source_file: str
    source_row: int
    tag: str
    day: date
    reading_count: int

    def __str__(self) -> str:
        more = f", with {self.reading_count - 1} more of that month," if self.reading_count > 1 else ""
        return (
            f"exports/{self.source_file}, row {self.source_row}: The reading of {self.tag} on {self.day}{more} is far "
            "from all other dates, and is left out. If the date is mistyped, retract the file, and add it corrected."
        )


def set_apart(site: Site, archive: Archive) -> tuple[Archive, list[Stray]]:
    """Return the archive without its isolated readings, and where those are."""
    if site.config.revision < _FIRST_REVISION:
        return archive, []
    declared = [one for one in instruments(site.config) if one.keys.kind != "sum"]
    flows = [one for one in declared if one.keys.kind != "sample"]
    found = {
        id(part): (export, part)
        for wanted, gap in ((flows, _FLOW_GAP_MONTHS), (declared, _SAMPLE_GAP_MONTHS))
        for export, part in _stray_parts(archive, wanted, gap)
    }
    exports = [replace(one, parts=[part for part in one.parts if id(part) not in found]) for one in archive.exports]
    return replace(archive, exports=exports), [_first_reading(site, *pair) for pair in found.values()]


def _stray_parts(archive: Archive, wanted: list[Instrument], gap_months: int) -> Iterator[tuple[Export, Part]]:
    names = {one.name for one in wanted}
    groups = _groups(archive, names, gap_months)
    large = [group for group in groups if not _is_small(group)]
    if not large:
        return
    usual_files = {export.entry.name for group in large for export, _ in group}
    months_of = {one.name: one.keys.interval.months if one.keys.kind == "total" else 0 for one in wanted}
    for group in filter(_is_small, groups):
        nearest = min(large, key=lambda other: min(abs(_month_no(part) - _month_no(group[0][1])) for _, part in other))
        own, usual = ({tag for _, part in one for tag in part.tags} & names for one in (group, nearest))
        longest = max(months_of[name] for name in own)
        # The first days of a live plant after its old years are few too. But they have all its tags, and are in their
        # own files.
        is_mistyped_row = not longest and all(export.entry.name in usual_files for export, _ in group)
        if longest < gap_months and (2 * len(own) < len(usual) or is_mistyped_row):
            yield from group


def _groups(archive: Archive, names: set[str], gap_months: int) -> list[_Group]:
    by_month: dict[int, _Group] = defaultdict(list)
    for export in archive.exports:
        for part in export.parts:
            if names & part.tags.keys():
                by_month[_month_no(part)].append((export, part))
    groups: list[_Group] = []
    for month_no, parts in sorted(by_month.items()):
        if not groups or month_no - _month_no(groups[-1][-1][1]) > gap_months:
            groups.append([])
        groups[-1] += parts
    return groups


def _month_no(part: Part) -> int:
    return 12 * int(part.month[:4]) + int(part.month[5:7])


def _is_small(group: _Group) -> bool:
    def has_few(part: Part) -> bool:
        instants = [instant for span in part.tags.values() for instant in span]
        return part.rows <= _FEW * len(part.tags) or max(instants) - min(instants) < _FEW * 86400 * clock.US_PER_S

    return len({part.month for _, part in group}) <= _FEW and all(has_few(p) for _, p in group)


def _first_reading(site: Site, export: Export, part: Part) -> Stray:
    # Imported here, since most sites have no isolated readings.
    import pyarrow as pa
    import pyarrow.parquet as pq

    tables = (pq.ParquetFile(site.lake / name).read() for name in part.files if not name.endswith(OTHERS))
    readings = [
        reading
        for table in tables
        for reading in zip(
            *(c.to_pylist() for c in (table["source_row"], table["tag"], table["time"].cast(pa.int64()))), strict=True
        )
    ]
    row, tag, instant_us = min(readings)
    return Stray(export.entry.name, row, tag, clock.local_time(instant_us, site.config.zone).date(), len(readings))
