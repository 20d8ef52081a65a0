"""Recreate a site, as it was at one entry of the journal, in another folder. The site itself is only read."""

import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from pathlib import Path

from hfc23.accounting import calculation
from hfc23.accounting.snapshot import Snapshot
from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.errors import InputError, Problem
from hfc23.gate.verdicts import judge
from hfc23.lake import catalog
from hfc23.lake.journal import copies, declared
from hfc23.seals import figures, store
from hfc23.seals.manifests import SealedPeriod
from hfc23.site.folder import Site, open_site
from hfc23.site.model import REVISION

# These are replaced whole and never changed in place, so a link to one is as good as a copy.
_SHARED = ("originals", "copies", "readings", "cache")


def share_files(lake: Path, to: Path, link: Callable[[Path, Path], None] = os.symlink) -> None:
    """Link the archive's files and the derived files into another lake. The journal and the seals are left out."""
    to.mkdir(parents=True, exist_ok=True)
    for path in (path for name in _SHARED for path in (lake / name).rglob("*") if path.is_file()):
        (place := to / path.relative_to(lake)).parent.mkdir(parents=True, exist_ok=True)
        try:
            link(path, place)
        except OSError:
            shutil.copyfile(path, place)


def put_inputs(folder: Path, inputs: dict[str, str]) -> None:
    """Restore these versions of site.yml, the records and the suites from the copies in the folder's lake."""
    for name in declared.FOLDERS:
        shutil.rmtree(folder / name, ignore_errors=True)
    for name, sha256 in inputs.items():
        if (data := copies.get(folder / "lake", sha256)) is None:
            cause = f"This copy of an earlier {name} is missing or damaged."
            raise InputError(Problem(f"lake/{copies.name_of(sha256)}", cause, catalog.REPAIR))
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def open_under(folder: Path, revision: int) -> Site:
    site = open_site(folder)
    return replace(site, config=site.config.as_of(min(revision, REVISION)))


@contextmanager
def calculated(
    snapshot: Snapshot, through: date, sealed: Iterable[SealedPeriod], *, ledger: bool
) -> Iterator[Database]:
    """Yield a database with the claim's figures, and the ledger's if asked. `sealed` periods keep their figures."""
    site = snapshot.site
    with calculation.load(snapshot, through) as db:
        calculation.balance(db, site, through)
        judge(db, site.config)
        store.insert_periods(db, list(sealed), {"sealed_at": catalog.now()})
        engine.build(db, figures.steps() if ledger else ["emission_reductions"], site.config.variants)
        yield db
