"""The whole page: what was emitted, its bounds, each line's share and standing, and the errors that bear on it."""

from collections.abc import Iterator
from dataclasses import replace

from hfc23.base.engine import Row
from hfc23.equations.figures import Entry, Figure, operands
from hfc23.equations.telling import told
from hfc23.explain.ledger_span.flows import Flows
from hfc23.explain.sources import findings
from hfc23.explain.sources.scope import Scope
from hfc23.explain.trace import Trace
from hfc23.explain.tree import Node, days, num, render
from hfc23.explain.warehouse import Warehouse

_STATUSES = {
    "unknown": "unknown, as a figure has nothing to be estimated from",
    "doubtful": "doubtful, as an error stands",
    "open": "open, as not all its days are in the ledger",
}
_STANDINGS = {
    "met": "met, as the high bound is within the limit",
    "exceeded": "exceeded, as the low bound is above the limit",
    "uncertain": "uncertain, as the limit lies between the bounds",
}
_ERRORS = {
    "meter": "meter {tag}, for its part in the mean of {stream}",
    "concentration": "concentration {tag} of {stream}",
    "estimated generation": "the estimate of {line}'s missing hours",
    "history": "{line}'s waste rate from records/history",
}


def lines(warehouse: Warehouse, scope: Scope, depth: int | None) -> Iterator[str]:
    site, (span,) = warehouse.site, scope.periods
    yield f"{site['name']}: the ledger's best estimate, through {site['through']}. Times are in {site['timezone']}."
    yield from scope.remarks
    kind = "month" if span["month"] else "year"
    (entry,) = warehouse.ledger_figures.entries(f"ledger_{kind}s", **{kind: span[kind]})
    status = _STATUSES.get(entry.row["status"], entry.row["status"])
    known = "; known only from records/history" if span["source"] == "history" else ""
    yield from ("", f"Ledger {kind} {span['span']}, {days(span['start_date'], span['end_date'])}, {status}{known}")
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
        uncertainty = span.figure("uncertainty_t")
        errors = (_error(trace, error) for error in operands(told(uncertainty)))
        steps = [*_brief(trace, span, "emitted_low_t", "emitted_high_t"), trace.equation(uncertainty, errors)]
        if span.row["estimated_inlet_t"]:
            (estimated,) = _brief(trace, span, "estimated_inlet_t")
            steps.append(replace(estimated, text=f"{estimated.text}: what nobody measured may all have been vented"))
        yield Node(f"95% bounds: {_bounds(span.row)}", steps)
    yield from _brief(trace, span, "destroyed_t")
    yield trace.equation(span.figure("emitted_share"), filter(None, [trace.node(span.figure("hcfc22_t"))]))
    if "year" in span.table.key:
        yield trace.equation(span.figure("emitted_to_file_t"), _brief(trace, span, "emitted_to_file_tco2e"))
    yield from (_line(trace, line) for line in span.linked(span.table.links["lines"]))


def _brief(trace: Trace, entry: Entry, *keys: str) -> list[Node]:
    """Equations whose operands stand elsewhere on the page."""
    return [trace.equation(entry.figure(key), ()) for key in keys]


def _bounds(row: Row) -> str:
    return f"{num(row['emitted_low_t'])} to {num(row['emitted_high_t'])} t HFC-23"


def _error(trace: Trace, error: Figure) -> Node:
    node = trace.equation(error, ())
    return replace(
        node, text=f"{_ERRORS.get(error.row['source'], '{source} in {tag}').format(**error.row)}: {node.text}"
    )


def _line(trace: Trace, line: Entry) -> Node:
    row = line.row
    measured = f"{num(round(100 * row['measured_share'], 2))}% of its hours are measured or idle"
    text = f"Line {row['line']}: {measured}; source: {row['source']}"
    steps = _brief(trace, line, "waste_rate") if row["hcfc22_t"] else []
    if "year" not in line.table.key:
        return Node(text, steps)
    shares = ["part", "uncertainty_t"] if row["destination"] != "vent" else ["uncertainty_t"]
    if row["emitted_t"] is None:
        return Node(f"{text}; what it emitted is unknown", steps)
    keys = ["emitted_t", "emitted_low_t", "emitted_high_t", *(shares if row["generated_t"] else [])]
    steps += _brief(trace, line, *keys, *(["emitted_share"] if row["hcfc22_t"] else []))
    if row["limit_t"] is not None:
        steps += _brief(trace, line, "limit_t")
    standing = f"; {_STANDINGS[row['limit_status']]}" if row["limit_status"] else ""
    return Node(f"{text}; it bears {num(row['emitted_t'])} t ({_bounds(row)}){standing}", steps)


def _findings(warehouse: Warehouse, span: Row) -> Iterator[Node]:
    errors = [
        row
        for row in warehouse.all("findings", severity="error", in_ledger=True)
        if row["start_date"] <= span["end_date"] and row["end_date"] >= span["start_date"]
    ]
    if standing := [findings.error(warehouse, row) for row in errors if not row["waived"]]:
        yield Node("Errors", standing)
    if waived := [findings.waived(warehouse, row) for row in errors if row["waived"]]:
        yield Node("Waived errors", waived)
