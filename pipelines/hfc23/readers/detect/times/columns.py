"""Find the columns that contain a table's times."""

import re
from collections import Counter
from dataclasses import replace

from hfc23.readers import words
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.cells.stamps import kind_of
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.times.parts import dates_repeat, find_parts, hour_column, only_midnights, with_rest
from hfc23.readers.detect.times.zones import ZoneMention, zone_mentioned
from hfc23.readers.options import DATE_PARTS, TIME_PARTS, Columns
from hfc23.readers.plan import Clock
from hfc23.readers.source import shown

_SPAN = re.compile(r"(?:^| )(\d\d?):(\d\d) ?- ?(\d\d?):(\d\d)$")
# The month's cell may also contain the year.
_WHOLE_DATES = ({"year", "month"}, {"year", "yearday"}, {"month", "day"})
# The time parts whose name in a plan differs from their name in `sources`.
PART_NAMES = {"am_pm": "half"}
_WRITTEN = ("stamp", "date", "clock")


def kind_of_column(header: Header, column: int) -> str | None:
    kinds = Counter(map(kind_of, header.cells(column)))
    if kinds["stamp"] and kinds["stamp"] + kinds["date"] >= kinds[None]:
        return "stamp"
    return max(("date", "clock", "number", None), key=lambda kind: kinds[kind]) if kinds else None


def find_clocks(header: Header, ignored: set[int]) -> tuple[list[Clock], set[int]]:
    """Return the time columns, and the other columns that only repeat a part of the time."""
    mapped, names = header.source.options.columns, TagNames(header.source)
    stated = mapped.of_time()
    if stated.keys() & {*DATE_PARTS, "hour"}:
        return [with_zone(header, stated_clock(header, mapped))], set(map(header.find, stated.values()))
    rest = {PART_NAMES.get(part, part): header.find(own) for part, own in stated.items() if part in TIME_PARTS}
    ignored = ignored | set(rest.values())
    spoken_for = {header.find(one) for one in (mapped.tag, mapped.value, mapped.quality, mapped.point) if one}
    kinds = {
        column: kind_of_column(header, column) for column in range(header.width) if column not in ignored | spoken_for
    }
    kinds = {c: kind for c, kind in kinds.items() if kind in _WRITTEN or not names.known(header.heading(c))}
    parts = find_parts(header, list(kinds))
    timely = {column: kind for column, kind in kinds.items() if kind in _WRITTEN or _is_of_time(header, column, kinds)}

    if mapped.date and mapped.time:
        clocks = [Clock(header.find(mapped.date), header.find(mapped.time), hours=True)]
    elif chosen := mapped.time or mapped.date:
        clocks = _with_times_of_day(header, [header.find(chosen)], timely)
    else:
        roles = {column: words.role(header.heading(column)) for column in timely}
        dated = [
            column
            for column, kind in timely.items()
            if (kind in ("stamp", "date") and roles[column] in ("time", None))
            or (roles[column] == "time" and (kind == "number" or not header.cells(column)))
        ]
        clocks = _from_parts(header, [c for c in dated if header.cells(c)], timely, parts)
        clocks = clocks or _with_times_of_day(header, dated or [0], timely)
    first = clocks[0]
    if len(clocks) == 1 and first.time_of_day is None and not first.parts and only_midnights(header, first.column):
        others = [column for column in range(header.width) if column not in {*ignored, *timely, parts.get("minute")}]
        hour = hour_column(header, first.column, others, spoken_for | (set(others) - set(kinds)), "minute" in parts)
        clocks = clocks if hour is None else [Clock(first.column, hour, hours=True)]

    _check_spans(header, clocks)
    witness = next((column for column in kinds if words.key(header.heading(column)) == "timems"), None)
    clocks = [with_rest(header, clock, {part: parts[part] for part in parts if part not in rest}) for clock in clocks]
    clocks = [with_zone(header, replace(one, parts=(*one.parts, *rest.items()), witness=witness)) for one in clocks]
    repeats = {column for part, column in parts.items() if part == "zone" or len(header.heading(column)) > 3}
    return clocks, {*timely, *repeats, *rest.values()}


def stated_clock(header: Header, keys: Columns) -> Clock:
    """Build a clock from the columns that `sources` gives for a time or its parts."""
    found = {PART_NAMES.get(role, role): header.find(column) for role, column in keys.of_time().items()}
    time, date, hour = (found.pop(role, None) for role in ("time", "date", "hour"))
    parts, days = tuple(found.items()), [found[part] for part in DATE_PARTS if part in found]
    if date is None and not days and time is not None:
        if hour is None and kind_of_column(header, time) != "clock":
            return Clock(time, parts=parts)
        date, time = (None, time) if hour is None else (time, None)
    of_day, dated = hour if hour is not None else time, [*days, *([date] if date is not None else [])]
    titled = not dated or (date is None and found.keys() & DATE_PARTS == {"day"})
    if days and not titled and not any(found.keys() >= whole for whole in _WHOLE_DATES):
        raise header.refuse("The columns of the date are not all given.", "Give `year`, `month` and `day`.")
    if not dated and of_day is None:
        raise header.refuse("No column of the date or the time is given.", "Give `time`, or `date` and `hour`.")
    return Clock([*dated, of_day or 0][0], of_day, hours=of_day is not None, parts=parts, titled=titled)


def _is_of_time(header: Header, column: int, kinds: dict[int, str | None]) -> bool:
    """Return whether the cells confirm a heading such as `Ts` or `Hour`. They could also be measurements."""
    heading, cells = header.heading(column), header.cells(column)
    if words.role(heading) not in ("time", "hour"):
        return False
    numbers = [number.under(".") for cell in cells if (number := parse_number(cell))]
    dated = [other for other, kind in kinds.items() if kind in ("stamp", "date")]
    if kinds[column] == "number":
        return not dated or sorted(numbers) in (numbers, numbers[::-1]) or numbers[0] > 1e7
    if not numbers or (words.part(heading) and header.integers(column) and max(numbers) <= 31):
        return True
    dated += [
        other for other, kind in kinds.items() if kind == "number" and words.role(header.heading(other)) == "time"
    ]
    if not dated:
        return words.key(heading) != "ts"
    # Beside dates without times, take it as the time of day, even if it is then refused. Ignoring it would lose the
    # hour.
    is_plain = words.key(heading) != "ts" and words.role(heading) == "time"
    lacks_time = only_midnights(header, dated[0]) and "clock" not in kinds.values()
    return lacks_time and (is_plain or dates_repeat(header, dated[0]))


def _from_parts(header: Header, dated: list[int], kinds: dict[int, str | None], parts: dict[str, int]) -> list[Clock]:
    """Return the clock of a table that has no column of whole dates."""
    if dated and not ("day" in parts and dated == [parts.get("month")]):
        return []
    own = tuple((part, parts[part]) for part in ("year", "month", "day", "yearday") if part in parts)
    clocks = [column for column, kind in kinds.items() if kind == "clock"]
    hour = clocks[0] if clocks else parts.get("hour")
    if not own:
        if not clocks:
            return [] if hour is None else [Clock(hour, hour, hours=True, titled=True)]
        named = [column for column in clocks if words.role(header.heading(column))] or clocks[:1]
        return [Clock(column, column, titled=True) for column in named]
    titled = own == (("day", own[0][1]),)
    if not (titled or dated or ("year" in parts and parts.keys() & {"month", "yearday"})):
        cause = (
            f"The date is spread over columns, beginning with {header.label(own[0][1])}, but not all of it is there."
        )
        raise header.source.refuse(cause, "Export the year, the month and the day.", header.sample[0].row)
    if hour is None:
        hour = next(
            (c for c, kind in kinds.items() if kind is None and c not in parts.values() and header.cells(c)), None
        )
    return [Clock(own[0][1], hour, not clocks, parts=own, titled=titled)]


def _check_spans(header: Header, clocks: list[Clock]) -> None:
    for clock in clocks:
        cells = header.cells(clock.column if clock.time_of_day is None else clock.time_of_day)
        spans = [_SPAN.search(cell) for cell in cells]
        lengths = {(60 * (int(s[3]) - int(s[1])) + int(s[4]) - int(s[2])) % 1440 if s else None for s in spans}
        # 08:00-09:00 would otherwise be read as a time with an offset from UTC.
        if len(lengths) == 1 and None not in lengths:
            remedy = "Export one time for each row: the start of the range, or its end."
            raise header.source.refuse(f"{shown(cells[0])} is a time range.", remedy, header.sample[0].row)


def _with_times_of_day(header: Header, dated: list[int], kinds: dict[int, str | None]) -> list[Clock]:
    def is_time_of_day(column: int) -> bool:
        if words.part(header.heading(column)) in ("day", "month"):
            return False
        return kinds[column] == "clock" or (kinds[column] is None and bool(header.cells(column)))

    spare = [column for column in kinds if is_time_of_day(column) and column not in dated]
    clocks = []
    for column in dated:
        own = [other for other in spare if min(dated, key=lambda day: (abs(day - other), day)) == column]
        if len(dated) == 1 and kinds.get(column) == "clock":
            days = [other for other, kind in kinds.items() if kind == "date"]
            clocks.append(Clock(days[0], column) if len(days) == 1 else Clock(column, column, titled=True))
        elif own and only_midnights(header, column):
            best = [other for other in own if kinds[other] == "clock"] or own
            if len(best) > 1:
                remedy = header.source.columns_setting(date=column, time=best[0])
                cause = f"Both {header.label(best[0])} and {header.label(best[1])} may be the time of day."
                raise header.source.refuse(cause, f"To choose the first, {remedy}.")
            clocks.append(Clock(column, best[0], words.part(header.heading(best[0])) == "hour"))
        else:
            clocks.append(Clock(column))
    return clocks


def choose_clock(header: Header, clocks: list[Clock]) -> Clock:
    """Choose among several time columns for the same values. Refuse if none is clearly the one that is meant."""
    for is_better in (
        lambda clock: bool(header.cells(clock.column)),
        lambda clock: clock.time_of_day is not None or kind_of_column(header, clock.column) != "date",
        lambda clock: words.role(header.heading(clock.column)) == "time",
        lambda clock: clock.zone is not None,
    ):
        clocks = [clock for clock in clocks if is_better(clock)] or clocks
    if len(clocks) > 1:
        first, second = clocks[0].column, clocks[1].column
        cause = f"Both {header.label(first)} and {header.label(second)} contain times."
        remedy = f"To use the first, {header.source.columns_setting(time=first)}."
        raise header.source.refuse(cause, remedy, header.sample[0].row)
    return clocks[0]


def with_zone(header: Header, clock: Clock) -> Clock:
    """Give a clock its format and its zone. The zone comes from the time column's heading, or else from the titles."""
    source, columns = header.source, {clock.column, clock.time_of_day}
    own = [(line.cell(column), line.row) for line in header.band[: 1 + len(header.below)] for column in columns]
    found: list[ZoneMention] = [
        said for cell, row in own if cell and (said := zone_mentioned(cell, row, source, is_heading=True))
    ]
    # A title that mentions UTC does not apply to a column `Local time` beside `UTC time`.
    is_local = any(re.search("(?i)local|местн|本地", cell) for cell, _ in own)
    for titles in ([*header.above, *(line for line in header.below if line.cells[0])], header.earlier):
        is_settled = any(said.zone for said in found) or (found and titles is header.earlier)
        lines = [] if is_settled else [(" ".join(filter(None, line.cells)), line.row) for line in titles]
        found += [said for text, row in lines if (said := zone_mentioned(text, row, source))]
        found = [said for said in found if not (is_local and said.zone == "UTC" and said.row != own[0][1])]
    used = next((said.zone for said in found if said.zone), None)
    form = header.time_format if clock.column in header.formatted else None
    return replace(clock, zone=used, said=tuple(found), format=form)
