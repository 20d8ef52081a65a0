"""lake/catalog.json: which files have arrived, in which order, and which were withdrawn.

The catalog, the originals, the seals and the run log are the archive. Everything else in lake/ is made from them.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from filelock import FileLock, Timeout

from hfc23.base.files import write_json
from hfc23.base.progress import Progress, silent
from hfc23.errors import InputError, Problem, suggest

FORMAT = 1
_FILE = "catalog.json"


@dataclass(frozen=True)
class Entry:
    """One version of one file. `name` is relative to exports/."""

    version: int
    name: str
    sha256: str
    size_bytes: int
    archived_at: str
    retracted_at: str | None = None
    retraction_reason: str | None = None

    @property
    def is_correction(self) -> bool:
        return self.name.lower().startswith("corrections/")


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds")


@contextmanager
def turn(lake: Path, progress: Progress = silent) -> Iterator[None]:
    """Waits until no other run is at work on the site. The system frees the lock if its holder dies."""
    lake.mkdir(exist_ok=True)
    lock = FileLock(lake / ".lock", is_singleton=True)
    try:
        lock.acquire(timeout=0)
    except Timeout:
        progress("Waiting for another run on this site", 0, 1)
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


def load(lake: Path) -> list[Entry]:
    path, remedy = lake / _FILE, "Restore lake/ from its backup."
    if not path.exists():
        if any(lake.glob("originals/*.zst")):
            raise InputError(Problem(f"lake/{_FILE}", "It is missing, but the lake holds originals.", remedy))
        return []
    try:
        stored = json.loads(path.read_text(encoding="utf-8"))
        if stored["format"] != FORMAT:
            cause = f"The lake has format {stored['format']}, and this version reads {FORMAT}."
            raise InputError(Problem(f"lake/{_FILE}", cause, "Upgrade hfc23."))
        return [Entry(**entry) for entry in stored["files"]]
    except (ValueError, KeyError, TypeError):
        raise InputError(Problem(f"lake/{_FILE}", "It is damaged.", remedy)) from None


def save(lake: Path, entries: list[Entry]) -> None:
    write_json(lake / _FILE, {"format": FORMAT, "files": [asdict(entry) for entry in entries]}, durable=True)


def in_force(entries: list[Entry]) -> list[Entry]:
    """What is not withdrawn. Bytes that came twice under one name count at their later place."""
    latest = {(entry.name, entry.sha256): entry for entry in entries}
    return [entry for entry in entries if latest[entry.name, entry.sha256] is entry and not entry.retracted_at]


def retract(lake: Path, name: str, reason: str, sha256: str = "") -> list[Entry]:
    """Withdraws every version of a file, or those whose hash starts with `sha256`. The originals stay."""
    if not reason.strip():
        raise InputError(Problem("--reason", "It is empty.", "Say why, for the verifier."))
    with turn(lake):
        entries = load(lake)
        versions = [entry for entry in entries if entry.name == name]
        chosen = [entry for entry in versions if entry.sha256.startswith(sha256.lower()) and not entry.retracted_at]
        if not versions:
            nearest = suggest(name, {entry.name for entry in entries}) if entries else ""
            remedy = f"If no run has read it yet, just delete it. {nearest}"
            raise InputError(Problem(f"exports/{name}", "It is not in the archive.", remedy))
        if not chosen:
            left = ", ".join(entry.sha256[:12] for entry in versions if not entry.retracted_at) or "none"
            raise InputError(Problem(f"exports/{name}", "No such version is in force.", f"In force: {left}."))
        withdrawn = {entry: replace(entry, retracted_at=now(), retraction_reason=reason) for entry in chosen}
        save(lake, [withdrawn.get(entry, entry) for entry in entries])
        return chosen
