"""The charts of the ledger by day: where each day's gas went, and a year's emissions as they add up."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby

from markupsafe import Markup

from hfc23.base.engine import Row
from hfc23.reports.page import formats
from hfc23.reports.page.charts.canvas import Canvas, Scale, at_both_widths, day_scale, round_ticks
from hfc23.reports.page.language import Language

DAYS = """
    select
        day, generated_t, destroyed_t, stored_t, emitted_t, outlet_t, bypass_t, unaccounted_t, is_estimated, is_spread
    from ledger_days"""
# The emissions up to each month's end are at most the sum of those months' upper bounds. No month emits less than its
# lower bound, so they are also at most the year's upper bound minus the later months' lower bounds. The band takes the
# smaller of the two, and likewise for its lower edge. It ends on the year's own bounds.
TO_DATE = """
    select
        y.year, m.end_date, m.emitted_t is not null as is_known,
        sum(s.limit_t order by m.month) over so_far as limit_t,
        sum(m.emitted_low_t order by m.month) over later as later_low_t,
        sum(m.emitted_high_t order by m.month) over later as later_high_t,
        case when m.end_date = y.end_date then y.emitted_low_t
            else greatest(sum(m.emitted_low_t order by m.month) over so_far, y.emitted_low_t - later_high_t)
        end as low_t,
        case when m.end_date = y.end_date then y.emitted_high_t
            else least(sum(m.emitted_high_t order by m.month) over so_far, y.emitted_high_t - later_low_t)
        end as high_t
    from ledger_months as m
    join ledger_summaries as s on s.span = strftime(m.month, '%Y-%m')
    join ledger_years as y on y.year = year(m.month)
    window
        so_far as (partition by y.year order by m.month),
        later as (partition by y.year order by m.month rows between 1 following and unbounded following)"""
# By style, the columns that are stacked. Destruction is nearly all of the gas, so what was emitted has a second scale.
_ALL_GAS = {"went-destroyed": "destroyed_t", "went-stored": "stored_t", "went-emitted": "emitted_t"}
_EMITTED = {"went-outlet": "outlet_t", "went-bypass": "bypass_t", "went-unaccounted": "unaccounted_t"}
_MONTH_WIDTH = 330


def months(days: list[Row], texts: Language) -> list[tuple[date, Markup]]:
    """Draw a chart for each month. Their upper parts share one scale."""
    reach, drawn = _reach(days, _ALL_GAS), []
    for month, own in groupby(days, lambda row: row["day"].replace(day=1)):
        canvas = Canvas(f"{texts.texts['days.title']}: {formats.month(month)}", _MONTH_WIDTH, 200)
        x = Scale(month.toordinal(), month.toordinal() + 31, 44, _MONTH_WIDTH - 4)
        own_days = list(own)
        _where_gas_went(canvas, x, own_days, reach, texts)
        for row in own_days:
            if row["day"].day % 5 == 0 or row["day"].day == 1:
                canvas.text("middle", x(row["day"].toordinal() + 0.5), 196, str(row["day"].day))
        drawn.append((month, canvas.svg()))
    return drawn


def around(days: list[Row], shown: tuple[date, date], shaded: tuple[date, date], texts: Language) -> Markup:
    """Draw the same chart for any range of days, on the same axis as a finding's other charts."""

    def draw(width: int) -> Markup:
        canvas, x = Canvas(texts.texts["days.title"], width, 204), day_scale(*shown, 50, width - 24)
        canvas.box("these-days", x(shaded[0].toordinal()), 0, x(shaded[1].toordinal() + 1), 185)
        _where_gas_went(canvas, x, days, _reach(days, _ALL_GAS), texts)
        canvas.day_axis(x, 185)
        return canvas.svg()

    return at_both_widths(draw)


def keys(days: list[Row]) -> list[str]:
    """Return the styles that the legend must explain."""
    stacked = [style for style, column in (_ALL_GAS | _EMITTED).items() if any(row[column] for row in days)]
    return [*stacked, *(mark for mark, marked in _marks(days).items() if marked)]


def cumulative(days: list[Row], month_ends: list[Row], texts: Language) -> Markup | None:
    """Draw a year's cumulative emissions, up to the first month in which they are unknown."""
    unknown = [position for position, row in enumerate(month_ends) if not row["is_known"] or row["high_t"] is None]
    known = month_ends[: min(unknown, default=len(month_ends))]
    if not known or not days:
        return None
    start, last_day = days[0]["day"].toordinal(), known[-1]["end_date"]
    best = [(start, 0.0)]
    for row in days:
        if row["day"] > last_day or row["emitted_t"] is None:
            break
        best.append((row["day"].toordinal() + 1, best[-1][1] + row["emitted_t"]))
    low, high, limit = (
        [(start, 0.0), *((row["end_date"].toordinal() + 1, row[column]) for row in known if row[column] is not None)]
        for column in ("low_t", "high_t", "limit_t")
    )
    ticks = round_ticks(tonnes for _, tonnes in best + high + limit)

    def draw(width: int) -> Markup:
        x = day_scale(date(last_day.year, 1, 1), date(last_day.year, 12, 31), 44, width - 12)
        y, canvas = Scale(ticks[0], ticks[-1], 180, 8), Canvas(texts.texts["days.cumulative"], width, 200)
        canvas.value_axis(x, y, ticks, formats.given)
        canvas.day_axis(x, y.start)
        for style, points in {"so-far-bounds": high + low[::-1], "so-far-limit": limit, "so-far": best}.items():
            if len(points) > 1:
                canvas.curves(style, [[(x(day), y(tonnes)) for day, tonnes in points]], closed="bounds" in style)
        return canvas.svg()

    return at_both_widths(draw)


def _where_gas_went(canvas: Canvas, x: Scale, days: list[Row], reach: tuple[float, float], texts: Language) -> None:
    gap = 0.1 if x(x.low + 1) - x.start > 4 else 0
    # The upper part is labelled in tonnes, and the lower in kilograms.
    parts = (
        ("all_gas", _ALL_GAS, reach, 16, 88, formats.given),
        ("emitted", _EMITTED, _reach(days, _EMITTED), 114, 174, lambda tonnes: formats.given(1000 * tonnes)),
    )
    for name, columns, (low, high), top, bottom, label in parts:
        y = Scale(low, high, bottom, top)
        canvas.text("name", x.start, top - 6, texts.texts[f"days.{name}"])
        canvas.value_axis(x, y, [tick for tick in round_ticks((low, high)) if low <= tick <= high], label)
        bars = [(row["day"].toordinal(), *part) for row in days for part in _stacked(row, columns)]
        for style in columns:
            own = [(x(day + gap), y(a), x(day + 1 - gap), y(b)) for day, kind, a, b in bars if kind == style]
            canvas.columns(style, own)
    for mark, marked in _marks(days).items():
        canvas.columns(mark, [(x(day.toordinal()), 179, x(day.toordinal() + 1), 184) for day in marked])


def _marks(days: list[Row]) -> dict[str, list[date]]:
    """Return the days that have each mark. A day gets only its most serious mark."""
    marks: dict[str, list[date]] = {"day-unknown": [], "day-estimated": [], "day-spread": []}
    for row in days:
        applies = (row["emitted_t"] is None, row["is_estimated"], row["is_spread"])
        if any(applies):
            list(marks.values())[applies.index(True)].append(row["day"])
    return marks


def _stacked(day: Row, columns: dict[str, str]) -> Iterator[tuple[str, float, float]]:
    """Yield each part's style, base and top. Negative parts are stacked downwards."""
    reached = {True: 0.0, False: 0.0}
    for style, column in columns.items():
        # Less than a milligram is binary noise.
        if tonnes := round(day[column] or 0, 9):
            yield style, reached[tonnes > 0], reached[tonnes > 0] + tonnes
            reached[tonnes > 0] += tonnes


def _reach(days: list[Row], columns: dict[str, str]) -> tuple[float, float]:
    """Return the lowest and the highest end of any bar. The scale is at least a kilogram high."""
    ends = [0, *(top for row in days for _, _, top in _stacked(row, columns))]
    return min(ends), max(*ends, min(ends) + 0.001)
