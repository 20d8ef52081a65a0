"""Names of release 0.1.0 that the package itself no longer uses, each a thin call into what took its place."""

import inspect
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import wraps
from typing import Any

from hfc23.base.engine import Row
from hfc23.explain.claim import derivation, reductions
from hfc23.explain.sources import history, hours, readings, records, scope, streams
from hfc23.explain.trace import reached
from hfc23.explain.tree import Node, num
from hfc23.explain.warehouse import Warehouse
from hfc23.reports.workbook.formulas import Formulas
from hfc23.reports.workbook.grid import Book, Record, ranges
from hfc23.reports.workbook.parameters import Parameters


def _taking_ledger(function: Callable[..., Any]) -> Callable[..., Any]:
    """Its first argument, `warehouse`, was called `ledger`."""

    @wraps(function)
    def entry(ledger: Warehouse, *args: Any, **keywords: Any) -> Any:
        return function(ledger, *args, **keywords)

    signature = inspect.signature(function)
    first, *others = signature.parameters.values()
    vars(entry)["__signature__"] = signature.replace(parameters=[first.replace(name="ledger"), *others])
    return entry


lines = _taking_ledger(derivation.lines)
resolve = _taking_ledger(scope.resolve)
month_rate = _taking_ledger(history.month_rate)
substitute = _taking_ledger(hours.substitute)
node = _taking_ledger(hours.node)
samples_used = _taking_ledger(records.samples_used)
sample_rows = _taking_ledger(records.sample_rows)
concentration = _taking_ledger(records.concentration)
calibrations = _taking_ledger(records.calibrations)


class Readings(readings.Readings):
    def __init__(self, ledger: Warehouse, tags: Sequence[str], spans: Sequence[readings.Span]) -> None:
        super().__init__(ledger, tags, spans)


class Measured(streams.Measured):
    def __init__(self, ledger: Warehouse, scope: scope.Scope, period: str) -> None:
        super().__init__(ledger, scope, period)
        self.ledger = ledger


def output(ledger: Warehouse, caps: Row) -> Node:
    return history.trace(ledger).equation(ledger.figures.of("line_baselines", "hist_t", caps))


def baseline_rate(ledger: Warehouse, caps: Row, period: Row, default: Node) -> Node:
    trace, lowest = history.trace(ledger), ledger.figures.of("line_caps", "w_min", caps)
    children = [default, None if lowest.is_absent else trace.node(lowest)]
    return trace.equation(ledger.figures.of("line_caps", "w_baseline", caps), list(filter(None, children)))


def lower(first: tuple[str, float], second: tuple[str, float]) -> str:
    if math.isclose(first[1], second[1], rel_tol=1e-12, abs_tol=1e-12):
        return f"{first[0]} and {second[0]} are equal"
    return f"{min(first, second, key=lambda bound: bound[1])[0]} applies"


class Equations:
    """The site's edition now decides which equations these are, whichever class is asked."""

    def __init__(self, measured: streams.Measured) -> None:
        self.measured, self.ledger = measured, measured.warehouse
        self.step, self.eq = self.ledger.step, self.ledger.eq
        self.period = self.ledger.one("periods", period=measured.period)
        self.terms = self.ledger.one("calculation_terms", period=measured.period)
        self.caps = self.ledger.all("line_caps", period=measured.period)
        self._trace, self._er = reductions.trace(measured), self.ledger.figures.of("periods", "er_tco2e", self.period)
        self.gwp, self.days = num(self.period["gwp"]), self._er.entry.figure("days").value

    def branches(self) -> Iterator[Node]:
        return self._trace.below(self._er)

    def reductions(self, children: Iterable[Node]) -> Node:
        return self._trace.equation(self._er, children)

    def uses(self, stream: Row) -> bool:
        return any(
            f.quantity.table == "period_streams" and f.row["stream"] == stream["stream"] for f in reached(self._er)
        )

    def t(self, term: str) -> str:
        return num(self.terms[f"{term}_t"])

    def earlier(self) -> list[Row]:
        return [row for row in self.ledger.all("periods") if row["period_no"] < self.period["period_no"]]

    def gwp_source(self) -> Node:
        return reductions.gwp_source(self.ledger, self.period["gwp"])

    def ineligible(self, caps: Row) -> Node:
        return reductions.ineligible(self.ledger, caps)

    def sold(self) -> Node:
        return self.measured.sold(self.terms["sold_t"], self.period["start_date"], self.period["end_date"])

    def metered(self, role: str) -> Node:
        found = list(self.measured.streams(role))
        return found[0] if len(found) == 1 else self._trace.equation(self._er.entry.figure(f"{role}_t"), found)

    def project(self, parts: dict[str, str], children: Iterable[Node]) -> Node:
        return self._trace.equation(self._er.entry.figure("project_tco2e"), children)

    def consumption(self, counts_as: str) -> Iterator[Node]:
        if counts_as == "none":
            return reductions.uncounted(self.ledger, self.period["period"])
        items = self.ledger.figures.entries("period_consumption", period=self.period["period"], counts_as=counts_as)
        return (self._trace.equation(item.figure("emissions_tco2")) for item in items)


class V03(Equations):
    pass


class V06(Equations):
    pass


class Draft(V06):
    pass


def start_periods(book: Book, parameters: Parameters) -> None:
    Formulas(book).open(book.sheets["periods"])


def add_history(book: Book, parameters: Parameters) -> None:
    Formulas(book).add("history", "baselines")


def add_balance(book: Book) -> None:
    Formulas(book).add("balance")


def add_lines(book: Book, parameters: Parameters) -> None:
    Formulas(book).add("lines")


def add_consumption(book: Book, parameters: Parameters) -> None:
    Formulas(book).add("consumption")


def add_conditions(book: Book, parameters: Parameters, period: Record, lines: list[Record]) -> None:
    Formulas(book).add("voluntary")


def finish_periods(book: Book, parameters: Parameters) -> None:
    Formulas(book).add("periods")


def add_issuance(book: Book) -> None:
    Formulas(book).add("issuance")


def total(records: Iterable[Record], key: str) -> str:
    records = list(records)
    references = ",".join(ranges(records, key))
    return f"SUM({references})" if len(records) > 1 else references or "0"


def lowest(references: Sequence[str]) -> str:
    return f"MIN({','.join(references)})" if len(references) > 1 else references[0]


def amount_of(months: list[Record], *roles: str) -> str:
    return total((month for month in months if month.row["role"] in roles), "amount")
