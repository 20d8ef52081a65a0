"""Pull a historian's readings into exports/<feed>/, one window at a time."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from hfc23.base import clock
from hfc23.base.files import file_sha256
from hfc23.base.progress import Progress
from hfc23.base.wording import plural
from hfc23.feeds import window_file, windows
from hfc23.feeds.connection import Connection
from hfc23.feeds.kinds import Historian
from hfc23.feeds.kinds.answers import cells_of
from hfc23.feeds.outcome import FeedError, FeedOutcome
from hfc23.feeds.store import Store
from hfc23.feeds.window_file import Contents
from hfc23.feeds.windows import Window
from hfc23.lake import catalog, originals
from hfc23.readers import arrays, words
from hfc23.readers.source import listed

if TYPE_CHECKING:
    from hfc23.feeds.differences import Found


class ReadingsPull:
    def __init__(self, store: Store, connection: Connection[Historian], outcome: FeedOutcome) -> None:
        self._store, self._connection, self._outcome = store, connection, outcome
        self._tags = list(windows.asked_tags(store.site.config, store.feed))
        self._source = windows.source_of(store.feed)
        self._question = windows.question_of(store.site.config, store.feed)
        self._answered: set[str] = set()

    def run(self, due: list[Window], progress: Progress) -> None:
        """Go in the order of time, and stop at the first failure. So no later window hides a missing one."""
        for done, window in enumerate(due):
            progress(f"Pulling {self._store.name}", done, len(due))
            self._connection.retrying(partial(self._pull, window))
        quiet = [tag for tag in self._tags if tag not in self._answered]
        if due and (quiet or not self._answered):
            which = f" of {listed(quiet)}" if self._answered else ""
            first_day = clock.local_time(due[0].start_us, self._store.site.config.zone).date()
            self._outcome.notes.append(f"The server has no reading{which} from {first_day} on.")

    def _pull(self, window: Window) -> None:
        store, before = self._store, self._store.pulled.get(window.file, {})
        with store.draft() as draft:
            contents = window_file.write(draft, self._answer(window))
            answer, sha256 = file_sha256(draft), before.get("sha256")
            self._answered.update(contents.tags)
            # The same answer to the same question needs no comparing.
            asked = [answer, window.start_us, window.end_us, self._question, store.feed.vanished]
            if before.get("asked") != asked or (sha256 and not store.still_has(window.file, sha256)):
                sha256 = self._keep(window, draft, contents)
        pulled = {
            "question": self._question,
            "source": self._source,
            "asked": asked,
            "start_us": window.start_us,
            "end_us": window.end_us,
            "last_us": contents.last_us,
            "sha256": sha256,
        }
        store.note(window.file, pulled)

    def _answer(self, window: Window) -> Iterator[pa.Table]:
        ask, start_us, end_us = self._connection.ask, window.start_us, window.end_us
        if start_us < end_us:
            yield from ask(lambda client: client.readings(start_us, end_us))
        if window.is_closing:
            # Not the whole day, and no other tag: a run would then go on into a day that was not asked for.
            config = self._store.site.config
            day_end_us = clock.day_start_us(clock.local_time(end_us, config.zone).date() + clock.DAY, config.zone)
            tables = ask(lambda client: client.readings(end_us, day_end_us))
            yield from _first_readings(tables, windows.closing_tags(config, self._store.feed))

    def _keep(self, window: Window, draft: Path, contents: Contents) -> str | None:
        """Save the answer, merged with the earlier one. Return the hash of the window's file, if it has one."""
        with self._earlier(window.file) as earlier:
            if earlier:
                return self._merge(window, earlier, draft, contents)
        self._outcome.readings += contents.rows
        return self._put(window, draft, contents) if contents.rows else None

    def _merge(self, window: Window, earlier: Path, draft: Path, contents: Contents) -> str:
        # Imported here, so that a fetch which finds only new readings does not load DuckDB.
        from hfc23.feeds import differences

        store, outcome, marks_bad = self._store, self._outcome, self._store.feed.vanished == "bad"
        try:
            is_ours = pq.read_schema(earlier).names == window_file.SCHEMA.names
        except pa.ArrowException:
            is_ours = False
        if not is_ours:
            raise FeedError(f"exports/{store.name}/{window.file} is damaged.", "Delete it, and fetch again.")
        with store.draft() as merged:
            with differences.between(earlier, draft, window, self._tags, marks_bad=marks_bad) as found:
                if not found.exist:
                    return file_sha256(earlier)
                if found.vanished and not marks_bad:
                    self._require_same_source(window, found.vanished)
                window_file.write(merged, found.merged())
            sha256 = self._put(window, merged, contents)
        outcome.readings += found.added
        if found.changed:
            outcome.changed += found.changed.count
            self._tell(window, found.changed, "changed on the server", "The new values count. The file lists the old.")
        if found.vanished:
            outcome.vanished += found.vanished.count
            effect = "They now count as bad." if marks_bad else "They still count, unless the feed has `vanished: bad`."
            self._tell(window, found.vanished, "vanished from the server", effect)
        return sha256

    def _require_same_source(self, window: Window, vanished: "Found") -> None:
        """After a wrong zone or node id is corrected, the wrong readings must not count beside the right ones."""
        if self._store.pulled.get(window.file, {}).get("source", self._source) != self._source:
            raise FeedError(
                f"Its keys have changed, and it no longer gives {plural(vanished.count, 'reading')} that "
                f"exports/{self._store.name}/{window.file} has, first of {vanished.tag}.",
                "If those were wrong, delete the feed's files, and retract any that a run has archived. "
                "If they were right, rename the feed, and set `since` to the first day that the new keys are for.",
            )

    def _put(self, window: Window, draft: Path, contents: Contents) -> str:
        sha256 = file_sha256(draft)
        self._outcome.files.append(name := self._store.put(draft, self._store.exports / window.file))
        self._outcome.notes += [f"{name}: {note}" for note in contents.notes]
        return sha256

    def _tell(self, window: Window, found: "Found", what: str, effect: str) -> None:
        first = f"{found.tag} at {clock.local_time(found.time_us, self._store.site.config.zone).isoformat(' ')}"
        file = f"exports/{self._store.name}/{window.file}"
        self._outcome.notes.append(f"{file}: {plural(found.count, 'reading')} {what}, first {first}. {effect}")

    @contextmanager
    def _earlier(self, file: str) -> Iterator[Path | None]:
        """Give the window's last file, from the archive if it was deleted. One that was retracted is left behind."""
        path, lake, versions = self._store.exports / file, self._store.site.lake, self._store.archived(file)
        with ExitStack() as stack:
            if path.is_file():
                withdrawn = {entry.sha256 for entry in versions if entry.retracted_at}
                yield None if withdrawn and file_sha256(path) in withdrawn else path
            elif versions and not versions[-1].retracted_at:
                stack.enter_context(catalog.lock_site(lake))
                yield stack.enter_context(originals.restored(lake, versions[-1]))
            else:
                yield None


def _first_readings(tables: Iterable[pa.Table], tags: list[str]) -> list[pa.Table]:
    """Return each of these tags' readings at its earliest time."""
    wanted = set(map(words.fold, tags))
    first: dict[str, tuple[int, list[pa.Table]]] = {}
    for table in filter(len, tables):
        (codes, names), times = cells_of(table["tag"]), arrays.view(table["time"].combine_chunks(), np.int64)
        for code, name in enumerate(names):
            if name and words.fold(name) in wanted:
                time_us = int(times[codes == code].min())
                if name not in first or time_us < first[name][0]:
                    first[name] = time_us, []
                if time_us == first[name][0]:
                    first[name][1].append(table.filter(arrays.wrap((codes == code) & (times == time_us))))
    return [table for _, own in first.values() for table in own]
