"""Resolve a table's ambiguous local times in its plan, and compare their zone with what the file says."""

import re
from collections.abc import Iterator
from datetime import datetime

import numpy as np

from hfc23.base.zones import zone
from hfc23.readers import arrays, words
from hfc23.readers.apply.times import in_utc, whole_hours, zone_of
from hfc23.readers.cells.localtime import as_datetime, place, standard_offset
from hfc23.readers.cells.stamps import DAY, HOUR
from hfc23.readers.detect.doubts.untimed import check_untimed
from hfc23.readers.detect.sections import Section, Sections, tag_codes
from hfc23.readers.detect.times import roworder
from hfc23.readers.detect.times.counted_hours import counted_rows, day_hours
from hfc23.readers.detect.times.dayorder import DayOrder
from hfc23.readers.detect.times.roworder import Stretch
from hfc23.readers.detect.times.zones import zone_mentioned
from hfc23.readers.plan import Clock
from hfc23.readers.source import quoted


class Times:
    def __init__(self, sections: Sections, day_order: DayOrder) -> None:
        self._sections, self._day_order, self._source = sections, day_order, sections.source
        self._part = sections.source.part_plan
        self._is_ruled = False
        self._previous: dict[Clock, int] = {}
        # For each zone and offset in which local times were read, one example moment.
        self._moments: dict[tuple[str, int], datetime] = {}

    def check_notes(self) -> None:
        """Refuse a file whose notes or footers name a different zone from the one that its times were read in."""
        for said in self._sections.mentions.values():
            for (name, _), moment in self._moments.items():
                if not said.fits(moment):
                    raise said.refusal(self._source, name)

    def _check_mentions(
        self, section: Section, clock: Clock, at: np.ndarray | slice, wall: np.ndarray, utc: np.ndarray
    ) -> None:
        name, offsets = zone_of(clock, self._source), wall - utc
        groups = [(clock.said, np.arange(0))]
        if (column := dict(clock.parts).get("zone")) is not None:
            codes, cells = arrays.distinct(section.block.text(column))
            for code in np.unique(codes[at]):
                own = np.flatnonzero(codes[at] == code)
                said = zone_mentioned(f"TZ: {cells[code]}", int(section.block.rows[at][own[0]]), self._source)
                groups.append(((said,) if said and cells[code].strip() else (), own))
        for mentions, own in groups:
            among = offsets[own] if len(own) else offsets
            for index in {int(among.argmin()), int(among.argmax())}:
                moment = as_datetime(utc[own[index] if len(own) else index]).astimezone(zone(name))
                self._moments.setdefault((name, int(among[index])), moment)
                if wrong := next((said for said in mentions if not said.fits(moment)), None):
                    raise wrong.refusal(self._source, name)

    def utc(self, section: Section, clock: Clock) -> np.ndarray:
        """Return each row's time in microseconds from 1970. The value is arbitrary if the row has no time."""
        stamps, source = section.stamps[clock], self._source
        micros = self._day_order.micros(source, section, clock)
        if (stamps.known & stamps.absolute).any():
            source.note("Times with an offset, or counted from 1970, need no time zone.")
        if clock.time_of_day is not None and stamps.known.any():
            self._settle_hours(section, clock, micros)
        if not (local := self._on_the_clock(section, clock)).any():
            return in_utc(section.block, clock, stamps, source)
        source.note(f"Local times are in {zone_of(clock, source)}{', as the file says' if clock.zone else ''}.")
        at = slice(None) if local.all() else np.flatnonzero(local)
        wall, rows = micros[at], section.block.rows[at]
        placed = place(wall, zone_of(clock, source))
        if placed.again is not None or roworder.may_end_day(wall, self._previous.get(clock)):
            self._settle_by_order(int(section.block.rows[0]))
        self._previous[clock] = int(wall[-1])
        ends = np.zeros(len(rows), bool)
        if day_ends := self._part.day_ends.get(clock.column):
            ends = np.isin(rows, day_ends)
            wall = wall + DAY * ends
            placed = place(wall, zone_of(clock, source))
        if placed.skipped is not None:
            skipped = np.flatnonzero(placed.skipped & ~ends)
            self._check_skipped(section, clock, rows[skipped], wall[skipped])
        utc = in_utc(section.block, clock, stamps, source)
        self._check_mentions(section, clock, at, wall, utc[at])
        return utc

    def _on_the_clock(self, section: Section, clock: Clock) -> np.ndarray:
        local = section.stamps[clock].known & ~section.stamps[clock].absolute
        counted = self._part.counted_hours.get(clock.column)
        return local & ~np.isin(section.block.rows, counted) if counted else local

    def _settle_by_order(self, first_row: int) -> None:
        """Resolve ambiguous times by row order.

        The rows before `first_row` have been read already, and do not change.
        """
        if not self._is_ruled:
            rulings, self._is_ruled = roworder.rule(self._stretches, self._source), True
            self._part.day_ends, self._part.second_pass = (
                {column: sorted({row for row in rows if row >= first_row}) for column, rows in own.items() if rows}
                for own in (rulings.day_ends, rulings.second_pass)
            )

    def _settle_hours(self, section: Section, clock: Clock, micros: np.ndarray) -> None:
        block, known, name = section.block, section.stamps[clock].known, zone_of(clock, self._source)
        hours = whole_hours(block, clock)
        is_whole = known & (hours >= 0) & (not clock.parts or "minute" not in dict(clock.parts))
        is_open = clock.column not in self._part.counted_hours and not self._source.before("0.3")
        if is_open and is_whole.any() and (day_hours((micros - hours * HOUR)[is_whole], name) != 24).any():
            are_beginnings = bool(re.search("(?i)begin|start|^hb$", " ".join(self._source.headings)))
            self._part.counted_hours[clock.column] = rows = counted_rows(self._hours(clock), name, are_beginnings)
            if rows:
                self._source.note(f"On the day of a clock change, the hours count from midnight (row {rows[0]}).")
        # Hour 25 is valid only on the day on which the clock goes back.
        stray = np.flatnonzero((hours == 25) & self._on_the_clock(section, clock))
        for line in block.take(stray).lines() if len(stray) else ():
            for series in (one for one in section.layout.needed if one.clock == clock):
                check_untimed(line, series, self._source)
            self._sections.passed.add(line.row)
            known[np.searchsorted(block.rows, line.row)] = False

    def _hours(self, clock: Clock) -> Iterator[tuple[np.ndarray, ...]]:
        for section in self._sections:
            if clock in section.stamps and (local := self._on_the_clock(section, clock)).any():
                wall = self._day_order.micros(self._source, section, clock)
                yield section.block.rows[local], wall[local], whole_hours(section.block, clock)[local]

    def _check_skipped(self, section: Section, clock: Clock, rows: np.ndarray, walls: np.ndarray) -> None:
        """Refuse a time that the clock skipped.

        Where the clock skips midnight, a bare date and 24:00 are still valid: they mean the moment when the day
        changes.
        """
        block = section.block.take(np.searchsorted(section.block.rows, rows))
        texts = block.text(clock.column if clock.time_of_day is None else clock.time_of_day).to_pylist()
        for row, wall, text in zip(rows.tolist(), walls.tolist(), texts, strict=True):
            if wall % DAY == 0 and (":" not in text or "24:00" in text):
                continue
            name = zone_of(clock, self._source)
            offset = standard_offset(name, wall)
            cause = f"{as_datetime(wall):%Y-%m-%d %H:%M:%S} does not exist in {name}: the clock went forward."
            remedy = self._source.setting("timezone", quoted(offset), f"--timezone {offset}")
            raise self._source.refuse(cause, f"If the historian keeps a fixed offset all year, {remedy}.", row)

    def _stretches(self) -> Iterator[Stretch]:
        for section in self._sections:
            for clock, series in {series.clock: series for series in section.layout.series}.items():
                codes, cells = tag_codes(section, series)
                folded = [self._sections.names.known(cell) or words.fold(cell) for cell in cells]
                tags = {tag: code for code, tag in enumerate(dict.fromkeys(folded))}
                at = np.flatnonzero(self._on_the_clock(section, clock))
                if len(at):
                    wall = self._day_order.micros(self._source, section, clock)[at]
                    codes = np.array([tags[tag] for tag in folded])[codes[at]]
                    yield Stretch(
                        clock.column, zone_of(clock, self._source), section.block.rows[at], wall, codes, list(tags)
                    )
