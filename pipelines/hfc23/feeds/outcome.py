"""What a pull of one feed did, or why it failed."""

from dataclasses import dataclass, field
from datetime import datetime


class FeedError(Exception):
    """A failure that another try will not fix. It stops one feed, and no other."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(f"{cause} {remedy}".strip())


class Interrupted(FeedError):
    """A failure that may pass, such as a dropped connection. The request is made again on a new connection."""


@dataclass
class FeedOutcome:
    """What was written before an `error` is complete, and the next fetch continues after it."""

    name: str
    kind: str
    error: str | None = None
    # Every reading from `since` up to this instant has been pulled. A folder has no such instant.
    pulled_until: datetime | None = None
    # The files that were written, relative to the site's folder.
    files: list[str] = field(default_factory=list)
    # How many were new, were changed on the server, or are gone from it. A record counts rows, and a folder files.
    readings: int = 0
    changed: int = 0
    vanished: int = 0
    notes: list[str] = field(default_factory=list)
