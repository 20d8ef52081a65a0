"""Which columns hold a table's times."""

import re
from collections import Counter
from dataclasses import replace

from hfc23.base.zones import zone
from hfc23.readers import words
from hfc23.readers.source import shown
from hfc23.readers.tables.header import Header
from hfc23.readers.tables.layout import Clock
from hfc23.readers.times.stamps import kind_of

_PARTS = ("day", "month")
_REST_OF_TIME = ("minute", "second", "ampm", "timezone", "tz", "offset", "utcoffset", "时区", "分钟")
_SPAN = re.compile(r"(?:^| )(\d\d?):(\d\d) ?- ?(\d\d?):(\d\d)$")
_STATED_ZONE = re.compile(r"(?:time ?zone|时区|часовой пояс)\s*[:=]?\s*(\S.*)", re.I)


def _kind(header: Header, column: int) -> str | None:
    kinds = Counter(map(kind_of, header.cells(column)))
    if kinds["stamp"] and kinds["stamp"] + kinds["date"] >= kinds[None]:
        return "stamp"
    return max(("date", "clock", "number", None), key=lambda kind: kinds[kind]) if kinds else None


def find_clocks(header: Header, ignored: set[int]) -> tuple[list[Clock], set[int]]:
    """The time columns, and the others that only repeat a part of them."""
    mapped = header.source.options.columns
    kinds = {column: _kind(header, column) for column in range(header.width) if column not in ignored}
    roles = {column: words.role(header.heading(column)) for column in kinds}
    timely = {column for column, kind in kinds.items() if kind in ("stamp", "date", "clock")}
    timely |= {column for column, role in roles.items() if role in ("time", "hour")}

    if mapped.date and mapped.time:
        clocks = [Clock(header.find(mapped.date), header.find(mapped.time), hours=True)]
    else:
        if chosen := mapped.time or mapped.date:
            dated = [header.find(chosen)]
        else:
            dated = [c for c in sorted(timely) if kinds[c] in ("stamp", "date") and roles[c] in ("time", None)]
            named = [c for c in sorted(timely) if roles[c] == "time" and (kinds[c] == "number" or not header.cells(c))]
            dated = sorted({*dated, *named}) or [0]
        clocks = _with_times_of_day(header, dated, {c: kinds[c] for c in sorted(timely)})

    _check_whole(header, clocks, [column for column in kinds if header.cells(column)])
    witness = next((column for column in kinds if words.key(header.heading(column)) == "timems"), None)
    clocks = [replace(clock, zone=_stated_zone(header, clock), witness=witness) for clock in clocks]
    return clocks, timely


def _check_whole(header: Header, clocks: list[Clock], columns: list[int]) -> None:
    """Refuse times that would be read, but as something other than what is meant."""
    source, row = header.source, header.sample[0].row
    for clock in clocks:
        cells = header.cells(clock.column if clock.time_of_day is None else clock.time_of_day)
        spans = [_SPAN.search(cell) for cell in cells]
        lengths = {(60 * (int(s[3]) - int(s[1])) + int(s[4]) - int(s[2])) % 1440 if s else None for s in spans}
        # 08:00-09:00 would otherwise pass for a time with an offset from UTC.
        if len(lengths) == 1 and None not in lengths:
            remedy = "Export one time for each row: the start of the span, or its end."
            raise source.refuse(f"{shown(cells[0])} is a span of time.", remedy, row)
        if cells and re.search(r":\d\d(\.\d+)? ?(Z|[+-]\d\d:?\d\d)$", cells[0]):
            return
    for column in columns:
        if words.key(header.heading(column)) in _REST_OF_TIME:
            ignore = source.setting("columns", f"{{ignore: [{column + 1}]}}", f"--column ignore={column + 1}")
            cause = f"A part of the time is in a column of its own, {header.label(column)}, which cannot be read."
            raise source.refuse(cause, f"Export whole times or, if they are right without it, {ignore}.", row)


def _with_times_of_day(header: Header, dated: list[int], kinds: dict[int, str | None]) -> list[Clock]:
    def is_hours(column: int) -> bool:
        return words.role(header.heading(column)) == "hour"

    def is_time_of_day(column: int) -> bool:
        # A column of bare numbers under `Time` is one too, if only to be refused: passing it over would lose the hour.
        return kinds[column] == "clock" or (kinds[column] is None and bool(header.cells(column)))

    spare = [column for column in kinds if is_time_of_day(column) and words.key(header.heading(column)) not in _PARTS]
    clocks = []
    for column in dated:
        own = [other for other in spare if min(dated, key=lambda day: (abs(day - other), day)) == column]
        if len(dated) == 1 and kinds.get(column) == "clock":
            days = [other for other, kind in kinds.items() if kind == "date"]
            clocks.append(Clock(days[0], column) if len(days) == 1 else Clock(column))
        elif own and _only_midnights(header, column):
            best = [other for other in own if kinds[other] == "clock"] or own
            if len(best) > 1:
                remedy = header.source.setting(
                    "columns", f"{{date: {column + 1}, time: {best[0] + 1}}}", _flag(best[0])
                )
                cause = f"Both {header.label(best[0])} and {header.label(best[1])} may be the time of day."
                raise header.source.refuse(cause, f"To choose the first, {remedy}.")
            clocks.append(Clock(column, best[0], is_hours(best[0])))
        else:
            clocks.append(Clock(column))
    return clocks


def _flag(column: int) -> str:
    return f"--column time={column + 1}"


def _only_midnights(header: Header, column: int) -> bool:
    return all(
        kind_of(cell) != "stamp" or re.search(r"[ T](0?0:00(:00(\.0+)?)?|12:00(:00)? ?AM)$", cell)
        for cell in header.cells(column)
    )


def choose_clock(header: Header, clocks: list[Clock]) -> Clock:
    """Of several time columns for the same values, the one that is plainly meant."""
    for is_better in (
        lambda clock: bool(header.cells(clock.column)),
        lambda clock: clock.time_of_day is not None or _kind(header, clock.column) != "date",
        lambda clock: words.role(header.heading(clock.column)) == "time",
        lambda clock: clock.zone is not None,
    ):
        clocks = [clock for clock in clocks if is_better(clock)] or clocks
    if len(clocks) > 1:
        first, second = clocks[0].column, clocks[1].column
        remedy = header.source.setting("columns", f"{{time: {first + 1}}}", _flag(first))
        cause = f"Both {header.label(first)} and {header.label(second)} hold times."
        raise header.source.refuse(cause, f"To go by the first, {remedy}.", header.sample[0].row)
    return clocks[0]


def _stated_zone(header: Header, clock: Clock) -> str | None:
    """A zone in the time column's heading, or in a title such as `Time zone: UTC`."""
    own = [header.headings, *header.below] if header.headings else []
    for line in own:
        for cell in (line.cell(clock.column), line.cell(clock.time_of_day)):
            if found := words.ZONE.search(words.plain(cell)):
                return _as_zone(f"UTC{found[1] or ''}")
            if "/" in (inside := words.bracketed(cell)[1]) and _as_zone(inside):
                return inside
    for line in header.above:
        if stated := _STATED_ZONE.search(words.plain(" ".join(line.cells))):
            name = stated[1].split()[0].strip(",;")
            # `(UTC-06:00) Central Time` has daylight saving, and `EST` may be said of a summer too.
            if ("/" in name or words.ZONE.fullmatch(stated[1].strip())) and (found_zone := _as_zone(name)):
                return found_zone
            header.source.note(f"Row {line.row} names a time zone, {shown(stated[1])}, that was not used.")
    return None


def _as_zone(name: str) -> str | None:
    try:
        zone(name)
    except ValueError:
        return None
    return name
