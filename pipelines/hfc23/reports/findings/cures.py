"""What can be done about a finding: the rows that the user can copy, and the file that each belongs in.

A rule's entry lists its `cures`. A waiver is added for any error that may be waived, and always comes last.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, time

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.base.files import folder_name
from hfc23.gate.record_rows import Blank, Layout, RowsToCopy, to_copy, waiver
from hfc23.lake.months import merged
from hfc23.reports.findings import charts
from hfc23.reports.findings.plant import Plant
from hfc23.reports.findings.readings import MOST_SUSPECTS, Series, View
from hfc23.reports.findings.selection import details
from hfc23.reports.page.formats import where

# The record that each cure adds to. The other cures make a new export.
RECORDS = {
    "invalid": "adjustments",
    "multiply": "adjustments",
    "stop": "stops",
    "calibration": "calibrations",
    "zero_check": "zero_checks",
    "history": "history",
    "effluent": "effluents",
    "sale": "sales",
    "release": "releases",
    "duty": "actions",
    "explanation": "actions",
    "waiver": "waivers",
}
_EXPORT_COLUMNS = ["tag", "time", "value"]
_SIGNED = {"reason": Blank(), "approved_by": Blank()}
_DONE = {"date": Blank(), "done_by": Blank(), "description": Blank()}


@dataclass(frozen=True)
class Cure:
    """`name` is the tag, line or facility that the rows are about. `is_partial` says that more rows are needed."""

    kind: str
    name: str
    rows: RowsToCopy
    is_partial: bool = False


Offers = Iterator[tuple[str, list[Row]]]


def kinds(finding: Row, entry: Row) -> list[str]:
    """Return the kinds of cure for a finding. `entry` is the `meta` of its rule, with its `severity`."""
    own = [kind for kind in entry["cures"] if kind != "waiver"]
    may_waive = entry["severity"] == "critical" or "waiver" in entry["cures"]
    return [*own, "waiver"] if may_waive and finding["waivable"] and not finding["waived"] else own


def cures(view: View, plant: Plant, layouts: dict[str, Layout]) -> Iterator[Cure]:
    for kind in kinds(view.finding, view.entry):
        for name, rows in _OFFERS[kind](view, plant):
            if kind in RECORDS:
                file = layouts[RECORDS[kind]]
            else:
                file = Layout(_new_export(kind, name, rows, view), _EXPORT_COLUMNS, _EXPORT_COLUMNS)
            is_partial = len(rows) > MOST_SUSPECTS or (kind == "correction" and _has_more(view))
            yield Cure(kind, name, to_copy(file, rows[:MOST_SUSPECTS]), is_partial)


def _new_export(kind: str, name: str, rows: list[Row], view: View) -> str:
    """A correction is named after its first reading, so that two corrections of one day do not replace each other."""
    if kind != "reading":
        return f"exports/corrections/{folder_name(name)}-{datetime.fromisoformat(rows[0]['time']):%Y-%m-%d-%H%M}.csv"
    return f"exports/{folder_name(name)}-{view.finding['start_date']}.csv"


def _has_more(view: View) -> bool:
    return any(row["count"] > len(series.suspects) for series, row in view.suspects)


def _corrections(view: View, plant: Plant) -> Offers:
    """Offer corrections.

    Each time has its UTC offset, since a correction replaces only a reading of the same instant.
    """
    rows = {
        (series.instrument["name"], row["time_us"]): {
            "tag": series.instrument["name"],
            "time": clock.local_time(row["time_us"], plant.zone).isoformat(" "),
            "value": _value(series.instrument),
        }
        for series, row in view.suspects
        # If a counter jumps and stays there, correcting one reading would only move the jump to the next.
        if row.get("is_glitch") is not False or series.instrument["kind"] != "counter"
    }
    if rows:
        yield view.finding["subject"], list(rows.values())


def _new_reading(view: View, plant: Plant) -> Offers:
    tag, end_us = details(view.finding).get("tag") or view.finding["subject"], plant.day_us(view.finding["end_date"])
    for instrument in where(plant.tables["instruments"], tag=tag):
        if instrument["from_us"] <= end_us < instrument["to_us"]:
            yield tag, [{"tag": instrument["name"], "time": Blank(), "value": _value(instrument)}]


def _missing_totals(view: View, plant: Plant) -> Offers:
    """Totals of a day or more are often kept by hand. The total before a gap shows when the next interval starts."""
    own_from_us, own_to_us = plant.days_us(view.finding["start_date"], view.finding["end_date"])
    for series in view.series:
        total, rows = series.instrument, []
        if series.panel not in view.scope.own or total["kind"] != "total" or total["interval_us"]:
            continue
        read_until = {run["to_us"] for run in series.hour_runs if run["has_amount"]}
        for start, end in charts.missing(view, series, plant):
            is_aligned = start in read_until
            while is_aligned and start < min(end, own_to_us):
                following = plant.stepped(total, start, 1)
                stamp = clock.local_time(following if total["stamp"] == "end" else start, plant.zone)
                if following > own_from_us:
                    rows.append({"tag": total["name"], "time": stamp.isoformat(" "), "value": _value(total)})
                start = following
        if rows:
            yield total["name"], rows


def _value(instrument: Row) -> Blank:
    return Blank(f"value ({charts.unit_of(instrument)})")


def _adjustments(cells: Row, view: View, plant: Plant) -> Offers:
    """Offer an adjustment for each meter, since only the user can say which is wrong. Adjustments may not overlap."""
    days = plant.days_us(view.finding["start_date"], view.finding["end_date"])
    for tag in plant.meters(view.finding["subject"]):
        own = [(one, row) for one, row in view.suspects if one.instrument["tag"] == tag]
        spans = merged([_time_of(plant, *pair) for pair in own]) if own and not _has_more(view) else [days]
        earlier = where(plant.tables["adjustments"], tag=tag)
        if not any(charts.within(spans, row["from_us"], row["to_us"]) for row in earlier):
            yield tag, [{"tag": tag, **_start_and_end(plant, span), **cells, **_SIGNED} for span in spans]


def _time_of(plant: Plant, series: Series, reading: Row) -> charts.Span:
    """Return the time range in which one reading counts, in whole minutes."""
    instrument, minute_us = series.instrument, 60 * clock.US_PER_S
    from_us, to_us = plant.covered(instrument, reading["time_us"])
    if instrument["kind"] == "counter":
        from_us = reading["earlier_us"] or from_us
        to_us = reading["later_us"] if reading.get("is_glitch") else to_us
    elif instrument["kind"] == "rate":
        to_us = min(reading["later_us"] or clock.FAR_US, from_us + instrument["max_gap_us"])
        if instrument["interpolation"] == "linear":
            from_us = max(reading["earlier_us"] or from_us, from_us - instrument["max_gap_us"])
    return from_us - from_us % minute_us, max(-(-to_us // minute_us), from_us // minute_us + 1) * minute_us


def _start_and_end(plant: Plant, span: charts.Span) -> Row:
    """Format a time range. Midnight is written as a date, which is read alike from a workbook and from CSV."""

    def written(local: datetime, is_end: bool) -> str:
        return f"{local:%Y-%m-%d %H:%M}" if local.time() != time() else str(local.date() - is_end * clock.DAY)

    start, end = (clock.local_time(edge, plant.zone) for edge in span)
    return {"start": written(start, False), "end": written(end, True)}


def _stops(view: View, plant: Plant) -> Offers:
    """Offer a stop for the finding's hours in which no meter has a value."""
    stream, days = view.finding["subject"], plant.days_us(view.finding["start_date"], view.finding["end_date"])
    if gaps := charts.within(charts.marked(view, stream, "estimated"), *days):
        for name in plant.equipment(stream):
            yield name, [{"subject": name, **_start_and_end(plant, gap), "reason": Blank()} for gap in gaps]


def _each_meter(cells: Row, view: View, plant: Plant) -> Offers:
    yield view.finding["subject"], [{"tag": tag, **cells} for tag in plant.parts(view.finding["subject"])]


def _history(view: View, plant: Plant) -> Offers:
    """Offer a row of history, unless the line's year has one already. The remedy then says to complete that row."""
    line, year = view.finding["subject"], view.finding["start_date"].year
    if not where(plant.tables["recorded"], line=line, year=year):
        yield line, [{"line": line, "year": year, "hcfc22_t": Blank(), "waste_rate": Blank()}]


def _one_row(cells: Callable[[Row, Row], Row]) -> Callable[[View, Plant], Offers]:
    return lambda view, _: iter([(view.finding["subject"], [cells(view.finding, details(view.finding))])])


def _subject(finding: Row) -> str:
    return "" if finding["subject"] == "site" else finding["subject"]


_OFFERS: dict[str, Callable[[View, Plant], Offers]] = {
    "correction": _corrections,
    "totals": _missing_totals,
    "reading": _new_reading,
    "invalid": lambda *known: _adjustments({"action": "invalid"}, *known),
    "multiply": lambda *known: _adjustments({"action": "multiply", "value": Blank()}, *known),
    "stop": _stops,
    "calibration": lambda *known: _each_meter({"date": Blank()}, *known),
    "zero_check": lambda *known: _each_meter({"date": Blank(), "stable": Blank()}, *known),
    "history": _history,
    "effluent": _one_row(
        lambda _, found: (
            {"date": Blank(), "parameter": found.get("parameter") or Blank()}
            | dict.fromkeys(("value", "unit", "limit"), Blank())
        )
    ),
    "sale": _one_row(lambda *_: {"date": Blank(), "substance": "HCFC-22", "tonnes": Blank()}),
    "release": _one_row(lambda *_: dict.fromkeys(("date", "line", "tonnes", "cause"), Blank())),
    "duty": _one_row(
        lambda finding, found: _DONE | {"duty": found.get("duty") or Blank(), "subject": _subject(finding)}
    ),
    "explanation": _one_row(
        lambda finding, _: (
            _DONE
            | {"subject": _subject(finding), "explains": finding["rule"]}
            | {"start": finding["start_date"], "end": finding["end_date"]}
        )
    ),
    "waiver": lambda view, plant: iter([(view.finding["subject"], [waiver(view.finding, plant.site["through"])])]),
}
