"""Shapes, scales and axes. All text passes through `Canvas.text`, which escapes it."""

import math
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, timedelta

from markupsafe import Markup, escape

from hfc23.base import clock
from hfc23.reports.page import formats

WIDTH = 720
HALF_WIDTH = 352
# The longest name in letters, for each chart width.
_LONGEST_NAME = {WIDTH: 44, HALF_WIDTH: 18}


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        """Convert a value to a position. A value outside the scale is drawn at its end."""
        share = (value - self.low) / (self.high - self.low)
        return self.start if share < 0 else self.end if share > 1 else self.start + share * (self.end - self.start)


def day_scale(first: date, last: date, start: float, end: float) -> Scale:
    return Scale(first.toordinal(), last.toordinal() + 1, start, end)


def round_ticks(values: Iterable[float | None], about: int = 4, *, from_zero: bool = True) -> list[float]:
    """Round numbers that span the values that are known. They span zero too, unless `from_zero` is false."""
    known = [round(value, 9) for value in values if value is not None]
    if from_zero or len(set(known)) < 2:
        known.append(0)
    low, high = min(known), max(known)
    rough = (high - low or 1) / about
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 2.5, 5, 10) if power * factor >= rough)
    first = math.floor(low / step)
    return [step * number for number in range(first, max(math.ceil(high / step), first + 1) + 1)]


def at_both_widths(draw: Callable[[int], Markup]) -> Markup:
    """Draw a chart twice. Text shrinks with its chart, so a phone needs its own narrower one."""
    return Markup('<div class="on-paper">{}</div><div class="on-phone">{}</div>').format(draw(WIDTH), draw(HALF_WIDTH))


def panel(draw: Callable[[int], Markup], count: int) -> Markup:
    """Draw one of `count` panels. Two are shown side by side, or one below the other on a phone."""
    return draw(HALF_WIDTH) if count > 1 else at_both_widths(draw)


def shortened(name: str, width: int = WIDTH) -> str:
    """Shorten a name in the middle, since names often differ only at their start or end."""
    if _letters(name) <= _LONGEST_NAME[width]:
        return name
    keep = (_LONGEST_NAME[width] - 1) // (2 if name.isascii() else 4)
    return f"{name[:keep]}…{name[-keep:]}"


def margin_for(names: Iterable[str], width: int = WIDTH) -> float:
    return max(46, *(12 + 6.2 * _letters(shortened(name, width)) for name in names))


def _letters(name: str) -> int:
    """Return a name's width in Latin letters."""
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in name)


class Canvas:
    def __init__(self, title: str, width: float, height: float) -> None:
        self._parts = [f'<svg viewBox="0 0 {width} {height}" role="img" aria-label="{escape(title)}">']

    def svg(self) -> Markup:
        return Markup("".join([*self._parts, "</svg>"]))

    def box(self, style: str, x1: float, y1: float, x2: float, y2: float) -> None:
        size = f'width="{abs(x2 - x1):.1f}" height="{abs(y2 - y1):.1f}"'
        self._parts.append(f'<rect class="{style}" x="{min(x1, x2):.1f}" y="{min(y1, y2):.1f}" {size}/>')

    def lines(self, style: str, lines: Iterable[tuple[float, float, float, float]]) -> None:
        if path := "".join(f"M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" for x1, y1, x2, y2 in lines):
            self._parts.append(f'<path class="{style}" d="{path}"/>')

    def columns(self, style: str, columns: Iterable[tuple[float, float, float, float]]) -> None:
        """Draw many boxes as one shape, which is smaller and shows no seams."""
        if path := "".join(f"M{x1:.1f} {y1:.1f}H{x2:.1f}V{y2:.1f}H{x1:.1f}z" for x1, y1, x2, y2 in columns):
            self._parts.append(f'<path class="{style}" d="{path}"/>')

    def curves(self, style: str, curves: Iterable[Iterable[tuple[float, float]]], *, closed: bool = False) -> None:
        """Draw curves of straight lines between points. A closed one is the outline of an area."""
        end = "z" if closed else ""
        if path := "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in points) + end for points in curves):
            self._parts.append(f'<path class="{style}" d="{path}"/>')

    def dot(self, style: str, x: float, y: float, radius: float = 2.6) -> None:
        self._parts.append(f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="{radius}"/>')

    def text(self, style: str, x: float, y: float, text: str) -> None:
        self._parts.append(f'<text class="{style}" x="{x:.1f}" y="{y:.1f}">{escape(text)}</text>')

    def value_axis(self, x: Scale, y: Scale, ticks: list[float], label: Callable[[float], str]) -> None:
        self.lines("grid", [(x.start, y(tick), x.end, y(tick)) for tick in ticks])
        for tick in ticks:
            self.text("end", x.start - 6, y(tick) + 3.5, label(tick))

    def day_axis(self, x: Scale, y: float) -> None:
        first, last = date.fromordinal(int(x.low)), date.fromordinal(int(x.high) - 1)
        room = int((x.end - x.start) // 52)
        starts = [month for month in clock.months(first, last) if month >= first]
        if len(starts) >= 3:
            every = next(months for months in (1, 2, 3, 6, 12, 24, 60, 1200) if len(starts) <= room * months)
            marks = {m: formats.month(m) for m in starts if (m.year * 12 + m.month - 1) % every == 0}
        else:
            span = (last - first).days + 1
            days = [first + timedelta(number) for number in range(0, span, math.ceil(span / (room * 2 // 3)))]
            marks = {day: formats.day(day) for day in days}
        self.lines("axis", [(x.start, y, x.end, y), *((x(d.toordinal()), y, x(d.toordinal()), y + 4) for d in marks)])
        for day, label in marks.items():
            self.text("middle", x(day.toordinal()), y + 15, label)
