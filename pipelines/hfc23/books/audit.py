"""Audit an archive: inspect it, repair what can be repaired, and accept the loss of the rest if asked to."""

from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from hfc23 import stages
from hfc23.base.progress import Progress, silent
from hfc23.books.inspection import Audit, Fault, Inspection, replace_journal
from hfc23.errors import InputError, Problem
from hfc23.lake import catalog
from hfc23.lake.journal import chain
from hfc23.lake.journal.chain import Journal
from hfc23.results import runlog
from hfc23.results.folder import Results
from hfc23.site.folder import Site


def audit(
    folder: Path,
    out: Path | None = None,
    progress: Progress = silent,
    *,
    repair: bool = False,
    accept_loss: str | None = None,
    by: str | None = None,
) -> Audit:
    """Audit a site, even if its site.yml is not valid.

    Nothing is changed without `repair`. `accept_loss` is the reason for continuing without what cannot be repaired.
    """
    folder = folder.resolve()
    lake, out = folder / "lake", out or folder / "out"
    if not lake.is_dir():
        raise InputError(Problem(str(folder), "There is no lake/ here.", "Name a site that `hfc23 run` has run on."))
    if accept_loss is not None and not (repair and accept_loss.strip()):
        raise InputError(Problem("--accept-loss", "It needs a reason, and --repair.", "Give both."))
    with catalog.lock_site(lake, progress):
        inspection = Inspection(folder, out, progress)
        found = inspection.run()
        if not repair or not found.faults:
            return found
        for fault in found.faults:
            if fault.mend:
                fault.mend()
        lost = [fault for fault in found.faults if accept_loss and not fault.mend and fault.can_be_given_up]
        with runlog.RunLog(lake, "audit --repair", "audit", by).recording() as log:
            if lost:
                log.reached(_give_up(lake, inspection.journal, lost, accept_loss or ""))
            log.end("done", "; ".join(fault.file for fault in found.faults if fault.mend)[:2000] or None)
        notes = _run_again(folder, out, by, progress) if any(fault.mend for fault in found.faults) else []
        after = Inspection(folder, out, progress).run()
        left = {fault.file for fault in after.faults}
        after.mended = [fault for fault in found.faults if fault.file not in left and fault not in lost]
        after.given_up, after.notes = lost, after.notes + notes
        return after


def require_sound(site: Site, out: Path, progress: Progress) -> None:
    if faults := audit(site.folder, out, progress).faults:
        remedy = "A damaged archive cannot be sealed: run `hfc23 audit SITE --repair` first."
        raise InputError(*(Problem(fault.file, fault.cause, remedy) for fault in faults))


def _run_again(folder: Path, out: Path, by: str | None, progress: Progress) -> list[str]:
    """Run the site after a repair, to rebuild the removed Parquet files that the results' views read."""
    if not Results(out).exist:
        return []
    try:
        stages.publish(stages.Request(folder, keep_last_day=True, out=out, command="audit --repair", by=by), progress)
    except InputError as error:
        return [f"The results could not be rebuilt yet. {problem}" for problem in error.problems]
    return []


def _give_up(lake: Path, journal: Journal, lost: list[Fault], reason: str) -> Journal:
    """Continue from what is left, and add a journal entry that permanently records what was lost."""
    listing = catalog.read_listing(lake)
    replace_journal(lake, journal)
    known = catalog.entries_of(journal)
    # The catalog may list exports whose journal entries are lost.
    is_newer = listing and (not listing.head or not journal.has(listing.head))
    exports = [asdict(entry) for entry in listing.entries if entry not in known] if listing and is_newer else []
    seals = {name: None for name in journal.state().seals if any(f.file == f"lake/seals/{name}" for f in lost)}
    for name in seals:
        with suppress(FileNotFoundError):
            (lake / "seals" / name).rename(lake / "seals" / f".{name}.damaged-{journal.head.no}")
    losses = {fault.file: fault.cause for fault in lost}
    journal = chain.append(lake, journal, exports=exports, seals=seals, losses=losses, note=reason)
    catalog.write_listing(lake, journal)
    return journal
