"""A table's times in UTC."""

from collections.abc import Iterator
from datetime import datetime

import numpy as np

from hfc23.base.zones import zone
from hfc23.readers import arrays, words
from hfc23.readers.source import quoted
from hfc23.readers.tables.layout import Clock
from hfc23.readers.tables.sections import Section, Sections, tag_codes
from hfc23.readers.times import roworder
from hfc23.readers.times.dayorder import DayOrder
from hfc23.readers.times.localtime import as_datetime, place, standard_offset
from hfc23.readers.times.roworder import Rulings, Stretch
from hfc23.readers.times.stamps import DAY
from hfc23.readers.times.stated import zone_said


class Times:
    def __init__(self, sections: Sections, day_order: DayOrder) -> None:
        self._sections, self._day_order, self._source = sections, day_order, sections.source
        self._rulings: Rulings | None = None
        self._previous: dict[Clock, int] = {}
        # A moment at each offset that the wall clock was taken to have, with its zone.
        self._moments: dict[tuple[str, int], datetime] = {}

    def check_notes(self) -> None:
        """Refuse a file whose notes or footers speak of another zone than its times were read in."""
        for said in self._sections.said.values():
            for (name, _), moment in self._moments.items():
                if not said.fits(moment):
                    raise said.refusal(self._source, name)

    def _check_said(
        self, section: Section, clock: Clock, at: np.ndarray | slice, wall: np.ndarray, utc: np.ndarray
    ) -> None:
        name, offsets = self._zone(clock), wall - utc
        groups = [(clock.said, np.arange(0))]
        if (column := dict(clock.parts).get("zone")) is not None:
            codes, cells = arrays.distinct(section.block.text(column))
            for code in np.unique(codes[at]):
                own = np.flatnonzero(codes[at] == code)
                said = zone_said(f"TZ: {cells[code]}", int(section.block.rows[at][own[0]]), self._source)
                groups.append(((said,) if said and cells[code].strip() else (), own))
        for mentions, own in groups:
            among = offsets[own] if len(own) else offsets
            for index in {int(among.argmin()), int(among.argmax())}:
                moment = as_datetime(utc[own[index] if len(own) else index]).astimezone(zone(name))
                self._moments.setdefault((name, int(among[index])), moment)
                if wrong := next((said for said in mentions if not said.fits(moment)), None):
                    raise wrong.refusal(self._source, name)

    def _zone(self, clock: Clock) -> str:
        return clock.zone or self._source.options.timezone or "UTC"

    def utc(self, section: Section, clock: Clock) -> np.ndarray:
        """Microseconds from 1970 for each row; arbitrary where the row has no time."""
        stamps, source = section.stamps[clock], self._source
        micros = self._day_order.micros(source, section, clock)
        local = stamps.known & ~stamps.absolute
        if (stamps.known & stamps.absolute).any():
            source.note("Times with an offset, or counted from 1970, need no time zone.")
        if not local.any():
            return micros
        source.note(f"Local times are in {self._zone(clock)}{', as the file says' if clock.zone else ''}.")
        at = slice(None) if local.all() else np.flatnonzero(local)
        wall, rows = micros[at], section.block.rows[at]
        placed = place(wall, self._zone(clock))
        in_doubt = placed.again is not None or roworder.may_end_day(wall, self._previous.get(clock))
        self._previous[clock] = int(wall[-1])
        if in_doubt and self._rulings is None:
            self._rulings = roworder.rule(self._stretches, source)
        ends = np.zeros(len(rows), bool)
        if self._rulings and self._rulings.day_ends[clock.column]:
            ends = np.isin(rows, self._rulings.day_ends[clock.column])
            wall = wall + DAY * ends
            placed = place(wall, self._zone(clock))
        if placed.skipped is not None:
            skipped = np.flatnonzero(placed.skipped & ~ends)
            self._check_skipped(section, clock, rows[skipped], wall[skipped])
        utc = placed.utc
        if self._rulings and placed.again is not None:
            utc += placed.again * np.isin(rows, self._rulings.second_pass[clock.column])
        self._check_said(section, clock, at, wall, utc)
        if isinstance(at, slice):
            return utc
        micros = micros.copy()
        micros[at] = utc
        return micros

    def _check_skipped(self, section: Section, clock: Clock, rows: np.ndarray, walls: np.ndarray) -> None:
        """Where the clock skips midnight, a bare date and 24:00 still mean the moment at which the day turns."""
        block = section.block.take(np.searchsorted(section.block.rows, rows))
        texts = block.text(clock.column if clock.time_of_day is None else clock.time_of_day).to_pylist()
        for row, wall, text in zip(rows.tolist(), walls.tolist(), texts, strict=True):
            if wall % DAY == 0 and (":" not in text or "24:00" in text):
                continue
            name = self._zone(clock)
            offset = standard_offset(name, wall)
            cause = f"{as_datetime(wall):%Y-%m-%d %H:%M:%S} does not exist in {name}: the clock went forward."
            remedy = self._source.setting("timezone", quoted(offset), f"--timezone {offset}")
            raise self._source.refuse(cause, f"If the historian keeps a fixed offset all year, {remedy}.", row)

    def _stretches(self) -> Iterator[Stretch]:
        for section in self._sections:
            for clock, series in {series.clock: series for series in section.layout.series}.items():
                stamps = section.stamps[clock]
                codes, cells = tag_codes(section, series)
                folded = [self._sections.names.known(cell) or words.fold(cell) for cell in cells]
                tags = {tag: code for code, tag in enumerate(dict.fromkeys(folded))}
                at = np.flatnonzero(stamps.known & ~stamps.absolute)
                if len(at):
                    wall = self._day_order.micros(self._source, section, clock)[at]
                    codes = np.array([tags[tag] for tag in folded])[codes[at]]
                    yield Stretch(clock.column, self._zone(clock), section.block.rows[at], wall, codes, list(tags))
