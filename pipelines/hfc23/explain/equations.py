"""What the editions' equations share."""

from collections.abc import Iterable, Iterator

from hfc23.base.engine import Row
from hfc23.explain.streams import Measured
from hfc23.explain.tree import Node, co2, num


class Equations:
    """Of one period that the gate let through. `terms` are today's figures, even if the period is sealed."""

    def __init__(self, measured: Measured) -> None:
        self.measured, self.ledger = measured, measured.ledger
        self.step, self.eq = self.ledger.step, self.ledger.eq
        self.period = self.ledger.one("periods", period=measured.period)
        self.terms = self.ledger.one("calculation_terms", period=measured.period)
        self.caps = self.ledger.all("line_caps", period=measured.period)
        self.gwp = num(self.period["gwp"])
        self.days = (self.period["end_date"] - self.period["start_date"]).days + 1

    def branches(self) -> Iterator[Node]:
        """BE, PE and LE."""
        raise NotImplementedError

    def reductions(self, children: Iterable[Node]) -> Node:
        parts = " − ".join(co2(self.terms[f"{part}_tco2e"]) for part in ("baseline", "project", "leakage"))
        text = f"ER = BE − PE − LE = {parts} = {co2(self.terms['er_tco2e'])} t CO2e{self.eq(12)}"
        return self.step("period_emissions", text, children)

    def uses(self, stream: Row) -> bool:
        """Whether the ER's tree is sure to have this stream."""
        if stream["role"] == "consumption":
            return self.ledger.one("period_consumption", item=stream["stream"])["counts_as"] != "none"
        if stream["role"] in ("hcfc22", "hfc23"):
            eligible = any(caps["eligible"] for caps in self.caps if caps["line"] == stream["owner"])
            return eligible and (stream["role"] == "hcfc22" or self.ledger.site["from_v06"])
        return stream["role"] != "voluntary_inlet"

    def t(self, term: str) -> str:
        return num(self.terms[f"{term}_t"])

    def earlier(self) -> list[Row]:
        return [row for row in self.ledger.all("periods") if row["period_no"] < self.period["period_no"]]

    def gwp_source(self) -> Node:
        origin = "set in site.yml" if self.ledger.site["gwp_override"] else "data/constants/editions.yml"
        return Node(f"GWP = {self.gwp} t CO2e/t ({origin})")

    def ineligible(self, caps: Row) -> Node:
        return self.step("line_eligibility", f"{caps['line']} is not eligible: {caps['reason']}")

    def sold(self) -> Node:
        return self.measured.sold(self.terms["sold_t"], self.period["start_date"], self.period["end_date"])

    def metered(self, role: str) -> Node:
        """The sum of the facilities' streams of one role; with only one, that stream."""
        streams = list(self.measured.streams(role))
        if len(streams) == 1:
            return streams[0]
        return self.step("period_facilities", f"{role.replace('_', ' ')} = {self.t(role)} t HFC-23", streams)

    def project(self, parts: dict[str, str], children: Iterable[Node]) -> Node:
        names, values = " + ".join(parts), " + ".join(co2(self.terms[column]) for column in parts.values())
        text = f"PE = {names} = {values} = {co2(self.terms['project_tco2e'])} t CO2e{self.eq(1)}"
        return self.step("period_emissions", text, children)

    def consumption(self, counts_as: str) -> Iterator[Node]:
        for row in self.ledger.all("period_consumption", period=self.period["period"], counts_as=counts_as):
            title = f"{row['item']} ({row['kind']})"
            if counts_as == "none":
                yield self.step("consumption_factors", f"{title} does not count under this edition")
                continue
            losses = f" × (1 + {num(row['losses'])} losses)" if row["losses"] else ""
            amount = f"{num(row['consumed'])} {row['unit'] or ''}".strip()
            text = f"{title} = {amount} × {num(row['tco2_per_unit'])}{losses} = {co2(row['emissions_tco2'])} t CO2"
            yield self.step("period_consumption", text, self._item(row))

    def _item(self, row: Row) -> Iterator[Node]:
        item = self.ledger.one("consumption_items", item=row["item"])
        keys = ("tco2_per_unit", "carbon_fraction", "tonnes_per_unit", "ncv_gj_per_unit", "tco2_per_gj")
        given = ", ".join(f"{key} {num(item[key])}" for key in keys if item[key] is not None)
        origin = f"from site.yml: {given}" if given else "the default, as site.yml gives none"
        yield self.step("consumption_factors", f"factor = {num(row['tco2_per_unit'])} t CO2 a unit, {origin}")
        if item["tag"]:
            yield self.measured.stream(item["item"])
        else:
            share = f"{self.days} / {self.period['year_days']} days"
            yield Node(f"amount = {num(item['per_year'] or 0)} a year (site.yml) × {share} = {num(row['consumed'])}")
