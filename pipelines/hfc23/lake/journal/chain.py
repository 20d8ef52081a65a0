"""lake/journal.jsonl: one line for each change to the archive. Each line contains the hash of the line before it.

Replaying the entries up to any line gives the state of all inputs at that time.
"""

import getpass
import hashlib
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from hfc23.base import checked
from hfc23.base.files import atomic
from hfc23.lake.journal import copies

FILE = "journal.jsonl"


class Actor(NamedTuple):
    """Who makes a change, and in which run. The name is recorded as it was given, and is not authenticated."""

    run_by: str
    run_id: str | None = None
    command: str | None = None


class Head(NamedTuple):
    """The number and hash of an entry. Through the hash chain, it also identifies all the entries before it."""

    no: int = 0
    sha256: str = ""


@dataclass(frozen=True)
class Event:
    """One entry of the journal. It contains only what has changed."""

    no: int
    at: str
    previous: str
    run_by: str
    run_id: str | None = None
    command: str | None = None
    # Entries of the catalog that are new, or have changed.
    exports: list[dict[str, Any]] = field(default_factory=list)
    # The new hash of each changed file (site.yml, a record or a suite), by its path. None if the file was removed.
    inputs: dict[str, str | None] = field(default_factory=dict)
    # The keys and rows that changed in those files: `file`, `place`, `old` and `new`.
    changes: list[dict[str, str | None]] = field(default_factory=list)
    # For each new seal, by its folder in seals/: its `sha256`, and the hash of its `copy`. None if it was accepted as
    # lost.
    seals: dict[str, dict[str, str] | None] = field(default_factory=dict)
    # What a run published: `through`, `revision`, the hash of the `product`, and the hash of its `figures`.
    results: dict[str, Any] = field(default_factory=dict)
    # Damage that could not be repaired, and that someone has accepted: what was lost, by file.
    losses: dict[str, str] = field(default_factory=dict)
    note: str = ""


@dataclass
class State:
    """The state of the archive after replaying the entries up to one point."""

    exports: dict[int, dict[str, Any]] = field(default_factory=dict)
    inputs: dict[str, str] = field(default_factory=dict)
    seals: dict[str, dict[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Journal:
    """The valid entries, from the first on. `is_broken` is true if the file continues with a line that is not valid."""

    contents: tuple[bytes, ...] = ()
    events: tuple[Event, ...] = ()
    is_broken: bool = False

    @property
    def head(self) -> Head:
        return self.head_at(len(self.events))

    def head_at(self, no: int) -> Head:
        return Head(no, hashlib.sha256(self.contents[no - 1]).hexdigest()) if no else Head()

    def has(self, head: Head) -> bool:
        return 0 <= head.no <= len(self.events) and self.head_at(head.no) == head

    def up_to(self, no: int) -> "Journal":
        return Journal(self.contents[:no], self.events[:no])

    def state(self) -> State:
        exports = {entry["version"]: entry for event in self.events for entry in event.exports}
        inputs = {name: sha256 for event in self.events for name, sha256 in event.inputs.items()}
        seals = {name: seal for event in self.events for name, seal in event.seals.items()}
        return State(
            dict(sorted(exports.items())),
            {name: sha256 for name, sha256 in inputs.items() if sha256},
            {name: seal for name, seal in seals.items() if seal},
        )

    def as_bytes(self) -> bytes:
        return b"".join(checked.wrap(content) + b"\n" for content in self.contents)


_actor: ContextVar[Actor | None] = ContextVar("actor", default=None)


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds")


def system_user() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        # A container may run under a user id that has no name.
        return f"uid {os.getuid()}" if hasattr(os, "getuid") else "unknown"


@contextmanager
def acting_as(actor: Actor) -> Iterator[None]:
    token = _actor.set(actor)
    try:
        yield
    finally:
        _actor.reset(token)


def read(lake: Path) -> Journal:
    try:
        return parse((lake / FILE).read_bytes())
    except FileNotFoundError:
        return Journal()


@lru_cache(maxsize=2)
def parse(data: bytes) -> Journal:
    contents: list[bytes] = []
    events: list[Event] = []
    previous = ""
    for line in data.splitlines():
        content = checked.unwrap(line)
        event = _event(content) if content else None
        if not content or not event or (event.no, event.previous) != (len(events) + 1, previous):
            return Journal(tuple(contents), tuple(events), is_broken=True)
        contents.append(content)
        events.append(event)
        previous = hashlib.sha256(content).hexdigest()
    return Journal(tuple(contents), tuple(events))


def _event(content: bytes) -> Event | None:
    try:
        return Event(**json.loads(content))
    except (ValueError, TypeError):
        return None


def append(lake: Path, journal: Journal, **changed: Any) -> Journal:
    """Add an entry with these fields of `Event`. The caller holds the site's lock."""
    actor = _actor.get() or Actor(system_user())
    fields = {"no": journal.head.no + 1, "at": now(), **actor._asdict(), **{k: v for k, v in changed.items() if v}}
    # Bytes of a file name that are not valid Unicode are kept as JSON escapes.
    text = json.dumps(fields | {"previous": journal.head.sha256}, ensure_ascii=False, default=str)
    content = text.encode(errors="backslashreplace")
    copies.put(lake, content)
    longer = Journal((*journal.contents, content), (*journal.events, Event(**json.loads(content))))
    write(lake, longer)
    return longer


def write(lake: Path, journal: Journal) -> None:
    """Replace the whole file atomically. So a truncated line always means damage, and never a killed run."""
    with atomic(lake / FILE, durable=True) as aside:
        aside.write_bytes(journal.as_bytes())


def from_copies(lake: Path, head: Head, sound: Journal) -> Journal | None:
    """Rebuild the journal up to `head`, from its valid entries and the copies of later ones.

    Return None if one of those copies is lost too.
    """
    later: list[bytes] = []
    while not sound.has(head):
        content = copies.get(lake, head.sha256)
        event = _event(content) if content else None
        if not content or not event:
            return None
        later.append(content)
        head = Head(event.no - 1, event.previous)
    return parse(Journal((*sound.contents[: head.no], *reversed(later))).as_bytes())
