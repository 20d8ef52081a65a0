"""Compute one site under every edition, over the same days."""

from dataclasses import dataclass, replace
from datetime import date

import pyarrow as pa

from hfc23.accounting import calculation, last_day
from hfc23.accounting.snapshot import Snapshot
from hfc23.base import clock, engine
from hfc23.base.engine import Database, Row, rows
from hfc23.base.progress import Progress, silent
from hfc23.errors import InputError
from hfc23.gate.verdicts import judge
from hfc23.planning.estimate import designed
from hfc23.results import outcome
from hfc23.site import rules
from hfc23.site.editions import editions


@dataclass(frozen=True)
class Comparison:
    """The totals by edition.

    `through` is None for an estimate. `missing` says what each edition with no total lacks.
    """

    through: date | None
    reference: str
    totals: list[Row]
    missing: dict[str, list[str]]


@dataclass(frozen=True)
class _Attempt:
    total: Row | None
    obstacles: list[str]
    cleared_through: date | None = None


def measured_through(snapshot: Snapshot) -> date | None:
    """Return the last day of crediting that has a full day of meter readings, or None."""
    config = snapshot.site.config
    day = last_day.completed_by(config.hfc23_meters, config, snapshot.months)
    start = config.claim.start
    return day if day and day >= start else None


def compare(snapshot: Snapshot, through: date | None, progress: Progress = silent) -> Comparison:
    own = snapshot.site.config.edition.id
    through = through and min(through, snapshot.site.config.claim.end)
    attempts = {own: _attempt(snapshot, own, through)}
    if cleared := attempts[own].cleared_through:
        through = cleared
        attempts[own] = _attempt(snapshot, own, through)
    for done, name in enumerate(editions()):
        progress("Calculating editions", done, len(editions()))
        if name != own:
            attempts[name] = _attempt(snapshot, name, through)

    totals = {name: total for name in editions() if (total := attempts[name].total)}
    reference = own if own in totals else next(iter(totals), own)
    missing = {name: attempts[name].obstacles for name in editions() if name not in totals}
    if not totals:
        return Comparison(through, reference, [], missing)
    with engine.connect() as db:
        named = [{"methodology": name, "is_reference": name == reference} | total for name, total in totals.items()]
        db.register("edition_totals", pa.Table.from_pylist(named))
        differences = {row["methodology"]: row for row in rows(db, engine.steps()["edition_differences"].sql)}
    return Comparison(through, reference, [differences[name] for name in totals], missing)


def _attempt(snapshot: Snapshot, methodology: str, through: date | None) -> _Attempt:
    site = snapshot.site.under(methodology)
    snapshot = replace(snapshot, site=site)
    try:
        if through is None:
            with designed(snapshot) as db:
                return _Attempt(_total(db), [])
        site.refuse(rules.monitoring_faults(site.config))
        with calculation.load(snapshot, through) as db:
            calculation.balance(db, site, through)
            judge(db, site.config)
            if not (blocking := outcome.claim_blockers(db)):
                return _Attempt(_total(db), [])
            engine.build(db, ["period_status"])
            first = rows(
                db, "select min(start_date) as day from periods natural join period_status where status = 'blocked'"
            )
            cleared = first[0]["day"] - clock.DAY if first[0]["day"] > site.config.claim.start else None
            return _Attempt(None, [outcome.describe(finding) for finding in blocking], cleared)
    except InputError as error:
        return _Attempt(None, [str(problem) for problem in error.problems])


def _total(db: Database) -> Row:
    return rows(db, engine.steps()["edition_total"].sql)[0]
