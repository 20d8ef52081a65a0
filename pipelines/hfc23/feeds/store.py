"""Where one feed writes, and what it remembers between fetches."""

import math
import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from hfc23.base import checked
from hfc23.base.files import PARTIAL, atomic, file_sha256, key_of, sync
from hfc23.errors import InputError, Problem
from hfc23.feeds.outcome import FeedError
from hfc23.lake import catalog
from hfc23.lake.catalog import Entry
from hfc23.site.folder import Site

FORMAT = 1


class Store:
    """`pulled` has an entry for each window or file. If it is lost, the feed is simply pulled again."""

    def __init__(self, site: Site, name: str) -> None:
        self.site, self.name, self.feed = site, name, site.config.feeds[name]
        self.exports, self.private = site.exports / name, site.lake / "feeds" / name
        self._state = self.private / "pulled.json"
        state = checked.read(self._state)
        if state.get("format", FORMAT) > FORMAT:
            raise InputError(Problem(f"lake/feeds/{name}", "A later version of hfc23 wrote it.", "Upgrade hfc23."))
        self.pulled: dict[str, dict[str, Any]] = state.get("pulled", {}) if state.get("kind") == self.feed.kind else {}
        self._versions: dict[str, list[Entry]] | None = None
        self._saved_s = -math.inf
        # A run ignores names that start with `._`. It may look at the folders while a fetch is writing there.
        self._draft_prefix = f"._fetch-{key_of(name)[:8]}-"

    def save(self) -> None:
        state = {"format": FORMAT, "kind": self.feed.kind, "pulled": self.pulled}
        if state != checked.read(self._state):
            checked.write(self._state, state)
        self._saved_s = time.monotonic()

    def note(self, file: str, pulled: dict[str, Any]) -> None:
        """Saving after each of thousands of files would be slow. A killed fetch only repeats its last second."""
        self.pulled[file] = pulled
        if time.monotonic() > self._saved_s + 1:
            self.save()

    def archived(self, file: str, *, afresh: bool = False) -> list[Entry]:
        """Return the versions of one of this feed's files that runs have archived, oldest first."""
        if self._versions is None or afresh:
            self._versions = {}
            for entry in catalog.load(self.site.lake):
                self._versions.setdefault(entry.name, []).append(entry)
        return self._versions.get(f"{self.name}/{file}", [])

    def still_has(self, file: str, sha256: str) -> bool:
        """A file that was deleted before any run archived it must be pulled again."""
        return (self.exports / file).is_file() or any(entry.sha256 == sha256 for entry in self.archived(file))

    @contextmanager
    def draft(self, folder: Path | None = None) -> Iterator[Path]:
        """Give a temporary name, from which `put` can rename the file into place."""
        path = (folder or self.exports) / f"{self._draft_prefix}{uuid.uuid4().hex}{PARTIAL}"
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield path
        finally:
            path.unlink(missing_ok=True)

    def remove_drafts(self) -> None:
        """Remove what a killed fetch has left."""
        drafts = (
            path for folder in (self.exports, self.site.records) for path in folder.glob(f"{self._draft_prefix}*")
        )
        for path in (*drafts, *self.private.glob(f".*{PARTIAL}")):
            path.unlink()

    def put(self, draft: Path, path: Path) -> str:
        """Return the file's path within the site."""
        path.parent.mkdir(parents=True, exist_ok=True)
        sync(draft)
        draft.replace(path)
        return path.relative_to(self.site.folder).as_posix()

    def set_aside(self, path: Path, file: str) -> str:
        """Keep a copy of a file that is about to be replaced. Return the copy's path within the site."""
        copy = self.private / "replaced" / file_sha256(path)[:12] / file
        with atomic(copy, durable=True) as aside:
            shutil.copyfile(path, aside)
        return copy.relative_to(self.site.folder).as_posix()


@contextmanager
def locked(site: Site, name: str) -> Iterator[Store]:
    """Open a feed's store for writing. The lock ends with its process."""
    private = site.lake / "feeds" / name
    private.mkdir(parents=True, exist_ok=True)
    lock = FileLock(private / ".lock")
    try:
        lock.acquire(timeout=site.config.feeds[name].timeout.seconds)
    except Timeout:
        raise FeedError("Another fetch is pulling it.", "Try again when that one has finished.") from None
    try:
        store = Store(site, name)
        store.remove_drafts()
        try:
            yield store
        finally:
            store.save()
    finally:
        lock.release()
