"""The equations of AM0001 v06.0.0 and CM-010-V01, and where the draft departs from them."""

from collections.abc import Iterator

from hfc23.base.engine import Row
from hfc23.explain import history
from hfc23.explain.equations import Equations
from hfc23.explain.tree import Node, co2, lower, num


class V06(Equations):
    def branches(self) -> Iterator[Node]:
        text = f"BE = GWP × Σ lines = {self.gwp} × {self.t('baseline')} = {co2(self.terms['baseline_tco2e'])} t CO2e"
        yield self.step("period_emissions", text + self.eq(5), [self.gwp_source(), *map(self._line, self.caps)])
        parts = {
            "HFC-23": "project_hfc23_tco2e",
            "its CO2": "decomposition_tco2",
            "fuel": "fuel_tco2",
            "electricity": "electricity_tco2",
        }
        if self.terms["stock_charge_tco2e"]:
            parts["stock charge"] = "stock_charge_tco2e"
        yield self.project(parts, self._project_parts())
        yield self._leakage()

    def _line(self, caps: Row) -> Node:
        if not caps["eligible"]:
            return self.ineligible(caps)
        allowed, rated = caps["allowed_t"], caps["rated_hfc23_t"]
        text = (
            f"{caps['line']} = min(allowed, rated) = min({num(allowed)}, {num(rated)}) "
            f"= {num(caps['baseline_hfc23_t'])} t HFC-23: {lower(('allowed', allowed), ('rated', rated))}"
        )
        product = f"{num(caps['eligible_hcfc22_t'])} × {num(caps['w_baseline'])}"
        factors = [self._output(caps), history.baseline_rate(self.ledger, caps, self.period, self._default(caps))]
        rated_node = Node(f"rated = eligible output × w = {product} = {num(rated)} t HFC-23", factors)
        return self.step("line_baseline_hfc23", text, [rated_node, self._allowed(caps)])

    def _output(self, caps: Row) -> Node:
        made, cap = caps["hcfc22_t"], caps["cap_t"]
        text = (
            f"eligible output = min(output, cap) = min({num(made)}, {num(cap)}) = {num(caps['eligible_hcfc22_t'])} "
            f"t HCFC-22{self.eq(6)}: {lower(('output', made), ('the cap', cap))}"
        )
        share = f"{num(caps['hist_t'])} × {self.days} / {self.period['year_days']}"
        cap_node = Node(f"cap = hist × days / year = {share} = {num(cap)} t", [history.output(self.ledger, caps)])
        return self.step("capped_output", text, [cap_node, *self.measured.streams("hcfc22", owners=[caps["line"]])])

    def _default(self, caps: Row) -> Node:
        renewed = [
            f"{num(row['lowest_monthly_rate'])} at the renewal of {row['start_date']}"
            for row in self.ledger.all("renewals")
            if row["start_date"] <= self.period["start_date"] and row["lowest_monthly_rate"] is not None
        ]
        origin = f"the edition's {num(self.ledger.constant('default_waste_rate'))}"
        if renewed:
            origin = f"the lowest of {origin} and {', '.join(renewed)} (site.yml)"
        if self.terms["voluntary_applies"]:
            origin += f", plus {num(self.ledger.constant('voluntary_rate_bonus'))} for voluntary decomposition"
        step = "period_defaults" if self.terms["voluntary_applies"] else "renewed_defaults"
        return self.step(step, f"default = {num(caps['w_default'])}: {origin}")

    def _allowed(self, caps: Row) -> Node:
        line, allowance = caps["line"], caps["allowance_t"]
        generated = self.ledger.one("period_streams", period=caps["period"], owner=line, role="hfc23")["amount"]
        formula, numbers = (
            "generated × (1 − regulated)",
            f"{num(generated)} × (1 − {num(self.period['regulated_fraction'])})",
        )
        children = list(self.measured.streams("hfc23", owners=[line]))
        bound = ""
        if allowance is not None:
            formula, numbers = f"min({formula}, allowance)", f"min({numbers}, {num(allowance)})"
            bound = ": the allowance applies" if caps["allowed_t"] == allowance else ": generation applies"
            declared = self.ledger.one("period_allowances", period=caps["period"], line=line)["allowed_hfc23_t"]
            share = f"{num(declared)} t (site.yml) × {self.days} / {self.period['declared_days']} days"
            children.insert(0, Node(f"allowance = {share} = {num(allowance)} t"))
        text = f"allowed = {formula} = {numbers} = {num(caps['allowed_t'])} t HFC-23{bound}"
        return self.step("allowed_hfc23", text, children)

    def _project_parts(self) -> Iterator[Node]:
        text = (
            f"HFC-23 = GWP × (generated − decomposed) = {self.gwp} × ({self.t('eligible_generated')} − "
            f"{self.t('decomposed')}) = {co2(self.terms['project_hfc23_tco2e'])} t CO2e{self.eq(2)}"
        )
        generated = self._generated("generated on eligible lines", "eligible_generated", self._lines(eligible=True))
        yield self.step("period_terms", text, [generated, self._decomposed()])
        factor = num(self.ledger.constant("co2_per_hfc23"))
        name, numbers = self._oxidised()
        result = f"{co2(self.terms['decomposition_tco2'])} t CO2{self.eq(4)}"
        yield Node(f"its CO2 = {factor} × {name} = {factor} × {numbers} = {result}")
        yield from self.consumption("project")
        yield from self.consumption("none")
        if charge := self.terms["stock_charge_tco2e"]:
            rise = f"{self.t('opening_stock')} × ({self.gwp} − {num(self.period['gwp_day_before'])})"
            stock = self.measured.stock("opening", self.terms["opening_stock_t"], self.period["start_date"])
            text = f"stock charge = opening stock × the rise in GWP = {rise} = {co2(charge)} t CO2e"
            yield self.step("period_terms", text, [stock])

    def _lines(self, *, eligible: bool) -> list[str]:
        return [caps["line"] for caps in self.caps if caps["eligible"] == eligible]

    def _generated(self, title: str, term: str, lines: list[str]) -> Node:
        streams = self.measured.streams("hfc23", owners=lines)
        return self.step("period_generation", f"{title} = {self.t(term)} t HFC-23", streams)

    def _oxidised(self) -> tuple[str, str]:
        return "decomposed", self.t("oxidised")

    def _decomposed(self) -> Node:
        numbers = f"{self.t('eligible_inlet')} − {self.t('outlet')} = {self.t('decomposed')} t HFC-23"
        text = f"decomposed = eligible inlet − outlet = {numbers}{self.eq(3)}"
        return self.step("period_decomposition", text, [self._eligible_inlet(), self.metered("outlet")])

    def _eligible_inlet(self) -> Node:
        offered, headroom = self.terms["offered_t"], self.terms["headroom_t"]
        bound = "0 applies" if min(offered, headroom) < 0 else lower(("offered", offered), ("headroom", headroom))
        text = (
            f"eligible inlet = max(0, min(offered, headroom)) = max(0, min({num(offered)}, {num(headroom)})) "
            f"= {self.t('eligible_inlet')} t: {bound}"
        )
        return self.step("credited_inlets", text, [self._offered(), self._headroom()])

    def _offered(self) -> Node:
        children = [self.metered("inlet")]
        feeding = [row["line"] for row in self.ledger.all("lines", destination="inlet")]
        if lines := [line for line in self._lines(eligible=False) if line in feeding]:
            title = "ineligible gas (subtracting it deviates from the standard)"
            children.append(self._generated(title, "ineligible_to_inlet", lines))
        numbers = f"{self.t('inlet')} − {self.t('ineligible_to_inlet')} = {self.t('offered')} t"
        return self.step("inlet_offers", f"offered = inlet − ineligible gas = {numbers}", children)

    def _headroom(self) -> Node:
        formula, numbers = "generated − sold", f"{self.t('eligible_generated')} − {self.t('sold')}"
        for period in self.earlier()[-1:]:
            before = self.ledger.one("calculation_terms", period=period["period"])
            formula = f"(headroom − eligible inlet) of {period['period']} + {formula}"
            numbers = f"({num(before['headroom_t'])} − {num(before['eligible_inlet_t'])}) + {numbers}"
        text = f"headroom = {formula} = {numbers} = {self.t('headroom')} t"
        return Node(text, [self.sold()] if self.terms["sold_t"] else [])

    def _leakage(self) -> Node:
        return Node(f"LE = {co2(self.terms['leakage_tco2e'])} t CO2e: this edition counts none", self._conditions())

    def _conditions(self) -> Iterator[Node]:
        for row in self.ledger.all("voluntary_conditions", period=self.period["period"]):
            figures = f" ({num(row['actual'])} against {num(row['required'])})" if row["condition_no"] else ""
            text = f"voluntary option, {'met' if row['is_met'] else 'not met'}: {row['condition']}{figures}"
            yield self.step("voluntary_conditions", text)


class Draft(V06):
    def _oxidised(self) -> tuple[str, str]:
        return "(all inlets − outlet)", self.t("oxidised")

    def _decomposed(self) -> Node:
        efficiency = num(self.terms["efficiency"])
        inlets = f"{self.t('inlet')} + {self.t('voluntary_inlet')}"
        text = f"ε = (all inlets − outlet) / all inlets = ({inlets} − {self.t('outlet')}) / ({inlets}) = {efficiency}"
        if not (self.terms["inlet_t"] or self.terms["voluntary_inlet_t"]):
            text = f"ε = {efficiency}: nothing reached an inlet"
        share = self.step("period_efficiency", text, map(self.metered, ("inlet", "voluntary_inlet", "outlet")))
        numbers = f"{self.t('eligible_inlet')} × {efficiency} = {self.t('decomposed')} t HFC-23"
        text = f"decomposed = eligible inlet × ε = {numbers}"
        return self.step("period_decomposition", text, [self._eligible_inlet(), share])

    def _leakage(self) -> Node:
        total = f"{co2(self.terms['leakage_tco2e'])} t CO2e"
        if not self.terms["voluntary_applies"]:
            return Node(f"LE = {total}: the voluntary option does not apply", self._conditions())
        text = (
            f"LE = GWP × (generated on ineligible lines − voluntary inlet × ε) = {self.gwp} × "
            f"({self.t('ineligible_generated')} − {self.t('voluntary_inlet')} × {num(self.terms['efficiency'])}) "
            f"= {total}"
        )
        generated = self._generated(
            "generated on ineligible lines", "ineligible_generated", self._lines(eligible=False)
        )
        return self.step(
            "period_decomposition", text, [*self._conditions(), generated, self.metered("voluntary_inlet")]
        )
