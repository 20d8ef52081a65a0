"""`hfc23 check`: read the site as a run does, but continue after each fault, and use a temporary lake."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from pathlib import Path

from hfc23.accounting.snapshot import Snapshot, with_hours
from hfc23.base.progress import Progress, silent
from hfc23.errors import InputError, Problem
from hfc23.lake import catalog
from hfc23.lake.ingest import Archive, ingest
from hfc23.lake.journal import chain
from hfc23.lake.scan import scan
from hfc23.onboarding import outline
from hfc23.onboarding.salvage import Salvage, open_anyway
from hfc23.onboarding.survey import within_site
from hfc23.readers.options import ReadOptions
from hfc23.site.folder import Site
from hfc23.site.instruments import instruments
from hfc23.site.model import SiteConfig
from hfc23.site.records import Records
from hfc23.site.references import site_records

_MOST_NAMED = 20


@dataclass
class Checked:
    """The result of a check. `plant` is None if the faults in site.yml leave nothing to show."""

    config: SiteConfig
    problems: list[Problem]
    notes: list[str] = field(default_factory=list)
    plant: outline.Outline | None = None


@dataclass(frozen=True)
class _Trial(Site):
    """The site with a temporary lake, and without the files in `refused`."""

    scratch: Path = Path()
    own_records: Path | None = None
    refused: frozenset[str] = frozenset()

    @property
    def lake(self) -> Path:
        return self.scratch / "lake"

    @property
    def records(self) -> Path:
        return self.own_records or super().records

    def read_options(self, name: str) -> ReadOptions:
        return ReadOptions(ignore=True) if name in self.refused else super().read_options(name)


def check(folder: Path, progress: Progress = silent) -> Checked:
    salvage = open_anyway(folder)
    checked = Checked(salvage.site.config, list(salvage.problems))
    if salvage.mended & {("sources",), ("timezone",)}:
        checked.notes.append(
            "The faulty parts of `timezone` and `sources` were ignored when the exports were read. That may cause "
            "other faults."
        )
    with _trial(salvage.site) as site:
        records = _records(site, salvage, checked.problems)
        if (archive := _archive(site, checked, progress)) is None:
            return checked
        checked.notes += _unmatched(site.config, archive)
        if salvage.is_sound:
            snapshot = with_hours(site, records, archive, {}, progress)
            checked.notes += map(str, snapshot.strays)
            checked.notes += _unused(snapshot, checked.problems)
            progress("Summing up", 0, 1)
            checked.plant = outline.of(snapshot)
    return checked


@contextmanager
def _trial(site: Site) -> Iterator[_Trial]:
    """Yield the site with a temporary lake of links to the real one, so that archived files are not read again.

    The links are safe because the lake's files are never changed in place.
    """
    with tempfile.TemporaryDirectory(prefix="hfc23-") as scratch:
        trial = _Trial(site.folder, site.config, site.document, site.hashes, Path(scratch))
        trial.lake.mkdir()
        for path in (path for path in site.lake.rglob("*") if path.is_file()):
            place = path.relative_to(site.lake)
            (trial.lake / place).parent.mkdir(parents=True, exist_ok=True)
            try:
                (trial.lake / place).symlink_to(path)
            except OSError:
                if place.parts[0] in (catalog.FILE, chain.FILE, "originals"):
                    shutil.copyfile(path, trial.lake / place)
        yield trial


def _records(site: _Trial, salvage: Salvage, problems: list[Problem]) -> Records:
    """Read the records, and collect their problems.

    A faulty cell in one record stops the check of names in the others. So they are read again without that record.
    """
    files = {f"records/{path.name}": path for path in site.records.glob("*") if path.is_file()}
    while True:
        try:
            return site_records(site)
        except InputError as error:
            problems += (new for new in error.problems if new not in problems and not salvage.follows(new.cause))
            faulty = {problem.file for problem in error.problems} & files.keys()
        files = {name: path for name, path in files.items() if faulty and name not in faulty}
        site = replace(site, own_records=Path(tempfile.mkdtemp(dir=site.scratch)))
        for path in files.values():
            with suppress(OSError):
                shutil.copyfile(path, site.records / path.name)


def _archive(site: _Trial, checked: Checked, progress: Progress) -> Archive | None:
    """Return the archive that a run would have, without the files that it would refuse."""
    try:
        known = catalog.in_force(catalog.load(site.lake))
    except InputError as error:
        checked.problems += error.problems
        return None
    present = {file.name for file in scan(site, [], progress)}
    if gone := sorted({entry.name for entry in known if not site.read_options(entry.name).ignore} - present):
        checked.notes.append(f"No longer in exports/, but in the archive, and so still counted: {_listed(gone)}.")
    if not present and not known:
        checked.notes.append("There is no export yet.")
    try:
        return ingest(site, [], progress)
    except InputError as error:
        names = present | {entry.name for entry in known}
        problems = [within_site(p) if p.file in names and not site.config.tags else p for p in error.problems]
    checked.problems += problems
    refused = {problem.file.removeprefix("exports/") for problem in problems}
    refused |= {entry.name for entry in known if any(entry.sha256 in problem.file for problem in problems)}
    with suppress(InputError):
        archive = ingest(replace(site, refused=frozenset(refused)), [], silent)
        checked.notes.append("The exports that have faults are left out of the notes and tables here.")
        return archive
    return None


def _unused(snapshot: Snapshot, problems: list[Problem]) -> Iterator[str]:
    """Return notes on unused inputs. A pattern that matches a refused file counts as used."""
    config = snapshot.site.config
    refused = [problem.file.removeprefix("exports/") for problem in problems if problem.file.startswith("exports/")]
    others = [source for source in config.sources if not any(map(source.matches, refused))]
    site = replace(snapshot.site, config=config.model_copy(update={"sources": others}))
    return replace(snapshot, site=site).unused_inputs()


def _unmatched(config: SiteConfig, archive: Archive) -> Iterator[str]:
    """Yield notes on declared tags that no export contains, and on names in the exports that are not declared."""
    found = {name for export in archive.exports for part in export.parts for name in part.tags}
    declared = dict.fromkeys(one.name for one in instruments(config) if one.keys.kind != "sum")
    spare = sorted(found - declared.keys())
    unread = [name for name in declared if name not in found] if found else []
    for name in unread[:_MOST_NAMED]:
        nearest = max(spare or sorted(found), key=lambda other: _likeness(name, other))
        remedy = (
            "If that heading is this tag, rename the tag, or map the heading to it with `aliases` under `sources`."
            if spare
            else ""
        )
        yield f"'{name}' has no readings. The nearest heading that was found is '{nearest}'. {remedy}".rstrip()
    if rest := unread[_MOST_NAMED:]:
        yield f"These have no readings either: {_listed(rest)}."
    if spare:
        yield f"In the exports, but not declared, and so not used: {_listed(spare)}."


def _likeness(name: str, heading: str) -> tuple[bool, float]:
    name, heading = name.casefold(), heading.casefold()
    return name in heading, SequenceMatcher(None, name, heading).ratio()


def _listed(names: list[str]) -> str:
    more = f", and {len(names) - _MOST_NAMED:,} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(f"'{name}'" for name in names[:_MOST_NAMED]) + more
