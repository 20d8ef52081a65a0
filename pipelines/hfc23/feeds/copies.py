"""Copy a remote folder's new and changed files into exports/<feed>/."""

import re
import time
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from hfc23.base import clock
from hfc23.base.files import file_sha256
from hfc23.base.progress import Progress
from hfc23.base.wording import plural
from hfc23.errors import InputError, SiteBusy
from hfc23.feeds import windows
from hfc23.feeds.connection import Connection
from hfc23.feeds.outcome import FeedError, FeedOutcome, Interrupted
from hfc23.feeds.store import Store
from hfc23.readers.source import listed

if TYPE_CHECKING:
    from hfc23.feeds.kinds.folder import Folder, RemoteFile

# A fetch waits this long for a fresh file to settle. If `settle` is longer, the file is left for the next fetch.
_MOST_WAIT_S = 5
_MOST_FAILURES = 5


def listing(connection: "Connection[Folder]") -> list["RemoteFile"]:
    return connection.retrying(lambda: [file for some in connection.ask(lambda one: one.listing()) for file in some])


class FolderPull:
    def __init__(self, store: Store, connection: "Connection[Folder]", outcome: FeedOutcome) -> None:
        self._store, self._connection, self._outcome = store, connection, outcome
        self._may_archive = True

    def run(self, again_from_us: int, recheck: bool, progress: Progress) -> None:
        """A file that cannot be copied does not hold back the others, unless several fail."""
        progress(f"Listing {self._store.name}", 0, 1)
        files = self._settled(found := listing(self._connection))
        self._note_vanished({file.name for file in found})
        if recheck and files:
            newest_us = int(min(max(file.modified_s for file in files), time.time()) * clock.US_PER_S)
            again_from_us = min(again_from_us, newest_us - windows.recheck_us(self._store.feed))
        due = [file for file in files if self._is_due(file, again_from_us / clock.US_PER_S)]
        failures = []
        for done, file in enumerate(due):
            progress(f"Pulling {self._store.name}", done, len(due))
            try:
                if re.search(r"\\|^[A-Za-z]:", file.name):
                    raise Interrupted("On Windows its name would lead out of exports/.", "Rename it on the server.")
                self._connection.retrying(partial(self._copy, file))
            except Interrupted as error:
                failures.append(f"{file.name} was not copied. {error}")
                if len(failures) == _MOST_FAILURES:
                    break
        if failures:
            raise FeedError(" ".join(failures), "")
        if not found:
            self._outcome.notes.append(f"No file in {self._store.feed.url} matches `files`.")

    def _settled(self, files: list["RemoteFile"]) -> list["RemoteFile"]:
        """Leave out the files that may still be growing."""
        settle_s, now_s = self._store.feed.settle.seconds, time.time()
        # A time that is far ahead comes from a wrong clock, and would hold the file back for that long.
        fresh = {file for file in files if abs(now_s - file.modified_s) < settle_s and not self._is_known(file)}
        if fresh and settle_s <= _MOST_WAIT_S:
            time.sleep(settle_s)
            fresh -= set(listing(self._connection))
        if fresh:
            names = listed(sorted(file.name for file in fresh))
            self._outcome.notes.append(f"These may still be growing, and are left for the next fetch: {names}.")
        return [file for file in files if file not in fresh]

    def _is_known(self, file: "RemoteFile") -> bool:
        return self._store.pulled.get(file.name, {}).get("stamp") == [file.size, file.modified_s]

    def _is_due(self, file: "RemoteFile", again_from_s: float) -> bool:
        """A rewrite can keep both the size and the time, so recent files are compared by their content."""
        if not self._is_known(file) or file.modified_s >= again_from_s:
            return True
        return not self._store.still_has(file.name, self._store.pulled[file.name]["sha256"])

    def _copy(self, listed_file: "RemoteFile") -> None:
        store, ask, name = self._store, self._connection.ask, listed_file.name
        with store.draft() as draft:
            (file,) = ask(lambda folder: folder.described(name))
            with draft.open("wb") as copy:
                copy.writelines(ask(lambda folder: folder.content(name)))
            if [*ask(lambda folder: folder.described(name))] != [file] or draft.stat().st_size != file.size:
                raise Interrupted("It changed or was cut short during the copy.", "Fetch again when it is complete.")
            sha256, path, before = file_sha256(draft), store.exports / name, store.pulled.get(name, {})
            own = file_sha256(path) if path.is_file() else None
            is_new = sha256 != before.get("sha256", own)
            if own != sha256 and (is_new or not store.still_has(name, sha256)):
                if own:
                    self._preserve(name, path, own)
                self._outcome.files.append(store.put(draft, path))
                if is_new and (own or before):
                    self._outcome.changed += 1
                    self._outcome.notes.append(f"exports/{store.name}/{name} has changed on the server.")
                else:
                    self._outcome.readings += 1
        # The listing's time is kept, because S3 gives it with other digits than a single file's.
        store.note(name, {"stamp": [listed_file.size, listed_file.modified_s], "sha256": sha256})

    def _preserve(self, name: str, path: Path, sha256: str) -> None:
        """Archive a copy before it is replaced. A server may write each day's readings over those of the day before."""
        store = self._store

        def is_archived() -> bool:
            return any(entry.sha256 == sha256 for entry in store.archived(name, afresh=True))

        if not is_archived() and self._may_archive:
            from hfc23 import stages

            self._may_archive = False
            try:
                stages.ingest(stages.Request(store.site.folder, command="fetch"))
            except SiteBusy:
                raise
            except InputError:
                # The next run reports these faults. The copy may even be one of them, which the new file fixes.
                pass
        if not is_archived():
            self._outcome.notes.append(
                f"The earlier copy of {name} could not be archived, so its readings do not count. "
                f"It is kept as {store.set_aside(path, name)}."
            )

    def _note_vanished(self, names: set[str]) -> None:
        pulled = self._store.pulled
        if gone := sorted(name for name in pulled.keys() - names if pulled[name]["stamp"]):
            for name in gone:
                pulled[name]["stamp"] = None
            self._outcome.vanished += len(gone)
            self._outcome.notes.append(
                f"{plural(len(gone), 'file')} vanished from the server: {listed(gone)}. The copies still count."
            )
