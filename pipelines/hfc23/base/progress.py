"""How long work reports where it is, and how it is shared among cores."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

# What is being done, how many of it are done, and how many there are.
Progress = Callable[[str, int, int], None]
T = TypeVar("T")
R = TypeVar("R")
# Each worker holds a month of readings, so more would cost memory for little.
WORKERS = min(os.cpu_count() or 1, 4)


def silent(what: str, done: int, total: int) -> None:
    """Progress for callers that show none."""


def in_parallel(work: Callable[[T], R], items: Sequence[T], what: str, progress: Progress) -> Iterator[R]:
    """Results in the order of the items."""
    pool = ThreadPoolExecutor(WORKERS)
    try:
        if items:
            progress(what, 0, len(items))
        for done, result in enumerate(pool.map(work, items), 1):
            progress(what, done, len(items))
            yield result
    finally:
        pool.shutdown(cancel_futures=True)
