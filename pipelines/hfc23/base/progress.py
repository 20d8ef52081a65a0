"""Report the progress of long work, and share such work among the cores."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

# The arguments are what is being done, how many items are done, and how many there are.
Progress = Callable[[str, int, int], None]
T = TypeVar("T")
R = TypeVar("R")
# Each worker keeps a month of readings in memory, so more workers would cost memory for little gain.
WORKERS = min(os.cpu_count() or 1, 4)


def silent(what: str, done: int, total: int) -> None:
    """Show no progress."""


def in_parallel(work: Callable[[T], R], items: Sequence[T], what: str, progress: Progress) -> Iterator[R]:
    """Run `work` on the items in threads, and yield the results in the order of the items."""
    pool = ThreadPoolExecutor(WORKERS)
    try:
        if items:
            progress(what, 0, len(items))
        for done, result in enumerate(pool.map(work, items), 1):
            progress(what, done, len(items))
            yield result
    finally:
        pool.shutdown(cancel_futures=True)
