"""Find the files in exports/ with their hashes, and decide which files revise which."""

import os
import re
import time
from dataclasses import dataclass
from pathlib import Path

from hfc23.base import checked
from hfc23.base.checked import stamp_of
from hfc23.base.files import file_sha256
from hfc23.base.progress import Progress, in_parallel
from hfc23.errors import Problem
from hfc23.lake.catalog import Entry
from hfc23.readers.options import is_litter
from hfc23.site.folder import Site
from hfc23.site.model import SiteConfig, Source

HASHES = "cache/hashes.json"
# Newer files are always hashed again. If a file is written twice within one tick of the file system's clock, it looks
# unchanged.
_SETTLED_NS = 2_000_000_000
_EXTENSION = re.compile(r"\.[a-z]+(\.gz)?$")


@dataclass(frozen=True)
class Found:
    name: str
    path: Path
    sha256: str
    stamp: list[int]

    @property
    def size_bytes(self) -> int:
        return self.stamp[0]


def scan(site: Site, problems: list[Problem], progress: Progress) -> list[Found]:
    """Return the files in order of name. A file whose size, times and inode are unchanged is not hashed again."""
    known = checked.read(site.lake / HASHES)
    started_ns = time.time_ns()

    def look(item: tuple[str, Path]) -> Found | Problem:
        name, path = item
        try:
            if not path.is_file():
                return Problem(f"exports/{name}", "It is not a file, or is a broken link.", "Remove it.")
            stamp = stamp_of(path)
            sha256, old_stamp = known.get(name, ("", None))
            return Found(name, path, sha256 if old_stamp == stamp else file_sha256(path), stamp)
        except OSError as error:
            return _unreadable(site, error)

    results = list(in_parallel(look, _walk(site, problems), "Looking at exports", progress))
    problems.extend(result for result in results if isinstance(result, Problem))
    found = [result for result in results if isinstance(result, Found)]
    settled = {
        file.name: [file.sha256, file.stamp] for file in found if max(file.stamp[1:3]) < started_ns - _SETTLED_NS
    }
    if settled != known:
        checked.write(site.lake / HASHES, settled)
    return found


def _unreadable(site: Site, error: OSError) -> Problem:
    name = os.path.relpath(error.filename or site.exports, site.folder)
    return Problem(name, f"It cannot be read: {error.strerror}.", "Check its permissions.")


def _walk(site: Site, problems: list[Problem]) -> list[tuple[str, Path]]:
    files: list[tuple[str, Path]] = []
    visited: set[Path] = set()
    if not os.path.lexists(site.exports):
        return files
    for folder, folders, names in os.walk(
        site.exports, followlinks=True, onerror=lambda error: problems.append(_unreadable(site, error))
    ):
        folders.sort()
        if (real := Path(folder).resolve()) in visited:
            folders.clear()
            continue
        visited.add(real)
        for path in (Path(folder, name) for name in names):
            # Bytes of a name that are not UTF-8 become escapes.
            name = os.fsencode(path.relative_to(site.exports).as_posix()).decode("utf-8", "backslashreplace")
            if not is_litter(name) and not site.read_options(name).ignore:
                files.append((name, path))
    return sorted(files)


def series_of(entries: list[Entry], config: SiteConfig | None) -> dict[Entry, tuple[str, int]]:
    """Return each file's series, and its rank. Where two files of a series have the same reading, the higher rank wins.

    The versions of one file are always a series. A `sources` entry with `revisions` makes one series of all its files.
    """

    def place(entry: Entry) -> tuple[str, list[str | int]]:
        source = revising_source(entry.name, config) if config else None
        if source is None:
            return entry.name, []
        # A correction overrides every ordinary file, so the two must never be in one series.
        series = f"{source.files}{' (corrections)' * entry.is_correction}"
        return series, name_order(entry.name) if source.revisions == "by_name" else []

    places = {entry: place(entry) for entry in entries}
    in_order = sorted(entries, key=lambda entry: (places[entry], entry.version))
    return {entry: (places[entry][0], rank) for rank, entry in enumerate(in_order)}


def revising_source(name: str, config: SiteConfig) -> Source | None:
    """Return the last entry with `revisions` that matches the file."""
    return next((source for source in reversed(config.sources) if source.revisions and source.matches(name)), None)


def name_order(name: str) -> list[str | int]:
    """Return a key that sorts `a.csv` before `a rev2.csv`, and `a_rev2.csv` before `a_rev10.csv`."""
    stem = _EXTENSION.sub("", name.casefold())
    return [int(part) if at % 2 else part for at, part in enumerate(re.split(r"([0-9]+)", stem))]
