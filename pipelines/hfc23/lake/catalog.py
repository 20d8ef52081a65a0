"""Record which exports have arrived, in which order, and which were retracted.

The journal is the authority. lake/catalog.json repeats the list for people to read, and names the journal's last entry.
So each of the two files reveals when the other is damaged, or was restored from an older backup.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from datetime import timedelta
from pathlib import Path
from typing import Any, NamedTuple

from filelock import FileLock, Timeout

from hfc23.base import clock
from hfc23.base.files import write_json
from hfc23.base.notices import notify
from hfc23.base.progress import Progress, silent
from hfc23.errors import InputError, Problem, SiteBusy, suggest
from hfc23.lake.journal import chain
from hfc23.lake.journal.chain import Head, Journal, now

FORMAT = 2
FILE = "catalog.json"
REPAIR = "Run `hfc23 audit SITE --repair`. If it cannot repair this, restore lake/ from its backup."
_MIGRATED = "The catalog of format 1 was taken over."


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
    # The file's reading plan as JSON: see plans.py. Releases before 0.3 stored no plan.
    plan: str | None = None

    @property
    def is_correction(self) -> bool:
        return self.name.lower().startswith("corrections/")


class Listing(NamedTuple):
    """The contents of catalog.json. In format 1 there was no journal, so `head` is None."""

    entries: list[Entry]
    head: Head | None


def lock_timeout() -> timedelta:
    return clock.minutes_from("HFC23_LOCK_MINUTES", 360)


@contextmanager
def lock_site(lake: Path, progress: Progress = silent, timeout: timedelta | None = None) -> Iterator[None]:
    """Lock the site, waiting for any other run to finish. The operating system frees the lock if its process dies."""
    lake.mkdir(exist_ok=True)
    lock = FileLock(lake / ".lock", is_singleton=True)
    try:
        lock.acquire(timeout=0)
    except Timeout:
        progress("Waiting for another run on this site", 0, 1)
        try:
            lock.acquire(timeout=(lock_timeout() if timeout is None else timeout).total_seconds())
        except Timeout:
            cause = "Another run has kept this site locked for longer than HFC23_LOCK_MINUTES allows."
            remedy = "Run again when it has finished. If it is stuck, end it: that frees the lock."
            raise SiteBusy(Problem(str(lake.parent), cause, remedy)) from None
    try:
        yield
    finally:
        lock.release()


def load(lake: Path) -> list[Entry]:
    """Return the catalog's entries. This writes nothing, and needs no lock."""
    listing, found = _checked(lake)
    return listing.entries if listing and awaits_migration(listing, found) else entries_of(found)


def journal(lake: Path) -> Journal:
    """Return the journal, after migrating the lake and updating catalog.json if needed. The caller holds the lock."""
    listing, found = _checked(lake)
    if listing and awaits_migration(listing, found):
        # The old catalog stays valid until it is replaced atomically. So a migration that is killed simply starts
        # again.
        found = chain.append(lake, Journal(), exports=list(map(asdict, listing.entries)), note=_MIGRATED)
    elif listing == Listing(entries_of(found), found.head):
        return found
    elif found.events:
        fault = "missing or damaged" if not listing or listing.head == found.head else "older than the journal"
        notify(f"lake/{FILE} was {fault}. It is written again from the journal, so nothing is lost.")
    write_listing(lake, found)
    return found


def record(lake: Path, **changed: Any) -> Journal:
    """Add an entry to the journal. This is the step that commits a change to the archive."""
    longer = chain.append(lake, journal(lake), **changed)
    write_listing(lake, longer)
    return longer


def save(lake: Path, entries: list[Entry]) -> None:
    """Record the entries that are new or have changed."""
    known = {entry.version: entry for entry in entries_of(journal(lake))}
    if changed := [asdict(entry) for entry in entries if known.get(entry.version) != entry]:
        record(lake, exports=changed)


def entries_of(found: Journal) -> list[Entry]:
    return [Entry(**entry) for entry in found.state().exports.values()]


def write_listing(lake: Path, found: Journal) -> None:
    files = list(found.state().exports.values())
    write_json(lake / FILE, {"format": FORMAT, "journal": found.head._asdict(), "files": files}, durable=True)


def read_listing(lake: Path) -> Listing | None:
    """Read catalog.json. Return None if it is missing or damaged."""
    try:
        stored = json.loads((lake / FILE).read_text(encoding="utf-8"))
        if stored["format"] > FORMAT:
            cause = f"The lake has format {stored['format']}, and this version reads up to {FORMAT}."
            raise InputError(Problem(f"lake/{FILE}", cause, "Upgrade hfc23."))
        head = None if stored["format"] == 1 else Head(int(stored["journal"]["no"]), stored["journal"]["sha256"])
        return Listing([Entry(**entry) for entry in stored["files"]], head)
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return None


def _checked(lake: Path) -> tuple[Listing | None, Journal]:
    """Read the catalog and the journal. Raise InputError if the journal has lost any entry."""
    # Read the catalog first. A concurrent run writes the journal first, so the journal can never seem to be behind.
    listing, found = read_listing(lake), chain.read(lake)
    if found.is_broken:
        cause = "This entry is damaged, has been altered, or does not follow the one before."
        raise InputError(Problem(f"lake/{chain.FILE}", cause, REPAIR, len(found.events) + 1))
    if listing and listing.head and not found.has(listing.head):
        raise InputError(behind(found, listing.head, f"lake/{FILE}"))
    if not listing and not found.events and any(lake.glob("originals/*.zst")):
        raise InputError(Problem(f"lake/{FILE}", "It is missing or damaged, but the lake contains originals.", REPAIR))
    if listing and not listing.head and not awaits_migration(listing, found):
        known = {(entry.name, entry.sha256) for entry in entries_of(found)}
        if any((entry.name, entry.sha256) not in known for entry in listing.entries):
            cause = "An earlier release of hfc23 has added files to it that are not in the journal."
            raise InputError(Problem(f"lake/{FILE}", cause, f"Put those files in exports/. {REPAIR}"))
    return listing, found


def behind(found: Journal, head: Head, witness: str) -> Problem:
    state = "It is missing" if not found.events else f"It ends at entry {found.head.no}"
    if head.no <= found.head.no:
        state = "It is from another copy of the site, or has been rewritten"
    return Problem(f"lake/{chain.FILE}", f"{state}: {witness} refers to entry {head.no}, which is not in it.", REPAIR)


def awaits_migration(listing: Listing, found: Journal) -> bool:
    return listing.head is None and all(event.note == _MIGRATED for event in found.events)


def in_force(entries: list[Entry]) -> list[Entry]:
    """Return the entries that are not retracted. If the same file arrived twice, only its later arrival counts."""
    latest = {(entry.name, entry.sha256): entry for entry in entries}
    return [entry for entry in entries if latest[entry.name, entry.sha256] is entry and not entry.retracted_at]


def retract(lake: Path, name: str, reason: str, sha256: str = "") -> list[Entry]:
    """Withdraw every version of a file, or those whose hash starts with `sha256`. The originals are kept."""
    if not reason.strip():
        raise InputError(Problem("--reason", "It is empty.", "Give the reason, which the verifier will see."))
    with lock_site(lake):
        entries = load(lake)
        versions = [entry for entry in entries if entry.name == name]
        chosen = [entry for entry in versions if entry.sha256.startswith(sha256.lower()) and not entry.retracted_at]
        if not versions:
            nearest = suggest(name, {entry.name for entry in entries}) if entries else ""
            remedy = f"If no run has read it yet, just delete it. {nearest}"
            raise InputError(Problem(f"exports/{name}", "It is not in the archive.", remedy))
        if not chosen:
            left = ", ".join(entry.sha256[:12] for entry in versions if not entry.retracted_at) or "none"
            raise InputError(Problem(f"exports/{name}", "No such version is in use.", f"Versions in use: {left}."))
        withdrawn = {entry: replace(entry, retracted_at=now(), retraction_reason=reason) for entry in chosen}
        save(lake, [withdrawn.get(entry, entry) for entry in entries])
        return chosen
