"""Fuel, electricity, steam and other items: amounts, emission factors and CO2."""

from hfc23.base.engine import Row
from hfc23.reports.workbook.grid import Book, grouped, total
from hfc23.reports.workbook.parameters import Parameters


def add_consumption(book: Book, parameters: Parameters) -> None:
    periods = {record.row["period"]: record for record in book.sheets["periods"].records}
    items = {row["item"]: row for row in book.tables["consumption_items"]}
    months = grouped(book.sheets["months"].records, "period", "stream", "role")
    for row in book.tables["period_consumption"]:
        item, period = items[row["item"]], periods[row["period"]]
        record = book.sheets["consumption"].add(row, "period", "item", "unit")
        record.label(kind_word=book.word(row["kind"]), counts_as_word=book.word(row["counts_as"]))
        if item["tag"]:
            record.formula("consumed", total(months[row["period"], row["item"], "consumption"], "amount"))
        else:
            per_year = parameters.of("per_year", row["item"], item["per_year"] or 0, "unit/year")
            record.formula("consumed", f"{per_year}*{period['days']}/{period['year_days']}")
        if row["counts_as"] == "none":
            record.label("emissions_tco2")
            continue
        record.formula("tco2_per_unit", _factor(parameters, item, row["unit"] or "unit"))
        if row["kind"] != "electricity":
            record.formula("emissions_tco2", "[consumed]*[tco2_per_unit]")
            continue
        if item["losses"] is None:
            record.formula("losses", parameters.constant("default_grid_losses"))
        else:
            record.formula("losses", parameters.of("losses", row["item"], item["losses"], "fraction"))
        record.formula("emissions_tco2", "[consumed]*[tco2_per_unit]*(1+[losses])")


def _factor(parameters: Parameters, item: Row, unit: str) -> str:
    """CDM TOOL03 for fuel and TOOL05 for electricity, unless the site states the factor."""
    k, tag = parameters.constant, parameters.tags.get(item["tag"], {})

    def stated(key: str, its_unit: str) -> str:
        return parameters.of(key, item["item"], tag[key] if item[key] is None else item[key], its_unit)

    if item["tco2_per_unit"] is not None:
        return stated("tco2_per_unit", f"t CO2/{unit}")
    if item["kind"] == "electricity":
        return f"{k('default_tco2_per_mwh')}*{tag.get('mwh_per_unit') or 1}"
    if item["carbon_fraction"] is not None:
        carbon = f"{stated('carbon_fraction', 'fraction')}*{stated('tonnes_per_unit', f't/{unit}')}"
        return f"{carbon}*{k('co2_g_per_mol')}/{k('carbon_g_per_mol')}"
    return f"{stated('ncv_gj_per_unit', f'GJ/{unit}')}*{stated('tco2_per_gj', 't CO2/GJ')}"
