"""Times that are spread over several columns, or whose date stands in a title."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pyarrow as pa

from hfc23.base.zones import zone
from hfc23.readers import arrays, words
from hfc23.readers.grid import Block, Grid
from hfc23.readers.tables.layout import Clock
from hfc23.readers.times.dates import parse_date
from hfc23.readers.times.stamps import DAY, SECOND, Stamps, join_stamps, read_stamps
from hfc23.readers.times.stated import as_zone

# A title's date is put in later. Any month of 31 days will do until then.
_SOME_DAY = "2000-01-01"
_DAYS_FROM_1900_TO_1904 = 1462


def stamps_of(block: Block, clock: Clock, grid: Grid, title_dates: pa.Array | None = None) -> Stamps:
    parts = dict(clock.parts)
    days = block.column(clock.column)
    if clock.titled:
        days = arrays.repeated(_SOME_DAY, len(block)) if title_dates is None else title_dates
    if parts.keys() & {"year", "month", "day"}:
        texts = [block.text(parts[name]) if name in parts else None for name in ("year", "month", "day", "yearday")]
        texts[1] = days if clock.titled else texts[1]
        days = _composed(_date, texts, len(block))
    if clock.time_of_day is None:
        stamps = read_stamps(days, typed=not grid.separator)
    else:
        clocks = block.text(clock.time_of_day)
        if parts.keys() & {"minute", "second", "half"}:
            texts = [block.text(parts[name]) if name in parts else None for name in ("minute", "second", "half")]
            clocks = _composed(_time_of_day, [clocks, *texts], len(block))
        stamps = join_stamps(days, clocks, clock.hours)
    if grid.from_1904 and not pa.types.is_timestamp(days.type):
        is_serial = arrays.matches(arrays.as_text(days), r"^\s*\d{5}([.,]\d+)?\s*$")
        stamps = replace(stamps, micros=stamps.micros + _DAYS_FROM_1900_TO_1904 * DAY * is_serial)
    return _with_offsets(stamps, block.text(parts["zone"])) if "zone" in parts else stamps


def _composed(compose: Callable[..., str], columns: list[pa.Array | None], count: int) -> pa.Array:
    """`compose` takes a row's cells, with None for a column that the table lacks."""
    given = [column for column in columns if column is not None]
    codes, rows = arrays.distinct_rows(given)
    texts = []
    for row in rows:
        cells = (re.sub(r"^(\d+)[.,]0+$", r"\1", words.plain(cell)) for cell in row)
        texts.append(compose(*(None if column is None else next(cells) for column in columns)))
    return arrays.strings(texts).take(arrays.wrap(codes)) if count else arrays.blanks(0)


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
    """Of a cell such as `UTC` or `+08:00`."""
    name = {"z": "UTC", "gmt": "UTC"}.get(words.fold(cell), words.fold(cell))
    return zone(name).utcoffset(None) if re.fullmatch(r"(?i)utc|(utc|gmt)?[+-][\d:]+", name) and as_zone(name) else None


def _with_offsets(stamps: Stamps, zones: pa.Array) -> Stamps:
    codes, cells = arrays.distinct(zones)
    offsets = [fixed_offset(cell) for cell in cells]
    applies = np.array([offset is not None for offset in offsets], bool)[codes] & ~stamps.absolute
    micros = np.array([(offset or timedelta()) // timedelta(seconds=1) * SECOND for offset in offsets], np.int64)
    return replace(stamps, micros=stamps.micros - micros[codes] * applies, absolute=stamps.absolute | applies)
