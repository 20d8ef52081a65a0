"""Parse calendar dates as people write them. The order of day and month is decided for a whole file.

dateutil is not used, because it decides the order cell by cell, and fills in missing parts from today's date.
"""

import re
from collections.abc import Collection, Iterable
from datetime import date
from functools import lru_cache
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from hfc23.readers import words
from hfc23.readers.vocabulary import meanings

ORDERS = ("dmy", "mdy", "ymd")
FIRST_YEAR, LAST_YEAR = 1971, 2099
SERIAL_ZERO = date(1899, 12, 30)

_MONTH = meanings("months")
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_NUMBERS = re.compile(r"([0-9]{1,4}) ?([-/.]) ?([0-9]{1,2}) ?\2 ?([0-9]{1,4})\.?")
_EASTERN = re.compile(r"([0-9]{4}) ?[年년] ?([0-9]{1,2}) ?[月월](?: ?([0-9]{1,2}) ?[日号일]?)?")


class Undecided(NamedTuple):
    """An ambiguous date such as 01/02/24, with the date that each order would give."""

    text: str
    dmy: date | None
    mdy: date | None
    ymd: date | None

    def under(self, order: str) -> date | None:
        return self.dmy if order == "dmy" else self.mdy if order == "mdy" else self.ymd


def _date(year: str, month: str | int, day: str) -> date | None:
    if len(year) not in (2, 4) or len(day) > 2:
        return None
    number = int(year) if len(year) == 4 else int(year) + (1900 if int(year) >= 70 else 2000)
    try:
        return date(number, int(month), int(day)) if FIRST_YEAR <= number <= LAST_YEAR else None
    except ValueError:
        return None


@lru_cache(maxsize=1 << 14)
def parse_date(cell: str) -> date | Undecided | None:
    """Parse a date. A month with no day means its first day."""
    text = _WEEKDAY.sub("", words.plain(cell).casefold()).removesuffix("г.").strip(" ,")
    if found := _NUMBERS.fullmatch(text):
        a, _, b, c = found.groups()
        if len(a) == 4:
            return _date(a, b, c)
        undecided = Undecided(cell.strip(), _date(c, b, a), _date(c, a, b), _date(a, b, c))
        return undecided if any(undecided[1:]) else None
    if found := (
        _EASTERN.fullmatch(text)
        or re.fullmatch("([0-9]{4})([0-9]{2})([0-9]{2})", text)
        or re.fullmatch("([0-9]{4})[-/]([0-9]{2})()", text)
    ):
        return _date(found[1], found[2], found[3] or "1")
    if found := re.fullmatch(r"([0-9]{1,2})[-/ ]([0-9]{1,2}) ?[月월] ?[-/ ]([0-9]{2,4})", text):
        return _date(found[3], found[2], found[1])
    if len(text) > 30 or re.search(r"[^\w ,./-]", text):
        return None
    parts = re.findall(r"[0-9]+|[^\W0-9_]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text))
    numbers = [part for part in parts if part.isascii() and part.isdigit()]
    names = [part for part in parts if part not in numbers]
    if len(names) != 1 or names[0] not in _MONTH:
        return None
    month = _MONTH[names[0]]
    if len(numbers) == 1 and len(numbers[0]) == 4:
        return _date(numbers[0], month, "1")
    if len(numbers) != 2:
        return None
    if len(numbers[0]) == 4:
        return _date(numbers[0], month, numbers[1])
    return _date(numbers[1], month, numbers[0])


def fitting_orders(dates: Iterable[Undecided], orders: Iterable[str] = ORDERS) -> list[str]:
    """Return the orders in which every one of the dates exists."""
    dates = list(dates)
    return [order for order in orders if all(day.under(order) for day in dates)]


def first_disputed(dates: Iterable[Undecided], orders: Collection[str]) -> Undecided | None:
    return next((day for day in dates if len({day.under(order) for order in orders}) > 1), None)


def without_yearly(dates: Collection[Undecided], orders: list[str]) -> list[str]:
    """Drop any order that would spread consecutive days over years.

    For example, 13/03/17 and 14/03/17 are two days in 2017, and not 17 March of 2013 and of 2014.
    """

    def step(order: str) -> float:
        days = sorted({found for day in dates if (found := day.under(order))})
        return median([(later - earlier).days for earlier, later in pairwise(days)] or [0])

    steps = {order: step(order) for order in orders}
    return [order for order in orders if steps[order] < 365] if 0 < min(steps.values()) <= 31 else orders


def both_ways(day: Undecided, orders: Iterable[str]) -> str:
    meanings = {found: order for order in orders if (found := day.under(order))}
    return " or ".join(f"{found.day} {found:%B %Y} ({order})" for found, order in meanings.items())
