"""Resolve times from the order of the rows: the repeated hour in autumn, and 00:00 at the end of its day."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hfc23.readers.cells.localtime import as_datetime, place
from hfc23.readers.cells.stamps import DAY, HOUR
from hfc23.readers.source import Source


class Stretch(NamedTuple):
    """The rows of one time column that are in local time. In a wide table, all tags share one code."""

    column: int
    zone: str
    rows: np.ndarray
    wall: np.ndarray
    codes: np.ndarray
    tags: list[str]


class Mark(NamedTuple):
    """An ambiguous row, or one near it. `place` is its index among its tag's rows, and `overall` among all rows."""

    place: int
    overall: int
    row: int
    wall: int
    again: int


@dataclass
class _Track:
    marks: list[Mark] = field(default_factory=list)
    count: int = 0
    ups: int = 0
    downs: int = 0


@dataclass
class Rulings:
    """For each time column: the rows whose 00:00 ends their day, and those in the second pass of a repeated hour."""

    day_ends: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    second_pass: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))


def may_end_day(wall: np.ndarray, previous: int | None) -> bool:
    """Test quickly for a 00:00 that is next to the late hours of the same date."""
    steps = wall[1:] - wall[:-1]
    at = np.flatnonzero((steps >= 12 * HOUR) | (steps <= -12 * HOUR))
    step = np.append(steps[at], 0 if previous is None else wall[0] - previous)
    now = np.append(wall[at + 1], wall[0])
    lands = (step < 0) & (step > -36 * HOUR) & (step != -DAY) & (now % DAY == 0)
    return bool((lands | ((step > 0) & (step < DAY) & ((now - step) % DAY == 0))).any())


def rule(stretches: Callable[[], Iterator[Stretch]], source: Source) -> Rulings:
    """Resolve the ambiguous times in one pass over the file.

    Only those rows and their neighbours are kept in memory.
    """
    tracks: dict[tuple[int, str], _Track] = defaultdict(_Track)
    seen: dict[int, int] = defaultdict(int)
    for stretch in stretches():
        _follow(stretch, tracks, seen[stretch.column])
        seen[stretch.column] += len(stretch.rows)
    rulings = Rulings()
    for (column, _), track in tracks.items():
        rulings.day_ends[column] += _day_ends(track)
    for column in seen:
        own = [track for (other, _), track in tracks.items() if other == column]
        ends = set(rulings.day_ends[column])
        rulings.second_pass[column] = _second_pass(own, ends, source)
        if ends:
            source.note(f"00:00 after the late hours of the same date is the end of that day (row {min(ends)}).")
    return rulings


def _follow(stretch: Stretch, tracks: dict[tuple[int, str], _Track], seen: int) -> None:
    again = place(stretch.wall, stretch.zone).again
    again = np.zeros(len(stretch.wall), np.int64) if again is None else again
    doubtful = (again > 0) | (stretch.wall % DAY == 0)
    order = np.argsort(stretch.codes.astype(np.uint16 if len(stretch.tags) < 1 << 16 else np.int32), kind="stable")
    for own in np.split(order, np.flatnonzero(np.diff(stretch.codes[order])) + 1):
        track = tracks[stretch.column, stretch.tags[stretch.codes[own[0]]]]
        wall = stretch.wall[own]
        steps = np.diff(wall, prepend=track.marks[-1].wall if track.marks else wall[0])
        track.ups += int((steps > 0).sum())
        track.downs += int((steps < 0).sum())
        near = np.append(np.flatnonzero(doubtful[own]), [0, len(own) - 1])[:, None] + np.arange(-2, 3)
        kept = np.unique(near.clip(0, len(own) - 1))
        at = own[kept]
        columns = (kept + track.count, at + seen, stretch.rows[at], wall[kept], again[at])
        track.marks += map(Mark, *(column.tolist() for column in columns))
        track.count += len(own)


def _day_ends(track: _Track) -> list[int]:
    sign = 1 if track.ups >= track.downs else -1
    wall_at = {mark.place: mark.wall for mark in track.marks}
    found, wrong_way = [], min(track.ups, track.downs)
    for mark in track.marks:
        earlier, last, following = (wall_at.get(mark.place + sign * step) for step in (-2, -1, 1))
        end = mark.wall + DAY
        if mark.wall % DAY or last is None or not mark.wall + 12 * HOUR <= last < end:
            continue
        if (earlier is not None and earlier >= last) or (following is not None and following <= end):
            continue
        steps = [b - a for a, b in ((earlier, last), (end, following)) if a is not None and b is not None]
        if steps and end - last <= max(HOUR, *steps):
            found.append(mark.row)
    # If the rows are in no order, such a pattern is only chance.
    return found if wrong_way - len(found) <= track.count // 10 else []


def _second_pass(tracks: list[_Track], day_ends: set[int], source: Source) -> list[int]:
    nights: dict[int, list[tuple[_Track, list[Mark]]]] = defaultdict(list)
    for track in tracks:
        own = defaultdict(list)
        for mark in track.marks:
            if mark.again and mark.row not in day_ends:
                own[mark.wall // DAY].append(mark)
        for day, marks in own.items():
            nights[day].append((track, marks))
    found = []
    for night in nights.values():
        # If the file is in time order, the other tags' rows show the pass of a tag that has only one reading in that
        # hour.
        together = sorted((mark for _, marks in night for mark in marks), key=lambda mark: mark.overall)
        directions = {_direction(track, marks) for track, marks in night} - {None}
        if len(night) > 1 and len(directions) == 1 and together[-1].overall - together[0].overall < len(together):
            ordered = together[:: directions.pop() or 1]
            if len(turns := _turns(ordered)) == 1 and _each_once(night, ordered[turns[0] :]):
                found += [mark.row for mark in ordered[turns[0] :]]
                continue
        for track, marks in night:
            found += _of_one_tag(track, marks, source)
    if found:
        source.note(
            f"The order of the rows was used to resolve the repeated hour of a clock change (row {min(found)})."
        )
    return found


def _each_once(night: list[tuple[_Track, list[Mark]]], late: list[Mark]) -> bool:
    rows = {mark.row for mark in late}
    return all(len({(mark.wall, mark.row in rows) for mark in marks}) == len(marks) for _, marks in night)


def _turns(marks: list[Mark]) -> list[int]:
    return [index for index, (a, b) in enumerate(pairwise(marks), 1) if b.wall < a.wall]


def _direction(track: _Track, run: list[Mark]) -> int | None:
    """Return 1 if time runs down the file here, -1 if it runs up, 0 if neither, and None if no nearby row shows it."""
    sides = {run[0].place - 1: 1, run[-1].place + 1: -1}
    votes = {sides[mark.place] * (1 if mark.wall < run[0].wall else -1) for mark in track.marks if mark.place in sides}
    if len(votes) > 1 and min(track.ups, track.downs) <= 2 + track.count // 10:
        # One export ends here and another begins.
        return 1 if track.ups >= track.downs else -1
    return None if not votes else votes.pop() if len(votes) == 1 else 0


def _runs(marks: Iterable[Mark]) -> list[list[Mark]]:
    runs: list[list[Mark]] = []
    for mark in marks:
        if runs and runs[-1][-1].place + 1 == mark.place:
            runs[-1].append(mark)
        else:
            runs.append([mark])
    return runs


def _of_one_tag(track: _Track, marks: list[Mark], source: Source) -> list[int]:
    runs, found = _runs(marks), []
    for run in runs:
        direction = _direction(track, run)
        if direction is None:
            direction = -1 if track.downs > max(track.ups, 1) else 1
        ordered = run[:: direction or 1]
        turns, walls = _turns(ordered), [mark.wall for mark in ordered]
        if direction and len(turns) == 1:
            found += [mark.row for mark in ordered[turns[0] :]]
        elif direction and not turns and walls[0::2] == walls[1::2] == sorted(set(walls)):
            found += [mark.row for mark in ordered[1::2]]
        elif len(marks) == 1 or (direction and len(runs) == 1 and not turns and len(set(walls)) == len(walls)):
            source.note(
                f"The clock went back on {as_datetime(walls[0]):%Y-%m-%d}, but a tag passes through the repeated hour "
                "only once. This was taken as the first pass. If the historian does not use summer time, give a "
                "fixed offset."
            )
        else:
            cause = f"{as_datetime(walls[0]):%Y-%m-%d %H:%M} came twice, as the clock went back, and the order of the"
            remedy = "Export in order of time, in UTC, or with offsets."
            raise source.refuse(f"{cause} rows does not show which is meant.", remedy, run[0].row)
    return found
