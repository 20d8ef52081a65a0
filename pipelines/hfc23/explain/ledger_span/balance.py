"""Build the whole output for the ledger: emissions, bounds, each line's share and verdict, and the findings."""

from collections.abc import Iterator
from dataclasses import replace

from hfc23.base.engine import Row
from hfc23.equations.figures import Entry, Figure, operands
from hfc23.equations.telling import told
from hfc23.equations.verdicts import Verdicts, is_outside_bounds
from hfc23.explain.ledger_span.flows import Flows
from hfc23.explain.sources import findings
from hfc23.explain.sources.scope import Scope
from hfc23.explain.trace import Trace
from hfc23.explain.tree import Node, days, num, render
from hfc23.explain.warehouse import Warehouse
from hfc23.results.outcome import EARLY_WARNINGS, describe

_STATUSES = {
    "unknown": "unknown, as there is no data from which to estimate one of its figures",
    "doubtful": "doubtful, as there is an unwaived error",
    "open": "open, as not all its days are in the ledger",
}
_VERDICTS = Verdicts()


def lines(warehouse: Warehouse, scope: Scope, depth: int | None) -> Iterator[str]:
    site, (span,) = warehouse.site, scope.periods
    yield f"{site['name']}: the ledger's best estimate, through {site['through']}. Times are in {site['timezone']}."
    yield from scope.remarks
    kind = "month" if span["month"] else "year"
    (entry,) = warehouse.ledger_figures.entries(f"ledger_{kind}s", **{kind: span[kind]})
    status = _STATUSES.get(entry.row["status"], entry.row["status"])
    known = "; known only from records/history" if span["source"] == "history" else ""
    yield from ("", f"Ledger {kind} {span['span']}, {days(span['start_date'], span['end_date'])}, {status}{known}")
    if is_outside_bounds(entry.row):
        yield f"Emitted: {_bounds(entry.row)}. {_VERDICTS.why_outside(entry.row)}"
    flows = Flows(warehouse, scope)
    unfolded: set[object] = set()
    if scope.stream or scope.hours:
        roots = [flows.trace.equation(entry.figure("emitted_t"), flows.streams())]
    else:
        roots = [*_balance(flows.trace, entry), *_findings(warehouse, span)]
    for root in roots:
        yield from render(root, depth, unfolded)


def _balance(trace: Trace, span: Entry) -> Iterator[Node]:
    yield trace.equation(span.figure("emitted_t"))
    if span.row["emitted_t"] is not None:
        yield Node(f"95% bounds: {_bounds(span.row)}", _bound_steps(trace, span))
    if span.row["surveyed_share"]:
        covered = f"surveys cover {num(round(100 * span.row['surveyed_share'], 2))}% of the lines' running hours"
        steps = [trace.equation(span.figure("direct_t")), *_brief(trace, span, "unexplained_t")]
        yield Node(f"Sum of the sources: {num(span.row['direct_t'])} t HFC-23; {covered}", steps)
    elif span.row["releases_t"]:
        yield Node("No sum of the sources, as records/leaks has no survey", [trace.equation(span.figure("releases_t"))])
    yield from _brief(trace, span, "destroyed_t")
    yield trace.equation(span.figure("emitted_share"), filter(None, [trace.node(span.figure("hcfc22_t"))]))
    if "year" in span.table.key:
        yield trace.equation(span.figure("emitted_to_file_t"), _brief(trace, span, "emitted_to_file_tco2e"))
    yield from (_line(trace, line) for line in span.linked(span.table.links["lines"]))


def _bound_steps(trace: Trace, span: Entry) -> Iterator[Node]:
    (bounds,) = span.linked(span.table.links["bounds"])
    yield from _brief(trace, bounds, "emitted_low_t", "meter_low_t", "own_low_t", "emitted_high_t", "meter_high_t")
    uncertainty = span.figure("uncertainty_t")
    yield trace.equation(uncertainty, [_error(trace, error) for error in operands(told(uncertainty))])
    if span.row["estimated_inlet_t"]:
        (estimated,) = _brief(trace, span, "estimated_inlet_t")
        yield replace(estimated, text=f"{estimated.text}: the gas that was not measured may all have been vented")
    for column, word in (("at_stake_t", "at stake"), ("overstated_t", "overstated")):
        if bounds.row[column]:
            found = _during(trace.warehouse.all("finding_occurrences", in_ledger=True), span.row)
            each = [Node(f"{num(row[column])} t: {describe(row)}") for row in found if row[column]]
            yield Node(f"{word} = {num(bounds.row[column])} t HFC-23, by these findings, whether waived or not", each)


def _brief(trace: Trace, entry: Entry, *keys: str) -> list[Node]:
    """Return equations without their operands, which are shown elsewhere in the output."""
    return [trace.equation(entry.figure(key), ()) for key in keys]


def _bounds(row: Row) -> str:
    return f"{num(row['emitted_low_t'])} to {num(row['emitted_high_t'])} t HFC-23"


def _error(trace: Trace, error: Figure) -> Node:
    node = trace.equation(error, ())
    row = error.row
    stream = f" ({row['stream']})" if row["stream"] not in (None, row["instrument"]) else ""
    return replace(node, text=f"{_VERDICTS.error(row['source'], row['instrument'])}{stream}: {node.text}")


def _line(trace: Trace, line: Entry) -> Node:
    row = line.row
    measured = f"{num(round(100 * row['measured_share'], 2))}% of its hours are measured or idle"
    text = f"Line {row['line']}: {measured}; source: {row['source']}"
    steps = _brief(trace, line, "waste_rate") if row["hcfc22_t"] else []
    if "year" not in line.table.key:
        return Node(text, steps)
    shares = ["part", "uncertainty_t"] if row["destination"] != "vent" else ["uncertainty_t"]
    if row["emitted_t"] is None or row["limit_reason"] == "not_in_service":
        return Node(
            f"{text}; " + ("what it emitted is unknown" if row["emitted_t"] is None else "not in service"), steps
        )
    keys = ["emitted_t", "emitted_low_t", "emitted_high_t", *(shares if row["generated_t"] else [])]
    steps += _brief(trace, line, *keys, *(["emitted_share"] if row["hcfc22_t"] else []))
    if row["limit_t"] is not None:
        steps += _brief(trace, line, "limit_t")
    if row["limit_status"] == "uncertain":
        steps.append(Node(_VERDICTS.what_would_settle(row)))
    if sources := _VERDICTS.sources(row):
        steps.append(Node(sources, [trace.equation(line.figure("direct_t")), *_brief(trace, line, "unexplained_t")]))
    borne = _bounds(row) if is_outside_bounds(row) else f"{num(row['emitted_t'])} t ({_bounds(row)})"
    verdict = f"; {row['limit_status']}. {_VERDICTS.reason(row)}" if row["limit_status"] else ""
    return Node(f"{text}; it is charged with {borne}{verdict}", steps)


def _during(rows: list[Row], span: Row) -> list[Row]:
    return [row for row in rows if row["start_date"] <= span["end_date"] and row["end_date"] >= span["start_date"]]


def _findings(warehouse: Warehouse, span: Row) -> Iterator[Node]:
    if early := _during(warehouse.rows(f"{EARLY_WARNINGS} order by all"), span):
        yield Node("Early warnings", [Node(describe(row), [Node(row["remedy"])]) for row in early])
    errors = _during(warehouse.all("findings", severity="error", in_ledger=True), span)
    if standing := [findings.error(warehouse, row) for row in errors if not row["waived"]]:
        yield Node("Errors", standing)
    if waived := [findings.waived(warehouse, row) for row in errors if row["waived"]]:
        yield Node("Waived errors", waived)
