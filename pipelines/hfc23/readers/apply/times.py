"""Read the times of a block's rows: first as they are written, and then in UTC."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pyarrow as pa

from hfc23.base.zones import zone
from hfc23.readers import arrays, words
from hfc23.readers.cells.dates import parse_date
from hfc23.readers.cells.localtime import as_zone, place
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.cells.stamps import (
    DAY,
    HOUR,
    SECOND,
    Stamps,
    by_format,
    join_stamps,
    midnight,
    read_stamps,
    whole_hour,
)
from hfc23.readers.grid import Block, Grid
from hfc23.readers.options import DATE_PARTS, OFFSET_SECONDS
from hfc23.readers.plan import Clock
from hfc23.readers.source import Source

# A placeholder for a title's date until that is known. Any month of 31 days would do.
_SOME_DAY = "2000-01-01"
_DAYS_FROM_1900_TO_1904 = 1462


def stamps_of(block: Block, clock: Clock, grid: Grid, dated: bool = True) -> Stamps:
    """Read a block's times as written. Without `dated`, rows whose date is in a title all get a placeholder date."""
    parts = {name: block.text(column) for name, column in clock.parts}
    days = _title_dates(block, grid.source, dated) if clock.titled else block.column(clock.column)
    clocks = None if clock.time_of_day is None else block.text(clock.time_of_day)
    if parts.keys() & DATE_PARTS:
        known = parts | {"month": days} if clock.titled else parts
        days = _composed(_date, list(map(known.get, DATE_PARTS)))
    elif clock.format and not clock.titled:
        days, clocks = _by_format(arrays.as_text(days), clocks, clock.format)
    if clocks is None:
        stamps = read_stamps(days, typed=not grid.separator)
    else:
        if parts.keys() & {"minute", "second", "half"}:
            clocks = _composed(_time_of_day, [clocks, *map(parts.get, ("minute", "second", "half"))])
        stamps = join_stamps(days, clocks, clock.hours)
    if grid.from_1904 and not pa.types.is_timestamp(days.type):
        is_serial = arrays.matches(arrays.as_text(days), r"^\s*\d{5}([.,]\d+)?\s*$")
        stamps = replace(stamps, micros=stamps.micros + _DAYS_FROM_1900_TO_1904 * DAY * is_serial)
    if clock.titled and dated:
        later = np.isin(block.rows, grid.source.part_plan.after_midnight.get(clock.column, []))
        stamps = replace(stamps, micros=stamps.micros + DAY * later)
    for name in sorted(parts.keys() & {"zone", *OFFSET_SECONDS}):
        stamps = _with_offsets(stamps, parts[name], OFFSET_SECONDS.get(name))
    return stamps


def _title_dates(block: Block, source: Source, dated: bool) -> pa.Array:
    by_row = dict(sorted(source.part_plan.title_dates.items())) if dated else {0: _SOME_DAY}
    in_force = np.maximum(np.searchsorted(list(by_row), block.rows, side="right") - 1, 0)
    return arrays.strings(list(by_row.values())).take(arrays.wrap(in_force))


def _by_format(days: pa.Array, clocks: pa.Array | None, form: str) -> tuple[pa.Array, pa.Array | None]:
    """Parse times by a stated format. A format with an hour applies to the date and time joined by a space."""
    is_whole = clocks is not None and bool(re.search("%[HI]", form))
    codes, rows = arrays.distinct_rows([days, clocks] if is_whole else [days])
    texts = arrays.strings([by_format(" ".join(map(words.clean, row)), form) for row in rows])
    return texts.take(arrays.wrap(codes)), None if is_whole else clocks


def _composed(compose: Callable[..., str], columns: list[pa.Array | None]) -> pa.Array:
    """Combine several columns into one. `compose` gets a row's cells, with None for a column that the table lacks."""
    given = [column for column in columns if column is not None]
    codes, rows = arrays.distinct_rows(given)
    texts = []
    for row in rows:
        cells = (re.sub(r"^(\d+)[.,]0+$", r"\1", words.plain(cell)) for cell in row)
        texts.append(compose(*(None if column is None else next(cells) for column in columns)))
    return arrays.strings(texts).take(arrays.wrap(codes)) if len(codes) else arrays.blanks(0)


def _date(year: str | None, month: str | None, day: str | None, yearday: str | None) -> str:
    year, month, day = (cell and cell.rstrip("年月日년월일") for cell in (year, month, day))
    if year and yearday is not None:
        start = parse_date(f"{year}-01")
        if not (isinstance(start, date) and re.fullmatch("[0-9]{1,3}", yearday)):
            return ""
        found = start + timedelta(int(yearday) - 1)
        return str(found) if found.year == start.year else ""
    if year is None:
        first = parse_date(month or "") or parse_date(f"{month}月")
    else:
        year = f"20{year}" if len(year) == 2 else year
        first = parse_date(f"{year}-{month:0>2}" if month and month.isdecimal() else f"{month} {year}")
    if not isinstance(first, date) or not (day is None or day.isdecimal()):
        return ""
    return f"{first:%Y-%m}-{day or 1:0>2}"


def _time_of_day(hour: str, minute: str | None, second: str | None, half: str | None) -> str:
    if "" in (hour, minute, second, half):
        return ""
    text = hour if ":" in hour else f"{hour}:{minute or 0:0>2}"
    return text + (f":{second:0>2}" if second else "") + (f" {half}" if half else "")


def fixed_offset(cell: str) -> timedelta | None:
    """Return the offset of a cell such as `UTC` or `+08:00`, or None."""
    name = {"z": "UTC", "gmt": "UTC"}.get(words.fold(cell), words.fold(cell))
    return zone(name).utcoffset(None) if re.fullmatch(r"(?i)utc|(utc|gmt)?[+-][\d:]+", name) and as_zone(name) else None


def _offset(cell: str, unit_s: int | None) -> timedelta | None:
    if unit_s is None:
        return fixed_offset(cell)
    number = parse_number(cell)
    seconds = number.under(".") * unit_s if number else None
    return (
        timedelta(seconds=seconds) if seconds is not None and abs(seconds) <= 14 * 3600 and not seconds % 900 else None
    )


def _with_offsets(stamps: Stamps, column: pa.Array, unit_s: int | None) -> Stamps:
    """Apply a column of UTC offsets to the times.

    A column of zones may also contain zone names. A column of numbers in `unit_s` must have one beside every time.
    """
    codes, cells = arrays.distinct(column)
    offsets = [_offset(cell, unit_s) for cell in cells]
    applies = np.array([offset is not None for offset in offsets], bool)[codes] & ~stamps.absolute
    micros = np.array([(offset or timedelta()) // timedelta(seconds=1) * SECOND for offset in offsets], np.int64)
    absolute = stamps.absolute | applies
    known = stamps.known & absolute if unit_s else stamps.known
    return replace(stamps, micros=stamps.micros - micros[codes] * applies, known=known, absolute=absolute)


def with_dates(stamps: Stamps, order: str | None) -> np.ndarray:
    """Return microseconds from 1970. Ambiguous dates, such as 01/02/2024, are read in the given order."""
    if stamps.pending is None or order is None:
        return stamps.micros
    days = [midnight(found) if (found := day.under(order)) else 0 for day in stamps.undecided]
    return stamps.micros + np.array([*days, 0])[stamps.pending]


def zone_of(clock: Clock, source: Source) -> str:
    return clock.zone or source.options.timezone or "UTC"


def whole_hours(block: Block, clock: Clock) -> np.ndarray:
    """Return each row's hour, or -1 if its time of day is not a whole hour."""
    codes, cells = block.distinct(clock.time_of_day or 0)
    return np.array(list(map(whole_hour, cells)), np.int64)[codes]


def in_utc(block: Block, clock: Clock, stamps: Stamps, source: Source) -> np.ndarray:
    """Return each row's time in microseconds from 1970 in UTC. The value is arbitrary if the row has no time."""
    part = source.part_plan
    micros, local = with_dates(stamps, part.date_order), stamps.known & ~stamps.absolute
    if not local.any():
        return micros
    at = slice(None) if local.all() else np.flatnonzero(local)
    wall, rows = micros[at], block.rows[at]
    if ends := part.day_ends.get(clock.column):
        wall = wall + DAY * np.isin(rows, ends)
    if counted := part.counted_hours.get(clock.column):
        since_midnight = whole_hours(block, clock)[at] * HOUR * np.isin(rows, counted)
        wall = wall - since_midnight
    utc, again, _ = place(wall, zone_of(clock, source))
    if again is not None:
        utc += again * np.isin(rows, part.second_pass.get(clock.column, []))
    if counted:
        utc += since_midnight
    if isinstance(at, slice):
        return utc
    micros = micros.copy()
    micros[at] = utc
    return micros
