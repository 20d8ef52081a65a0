"""Breaks in the ledger, and the inputs on each side of them.

A break is twelve or more months in a row with no output: no reading of any line's output, and no row in
records/history. It lies between two months that have output, and has no month of crediting.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from itertools import pairwise

from hfc23.accounting import last_day
from hfc23.accounting.snapshot import Snapshot
from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.lake.months import BREAK_MONTHS, BREAKS_SINCE_REVISION
from hfc23.site.instruments import behind


@dataclass(frozen=True)
class Break:
    """A row of the table `ledger_breaks`."""

    start_date: date
    end_date: date
    months: int
    # Inputs that are dated within a break, such as a sample or a closing stock, go to the nearer side.
    # From this day on, that is the later side.
    split_date: date
    # How many of the months have readings of an HFC-23 meter. The ledger does not use them.
    gas_months: int


@dataclass(frozen=True)
class Side:
    """The part of the ledger before, between or after breaks, as if the site had no other inputs."""

    snapshot: Snapshot
    through: date
    # Its inputs are those dated from the first of these days to the second.
    first_day: date
    last_day: date

    @property
    def instants_us(self) -> tuple[int, int]:
        """The first and last instant of those days."""
        zone = self.snapshot.site.config.zone
        first = -clock.FAR_US if self.first_day == date.min else clock.day_start_us(self.first_day, zone)
        end = clock.FAR_US if self.last_day == date.max else clock.day_start_us(self.last_day + clock.DAY, zone)
        return first, end - 1


def split(snapshot: Snapshot, through: date) -> tuple[list[Break], list[Side]]:
    """Return the breaks and the sides that have begun by the run's last day. A site with no break has no sides."""
    if snapshot.site.config.revision < BREAKS_SINCE_REVISION:
        return [], []
    read = _months_read(snapshot)
    breaks = list(_breaks(snapshot, read))
    sides = []
    for before, after in pairwise([None, *breaks, None]) if breaks else ():
        if before is None or before.end_date < through:
            days = before.split_date if before else date.min, after.split_date - clock.DAY if after else date.max
            own = _within(snapshot, *days)
            sides.append(Side(own, min(through, _end(own, read, after)) if after else through, *days))
    return [one for one in breaks if one.start_date <= through], sides


def _months_read(snapshot: Snapshot) -> list[date]:
    """Return the months with readings of output. A rate that is held past the last midnight does not add a month."""
    config = snapshot.site.config
    tags = last_day.output_tags(config)
    return [
        month.first_day
        for month in snapshot.months
        if month.hours.get("last_hour_us")
        and (last_day.completed_by(tags, config, [month]) or date.min) >= month.first_day
    ]


def _breaks(snapshot: Snapshot, read: list[date]) -> Iterator[Break]:
    config = snapshot.site.config
    taken = {*read, *(date(row["year"], n, 1) for row in snapshot.records.get("history", []) for n in range(1, 13))}
    if taken and config.crediting:
        taken |= set(clock.months(max(config.crediting.start, min(taken)), min(config.crediting.end, max(taken))))
    gas_tags = {one.tag for tag in config.hfc23_meters for one in behind(config, tag)}
    with_gas = {month.first_day for month in snapshot.months if gas_tags & month.hours.get("last_hour_us", {}).keys()}
    for earlier, later in pairwise(sorted(taken)):
        empty = list(clock.months(clock.next_month(earlier), later - clock.DAY))
        if len(empty) >= BREAK_MONTHS:
            middle = empty[len(empty) // 2]
            yield Break(empty[0], later - clock.DAY, len(empty), middle, len(with_gas.intersection(empty)))


def _end(side: Snapshot, read: list[date], after: Break) -> date:
    """Return the last day of a side that a break follows: where its readings, its history or its crediting end."""
    config, latest = side.site.config, after.start_date - clock.DAY
    own = [month for month in read if month <= latest]
    ends = [date(row["year"], 12, 31) for row in side.records["history"] if not own or row["year"] > own[-1].year]
    if completed := last_day.completed_by([*config.hfc23_meters, *last_day.output_tags(config)], config, side.months):
        ends.append(completed)
    if config.crediting and config.crediting.start <= latest:
        ends.append(config.crediting.end)
    return min(max(ends), latest)


def _within(snapshot: Snapshot, first_day: date, last_day: date) -> Snapshot:
    def has(month: date) -> bool:
        return first_day <= month <= last_day

    def touches(row: Row) -> bool:
        start, end = _days_of(row)
        return start <= last_day and end >= first_day

    exports = [
        replace(export, parts=[part for part in export.parts if has(date.fromisoformat(part.month))])
        for export in snapshot.archive.exports
    ]
    return replace(
        snapshot,
        records={name: list(filter(touches, rows)) for name, rows in snapshot.records.items()},
        archive=replace(snapshot.archive, exports=exports),
        months=[month for month in snapshot.months if has(month.first_day)],
    )


def _days_of(row: Row) -> tuple[date, date]:
    """Return the first and last day that a row of a record is about."""
    if "year" in row:
        return date(row["year"], 1, 1), date(row["year"], 12, 31)
    start, end = (row.get("date") or row.get(f"{edge}_date") or row[f"{edge}_time"] for edge in ("start", "end"))
    return (start.date(), end.date()) if isinstance(start, datetime) else (start, end)
