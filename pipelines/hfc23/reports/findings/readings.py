"""What the views draw, read for all of them at once: one query for each kind of thing.

Hours come from the warehouse, and are cheap to read. Readings come from the lake, and are read only for the pages that
must be drawn again.
"""

import json
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from hfc23.base import engine
from hfc23.base.engine import Database, Row
from hfc23.gate.export_units import HOUR_US
from hfc23.reports.findings import queries
from hfc23.reports.findings.plant import Panel, Plant, Scope
from hfc23.reports.findings.selection import details, rows_named

# More points than this would not show on a chart.
_MOST_BINS = 170
MOST_SUSPECTS = 24
FLOW_KINDS = ("total", "rate", "counter")


@dataclass
class Series:
    """One instrument in one view. Each list has the rows of the query of that name."""

    panel: Panel
    instrument: Row
    hour_runs: list[Row] = field(default_factory=list)
    # Only for a counter, whose readings say little until they are turned into rises.
    hour_bins: list[Row] = field(default_factory=list)
    bins: list[Row] = field(default_factory=list)
    files: list[Row] = field(default_factory=list)
    suspects: list[Row] = field(default_factory=list)


@dataclass
class View:
    """One finding, and all that is shown with it. `entry` is the `meta` of its rule."""

    finding: Row
    entry: Row
    scope: Scope
    series: list[Series]
    stream_runs: list[Row] = field(default_factory=list)
    # The hours of the two meters whose difference is drawn.
    paired_bins: list[Row] = field(default_factory=list)

    @property
    def suspects(self) -> list[tuple[Series, Row]]:
        return [(series, row) for series in self.series for row in series.suspects]


def view_of(finding: Row, entry: Row, plant: Plant) -> View:
    scope = plant.scope(finding, entry["subject"])
    if "readings" not in entry["shows"]:
        scope = Scope([], [], scope.first_day, scope.last_day)
    from_us, to_us = plant.days_us(scope.first_day, scope.last_day)
    series = [
        Series(panel, instrument)
        for panel in scope.panels
        for tag in panel.tags
        for instrument in plant.instruments(tag)
        if instrument["from_us"] < to_us and instrument["to_us"] > from_us
    ]
    return View(finding, entry, scope, series)


def add_hours(db: Database, plant: Plant, views: Sequence[View]) -> None:
    flows = [(view, one) for view in views for one in view.series if one.instrument["kind"] in FLOW_KINDS]
    tags = [(one, _asked(plant, view, one.instrument["tag"], one.instrument)) for view, one in flows]
    _fill(db, queries.HOUR_RUNS, [(one.hour_runs, asked) for one, asked in tags])
    streams = [(view, panel.stream) for view in views for panel in view.scope.panels if panel.stream]
    _fill(db, queries.STREAM_RUNS, [(view.stream_runs, _asked(plant, view, stream)) for view, stream in streams])
    counters = [(one.hour_bins, asked) for one, asked in tags if one.instrument["kind"] == "counter"]
    _fill(db, queries.HOUR_BINS, counters + [pair for view in views for pair in _pairs(plant, view)])


def add_readings(db: Database, plant: Plant, views: Sequence[View]) -> None:
    every = [(view, one, _asked_readings(plant, view, one.instrument)) for view in views for one in view.series]
    _fill(db, queries.BINS, [(one.bins, asked) for _, one, asked in every])
    for _, one, _ in every:
        one.files = [row for row in one.bins if row["source_file"]]
        one.bins = [row for row in one.bins if row["bin"] is not None]
    suspects: dict[str, list[tuple[list[Row], Row]]] = {queries.SUSPECTS: [], queries.OVERLAPS: []}
    for view, one, asked in every:
        if one.instrument["tag"] in plant.parts(view.finding["subject"]):
            if view.entry.get("marks") == "overlapping":
                suspects[queries.OVERLAPS].append((one.suspects, asked))
            elif tests := _suspect_tests(plant, view, one.instrument):
                suspects[queries.SUSPECTS].append((one.suspects, asked | tests))
    for query, questions in suspects.items():
        _fill(db, query, questions)


def time_read(plant: Plant, view: View) -> tuple[int, int]:
    """Return the first and last instant of any reading that the view may show."""
    asked = [_asked_readings(plant, view, series.instrument) for series in view.series]
    return min((one["from_us"] for one in asked), default=0), max((one["to_us"] for one in asked), default=0)


def _pairs(plant: Plant, view: View) -> Iterator[tuple[list[Row], Row]]:
    """Yield the questions that compare two meters. Their bins are at least as long as their totals."""
    if "difference" in view.entry["shows"] and view.scope.own and len((panel := view.scope.own[0]).tags) == 2:
        own = [one.instrument for one in view.series if one.panel == panel and one.instrument["kind"] == "total"]
        longest_us = max((plant.stepped(total, 0, 1) for total in own), default=0)
        for tag in panel.tags:
            asked = _asked(plant, view, tag)
            yield view.paired_bins, asked | {"bin_us": max(asked["bin_us"], longest_us)}


def _suspect_tests(plant: Plant, view: View, instrument: Row) -> Row:
    """Select the readings that the finding is about: the rows that it names, and those that `marks` describes."""
    found, marks = details(view.finding), view.entry.get("marks")
    is_counter = instrument["kind"] == "counter"
    tests: Row = {"named": named} if (named := [f"{row} {file}" for file, row in rows_named(found)]) else {}
    if marks == "high" and (unit := found.get("exported", {}).get("subject")):
        tests["above"] = plant.site["spike_times"] * found["usual"] * unit["size"] * (is_counter or unit["hours"])
    elif marks == "negative":
        # A counter that wraps or is zeroed often falls, so only its glitches are in question.
        tests["below"] = None if instrument.get("rollover") or instrument.get("zeroed_at") else 0
    return tests and tests | {"is_counter": is_counter}


def _asked(plant: Plant, view: View, name: str, instrument: Row | None = None) -> Row:
    from_us, to_us = plant.days_us(view.scope.first_day, view.scope.last_day)
    bins = {"origin_us": from_us, "bin_us": HOUR_US * math.ceil((to_us - from_us) / HOUR_US / _MOST_BINS)}
    if instrument:
        from_us, to_us = max(from_us, instrument["from_us"]), min(to_us, instrument["to_us"])
    return {"name": name, "from_us": from_us, "to_us": to_us} | bins


def _asked_readings(plant: Plant, view: View, instrument: Row) -> Row:
    """Build the question for a tag's readings. `own_from_us` and `own_to_us` select the finding's own days."""

    def stamps(from_us: int, to_us: int) -> tuple[int, int]:
        """Return the range of stamps to read. A total that covers some of this time may be stamped outside it."""
        if instrument["kind"] != "total":
            return from_us, to_us
        if instrument["stamp"] == "within":
            return plant.covered(instrument, from_us)[0], plant.covered(instrument, to_us - 1)[1]
        if instrument["stamp"] == "end":
            return from_us + 1, plant.stepped(instrument, to_us, 1)
        return plant.stepped(instrument, from_us, -1) + 1, to_us

    asked = _asked(plant, view, instrument["name"], instrument)
    own = stamps(*plant.days_us(view.finding["start_date"], view.finding["end_date"]))
    edges = (*stamps(asked["from_us"], asked["to_us"]), *own)
    return asked | dict(zip(("from_us", "to_us", "own_from_us", "own_to_us"), edges, strict=True))


def _fill(db: Database, query: str, questions: list[tuple[list[Row], Row]]) -> None:
    """Run one query for all the questions, and add each one's rows to its list. Equal questions are asked once."""
    if not questions:
        return
    lists = defaultdict(list)
    for found, asked in questions:
        lists[json.dumps(asked)].append(found)
    numbered = [json.loads(text) | {"no": number} for number, text in enumerate(lists)]
    names = ", ".join(map(engine.literal, sorted({asked["name"] for asked in numbered})))
    first, last = min(asked["from_us"] for asked in numbered), max(asked["to_us"] for asked in numbered)
    sql = query.format(names=names, times=f"make_timestamptz({first}) and make_timestamptz({last})", most=MOST_SUSPECTS)
    targets = list(lists.values())
    # A parameter would make DuckDB import pandas.
    asked_sql = queries.ASKED.replace("?", engine.literal(json.dumps(numbered)))
    for row in engine.rows(db, f"with asked as ({asked_sql}) from ({sql})"):
        for found in targets[row.pop("no")]:
            found.append(row)
