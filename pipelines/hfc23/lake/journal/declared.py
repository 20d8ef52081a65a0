"""Find the files that a site keeps by hand, and archive each version of them."""

import hashlib
from pathlib import Path

from hfc23.base.engine import Row
from hfc23.base.files import file_sha256
from hfc23.errors import ExportsNotArrived, Problem
from hfc23.lake import catalog
from hfc23.lake.journal import copies
from hfc23.lake.journal.chain import Journal
from hfc23.readers.options import is_litter

# Every file directly in these folders is an input. In their subfolders only tables are, not scanned certificates and
# the like.
FOLDERS = ("records", "expectations")
TABLES = (".csv", ".tsv", ".xlsx", ".xls")


def folder_hashes(site: Path) -> dict[str, str]:
    """Return the hashes of these files, other than site.yml, by their path in the site."""
    return {
        path.relative_to(site).as_posix(): file_sha256(path)
        for folder in (site / name for name in FOLDERS)
        for path in sorted(folder.rglob("*"))
        if path.is_file() and not is_litter(path.name) and (path.parent == folder or path.suffix.lower() in TABLES)
    }


def archive(site: Path, lake: Path, hashes: dict[str, str]) -> Journal:
    """Archive the files that a run has just read, and record in the journal how they have changed."""
    journal = catalog.journal(lake)
    before = journal.state().inputs
    changed = {name: hashes.get(name) for name in sorted(before | hashes) if before.get(name) != hashes.get(name)}
    for name, sha256 in hashes.items():
        if name in changed or not (lake / copies.name_of(sha256)).exists():
            data = (site / name).read_bytes()
            if hashlib.sha256(data).hexdigest() != sha256:
                raise ExportsNotArrived(Problem(name, "It changed while it was read.", "Run again."))
            copies.put(lake, data)
    if not changed:
        return journal
    # On a site's first run there is nothing to compare with.
    changes = [row for name in changed for row in _changes(lake, name, before.get(name), changed[name]) if before]
    return catalog.record(lake, inputs=changed, changes=changes)


def _changes(lake: Path, name: str, old_sha256: str | None, new_sha256: str | None) -> list[Row]:
    # Imported here, so that a run with nothing new does not load it.
    from hfc23.lake.journal.differences import Difference, as_a_whole, differences

    old, new = (copies.get(lake, sha256) if sha256 else None for sha256 in (old_sha256, new_sha256))
    if old_sha256 and old is None:
        was = f"{as_a_whole(old_sha256)}, whose copy is lost"
        found = [Difference("the whole file", was, new_sha256 and as_a_whole(new_sha256))]
    else:
        found = differences(name, old, new)
    return [{"file": name} | difference._asdict() for difference in found]


def input_changes(journal: Journal) -> list[Row]:
    """Return the rows of the table `input_changes`."""
    rows: list[Row] = [
        change | {"entry_no": event.no, "changed_at": event.at, "run_id": event.run_id, "run_by": event.run_by}
        for event in journal.events
        for change in event.changes
    ]
    return [row | {"change_no": number} for number, row in enumerate(rows, 1)]
