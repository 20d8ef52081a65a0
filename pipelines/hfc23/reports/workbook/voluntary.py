"""The four conditions of the v06 draft's voluntary option."""

from hfc23.reports.workbook.grid import Book, Record, span, total
from hfc23.reports.workbook.parameters import Parameters


def add_conditions(book: Book, parameters: Parameters, period: Record, lines: list[Record]) -> None:
    applies = int(period.row["voluntary_applies"])
    if not period.row["voluntary"]:
        period.label(voluntary_applies=applies)
        return
    rows = [row for row in book.tables["voluntary_conditions"] if row["period"] == period.row["period"]]
    conditions = [book.sheets["voluntary"].add(row, "period", "condition_no") for row in rows]
    older_line, reference_share, period_share, decomposed = conditions
    ineligible = [line for line in lines if not line.row["is_eligible"]]
    older_line.label("actual", "required")
    _reference_share(book, parameters, reference_share, {line.row["line"] for line in ineligible})
    period_share.formula("actual", _share(ineligible, lines))
    for condition in (reference_share, period_share):
        condition.formula("required", parameters.constant("voluntary_min_share"))
    decomposed.formula("actual", f"{period['voluntary_inlet_t']}*{period['efficiency']}")
    decomposed.formula("required", f"{parameters.constant('voluntary_rate_bonus')}*{period['eligible_hcfc22_t']}")
    for condition in conditions:
        condition.label(condition=book.word(f"condition_{condition.row['condition_no']}"))
        met = "IF(ISNUMBER([actual]),IF(ROUND([actual]-[required],9)>=0,1,0),0)"
        condition.formula("is_met", met, int(condition.row["is_met"]))
    period.formula("voluntary_applies", f"MIN({span(conditions, 'is_met')})", applies)


def _reference_share(book: Book, parameters: Parameters, condition: Record, ineligible: set[str]) -> None:
    """A formula where history has the whole reference year, and otherwise an input."""
    year = parameters.value("voluntary_reference_year")
    made = [record for record in book.sheets["history"].records if record.row["year"] == year]
    if year < book.claim.site["crediting_start"].year and all("hcfc22_t" in record for record in made):
        condition.formula("actual", _share([record for record in made if record.row["line"] in ineligible], made))
    else:
        condition.input("actual")


def _share(part: list[Record], whole: list[Record]) -> str:
    output = total(whole, "hcfc22_t")
    return f'IF({output}=0,"",{total(part, "hcfc22_t")}/{output})'
