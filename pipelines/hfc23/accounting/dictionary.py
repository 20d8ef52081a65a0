"""Describe the warehouse's tables, from the files sql/**/dictionary.yml and the equations' descriptions."""

from collections.abc import Container
from dataclasses import dataclass
from functools import cache
from typing import Any

from hfc23.base.resources import SQL, described, read_yaml

HOURLY = ("stream_hours", "hourly_values", "ledger_stream_hours")


@dataclass(frozen=True)
class Table:
    name: str
    about: str
    columns: dict[str, str]
    order: str
    is_view: bool
    is_exported: bool
    # Whether the table belongs only to the ledger, so that no claim depends on it.
    is_ledger: bool = False

    def select(self, leave_out: Container[str] = (), also: str = "") -> str:
        """Return a query for the published columns in the published order. Periods are sorted by date, not by name."""
        columns = self._listed(leave_out) + (f", {also}" if also else "")
        if not self.order.startswith("period,") and self.order != "period":
            return f"select {columns} from {self.name} as t order by {self.order}"
        order = self.order.replace("period", "period_no", 1)
        return f"select {columns} from {self.name} as t join periods using (period) order by {order}"

    def select_stored(self, leave_out: Container[str] = ()) -> str:
        """Return the same query for a warehouse. Its rows are stored in the published order, so it needs no sort."""
        return f"select {self._listed(leave_out)} from {self.name} as t"

    def _listed(self, leave_out: Container[str]) -> str:
        return ", ".join(f't."{column}"' for column in self.columns if column not in leave_out)


@cache
def tables() -> dict[str, Table]:
    files = [read_yaml(path) for path in sorted(SQL.rglob("dictionary.yml"), key=lambda path: (len(path.parts), path))]

    def explained(column: str | dict[str, str], shared: dict[str, str]) -> tuple[str, str]:
        return (column, shared[column]) if isinstance(column, str) else next(iter(column.items()))

    listed = {
        name: Table(
            name,
            entry["about"],
            dict(explained(column, files[0]["columns"] | file["columns"]) for column in entry["columns"]),
            entry.get("order", ""),
            entry.get("view", False),
            entry.get("export", False),
            file.get("ledger", False),
        )
        for file in files
        for name, entry in file["tables"].items()
    }
    for ledger in (False, True):
        for name, entry in described(ledger).items():
            if name in listed:
                _add_described(listed, name, entry)
    return listed


def first_tables() -> dict[str, str]:
    """Return the few tables that most questions need, each with what it answers."""
    return read_yaml(SQL / "dictionary.yml")["first"]


def _add_described(listed: dict[str, Table], name: str, entry: dict[str, Any]) -> None:
    """Add each described quantity that no dictionary lists, with its name and unit as its description."""
    known = {column for table in (name, *entry["join"]) for column in listed[table].columns}
    for key, quantity in entry["quantities"].items():
        if key not in known and quantity.get("column", True):
            unit = quantity.get("unit", "number").replace("{", "in `").replace("}", "`")
            table = quantity["sql"] if quantity.get("sql") in entry["join"] else entry.get("published_in", name)
            listed[table].columns[key] = f"{quantity['name'][0]} ({unit})."
