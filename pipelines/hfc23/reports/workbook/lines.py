"""Each line's cap, waste rate and baseline HFC-23 in each period."""

from hfc23.base import clock
from hfc23.reports.workbook.grid import Book, Record, grouped, lowest, span, total
from hfc23.reports.workbook.parameters import Parameters


def add_lines(book: Book, parameters: Parameters) -> None:
    periods = {record.row["period"]: record for record in book.sheets["periods"].records}
    baselines = {record.row["line"]: record for record in book.sheets["baselines"].records}
    months = grouped(book.sheets["months"].records, "period", "owner", "role")
    rates = grouped(book.sheets["waste_rates"].records, "line")
    allowances = {(row["period"], row["line"]): row["allowed_hfc23_t"] for row in book.tables["period_allowances"]}
    this_year: dict[tuple[str, int], Record] = {}
    for row in book.tables["line_caps"]:
        name, period = row["line"], periods[row["period"]]
        baseline = baselines[name]
        line = book.sheets["lines"].add(row | {"destination": baseline.row["destination"]}, "period", "line", "reason")
        line.row["is_eligible"] = row["eligible"]
        line.label(eligible=book.word("yes" if row["eligible"] else "no"))
        line.formula("hcfc22_t", total(months[row["period"], name, "hcfc22"], "amount"))
        if gas := months.get((row["period"], name, "hfc23")):
            line.formula("generated_t", total(gas, "amount"), sum(month.row["amount"] for month in gas))
        if not row["eligible"]:
            continue
        if book.claim.site["from_v06"]:
            line.input(allowed_hfc23_t=allowances.get((row["period"], name)))
            _from_v06(line, period, baseline, rates.get(name, []))
        else:
            year = (name, period.row["crediting_year"])
            _before_v06(line, this_year.get(year), baseline, parameters)
            this_year[year] = line


def _from_v06(line: Record, period: Record, baseline: Record, rates: list[Record]) -> None:
    line.formula("hist_t", baseline["hist_t"])
    line.formula("cap_t", f"[hist_t]*{period['days']}/{period['year_days']}")
    line.formula("eligible_hcfc22_t", "MIN([hcfc22_t],[cap_t])")
    ended = [rate for rate in rates if clock.next_month(rate.row["month"]) <= period.row["start_date"]]
    so_far = [baseline["w_history"]] if "w_history" in baseline else []
    if so_far := so_far + ([span(ended, "waste_rate")] if ended else []):
        line.formula("w_min", f"MIN({','.join(so_far)})")
    line.formula("w_default", period["w_default"])
    _rated(line)
    bounds = [f"[generated_t]*(1-{period['regulated_fraction']})" if "generated_t" in line else "0"]
    if "allowed_hfc23_t" in line:
        line.label(declared_days=period.row["declared_days"])
        line.formula("allowance_t", f"[allowed_hfc23_t]*{period['days']}/[declared_days]")
        bounds.append("[allowance_t]")
    line.formula("allowed_t", lowest(bounds))
    line.formula("baseline_hfc23_t", "MIN([allowed_t],[rated_hfc23_t])")


def _before_v06(line: Record, earlier: Record | None, baseline: Record, parameters: Parameters) -> None:
    """The cap is annual, and fills up through the crediting year. `earlier` is that year's previous period."""
    line.formula("cap_t", baseline["hist_t"])
    to_date = line.row["hcfc22_t"] + (earlier.row["hcfc22_to_date_t"] if earlier else 0)
    line.formula("hcfc22_to_date_t", f"{earlier['hcfc22_to_date_t']}+[hcfc22_t]" if earlier else "[hcfc22_t]", to_date)
    line.formula("capped_to_date_t", "MIN([hcfc22_to_date_t],[cap_t])", min(to_date, line.row["cap_t"]))
    line.formula("eligible_hcfc22_t", "[capped_to_date_t]" + (f"-{earlier['capped_to_date_t']}" if earlier else ""))
    if "w_history" in baseline:
        line.formula("w_min", baseline["w_history"])
    known, unknown = parameters.constant("default_waste_rate"), parameters.constant("unknown_waste_rate")
    line.formula("w_default", f"IF({baseline['known_rates']}=3,{known},{unknown})")
    _rated(line)
    line.formula("baseline_hfc23_t", "[rated_hfc23_t]")


def _rated(line: Record) -> None:
    line.formula("w_baseline", "MIN([w_default],[w_min])" if "w_min" in line else "[w_default]")
    line.formula("rated_hfc23_t", "[eligible_hcfc22_t]*[w_baseline]")
