"""Read, check and archive a site's inputs as they are at one moment. The caller holds the site's lock."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from pathlib import PurePosixPath

from hfc23.accounting.strays import Stray, set_apart
from hfc23.base.files import key_of
from hfc23.base.progress import Progress
from hfc23.base.resources import product_sha256
from hfc23.base.versions import versions
from hfc23.errors import ExportsNotArrived, InputError, Problem
from hfc23.lake import cache, catalog
from hfc23.lake.ingest import Archive, ingest
from hfc23.lake.journal import declared
from hfc23.lake.months import Month
from hfc23.site.folder import Site
from hfc23.site.records import Records
from hfc23.site.references import site_records


@dataclass(frozen=True)
class Snapshot:
    site: Site
    records: Records
    archive: Archive
    months: list[Month]
    # The hashes of site.yml and the other files that are kept by hand, by their path in the site.
    hashes: dict[str, str]
    # The readings with isolated dates, which `months` leaves out.
    strays: list[Stray] = field(default_factory=list)

    @property
    def key(self) -> str:
        """A hash of all the inputs. Equal keys give equal results."""
        entries = [asdict(entry) for entry in self.archive.entries]
        months = [(month.key, month.hours_key) for month in self.months]
        return key_of(self.site.config.methodology, self.hashes, entries, months, product_sha256(), versions())

    @property
    def record_files(self) -> set[str]:
        """The record files that have at least one row."""
        return {row["source_file"] for rows in self.records.values() for row in rows}

    def unused_inputs(self) -> Iterator[str]:
        """Yield a message for each input that was not used, although the user may believe that it counts."""
        for source in self.site.config.sources:
            if not source.ignore and not any(source.matches(entry.name) for entry in self.archive.entries):
                yield f"The `sources` entry for {source.files} matches no file."
        for name in sorted(self.hashes.keys() - self.record_files):
            path = PurePosixPath(name)
            is_empty_record = len(path.parts) == 2 and path.stem.lower() in self.records
            if path.suffix.lower() in declared.TABLES and not is_empty_record:
                yield f"{name} is not read: a record must have its own name, and lie directly in records/."


def take_snapshot(site: Site, progress: Progress) -> Snapshot:
    hashes = declared.folder_hashes(site.folder)
    problems: list[Problem] = []
    records: Records = {}
    try:
        records = site_records(site)
    except InputError as error:
        problems += error.problems
    if hashes != declared.folder_hashes(site.folder):
        raise ExportsNotArrived(Problem("records/", "A record changed while it was read.", "Run again."))
    archive = ingest(site, problems, progress)
    return with_hours(site, records, archive, hashes | site.hashes, progress)


def with_hours(site: Site, records: Records, archive: Archive, hashes: dict[str, str], progress: Progress) -> Snapshot:
    counted, strays = set_apart(site, archive)
    return Snapshot(site, records, archive, cache.refresh(site, counted, progress), hashes, strays)


def snapshot_to_study(site: Site, progress: Progress) -> Snapshot:
    """Take a snapshot for a command that publishes nothing. A site with no export is not written to."""
    if not catalog.load(site.lake) and not any(path.is_file() for path in site.exports.rglob("*")):
        return Snapshot(site, site_records(site), Archive([], [], []), [], {})
    with catalog.lock_site(site.lake, progress):
        return take_snapshot(site, progress)
