"""Show the gate's errors, the waivers that cover them, and the logged actions that explain them."""

from hfc23.base.engine import Row
from hfc23.explain.tree import Node, co2
from hfc23.explain.warehouse import Warehouse, record
from hfc23.results.outcome import describe


def error(warehouse: Warehouse, finding: Row, *notes: str) -> Node:
    remedy = finding["remedy"] + ("" if finding["waivable"] else " It cannot be waived.")
    return Node(describe(finding), [*map(Node, (*notes, remedy)), *_explanations(warehouse, finding)])


def waived(warehouse: Warehouse, finding: Row) -> Node:
    waivers = [
        row
        for row in warehouse.all("waivers", rule=finding["rule"], reason=finding["waiver_reason"])
        if row["start_date"] <= finding["end_date"] and row["end_date"] >= finding["start_date"]
    ]
    # If several waivers have the same reason, the one that names this subject is the most likely.
    waivers.sort(key=lambda row: row["subject"].lower() not in ("*", finding["subject"].lower()))
    reasons = [Node(f"{w['reason']} ({w['approved_by']}): {record(w)}") for w in waivers[:1]]
    return Node(describe(finding), [*reasons, *_explanations(warehouse, finding)])


def set_aside(warehouse: Warehouse, period: Row) -> Node:
    """Show what is set aside from a reporting period, and the findings that cause it, the largest first."""
    rows = [
        row
        for row in warehouse.all("finding_occurrences", in_claim=True)
        if row["set_aside_tco2e"]
        and row["start_date"] <= period["end_date"]
        and row["end_date"] >= period["start_date"]
    ]
    rows.sort(key=lambda row: -row["set_aside_tco2e"])
    text = f"Set aside = {co2(period['set_aside_tco2e'])} t CO2e: the GWP × the tonnes at stake in this period's days"
    return Node(text, [Node(describe(row)) for row in rows])


def _explanations(warehouse: Warehouse, finding: Row) -> list[Node]:
    rows = warehouse.all("finding_actions", **{key: finding[key] for key in ("rule", "subject", "start_date")})
    return [
        Node(f"Explained by {row['done_by']} on {row['date']}: {row['description']}: {record(row)}") for row in rows
    ]
