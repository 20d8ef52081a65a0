"""Find hours that are numbered from midnight on a day of 23 or 25 hours, and so do not follow the clock."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from hfc23.readers.cells.localtime import place
from hfc23.readers.cells.stamps import DAY, HOUR


def counted_rows(stretches: Iterable[tuple[np.ndarray, ...]], zone: str, are_beginnings: bool) -> list[int]:
    """Return the rows with such hours. Each item of `stretches` has some rows, their local times and their hours."""
    days: dict[int, list[tuple[int, int]]] = defaultdict(list)
    others: set[int] = set()
    for rows, wall, hours in stretches:
        midnights = wall - hours * HOUR
        is_odd = (hours >= 0) & (day_hours(midnights, zone) != 24)
        others |= set(np.unique(hours[~is_odd]).tolist())
        for midnight, row, hour in zip(*(one[is_odd].tolist() for one in (midnights, rows, hours)), strict=True):
            days[midnight].append((row, hour))
    # If normal days have no hour 24, the hours mark beginnings. Hour 24 is then not the midnight that ends this day.
    are_beginnings |= bool(others) and 24 not in others
    found = []
    for midnight, own in days.items():
        counted = _counted(midnight, {hour for _, hour in own}, zone, are_beginnings)
        found += [row for row, hour in own if hour in counted] or _first_of_two(midnight, own, zone)
    return found


def _first_of_two(midnight: int, rows: list[tuple[int, int]], zone: str) -> list[int]:
    """In hours ending 1, 2, 2, 3, return the row of the first 2. That hour ends as the clock goes back."""
    hours = [hour for _, hour in rows]
    twice = [row for row in rows if hours.count(row[1]) == 2] if len(hours) == len(set(hours)) + 1 else []
    if not twice or place(np.array([midnight + (twice[0][1] - 1) * HOUR]), zone).again is None:
        return []
    return [twice[0 if hours[0] < hours[-1] else 1][0]]


def day_hours(midnights: np.ndarray, zone: str) -> np.ndarray:
    """Return the length in hours of the day that begins at each of these local times."""
    return (place(midnights + DAY, zone).utc - place(midnights, zone).utc) / HOUR


def _counted(midnight: int, hours: set[int], zone: str, are_beginnings: bool) -> set[int]:
    if day_hours(np.array([midnight]), zone)[0] == 25:
        return hours if 25 in hours or (are_beginnings and hours == set(range(25))) else set()
    skipped = place(midnight + np.arange(24) * HOUR, zone).skipped
    if skipped is None or len(hours) != 23 or (lost := int(skipped.argmax())) not in hours:
        return set()
    # Hours ending 1, 2, 4 follow the clock, except for the hour that ends as the clock goes forward.
    return {lost} if lost + 1 not in hours else hours if max(hours) - min(hours) == 22 else set()
