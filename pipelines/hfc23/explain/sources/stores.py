"""Show the rows behind a tank's stock, and behind sales and transfers."""

from collections.abc import Container
from datetime import date
from itertools import pairwise

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.explain.sources import adjustments, instruments
from hfc23.explain.sources.records import sample_rows
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Warehouse, record

_PURPOSES = {"sale": "", "received": "", "feedstock": " as feedstock", "destruction": " for destruction"}


def shipments(
    warehouse: Warehouse, word: str, total_t: float, purposes: Container[str], first: date, last: date
) -> Node:
    rows = warehouse.all("shipments", substance="HFC-23")
    children = [_shipment(row) for row in rows if row["purpose"] in purposes and first <= row["date"] <= last]
    return Node(f"{word} = {num(total_t)} t HFC-23", children, key=(word, first, last) if children else None)


def _shipment(row: Row) -> Node:
    text = f"{row['date']}  {num(row['tonnes'])} t{_PURPOSES[row['purpose']]}"
    text += f", {'from' if row['purpose'] == 'received' else 'to'} {row['party']}" if row["party"] else ""
    text += f", destroyed on {row['destroyed_on']}" if row["destroyed_on"] else ""
    return Node(f"{text}: {record(row)}")


def tank(warehouse: Warehouse, stock: Row, edge: date, why_later: str) -> Node:
    """Show a tank's stock at the start of the day `edge`. `why_later` explains a reading from after that time."""
    if stock["read_at"] is None:
        return Node(f"{stock['tag']} = 0 t: no reading yet")
    read_us = clock.instant_us(stock["read_at"], warehouse.zone)
    text = f"{instruments.called(warehouse, stock['tag'], (read_us, read_us + 1))} = {num(stock['stock_t'])} t"
    text += f", read at {warehouse.local(read_us)}"
    text += f", {why_later}" if read_us > clock.day_start_us(edge, warehouse.zone) else ""
    adjusted = list(adjustments.of(warehouse, stock["tag"], (read_us, read_us + 1)))
    for sample in warehouse.samples.get(stock["tag"], []):
        if sample["time_us"] == read_us:
            text += adjustments.sample_as_read(warehouse, sample)
            return Node(f"{text}: {sample_rows(warehouse, [sample])}", [*adjusted, *_level(warehouse, sample)])
    # `samples` ends with the run's last day.
    return Node(f"{text}: exports/{record(stock)}", adjusted)


def _level(warehouse: Warehouse, sample: Row) -> list[Node]:
    level, points = sample["reading"], warehouse.all("tank_levels", tag_no=sample["tag_no"])
    if level < (points[0]["level"] if points else 0):
        return [warehouse.step("sample_values", f"a reading of {num(level)} {sample['unit']} is taken as zero drift")]
    for low, high in pairwise(points):
        if low["level"] <= level <= high["level"]:
            (a, a_t), (b, b_t) = ((num(point["level"]), num(point["stock_t"])) for point in (low, high))
            line = f"{a_t} + ({b_t} − {a_t}) × ({num(level)} − {a}) / ({b} − {a}) = {num(sample['value'])} t"
            return [warehouse.step("sample_values", f"a level of {num(level)} {sample['unit']}, by tonnes_at: {line}")]
    return []
