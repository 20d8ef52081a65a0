"""From reporting periods to monitoring periods, the deficit that they carry, and what may be issued."""

from hfc23.reports.workbook.grid import Book, Record, grouped, total

TOTALS = ("baseline_tco2e", "project_tco2e", "leakage_tco2e", "er_tco2e")


def add_issuance(book: Book) -> None:
    parts = grouped(book.sheets["periods"].records, "monitoring_period")
    earlier: Record | None = None
    for row in book.tables["monitoring_periods"]:
        record = book.sheets["issuance"].add(row, "monitoring_period", "start_date", "end_date")
        periods = parts[row["monitoring_period"]]
        for key in TOTALS:
            record.formula(key, total(periods, key), sum(period.row[key] for period in periods))
        if row["withheld_tco2e"]:
            record.input(withheld_tco2e=row["withheld_tco2e"])
        if earlier is None:
            record.label(deficit_carried_tco2e=0)
        else:
            formula = f"MIN(0,{earlier['deficit_carried_tco2e']}+{earlier['er_tco2e']})"
            deficit = min(0, earlier.row["deficit_carried_tco2e"] + earlier.row["er_tco2e"])
            if "withheld_tco2e" in earlier:
                formula += f"-{earlier['withheld_tco2e']}"
                deficit -= earlier.row["withheld_tco2e"]
            record.formula("deficit_carried_tco2e", formula, deficit)
        if row["monitoring_period"] == book.claim.name and row["status"] == "complete":
            record.formula("issuable_t", "ROUNDDOWN(ROUND(MAX(0,[er_tco2e]+[deficit_carried_tco2e]),6),0)")
        earlier = record
