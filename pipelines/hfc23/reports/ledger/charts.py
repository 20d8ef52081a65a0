"""The charts. Each is drawn about as wide as a phone, and a wider page puts two side by side."""

import math
from collections.abc import Callable, Iterable
from itertools import groupby

from markupsafe import Markup

from hfc23.base.engine import Row
from hfc23.equations.verdicts import SHOWN_T
from hfc23.reports.page import formats
from hfc23.reports.page.charts.canvas import Canvas, Scale, round_ticks
from hfc23.reports.page.language import Language

_WIDTH, _LEFT = 380, 42
_MOST_LABELS = 7


class _Plot:
    """A canvas with a value axis, and one equal slot for each label along the other axis."""

    def __init__(
        self,
        title: str,
        height: int,
        labels: list[str],
        values: Iterable[float | None],
        write: Callable[[float], str] = formats.given,
    ) -> None:
        ticks = round_ticks(values)
        self.canvas = Canvas(title, _WIDTH, height)
        self.x = x = Scale(0, len(labels), _LEFT, _WIDTH - 10)
        self.y = Scale(ticks[0], ticks[-1], height - 22, 8)
        self.canvas.value_axis(x, self.y, ticks, write)
        self.canvas.lines("axis", [(x.start, self.y(0), x.end, self.y(0))])
        # Count back from the latest label, which is the one that a reader looks for.
        for slot in range(len(labels) - 1, -1, -math.ceil(len(labels) / _MOST_LABELS)):
            self.canvas.text("middle", x(slot + 0.5), height - 6, labels[slot])

    def bars(self, style: str, values: Iterable[tuple[int, float | None]], margin: float = 0.16) -> None:
        x, y = self.x, self.y
        known = [(slot, value) for slot, value in values if value is not None]
        self.canvas.columns(style, [(x(slot + margin), y(0), x(slot + 1 - margin), y(value)) for slot, value in known])

    def mark_unknown(self, values: Iterable[tuple[int, float | None]]) -> None:
        for slot, value in values:
            if value is None:
                self.canvas.text("middle", self.x(slot + 0.5), self.y(0) - 4, "?")


def bar_style(month: Row) -> str:
    """Return a month's style. A negative balance is not an emission, and is not drawn as one."""
    return (
        "excess" if (month["emitted_t"] or 0) <= -SHOWN_T else "doubtful" if month["status"] == "doubtful" else "best"
    )


def emissions(months: list[Row], texts: Language) -> Markup | None:
    """Draw the best estimate, with its bounds, the sum of the sources and the emission limit."""
    if not months:
        return None
    values = [row[column] for row in months for column in ("emitted_t", "emitted_high_t", "limit_t")]
    values += [row["direct_t"] for row in months if row["surveyed_share"]]
    plot = _Plot(texts.texts["figure.months"], 200, [formats.month(row["month"]) for row in months], values)
    x, y, slots = plot.x, plot.y, list(enumerate(months))
    for style in ("best", "doubtful", "excess"):
        plot.bars(style, [(n, row["emitted_t"]) for n, row in slots if bar_style(row) == style])
    plot.mark_unknown((n, row["emitted_t"]) for n, row in slots)
    whiskers = []
    for n, row in slots:
        if row["emitted_high_t"] is not None:
            middle, low, high = x(n + 0.5), y(row["emitted_low_t"]), y(row["emitted_high_t"])
            whiskers += [(middle, low, middle, high), *((middle - 3, end, middle + 3, end) for end in (low, high))]
    plot.canvas.lines("stroke bounds", whiskers)
    direct = [(n, y(row["direct_t"])) for n, row in slots if row["surveyed_share"] and row["direct_t"] is not None]
    plot.canvas.lines("stroke thick sources", [(x(n + 0.1), level, x(n + 0.9), level) for n, level in direct])
    limits = [(n, y(row["limit_t"])) for n, row in slots if row["limit_t"] is not None]
    plot.canvas.lines("stroke allowed", [(x(n), level, x(n + 1), level) for n, level in limits])
    return plot.canvas.svg()


def years(rows: list[Row], texts: Language) -> Markup | None:
    """Draw what each year generated, and how much of that it emitted."""
    if len(rows) < 2:
        return None
    first, last = rows[-1]["year"], rows[0]["year"]
    generated, emitted = ([(row["year"] - first, row[key]) for row in rows] for key in ("generated_t", "emitted_t"))
    labels = [str(year) for year in range(first, last + 1)]
    plot = _Plot(
        texts.texts["figure.years"], 200, labels, [value for _, value in generated + emitted if (value or 0) >= 0]
    )
    plot.bars("formed", generated, 0.1)
    plot.bars("best", [(slot, value) for slot, value in emitted if (value or 0) > 0], 0.26)
    plot.mark_unknown(emitted)
    return plot.canvas.svg()


def waste_rates(rates: list[Row], texts: Language) -> dict[str, Markup]:
    """Draw a chart for each line, all to one scale. A year that is known only from history is one stroke."""
    known = [row for row in rates if row["waste_rate"] is not None]
    if not known:
        return {}

    def slot(row: Row, edge: str) -> int:
        return 12 * row[edge].year + row[edge].month - 1

    first, last = min(slot(row, "start_date") for row in known), max(slot(row, "end_date") for row in known)
    if last - first < 24:
        size, labels = 1, [f"{month // 12}-{month % 12 + 1:02}" for month in range(first, last + 1)]
    else:
        first -= first % 12
        size, labels = 12, [str(year) for year in range(first // 12, last // 12 + 1)]
    drawn = {}
    for line, rows in groupby(known, lambda row: row["line"]):
        plot = _Plot(texts.texts["figure.rates"], 130, labels, [row["waste_rate"] for row in known], formats.percent)
        strokes: dict[bool, list[tuple[float, float, float, float]]] = {True: [], False: []}
        for row in rows:
            start, end = (slot(row, "start_date") - first) / size, (slot(row, "end_date") + 1 - first) / size
            level = plot.y(row["waste_rate"])
            strokes[row["is_history"]].append((plot.x(start), level, plot.x(end), level))
        plot.canvas.lines("stroke thick history", strokes[True])
        plot.canvas.lines("stroke thick metered", strokes[False])
        drawn[line] = plot.canvas.svg()
    return drawn
