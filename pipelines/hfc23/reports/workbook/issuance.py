"""From reporting periods to monitoring periods, the deficit that they carry, and what may be issued."""

from hfc23.reports.workbook.grid import Book, Record, grouped, total

TOTALS = ("baseline_tco2e", "project_tco2e", "leakage_tco2e", "er_tco2e")
_RESTATED_TCO2E = 1e-6


def add_issuance(book: Book) -> None:
    parts = grouped(book.sheets["periods"].records, "monitoring_period")
    earlier: Record | None = None
    for row in book.tables["monitoring_periods"]:
        record = book.sheets["issuance"].add(row, "monitoring_period", "start_date", "end_date")
        periods = parts[row["monitoring_period"]]
        for key in TOTALS:
            record.formula(key, total(periods, key), sum(period.row[key] for period in periods))
        # A sealed period keeps its claim in the warehouse. The lower of its two figures carries forward.
        if abs(record.row["er_tco2e"] - row["er_tco2e"]) > _RESTATED_TCO2E:
            record.input(sealed_er_tco2e=row["er_tco2e"])
        if earlier is None:
            record.label(deficit_carried_tco2e=0)
        else:
            figures = [key for key in ("er_tco2e", "sealed_er_tco2e") if key in earlier]
            gained = f"MIN({','.join(earlier[key] for key in figures)})" if len(figures) > 1 else earlier["er_tco2e"]
            deficit = min(0, earlier.row["deficit_carried_tco2e"] + min(earlier.row[key] for key in figures))
            record.formula("deficit_carried_tco2e", f"MIN(0,{earlier['deficit_carried_tco2e']}+{gained})", deficit)
        if row["monitoring_period"] == book.claim.name and row["status"] == "complete":
            record.formula("issuable_t", "ROUNDDOWN(ROUND(MAX(0,[er_tco2e]+[deficit_carried_tco2e]),6),0)")
        earlier = record
