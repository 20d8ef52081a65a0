"""Read tables whose rows have only a time of day or a day of the month, under a title that gives the rest."""

import re
from datetime import date, timedelta

import numpy as np

from hfc23.readers import words
from hfc23.readers.apply.times import stamps_of
from hfc23.readers.cells import dates
from hfc23.readers.cells.stamps import DAY, HOUR, Stamps
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.times.zones import is_of_the_export
from hfc23.readers.grid import Block, Grid, Line
from hfc23.readers.plan import Clock
from hfc23.readers.source import listed, shown
from hfc23.readers.vocabulary import meanings

_NAME = r"[^\W\d_]{3,9}\.?"
_DAY = re.compile(
    rf"(?<![\d.-])(?:\d{{1,4}}([-/.])(?:\d\d?|{_NAME})\1\d{{1,4}}|\d{{4}} ?[年년] ?\d\d? ?[月월] ?\d\d? ?[日일号]"
    rf"|\d\d?(?:st|nd|rd|th|\.)? {_NAME},? \d{{4}}|{_NAME} \d\d?(?:st|nd|rd|th)?,? \d{{4}}|20\d{{6}})(?!\d)"
)
_MONTH = re.compile(rf"(?<![\d./-])(?:\d{{4}}[-/]\d\d(?![-/\d])|\d{{4}} ?[年년] ?\d\d? ?[月월]|{_NAME} \d{{4}})")


def _dates_in(cells: tuple[str, ...], monthly: bool) -> list[tuple[str, str]]:
    """Return each date in a line, with the words before it."""
    text, found, end = words.plain("  ".join(filter(None, cells))), [], 0
    for one in (_MONTH if monthly else _DAY).finditer(text):
        if dates.parse_date(one[0]):
            label, end = text[end : one.start()], one.end()
            # A version such as 1.2.10 is not a date.
            if not is_of_the_export(label) and not re.search(r"(?i)\b(v|ver|version|rev)\W*$", label):
                found.append((one[0], re.sub(r"(?i)[\W\d_]|(mon|tue|wed|thu|fri|sat|sun)[a-z]*", "", label)))
    return found


def without_dates(text: str) -> str:
    """Remove from a title what changes between pages or days of the same table: dates, times and page numbers."""
    months = "|".join(sorted(meanings("months"), key=len, reverse=True))
    text = _MONTH.sub(lambda found: "" if dates.parse_date(found[0]) else found[0], _DAY.sub("", words.plain(text)))
    changing = (
        rf"\d\d?:\d\d[\d:.]*( ?[ap]m)?|(?<![^\W\d_])({months}|(mon|tues|wednes|thurs|fri|satur|sun)day)(?![^\W\d_])"
        r"|\bpage\W*\d+( ?(of|/) ?\d+)?|第? ?\d+ ?[页年月日]|\(?cont(inued|'d)\)?"
    )
    return " ".join(re.sub(changing, "", text, flags=re.I).split()).strip(" ,:-_")


def _follows(first: str, second: str) -> bool:
    def under(text: str, order: str) -> date | None:
        day = dates.parse_date(text)
        return day.under(order) if isinstance(day, dates.Undecided) else day

    pairs = ((under(first, order), under(second, order)) for order in dates.ORDERS)
    return any(a and b and b - a == timedelta(1) for a, b in pairs)


class TitleDates:
    """Tracks which title's date applies to each row, during one pass over a grid."""

    def __init__(self, grid: Grid) -> None:
        self._grid, self._source = grid, grid.source
        self._marks: dict[int, str] = {}
        self._part = grid.source.part_plan
        self._label, self._monthly = "", False
        # For each title, clock and tag: the first time of day, and the latest time, counted from that day's midnight.
        self._reached: dict[tuple[int, int, str], tuple[int, int]] = {}

    def begin(self, header: Header, clock: Clock) -> None:
        self._monthly = "day" in dict(clock.parts)
        found = [one for line in header.lines for one in _dates_in(line.cells, self._monthly)]
        if not found and self._source.is_sheet and not self._marks:
            found = _dates_in(self._source.parts[-1:], self._monthly)
        texts = list({_meaning(text): text for text, _ in reversed(found)}.values())[::-1]
        row = header.sample[0].row
        # A title may give two dates, because a production day runs from one date into the next.
        if len(texts) == 1 or (len(texts) == 2 and not self._monthly and _follows(*texts)):
            text, self._label = found[0]
            self._marks[row] = text
            self._source.note("The date of the rows comes from the title.")
        elif texts or not self._marks:
            lacking = "month" if self._monthly else "date"
            titles = f"the titles give several: {listed(map(shown, texts))}" if texts else "no title gives one"
            remedy = f"Export the {lacking} in each row, or give exactly one, with its year, above the headings."
            raise self._source.refuse(f"{header.label(clock.column)} has no {lacking}, and {titles}.", remedy, row)

    def see(self, line: Line) -> bool:
        """Start a new day if a line among the rows is worded like the title. Return False for any other line."""
        for text, label in _dates_in(line.cells, self._monthly)[:1] if self._marks else ():
            is_alone = words.plain("".join(line.cells)).removesuffix(" 00:00:00") == text
            if is_alone or (label == self._label and label):
                if text != self._marks[max(self._marks)]:
                    self._marks[line.row] = text
                return True
        return False

    def stamps(self, block: Block, clock: Clock, tag_codes: np.ndarray, tags: list[str]) -> Stamps:
        starts = sorted(self._marks)
        marks = np.maximum(np.searchsorted(starts, block.rows, side="right") - 1, 0)
        self._part.title_dates |= self._marks
        stamps = stamps_of(block, clock, self._grid)
        if self._monthly:
            return stamps
        undated = stamps_of(block, clock, self._grid, dated=False)
        of_day, later = undated.micros - undated.micros[undated.known][:1].sum() // DAY * DAY, np.zeros(len(block), int)
        groups = marks * len(tags) + tag_codes
        for group in np.unique(groups[stamps.known]):
            own = np.flatnonzero(stamps.known & (groups == group))
            key = (starts[marks[own[0]]], clock.column, tags[tag_codes[own[0]]])
            later[own] = self._days_later(of_day[own], block.rows[own], key)
        if later.any():
            known = self._part.after_midnight.get(clock.column, [])
            self._part.after_midnight[clock.column] = np.union1d(block.rows[later > 0], known).astype(int).tolist()
        return stamps_of(block, clock, self._grid) if later.any() else stamps

    def _days_later(self, times: np.ndarray, rows: np.ndarray, key: tuple[int, int, str]) -> np.ndarray:
        """Return 1 for each row that is past midnight, and 0 for the others."""
        first, latest = self._reached.get(key, (int(times[0]), int(times[0])))
        steps = np.diff(times, prepend=latest % DAY if latest > DAY else latest)
        # The clock may go back by an hour in autumn.
        falls = steps < -HOUR
        newest_first = (steps <= 0).all() and (len(times) > 2 or not falls.any())
        later = np.zeros(len(times), int) if newest_first else np.cumsum(falls) + (latest > DAY)
        moments = times + later * DAY
        wrong = (moments - first > DAY) | (falls & (steps > -8 * HOUR) & (not newest_first))
        if (steps < 0).sum() > (steps > 0).sum() > 0 and (steps > HOUR).any():
            wrong |= steps > HOUR
        if wrong.any():
            cause = "The date is only in the title, and the times of day do not run once through one day."
            raise self._source.refuse(cause, "Export the date in each row.", rows[wrong.argmax()])
        if later.any():
            self._source.note("Rows that continue past midnight are of the day after the title's date.")
        self._reached[key] = first, int(moments[-1])
        return later


def _meaning(text: str) -> object:
    day = dates.parse_date(text)
    return day[1:] if isinstance(day, dates.Undecided) else day
