"""Convert local days and months to instants. An instant is microseconds since 1970 UTC. A month is its first day."""

import os
import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta, tzinfo
from functools import cache

from hfc23.errors import InputError, Problem

US_PER_S = 1_000_000
DAY = timedelta(days=1)
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_QUARTER_HOUR_S = 900
FAR_US = 2**62


def day_start_us(day: date, zone: tzinfo) -> int:
    return int(datetime(day.year, day.month, day.day, tzinfo=zone).timestamp()) * US_PER_S


def instant_us(time: datetime, zone: tzinfo) -> int:
    """Convert a time to an instant. A time with no zone of its own is taken to be in `zone`."""
    return (time.replace(tzinfo=time.tzinfo or zone) - _EPOCH) // timedelta(microseconds=1)


def local_time(instant_us: int, zone: tzinfo) -> datetime:
    return (_EPOCH + timedelta(microseconds=instant_us)).astimezone(zone)


def next_month(month: date) -> date:
    return (month.replace(day=1) + 32 * DAY).replace(day=1)


def months(first: date, last: date) -> Iterator[date]:
    month = first.replace(day=1)
    while month <= last:
        yield month
        month = next_month(month)


def anniversary(day: date, years: int) -> date:
    try:
        return day.replace(year=day.year + years)
    except ValueError:
        return date(day.year + years, 2, 28)


def minutes_from(variable: str, default: float) -> timedelta:
    """Return the duration that an environment variable gives in minutes."""
    text = os.environ.get(variable) or str(default)
    if not re.fullmatch(r"[0-9]{1,7}(\.[0-9]*)?|\.[0-9]+", text.strip()):
        raise InputError(Problem(variable, f"'{text}' is not a number of minutes.", f"Write it like {default}."))
    return timedelta(minutes=float(text))


@cache
def zone_offsets(zone: tzinfo, first_year: int, last_year: int) -> list[dict[str, int]]:
    """Return the time ranges in which the zone keeps one offset. The first and the last are open-ended."""

    def offset_us(second: int) -> int:
        return (datetime.fromtimestamp(second, zone).utcoffset() or timedelta()) // timedelta(microseconds=1)

    start, end = (day_start_us(date(year, 1, 1), UTC) // US_PER_S for year in (first_year, last_year + 1))
    spans = [{"from_us": -FAR_US, "local_from_us": -FAR_US, "to_us": FAR_US, "offset_us": offset_us(start)}]
    for midnight in range(start, end, 86400):
        old, new = spans[-1]["offset_us"], offset_us(midnight + 86400)
        if new != old:
            quarters = range(midnight, midnight + 86400 + 1, _QUARTER_HOUR_S)
            change = next(second for second in quarters if offset_us(second + _QUARTER_HOUR_S - 1) != old) * US_PER_S
            spans[-1]["to_us"] = change
            # A local time that is skipped or repeated keeps the old offset, as Python reads it.
            spans.append(
                {"from_us": change, "local_from_us": change + max(old, new), "to_us": FAR_US, "offset_us": new}
            )
    return spans
