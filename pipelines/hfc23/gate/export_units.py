"""The unit and interval of a tag's own export, in which a finding's message quotes its flows.

The checks measure every flow as an amount in one hour. A user who exports daily totals looks for 2,400 kg/d in the
file, and not for 100 kg/h.
"""

from datetime import date, timedelta, tzinfo
from functools import cached_property

from hfc23.base import clock, engine, units
from hfc23.base.engine import Database, Row

HOUR_US = 3600 * clock.US_PER_S
# The columns of a check that may name a tag or a stream.
_TAG_COLUMNS = ("subject", "meter_a", "meter_b")
# A counter that is read less often than this is quoted by the day.
DAILY_COUNTER_US = 20 * HOUR_US
# A stream is quoted as its first meter is, and a sum as its first part is.
_INSTRUMENTS = """
    select n.named, p.scale * i.scale as scale, t.amount_unit as named_unit, i.* exclude (scale)
    from (select tag as named, tag from tags union select stream, meter_a from streams) as n
    join tag_parts as p on n.tag = p.tag
    join instruments as i on p.part = i.tag
    join tags as t on p.tag = t.tag
    where i.kind in ('total', 'rate', 'counter')
    order by n.named <> n.tag, p.part_no, i.from_us"""
_DAILY_COUNTERS = f"""
    select tag from tag_hours join tags using (tag_no) where tags.kind = 'counter'
    group by tag having median(longest_span_min) * 60e6 >= {DAILY_COUNTER_US}"""


def interval_name(instrument: Row) -> str:
    """Return a total's interval as site.yml spells it, with no 1 in front: `h`, `15min`, `d` or `mo`."""
    minutes = instrument["interval_us"] / 60e6
    counts = {"mo": instrument["interval_months"], "d": instrument["interval_days"]}
    counts |= {"h": 0 if minutes % 60 else minutes // 60, "min": minutes}
    name, count = next(pair for pair in counts.items() if pair[1])
    return name if count == 1 else f"{count:g}{name}"


class ExportUnits:
    """Finds the units of exports. It reads the instruments only when a message first needs them."""

    def __init__(self, db: Database, zone: tzinfo) -> None:
        self._db, self._zone = db, zone

    def of(self, observation: Row) -> dict[str, Row]:
        """Return how to convert the check's amounts into the export's, for each column that names a flow's tag."""
        day = date.fromisoformat(observation["time"][:10]) if observation.get("time") else observation["start_date"]
        day_end_us = clock.day_start_us(day + clock.DAY, self._zone)
        found = {}
        for column in _TAG_COLUMNS:
            if own := [row for row in self._instruments if row["named"] == observation.get(column)]:
                fitted = next((row for row in own if row["from_us"] < day_end_us <= row["to_us"]), own[0])
                found[column] = self._conversion(fitted, observation.get("flow_unit") or fitted["named_unit"], day)
        return found

    def _conversion(self, instrument: Row, measured_in: str, day: date) -> Row:
        """Return the conversion for one instrument.

        One `measured_in` equals `size` times `amount_unit`. A reading in `unit` is the amount of `hours` hours.
        """
        unit = instrument["unit"]
        size = (units.factor(measured_in, instrument["named_unit"]) or 1) / instrument["scale"]
        if instrument["kind"] == "rate":
            flow_unit, hours = unit, units.RATES[unit].per_s / 3600
        elif instrument["kind"] == "total":
            flow_unit, hours = f"{unit}/{interval_name(instrument)}", self._interval_hours(instrument, day)
        else:
            flow_unit, hours = (f"{unit}/d", 24) if instrument["tag"] in self._daily_counters else (f"{unit}/h", 1)
        return {"unit": flow_unit, "amount_unit": units.amount_unit(unit), "size": size, "hours": hours}

    def _interval_hours(self, total: Row, day: date) -> float:
        """Return the length of the total's interval that contains `day`. Days and months differ in length."""
        if total["interval_us"]:
            return total["interval_us"] / HOUR_US
        start = end = day.replace(day=1) if total["interval_months"] else day
        for _ in range(total["interval_months"]):
            end = clock.next_month(end)
        end += timedelta(total["interval_days"])
        return (clock.day_start_us(end, self._zone) - clock.day_start_us(start, self._zone)) / HOUR_US

    @cached_property
    def _instruments(self) -> list[Row]:
        return engine.rows(self._db, _INSTRUMENTS)

    @cached_property
    def _daily_counters(self) -> set[str]:
        return {row["tag"] for row in engine.rows(self._db, _DAILY_COUNTERS)}
