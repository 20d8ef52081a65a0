"""Charts of what the plant made and destroyed."""

import math
from datetime import date
from functools import partial
from itertools import groupby

from markupsafe import Markup

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.reports.page import formats
from hfc23.reports.page.charts.canvas import (
    WIDTH,
    Canvas,
    Scale,
    at_both_widths,
    day_scale,
    margin_for,
    panel,
    round_ticks,
    shortened,
)
from hfc23.reports.page.formats import total, where
from hfc23.reports.page.language import Language
from hfc23.reports.page.view import View


def generated_and_destroyed(view: View, texts: Language) -> Markup:
    months: dict[date, tuple[float | None, float | None]] = {}
    for month, group in groupby(view.own("slice_balances"), key=lambda row: row["month"]):
        slices = list(group)
        generated, inlet, outlet = (total(slices, column) for column in ("generated_t", "inlet_t", "outlet_t"))
        months[month] = generated, None if inlet is None or outlet is None else inlet - outlet
    return at_both_widths(partial(_columns, texts.html("chart.destroyed"), months))


def _columns(title: str, months: dict[date, tuple[float | None, float | None]], width: int) -> Markup:
    ticks = round_ticks(tonnes for pair in months.values() for tonnes in pair)
    x, y = Scale(0, len(months), 46, width - 12), Scale(ticks[0], ticks[-1], 160, 10)
    canvas = Canvas(title, width, 182)
    canvas.value_axis(x, y, ticks, formats.given)
    thickness = min((x(1) - x(0)) * 0.36, 44)
    for number, (month, pair) in enumerate(months.items()):
        middle = x(number + 0.5)
        for style, side, tonnes in zip(("generated", "destroyed"), (-1, 1), pair, strict=True):
            if tonnes is not None:
                canvas.box(style, middle + side * 0.5, y(0), middle + side * thickness, y(tonnes))
        if number % math.ceil(len(months) / (width // 55)) == 0:
            canvas.text("middle", middle, 176, formats.month(month))
    return canvas.svg()


def output_against_cap(view: View, texts: Language) -> list[tuple[str, Markup]]:
    """Draw one panel for each reporting period.

    Before v06 the cap is annual, so a bar starts with the output of the year's earlier periods.
    """
    bars: dict[str, list[tuple[Row, float]]] = {}
    for period in view.figures("periods"):
        earlier = [row["period"] for row in view.crediting_year_to(period)[:-1]] if view.family == "v03" else []
        for cap in where(view.tables["line_caps"], period=period["period"]):
            before = [row for row in where(view.tables["line_caps"], line=cap["line"]) if row["period"] in earlier]
            bars.setdefault(period["period"], []).append((cap, total(before, "hcfc22_t") or 0))
    ends = [end for own in bars.values() for cap, start in own for end in (start + cap["hcfc22_t"], cap["cap_t"])]
    title = texts.html("chart.caps")
    return [(name, at_both_widths(partial(_bars, f"{title}: {name}", own, ends))) for name, own in bars.items()]


def _bars(title: str, bars: list[tuple[Row, float]], ends: list[float | None], width: int) -> Markup:
    ticks = round_ticks(ends, about=6 if width == WIDTH else 4)
    x = Scale(0, ticks[-1], margin_for((cap["line"] for cap, _ in bars), width), width - 30)
    bottom = 2 + 24 * len(bars)
    canvas = Canvas(title, width, bottom + 18)
    canvas.lines("grid", [(x(tick), 0, x(tick), bottom) for tick in ticks])
    for tick in ticks:
        canvas.text("middle", x(tick), bottom + 12, formats.given(tick))
    for number, (cap, start) in enumerate(bars):
        top, credited = 6 + 24 * number, start + (cap["eligible_hcfc22_t"] or 0)
        canvas.text("name end", x.start - 8, top + 11, shortened(cap["line"], width))
        canvas.box("earlier", x(0), top, x(start), top + 14)
        canvas.box("credited", x(start), top, x(credited), top + 14)
        canvas.box("uncredited", x(credited), top, x(start + cap["hcfc22_t"]), top + 14)
        if cap["cap_t"] is not None:
            canvas.lines("cap", [(x(cap["cap_t"]), top - 3, x(cap["cap_t"]), top + 17)])
    return canvas.svg()


def waste_rates(view: View, texts: Language) -> list[tuple[str, Markup]]:
    """Draw one panel for each line, from the start of crediting, since any earlier month may set the baseline rate."""
    periods = {row["period"]: row for row in view.tables["periods"]}
    caps = [] if view.is_blocked else [row for row in view.tables["line_caps"] if row["w_baseline"] is not None]
    rates = [row for row in view.tables["monthly_waste_rates"] if row["waste_rate"] is not None]
    ticks = round_ticks([*(row["waste_rate"] for row in rates), *(row["w_baseline"] for row in caps)])
    lines = [row["line"] for row in view.tables["lines"] if where([*rates, *caps], line=row["line"])]

    def draw(line: str, width: int) -> Markup:
        x, y = day_scale(view.site["crediting_start"], view.end, 46, width - 22), Scale(ticks[0], ticks[-1], 118, 8)

        def across(row: Row) -> tuple[float, float]:
            return x(row["start_date"].toordinal()), x(row["end_date"].toordinal() + 1)

        canvas = Canvas(f"{texts.html('chart.rates')}: {line}", width, 138)
        left, right = across(view.claimed)
        canvas.box("this-period", left, y.start, right, y.end)
        canvas.value_axis(x, y, ticks, formats.given)
        canvas.day_axis(x, y.start)
        for cap in where(caps, line=line):
            left, right = across(periods[cap["period"]])
            canvas.lines("cap", [(left, y(cap["w_baseline"]), right, y(cap["w_baseline"]))])
        for rate in where(rates, line=line):
            middle = (x(rate["month"].toordinal()) + x(clock.next_month(rate["month"]).toordinal())) / 2
            canvas.dot("generated", middle, y(rate["waste_rate"]))
        return canvas.svg()

    return [(line, panel(partial(draw, line), len(lines))) for line in lines]
