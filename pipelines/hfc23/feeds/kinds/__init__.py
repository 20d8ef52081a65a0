"""One client for each kind of feed. Only these modules import a protocol's library.

A client does its work in generators, and yields after every request. That lets `Connection` limit each wait.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import tzinfo
from pathlib import Path
from typing import Protocol

import pyarrow as pa

from hfc23.feeds.logins import Login
from hfc23.feeds.outcome import FeedError
from hfc23.site.feeds import Feed


@dataclass(frozen=True)
class Access:
    """All that a client needs to know. `tags` maps each wanted tag to its name on the server."""

    feed: Feed
    site: Path
    zone: tzinfo
    login: Login
    tags: dict[str, str]

    @property
    def library_timeout_s(self) -> int:
        """A little over the feed's `timeout`, so that a request which was given up still ends by itself."""
        return self.feed.timeout.seconds + 2

    def file(self, key: str) -> Path:
        """Return the file that a key of the feed names."""
        path = self.site / Path(getattr(self.feed, key)).expanduser()
        if not path.is_file():
            raise FeedError(f"`{key}` names {path}, which is not a file.", "Correct the path.")
        return path


class Client(Protocol):
    """Its constructor takes an `Access`, and does not use the network."""

    def connect(self) -> Iterator[None]:
        """Log in, and check that the server has what the feed asks for."""

    def close(self) -> None: ...


class Historian(Client, Protocol):
    def readings(self, start_us: int, end_us: int) -> Iterator[pa.Table]:
        """Yield every reading with start <= time < end, in tables of `answers.SCHEMA`, or raise."""
