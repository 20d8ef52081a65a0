"""Build the tree of the ER. Beside its equations are the GWP's source, and the lines and items that they leave out."""

from collections.abc import Iterator
from dataclasses import replace

from hfc23.base.engine import Row
from hfc23.equations.figures import Figure
from hfc23.explain.sources.streams import Measured
from hfc23.explain.trace import Trace
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Warehouse


def trace(measured: Measured) -> Trace:
    warehouse, sources = measured.warehouse, measured.trace
    return replace(
        sources,
        instead={**sources.instead, "periods.gwp": lambda gwp: gwp_source(warehouse, gwp.value)},
        beside={
            **sources.beside,
            "periods.baseline_tco2e": lambda be: (
                ineligible(warehouse, caps)
                for caps in warehouse.all("line_caps", period=be.row["period"], eligible=False)
            ),
            "periods.project_tco2e": lambda pe: uncounted(warehouse, pe.row["period"]),
            "periods.leakage_tco2e": lambda le: _conditions(warehouse, le),
        },
    )


def gwp_source(warehouse: Warehouse, gwp: float) -> Node:
    origin = "set in site.yml" if warehouse.site["gwp_override"] else "data/constants/editions.yml"
    return Node(f"GWP = {num(gwp)} t CO2e/t ({origin})")


def ineligible(warehouse: Warehouse, caps: Row) -> Node:
    return warehouse.step("line_eligibility", f"{caps['line']} is not eligible: {caps['reason']}")


def uncounted(warehouse: Warehouse, period: str) -> Iterator[Node]:
    for row in warehouse.all("period_consumption", period=period, counts_as="none"):
        yield warehouse.step("consumption_factors", f"{row['item']} ({row['kind']}) does not count under this edition")


def _conditions(warehouse: Warehouse, leakage: Figure) -> Iterator[Node]:
    for row in warehouse.all("voluntary_conditions", period=leakage.row["period"]):
        figures = f" ({num(row['actual'])} against {num(row['required'])})" if row["condition_no"] else ""
        text = f"voluntary option, {'met' if row['is_met'] else 'not met'}: {row['condition']}{figures}"
        yield warehouse.step("voluntary_conditions", text)
