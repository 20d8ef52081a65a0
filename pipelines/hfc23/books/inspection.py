"""Check every file of the archive against its hash, and look for a second copy of each damaged file."""

import hashlib
import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from hfc23.base import checked
from hfc23.base.files import file_sha256
from hfc23.base.progress import Progress, in_parallel
from hfc23.base.wording import plural
from hfc23.books import points
from hfc23.errors import InputError
from hfc23.lake import catalog, originals
from hfc23.lake.catalog import Entry, Listing
from hfc23.lake.journal import chain, copies
from hfc23.lake.journal.chain import Head, Journal
from hfc23.lake.months import MANIFEST
from hfc23.results import runlog
from hfc23.results.folder import Results
from hfc23.seals import store

_BACKUP = "Restore it from the backup of lake/."


@dataclass(frozen=True)
class Fault:
    """One damaged file.

    `mend` repairs it, and is None if hfc23 cannot. `remedy` says what `mend` does, or else what the user can do.
    """

    file: str
    cause: str
    remedy: str
    mend: Callable[[], object] | None = None
    # Whether `--accept-loss` may continue without this file.
    can_be_given_up: bool = True


@dataclass
class Audit:
    faults: list[Fault] = field(default_factory=list)
    mended: list[Fault] = field(default_factory=list)
    given_up: list[Fault] = field(default_factory=list)
    # How many of each kind of thing were checked.
    counts: dict[str, int] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def replace_journal(lake: Path, journal: Journal) -> None:
    """Replace the journal. The damaged file is kept beside it as evidence."""
    if (lake / chain.FILE).exists() and chain.read(lake) != journal:
        damaged = lake / chain.FILE
        shutil.copyfile(damaged, lake / f"journal.damaged-{file_sha256(damaged)[:8]}.jsonl")
    chain.write(lake, journal)


class Inspection:
    def __init__(self, folder: Path, out: Path, progress: Progress) -> None:
        self._folder, self._lake, self._out, self._progress = folder, folder / "lake", out, progress
        self._found = Audit()
        self.journal = chain.read(self._lake)
        self._entries: list[Entry] = []

    def run(self) -> Audit:
        found = self._found
        found.faults += [*self._check_journal()]
        faults = [*self._check_log(), *self._check_originals(), *self._check_seals(), *self._check_copies()]
        accepted = {file for event in self.journal.events for file in event.losses}
        found.faults += [f for f in faults if f.mend or f.file not in accepted or not f.can_be_given_up]
        found.faults += [*self._check_derived(), *self._check_results()]
        for event in self.journal.events:
            if event.losses:
                lost = ", ".join(event.losses)
                found.notes.append(f"On {event.at[:10]}, {event.run_by} accepted the loss of {lost}: {event.note}")
        return found

    def _check_journal(self) -> Iterator[Fault]:
        """Check the journal. If it can be rebuilt from the copies of its entries, the later checks use that version."""
        lake, sound, listing = self._lake, self.journal, catalog.read_listing(self._lake)
        last_run, exports_seen = runlog.last_seen(lake)
        witnesses = {f"lake/{runlog.FILE}": last_run, f"lake/{catalog.FILE}": (listing and listing.head) or Head()}
        if not any(event.losses for event in sound.events):
            witnesses |= {f"lake/seals/{s.folder.name}": s.manifest.journal or Head() for s in self._readable_seals()}
        # The log, the catalog and the seals each name an entry. Choose the journal that contains most of those, and
        # then the longest.
        whole = [chain.from_copies(lake, head, sound) for head in witnesses.values()]
        best = max((sound, *filter(None, whole)), key=lambda one: (sum(map(one.has, witnesses.values())), one.head.no))
        lacking = [name for name, head in witnesses.items() if not best.has(head)]
        agrees = listing and listing.entries == catalog.entries_of(best) and last_run == best.head
        if lacking == [f"lake/{catalog.FILE}"] and agrees and not sound.is_broken:
            # The journal is right. What is damaged is the catalog's reference to its last entry.
            lacking = []
        self.journal = best = best.up_to(best.head.no)
        is_format_1 = bool(listing and catalog.awaits_migration(listing, best))
        self._entries = listing.entries if listing and (is_format_1 or lacking) else catalog.entries_of(best)
        self._found.counts["entries of the journal"] = best.head.no

        file = f"lake/{chain.FILE}"
        if lacking:
            yield Fault(
                file, f"It lacks an entry that {lacking[0]} refers to, and there is no copy of that entry.", _BACKUP
            )
        elif sound.is_broken or best.head != sound.head:
            cause = "It has been damaged, altered or cut short."
            yield Fault(
                file, cause, "It can be restored from the copies of its entries.", partial(replace_journal, lake, best)
            )
        file = f"lake/{catalog.FILE}"
        if len(self._entries) < exports_seen or not (self._entries or best.events or listing or not self._originals()):
            if not lacking:
                yield Fault(
                    file,
                    "It lacks exports that were once in the lake, and the journal does not list them either.",
                    _BACKUP,
                )
        elif best.events and not (is_format_1 or lacking) and listing != Listing(self._entries, best.head):
            cause = "It is missing, is damaged, or does not match the journal."
            yield Fault(file, cause, "It can be restored from the journal.", partial(catalog.write_listing, lake, best))

    def _check_log(self) -> Iterator[Fault]:
        runs = runlog.read(self._lake)
        missing: dict[str, dict[str, Any]] = {}
        for event in self.journal.events:
            if event.run_id and event.run_id not in runs:
                run = missing.setdefault(event.run_id, {"run_id": event.run_id, "started_at": event.at})
                run |= {"run_by": event.run_by, "command": event.command, "message": "Restored from the journal."}
                if event.results:
                    head = self.journal.head_at(event.no)
                    run |= {"through": event.results["through"], "entry_no": head.no, "entry_sha256": head.sha256}
        self._found.counts["runs"] = len(runs)
        if (bad := runlog.count_damaged(self._lake)) or missing:
            cause = (
                f"{plural(bad, 'line is', 'lines are')} damaged, and {plural(len(missing), 'run')} of the journal "
                "cannot be found in it."
            )
            remedy = "Each run that changed anything can be restored from the journal."
            yield Fault(f"lake/{runlog.FILE}", cause, remedy, partial(runlog.rewrite, self._lake, missing))

    def _originals(self) -> set[str]:
        return {path.stem for path in self._lake.glob("originals/[!.]*.zst")}

    def _check_originals(self) -> Iterator[Fault]:
        counting = {entry.sha256 for entry in catalog.in_force(self._entries)}
        entries = list({entry.sha256: entry for entry in self._entries}.values())
        check = lambda entry: originals.is_sound(self._lake, entry.sha256)  # noqa: E731
        self._found.counts["originals"] = len(entries)
        for entry, is_sound in zip(
            entries, in_parallel(check, entries, "Checking originals", self._progress), strict=True
        ):
            if is_sound:
                continue
            problem = originals.lost(entry)
            if copy := self._in_exports(entry):
                remedy = (
                    f"It can be restored from {copy.relative_to(self._folder).as_posix()}, which has the same bytes."
                )
                yield Fault(problem.file, problem.cause, remedy, partial(self._store, entry, copy))
            elif entry.sha256 in counting:
                remedy = f"{problem.remedy} If both are lost, `hfc23 retract` withdraws its readings."
                yield Fault(problem.file, problem.cause, remedy, can_be_given_up=False)
            else:
                yield Fault(problem.file, problem.cause, problem.remedy)
        if strays := self._originals() - {entry.sha256 for entry in entries}:
            self._found.notes.append(
                f"The catalog does not list {plural(len(strays), 'file')} in lake/originals/. Such files are ignored. "
                "A run that was killed leaves them."
            )

    def _in_exports(self, entry: Entry) -> Path | None:
        """Find a file in exports/ with the same bytes as the original, under any name."""
        paths = [self._folder / "exports" / entry.name, *(self._folder / "exports").rglob("*")]
        alike = (path for path in paths if path.is_file() and path.stat().st_size == entry.size_bytes)
        return next((path for path in alike if file_sha256(path) == entry.sha256), None)

    def _store(self, entry: Entry, source: Path) -> None:
        with source.open("rb") as file:
            originals.store(self._lake, entry.sha256, file)

    def _readable_seals(self) -> Iterator[store.AnySeal]:
        for folder in store.folders(self._lake):
            with suppress(InputError):
                yield store.read(folder)

    def _check_seals(self) -> Iterator[Fault]:
        known = self.journal.state().seals
        names = dict.fromkeys([*known, *(folder.name for folder in store.folders(self._lake))])
        self._found.counts["seals"] = len(names)
        sound: list[store.AnySeal] = []
        for name in names:
            folder, entry, file = self._lake / "seals" / name, known.get(name, {}), f"lake/seals/{name}"
            copy = copies.get(self._lake, entry["copy"]) if entry else None
            try:
                seal = store.read(folder, entry.get("sha256"))
                if not entry:
                    store.require_its_own(seal, sound, self.journal)
            except InputError as error:
                problem = error.problems[0]
                if copy:
                    yield Fault(
                        file,
                        problem.cause,
                        "It can be restored from its second copy.",
                        partial(store.put_back, folder, copy),
                    )
                else:
                    remedy = f"{_BACKUP} Or unzip its bundle there, without the folder originals/."
                    yield Fault(file, problem.cause, remedy if entry else "Move it out of lake/.", None, bool(entry))
                continue
            sound.append(seal)
            damaged = seal.damaged()
            for member in damaged:
                mend = partial(store.put_back, folder, copy) if copy and store.holds(copy, member) else None
                remedy = "It can be restored from the seal's second copy." if mend else _BACKUP
                yield Fault(f"{file}/{member}", "It is missing or altered.", remedy, mend)
            if entry and not copy:
                cause, mend = f"This second copy of the seal {name} is missing or damaged.", None
                if not damaged:
                    mend = partial(store.enter, self._lake, seal)
                yield Fault(
                    f"lake/{copies.name_of(entry['copy'])}",
                    cause,
                    "It can be restored from the seal." if mend else _BACKUP,
                    mend,
                )

    def _check_copies(self) -> Iterator[Fault]:
        journal, wanted = self.journal, {}
        at_hand = {journal.head_at(no).sha256: content for no, content in enumerate(journal.contents, 1)}
        for event in journal.events:
            wanted[journal.head_at(event.no).sha256] = f"entry {event.no} of the journal"
            wanted |= {sha256: f"{name} of {event.at[:10]}" for name, sha256 in event.inputs.items() if sha256}
            if event.results:
                wanted[event.results["figures"]] = f"the figures of run {event.run_id}"
        self._found.counts["copies"] = len(wanted)
        for sha256, what in wanted.items():
            if copies.get(self._lake, sha256) is None:
                data = at_hand.get(sha256) or self._input_with(sha256) or self._figures_with(sha256)
                cause, mend = f"This copy of {what} is missing or damaged.", None
                if data is not None:
                    mend = partial(copies.put, self._lake, data)
                remedy = "It can be restored, because the same bytes are still available." if mend else _BACKUP
                yield Fault(f"lake/{copies.name_of(sha256)}", cause, remedy, mend)

    def _input_with(self, sha256: str) -> bytes | None:
        """Find a file that the site keeps by hand with this hash, either in the site or in a seal."""
        paths = [self._folder / name for event in self.journal.events for name in event.inputs]
        paths += [seal.folder / member for seal in self._readable_seals() for member in seal.manifest.inputs.values()]
        return next((path.read_bytes() for path in dict.fromkeys(paths) if checked.has_hash(path, sha256)), None)

    def _figures_with(self, sha256: str) -> bytes | None:
        """Recompute a run's figures from its inputs. Return them only if they have this hash."""
        event = next((event for event in self.journal.events if event.results.get("figures") == sha256), None)
        if event:
            with suppress(InputError):
                data = points.figures_again(self._lake, self.journal.up_to(event.no), self._progress)
                return data if hashlib.sha256(data).hexdigest() == sha256 else None
        return None

    def _check_derived(self) -> Iterator[Fault]:
        lake = self._lake
        hashes: dict[str, tuple[str, Path]] = {}
        remedy = "It can be rebuilt from the originals."
        for path in (*lake.glob("cache/index/[!.]*.json"), *lake.glob("cache/[!.]*.json")):
            if index := checked.read(path):
                is_export = path.parent.name == "index"
                for listed in index.values() if path == lake / MANIFEST else [index] if is_export else []:
                    hashes |= {name: (sha256, path) for name, sha256 in listed["hashes"].items()}
            elif path.exists() and not _is_empty_or_of_format_1(path):
                yield Fault(f"lake/{path.relative_to(lake).as_posix()}", "It is damaged.", remedy, path.unlink)
        # The runbook allows leaving these folders out of a backup, so a folder that is missing entirely is not damage.
        names = [name for name in hashes if (lake / name.partition("/")[0]).exists()]
        self._found.counts["Parquet files"] = len(names)
        check = lambda name: checked.has_hash(lake / name, hashes[name][0])  # noqa: E731
        for name, is_sound in zip(
            names, in_parallel(check, names, "Checking Parquet files", self._progress), strict=True
        ):
            if not is_sound:
                yield Fault(
                    f"lake/{name}", "It is missing or damaged.", remedy, partial(_remove, lake / name, hashes[name][1])
                )

    def _check_results(self) -> Iterator[Fault]:
        at_hand = [seal.sha256 for seal in self._readable_seals()]
        try:
            store.compare_with_published(self._out, self.journal, at_hand)
        except InputError as error:
            yield from (Fault(one.file, one.cause, one.remedy, can_be_given_up=False) for one in error.problems)
        for name in Results(self._out).damaged():
            # There is nothing to do here, because the run that follows every repair rebuilds the file.
            yield Fault(
                f"{self._out.name}/{name}",
                "It is missing, or has changed since the run wrote it.",
                "A run rebuilds it.",
                lambda: None,
            )


def _is_empty_or_of_format_1(index: Path) -> bool:
    """Return whether an index is empty, or is from a release that stored no hashes. Runs ignore such an index."""
    with suppress(ValueError):
        data = index.read_bytes()
        return checked.unwrap(data) is not None or not {"sha256", "content"} & set(json.loads(data))
    return False


def _remove(*paths: Path) -> None:
    for path in paths:
        path.unlink(missing_ok=True)
