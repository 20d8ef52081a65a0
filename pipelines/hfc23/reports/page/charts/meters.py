"""Charts of how well the plant measured."""

from itertools import groupby

from markupsafe import Markup

from hfc23.base.engine import Row
from hfc23.reports.page import formats
from hfc23.reports.page.charts.canvas import HALF_WIDTH, WIDTH, Canvas, Scale, day_scale, margin_for, shortened
from hfc23.reports.page.hours import Hours
from hfc23.reports.page.language import Language
from hfc23.reports.page.view import View


def agreement(view: View, hours: Hours, texts: Language) -> list[tuple[Row, Markup]]:
    """One panel a pair, scaled to twice its limit, so that one wild hour cannot flatten the rest."""
    pairs = [stream for stream in view.streams if stream["meter_b"]]
    width = HALF_WIDTH if len(pairs) > 1 else WIDTH
    x = day_scale(view.start, view.end, 46, width - 22)
    panels = []
    for stream in pairs:
        accuracy = max(view.tags[stream[meter]]["accuracy"] for meter in ("meter_a", "meter_b"))
        limit = accuracy * view.constants["discrepancy_accuracies"]
        reach = 2 * limit or 0.01
        y = Scale(-reach, reach, 98, 8)
        canvas = Canvas(f"{texts.html('chart.agreement')}: {stream['stream']}", width, 120)
        canvas.value_axis(x, y, [-reach, -reach / 2, 0, reach / 2, reach], formats.percent)
        canvas.day_axis(x, y.start + 1)
        shapes: dict[str, list[tuple[float, float, float, float]]] = {"within": [], "beyond": []}
        for step in hours.steps[stream["stream"]]:
            if step["lowest"] is not None:
                style = "beyond" if round(max(-step["lowest"], step["highest"]) - limit, 11) > 0 else "within"
                left, right = (x(x.low + (step["step"] + edge) * hours.step_days) for edge in (0, 1))
                shapes[style].append((left, y(step["highest"]) - 0.8, right, y(step["lowest"]) + 0.8))
        for style, columns in shapes.items():
            canvas.columns(style, columns)
        canvas.lines("limit", [(x.start, y(side), x.end, y(side)) for side in (-limit, limit)])
        panels.append((stream, canvas.svg()))
    return panels


def coverage(view: View, hours: Hours, texts: Language) -> Markup:
    margin = margin_for(stream["stream"] for stream in view.streams)
    x, bottom = day_scale(view.start, view.end, margin, WIDTH - 30), 2 + 17 * len(view.streams)
    canvas = Canvas(texts.html("chart.coverage"), WIDTH, bottom + 20)
    for number, stream in enumerate(view.streams):
        top = 2 + 17 * number
        canvas.text("name end", x.start - 8, top + 10, shortened(stream["stream"]))
        for status, group in groupby(hours.steps[stream["stream"]], key=lambda step: step["status"]):
            steps = [step["step"] for step in group]
            left, right = (x(x.low + step * hours.step_days) for step in (steps[0], steps[-1] + 1))
            canvas.box(status, left, top, right, top + 12)
    canvas.day_axis(x, bottom)
    return canvas.svg()
