"""Step from one state of the inputs to another, one changed file at a time.

The figures are recomputed after each file, so the parts add up to the whole change. If the effects of two files depend
on each other, their joint effect is assigned to the later file.
"""

import tempfile
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from pathlib import Path

from hfc23.accounting.snapshot import Snapshot, take_snapshot
from hfc23.base.files import PARTIAL
from hfc23.base.progress import Progress, silent
from hfc23.books import replay
from hfc23.errors import InputError
from hfc23.lake import catalog
from hfc23.lake.catalog import Entry
from hfc23.lake.journal import chain
from hfc23.lake.journal.chain import Journal
from hfc23.seals import figures, restatements, store
from hfc23.seals.figures import CLAIM, LEDGER, Figures
from hfc23.seals.manifests import SealedPeriod
from hfc23.seals.store import LedgerSeal
from hfc23.site.model import REVISION

# Each step is a whole calculation. If there are more changed files than this, the rest are applied in one step.
_MOST_STEPS = 12
_MOST_NAMED = 3


@dataclass(frozen=True)
class Point:
    """A state of all inputs, with its figures if the journal has them."""

    inputs: dict[str, str]
    entries: list[Entry]
    through: date
    revision: int = REVISION
    product: str = ""
    figures: Figures | None = field(default=None, compare=False)
    # The journal's last entry at that time.
    no: int = field(default=0, compare=False)


def point_at(lake: Path, journal: Journal) -> Point:
    """Return the state at the end of a journal, whose last entry must be a run's results."""
    event = journal.events[-1]
    through, revision, product = (event.results[key] for key in ("through", "revision", "product"))
    kept = restatements.kept_by(lake, event)
    entries = catalog.entries_of(journal)
    return Point(journal.state().inputs, entries, date.fromisoformat(through), revision, product, kept, event.no)


def figures_again(lake: Path, journal: Journal, progress: Progress) -> bytes:
    """Recompute the figures that the journal's last entry names, from the inputs of that time."""
    seals = [store.read(lake / "seals" / name) for name in journal.state().seals]
    sealed = [period for seal in seals if not isinstance(seal, LedgerSeal) for period in seal.manifest.periods]
    with tempfile.TemporaryDirectory(suffix=PARTIAL, prefix=".", dir=lake) as name:
        replay.share_files(lake, Path(name, "lake"))
        return figures.as_bytes(Steps(Path(name), sealed, progress).work_out(point_at(lake, journal)))


def changed_files(then: Point, now: Point) -> Iterator[tuple[str, str | list[Entry]]]:
    """Yield each input that differs, with its path in the site or its catalog entries. site.yml comes first."""
    for name in sorted(then.inputs | now.inputs, key=lambda name: (name != "site.yml", name)):
        if then.inputs.get(name) != now.inputs.get(name):
            yield name, name
    before = {entry.version: entry for entry in then.entries}
    by_name: dict[str, list[Entry]] = {}
    for entry in now.entries:
        old = before.get(entry.version)
        if old == entry or (entry.retracted_at and (not old or old.retracted_at)):
            continue
        name = f"exports/{entry.name}{' (retracted)' if entry.retracted_at else ''}"
        by_name.setdefault(name if entry.retracted_at or not old else "the way the exports are read", []).append(entry)
    yield from by_name.items()


def _apply(point: Point, change: str | list[Entry], now: Point) -> Point:
    if isinstance(change, str):
        inputs = {name: sha256 for name, sha256 in point.inputs.items() if name != change}
        return replace(point, inputs=inputs | ({change: now.inputs[change]} if change in now.inputs else {}))
    entries = {entry.version: entry for entry in (*point.entries, *change)}
    return replace(point, entries=[entries[version] for version in sorted(entries)])


def _named(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more


class Steps:
    def __init__(self, scratch: Path, sealed: list[SealedPeriod], progress: Progress) -> None:
        self._scratch, self._sealed, self._progress = scratch, sealed, progress

    def between(self, then: Point, now: Point, snapshot: Snapshot) -> list[tuple[str, Figures]]:
        """Return the figures at the start, and after each cause has been applied."""
        found = [("", then.figures or self.work_out(then))]
        plan, names = list(self._plan(then, now, snapshot)), []
        for number, (name, point) in enumerate(plan):
            self._progress("Computing the effect of each change", number, len(plan))
            names.append(name)
            is_last = number == len(plan) - 1
            try:
                found.append(
                    (" with ".join(names), (is_last and now.figures) or self.work_out(now if is_last else point))
                )
                names = []
            except InputError:
                # Some changes, such as a renamed tag, are valid only together with the next one.
                if is_last:
                    raise
        if then.revision != REVISION and not then.figures and found[1:]:
            # An earlier revision's rules give no ledger here. Use the ledger that today's rules give for the same
            # inputs.
            found[0][1][LEDGER] = found[1][1][LEDGER]
        return found

    def _plan(self, then: Point, now: Point, snapshot: Snapshot) -> Iterator[tuple[str, Point]]:
        point = replace(then, revision=now.revision, product=now.product, figures=None)
        if (then.revision, then.product) != (now.revision, now.product):
            yield "the version of hfc23", point
        first_months = {e.entry: min(part.month for part in e.parts) for e in snapshot.archive.exports if e.parts}

        def is_later(change: str | list[Entry]) -> bool:
            months = [""] if isinstance(change, str) else [first_months.get(entry, "") for entry in change]
            return now.through > then.through and min(months) > then.through.isoformat()

        changed = dict(changed_files(then, now))
        later = [name for name, change in changed.items() if is_later(change)]
        groups = [[name] for name in changed if name not in later]
        if len(groups) > _MOST_STEPS:
            groups[_MOST_STEPS - 1 :] = [[name for (name,) in groups[_MOST_STEPS - 1 :]]]
        for names in groups:
            for name in names:
                point = _apply(point, changed[name], now)
            yield _named(names), point
        if now.through != then.through:
            days = f"the days up to {now.through}" if now.through > then.through else f"ending on {now.through}"
            yield f"{days} ({_named(later)})" if later else days, now

    def work_out(self, point: Point) -> Figures:
        lake = self._scratch / "lake"
        replay.put_inputs(self._scratch, point.inputs)
        catalog.write_listing(lake, chain.append(lake, Journal(), exports=list(map(asdict, point.entries))))
        snapshot = take_snapshot(replay.open_under(self._scratch, point.revision), silent)
        sealed = [period for period in self._sealed if period.end_date <= point.through]
        has_ledger = point.revision == REVISION
        with replay.calculated(snapshot, point.through, sealed, ledger=has_ledger) as db:
            return figures.read(db) if has_ledger else {LEDGER: {}, CLAIM: figures.read_claim(db)}
