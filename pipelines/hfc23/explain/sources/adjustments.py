"""Show the rows of records/adjustments that change a tag's readings."""

from collections.abc import Iterator

from hfc23.base.engine import Row
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Span, Warehouse, overlaps, record


def of(warehouse: Warehouse, tag: str, span: Span) -> Iterator[Node]:
    for row in warehouse.all("adjustments", tag=tag):
        if overlaps(row, span):
            when = f"from {warehouse.local(row['from_us'])} until {warehouse.local(row['to_us'])}"
            why = Node(f"{row['reason']} (approved by {row['approved_by']})")
            yield Node(f"{tag} is adjusted {when}, {_action(warehouse, row)}: {record(row)}", [why])


def as_read(warehouse: Warehouse, tag: str, hour_us: int) -> str | None:
    """Return an adjusted hour's amount before the adjustment, or None if the hour is not adjusted."""
    sql = "select amount_before, unit from adjusted_hours where tag = ? and hour = make_timestamptz(?::bigint)"
    for row in warehouse.rows(sql, tag, hour_us):
        return "no amount" if row["amount_before"] is None else f"{num(row['amount_before'])} {row['unit']}"
    return None


def sample_as_read(warehouse: Warehouse, sample: Row) -> str:
    """Return a note on a sample's value before its adjustment. It is empty if the sample is not adjusted."""
    if not sample["is_adjusted"]:
        return ""
    sql = "select value_before, unit from adjusted_samples where tag = ? and time = make_timestamptz(?::bigint)"
    (row,) = warehouse.rows(sql, sample["tag"], sample["time_us"])
    return ", adjusted from " + (
        "a bad reading" if row["value_before"] is None else f"{row['value_before']:.15g} {row['unit']}"
    )


def _action(warehouse: Warehouse, row: Row) -> str:
    if row["action"] == "invalid":
        return "as invalid"
    if row["action"] == "multiply":
        return f"by a factor of {row['value']:.15g}"
    span = row["from_us"], row["to_us"]
    meter = next(one for one in warehouse.all("instruments", tag=row["tag"]) if overlaps(one, span))
    each = "each hour's rise" if meter["kind"] == "counter" else "each reading"
    return f"by adding {row['value']:.15g} {meter['unit']} to {each}"
