"""What a run found wrong in the archive and mended, or passed over. It goes on, but the user must be told.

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
    """Within it, `receive` gets each different notice once."""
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
