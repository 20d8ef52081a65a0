"""Recompute an earlier run's results from the versions of its inputs that the journal names."""

import os
import shutil
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from hfc23 import stages
from hfc23.base.engine import Row
from hfc23.base.progress import Progress, silent
from hfc23.books import replay
from hfc23.errors import InputError, Problem
from hfc23.lake import catalog
from hfc23.lake.journal import chain
from hfc23.lake.journal.chain import Event, Head, Journal
from hfc23.results import owner, runlog, warehouse
from hfc23.results.outcome import Outcome
from hfc23.seals import figures, restatements, store
from hfc23.site.folder import open_site

# The restored site is kept inside the results folder, because the results' views and traces read its lake.
SITE = ".as-of"
LIST_RUNS = '`hfc23 query SITE "select run_id, started_at, command, outcome from runs"` lists the runs.'


@dataclass(frozen=True)
class Again:
    run: Row
    outcome: Outcome
    # Each figure that differs from what that run published. None if the journal does not have that run's figures.
    differences: list[str] | None


def find_run(lake: Path, given: str, option: str) -> tuple[Row, Journal]:
    """Find a run by its id or the start of its id. Return it, with the journal as it was after that run."""
    found = [run for run_id, run in runlog.read(lake).items() if given and run_id.startswith(given.lower())]
    if len(found) != 1:
        cause = f"{len(found)} runs have an id that starts with '{given}'." if found else f"There is no run '{given}'."
        raise InputError(Problem(option, cause, LIST_RUNS))
    (run,), journal = found, chain.read(lake)
    if run.get("format") == 1:
        cause = f"Run {given} was made by an earlier release, which did not archive site.yml and the records."
        raise InputError(
            Problem(option, cause, "Name a later run. A seal made at that time still contains its own inputs.")
        )
    if not run.get("through") or not run.get("entry_no"):
        cause = f"Run {given} ({run.get('command')}, {run.get('outcome')}) computed no figures."
        raise InputError(Problem(option, cause, LIST_RUNS))
    if not journal.has(Head(run["entry_no"], run["entry_sha256"])):
        raise InputError(Problem(option, f"The journal has lost the entries of run {given}.", catalog.REPAIR))
    return run, journal.up_to(run["entry_no"])


def results_of(run: Row, journal: Journal) -> Event | None:
    """Return the entry with the figures that a run computed, or found to be unchanged."""
    for event in reversed(journal.events):
        if event.exports or event.inputs:
            break
        if event.results.get("through") == run["through"]:
            return event
    return None


def run_again(folder: Path, run_id: str, out: Path | None, progress: Progress = silent, by: str | None = None) -> Again:
    folder, lake = folder.resolve(), folder.resolve() / "lake"
    if out is None or out.resolve() == (folder / "out").resolve():
        raise InputError(Problem("--as-of", "It must not replace today's results.", "Name another folder with --out."))
    out = stages.out_folder(stages.Request(folder, out=out), folder)
    if not lake.is_dir():
        raise InputError(Problem(str(folder), "There is no lake/ here.", "Name a site that `hfc23 run` has run on."))
    then = out / SITE
    # A folder with this site's own earlier `--as-of` results may be reused. A folder of another site may not.
    if owner.other_site(out, folder) not in (None, then):
        owner.require(out, folder)
    with catalog.lock_site(lake, progress):
        runlog.require_no_step_back(lake)
        run, journal = find_run(lake, run_id, "--as-of")
        progress("Restoring the inputs of that run", 0, 1)
        _set_up(lake, then, run, journal)
    owner.hand_over(out)
    (out / warehouse.FILE).unlink(missing_ok=True)

    event = results_of(run, journal)
    methodology = run.get("methodology")
    is_what_if = methodology not in (None, open_site(then).config.methodology)
    command = str(run.get("command"))
    request = stages.Request(
        then,
        date.fromisoformat(run["through"]),
        methodology=methodology if is_what_if else None,
        out=out,
        command=f"as of {run['run_id']}",
        last_year=int(command[-4:]) if command.startswith("backfill ") and command[-4:].isdigit() else None,
        by=by,
    )
    outcome = stages.publish(request, progress)
    if not event or is_what_if:
        return Again(run, outcome, None)
    latest = next(event for event in reversed(chain.read(then / "lake").events) if event.results)
    published, now = (restatements.kept_by(then / "lake", one) for one in (event, latest))
    return Again(run, outcome, _differences(published, now) if published and now else None)


def _set_up(lake: Path, site: Path, run: Row, journal: Journal) -> None:
    shutil.rmtree(site, ignore_errors=True)
    replay.share_files(lake, site / "lake", os.link)
    (site / "lake/cache/warehouses.json").unlink(missing_ok=True)
    chain.write(site / "lake", journal)
    catalog.write_listing(site / "lake", journal)
    runs = list(runlog.read(lake).values())
    runlog.append(site / "lake", *runs[: runs.index(run) + 1])
    state = journal.state()
    replay.put_inputs(site, state.inputs)
    for name, entry in state.seals.items():
        shutil.copytree(store.read(lake / "seals" / name, entry["sha256"]).folder, site / "lake/seals" / name)


def _differences(published: figures.Figures, now: figures.Figures) -> list[str]:
    return [
        f"{span}: {' of '.join(filter(None, [move.column, move.item]))} was {move.old}, and is {move.new} here."
        for account, spans in published.items()
        for span, tables in spans.items()
        for move in figures.moved(tables, now[account].get(span, {}))
    ]
