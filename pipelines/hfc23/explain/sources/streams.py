"""Show what was measured in one period: its streams by slice, its stocks, its sales and its balance."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.equations.figures import Figure
from hfc23.equations.telling import rewritten, told
from hfc23.equations.terms import Operation, is_a
from hfc23.explain.sources import equipment, history, hours, stores
from hfc23.explain.sources.readings import Readings
from hfc23.explain.sources.records import calibrations, concentration, meters
from hfc23.explain.sources.scope import Scope
from hfc23.explain.trace import Numbers, Trace, number, reached
from hfc23.explain.tree import Node, days, num
from hfc23.explain.warehouse import Warehouse


class Measured:
    def __init__(self, warehouse: Warehouse, scope: Scope, period: str) -> None:
        self.warehouse, self.scope, self.period = warehouse, scope, period
        self.slices = [piece for piece in warehouse.all("slice_balances", period=period) if scope.covers(piece)]
        self._streams = [row for row in warehouse.all("streams") if scope.stream in (None, row["stream"])]
        spans = [(hour.start_us, hour.end_us) for hour in scope.hours] or [
            warehouse.span_us(piece["start_date"], piece["end_date"]) for piece in self.slices
        ]
        self._readings = Readings(warehouse, equipment.tags_read(warehouse, self._streams), spans)
        self.trace = self._trace()

    def _trace(self) -> Trace:
        """Return a trace that shows the measurements where an equation reaches a stream, a stock or the sales."""
        past = history.trace(self.warehouse)
        instead: dict[str, Callable[[Figure], Node | None]] = {
            "period_streams.amount": lambda amount: self.stream(amount.row["stream"]),
            "slice_balances.vent_excess_t": self._excess,
            "slice_factors.factor": self._factor,
            "slice_streams.amount": lambda amount: None,
            "slice_streams.hcfc22_in_gas_t": lambda amount: self._hcfc22(amount.row, f" in {_label(amount.row)}"),
        }
        for table in ("periods", "period_mass_balance", "slice_balances"):
            instead |= {
                f"{table}.sold_t": lambda f: self.sold(f.value, f.row["start_date"], f.row["end_date"]),
                f"{table}.received_t": self._received,
                f"{table}.opening_stock_t": lambda f: self.stock("opening", f.value, f.row["start_date"]),
                f"{table}.closing_stock_t": lambda f: self.stock("closing", f.value, f.row["end_date"] + clock.DAY),
            }
        return replace(past, instead={**past.instead, **instead})

    def streams(self, *roles: str, owners: list[str] | None = None) -> Iterator[Node]:
        """Yield the streams that were asked for. If `roles` are given, yield only the streams with one of them."""
        for row in self._streams:
            if (not roles or row["role"] in roles) and (owners is None or row["owner"] in owners):
                yield self.stream(row["stream"])

    def stream(self, name: str) -> Node:
        total = self.warehouse.one("period_streams", period=self.period, stream=name)
        substance = {"hcfc22": " HCFC-22", "consumption": ""}.get(total["role"], " HFC-23")
        text = f"{name} = {num(total['amount'])} {total['unit']}{substance} in {self.period}"
        return self.warehouse.step("slice_streams", text, self._slices(name), key=(self.period, name))

    def _slices(self, name: str) -> Iterator[Node]:
        warehouse, stream = self.warehouse, self.warehouse.one("streams", stream=name)
        for piece in warehouse.all("slice_streams", period=self.period, stream=name):
            if self.scope.covers(piece):
                yield Node(f"{_label(piece)}: {self._worked(piece, 'amount')}", self._slice(stream, piece))
        if stream["concentration_tag"] and not self.scope.hours:
            for tag in meters(stream):
                yield from calibrations(warehouse, tag, self.slices[0]["start_date"], self.slices[-1]["end_date"])

    def _worked(self, piece: Row, key: str) -> str:
        """Write an equation in numbers only, since their units show what they are."""
        figure = self.warehouse.figures.of("slice_streams", key, piece)
        units = {
            f"{prefix}concentration": self.warehouse.one("tags", tag=tag)["unit"]
            for prefix in ("", "hcfc22_")
            if (tag := figure.row[f"{prefix}concentration_tag"])
        }
        # The % sign already shows the conversion, so its factor is left out.
        plain = [name.replace("concentration", "t_per_flow_unit") for name in units if units[name] in ("%", "fraction")]
        term = rewritten(told(figure) or 0, lambda operand: 1 if operand.quantity.key in plain else operand)
        is_worked = isinstance(term, Operation) and not is_a(term, "unknown")
        return f"{f'{_Amounts(units).write(term)} = ' if term and is_worked else ''}{number(figure)} {figure.unit}"

    def _hcfc22(self, piece: Row, when: str = "", *, listed: bool = False) -> Node:
        tag = self.warehouse.one("streams", stream=piece["stream"])["hcfc22_concentration_tag"]
        samples = concentration(self.warehouse, tag, piece["hcfc22_concentration"], piece, listed=listed)
        return Node(f"HCFC-22 in the gas{when} = {self._worked(piece, 'hcfc22_in_gas_t')}", [samples])

    def _excess(self, excess: Figure) -> Node:
        node = self.trace.equation(excess)
        return replace(node, text=f"{_label(excess.row)}: {node.text}")

    def _factor(self, factor: Figure) -> Node:
        piece = self.warehouse.one("slice_balances", slice_no=factor.row["slice_no"])
        tag = self.warehouse.one("consumption_items", item=factor.row["item"])["factor_tag"]
        node = concentration(self.warehouse, tag, factor.value, piece, listed=False)
        return replace(node, text=f"{_label(piece)}: {node.text}")

    def _slice(self, stream: Row, piece: Row) -> Iterator[Node]:
        warehouse, listed = self.warehouse, self.scope.month is not None and not self.scope.hours
        if self.scope.hours:
            yield from (hours.node(warehouse, stream, piece, hour, self._readings) for hour in self.scope.hours)
        else:
            if self.scope.is_narrowed or piece["hours_measured"] < piece["hours"]:
                yield self._flow(stream, piece)
            span = warehouse.span_us(piece["start_date"], piece["end_date"])
            yield from self._readings.nodes(meters(stream), span)
            if tag := equipment.condition(warehouse, stream):
                text = equipment.running_rule(warehouse, stream)
                if piece["cold_flow"]:
                    text += (
                        f": {num(piece['cold_flow'])} {piece['flow_unit']} passed while it did not, and does not "
                        "count as inlet"
                    )
                    text += f": {self._runs(piece, 'cold_flow > 0')}"
                yield warehouse.step("measured_hours", text, self._readings.nodes([tag], span))
            yield from equipment.circumstances(warehouse, stream, span)
        if tag := stream["concentration_tag"]:
            counts_as = "low_value" if stream["role"] in equipment.INLETS else "high_value"
            yield concentration(warehouse, tag, piece["concentration"], piece, listed=listed, counts_as=counts_as)
        if stream["hcfc22_concentration_tag"]:
            yield self._hcfc22(piece, listed=listed)

    def _flow(self, stream: Row, piece: Row) -> Node:
        unit, missing = piece["flow_unit"], piece["hours_substituted"]
        kinds = [f"{n} h {kind}" for kind in ("measured", "adjusted", "substituted") if (n := piece[f"hours_{kind}"])]
        picked = f"; each hour takes the {hours.pick(stream)} meter" if stream["meter_b"] else ""

        def children() -> Iterator[Node]:
            recorded = self._runs(piece, "has_adjustment") if self.warehouse.all("adjustments") else ""
            if recorded:
                yield Node(f"adjusted by records/adjustments: {recorded}")
            if piece["hours_adjusted"] and (runs := self._runs(piece, "counted_flow <> measured_flow")):
                before = f"{num(piece['measured_flow'])} {unit} {'after that' if recorded else 'as measured'}"
                yield Node(f"adjusted from {before} to {num(piece['counted_flow'])} {unit}: {runs}")
            if missing:
                runs = self._runs(piece, "status = 'substituted'")
                yield Node(f"{hours.substitute(self.warehouse, stream, piece)}; missing: {runs}")

        text = f"flow = {self._worked(piece, 'flow')}: {', '.join(kinds)}{picked}"
        return self.warehouse.step("slice_flows", text, children())

    def _runs(self, piece: Row, which: str) -> str:
        return equipment.runs(self.warehouse, "stream_hours", which, piece, every=self.scope.month is not None)

    def balance(self, piece: Row | None = None, shown: Callable[[Row], bool] | None = None) -> Node:
        """Show the balance of the period, or of one slice. Streams that are `shown` elsewhere are left out."""
        table = "slice_balances" if piece else "period_mass_balance"
        vented = self.warehouse.figures.of(table, "vented_t", piece or {"period": self.period})
        in_tree = {figure.row["stream"] for figure in reached(vented) if figure.quantity.table == "period_streams"}

        def children() -> Iterator[Node]:
            yield from self.trace.below(vented)
            others = (row for row in self._streams if row["stream"] not in in_tree and not (shown and shown(row)))
            yield from (self.stream(row["stream"]) for row in others)

        node = self.trace.equation(vented, children())
        if not any(line["is_metered"] for line in self.warehouse.all("lines")):
            node.text = "no line has HFC-23 meters, so what was generated and vented is unknown"
        return replace(node, text=f"Balance of {_label(piece) if piece else self.period}: {node.text}")

    def sold(self, total_t: float, first: date, last: date) -> Node:
        """Show what was sold. In a claim, all gas that leaves the site counts as sold."""
        return stores.shipments(self.warehouse, "sold", total_t, ("sale", "feedstock", "destruction"), first, last)

    def _received(self, received: Figure) -> Node:
        first, last = received.row["start_date"], received.row["end_date"]
        return stores.shipments(self.warehouse, "received", received.value, ("received",), first, last)

    def stock(self, edge: str, total_t: float, day: date) -> Node:
        warehouse, text = self.warehouse, f"{edge} stock = {num(total_t)} t HFC-23"
        if not warehouse.all("tank_stocks"):
            return Node(f"{text}: no tanks")
        why_later = "the higher of the readings on either side, as the GWP rises"
        tanks = (stores.tank(warehouse, tank, day, why_later) for tank in warehouse.all("tank_stocks", day=day))
        return warehouse.step("tank_stocks", text, tanks)


class _Amounts(Numbers):
    def __init__(self, units: dict[str, str]) -> None:
        self._units = units

    def figure(self, figure: Figure) -> str:
        if figure.quantity.key.endswith("t_per_flow_unit"):
            return f"{figure.value:.9g}"
        return f"{super().figure(figure)} {self._units.get(figure.quantity.key, '')}".strip()


def _label(piece: Row) -> str:
    whole = piece["start_date"].day == 1 and (piece["end_date"] + clock.DAY).day == 1
    return f"{piece['month']:%Y-%m}" if whole else days(piece["start_date"], piece["end_date"])
