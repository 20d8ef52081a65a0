"""Find which of a month's sources have not arrived yet.

The month needs each line's output, a meter and the samples of each gas stream, the tanks and the `running` signals. A
claim also needs its consumption. Only the times of the readings matter: a bad reading has arrived too, and the gate
will judge it.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from itertools import chain
from typing import NamedTuple

from hfc23.accounting.snapshot import Snapshot
from hfc23.base import clock
from hfc23.errors import ExportsNotArrived, Problem
from hfc23.site.fields import Duration
from hfc23.site.instruments import Instrument, instruments, parts
from hfc23.site.model import Facility, Line, Vent

_HOUR_US = 3600 * clock.US_PER_S
_DAY_US = 24 * _HOUR_US
_WEEK_US = 7 * _DAY_US
_MONTH_US = 1461 * _DAY_US // 48
REMEDY = (
    "Add the files, and run the month again. If equipment was stopped or retired, say so in records/stops or with "
    "`in_service`."
)


class Awaited(NamedTuple):
    """A tag under its name in the exports. `source` is a pattern for the files that it has come in so far."""

    name: str
    source: str | None
    last_reading: str | None


def awaited(first_day: date, snapshot: Snapshot) -> list[Awaited]:
    """Return the tags whose readings for this month are still missing. The list is empty once the month has arrived."""
    return list(dict.fromkeys(_Month(first_day, snapshot).awaited()))


class SourcesAwaited(ExportsNotArrived):
    """Some of a month's sources have not arrived. `tags` says which."""

    tags: list[Awaited]


def require_all(first_day: date, snapshot: Snapshot) -> None:
    if tags := awaited(first_day, snapshot):
        cause = f"The exports for {first_day:%Y-%m} have not arrived. Still missing: {describe(tags)}."
        error = SourcesAwaited(Problem("exports/", cause, REMEDY))
        error.tags = tags
        raise error


def describe(tags: list[Awaited]) -> str:
    """Describe the missing tags, like `erp/output-*.csv (FQ-101, FQ-201: last reading 2026-02-01 00:00)`."""
    sources = defaultdict(list)
    for tag in tags:
        sources[tag.source].append(tag)
    texts = []
    for source, own in sources.items():
        names, last = ", ".join(tag.name for tag in own), max(tag.last_reading or "" for tag in own)
        texts.append(f"{source} ({names}: last reading {last})" if source else f"the first readings of {names}")
    return "; ".join(texts)


class _Need(NamedTuple):
    """Any one of `tags` is enough. `until_us` is the month's end, or the start of a stop that lasts to its end."""

    tags: list[str]
    until_us: int
    # Whether to wait even if the tags have never had a reading.
    is_expected: bool = True


class _Seen(NamedTuple):
    """The first or the last reading of a tag in one month of one file, and all the tags that the file has."""

    time_us: int
    source: str
    file_tags: frozenset[str]


class _Month:
    def __init__(self, first_day: date, snapshot: Snapshot) -> None:
        self.snapshot, self.config, self.first_day = snapshot, snapshot.site.config, first_day
        crediting, end = self.config.crediting, clock.next_month(first_day)
        self.is_credited = bool(crediting and crediting.start < end and first_day <= crediting.end)
        if crediting and not self.config.wants_ledger:
            end = min(end, crediting.end + clock.DAY)
        self.start_us, self.end_us = self._start_of(first_day), self._start_of(end)
        self.instruments = instruments(self.config)
        self.flows = [one for one in self.instruments if one.keys.kind not in ("sample", "sum")]
        self.seen: dict[str, list[_Seen]] = defaultdict(list)
        # The months leave out the parts that have only mistyped dates.
        counted = {name for month in snapshot.months for part in month.parts for name in part.files}
        for export in snapshot.archive.exports:
            if not export.entry.is_correction:
                source = _source_of(export.entry.name)
                names = frozenset(name for part in export.parts for name in part.tags)
                for part in (part for part in export.parts if counted & part.files.keys()):
                    for name, span in part.tags.items():
                        self.seen[name] += (_Seen(time_us, source, names) for time_us in span)
        flow_times = [seen.time_us for one in self.flows for seen in self.seen[one.name]]
        self.first_us, self.last_us = min(flow_times, default=clock.FAR_US), max(flow_times, default=0)

    def awaited(self) -> Iterator[Awaited]:
        for need in self._needs():
            if need.until_us <= self.start_us:
                continue
            late = [
                [one for one in self._in_use(tag, need.until_us) if not self._has_arrived(one, need)]
                for tag in need.tags
            ]
            for one in chain(*late) if all(late) else ():
                if last := self._last(one.name, need.until_us):
                    time = clock.local_time(last.time_us, self.config.zone)
                    yield Awaited(one.name, last.source, f"{time:%Y-%m-%d %H:%M}")
                else:
                    yield Awaited(one.name, None, None)

    def _needs(self) -> Iterator[_Need]:
        config = self.config
        lines = {name: self._runs_until(name, line) for name, line in config.lines.items()}
        # Like the ledger, this takes other equipment to be in service from its first reading, unless it has a start.
        is_expected = self.is_credited or self.first_us >= self.start_us

        def need(tags: list[str], name: str, unit: Line | Facility | Vent) -> _Need:
            until_us = min(self._runs_until(name, unit), max(lines.values()))
            return _Need(tags, until_us, is_expected or isinstance(unit, Line) or bool(unit.in_service.start))

        yield from (need([line.hcfc22], name, line) for name, line in config.lines.items() if line.hcfc22)
        yield from (need([one.running.tag], name, one) for name, one in config.facilities.items() if one.running)
        for (section, owner, role), gas in config.gas_streams():
            owners = config.on_stack(gas) if role == "outlet" else [owner]
            meters = max(need(gas.meters, name, getattr(config, section)[name]) for name in owners)
            yield meters
            if gas.concentration in config.tags and not self._had_no_flow(meters):
                yield meters._replace(tags=[gas.concentration])
        yield from (_Need([tank], self.end_us, is_expected) for tank in config.storage)
        if self.is_credited:
            for item in config.consumption.values():
                yield from [_Need([item.tag], max(lines.values()))] if item.tag else []

    def _runs_until(self, name: str, unit: Line | Facility | Vent) -> int:
        """Return the end of the last time in the month at which the equipment is in service and not stopped."""
        start, end = unit.in_service.start or getattr(unit, "commercial_start", None), unit.in_service.end
        if start and self._start_of(start) >= self.end_us:
            return self.start_us
        until_us = min(self.end_us, self._start_of(end + clock.DAY)) if end else self.end_us
        stops = [
            [clock.instant_us(row[edge], self.config.zone) for edge in ("start_time", "end_time")]
            for row in self.snapshot.records.get("stops", [])
            if row["subject"] == name
        ]
        for from_us, to_us in sorted(stops, reverse=True):
            if from_us < until_us <= to_us:
                until_us = from_us
        return until_us

    def _has_arrived(self, one: Instrument, need: _Need) -> bool:
        until_us, own = need.until_us, self.seen[one.name]
        if self._reaches(one, until_us, own):
            return True
        if not (last := self._last(one.name, until_us)):
            # In the site's first month, the next month's file may simply have come first.
            first_us = min((seen.time_us for seen in own), default=None)
            starts_later = first_us and (self.first_us < self.start_us or first_us > until_us + 2 * _MONTH_US)
            return bool(starts_later) or not need.is_expected
        if not self._is_due(one, until_us, last.time_us):
            return True
        # The tag is silent. If its files have come with their other tags, waiting will bring nothing more.
        # One sample does not show that the meters in its file have reached the end.
        others = self.instruments if one.keys.kind == "sample" else self.flows
        return any(
            self._reaches(other, until_us, [seen for seen in self.seen[other.name] if seen.source == last.source])
            for other in others
            if other.name in last.file_tags
        )

    def _reaches(self, one: Instrument, until_us: int, seen: list[_Seen]) -> bool:
        """Return whether the readings reach `until_us`, or come so near that the next one belongs to the next month."""
        keys, times = one.keys, [reading.time_us for reading in seen]
        if keys.kind == "sample":
            return self._has_sample(one, times, self.start_us, self.end_us)
        before_us = max((time for time in times if time < until_us), default=-clock.FAR_US)
        after_us = min((time for time in times if time >= until_us), default=None)
        if until_us - before_us <= _HOUR_US:
            return True
        if after_us is not None:
            # Next month's file does not show that this month's has come, unless its first reading covers this month.
            looks_back = keys.kind == "counter" or (keys.stamp == "end" and _length_us(keys.interval) > _WEEK_US)
            if before_us > self.start_us + _HOUR_US or (looks_back and after_us - until_us < _WEEK_US):
                return True
        if keys.kind == "total":
            short_us, step_us = until_us - self._end_of_total(one, before_us), min(_length_us(keys.interval), _WEEK_US)
        elif keys.kind == "counter":
            short_us, step_us = until_us - before_us, min(self._step_us(one), _DAY_US)
        else:
            short_us, step_us = until_us - before_us - min(_length_us(keys.max_gap), _DAY_US), 0
        # The hour allows for a day on which the clocks change.
        return short_us <= 0 or short_us < step_us - _HOUR_US

    def _is_due(self, one: Instrument, until_us: int, last_us: int) -> bool:
        """Return whether a tag that was last read at `last_us` should be read again by `until_us`."""
        keys = one.keys
        if keys.kind == "sample":
            return not self._is_sampled_rarely(one)
        if keys.kind == "total":
            return self._end_of_total(one, last_us) + _length_us(keys.interval) <= until_us + _WEEK_US
        # A rate's last reading may stay valid for days, but not for days that no export has reached.
        is_held = last_us + _length_us(keys.max_gap) >= until_us and self.last_us >= until_us - _DAY_US
        return keys.kind == "counter" or not is_held

    def _end_of_total(self, one: Instrument, time_us: int) -> int:
        interval, stamp = one.keys.interval, one.keys.stamp
        if stamp == "within" and not interval.seconds and time_us > -clock.FAR_US:
            day = clock.local_time(time_us, self.config.zone).date()
            time_us = self._start_of(day.replace(day=1) if interval.months else day)
        return time_us if stamp == "end" else time_us + _length_us(interval)

    def _has_sample(self, one: Instrument, times: list[int], from_us: int, to_us: int) -> bool:
        """Return whether a time range has a sample. A tank's reading on a month's first day closes the month before."""
        shift_us = _DAY_US if one.tag in self.config.storage else 0
        return any(from_us <= time - shift_us < to_us for time in times)

    def _is_sampled_rarely(self, one: Instrument) -> bool:
        """Return whether either of the two months before had no sample, although the site had readings then."""
        times, month = [seen.time_us for seen in self.seen[one.name]], self.first_day
        for _ in range(2):
            to_us, month = self._start_of(month), (month - clock.DAY).replace(day=1)
            from_us = self._start_of(month)
            if self.first_us <= from_us and not self._has_sample(one, times, from_us, to_us):
                return True
        return False

    def _had_no_flow(self, meters: _Need) -> bool:
        """Return whether the month begins and ends without flow. Nobody samples a line that is stopped."""
        for one in (one for tag in meters.tags for one in self._in_use(tag, meters.until_us)):
            values = [value for time_us, value in self._edges(one) if time_us >= self.start_us]
            if not (len(values) > 1 and len(set(values)) == 1 if one.keys.kind == "counter" else set(values) == {0}):
                return False
        return True

    def _step_us(self, counter: Instrument) -> int:
        times = [time_us for time_us, _ in self._edges(counter)]
        return times[-1] - times[-2] if times[1:] else 0

    def _edges(self, one: Instrument) -> list[tuple[int, float | None]]:
        """Return the time and value of the first and last few readings of each month, up to the end of this one."""
        number, months = self.instruments.index(one), self.snapshot.months
        edges = (edge for month in months for edge in month.settled.get("edges", []))
        return [(time_us, value) for tag_no, time_us, value in edges if tag_no == number and time_us < self.end_us]

    def _in_use(self, tag: str, until_us: int) -> list[Instrument]:
        """Return the instruments that measure a tag, or the parts of a sum, at that time."""
        names = next(names for _, to_us, names in parts(self.config, tag) if until_us <= to_us)
        return [one for one in self.instruments if one.tag in names and one.from_us < until_us <= one.to_us]

    def _last(self, name: str, until_us: int) -> _Seen | None:
        earlier = (seen for seen in self.seen[name] if seen.time_us <= until_us)
        return max(earlier, key=lambda seen: seen.time_us, default=None)

    def _start_of(self, day: date) -> int:
        return clock.day_start_us(day, self.config.zone)


def _source_of(name: str) -> str:
    """Return a pattern for a file's source. Numbers are ignored, so `erp/output-2026-03.csv` is `erp/output-*.csv`."""
    return re.sub(r"\d(?:[\d\-_.:TZ ]*\d)?", "*", name)


def _length_us(duration: Duration) -> int:
    """Return a duration's length. A month counts as its mean length."""
    return duration.months * _MONTH_US + duration.days * _DAY_US + duration.seconds * clock.US_PER_S
