"""Find what measures a tag at a given time: the parts of a sum, and the instruments that replaced each other."""

from collections.abc import Iterator
from datetime import date, datetime, time

from hfc23.base import clock
from hfc23.base.engine import Row, literal
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Span, Warehouse, overlaps

READING = "epoch_us(time) as time_us, value, good, source_file, source_sheet, source_row, source_sha256"


def parts(warehouse: Warehouse, tag: str, span: Span) -> list[Row]:
    """Return the parts of a sum in a time range. A plain tag is its own only part."""
    return [part for part in warehouse.all("tag_parts", tag=tag) if overlaps(part, span)]


def behind(warehouse: Warehouse, tag: str, span: Span) -> list[tuple[Row, Span]]:
    """Return each instrument, with the part of the time range in which it measures the tag."""
    found = []
    for part in parts(warehouse, tag, span):
        for one in warehouse.all("instruments", tag=part["part"]):
            start, end = max(span[0], part["from_us"], one["from_us"]), min(span[1], part["to_us"], one["to_us"])
            if start < end:
                found.append((one, (start, end)))
    return found


def accuracy(warehouse: Warehouse, tag: str, span: Span) -> float:
    return max((one["accuracy"] or 0 for one, _ in behind(warehouse, tag, span)), default=0)


def called(warehouse: Warehouse, tag: str, span: Span) -> str:
    """Return the names that the tag had in the exports during a time range."""
    names = list(dict.fromkeys(one["name"] for one in warehouse.all("instruments", tag=tag) if overlaps(one, span)))
    return " and then ".join(names or [tag]) + (f" for {tag}" if names and tag not in names else "")


def its_readings(warehouse: Warehouse, instrument: Row, span: Span = (-clock.FAR_US, clock.FAR_US)) -> str:
    """Return an SQL condition on `readings` for one instrument, including both ends of the time range.

    A reading at the exact time of a meter change goes to the same instrument as it does in the lake.
    """
    looks_back = instrument["stamp"] == "end"
    heirs = warehouse.all("instruments", name=instrument["name"], from_us=instrument["to_us"])
    closes = (looks_back or instrument["kind"] == "counter") and all(heir["stamp"] == "end" for heir in heirs)
    first_us = max(span[0], instrument["from_us"] + looks_back)
    last_us = min(span[1], instrument["to_us"] - (not closes))
    times = f"make_timestamptz({first_us}::bigint) and make_timestamptz({last_us}::bigint)"
    return f"(tag = {literal(instrument['name'])} and time between {times})"


def make_up(warehouse: Warehouse, tag: str, span: Span) -> Iterator[Node]:
    """Yield the notes that a reader needs to get from a tag to the names and units in the exports."""
    sums: dict[int, list[str]] = {}
    for part in parts(warehouse, tag, span):
        sums.setdefault(part["from_us"], []).append(part["part"])
    for from_us, names in sums.items():
        if names != [tag]:
            since = f"from {warehouse.local(from_us)}, " if from_us > span[0] else ""
            yield Node(f"{since}{tag} is the sum of {' and '.join(names)} (site.yml)")
    for one, _ in behind(warehouse, tag, span):
        if one["from_us"] > -clock.FAR_US:
            now = f"{one['name']}, in {one['unit']}"
            yield Node(f"from {warehouse.local(one['from_us'])}, {one['tag']} is read as {now} (site.yml)")
        if "Nm3" in one["unit"] and one["scale"] != 1:
            at = "has a `reference_temperature_c` (site.yml)"
            yield Node(f"{one['name']} {at}, so each of its Nm3 counts as {one['scale']:.6f} Nm3 at 0 °C")
        if one["stamp"] == "within" or one.get("zeroed_at") or one.get("operating_time"):
            yield Node(f"{one['name']} is a {kind(one)}")


def kind(instrument: Row) -> str:
    if instrument.get("zeroed_at"):
        return f"counter, zeroed each day at {instrument['zeroed_at'].replace(' ', ', ')}"
    if instrument.get("operating_time"):
        return f"rate that applies only for the time in {instrument['operating_time']}"
    if instrument["kind"] == "counter":
        return f"counter, rolls over at {num(instrument['rollover'])}" if instrument["rollover"] else "counter"
    if instrument["kind"] == "condition":
        return f"condition, held for up to {_duration(instrument['max_gap_us'])}"
    if instrument["kind"] == "rate":
        return f"{instrument['interpolation']} rate, over gaps of up to {_duration(instrument['max_gap_us'])}"
    months, days, length_us = (instrument[f"interval_{unit}"] for unit in ("months", "days", "us"))
    length = _duration(length_us) if length_us else f"{months} mo" if months else f"{days} d"
    stamp = "at any time within it" if instrument["stamp"] == "within" else f"at its {instrument['stamp']}"
    return f"total of {length}, stamped {stamp}"


def interval(warehouse: Warehouse, total: Row, time_us: int) -> Span:
    """Return the time range that a total with this timestamp covers."""
    direction = -1 if total["stamp"] == "end" else 1
    other_us = time_us + direction * total["interval_us"]
    if not total["interval_us"]:
        local = clock.local_time(time_us, warehouse.zone).replace(fold=0)
        if total["stamp"] == "within":
            day, months = local.date(), total["interval_months"]
            first = date(day.year, day.month - (day.month - 1) % months, 1) if months else day
            local, time_us = datetime.combine(first, time(), warehouse.zone), clock.day_start_us(first, warehouse.zone)
        year, month = divmod(12 * local.year + local.month - 1 + direction * total["interval_months"], 12)
        last_day = (clock.next_month(date(year, month + 1, 1)) - clock.DAY).day
        other = local.replace(year, month + 1, min(local.day, last_day))
        other_us = clock.instant_us(other + direction * total["interval_days"] * clock.DAY, warehouse.zone)
    return max(min(time_us, other_us), total["from_us"]), min(max(time_us, other_us), total["to_us"])


def _duration(length_us: int) -> str:
    minutes = length_us / 60e6
    return f"{num(minutes)} min" if minutes % 60 else f"{num(minutes / 60)} h"
