"""Charts of the quality of the plant's measurements."""

from bisect import bisect
from functools import partial
from itertools import groupby, product

from markupsafe import Markup

from hfc23.base.engine import Row
from hfc23.reports.page import formats
from hfc23.reports.page.charts.canvas import Canvas, Scale, at_both_widths, day_scale, margin_for, panel, shortened
from hfc23.reports.page.hours import Hours
from hfc23.reports.page.language import Language
from hfc23.reports.page.view import View


def agreement(view: View, hours: Hours, texts: Language) -> list[tuple[Row, Markup]]:
    """Draw one panel for each pair of meters. It is scaled to twice the threshold, so one outlier cannot flatten it."""
    pairs = [stream for stream in view.streams if stream["meter_b"]]

    def draw(stream: Row, width: int) -> Markup:
        x, times = day_scale(view.start, view.end, 46, width - 22), view.constants["discrepancy_accuracies"]
        runs = [run for run in view.calibration if run["tag"] in (stream["meter_a"], stream["meter_b"])]
        # The threshold changes where a meter is replaced by one with another accuracy.
        limits = dict.fromkeys(sorted({run["start_date"].toordinal() for run in runs}), 0.0)
        for run, first in product(runs, limits):
            if run["start_date"].toordinal() <= first <= run["end_date"].toordinal():
                limits[first] = max(limits[first], (run["accuracy"] or 0) * times)
        firsts, reach = list(limits), 2 * max(limits.values()) or 0.01
        y = Scale(-reach, reach, 98, 8)
        canvas = Canvas(f"{texts.html('chart.agreement')}: {stream['stream']}", width, 120)
        canvas.value_axis(x, y, [-reach, -reach / 2, 0, reach / 2, reach], formats.percent)
        canvas.day_axis(x, y.start + 1)
        shapes: dict[str, list[tuple[float, float, float, float]]] = {"within": [], "beyond": []}
        for step in hours.steps[stream["stream"]]:
            if step["lowest"] is not None:
                limit = limits[firsts[bisect(firsts, x.low + step["step"] * hours.step_days) - 1]]
                style = "beyond" if round(max(-step["lowest"], step["highest"]) - limit, 11) > 0 else "within"
                left, right = (x(x.low + (step["step"] + edge) * hours.step_days) for edge in (0, 1))
                shapes[style].append((left, y(step["highest"]) - 0.8, right, y(step["lowest"]) + 0.8))
        for style, columns in shapes.items():
            canvas.columns(style, columns)
        spans = zip(firsts, [*firsts[1:], x.high], limits.values(), strict=True)
        canvas.lines("limit", [(x(a), y(side), x(b), y(side)) for a, b, limit in spans for side in (-limit, limit)])
        return canvas.svg()

    return [(stream, panel(partial(draw, stream), len(pairs))) for stream in pairs]


def coverage(view: View, hours: Hours, texts: Language) -> Markup:
    return at_both_widths(partial(_coverage, view, hours, texts))


def _coverage(view: View, hours: Hours, texts: Language, width: int) -> Markup:
    margin = margin_for((stream["stream"] for stream in view.streams), width)
    x, bottom = day_scale(view.start, view.end, margin, width - 30), 2 + 17 * len(view.streams)
    canvas = Canvas(texts.html("chart.coverage"), width, bottom + 20)
    for number, stream in enumerate(view.streams):
        top = 2 + 17 * number
        canvas.text("name end", x.start - 8, top + 10, shortened(stream["stream"], width))
        for status, group in groupby(hours.steps[stream["stream"]], key=lambda step: step["status"]):
            steps = [step["step"] for step in group]
            left, right = (x(x.low + step * hours.step_days) for step in (steps[0], steps[-1] + 1))
            canvas.box(status, left, top, right, top + 12)
    canvas.day_axis(x, bottom)
    return canvas.svg()
