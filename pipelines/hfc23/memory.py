"""How much memory a calculation may use, and what happens when there is not enough.

This module imports no large library, because the command line needs it before it knows the subcommand.
"""

import errno
import logging
import os
import sys
import threading
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hfc23.errors import InputError, Problem

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

SETTING = "HFC23_MEMORY_MB"
# Python and the gate's process need up to 700 MB more, so a run stays under 1 GB.
DEFAULT_MB = 250
_LEAST_MB, _MOST_MB = 32, 16_000
# Some libraries report a lack of memory only in the words of another error.
_SIGNS = ("Out of Memory Error", "bad_alloc", "can't start new thread", "failed to map segment", "MemoryError")
# DuckDB's words when it has reached its own limit, and when the disk has no room for what it moves out of memory.
_AT_LIMIT, _NO_ROOM = " used)", "failed to offload"


def _chosen_mb() -> int | None:
    text = os.environ.get(SETTING, "").strip()
    if text and not (text.isdecimal() and int(text) >= _LEAST_MB):
        remedy = f"Give a whole number of megabytes, at least {_LEAST_MB}. The default is {DEFAULT_MB}."
        raise InputError(Problem(SETTING, f"'{text}' is not an amount of memory that a run can use.", remedy))
    return int(text) if text else None


def duckdb_settings(folder: Path) -> dict[str, str]:
    """Limit a database's memory. DuckDB moves what does not fit to a new folder in `folder`, and deletes that later."""
    return {
        "memory_limit": f"{_chosen_mb() or DEFAULT_MB}MB",
        "temp_directory": str(folder / f"spill-{uuid.uuid4().hex}"),
    }


def execute(db: "DuckDBPyConnection", sql: str, parameters: Sequence[Any] = ()) -> "DuckDBPyConnection":
    """Run a statement that may be large, outside any transaction.

    DuckDB cannot move every kind of work to disk. If a statement needs more than the default limit, the limit is
    raised until it fits, up to 16 GB or so. The default must not stop a large site. A user's limit is kept.
    """
    while True:
        try:
            return db.execute(sql, parameters)
        except Exception as error:
            if _chosen_mb() or not _is_at_limit(error):
                raise
            ((limit,),) = db.execute("select parse_formatted_bytes(current_setting('memory_limit'))").fetchall()
            if limit >= _MOST_MB * 10**6:
                raise
        db.execute(f"set memory_limit = '{limit * 3 // 2}B'")


def _is_at_limit(error: BaseException) -> bool:
    text = str(error)
    return type(error).__name__ == "OutOfMemoryException" and _AT_LIMIT in text and _NO_ROOM not in text


def shortage(error: BaseException | None) -> BaseException | None:
    """Return the first error that was a lack of memory, among this error and those that led to it."""
    found = None
    while error:
        # The text of an InputError may quote a user's file.
        has_sign = not isinstance(error, InputError) and any(sign in str(error) for sign in _SIGNS)
        if has_sign or isinstance(error, MemoryError) or getattr(error, "errno", None) == errno.ENOMEM:
            found = error
        error = error.__cause__ or error.__context__
    return found


def raise_if_short(error: BaseException) -> None:
    """Call this where errors are blamed on the data. A lack of memory says nothing about a file or a plant."""
    if cause := shortage(error):
        raise MemoryError(advice(cause)) from error


@contextmanager
def explained() -> Iterator[None]:
    """Turn any lack of memory into a MemoryError whose message says what to do."""
    try:
        yield
    except Exception as error:
        raise_if_short(error)
        raise


def advice(cause: BaseException) -> str:
    now = f"{SETTING} (now {os.environ.get(SETTING) or DEFAULT_MB})"
    if _NO_ROOM in str(cause):
        return f"The disk is too full for the tables that do not fit in memory. Free some disk space, or raise {now}."
    if _is_at_limit(cause):
        return f"The run ran out of memory: a step needs more than the limit. Raise the environment variable {now}."
    return (
        f"The run ran out of memory. Give it more, or lower the environment variable {now}. "
        "That is how many megabytes the calculation uses before it moves tables to disk."
    )


@contextmanager
def watching_threads(end: Callable[[BaseException], object]) -> Iterator[None]:
    """Call `end` if a thread dies from a lack of memory. Whoever waits for that thread would wait forever.

    Python reports such a death in one of three ways: as the thread starts, as it runs, or from a pool of threads.
    """

    def check(error: BaseException | None) -> bool:
        if cause := shortage(error):
            end(cause)
        return True

    def before(hook: Callable[[Any], object]) -> Callable[[Any], object]:
        return lambda report: check(report.exc_value) and hook(report)

    def check_record(record: logging.LogRecord) -> bool:
        return check(record.exc_info[1] if record.exc_info else None)

    hooks, pools = (sys.unraisablehook, threading.excepthook), logging.getLogger("concurrent.futures")
    sys.unraisablehook, threading.excepthook = before(hooks[0]), before(hooks[1])
    pools.addFilter(check_record)
    try:
        yield
    finally:
        sys.unraisablehook, threading.excepthook = hooks
        pools.removeFilter(check_record)
