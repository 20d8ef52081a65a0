"""The years before crediting, and the cap and waste rate that they give each line."""

from hfc23.reports.workbook.grid import Book, Record, grouped, lowest, span, total
from hfc23.reports.workbook.parameters import Parameters

_ORIGINS = ("record", "historian")


def add_history(book: Book, parameters: Parameters) -> None:
    figures = {(row["line"], row["year"]): row for row in book.tables["history_figures"]}
    for row in book.tables["history_years"]:
        year = book.sheets["history"].add(figures[row["line"], row["year"]] | row, "line", "year", "source_file")
        year.label("source_row", is_historical=book.word("yes") if row["is_historical"] else None)
        _output(year)
        if row["waste_rate"] is not None:
            rates = _measured_rates(year, parameters) or _feedstock_rates(book, year, parameters)
            year.formula("waste_rate", lowest(rates))
    years = grouped(book.sheets["history"].records, "line")
    lines = {row["line"]: row for row in book.tables["lines"]}
    for row in book.tables["line_baselines"]:
        line = book.sheets["baselines"].add(lines[row["line"]] | row, "line", "commercial_start", "reason")
        line.label(eligible=book.word("yes" if row["eligible"] else "no"))
        if row["hist_t"] is not None:
            _baseline(line, years[row["line"]], parameters, book.claim.site["from_v06"])


def _output(year: Record) -> None:
    """Where the record and the historian both give a figure, the lower counts."""
    row = year.row
    for key in ("hcfc22_t", "cfc11_t", "cfc12_t"):
        if key != "hcfc22_t" and row["source_row"] is not None and row[f"historian_{key}"] is not None:
            row[f"record_{key}"] = row[f"record_{key}"] or 0
        if sources := [f"{origin}_{key}" for origin in _ORIGINS if row[f"{origin}_{key}"] is not None]:
            year.input(*sources)
            year.formula(key, lowest([year[source] for source in sources]))


def _measured_rates(year: Record, parameters: Parameters) -> list[str]:
    year.input("record_stated_rate", "historian_rate")
    if year.row["record_mass_rate"] is not None:
        year.input("record_hfc23_t")
        year.formula("record_mass_rate", "[record_hfc23_t]/[record_hcfc22_t]")
    rates = [year[key] for key in ("record_stated_rate", "record_mass_rate") if key in year]
    if len(rates) == 2:
        stated, by_mass = rates
        rates = [f"IF({by_mass}<{stated}*(1-{parameters.constant('history_share')}),{by_mass},{stated})"]
    return [*rates, year["historian_rate"]] if "historian_rate" in year else rates


def _feedstock_rates(book: Book, year: Record, parameters: Parameters) -> list[str]:
    k, rates = parameters.constant, []
    for row in book.tables["feedstock_rates"]:
        if (row["line"], row["year"]) != (year.row["line"], year.row["year"]):
            continue
        feed = book.sheets["feedstock"].add(row, "line", "year")
        feed.label(origin=book.word(row["origin"]))
        feed.input("hcfc22_t", "hf_feed_t", "chloroform_feed_t")
        if row["origin"] == "record":
            feed.formula("hcfc22_t", year["record_hcfc22_t"])
        moles = f"[hcfc22_t]/{k('hcfc22_g_per_mol')}"
        feed.formula("fluorine_efficiency", f"(2*{moles})/([hf_feed_t]/{k('hf_g_per_mol')})")
        feed.formula("carbon_efficiency", f"({moles})/([chloroform_feed_t]/{k('chloroform_g_per_mol')})")
        losses = [
            f"({k('feed_recovery')}-[{element}_efficiency])*{k(f'hfc23_per_{element}_loss')}"
            for element in ("fluorine", "carbon")
        ]
        feed.formula("waste_rate", f"MAX(0,{lowest(losses)})")
        rates.append(feed["waste_rate"])
    return rates


def _baseline(line: Record, years: list[Record], parameters: Parameters, from_v06: bool) -> None:
    three = [year for year in years if year.row["is_historical"]]
    if line.row["swing_ratio"] is not None:
        _swing_ratio(line, three, parameters)
    for year in three:
        cfcs = [key for key in ("cfc11_t", "cfc12_t") if key in year and "swing_ratio" in line]
        swung = f"+({'+'.join(year[key] for key in cfcs)})*{line['swing_ratio']}" if cfcs else ""
        value = year.row["hcfc22_t"] + sum(year.row[key] for key in cfcs) * (line.row["swing_ratio"] or 0)
        year.formula("equivalent_t", f"[hcfc22_t]{swung}", value)
    outputs = ",".join(year["equivalent_t"] for year in three)
    line.formula("hist_t", f"{'AVERAGE' if from_v06 else 'MAX'}({outputs})")
    rated = [year for year in three if "waste_rate" in year]
    if from_v06 and line.row["w_history"] is not None:
        line.formula("w_history", f"MIN({span(years[years.index(three[0]) :], 'waste_rate')})")
    elif rated:
        line.formula("w_history", lowest([year["waste_rate"] for year in rated]))
    if not from_v06:
        line.label(known_rates=len(rated))


def _swing_ratio(line: Record, three: list[Record], parameters: Parameters) -> None:
    k = parameters.constant
    for key in ("cfc11_t", "cfc12_t"):
        made = [year for year in three if key in year]
        line.formula(key, total(made, key), sum(year.row[key] for year in made))
    moles = f"[cfc11_t]/{k('cfc11_g_per_mol')}+[cfc12_t]/{k('cfc12_g_per_mol')}"
    line.formula("molar_ratio", f"IF([cfc11_t]+[cfc12_t]>0,{k('hcfc22_g_per_mol')}*({moles})/([cfc11_t]+[cfc12_t]),0)")
    if line.row["capacity_ratio"] is None:
        line.label("swing_ratio")
    else:
        line.input("capacity_hcfc22_t_per_h", "capacity_cfc_t_per_h")
        line.formula("capacity_ratio", "[capacity_hcfc22_t_per_h]/[capacity_cfc_t_per_h]")
        line.formula("swing_ratio", "MIN([capacity_ratio],[molar_ratio])")
