"""Convert local times to UTC, a whole column at a time."""

from datetime import UTC, datetime, timedelta
from functools import cache
from typing import NamedTuple

import numpy as np

from hfc23.base.zones import zone
from hfc23.readers.cells.stamps import DAY, SECOND

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def as_datetime(micros: int) -> datetime:
    return _EPOCH + timedelta(microseconds=int(micros))


def as_zone(name: str) -> str | None:
    try:
        zone(name)
    except ValueError:
        return None
    return name


def _offset(name: str, second: int) -> int:
    return (as_datetime(second * SECOND).astimezone(zone(name)).utcoffset() or timedelta()) // timedelta(microseconds=1)


@cache
def _changes(name: str, span: int) -> tuple[tuple[int, int, int], ...]:
    """Return the clock changes in one block of 100 days, where `span` counts the blocks from 1970.

    Each change is its time in UTC, and the offsets before and after it.
    """
    found = []
    days = [(100 * span + day) * 86400 for day in range(101)]
    offsets = [_offset(name, day) for day in days]
    for low, high, before, after in zip(days, days[1:], offsets, offsets[1:], strict=False):
        while before != after and high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if _offset(name, middle) == before else (low, middle)
        if before != after:
            found.append((high * SECOND, before, after))
    return tuple(found)


class Placed(NamedTuple):
    """Local times converted to UTC. A repeated time gets its first occurrence, and `again` is the gap to its second."""

    utc: np.ndarray
    again: np.ndarray | None
    skipped: np.ndarray | None


def place(wall: np.ndarray, name: str) -> Placed:
    low, high = int(wall.min()) - DAY, int(wall.max()) + DAY
    spans = range(low // (100 * DAY), high // (100 * DAY) + 1)
    changes = [change for span in spans for change in _changes(name, span) if low <= change[0] <= high]
    if not changes:
        return Placed(wall - _offset(name, low // SECOND), None, None)
    when, before, after = np.array(changes).T
    # Each change affects a range of local times, which is skipped in spring and repeated in autumn.
    edges = np.column_stack([when + np.minimum(before, after), when + np.maximum(before, after)]).ravel()
    position = np.searchsorted(edges, wall, side="right")
    passed, inside = position // 2, position % 2 == 1
    utc = wall - np.append(before, after[-1])[passed]
    back = np.append(before - after, 0)[passed] * inside
    return Placed(utc, np.maximum(back, 0) if (back > 0).any() else None, back < 0 if (back < 0).any() else None)


def standard_offset(name: str, wall: int) -> str:
    """Return the zone's offset just before a skipped time, in the form that `sources` accepts."""
    minutes = _offset(name, (wall - DAY) // SECOND) // (60 * SECOND)
    return f"UTC{'-' if minutes < 0 else '+'}{abs(minutes) // 60:02}:{abs(minutes) % 60:02}"
