"""The charts of a finding's view: one for each panel and unit, all over the same days.

A chart's horizontal axis counts days on the plant's clock. Under the curves is one strip for each tag or stream that
has hours to mark.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby
from statistics import median

from markupsafe import Markup

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.gate.export_units import DAILY_COUNTER_US, HOUR_US, interval_name
from hfc23.reports.findings.plant import Panel, Plant
from hfc23.reports.findings.readings import FLOW_KINDS, Series, View
from hfc23.reports.page import formats
from hfc23.reports.page.charts.canvas import Canvas, Scale, at_both_widths, day_scale, round_ticks, shortened
from hfc23.reports.page.language import Language

Span = tuple[int, int]
# A bin: its first and last instant, and its lowest and highest value.
Bin = tuple[int, int, float, float]
_COLOURS = 4
_STRIP_HEIGHT = 12
# In the order in which they are painted, so that a bad reading shows on top of the hour that it left missing.
MARKS = ("stopped", "missing", "estimated", "changed", "unusable")


@dataclass
class Curve:
    name: str
    style: str
    # Each list is drawn as one unbroken line. Samples are single dots.
    pieces: list[list[Bin]]
    is_dotted: bool = False
    circled: list[tuple[int, float]] = field(default_factory=list)
    # Whether it is worked out from a counter's readings.
    is_rise: bool = False


@dataclass
class Chart:
    title: str
    unit: str
    is_own: bool
    curves: list[Curve] = field(default_factory=list)
    # By tag or stream, and then by mark.
    strips: dict[str, dict[str, list[Span]]] = field(default_factory=dict)
    svg: Markup = field(default_factory=Markup)

    @property
    def marks(self) -> list[str]:
        return [mark for mark in MARKS if any(mark in marks for marks in self.strips.values())]


def charts(view: View, plant: Plant, texts: Language) -> list[Chart]:
    found: list[Chart] = []
    for panel, group in groupby(view.series, lambda series: series.panel):
        found += _of_panel(view, panel, list(group), plant, texts)
        if view.paired_bins and panel == view.scope.own[0]:
            found.append(_difference(view.paired_bins, panel, texts))
    for chart in found:
        chart.svg = at_both_widths(partial(_draw, chart, view, _Days(plant)))
    return found


def unit_of(instrument: Row) -> str:
    """Return the unit of one reading: `kg/h` for a rate, `t/d` for a daily total, and `kg` for a counter."""
    return instrument["unit"] + (f"/{interval_name(instrument)}" if instrument["kind"] == "total" else "")


def missing(view: View, series: Series, plant: Plant) -> list[Span]:
    """Return the times in which a meter has no amount. The warehouse has no hours before `first_hour_day`."""
    if series.instrument["kind"] not in FLOW_KINDS:
        return []
    first = max(view.scope.first_day, plant.site["first_hour_day"] or view.scope.last_day + clock.DAY)
    from_us, to_us = plant.days_us(first, min(view.scope.last_day, plant.site["through"]))
    from_us, to_us = max(from_us, series.instrument["from_us"]), min(to_us, series.instrument["to_us"])
    read = [(run["from_us"], run["to_us"]) for run in series.hour_runs if run["has_amount"]]
    gaps = zip([from_us, *(end for _, end in read)], [*(start for start, _ in read), to_us], strict=True)
    return [(start, end) for start, end in within(gaps, from_us, to_us) if end - start >= HOUR_US]


def adjusted(series: Series) -> list[Span]:
    return [(run["from_us"], run["to_us"]) for run in series.hour_runs if run["is_adjusted"]]


def marked(view: View, stream: str | None, mark: str) -> list[Span]:
    return [(run["from_us"], run["to_us"]) for run in formats.where(view.stream_runs, stream=stream, mark=mark)]


def within(spans: Iterable[Span], from_us: int, to_us: int) -> list[Span]:
    cut = ((max(start, from_us), min(end, to_us)) for start, end in spans)
    return [(start, end) for start, end in cut if start < end]


def _of_panel(view: View, panel: Panel, own: list[Series], plant: Plant, texts: Language) -> list[Chart]:
    """Return a panel's charts, one for each unit, because tags in different units cannot share an axis."""
    title = texts.texts[f"panel.{panel.role}"].format(owner=panel.owner)
    by_unit: dict[str, Chart] = {}
    is_own = panel in view.scope.own and view.finding["subject"] != "site"
    for number, series in enumerate(own):
        instrument, name = series.instrument, series.instrument["name"]
        curves = []
        if instrument["kind"] == "counter":
            unit, rises = _rises(series)
            curves.append((unit, Curve(name, "", rises, is_rise=True)))
        if instrument["kind"] != "counter" or instrument["tag"] in plant.parts(view.finding["subject"]):
            curves.append((unit_of(instrument), _readings(series, plant)))
        for unit, curve in curves:
            curve.style = f"tag-{number % _COLOURS}"
            by_unit.setdefault(unit, Chart(title, unit, is_own)).curves.append(curve)
        bad = [_covered(plant, instrument, row) for row in series.bins if not row["good"]]
        changed = adjusted(series)
        if instrument["kind"] not in FLOW_KINDS:
            rows = formats.where(plant.tables["adjustments"], tag=instrument["tag"])
            days_us = plant.days_us(view.scope.first_day, view.scope.last_day)
            changed = within(((row["from_us"], row["to_us"]) for row in rows), *days_us)
        marks = {"missing": missing(view, series, plant), "changed": changed, "unusable": bad}
        _add_strip(by_unit[curves[0][0]], name, marks)
    last = list(by_unit.values())[-1]
    _add_strip(last, panel.stream or "", {mark: marked(view, panel.stream, mark) for mark in ("stopped", "estimated")})
    return list(by_unit.values())


def _add_strip(chart: Chart, name: str, marks: dict[str, list[Span]]) -> None:
    for mark, spans in marks.items():
        if spans:
            chart.strips.setdefault(name, {}).setdefault(mark, []).extend(spans)


def _covered(plant: Plant, instrument: Row, row: Row) -> Span:
    return plant.covered(instrument, row["from_us"])[0], plant.covered(instrument, row["to_us"])[1]


def _readings(series: Series, plant: Plant) -> Curve:
    instrument = series.instrument
    bins = [(*_covered(plant, instrument, row), row["lowest"], row["highest"]) for row in series.bins if row["good"]]
    # A total covers its interval, so any longer pause than its stamp's jitter is a gap. A counter has no gaps.
    longest_pause_us = {"total": HOUR_US // 2, "counter": clock.FAR_US}.get(instrument["kind"])
    pieces = _unbroken(bins, longest_pause_us or 1.5 * (instrument.get("max_gap_us") or 0))
    circled = [
        (sum(plant.covered(instrument, row["time_us"])) // 2, row["value"])
        for row in series.suspects
        if row["value"] is not None
    ]
    return Curve(instrument["name"], "", pieces, instrument["kind"] == "sample", circled)


def _rises(series: Series) -> tuple[str, list[list[Bin]]]:
    """Return a counter's rise in each hour, or in each day if it is read daily."""
    steps = [later["from_us"] - one["to_us"] for one, later in zip(series.bins, series.bins[1:], strict=False)]
    name, hours = ("d", 24) if steps and median(steps) >= DAILY_COUNTER_US else ("h", 1)
    size = hours / series.instrument["scale"]
    bins = [(row["from_us"], row["to_us"], size * row["lowest"], size * row["highest"]) for row in series.hour_bins]
    return f"{series.instrument['unit']}/{name}", _unbroken(bins, 0)


def _difference(rows: list[Row], panel: Panel, texts: Language) -> Chart:
    """Chart by how many per cent the first meter is above the mean of both, where both have the same hours."""
    first, second = ({row["bin"]: row for row in formats.where(rows, tag=tag)} for tag in panel.tags)
    bins = []
    for a, b in ((row, second[number]) for number, row in first.items() if number in second):
        if a["hours"] == b["hours"] and a["flow"] + b["flow"] > 0:
            percent = round(200 * (a["flow"] - b["flow"]) / (a["flow"] + b["flow"]), 6)
            bins.append((a["from_us"], a["to_us"], percent, percent))
    curve = Curve(" − ".join(panel.tags), "tag-2", _unbroken(bins, 0))
    return Chart(texts.texts["panel.difference"], "%", False, [curve])


def _unbroken(bins: list[Bin], longest_pause_us: float) -> list[list[Bin]]:
    pieces: list[list[Bin]] = []
    for one in bins:
        if not pieces or one[0] - pieces[-1][-1][1] > longest_pause_us:
            pieces.append([])
        pieces[-1].append(one)
    return pieces


class _Days(dict[int, float]):
    """Each instant as a day's ordinal and its fraction. The tags of a view mostly share their instants."""

    def __init__(self, plant: Plant) -> None:
        self._zone = plant.zone

    def __missing__(self, time_us: int) -> float:
        local = clock.local_time(time_us, self._zone)
        return self.setdefault(time_us, local.toordinal() + (local.hour + local.minute / 60) / 24)


def _draw(chart: Chart, view: View, days: _Days, width: int) -> Markup:
    values = [value for curve in chart.curves for piece in curve.pieces for one in piece for value in one[2:]]
    values += [value for curve in chart.curves for _, value in curve.circled if abs(value) < 1e12]
    # A flow that is only there to compare with starts at zero, so that its noise does not look like a fault.
    is_zoomed = chart.is_own or all(curve.is_dotted for curve in chart.curves)
    ticks = round_ticks(values, 4 if chart.is_own else 2, from_zero=not is_zoomed)
    bottom = 128 if chart.is_own else 70
    axis = bottom + 3 + _STRIP_HEIGHT * len(chart.strips)
    x, y = day_scale(view.scope.first_day, view.scope.last_day, 50, width - 24), Scale(ticks[0], ticks[-1], bottom, 6)
    canvas = Canvas(f"{chart.title}, {chart.unit}", width, axis + 19)
    start, end = view.finding["start_date"].toordinal(), view.finding["end_date"].toordinal() + 1
    canvas.box("these-days", x(start), 0, x(end), axis)
    canvas.value_axis(x, y, ticks, _tick)
    canvas.day_axis(x, axis)
    # The finding's own tag is drawn last, so that the other meter cannot hide it.
    for curve in sorted(chart.curves, key=lambda curve: curve.name != view.finding["subject"])[::-1]:
        _draw_curve(
            canvas, curve, [[(x(days[a]), x(days[b]), y(lo), y(hi)) for a, b, lo, hi in p] for p in curve.pieces]
        )
        for time_us, value in curve.circled:
            canvas.dot("suspect", x(days[time_us]), y(value), 5)
    for number, (name, marks) in enumerate(chart.strips.items()):
        top = bottom + 4 + _STRIP_HEIGHT * number
        for mark in (mark for mark in MARKS if mark in marks):
            boxes = _merged((x(days[start]), x(days[end])) for start, end in marks[mark])
            canvas.columns(mark, [(left, top, right, top + _STRIP_HEIGHT - 2) for left, right in boxes])
        canvas.text("name on-strip", x.start + 3, top + 8.4, shortened(name, width))
    return canvas.svg()


def _draw_curve(canvas: Canvas, curve: Curve, pieces: list[list[tuple[float, float, float, float]]]) -> None:
    """Draw a curve. Where a bin has several values, it widens into a band from the lowest to the highest."""
    if curve.is_dotted:
        dots = (((left + right) / 2, low, high) for piece in pieces for left, right, low, high in piece)
        canvas.lines(f"dots {curve.style}", [(middle, low, middle, high) for middle, low, high in dots])
        return
    lines, bands = [], []
    for piece in pieces:
        lows, highs = (list(_outline(piece, side)) for side in (2, 3))
        if lows == highs:
            lines.append(lows * 2 if len(lows) == 1 else lows)
        else:
            bands.append(highs + lows[::-1])
    canvas.curves(f"curve {curve.style}", lines)
    canvas.curves(f"curve band {curve.style}", bands, closed=True)


def _outline(piece: list[tuple[float, float, float, float]], side: int) -> Iterator[tuple[float, float]]:
    """Yield a curve's points. A bin that is wide enough to see is a step, and a narrow one is a point."""
    for one in piece:
        left, right = one[:2]
        yield from ((left, one[side]), (right, one[side])) if right - left > 4 else [((left + right) / 2, one[side])]


def _merged(spans: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    """Widen each range until it can be seen, and merge those that then touch."""
    found: list[tuple[float, float]] = []
    for left, right in sorted(spans):
        if found and left <= found[-1][1]:
            found[-1] = found[-1][0], max(right, found[-1][1])
        else:
            found.append((left, max(right, left + 1.5)))
    return found


def _tick(value: float) -> str:
    text = formats.given(value)
    return text if len(text) <= 9 else f"{value:.4g}"
