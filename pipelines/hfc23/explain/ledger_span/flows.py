"""Trace the ledger's equations down to their inputs: a stream's month or hour, a tank, or a shipment."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.equations.figures import Entry, Figure
from hfc23.explain.sources import equipment, stores
from hfc23.explain.sources.meters import MeterHour
from hfc23.explain.sources.readings import Readings
from hfc23.explain.sources.records import concentration, meters
from hfc23.explain.sources.scope import Hour, Scope
from hfc23.explain.trace import Trace
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Span, Warehouse, record

_PURPOSES = {
    "received_t": "received",
    "sold_t": "sale",
    "feedstock_t": "feedstock",
    "shipped_for_destruction_t": "destruction",
}


def _release(release: Figure) -> Node:
    row = release.row
    cause = f", {row['cause']}" if row["cause"] else ""
    return Node(f"{row['date']}  {num(row['tonnes'])} t from {row['line']}{cause}: {record(row)}")


class Flows:
    def __init__(self, warehouse: Warehouse, scope: Scope) -> None:
        self._warehouse, self._scope, (self._span,) = warehouse, scope, scope.periods
        self._months = {
            row["month"]: row
            for row in warehouse.all("ledger_spans", year=self._span["year"])
            if row["month"] and self._span["month"] in (None, row["month"])
        }
        streams = [row for row in warehouse.all("streams") if row["role"] != "consumption"]
        self._streams = [row for row in streams if scope.stream in (None, row["stream"])]
        spans = [(hour.start_us, hour.end_us) for hour in scope.hours] or [
            warehouse.span_us(month["start_date"], month["end_date"]) for month in self._months.values()
        ]
        self._readings = Readings(warehouse, equipment.tags_read(warehouse, self._streams), spans)
        instead: dict[str, Callable[[Figure], Node | None]] = {
            "ledger_stream_months.amount_t": lambda amount: self._stream_month(amount.entry),
            "ledger_stream_months.cold_t": self._cold,
            "ledger_stream_months.measured_t": lambda measured: None,
            "ledger_line_months.hcfc22_t": partial(self._of_line, "output"),
            "ledger_line_months.generated_t": partial(self._of_line, "gas"),
            "ledger_leaks.leaks_t": self._leak,
            "releases.tonnes": _release,
            "ledger_stocks.stock_t": lambda stock: self._tank(stock.row),
        }
        instead |= {f"ledger_{kind}.{key}": self._shipments for kind in ("months", "years") for key in _PURPOSES}
        self.trace = Trace(warehouse, instead)

    def streams(self) -> Iterator[Node]:
        """Yield the streams that were asked for, month by month."""
        figures = self._warehouse.ledger_figures
        for stream in self._streams:
            for month in self._months:
                yield self._stream_month(*figures.entries("ledger_stream_months", month=month, stream=stream["stream"]))

    def _of_line(self, link: str, figure: Figure) -> Node:
        streams = figure.entry.linked(figure.entry.table.links[link])
        return self._stream_month(*streams) if streams else self.trace.equation(figure)

    def _piece(self, entry: Entry) -> Row:
        """Return the entry's row, with the days in which its samples count."""
        return entry.row | {"start_date": entry.row["month"], "end_date": self._months[entry.row["month"]]["end_date"]}

    def _stream_month(self, entry: Entry) -> Node:
        amount, piece = entry.figure("amount_t"), self._piece(entry)
        measured = self.trace.equation(entry.figure("measured_t"), self._measured(piece))
        if not piece["hours_missing"]:
            text = amount.text(amount.quantity.short) + measured.text.removeprefix(
                entry.figure("measured_t").quantity.short
            )
            return replace(measured, text=text, key=amount)
        estimate = entry.figure("estimated_t")
        estimated = self.trace.equation(estimate, self._estimated(estimate, piece))
        return replace(self.trace.equation(amount, [measured, estimated]), key=amount)

    def _measured(self, piece: Row) -> Iterator[Node]:
        warehouse, scope = self._warehouse, self._scope
        yield from (self._hour(piece, hour) for hour in scope.hours)
        if not scope.hours and piece["hours_idle"] == piece["hours"]:
            yield from self._idle(piece, self._month_span(piece))
        elif not scope.hours:
            kinds = ", ".join(
                f"{n} h {kind}" for kind in ("measured", "adjusted", "idle", "missing") if (n := piece[f"hours_{kind}"])
            )
            mean = (
                "; each hour is the mean of the meters that have a value for it"
                if piece["meter_b"] and (piece["hours_measured"] or piece["hours_adjusted"])
                else ""
            )
            text = f"flow = {num(piece['measured_flow'])} {piece['flow_unit']}: {kinds}{mean}"
            yield warehouse.step("ledger_flows", text, self._flow(piece))
        if piece["concentration_tag"] and piece["hours_idle"] < piece["hours"]:
            yield self._concentration(piece)

    def _flow(self, piece: Row) -> Iterator[Node]:
        warehouse, span = self._warehouse, self._month_span(piece)
        if piece["hours_adjusted"]:
            yield Node("adjusted by records/adjustments: " + self._runs(piece, "status = 'adjusted'"))
        yield from self._readings.nodes(meters(piece), span)
        if tag := equipment.condition(warehouse, piece):
            yield Node(equipment.running_rule(warehouse, piece), self._readings.nodes([tag], span))
        yield from equipment.circumstances(warehouse, piece, span)
        if piece["hours_idle"] and not any(equipment.idle(warehouse, piece, span)):
            yield self._not_begun(piece)

    def _month_span(self, piece: Row) -> Span:
        month = self._months[piece["month"]]
        return self._warehouse.span_us(month["start_date"], month["end_date"])

    def _idle(self, piece: Row, span: Span) -> list[Node]:
        return list(equipment.idle(self._warehouse, piece, span)) or [self._not_begun(piece)]

    def _not_begun(self, piece: Row) -> Node:
        start = "its commercial start" if piece["role"] in ("hcfc22", "hfc23") else "its first reading"
        return self._warehouse.step("service_spans", f"{piece['owner']} is in service only from {start}")

    def _concentration(self, piece: Row) -> Node:
        scope, tag, value = self._scope, piece["concentration_tag"], piece["concentration"]
        listed = bool(self._span["month"] and scope.is_narrowed and not scope.hours)
        return concentration(self._warehouse, tag, value, piece, listed=listed, counts_as="best_value")

    def _runs(self, piece: Row, which: str) -> str:
        return equipment.runs(self._warehouse, "ledger_stream_hours", which, piece, every=bool(self._span["month"]))

    def _estimated(self, estimate: Figure, piece: Row) -> Iterator[Node]:
        yield Node("missing: " + self._runs(piece, "status = 'missing'"))
        yield from self.trace.below(estimate)

    def _cold(self, cold: Figure) -> Node:
        piece = self._piece(cold.entry)
        when = f"{equipment.running_rule(self._warehouse, piece)}; it did not in {self._runs(piece, 'cold_flow > 0')}"
        return self.trace.equation(cold, [Node(when), self._concentration(piece)])

    def _hour(self, piece: Row, hour: Hour) -> Node:
        warehouse = self._warehouse
        sql = "select * exclude (hour) from ledger_stream_hours where stream = ? and hour = make_timestamptz(?::bigint)"
        (row,) = warehouse.rows(sql, piece["stream"], hour.start_us)
        read = MeterHour(warehouse, piece, hour, self._readings)
        weights = zip(meters(piece), (row["weight_a"], 1 - row["weight_a"]), strict=False)
        counted = [tag for tag, weight in weights if weight and row["status"] not in ("idle", "missing")]
        text = f"= {num(row['flow'])} {row['flow_unit']}, {row['status']}"
        if row["status"] == "missing":
            text = "is missing, and so is part of the month's estimate"
        elif piece["meter_b"] and counted:
            names = " and ".join(map(read.name, counted))
            text += f": the mean of {names}" if len(counted) > 1 else f": only {names} has a value"

        def children() -> Iterator[Node]:
            yield from (read.meter(tag, counts=tag in counted or row["status"] == "idle") for tag in meters(piece))
            yield from read.circumstances(row["cold_flow"])
            if row["status"] == "idle" and not any(equipment.idle(warehouse, piece, read.span)):
                yield self._not_begun(piece)

        return warehouse.step("ledger_hours", f"hour from {warehouse.local(hour.start_us)} {text}", children())

    def _leak(self, leak: Figure) -> Node:
        row = leak.row
        where = ", before the meters" if row["before_meters"] else ""
        basis = f", basis: {row['basis']}" if row["basis"] else ""
        survey = Node(f"surveyed on {row['date']}{where}{basis}: {record(row)}")
        hours = leak.entry.figure("hours")
        return replace(self.trace.equation(leak, [survey, *filter(None, [self.trace.node(hours)])]), key=leak)

    def _tank(self, stock: Row) -> Node:
        edge = self._span["start_date"] if stock["edge"] == "opening" else self._span["end_date"] + clock.DAY
        return stores.tank(self._warehouse, stock, edge, "its first reading, which follows within a day")

    def _shipments(self, total: Figure) -> Node:
        quantity, first, last = total.quantity, total.row["start_date"], total.row["end_date"]
        return stores.shipments(self._warehouse, quantity.short, total.value, [_PURPOSES[quantity.key]], first, last)
