"""Archive the files in exports/. If any file is refused, none is archived."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from hfc23 import memory
from hfc23.base.checked import Stamps, has_hash, stamp_of
from hfc23.base.notices import notify
from hfc23.base.progress import Progress, in_parallel
from hfc23.errors import ExportsNotArrived, InputError, Problem
from hfc23.lake import catalog, originals, partitions
from hfc23.lake.catalog import Entry
from hfc23.lake.partitions import Export
from hfc23.lake.plans import UNREAD
from hfc23.lake.scan import Found, name_order, revising_source, scan
from hfc23.readers.formats.unread import why_skipped
from hfc23.site.folder import Site

CHECKED = "cache/checked.json"


@dataclass(frozen=True)
class Archive:
    entries: list[Entry]
    exports: list[Export]
    new_files: list[str]

    @property
    def years(self) -> set[int]:
        return {int(part.month[:4]) for export in self.exports for part in export.parts}


def ingest(site: Site, problems: list[Problem], progress: Progress) -> Archive:
    """Archive the new exports, and read all that have not been read yet.

    `problems` are those already found in other inputs, so that the user sees all of them at once.

    Nothing is committed until the catalog is saved. If a run crashes before that, the next run reuses what it read.
    """
    known = catalog.entries_of(catalog.journal(site.lake))
    stamps = Stamps(site.lake / CHECKED)
    found = _to_read(site, scan(site, problems, progress), known)
    entries = _with_arrivals(known, found)
    on_disk = {(file.name, file.sha256): file for file in found}
    wanted = [entry for entry in catalog.in_force(entries) if not site.read_options(entry.name).ignore]
    read = filter(None, (partitions.find(site, entry) for entry in wanted))
    exports = {export.entry.version: export for export in read if _is_intact(site.lake, export, stamps)}
    committed = {entry.sha256 for entry in known}
    # Do not trust an original that a crashed run left behind: its export may have changed while it was copied.
    kept = {
        sha256
        for sha256 in committed & {entry.sha256 for entry in wanted}
        if stamps.passes(originals.path_of(site.lake, sha256), partial(originals.is_sound, site.lake, sha256))
    }

    def take(entry: Entry) -> Export | InputError:
        try:
            if file := on_disk.get((entry.name, entry.sha256)):
                return _take_file(site, entry, file, exports.get(entry.version), entry.sha256 in kept)
            with originals.restored(site.lake, entry) as original:
                return partitions.write(site, entry, original)
        except InputError as error:
            memory.raise_if_short(error)
            return error if entry.version > len(known) else _with_way_out(error)

    todo = [entry for entry in wanted if entry.version not in exports or entry.sha256 not in kept]
    results = list(in_parallel(take, todo, "Reading exports", progress))
    problems.extend(problem for result in results if isinstance(result, InputError) for problem in result.problems)
    taken = [result for result in results if isinstance(result, Export)]
    if problems:
        for sha256 in {entry.sha256 for entry in entries} - committed:
            originals.path_of(site.lake, sha256).unlink(missing_ok=True)
        for export in taken:
            if export.entry.version not in exports:
                partitions.discard(site.lake, export)
        unfinished = any(isinstance(result, ExportsNotArrived) for result in results)
        raise (ExportsNotArrived if unfinished else InputError)(*problems)
    exports |= {export.entry.version: export for export in taken}
    entries = [exports[entry.version].entry if entry.version in exports else entry for entry in entries]
    if entries != known:
        catalog.save(site.lake, entries)
    for export in taken:
        original = originals.path_of(site.lake, export.entry.sha256)
        for path in (original, *(site.lake / name for name in export.files)):
            stamps.passes(path)
        if export.entry.sha256 in committed - kept:
            again = f"It is stored again from exports/{export.entry.name}."
            notify(f"lake/originals/{original.name} was missing or damaged. {again}")
    stamps.save()
    return Archive(
        entries, [exports[entry.version] for entry in wanted], [entry.name for entry in entries[len(known) :]]
    )


def recheck(site: Site, export: Export, names: set[str]) -> None:
    """Check the hashes of files that are about to be read. A disk fault can change a file but not its size or time."""
    due = sorted(names & export.hashes.keys())
    if damaged := [name for name in due if not has_hash(site.lake / name, export.hashes[name])]:
        notify(_read_again(damaged[0], export))
        with originals.restored(site.lake, export.entry) as original:
            partitions.write(site, export.entry, original)


def _is_intact(lake: Path, export: Export, stamps: Stamps) -> bool:
    for name, sha256 in export.hashes.items():
        if not stamps.passes(lake / name, partial(has_hash, lake / name, sha256)):
            if (lake / name).exists():
                notify(_read_again(name, export))
            return False
    return True


def _read_again(name: str, export: Export) -> str:
    return f"lake/{name} was damaged. It is rebuilt from the original of {export.entry.name}."


def _to_read(site: Site, found: list[Found], known: list[Entry]) -> list[Found]:
    """Return the files to read, in the order in which new ones count as arriving. Skip documents and pictures."""
    archived = {(entry.name, entry.sha256) for entry in known}
    exports = []
    for file in found:
        if (file.name, file.sha256) not in archived and (why := why_skipped(file.path)):
            notify(f"exports/{file.name}: {why}")
        else:
            exports.append(file)
    return sorted(exports, key=lambda file: name_order(file.name) if revising_source(file.name, site.config) else [])


def _with_arrivals(known: list[Entry], found: list[Found]) -> list[Entry]:
    entries = list(known)
    newest = {entry.name: entry.sha256 for entry in known if not entry.retracted_at}
    withdrawn = {(entry.name, entry.sha256) for entry in known if entry.retracted_at}
    for file in found:
        if newest.get(file.name) != file.sha256 and (file.name, file.sha256) not in withdrawn:
            entries.append(Entry(len(entries) + 1, file.name, file.sha256, file.size_bytes, catalog.now(), plan=UNREAD))
    return entries


def _take_file(site: Site, entry: Entry, file: Found, export: Export | None, is_kept: bool) -> Export:
    export = export or partitions.write(site, entry, file.path)
    if not is_kept:
        with file.path.open("rb") as source:
            originals.store(site.lake, entry.sha256, source)
    if stamp_of(file.path) != file.stamp:
        partitions.discard(site.lake, export)
        if not is_kept:
            originals.path_of(site.lake, entry.sha256).unlink(missing_ok=True)
        raise ExportsNotArrived(
            Problem(f"exports/{file.name}", "It changed while it was read.", "Run again when the file is complete.")
        )
    return export


def _with_way_out(error: InputError) -> InputError:
    hint = "(The file is in the archive: `hfc23 retract` withdraws it.)"
    return InputError(*(Problem(p.file, p.cause, f"{p.remedy} {hint}", p.row) for p in error.problems))
