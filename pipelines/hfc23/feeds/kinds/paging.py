"""Read one tag's history completely, from a server that may cut an answer short without saying so."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from datetime import UTC
from typing import Any

import numpy as np
import pyarrow as pa

from hfc23.base import clock
from hfc23.feeds.kinds.answers import table_of
from hfc23.feeds.outcome import Interrupted

# A time in microseconds, a value and a status.
Point = tuple[int, Hashable, Hashable]
# Yields the pages of one answer, for the times from one instant to another.
Ask = Callable[[int, int], Iterator[list[Point]]]
_MOST_IDLE_PAGES = 10
_OUT_OF_ORDER = "gives its values out of order, and leaves some out"
# Many servers round the times of a request to milliseconds.
_TICK_US = 1000


@dataclass
class _Answer:
    pages: int = 0
    size: int = 0
    has_news: bool = False
    is_in_order: bool = True


class Pager:
    """`cap` is the most values that one answer is known to have room for. It falls when an answer proves short."""

    def __init__(self, cap: int, describe: Callable[[Any], tuple[str, str]]) -> None:
        self.cap, self._describe = cap, describe

    def readings(self, tag: str, unit: str, ask: Ask, start_us: int, end_us: int) -> Iterator[pa.Table]:
        for points in self._points(_Read(tag, ask, start_us, end_us)):
            times, values, statuses = zip(*points, strict=True) if points else ((), (), ())
            count = len(points)
            yield table_of([tag] * count, np.array(times, np.int64), values, statuses, self._describe, [unit] * count)

    def _points(self, read: "_Read") -> Iterator[list[Point]]:
        """Ask again from the last time received, until that brings nothing new."""
        answer, before = _Answer(), _Answer()
        yield from read.pages(read.start_us, read.end_us, answer)
        if not answer.is_in_order:
            # The last time received says nothing about what is missing. But each half has room for more.
            times = sorted({point[0] for point in read.seen})
            middle_us = times[len(times) // 2]
            for span in ((read.start_us, middle_us - 1), (middle_us, read.end_us)):
                yield from read.expect_nothing(*span, _OUT_OF_ORDER)
            return
        while answer.has_news:
            if before.pages == 1:
                self.cap = min(self.cap, before.size)
            answer, before = _Answer(), answer
            yield from read.pages(read.last_us, read.end_us, answer)
            if not answer.is_in_order:
                raise read.incomplete(_OUT_OF_ORDER)
        if read.seen and answer.size >= min(before.size, self.cap):
            # This answer may have been cut within one time, and then asking again can never get further.
            fault = f"has more values at {clock.local_time(read.last_us, UTC):%Y-%m-%d %H:%M:%S} UTC than fit an answer"
            if answer.pages == 1 and answer.size >= self.cap:
                raise read.incomplete(fault)
            yield from read.expect_nothing(read.last_us + _TICK_US, read.end_us, fault)


class _Read:
    """The values of one tag in one window, as far as they have been received."""

    def __init__(self, tag: str, ask: Ask, start_us: int, end_us: int) -> None:
        self._tag, self._ask = tag, ask
        self.start_us, self.end_us, self.last_us = start_us, end_us, start_us
        self.seen: set[Point] = set()

    def pages(self, from_us: int, to_us: int, answer: _Answer) -> Iterator[list[Point]]:
        """Yield what is new in each page. Progress is judged by the data, because tokens may repeat or never end."""
        idle, seen, start_us, end_us = 0, self.seen, self.start_us, self.end_us
        for page in self._ask(from_us, to_us):
            new = [point for point in page if start_us <= point[0] < end_us and point not in seen]
            answer.pages, answer.size, idle = answer.pages + 1, answer.size + len(page), 0 if new else idle + 1
            # Asking again repeats values, but no more of them than were received.
            if idle > _MOST_IDLE_PAGES and not (page and answer.size <= len(seen)):
                raise self.incomplete("keeps sending pages with nothing new")
            if new:
                times = [self.last_us, *(point[0] for point in new)]
                answer.has_news, answer.is_in_order = True, answer.is_in_order and times == sorted(times)
                self.last_us = max(times)
                seen.update(new)
            yield new

    def expect_nothing(self, from_us: int, to_us: int, fault: str) -> Iterator[list[Point]]:
        for new in self.pages(from_us, to_us, _Answer()) if from_us < to_us else ():
            if new:
                raise self.incomplete(fault)
            yield new

    def incomplete(self, fault: str) -> Interrupted:
        """Another try may succeed, because a value that arrives between two requests looks the same."""
        remedy = "Raise `page_size`, or the server's limit on the values in one answer."
        return Interrupted(f"The history of {self._tag} cannot be read completely: the server {fault}.", remedy)
