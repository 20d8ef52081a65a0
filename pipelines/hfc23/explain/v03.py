"""The equations of AM0001 v03, v04 and v05.2, whose caps fill up through each crediting year."""

import math
from collections.abc import Iterator

from hfc23.base.engine import Row
from hfc23.explain import history
from hfc23.explain.equations import Equations
from hfc23.explain.tree import Node, co2, lower, num


class V03(Equations):
    def branches(self) -> Iterator[Node]:
        text = (
            f"BE = GWP × credited × (1 − regulated) = {self.gwp} × {self.t('credited')} × "
            f"(1 − {num(self.period['regulated_fraction'])}) = {co2(self.terms['baseline_tco2e'])} t CO2e"
        )
        yield self.step("period_terms", text, [self.gwp_source(), self._credited()])
        parts = {
            "HFC-23": "project_hfc23_tco2e",
            "its CO2": "decomposition_tco2",
            "HCFC-22's CO2": "hcfc22_tco2",
            "fuel": "fuel_tco2",
        }
        yield self.project(parts, self._project_parts())
        text = f"LE = electricity + steam + other items = {co2(self.terms['leakage_tco2e'])} t CO2e"
        yield self.step("period_energy", text, self.consumption("leakage"))

    def _this_year(self) -> list[str]:
        return [row["period"] for row in self.earlier() if row["crediting_year"] == self.period["crediting_year"]]

    def _credited(self) -> Node:
        inlet, limit = self.terms["inlet_to_date_t"], self.terms["limit_to_date_t"]
        before = [self.ledger.one("calculation_terms", period=period) for period in self._this_year()[-1:]]

        def carried(term: str, title: str) -> str:
            return "".join(f"{num(row[f'{term}_to_date_t'])} to the end of {row['period']} + {title}" for row in before)

        inlet_text = f"{carried('inlet', self.t('inlet') + ' = ')}{num(inlet)}"
        limit_text = f"{carried('limit', '')}{self.t('baseline_hfc23')} of the lines − {self.t('sold')} sold"
        sold = [self.sold()] if self.terms["sold_t"] else []
        children = [
            Node(f"limit to date = {limit_text} = {num(limit)} t", [*map(self._line, self.caps), *sold]),
            Node(f"inlet to date = {inlet_text} t", [self.metered("inlet")]),
        ]
        bound = "0 applies" if limit < 0 else lower(("the inlet", inlet), ("the annual limit", limit))
        text = (
            f"max(0, min(inlet, limit)) to date in crediting year {self.period['crediting_year']} "
            f"= max(0, min({num(inlet)}, {num(limit)})) = {self.t('credited_to_date')} t HFC-23: {bound}"
        )
        if not before:
            return self.step("credited_inlets", f"credited = {text}", children)
        earlier = f"{num(before[0]['credited_to_date_t'])} to the end of {before[0]['period']}"
        increase = f"credited = {self.t('credited_to_date')} to date − {earlier} = {self.t('credited')} t HFC-23"
        return self.step("credited_inlets", increase, [Node(f"credited to date = {text}", children)])

    def _line(self, caps: Row) -> Node:
        if not caps["eligible"]:
            return self.ineligible(caps)
        years = self.ledger.all("history_years", line=caps["line"], is_historical=True, waste_rate=None)
        unknown = ", ".join(str(year["year"]) for year in years)
        origin = f"the edition's lower default, as no rate is known for {unknown}" if years else "the edition's"
        default = Node(f"default = {num(caps['w_default'])}: {origin}")
        product = f"{num(caps['eligible_hcfc22_t'])} × {num(caps['w_baseline'])}"
        text = f"{caps['line']} = eligible output × w = {product} = {num(caps['baseline_hfc23_t'])} t HFC-23"
        children = [self._output(caps), history.baseline_rate(self.ledger, caps, self.period, default)]
        return self.step("line_baseline_hfc23", text, children)

    def _output(self, caps: Row) -> Node:
        before = [self.ledger.one("line_caps", period=period, line=caps["line"]) for period in self._this_year()]
        made = " + ".join(num(row["hcfc22_t"]) for row in (*before, caps))
        formula, numbers = "min(output to date, cap)", f"min({made}, {num(caps['cap_t'])})"
        if before:
            formula += f" − that of {', '.join(row['period'] for row in before)}"
            numbers += "".join(f" − {num(row['eligible_hcfc22_t'])}" for row in before)
        # Differences of running sums carry a little binary noise.
        whole = math.isclose(caps["eligible_hcfc22_t"], caps["hcfc22_t"], abs_tol=1e-9)
        text = (
            f"eligible output = {formula} = {numbers} = {num(caps['eligible_hcfc22_t'])} t HCFC-22: "
            f"{'output' if whole else 'the annual cap'} applies"
        )
        cap = Node(f"cap = hist = {num(caps['cap_t'])} t a crediting year", [history.output(self.ledger, caps)])
        return self.step("capped_output", text, [cap, *self.measured.streams("hcfc22", owners=[caps["line"]])])

    def _project_parts(self) -> Iterator[Node]:
        terms = self.terms
        text = f"HFC-23 = GWP × outlet = {self.gwp} × {self.t('outlet')} = {co2(terms['project_hfc23_tco2e'])} t CO2e"
        yield self.step("period_terms", text, [self.metered("outlet")])
        factor, co2_mass, hcfc22_mass = (
            num(self.ledger.constant(name)) for name in ("co2_per_hfc23", "co2_g_per_mol", "hcfc22_g_per_mol")
        )
        text = (
            f"its CO2 = {factor} × inlet = {factor} × {self.t('oxidised')} = {co2(terms['decomposition_tco2'])} t CO2"
        )
        yield Node(text, [self.metered("inlet")])
        if terms["hcfc22_tco2"]:
            numbers = f"{co2_mass} / {hcfc22_mass} × {self.t('hcfc22_oxidised')} t in the inlet gas"
            yield Node(f"HCFC-22's CO2 = {numbers} = {co2(terms['hcfc22_tco2'])} t CO2", [self.metered("inlet")])
        yield from self.consumption("project")
