"""lake/cache/<month>/: each month's overlaps, samples and hourly amounts, computed by the SQL in sql/1_ and sql/2_.

A month's files are named by a hash of all their inputs. For the hours, those include the nearest readings of the months
before and after. So late data causes only the months that it affects to be recomputed.
"""

from collections import defaultdict
from collections.abc import Container, Iterator
from datetime import date
from itertools import pairwise
from typing import Any

from hfc23.base import checked, clock
from hfc23.base.files import key_of
from hfc23.base.notices import notify
from hfc23.base.progress import Progress, in_parallel, silent
from hfc23.base.resources import product_sha256
from hfc23.base.versions import versions
from hfc23.lake.ingest import Archive, recheck
from hfc23.lake.months import BREAK_MONTHS, BREAKS_SINCE_REVISION, MANIFEST, Month
from hfc23.lake.parts import OTHERS, Part
from hfc23.lake.workers import Workers
from hfc23.site.folder import Site
from hfc23.site.instruments import behind, instruments

# Small months are processed together. A batch is at most about three months of minute data from ten tags.
_BATCH_ROWS = 1_400_000
_ROWS_PER_EMPTY_MONTH = 3_000
# A tag has 744 hours in a month even if it has only daily totals, and an hour takes the memory of four readings.
_LEAST_ROWS_PER_TAG = 4 * 744
# This must match the number in edge_readings.sql.
_COUNTER_NEIGHBOURS = 8


def refresh(site: Site, archive: Archive, progress: Progress) -> list[Month]:
    """Bring the cache up to date with the archive, and return its months."""
    months = _plan(site, archive)
    manifest = checked.read(site.lake / MANIFEST)

    def cached(key: str) -> dict[str, Any]:
        result = manifest.get(key, {})
        for name, sha256 in result.get("hashes", {}).items():
            if not checked.has_hash(site.lake / name, sha256):
                if (site.lake / name).exists():
                    notify(f"lake/{name} was damaged. It is rebuilt from the readings.")
                return {}
        return result

    def save() -> None:
        results = {month.key: month.settled for month in months} | {month.hours_key: month.hours for month in months}
        results = {key: result for key, result in results.items() if result}
        for result in results.values():
            if "hashes" not in result:
                result["hashes"] = checked.hashes_of(site.lake, result["files"])
        checked.write(site.lake / MANIFEST, results)

    def recheck_parts(due: list[Month]) -> None:
        names = {name for month in due for part in month.parts for name in part.files if not name.endswith(OTHERS)}
        list(in_parallel(lambda export: recheck(site, export, names), archive.exports, "", silent))

    with Workers(site, archive) as workers:
        for month in months:
            month.settled = cached(month.key)
        if stale := [month for month in months if month.parts and not month.settled]:
            recheck_parts(stale)
            list(in_parallel(workers.settle, list(_batches(stale, site)), "Merging months", progress))

        counters = {number for number, one in enumerate(instruments(site.config)) if one.keys.kind == "counter"}
        restarts = _counter_restarts(site, months) if counters else set()
        _find_neighbours(months, counters, restarts)
        for month in months:
            month.hours_key = key_of(month.key, month.neighbours)
            month.hours = cached(month.hours_key)
        if stale_hours := [month for month in months if not month.hours]:
            recheck_parts([month for month in stale_hours if month.key not in {one.key for one in stale}])
            list(
                in_parallel(
                    workers.integrate, list(_batches(stale_hours, site, restarts)), "Integrating hours", progress
                )
            )
    if stale or stale_hours:
        save()
    return months


def _plan(site: Site, archive: Archive) -> list[Month]:
    config = site.config
    parts: dict[date, list[Part]] = defaultdict(list)
    for export in archive.exports:
        for part in export.parts:
            parts[date.fromisoformat(part.month)].append(part)
    first_days = set(parts)
    flows = [one for one in instruments(config) if one.keys.kind != "sample"]
    names = {one.name for one in flows}
    if metered := [day for day in parts if any(names & part.tags.keys() for part in parts[day])]:
        # A total or a rate can cover time outside its own month, but by no more than its `interval` or `max_gap`.
        spans = [span for one in flows for span in (one.keys.interval, one.keys.max_gap)]
        reach = max(31 * span.months + span.days + span.seconds // 86400 + 1 for span in spans) * clock.DAY
        first_days |= set(clock.months(min(metered) - reach, clock.next_month(max(metered)) + reach))

    tags = {name: repr(tag) for name, tag in config.tags.items()}
    running = [repr(facility.running) for facility in config.facilities.values() if facility.running]
    revisions = [(source.files, source.revisions) for source in config.sources if source.revisions]
    recipe = key_of(tags, running, revisions, config.timezone, config.revision, product_sha256(), versions())
    months = []
    for day in sorted(first_days):
        edges_us = (clock.day_start_us(edge, config.zone) for edge in (day, clock.next_month(day)))
        # The parts are in order of arrival. That order decides which version of a file counts, so it is in the key.
        key = key_of(recipe, day, [part.files for part in parts[day]])
        months.append(Month(day, next(edges_us), next(edges_us), parts[day], key))
    return months


def _counter_restarts(site: Site, months: list[Month]) -> set[int]:
    """Return an instant in the middle of each break in the readings of output. No counter's rise is spread across it.

    A claim takes the rise of an output counter over such years as their history, so it has no such instant.
    """
    config, crediting = site.config, site.config.crediting
    outputs = [one for line in config.lines.values() if line.hcfc22 for one in behind(config, line.hcfc22)]
    if config.revision < BREAKS_SINCE_REVISION or (crediting and any(one.keys.kind == "counter" for one in outputs)):
        return set()
    numbers = {number for number, one in enumerate(instruments(config)) if one in outputs}
    read = [n for n, month in enumerate(months) if any(edge[0] in numbers for edge in month.settled.get("edges", []))]
    middles = [
        months[(earlier + later + 1) // 2] for earlier, later in pairwise(read) if later - earlier > BREAK_MONTHS
    ]
    return {one.from_us for one in middles if not (crediting and crediting.start <= one.first_day <= crediting.end)}


def _find_neighbours(months: list[Month], counters: set[int], restarts: set[int]) -> None:
    """Give each month the nearest flow readings of each tag before and after it, however far away they are."""
    for direction in (1, -1):
        nearest: dict[int, list[Any]] = {}
        for month in months[::direction]:
            if (month.from_us if direction > 0 else month.to_us) in restarts:
                nearest = {tag_no: kept for tag_no, kept in nearest.items() if tag_no not in counters}
            month.neighbours += sorted(reading for readings in nearest.values() for reading in readings)
            for reading in month.settled.get("edges", [])[::direction]:
                tag_no, _, value = reading
                kept = nearest.get(tag_no, [])
                # While a counter does not move, only the first and the last of the equal readings matter.
                if [other[2] for other in kept[-2:]] == [value, value]:
                    kept = kept[:-1]
                nearest[tag_no] = [*kept, reading][-(_COUNTER_NEIGHBOURS if tag_no in counters else 2) :]


def _batches(months: list[Month], site: Site, restarts: Container[int] = ()) -> Iterator[list[Month]]:
    """Yield batches of consecutive months. A new batch starts at each of these instants."""
    batch: list[Month] = []
    rows, flows = 0, {one.name for one in instruments(site.config) if one.keys.kind != "sample"}
    for month in months:
        tags = {tag for part in month.parts for tag in flows & part.tags.keys()}
        size = max(month.rows, len(tags) * _LEAST_ROWS_PER_TAG) + _ROWS_PER_EMPTY_MONTH
        if batch and (rows + size > _BATCH_ROWS or batch[-1].to_us != month.from_us or month.from_us in restarts):
            yield batch
            batch, rows = [], 0
        batch.append(month)
        rows += size
    yield batch
