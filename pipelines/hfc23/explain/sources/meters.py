"""Show one hour of a stream's meters down to single readings, before the claim or the ledger combines them."""

from collections.abc import Iterable, Iterator
from itertools import chain

from hfc23.base.engine import Row
from hfc23.explain.sources import adjustments, equipment, instruments
from hfc23.explain.sources.instruments import READING, its_readings
from hfc23.explain.sources.readings import Readings
from hfc23.explain.sources.scope import Hour
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Span, Warehouse

_OVERLAPS = {
    "duplicate": "a duplicate",
    "corrected": "overridden by a correction",
    "revised": "replaced by a later version of its file",
    "conflict": "in conflict",
}


class MeterHour:
    def __init__(self, warehouse: Warehouse, stream: Row, hour: Hour, readings: Readings) -> None:
        self._warehouse, self._stream, self._readings = warehouse, stream, readings
        self.span = (hour.start_us, hour.end_us)
        self._condition = equipment.condition(warehouse, stream)

    def name(self, tag: str) -> str:
        return instruments.called(self._warehouse, tag, self.span)

    def meter(self, tag: str, *, counts: bool, notes: Iterable[Node] = ()) -> Node:
        """Show what a meter read and, if that does not count, why not."""
        parts = instruments.parts(self._warehouse, tag, self.span)
        amounts = [self._value(part["part"])["amount"] for part in parts]
        if [part["part"] for part in parts] == [tag]:
            node = self._measured(tag)
        elif None in amounts or len({part["from_us"] for part in parts}) > 1:
            text = f"{tag} (a sum) is missing: it needs a value from each of its parts for the whole hour"
            node = self._warehouse.step("meter_hours", text, (self._measured(part["part"]) for part in parts))
        else:
            scaled = [(amount, part["scale"]) for amount, part in zip(amounts, parts, strict=True)]
            terms = " + ".join(num(amount) + ("" if scale == 1 else f" × {num(scale)}") for amount, scale in scaled)
            total, unit = sum(a * scale for a, scale in scaled), self._warehouse.one("tags", tag=tag)["amount_unit"]
            text = f"{tag} (a sum) = {terms} = {num(total)} {unit}"
            node = self._warehouse.step("meter_hours", text, (self._measured(part["part"]) for part in parts))
        if not counts and None not in amounts:
            if self._condition and self._value(self._condition)["amount"] is None:
                node.text += f", but counts as missing: nothing says whether {self._stream['owner']} ran"
            elif not any(amounts):
                node.text += (
                    f", but counts as missing: it reads 0 while {self._stream['owner']} makes HCFC-22, so is dead"
                )
        node.children = chain(notes, node.children)
        return node

    def circumstances(self, cold_flow: float) -> Iterator[Node]:
        """Yield whether the facility ran, and any stop."""
        if tag := self._condition:
            ran = self._value(tag)["amount"]
            text = (
                "its value is missing for this hour"
                if ran is None
                else f"it ran for {num(round(100 * ran, 2))}% of the hour"
            )
            if cold_flow:
                text += f", so {num(cold_flow)} {self._stream['flow_unit']} counts as vented, not as inlet"
            if before := adjustments.as_read(self._warehouse, tag, self.span[0]):
                text += f" (adjusted; as read, {before})"
            rule = equipment.running_rule(self._warehouse, self._stream)
            yield self._warehouse.step("running_hours", f"{rule}: {text}", self._evidence(tag))
        yield from equipment.circumstances(self._warehouse, self._stream, self.span)

    def _value(self, tag: str) -> Row:
        sql = "select amount, unit, coverage from hourly_values where tag = ? and hour = make_timestamptz(?::bigint)"
        return next(iter(self._warehouse.rows(sql, tag, self.span[0])), {"amount": None, "coverage": 0})

    def _measured(self, tag: str) -> Node:
        warehouse, value = self._warehouse, self._value(tag)
        covered = f"good readings cover {num(round(100 * value['coverage'], 2))}% of the hour"
        if value["amount"] is None:
            text = f"is missing: {covered}, and {num(100 * warehouse.constant('min_hour_coverage'))}% is needed"
        else:
            text = f"= {num(value['amount'])} {value['unit']}" + f", scaled up: {covered}" * (value["coverage"] < 1)
        if before := adjustments.as_read(warehouse, tag, self.span[0]):
            text += f" (adjusted; as read, {before})"
        kinds = dict.fromkeys(instruments.kind(one) for one, _ in instruments.behind(warehouse, tag, self.span))
        return warehouse.step("tag_hours", f"{self.name(tag)} ({'; then '.join(kinds)}) {text}", self._evidence(tag))

    def _evidence(self, tag: str) -> Iterator[Node]:
        yield from adjustments.of(self._warehouse, tag, self.span)
        for one, span in instruments.behind(self._warehouse, tag, self.span):
            within = its_readings(self._warehouse, one, (span[0] + 1, span[1] - 1))
            found = self._warehouse.rows(f"select {READING} from readings where {within}")
            found = sorted(found + self._readings.reaching(one, span), key=lambda row: row["time_us"])
            if not found:
                yield Node("no reading covers this hour")
                continue
            yield from self._single(one, found, span)
            if tag != self._condition and equipment.may_spread(self._stream, one):
                yield from self._spread(one, found)

    def _single(self, instrument: Row, found: list[Row], span: Span) -> Iterator[Node]:
        warehouse = self._warehouse
        among = its_readings(warehouse, instrument, (found[0]["time_us"], found[-1]["time_us"]))
        sql = f"select {READING}, verdict from overlapping_readings where {among} and not is_kept order by all"
        others = warehouse.rows(sql)
        glitches = {row["time_us"] for row in self._readings.glitches(instrument, span)}

        def told(row: Row, note: str) -> str:
            value = "text" if row["value"] is None else f"{row['value']:.15g} {instrument['unit']}"
            return f"{value}{note}: {warehouse.export(row)} row {row['source_row']}"

        for row in found:
            note = "" if row["good"] else ", bad"
            note += ", a glitch that is ignored" if row["time_us"] in glitches else ""
            note += ", before the hour" if row["time_us"] < self.span[0] else ""
            note += ", after the hour" if row["time_us"] > self.span[1] else ""
            same_time = [other for other in others if other["time_us"] == row["time_us"]]
            also = [Node(f"not used: {told(o, ', ' + _OVERLAPS[o['verdict']])}") for o in same_time]
            yield Node(f"{warehouse.local(row['time_us'])}  {told(row, note)}", also)

    def _spread(self, instrument: Row, found: list[Row]) -> Iterator[Node]:
        times = [row["time_us"] for row in found if row["good"]]
        if instrument["kind"] == "total":
            times = [edge for time_us in times for edge in instruments.interval(self._warehouse, instrument, time_us)]
        reach = (min(times, default=0), max(times, default=0))
        is_long = reach[1] - reach[0] > self.span[1] - self.span[0]
        if is_long and (spells := list(equipment.idle(self._warehouse, self._stream, reach))):
            text = (
                "that is the hour's even share; but the amount overlaps idle time, so it is spread over its other hours"
            )
            yield self._warehouse.step("meter_hours", text, spells)
