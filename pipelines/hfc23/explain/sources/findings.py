"""The gate's errors, and the waivers that cover them."""

from hfc23.base.engine import Row
from hfc23.explain.tree import Node
from hfc23.explain.warehouse import Warehouse, record
from hfc23.results.outcome import describe


def error(finding: Row, *notes: str) -> Node:
    remedy = finding["remedy"] + ("" if finding["waivable"] else " It cannot be waived.")
    return Node(describe(finding), [Node(text) for text in (*notes, remedy)])


def waived(warehouse: Warehouse, finding: Row) -> Node:
    waivers = [
        row
        for row in warehouse.all("waivers", rule=finding["rule"])
        if row["start_date"] <= finding["start_date"] <= row["end_date"]
        and row["subject"].lower() in ("*", finding["subject"].lower())
    ]
    return Node(describe(finding), [Node(f"{w['reason']} ({w['approved_by']}): {record(w)}") for w in waivers[:1]])
