"""Find the columns that contain a part of the time, such as a year, an hour, a minute or a zone."""

import re
from dataclasses import replace
from itertools import pairwise

from hfc23.readers import words
from hfc23.readers.apply.times import fixed_offset
from hfc23.readers.cells.numbers import is_result, parse_number
from hfc23.readers.cells.stamps import kind_of
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.times.zones import zone_mentioned
from hfc23.readers.options import OFFSET_SECONDS
from hfc23.readers.plan import Clock
from hfc23.readers.source import listed

_HIGHEST = {"year": 2099, "month": 12, "day": 31, "yearday": 366, "hour": 24, "minute": 59, "second": 59}


def find_parts(header: Header, columns: list[int]) -> dict[str, int]:
    """Return the columns whose heading names a part of the time, and whose cells fit that part."""
    found: dict[str, int] = {}
    for column in columns:
        part, cells = words.part(header.heading(column)), header.cells(column)
        if words.key(header.heading(column)) == "mm" and "hour" in found:
            part = "minute"
        elif part == "minute" and any(words.key(header.heading(other)) == "max" for other in columns):
            part = None
        if offset := _offset_part(header, column):
            found.setdefault(offset, column)
        elif cells and not part and _are_zones(header, cells):
            found.setdefault("zone", column)
        elif cells and part and _can_be(part, header.integers(column), cells):
            found.setdefault(part, column)
    return found


def _offset_part(header: Header, column: int) -> str | None:
    """Recognise numbers under `UTC offset`. Under a bare `offset` or `timezoneOffset`, their sign may be reversed."""
    heading, numbers = words.plain(header.heading(column)), list(map(parse_number, header.cells(column)))
    name = "(utc|gmt)(offset|diff(erence)?)|(offset(from|to)?|from)(utc|gmt)|(time)?(zone|tz)offset"
    unit = "h|hrs?|hours?|m|mins?|minutes?|s|secs?|seconds?"
    found = re.fullmatch(f"(?P<before>{unit})??(time)?(zone|tz)?({name})(in)?(?P<after>{unit})?", words.key(heading))
    if not (found and numbers and all(numbers)) or header.source.before("0.3"):
        return None
    if stated := found["before"] or found["after"]:
        return next(part for part in OFFSET_SECONDS if part.startswith(f"offset_{stated[0]}"))
    is_hours = all(abs(number.under(".")) <= 14 for number in numbers if number)
    is_plain = re.search("(?i)utc|gmt", heading) and not any(len(cell) == 5 for cell in header.cells(column))
    return "offset_hours" if is_plain and is_hours else None


def _can_be(part: str, integers: list[int] | None, cells: list[str]) -> bool:
    if part == "zone":
        numbers = set(filter(is_result, cells))
        return len(numbers) < 3 and all(re.fullmatch(r"[+-]?\d+([.,](0|5|75)0*)?", cell) for cell in numbers)
    if part == "half":
        return True
    if integers is None:
        in_words = part == "month" and not any(map(is_result, cells))
        return in_words or all(re.fullmatch(r"\d+[年月日년월일]", cell) for cell in cells)
    return min(integers) >= 0 and max(integers) <= _HIGHEST[part]


def _are_zones(header: Header, cells: list[str]) -> bool:
    def is_zone(cell: str) -> bool:
        # A town, a side of the plant (WEST) or the weather (WET) is not a time zone.
        if is_result(cell) or len(cell) < 3 or cell in ("WEST", "WET", "CAT") or re.fullmatch("[A-Z][a-z]+", cell):
            return False
        said = zone_mentioned(cell, 0, header.source, is_heading=True)
        return bool(said and said.label == cell and (said.zone or said.offsets))

    return all(map(is_zone, dict.fromkeys(cells)))


def only_midnights(header: Header, column: int) -> bool:
    return all(
        kind_of(cell) in ("date", None)
        or re.search(r"[ T](0?0:00(:00(\.0+)?)?|12:00(:00)? ?AM)$|^\d{5}(\d{3})?$", cell)
        for cell in header.cells(column)
    )


def dates_repeat(header: Header, column: int) -> bool:
    return len(set(header.cells(column))) < len(header.cells(column))


def _steps(header: Header, day: int, column: int) -> list[float] | None:
    """Return a column's steps between rows of one date. Steps of zero, and restarts, are left out."""
    numbers = [number.under(".") for cell in header.cells(column) if (number := parse_number(cell))]
    if len(numbers) != len(header.sample) or not 0 <= min(numbers) <= max(numbers) <= 2400:
        return None
    rows = zip((line.cell(day) for line in header.sample), numbers, strict=True)
    return [b - a for (one, a), (other, b) in pairwise(rows) if one == other and b not in (a, numbers[0])]


def hour_column(header: Header, day: int, others: list[int], tags: set[int], has_minutes: bool) -> int | None:
    """Find a column that counts through each day, beside repeating dates. Refuse it unless it is headed as hours."""
    numeric = [column for column in others if header.is_numeric(column)] if dates_repeat(header, day) else []
    counting = []
    for column in numeric if len(numeric) > 1 or has_minutes else ():
        steps, heading = _steps(header, day, column), header.heading(column)
        if steps is None or column in tags or words.role(heading) or words.is_tag_like(heading):
            continue
        if words.may_be_hour(heading) and max(header.integers(column) or [25]) <= 24:
            return column
        # Treat the step from 0830 to 0900 as equal to the step from 0800 to 0830.
        lengths = {step - 40 * (40 < step < 100) for step in steps}
        is_even = len(lengths) == 1 and min(steps) > 0 and (len(steps) > 1 or header.integers(column))
        if is_even and words.key_sense(heading) is None:
            counting.append(column)
    if counting:
        source, column = header.source, counting[0]
        cause = f"The dates repeat, and {header.label(column)} counts through each day as an hour would."
        remedy = (
            f"If it is the hour, or the time as 0830, {source.columns_setting(date=day, time=column)}. If it is not "
            f"part of the time, {source.columns_setting(ignore=[column])}."
        )
        raise source.refuse(cause, remedy, header.sample[0].row)
    return None


def with_rest(header: Header, clock: Clock, parts: dict[str, int]) -> Clock:
    """Add the columns of minutes, seconds, AM/PM and zone that a clock's own column lacks."""
    cells = header.cells(clock.column if clock.time_of_day is None else clock.time_of_day)
    lacking = {
        "minute": not any(re.search(r":(?!00)\d\d", cell) for cell in cells),
        "second": not any(re.search(r":\d\d:(?!00)\d\d", cell) for cell in cells),
        "half": not any(re.search(r"(?i)[ap]m$", cell) for cell in cells),
        "zone": not all(re.search(r":\d\d(\.\d+)? ?(Z|UTC|[+-]\d\d:?\d\d)$|^\d{10,}", cell) for cell in cells),
    }
    lacking |= dict.fromkeys(OFFSET_SECONDS, lacking["zone"])
    shape = {"minute": r"\d\d?", "second": r"\d\d?(:\d\d)?", "half": r"\d\d?(:\d\d){0,2}"}
    used: list[tuple[str, int]] = []
    unread = []
    for part, column in parts.items():
        own = header.cells(column)
        if not lacking.get(part):
            continue
        if part in OFFSET_SECONDS:
            readable = True
        elif part == "zone":
            # A bare 8 or -300 may be hours or minutes, east or west.
            readable = all(not is_result(cell) or (fixed_offset(cell) is not None and len(cell) == 5) for cell in own)
        else:
            fits = all(re.fullmatch(rf"{shape[part]}([.,]0+)?", cell) for cell in cells)
            is_meant = part != "second" or bool(used) or _is_plainly(header, clock, column)
            readable = clock.time_of_day is not None and fits and is_meant
        if readable:
            used.append((part, column))
        elif part in ("zone", "half") or (any(header.integers(column) or ()) and _is_plainly(header, clock, column)):
            unread.append(column)
    if unread:
        source, labels = header.source, listed(map(header.label, unread))
        cause = f"A part of the time is in a column of its own, {labels}, which cannot be read."
        remedy = f"Export whole times or, if they are right without it, {source.columns_setting(ignore=unread)}."
        if parts.get("zone") in unread:
            in_minutes = max(map(abs, header.integers(parts["zone"]) or [0])) > 14
            offset = {"offset_minutes" if in_minutes else "offset_hours": parts["zone"]}
            remedy += f" If it says how far the times are ahead of UTC, {source.columns_setting((), **offset)}."
        raise source.refuse(cause, remedy, header.sample[0].row)
    return replace(clock, parts=(*clock.parts, *used))


def _is_plainly(header: Header, clock: Clock, column: int) -> bool:
    """Return whether a column is clearly part of the time.

    `Min` may be a minimum, and `Sec` a duration, unless the times repeat without it.
    """
    times = {(line.cell(clock.column), line.cell(clock.time_of_day)) for line in header.sample}
    return len(times) < len(header.sample) or len(words.key(header.heading(column))) > 3
