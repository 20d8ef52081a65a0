"""Report problems in the archive that a run repaired or ignored. The run continues, but the user must be told.

Notices go to a logger, so that the terminal, Airflow's log and the table `runs` each get them.
"""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_log = logging.getLogger("hfc23.archive")


def notify(text: str) -> None:
    _log.warning("%s", text)


@contextmanager
def sent_to(receive: Callable[[str], None]) -> Iterator[None]:
    """Send each distinct notice to `receive` once, while the block runs."""
    seen: set[str] = set()

    class Handler(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if (text := record.getMessage()) not in seen:
                seen.add(text)
                receive(text)

    _log.addHandler(handler := Handler())
    try:
        yield
    finally:
        _log.removeHandler(handler)
