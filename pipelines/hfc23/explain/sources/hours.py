"""Show one hour of one stream in a claim: the chosen meter, each meter's factor, and any substituted value."""

from collections.abc import Iterator

from hfc23.base.engine import Row
from hfc23.explain.sources import instruments
from hfc23.explain.sources.meters import MeterHour
from hfc23.explain.sources.readings import Readings
from hfc23.explain.sources.records import calibrations, meters
from hfc23.explain.sources.scope import Hour
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Warehouse


def pick(stream: Row) -> str:
    return "higher" if stream["doubt"] > 0 else "lower"


def substitute(warehouse: Warehouse, stream: Row, piece: Row) -> str:
    """Describe what is substituted for a slice's missing hours, and which hour it was taken from."""
    if pick(stream) == "lower":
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
    unit, read, picked = row["flow_unit"], MeterHour(warehouse, stream, hour, readings), pick(stream)
    present = {
        tag: (row[f"flow_{side}"], row[f"factor_{side}"])
        for tag, side in zip(meters(stream), "ab", strict=False)
        if row[f"flow_{side}"] is not None
    }
    terms = [num(flow) if factor == 1 else f"{num(flow)} × {num(factor)}" for flow, factor in present.values()]
    counted = f"{num(row['counted_flow'])} {unit}, {row['status']}"
    if not present:
        text = f"{counted}: no meter has a value, and {substitute(warehouse, stream, piece)}"
    elif len(present) == 1:
        text = counted if row["counted_flow"] == row["measured_flow"] else f"{terms[0]} = {counted}"
    else:
        moved = {tag: flow * factor for tag, (flow, factor) in present.items()}
        taken = min(moved, key=lambda tag: abs(moved[tag] - row["counted_flow"]))
        which = "the meters agree" if len(set(moved.values())) == 1 else f"{read.name(taken)} is the {picked}"
        text = f"{'max' if picked == 'higher' else 'min'}({', '.join(terms)}) = {counted}: {which}"

    def notes(tag: str) -> Iterator[Node]:
        if tag in present:
            yield from calibrations(warehouse, tag, hour.day, hour.day)
            if len(present) < len(meters(stream)):
                sign = "+" if picked == "higher" else "−"
                accuracy = num(instruments.accuracy(warehouse, tag, warehouse.span_us(hour.day, hour.day)))
                yield Node(
                    f"the only meter in this hour, so multiplied by 1 {sign} its accuracy, {accuracy} (site.yml)"
                )

    def children() -> Iterator[Node]:
        yield from (read.meter(tag, counts=tag in present, notes=notes(tag)) for tag in meters(stream))
        yield from read.circumstances(row["cold_flow"])

    step = "counted_hours" if present else "slice_flows"
    return warehouse.step(step, f"hour from {warehouse.local(hour.start_us)} = {text}", children())
