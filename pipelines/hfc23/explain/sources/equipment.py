"""Show the state of a stream's line or facility: its stops, its time in service, and whether it ran."""

from collections.abc import Iterator

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.explain.sources.instruments import behind
from hfc23.explain.sources.records import meters
from hfc23.explain.tree import Node, count, num
from hfc23.explain.warehouse import Span, Warehouse, record

INLETS = ("inlet", "voluntary_inlet")
_HOUR_US = 3600 * clock.US_PER_S


def condition(warehouse: Warehouse, stream: Row) -> str | None:
    """Return the tag that says when an inlet's facility runs, or None."""
    return warehouse.one("facilities", facility=stream["owner"])["running_tag"] if stream["role"] in INLETS else None


def tags_read(warehouse: Warehouse, streams: list[Row]) -> list[str]:
    return [tag for stream in streams for tag in (*meters(stream), condition(warehouse, stream)) if tag]


def running_rule(warehouse: Warehouse, stream: Row) -> str:
    facility = warehouse.one("facilities", facility=stream["owner"])
    tag = warehouse.one("tags", tag=facility["running_tag"])
    ends = {"at least": facility["running_min"], "at most": facility["running_max"]}
    limits = " and ".join(f"{word} {num(end)} {tag['unit']}" for word, end in ends.items() if end is not None)
    return f"{stream['owner']} runs while {tag['tag']} is {limits} (site.yml)"


def may_spread(stream: Row, instrument: Row) -> bool:
    """Return whether an amount that overlaps a stop is spread over its other hours (meter_hours.sql)."""
    is_hourly = instrument["kind"] == "total" and 0 < instrument["interval_us"] <= _HOUR_US
    return stream["role"] not in ("outlet", "consumption") and instrument["kind"] != "rate" and not is_hourly


def circumstances(warehouse: Warehouse, stream: Row, span: Span) -> Iterator[Node]:
    owners = [row["subject"] for row in warehouse.all("stream_owners", stream_no=stream["stream_no"])]
    if stream["role"] == "outlet" and len(owners) > 1:
        yield Node(f"the stack serves {' and '.join(owners)}, and counts once")
    rule = "idle, a missing hour is 0" if len(owners) == 1 else "all that it serves are idle, a missing hour is 0"
    if stream["role"] in INLETS:
        rule = "idle, the inlet is 0 whatever its meters read"
    elif stream["role"] in ("hcfc22", "hfc23"):
        rule += ", and so is an hour that is out of service or is covered only by a rate from an earlier reading"
    if any(may_spread(stream, one) for tag in meters(stream) for one, _ in behind(warehouse, tag, span)):
        rule += ", and an amount that overlaps the idle time is spread over its other hours"
    if spells := list(idle(warehouse, stream, span)):
        yield warehouse.step("idle_spans", f"while {rule}", spells)


def idle(warehouse: Warehouse, stream: Row, span: Span) -> Iterator[Node]:
    """Yield the recorded stops, and the times out of service, that overlap a time range."""
    for owner in warehouse.all("stream_owners", stream_no=stream["stream_no"]):
        subject = owner["subject"]
        service = warehouse.one("equipment", subject=subject, kind=owner["kind"])
        if service["start_date"] and span[0] < clock.day_start_us(service["start_date"], warehouse.zone):
            yield Node(f"{subject} is in service only from {service['start_date']} (site.yml)")
        if service["end_date"] and span[1] > warehouse.span_us(service["end_date"], service["end_date"])[1]:
            yield Node(f"{subject} is in service only up to {service['end_date']} (site.yml)")
        for stop in warehouse.all("stops", subject=subject) if owner["kind"] != "vent" else ():
            start, end = (clock.instant_us(stop[f"{edge}_time"], warehouse.zone) for edge in ("start", "end"))
            if start < span[1] and end > span[0]:
                when = f"from {warehouse.local(start)} to {warehouse.local(end)}"
                yield Node(f"{subject} stopped {when} ({stop['reason']}): {record(stop)}")


def runs(warehouse: Warehouse, table: str, which: str, piece: Row, *, every: bool) -> str:
    """List a stream's runs of hours that meet the SQL condition `which`, to help the user choose an --hour.

    Only the first two runs are listed, unless `every` is true.
    """
    sql = f"""
        select min(hour_us) as hour_us, count(*) as length from (
            select epoch_us(hour) as hour_us, hour_us // {_HOUR_US} - row_number() over (order by hour) as run
            from {table} where stream = ? and {which} and day between ? and ?
        ) group by run order by hour_us"""
    found = warehouse.rows(sql, piece["stream"], piece["start_date"], piece["end_date"])
    shown = found if every else found[:2]
    more = f" and {count(len(found) - len(shown), 'more run')}" if shown != found else ""
    return ", ".join(f"{run['length']} h from {warehouse.local(run['hour_us'])}" for run in shown) + more
