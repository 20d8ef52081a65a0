"""Read a record's cells as dates, numbers and words. Each reader raises `Fault` for a cell that it cannot read."""

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta

from hfc23.readers import words
from hfc23.readers.cells import dates
from hfc23.readers.cells.dates import Undecided
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.detect.values.decimals import Evidence
from hfc23.readers.detect.values.quality import yes_or_no

Moment = datetime | date
# A waste rate or meter error above this can only be a percentage whose % sign was left out.
_LARGEST_FRACTION = 0.2
_SUBSTANCES = {"HFC-23": ("hfc23", "r23", "chf3"), "HCFC-22": ("hcfc22", "r22", "chclf2")}
_PURPOSES = {
    "sale": ("sale", "sales", "sold", "销售", "продажа"),
    "feedstock": ("feedstock", "原料", "сырье", "сырьё"),
    "destruction": ("destruction", "destroyed", "销毁", "уничтожение"),
    "received": ("received", "receipt", "purchase", "purchased", "接收", "получено"),
}
_CLOCK = re.compile(r"(?i)[ T,]+(\d\d?):(\d\d)(?::(\d\d)[\d.]*)? ?([ap]m)? ?(z|utc|[+-][\d:]+)?$")


class Fault(Exception):
    """A faulty cell. The arguments are the rest of a sentence that begins with the cell, and the remedy."""


def _day(cell: str) -> date | Undecided | None:
    text = words.plain(cell).removeprefix("'")
    if serial := re.fullmatch(r"[3-6][0-9]{4}([.,][0-9]+)?", text):
        return dates.SERIAL_ZERO + timedelta(seconds=round(float(serial[0].replace(",", ".")) * 86400))
    return dates.parse_date(re.sub(r"(?i)[ T,]+\d\d?:\d\d[\d:.]* ?([ap]m)? ?(z|utc|[+-][\d:]+)?$", "", text[:80]))


class Cells:
    """Reads one table's cells. The order of day and month, and the decimal mark, are decided from all of them."""

    def __init__(self, date_cells: Iterable[str], number_cells: Iterable[str], separator: str) -> None:
        self._orders = dates.fitting_orders(day for day in map(_day, date_cells) if isinstance(day, Undecided))
        evidence = Evidence(separator)
        for cell in number_cells:
            evidence.add(cell)
        self._mark = evidence.mark(doubts_points=separator == ";")

    def date(self, cell: str) -> date:
        day, remedy = _day(cell), "Write dates as 2024-01-31."
        if not isinstance(day, Undecided):
            if day is None:
                raise Fault(f"is not a date from {dates.FIRST_YEAR} to {dates.LAST_YEAR}", remedy)
            return day
        meanings = {found for order in self._orders if (found := day.under(order))}
        if not meanings:
            raise Fault("is in a table that has dates in more than one order", remedy)
        if len(meanings) > 1:
            raise Fault(f"may be {dates.both_ways(day, self._orders)}", remedy)
        return meanings.pop()

    def moment(self, cell: str) -> Moment:
        """Return a datetime if the cell has a time of day. Otherwise return a date, which means the whole day."""
        day, text = self.date(cell), words.plain(cell)
        midnight = datetime.combine(day, time())
        if serial := re.fullmatch(r"[3-6][0-9]{4}[.,]([0-9]*[1-9])0*", text):
            return midnight + timedelta(seconds=round(float(f"0.{serial[1]}") * 86400) % 86400)
        if not (clock := _CLOCK.search(text)):
            if ":" in text:
                raise Fault("has no time of day that can be read", "Write it as 2024-01-31 14:30.")
            return day
        hours, minutes, seconds = (int(part or 0) for part in clock.groups()[:3])
        if (
            clock[5]
            or minutes > 59
            or seconds > 59
            or (hours, minutes, seconds) > ((12, 59, 59) if clock[4] else (24, 0, 0))
        ):
            raise Fault("is not a time on the plant's clock", "Write it as 2024-01-31 14:30, with no zone.")
        hours = hours % 12 + 12 * (clock[4].lower() == "pm") if clock[4] else hours
        return midnight + timedelta(hours=hours, minutes=minutes, seconds=seconds)

    def _number(self, cell: str) -> tuple[float, bool]:
        number = parse_number(cell)
        if number is None:
            raise Fault("is not a number", "Write a number, or leave the cell empty if there is none.")
        if number.ambiguous and self._mark is None and not number.percent:
            raise Fault(
                "may have decimals or thousands", "Write it with no thousands separator, or add a fourth decimal."
            )
        # A percentage is never in the thousands, so its mark is a decimal mark.
        own = "." if "." in words.plain(cell) else ","
        return number.under(own if number.percent else self._mark or "."), number.percent

    def measure(self, cell: str) -> float:
        """Read a measured value. A laboratory's `<0.1` counts as 0.1."""
        return self._number(re.sub("^[<≤]=?", "", words.plain(cell)))[0]

    def limit(self, cell: str) -> tuple[float | None, float | None]:
        """Return the lowest and highest allowed values of `5`, `<5`, `>4`, or a range such as `6-9`."""
        text = words.plain(cell)
        if ends := re.fullmatch(r"([\d.,]+) ?(?:[-–—~～…]|\.\.+|to) ?([\d.,]+)", text):
            lowest, highest = self.measure(ends[1]), self.measure(ends[2])
            if lowest > highest:
                raise Fault("is a range that starts above its end", "Write the lower end first.")
            return lowest, highest
        if floor := re.fullmatch("[>≥]=? ?(.+)", text):
            return self.measure(floor[1]), None
        return None, self.measure(cell)

    def mass(self, cell: str) -> float:
        value, percent = self._number(cell)
        if percent or value < 0:
            raise Fault("is not a mass", "Give tonnes, zero or more.")
        return value + 0.0

    def year(self, cell: str) -> int:
        number = parse_number(cell.removesuffix("年"))
        years = [
            value for value in (number[:2] if number else ()) if value and value.is_integer() and 1900 < value < 2100
        ]
        if not years:
            raise Fault("is not a year", "Write it in four digits.")
        return int(years[0])

    def error(self, cell: str) -> float:
        value, percent = self._number(cell.removeprefix("±"))
        if percent and abs(value) < 100:
            return float(f"{value!r}e-2") if "e" not in repr(value) else value / 100
        if abs(value) > _LARGEST_FRACTION:
            remedy = (
                f"If it is a percentage, write {value:g}% or {value / 100:g}." if abs(value) < 100 else "Correct it."
            )
            raise Fault("is too large for a fraction", remedy)
        return value

    def rate(self, cell: str) -> float:
        if (value := self.error(cell)) < 0:
            raise Fault("is negative", "Give tonnes of HFC-23 for each tonne of HCFC-22.")
        return value

    def flag(self, cell: str) -> bool:
        answer = yes_or_no(cell)
        if answer is None:
            raise Fault("is neither yes nor no", "Write yes or no.")
        return answer

    def substance(self, cell: str) -> str:
        for name, spellings in _SUBSTANCES.items():
            if words.key(cell) in spellings:
                return name
        raise Fault("is not a substance that is recorded", "Write HFC-23 or HCFC-22.")

    def purpose(self, cell: str) -> str:
        for name, spellings in _PURPOSES.items():
            if words.key(cell) in spellings:
                return name
        raise Fault("is not a purpose", "Write sale, feedstock, destruction or received.")

    def use(self, cell: str) -> str:
        """Return a known purpose, or else the cell's own text. A sales record may name any use that customers have."""
        return next((name for name, spellings in _PURPOSES.items() if words.key(cell) in spellings), cell)

    def rule(self, cell: str) -> str:
        return re.sub(r"[\s-]+", "_", words.plain(cell).lower())

    def name(self, cell: str) -> str:
        return words.plain(cell)

    def text(self, cell: str) -> str:
        return cell
