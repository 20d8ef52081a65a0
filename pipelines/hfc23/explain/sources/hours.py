"""One hour of one stream: the pick, each meter's factor, and the single readings."""

from collections.abc import Iterator

from hfc23.base.engine import Row
from hfc23.explain.sources.readings import Readings
from hfc23.explain.sources.records import calibrations, meters
from hfc23.explain.sources.scope import Hour
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Warehouse

_MOVED_UP = ("hfc23", "outlet", "consumption")
_READING = "epoch_us(time) as time_us, value, good, source_file, source_sheet, source_row, source_sha256"
_OVERLAPS = {
    "duplicate": "a duplicate",
    "corrected": "overridden by a correction",
    "revised": "replaced by a later version of its file",
    "conflict": "in conflict",
}


def pick(stream: Row) -> str:
    return "higher" if stream["role"] in _MOVED_UP else "lower"


def substitute(warehouse: Warehouse, stream: Row, piece: Row) -> str:
    """What a slice's missing hours become, and which hour that was taken from."""
    if stream["role"] not in _MOVED_UP:
        return "a missing hour counts as 0"
    sql = """
        select day, epoch_us(hour) as hour_us from stream_hours
        where stream = ? and status <> 'substituted' and counted_flow = ? and day <= ? order by hour desc limit 1"""
    for hour in warehouse.rows(sql, stream["stream"], piece["substitute_flow"], piece["end_date"]):
        among = "these days" if hour["day"] >= piece["start_date"] else "the latest earlier slice that has one"
        return f"a missing hour counts as the highest hour of {among}, {warehouse.local(hour['hour_us'])}"
    return "there is no hour to substitute from"


def node(warehouse: Warehouse, stream: Row, piece: Row, hour: Hour, readings: Readings) -> Node:
    sql = "select * exclude (hour) from stream_hours where stream = ? and hour = make_timestamptz(?::bigint)"
    row = warehouse.rows(sql, stream["stream"], hour.start_us)[0]
    unit = row["flow_unit"]
    present = {
        tag: (row[f"flow_{side}"], row[f"factor_{side}"])
        for tag, side in zip(meters(stream), "ab", strict=False)
        if row[f"flow_{side}"] is not None
    }
    terms = [num(flow) if factor == 1 else f"{num(flow)} × {num(factor)}" for flow, factor in present.values()]
    counted = f"{num(row['counted_flow'])} {unit}, {row['status']}"
    if not present:
        text = f"{counted}: no meter has it, and {substitute(warehouse, stream, piece)}"
    elif len(present) == 1:
        text = counted if row["status"] == "measured" else f"{terms[0]} = {counted}"
    else:
        moved = {tag: flow * factor for tag, (flow, factor) in present.items()}
        taken = min(moved, key=lambda tag: abs(moved[tag] - row["counted_flow"]))
        which = "the meters agree" if len(set(moved.values())) == 1 else f"{taken} is the {pick(stream)}"
        text = f"{'max' if pick(stream) == 'higher' else 'min'}({', '.join(terms)}) = {counted}: {which}"
    children = (_meter(warehouse, stream, tag, present, hour, readings) for tag in meters(stream))
    step = "counted_hours" if present else "slice_flows"
    return warehouse.step(step, f"hour from {warehouse.local(hour.start_us)} = {text}", children)


def _meter(
    warehouse: Warehouse,
    stream: Row,
    name: str,
    present: dict[str, tuple[float, float]],
    hour: Hour,
    readings: Readings,
) -> Node:
    tag = warehouse.one("tags", tag=name)
    sql = "select amount, unit, coverage from hourly_values where tag = ? and hour = make_timestamptz(?::bigint)"
    value: Row = next(iter(warehouse.rows(sql, name, hour.start_us)), {"amount": None, "coverage": 0})
    covered = f"good readings cover {num(round(100 * value['coverage'], 2))}% of the hour"
    if value["amount"] is None:
        text = f"lacks the hour: {covered}, and {num(100 * warehouse.constant('min_hour_coverage'))}% is needed"
    elif name not in present:
        text = f"lacks the hour: it reads 0 while {stream['owner']} makes HCFC-22, and so is dead"
    else:
        text = f"= {num(value['amount'])} {value['unit']}" + (
            f", scaled up: {covered}" if value["coverage"] < 1 else ""
        )

    def children() -> Iterator[Node]:
        if name in present:
            yield from calibrations(warehouse, name, hour.day, hour.day)
            if len(present) < len(meters(stream)):
                sign = "+" if pick(stream) == "higher" else "−"
                yield Node(f"alone in this hour, so moved by 1 {sign} its accuracy, {num(tag['accuracy'])} (site.yml)")
        yield from _readings(warehouse, tag, hour, readings)

    return warehouse.step("tag_hours", f"{name} ({_kind(tag)}) {text}", children())


def _kind(tag: Row) -> str:
    if tag["kind"] == "counter":
        return f"counter, rolls over at {num(tag['rollover'])}" if tag["rollover"] else "counter"
    if tag["kind"] == "rate":
        return f"{tag['interpolation']} rate, over gaps of up to {_duration(tag['max_gap_us'])}"
    calendar = f"{tag['interval_months']} mo" if tag["interval_months"] else f"{tag['interval_days']} d"
    return (
        f"total of {_duration(tag['interval_us']) if tag['interval_us'] else calendar}, stamped at its {tag['stamp']}"
    )


def _duration(length_us: int) -> str:
    minutes = length_us / 60e6
    return f"{num(minutes)} min" if minutes % 60 else f"{num(minutes / 60)} h"


def _readings(warehouse: Warehouse, tag: Row, hour: Hour, readings: Readings) -> Iterator[Node]:
    between = "tag = ? and time between make_timestamptz(?::bigint) and make_timestamptz(?::bigint)"
    found = readings.outside(tag["tag"], (hour.start_us, hour.end_us))
    found += warehouse.rows(
        f"select {_READING} from readings where {between}", tag["tag"], hour.start_us + 1, hour.end_us - 1
    )
    if not found:
        yield Node("no reading reaches this hour")
        return
    found.sort(key=lambda row: row["time_us"])
    sql = f"select {_READING}, verdict from overlapping_readings where {between} and not is_kept order by all"
    others = warehouse.rows(sql, tag["tag"], found[0]["time_us"], found[-1]["time_us"])

    def told(row: Row, note: str) -> str:
        value = "text" if row["value"] is None else f"{row['value']:.15g} {tag['unit']}"
        return f"{value}{note}: {warehouse.export(row)} row {row['source_row']}"

    for row in found:
        note = "" if row["good"] else ", bad"
        note += ", before the hour" if row["time_us"] < hour.start_us else ""
        note += ", after the hour" if row["time_us"] > hour.end_us else ""
        same_time = [other for other in others if other["time_us"] == row["time_us"]]
        also = [Node(f"not used: {told(o, ', ' + _OVERLAPS[o['verdict']])}") for o in same_time]
        yield Node(f"{warehouse.local(row['time_us'])}  {told(row, note)}", also)
