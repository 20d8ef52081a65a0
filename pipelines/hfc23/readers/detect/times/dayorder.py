"""Decide whether a file writes the day or the month first."""

from collections.abc import Callable, Iterator

import numpy as np

from hfc23.readers.apply.times import with_dates
from hfc23.readers.cells import dates
from hfc23.readers.cells.dates import Undecided
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.cells.stamps import DAY
from hfc23.readers.detect.sections import Section
from hfc23.readers.plan import Clock
from hfc23.readers.source import Source, shown

_NAMES = {"dmy": "day, month, year", "mdy": "month, day, year", "ymd": "year, month, day"}


class DayOrder:
    """The order of dates in one file, with all its sheets. It is decided when the first ambiguous date is read."""

    def __init__(self, source: Source, everything: Callable[[], Iterator[tuple[Source, Section]]]) -> None:
        self._source, self._everything = source, everything
        self._order: str | None = source.options.date_order
        self._why = "as `date_order` says"

    def micros(self, source: Source, section: Section, clock: Clock) -> np.ndarray:
        """Return a section's times, with their dates."""
        stamps = section.stamps[clock]
        if stamps.pending is None or not (used := _first_rows(section, clock)):
            return stamps.micros
        if self._order is None and not source.options.date_order:
            self._order = self._settle(source, section)
        order = source.part_plan.date_order = source.options.date_order or self._order or ""
        for day, row in used.items():
            if day.under(order) is None:
                cause = f"{shown(day.text)} is not a date in the order {_NAMES[order]} ({self._why})."
                raise source.refuse(cause, "Write every date in one order, and make `date_order` agree.", row)
        self._source.note(f"Dates are in the order {_NAMES[order]}, {self._why}.")
        return with_dates(stamps, order)

    def _settle(self, source: Source, section: Section) -> str:
        # The current section usually decides the order. The later rows are then checked against it as they are read.
        for stretch in (iter([(source, section)]), self._everything()):
            seen: dict[Undecided, tuple[Source, int]] = {}
            orders, clocks = list(dates.ORDERS), set()
            for part, one in stretch:
                for clock in one.layout.clocks:
                    for day, row in _first_rows(one, clock).items():
                        seen.setdefault(day, (part, row))
                        orders = self._narrow(orders, day, _witnessed(one, clock, day, row), part, row)
                    clocks |= set((one.stamps[clock].micros[one.stamps[clock].known][:500] % DAY).tolist())
                if len(orders) == 1:
                    return orders[0]
        if len(seen) >= 5 or len(clocks) > 2:
            orders = dates.without_yearly(seen, orders)
        if disputed := dates.first_disputed(seen, orders):
            part, row = seen[disputed]
            cause = f"{shown(disputed.text)} may be {dates.both_ways(disputed, orders)}, and no other date shows which."
            others = " or ".join(orders[1:])
            raise part.refuse(
                cause, f"For the first (otherwise {others}), {part.setting('date_order', orders[0])}.", row
            )
        self._why = "the only one that fits"
        return orders[0]

    def _narrow(self, orders: list[str], day: Undecided, allowed: list[str], source: Source, row: int) -> list[str]:
        left = [order for order in orders if order in allowed]
        if not left:
            cause = f"{shown(day.text)} does not fit the order of the dates before it ({self._why})."
            raise source.refuse(cause, "Write every date in one order.", row)
        if left != orders:
            self._why = f"as {shown(day.text)} in row {row} shows"
        return left


def _first_rows(section: Section, clock: Clock) -> dict[Undecided, int]:
    """Return the ambiguous dates in a section, each with the first row that has it."""
    stamps = section.stamps[clock]
    if stamps.pending is None:
        return {}
    pending = np.where(stamps.known, stamps.pending, -1)
    changes = np.flatnonzero(np.diff(pending, prepend=-1))
    codes, firsts = np.unique(pending[changes], return_index=True)
    found = sorted(zip(section.block.rows[changes[firsts]].tolist(), codes.tolist(), strict=True))
    return {stamps.undecided[code]: row for row, code in found if code >= 0}


def _witnessed(section: Section, clock: Clock, day: Undecided, row: int) -> list[str]:
    """Return the orders that a date allows. WinCC's Time_ms, which is a spreadsheet serial × 10⁶, narrows them."""
    orders = dates.fitting_orders([day])
    if clock.witness is None:
        return orders
    index = int(np.searchsorted(section.block.rows, row))
    number = parse_number(section.block.slice(index, index + 1).lines()[0].cell(clock.witness))
    serial = number.under(",") / 1e6 if number else 0
    agreeing = [
        order
        for order in orders
        if (found := day.under(order)) and abs((found - dates.SERIAL_ZERO).days + 0.5 - serial) < 1
    ]
    return agreeing or orders
