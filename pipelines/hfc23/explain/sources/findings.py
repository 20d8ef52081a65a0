"""The gate's errors, the waivers that cover them, and the logged actions that explain them."""

from hfc23.base.engine import Row
from hfc23.explain.tree import Node
from hfc23.explain.warehouse import Warehouse, record
from hfc23.results.outcome import describe


def error(warehouse: Warehouse, finding: Row, *notes: str) -> Node:
    remedy = finding["remedy"] + ("" if finding["waivable"] else " It cannot be waived.")
    return Node(describe(finding), [*map(Node, (*notes, remedy)), *_explanations(warehouse, finding)])


def waived(warehouse: Warehouse, finding: Row) -> Node:
    waivers = [
        row
        for row in warehouse.all("waivers", rule=finding["rule"])
        if row["start_date"] <= finding["start_date"] <= row["end_date"]
        and row["subject"].lower() in ("*", finding["subject"].lower())
    ]
    reasons = [Node(f"{w['reason']} ({w['approved_by']}): {record(w)}") for w in waivers[:1]]
    return Node(describe(finding), [*reasons, *_explanations(warehouse, finding)])


def _explanations(warehouse: Warehouse, finding: Row) -> list[Node]:
    rows = warehouse.all("finding_actions", **{key: finding[key] for key in ("rule", "subject", "start_date")})
    return [
        Node(f"Explained by {row['done_by']} on {row['date']}: {row['description']}: {record(row)}") for row in rows
    ]
