"""Fill the tables of sql/books: the edits, the ledger's seals, and the sealed figures that have changed.

The journal keeps each run's figures. They show in which run a figure changed, and so which input caused it.
"""

import json
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from hfc23.accounting.snapshot import Snapshot
from hfc23.base import clock, engine
from hfc23.base.engine import Database, Row
from hfc23.base.resources import SQL
from hfc23.base.versions import versions
from hfc23.lake import catalog
from hfc23.lake.journal import copies, declared
from hfc23.lake.journal.chain import Event, Journal
from hfc23.seals import figures, store
from hfc23.seals.figures import LEDGER, Figures, Move, Tables
from hfc23.seals.store import LedgerSeal, Seals

_MOST_NAMED = 12


def create_tables(db: Database) -> None:
    db.execute((SQL / "books.sql").read_text(encoding="utf-8"))


def keep(snapshot: Snapshot, through: date, current: Figures) -> Journal:
    """Record a run's figures in the journal, unless its last entry already has the same figures."""
    lake = snapshot.site.lake
    results = {
        "through": through.isoformat(),
        "revision": snapshot.site.config.revision,
        "product": store.product(),
        "version": versions()["hfc23"],
        "figures": copies.put(lake, figures.as_bytes(current)),
    }
    journal = catalog.journal(lake)
    last = next((event for event in reversed(journal.events) if not event.seals), None)
    return journal if last and last.results == results else catalog.record(lake, results=results)


def kept_by(lake: Path, event: Event) -> Figures | None:
    """Return the figures that an entry names, or None if their copy is lost."""
    data = copies.get(lake, event.results["figures"])
    return json.loads(data) if data else None


def load_into(
    db: Database, seals: Seals, snapshot: Snapshot, through: date, journal: Journal, current: Figures
) -> None:
    create_tables(db)
    engine.insert(db, "input_changes", declared.input_changes(journal))
    latest, runs = seals.latest_versions, _Runs(snapshot, journal)
    listed, own, details = [], [], []
    for seal in seals.ledger:
        manifest, is_latest = seal.manifest, latest[seal.manifest.span] is seal
        is_compared = is_latest and seal.end_date <= through
        moves = list(figures.moved(manifest.figures, current[LEDGER].get(manifest.span, {}))) if is_compared else []
        listed.append(
            manifest.model_dump(include={"span", "version", "sealed_at", "sealed_by"})
            | {"reason": manifest.reason or None, "seal_sha256": seal.sha256, "is_latest": is_latest}
            | {"is_restated": bool(moves) if is_compared else None}
        )
        for move, cause in zip(moves, runs.causes(seal, moves), strict=True):
            row: Row = {"span": manifest.span, "figure": move.column, "cause": cause}
            if move.is_own:
                own.append(row | {"sealed": move.old, "current": move.new})
            else:
                was, now = (None if value is None else str(value) for value in (move.old, move.new))
                details.append(row | {"source_table": move.table, "item": move.item, "sealed": was, "current": now})
    for table, rows in (
        ("ledger_seals", listed),
        ("ledger_restatements", own),
        ("ledger_detail_restatements", details),
    ):
        engine.insert(db, table, rows)


class _Runs:
    """The runs since a seal, and the inputs that each of them archived."""

    def __init__(self, snapshot: Snapshot, journal: Journal) -> None:
        self._snapshot, self._journal = snapshot, journal
        self._figures: dict[int, Figures | None] = {}
        self._arrivals = {entry["version"]: event.no for event in reversed(journal.events) for entry in event.exports}
        self._first_months = {
            export.entry.version: min(part.month for part in export.parts)
            for export in snapshot.archive.exports
            if export.parts
        }

    def causes(self, seal: LedgerSeal, moves: list[Move]) -> list[str]:
        if not moves:
            return []
        found: list[dict[str, None]] = [{} for _ in moves]
        before = seal.manifest.figures
        for events, after in self._steps(seal):
            names = dict.fromkeys(self._inputs(seal, events))
            for causes, move in zip(found, moves, strict=True):
                if figures.differs(figures.value_at(before, move), figures.value_at(after, move)):
                    causes |= names
            before = after
        return [_listed(list(causes)) for causes in found]

    def _steps(self, seal: LedgerSeal) -> Iterator[tuple[list[Event], Tables]]:
        """Yield the sealed year's or month's figures in each later run, with the entries that led to that run."""
        head, events = seal.manifest.journal, []
        for event in self._journal.events[head.no if head and self._journal.has(head) else 0 :]:
            events.append(event)
            if event.results and event.results["through"] >= seal.end_date.isoformat():
                if event.no not in self._figures:
                    self._figures[event.no] = kept_by(self._snapshot.site.lake, event)
                if kept := self._figures[event.no]:
                    yield events, kept[LEDGER].get(seal.manifest.span, {})
                    events = []

    def _inputs(self, seal: LedgerSeal, events: list[Event]) -> list[str]:
        """Name the inputs that changed. An export of later months is named only if nothing else explains the change."""
        then, now = seal.manifest.input_hashes, self._snapshot.hashes
        next_day = (seal.end_date + clock.DAY).isoformat()
        near: list[str] = []
        far: list[str] = []
        for event in events:
            who = f"({event.run_by}, {event.at[:10]})"
            edited = dict.fromkeys(str(change["file"]) for change in event.changes)
            # An edit that has since been undone is not a cause.
            near += [f"{name} {who}" for name in edited if then.get(name) != now.get(name)]
            for entry in event.exports:
                name = f"exports/{entry['name']}{' retracted' if entry['retracted_at'] else ''} {who}"
                is_later = self._first_months.get(entry["version"], "") > next_day
                is_read_again = self._arrivals[entry["version"]] != event.no and not entry["retracted_at"]
                (far if is_later or is_read_again else near).append(name)
        results = events[-1].results
        if results["product"] != seal.manifest.product and not near:
            far.append(f"hfc23 {results['version']}")
        return near or far


def _listed(names: list[str]) -> str:
    more = f"; … (+{len(names) - _MOST_NAMED})" if len(names) > _MOST_NAMED else ""
    return "; ".join(names[:_MOST_NAMED]) + more if names else "The run's last day, or the version of a library."
