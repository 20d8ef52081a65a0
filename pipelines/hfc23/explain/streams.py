"""What was measured in one period: its streams by slice, its stocks, sales and balance."""

from collections.abc import Callable, Iterator
from datetime import date

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.explain import hours
from hfc23.explain.ledger import Ledger, record
from hfc23.explain.readings import Readings
from hfc23.explain.records import calibrations, concentration, meters, sample_rows
from hfc23.explain.scope import Scope
from hfc23.explain.tree import Node, count, days, num


class Measured:
    def __init__(self, ledger: Ledger, scope: Scope, period: str) -> None:
        self.ledger, self.scope, self.period = ledger, scope, period
        self.slices = [piece for piece in ledger.all("slice_balances", period=period) if scope.covers(piece)]
        self._streams = [row for row in ledger.all("streams") if scope.stream in (None, row["stream"])]
        spans = [(hour.start_us, hour.end_us) for hour in scope.hours] or [
            ledger.span_us(piece["start_date"], piece["end_date"]) for piece in self.slices
        ]
        self._readings = Readings(ledger, [tag for stream in self._streams for tag in meters(stream)], spans)

    def streams(self, *roles: str, owners: list[str] | None = None) -> Iterator[Node]:
        """The streams asked for that have one of these roles, if any are given."""
        for row in self._streams:
            if (not roles or row["role"] in roles) and (owners is None or row["owner"] in owners):
                yield self.stream(row["stream"])

    def stream(self, name: str) -> Node:
        total = self.ledger.one("period_streams", period=self.period, stream=name)
        substance = {"hcfc22": " HCFC-22", "consumption": ""}.get(total["role"], " HFC-23")
        text = f"{name} = {num(total['amount'])} {total['unit']}{substance} in {self.period}"
        return self.ledger.step("slice_streams", text, self._slices(name), key=(self.period, name))

    def _slices(self, name: str) -> Iterator[Node]:
        ledger, stream = self.ledger, self.ledger.one("streams", stream=name)
        for piece in ledger.all("slice_streams", period=self.period, stream=name):
            if self.scope.covers(piece):
                text = f"{num(piece['amount'])} {piece['unit']}"
                if tag := stream["concentration_tag"]:
                    text = f"{self._product(piece, tag, '')} = {text}"
                yield Node(f"{_label(piece)}: {text}", self._slice(stream, piece))
        if stream["concentration_tag"] and not self.scope.hours:
            for tag in meters(stream):
                yield from calibrations(ledger, tag, self.slices[0]["start_date"], self.slices[-1]["end_date"])

    def _product(self, piece: Row, tag: str, prefix: str) -> str:
        unit = self.ledger.one("tags", tag=tag)["unit"]
        factor = "" if unit in ("%", "fraction") else f" × {piece[f'{prefix}t_per_flow_unit']:.9g}"
        return f"{num(piece['flow'])} {piece['flow_unit']} × {num(piece[f'{prefix}concentration'])} {unit}{factor}"

    def _slice(self, stream: Row, piece: Row) -> Iterator[Node]:
        ledger, listed = self.ledger, self.scope.month is not None and not self.scope.hours
        if self.scope.hours:
            yield from (hours.node(ledger, stream, piece, hour, self._readings) for hour in self.scope.hours)
        else:
            if self.scope.is_narrowed or piece["hours_measured"] < piece["hours"]:
                yield self._flow(stream, piece)
            yield from self._readings.nodes(meters(stream), ledger.span_us(piece["start_date"], piece["end_date"]))
        if tag := stream["concentration_tag"]:
            yield concentration(ledger, tag, piece["concentration"], piece, listed=listed)
        if tag := stream["hcfc22_concentration_tag"]:
            text = f"HCFC-22 in the gas = {self._product(piece, tag, 'hcfc22_')} = {num(piece['hcfc22_in_gas_t'])} t"
            yield Node(text, [concentration(ledger, tag, piece["hcfc22_concentration"], piece, listed=listed)])

    def _flow(self, stream: Row, piece: Row) -> Node:
        unit, missing = piece["flow_unit"], piece["hours_substituted"]
        terms = f"{num(piece['counted_flow'])} + {missing} h × {num(piece['substitute_flow'])} = " if missing else ""
        kinds = [f"{n} h {kind}" for kind in ("measured", "adjusted", "substituted") if (n := piece[f"hours_{kind}"])]
        picked = f"; each hour takes the {hours.pick(stream)} meter" if stream["meter_b"] else ""

        def children() -> Iterator[Node]:
            if piece["hours_adjusted"]:
                change = f"{num(piece['measured_flow'])} {unit} as measured to {num(piece['counted_flow'])} {unit}"
                yield Node(f"adjusted from {change}: {self._runs(piece, 'adjusted')}")
            if missing:
                yield Node(
                    f"{hours.substitute(self.ledger, stream, piece)}; missing: {self._runs(piece, 'substituted')}"
                )

        text = f"flow = {terms}{num(piece['flow'])} {unit}: {', '.join(kinds)}{picked}"
        return self.ledger.step("slice_flows", text, children())

    def _runs(self, piece: Row, status: str) -> str:
        """Where to point --hour. One month shows every run; more show the first two of each."""
        sql = """
            select min(hour_us) as hour_us, count(*) as length from (
                select epoch_us(hour) as hour_us, hour_us // 3600000000 - row_number() over (order by hour) as run
                from stream_hours where stream = ? and status = ? and day between ? and ?
            ) group by run order by hour_us"""
        runs = self.ledger.rows(sql, piece["stream"], status, piece["start_date"], piece["end_date"])
        shown = runs if self.scope.month else runs[:2]
        more = f" and {count(len(runs) - len(shown), 'more run')}" if shown != runs else ""
        return ", ".join(f"{run['length']} h from {self.ledger.local(run['hour_us'])}" for run in shown) + more

    def balance(self, piece: Row | None = None, shown: Callable[[Row], bool] | None = None) -> Node:
        """Of the period, or of one slice of it. Streams `shown` elsewhere are left out."""
        row = piece or self.ledger.one("period_mass_balance", period=self.period)
        first, last = (piece or self.slices[0])["start_date"], (piece or self.slices[-1])["end_date"]
        terms = " − ".join(num(row[f"{term}_t"]) for term in ("generated", "sold", "stock_change", "inlet"))
        text = f"vented = generated − sold − stock change − inlet = {terms} = {num(row['vented_t'])} t HFC-23"
        if not any(line["is_metered"] for line in self.ledger.all("lines")):
            text = "no line has HFC-23 meters, so what was generated and vented is unknown"

        def children() -> Iterator[Node]:
            yield from (self.stream(row["stream"]) for row in self._streams if not (shown and shown(row)))
            yield self.sold(row["sold_t"], first, last)
            yield self.stock("opening", row["opening_stock_t"], first)
            yield self.stock("closing", row["closing_stock_t"], last + clock.DAY)

        title = f"Balance of {_label(piece) if piece else self.period}"
        return self.ledger.step("slice_balances", f"{title}: {text}", children())

    def sold(self, total_t: float, first: date, last: date) -> Node:
        sales = [row for row in self.ledger.all("sales", substance="HFC-23") if first <= row["date"] <= last]
        children = [Node(f"{row['date']}  {num(row['tonnes'])} t: {record(row)}") for row in sales]
        return Node(f"sold = {num(total_t)} t HFC-23", children, key=("sold", first, last) if sales else None)

    def stock(self, edge: str, total_t: float, day: date) -> Node:
        ledger = self.ledger

        def tanks() -> Iterator[Node]:
            for tank in ledger.all("tank_stocks", day=day):
                if tank["read_at"] is None:
                    yield Node(f"{tank['tag']} = 0 t: no reading yet")
                    continue
                read_us = round(tank["read_at"].timestamp() * clock.US_PER_S)
                source = sample_rows(ledger, [row for row in ledger.samples[tank["tag"]] if row["time_us"] == read_us])
                yield Node(f"{tank['tag']} = {num(tank['stock_t'])} t, read at {ledger.local(read_us)}: {source}")

        text = f"{edge} stock = {num(total_t)} t HFC-23"
        return ledger.step("tank_stocks", text, tanks()) if ledger.all("tank_stocks") else Node(f"{text}: no tanks")


def _label(piece: Row) -> str:
    whole = piece["start_date"].day == 1 and (piece["end_date"] + clock.DAY).day == 1
    return f"{piece['month']:%Y-%m}" if whole else days(piece["start_date"], piece["end_date"])
