"""Remove derived files that no warehouse reads any longer. The originals and the journal are never touched."""

import shutil
from pathlib import Path

from hfc23.base import checked
from hfc23.base.files import PARTIAL, read_cache
from hfc23.lake.ingest import CHECKED, Archive
from hfc23.lake.months import MANIFEST, Month
from hfc23.lake.scan import HASHES

_READERS = "cache/warehouses.json"


def _readers(lake: Path) -> dict[str, list[list[str]]]:
    """Return the lists of files that each warehouse reads. Earlier releases wrote these lists without a hash."""
    plain = {path: lists for path, lists in read_cache(lake / _READERS).items() if path.endswith(".duckdb")}
    return checked.read(lake / _READERS) or plain


def note_reader(lake: Path, warehouse: Path, archive: Archive, months: list[Month]) -> None:
    """Protect the files of a new warehouse from `sweep`.

    The files of the warehouse that it replaces stay protected too, because an analyst may still have that one open.
    """
    files = [name for export in archive.exports for name in (export.index_path, *export.files)]
    files += [name for month in months for name in month.files]
    readers = {path: kept for path, kept in _readers(lake).items() if Path(path).exists()}
    readers[str(warehouse)] = [*readers.get(str(warehouse), []), files]
    checked.write(lake / _READERS, readers)


def sweep(lake: Path, warehouse: Path) -> None:
    """Delete the files that no warehouse reads. Call this after the warehouse given to `note_reader` is published."""
    readers = _readers(lake)
    if str(warehouse) not in readers:
        return
    if len(readers[str(warehouse)]) > 2:
        readers[str(warehouse)] = readers[str(warehouse)][-2:]
        checked.write(lake / _READERS, readers)
    kept = {name for lists in readers.values() for files in lists for name in files}
    for path in (*lake.glob("readings/*/*"), *lake.glob("cache/*/*")):
        if path.relative_to(lake).as_posix() not in kept:
            path.unlink()
    for pattern in (f".*{PARTIAL}", f"*/.*{PARTIAL}"):
        for path in lake.glob(pattern):
            shutil.rmtree(path) if path.is_dir() else path.unlink()


def forget(lake: Path) -> None:
    """Make the next run read every original again."""
    for path in (lake / MANIFEST, lake / HASHES, lake / CHECKED, *lake.glob("cache/index/*")):
        path.unlink(missing_ok=True)
