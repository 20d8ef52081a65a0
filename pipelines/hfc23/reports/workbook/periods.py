"""Each reporting period's terms, from its streams and lines to its ER, as sql/claim has them."""

from hfc23.reports.workbook.balance import amount_of
from hfc23.reports.workbook.grid import Book, Record, grouped, lowest, total
from hfc23.reports.workbook.parameters import Parameters
from hfc23.reports.workbook.voluntary import add_conditions

_DRAFT = "AM0001-v06-draft"


def start_periods(book: Book, parameters: Parameters) -> None:
    """What the calendar and site.yml say of each period, which the lines' and items' formulas need."""
    terms = {row["period"]: row for row in book.tables["calculation_terms"]}
    for row in book.tables["periods"]:
        period = book.sheets["periods"].add(row | terms[row["period"]], "period", "monitoring_period")
        period.label("start_date", "end_date", "crediting_year", "year_days")
        period.formula("days", "[end_date]-[start_date]+1", (row["end_date"] - row["start_date"]).days + 1)
        period.formula("gwp", parameters.gwp(row["gwp"]))
        period.input("regulated_fraction")


def finish_periods(book: Book, parameters: Parameters) -> None:
    months, balances, lines, items = (
        grouped(book.sheets[name].records, "period") for name in ("months", "balance", "lines", "consumption")
    )
    earlier = None
    for period in book.sheets["periods"].records:
        name = period.row["period"]
        eligible = [line for line in lines[name] if line.row["is_eligible"]]
        period.formula("sold_t", total(balances[name], "sold_t"))
        period.formula("inlet_t", amount_of(months[name], "inlet"))
        period.formula("outlet_t", amount_of(months[name], "outlet"))
        period.formula("eligible_hcfc22_t", total(eligible, "eligible_hcfc22_t"))
        period.formula("baseline_hfc23_t", total(eligible, "baseline_hfc23_t"))
        counted = grouped(items.get(name, []), "counts_as")
        period.formula("fuel_tco2", _co2_of(counted.get("project", []), "fuel"))
        if book.claim.site["from_v06"]:
            period.formula("opening_stock_t", balances[name][0]["opening_stock_t"])
            period.formula("electricity_tco2", _co2_of(counted.get("project", []), "electricity"))
            _eligible_inlet(period, earlier, lines[name])
            if book.claim.site["methodology"] == _DRAFT:
                _draft(book, parameters, period, months[name], lines[name])
            else:
                _v06(book, parameters, period)
            _emissions_from_v06(period, parameters)
        else:
            same_year = earlier and earlier.row["crediting_year"] == period.row["crediting_year"]
            _credited_inlet(period, earlier if same_year else None)
            _emissions_before_v06(period, parameters, months[name], counted.get("leakage", []))
        period.formula("baseline_tco2e", "[gwp]*[baseline_t]")
        period.formula("project_hfc23_tco2e", "[gwp]*[project_hfc23_t]")
        period.formula("er_tco2e", "[baseline_tco2e]-[project_tco2e]-[leakage_tco2e]")
        earlier = period


def _co2_of(items: list[Record], kind: str) -> str:
    return total((item for item in items if item.row["kind"] == kind), "emissions_tco2")


def _generated(lines: list[Record], *, eligible: bool) -> str:
    chosen = [line for line in lines if line.row["is_eligible"] == eligible and "generated_t" in line]
    return total(chosen, "generated_t")


def _eligible_inlet(period: Record, earlier: Record | None, lines: list[Record]) -> None:
    to_inlet = [line for line in lines if line.row["destination"] == "inlet"]
    period.formula("eligible_generated_t", _generated(lines, eligible=True))
    period.formula("ineligible_to_inlet_t", _generated(to_inlet, eligible=False))
    period.formula("offered_t", "[inlet_t]-[ineligible_to_inlet_t]")
    carried = f"{earlier['headroom_t']}-{earlier['eligible_inlet_t']}+" if earlier else ""
    period.formula("headroom_t", f"{carried}[eligible_generated_t]-[sold_t]")
    period.formula("eligible_inlet_t", "MAX(0,MIN([headroom_t],[offered_t]))")


def _default_rate(book: Book, parameters: Parameters, period: Record) -> tuple[str, float]:
    """The default waste rate, lowered by each renewal so far."""
    rates = {parameters.constant("default_waste_rate"): parameters.value("default_waste_rate")}
    for row in book.tables["renewals"]:
        if row["start_date"] <= period.row["start_date"] and (rate := row["lowest_monthly_rate"]) is not None:
            rates[parameters.of("lowest_monthly_rate", str(row["start_date"]), rate, "t/t")] = rate
    return lowest(list(rates)), min(rates.values())


def _v06(book: Book, parameters: Parameters, period: Record) -> None:
    period.formula("w_default", *_default_rate(book, parameters, period))
    period.formula("decomposed_t", "[eligible_inlet_t]-[outlet_t]")
    period.formula("oxidised_t", "[decomposed_t]")
    period.label("leakage_tco2e")


def _draft(book: Book, parameters: Parameters, period: Record, months: list[Record], lines: list[Record]) -> None:
    period.formula("voluntary_inlet_t", amount_of(months, "voluntary_inlet"))
    period.formula("ineligible_generated_t", _generated(lines, eligible=False))
    inlets = "[inlet_t]+[voluntary_inlet_t]"
    period.formula("efficiency", f"IF({inlets}=0,0,({inlets}-[outlet_t])/({inlets}))")
    add_conditions(book, parameters, period, lines)
    rate, value = _default_rate(book, parameters, period)
    bonus = parameters.value("voluntary_rate_bonus") if period.row["voluntary_applies"] else 0
    rate += f"+IF([voluntary_applies]=1,{parameters.constant('voluntary_rate_bonus')},0)"
    period.formula("w_default", rate, value + bonus)
    period.formula("decomposed_t", "[eligible_inlet_t]*[efficiency]")
    period.formula("oxidised_t", f"{inlets}-[outlet_t]")
    leaked = "[ineligible_generated_t]-[voluntary_inlet_t]*[efficiency]"
    period.formula("leaked_hfc23_t", f"IF([voluntary_applies]=1,{leaked},0)")
    period.formula("leakage_tco2e", "[gwp]*[leaked_hfc23_t]")


def _emissions_from_v06(period: Record, parameters: Parameters) -> None:
    period.formula("baseline_t", "[baseline_hfc23_t]")
    period.formula("project_hfc23_t", "[eligible_generated_t]-[decomposed_t]")
    period.formula("decomposition_tco2", f"{parameters.constant('co2_per_hfc23')}*[oxidised_t]")
    period.formula("gwp_day_before", parameters.gwp(period.row["gwp_day_before"]))
    period.formula("stock_charge_tco2e", "[opening_stock_t]*MAX([gwp]-[gwp_day_before],0)")
    parts = "[project_hfc23_tco2e]+[decomposition_tco2]+[fuel_tco2]+[electricity_tco2]+[stock_charge_tco2e]"
    period.formula("project_tco2e", parts)


def _credited_inlet(period: Record, earlier: Record | None) -> None:
    """`earlier` is the crediting year's previous period."""
    for key, gained in (("limit_to_date_t", "[baseline_hfc23_t]-[sold_t]"), ("inlet_to_date_t", "[inlet_t]")):
        period.formula(key, f"{earlier[key]}+{gained}" if earlier else gained)
    period.formula("credited_to_date_t", "MAX(0,MIN([inlet_to_date_t],[limit_to_date_t]))")
    period.formula("credited_t", "[credited_to_date_t]" + (f"-{earlier['credited_to_date_t']}" if earlier else ""))


def _emissions_before_v06(period: Record, parameters: Parameters, months: list[Record], leakage: list[Record]) -> None:
    k = parameters.constant
    sampled = [month for month in months if month.row["role"] == "inlet" and "hcfc22_in_gas_t" in month]
    period.formula("inlet_hcfc22_t", total(sampled, "hcfc22_in_gas_t"))
    period.formula("baseline_t", "[credited_t]*(1-[regulated_fraction])")
    period.formula("project_hfc23_t", "[outlet_t]")
    period.formula("decomposition_tco2", f"{k('co2_per_hfc23')}*[inlet_t]")
    period.formula("hcfc22_tco2", f"{k('co2_g_per_mol')}/{k('hcfc22_g_per_mol')}*[inlet_hcfc22_t]")
    period.formula("project_tco2e", "[project_hfc23_tco2e]+[decomposition_tco2]+[hcfc22_tco2]+[fuel_tco2]")
    period.formula("leakage_tco2e", total(leakage, "emissions_tco2"))
