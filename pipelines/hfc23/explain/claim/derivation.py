"""Build the whole output for a claim: for each of its periods, the status, the tree of the ER, and the balance."""

from collections.abc import Iterator

from hfc23.base.engine import Row
from hfc23.explain.claim import reductions
from hfc23.explain.sources import findings, history
from hfc23.explain.sources.scope import Scope
from hfc23.explain.sources.streams import Measured
from hfc23.explain.trace import Trace, reached
from hfc23.explain.tree import Node, co2, days, render
from hfc23.explain.warehouse import Warehouse


def lines(warehouse: Warehouse, scope: Scope, depth: int | None) -> Iterator[str]:
    site = warehouse.site
    yield f"{site['name']}: {site['methodology_title']}, through {site['through']}. Times are in {site['timezone']}."
    if site["caveat"]:
        yield site["caveat"]
    if site["from_v06"] and site["methodology"] != "AM0001-v06":
        yield "Equation numbers are those of AM0001 version 06.0.0."
    yield from scope.remarks
    unfolded: set[object] = set()
    if scope.claim:
        yield from ("", *render(_claim(warehouse, scope.claim, scope.periods), depth, unfolded))
    for period in filter(scope.covers, scope.periods):
        yield ""
        for root in _period(warehouse, scope, period):
            yield from render(root, depth, unfolded)


def _claim(warehouse: Warehouse, claim: Row, periods: list[Row]) -> Node:
    status = "sealed" if claim["sealed_at"] else claim["status"]
    title = f"Monitoring period {claim['monitoring_period']}, {days(claim['start_date'], claim['end_date'])}, {status}"
    if claim["er_tco2e"] is None:
        return Node(f"{title}: no ER")
    parts = " + ".join(f"{co2(row['er_tco2e'])} ({row['period']})" for row in periods)
    text = f"{title}: ER = {f'{parts} = ' if len(periods) > 1 else ''}{co2(claim['er_tco2e'])} t CO2e"
    if claim["issuable_t"] is None:
        return Node(f"{text}; nothing is issuable until it is complete")
    issuable = warehouse.figures.of("monitoring_periods", "issuable_t", claim)
    return Node(text, [Trace(warehouse).equation(issuable, children=())])


def _period(warehouse: Warehouse, scope: Scope, period: Row) -> Iterator[Node]:
    name = period["period"]
    measured = Measured(warehouse, scope, name)
    # A sealed period stays `complete` even when the gate would now block it.
    is_cleared = bool(warehouse.all("calculation_terms", period=name))
    status = {"open": "open, computed to the run's last day"}.get(period["status"], period["status"])
    status = "sealed" if period["sealed"] else status
    yield Node(f"Reporting period {name}, {days(period['start_date'], period['end_date'])}, {status}")
    for row in warehouse.all("restatements", period=name):
        today = "Today's inputs give no ER"
        if is_cleared:
            today = f"The tree shows today's figure, {co2(row['current_er_tco2e'])} ({row['difference_tco2e']:+,.3f})"
        yield Node(f"Restated: the sealed ER of {co2(row['sealed_er_tco2e'])} t CO2e is kept. {today}. {row['cause']}")

    errors = [
        row
        for row in warehouse.all("findings", severity="error", in_claim=True)
        if row["start_date"] <= period["end_date"]
    ]
    shown = set()
    if is_cleared:
        er = warehouse.figures.of("periods", "er_tco2e", period)
        shown = {figure.row["stream"] for figure in reached(er) if figure.quantity.table == "period_streams"}
        yield reductions.trace(measured).equation(er, _narrowed(measured) if scope.is_narrowed else None)
    else:
        causes = [_blocking(warehouse, row, period) for row in errors if not row["waived"]]
        yield Node("No ER: the gate blocked the period", causes)
        if scope.is_narrowed:
            yield from _narrowed(measured)
    if not scope.is_narrowed:
        yield measured.balance(shown=lambda stream: stream["stream"] in shown)
        if waived := [
            findings.waived(warehouse, row)
            for row in errors
            if row["waived"] and row["end_date"] >= period["start_date"]
        ]:
            yield Node("Waived errors", waived)
        if period["set_aside_tco2e"]:
            yield findings.set_aside(warehouse, period)


def _narrowed(measured: Measured) -> Iterator[Node]:
    scope, warehouse = measured.scope, measured.warehouse
    if scope.stream or scope.hours:
        yield from measured.streams()
    else:
        yield from (measured.balance(piece) for piece in measured.slices)
        for row in warehouse.all("monthly_waste_rates", month=scope.month):
            yield history.month_rate(warehouse, row)


def _blocking(warehouse: Warehouse, finding: Row, period: Row) -> Node:
    if finding["end_date"] < period["start_date"]:
        return findings.error(
            warehouse, finding, "It is before this period, but waste rates and deficits carry forward."
        )
    return findings.error(warehouse, finding)
