"""Show a figure as a tree: its equation in words and in numbers, and below it the same for each operand."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from hfc23.equations.figures import Figure, operands
from hfc23.equations.notation import Formula, Notation
from hfc23.equations.telling import by_quantity, deciding, is_plain_sum, told, winner, written_out
from hfc23.equations.terms import Operation, Term, is_a, value
from hfc23.explain.tree import Node, co2, num
from hfc23.explain.warehouse import Warehouse, record

_MOST_PARTS = 8
_UNITS_LEFT_OUT = ("t/t", "fraction", "count")


@dataclass(frozen=True)
class Trace:
    """Builds the nodes of a tree.

    Both mappings are keyed by a quantity's `table.column`. `instead` replaces the quantity's node, and `beside` adds
    children after its operands.
    """

    warehouse: Warehouse
    instead: Mapping[str, Callable[[Figure], Node | None]] = field(default_factory=dict)
    beside: Mapping[str, Callable[[Figure], Iterable[Node]]] = field(default_factory=dict)

    def node(self, figure: Figure) -> Node | None:
        """Return a figure's node, or None if it would only repeat the number in the line above."""
        quantity, term = figure.quantity, _term(figure)
        if quantity.id in self.instead:
            return self.instead[quantity.id](figure)
        if term is None:
            return _given(figure)
        parts = term.parts if isinstance(term, Operation) and is_plain_sum(term) else [term]
        if not (quantity.note or quantity.id in self.beside):
            if not parts:
                return None
            if len(parts) == 1 and isinstance(parts[0], Figure) and (same := self.node(parts[0])):
                title = f"{_word(figure)} = "
                return replace(same, text=title + same.text.removeprefix(title))
        return self.equation(figure)

    def equation(self, figure: Figure, children: Iterable[Node] | None = None) -> Node:
        quantity, term = figure.quantity, _term(figure)
        text = " = ".join(dict.fromkeys([_word(figure), *_sides(term), number(figure)])) + _unit(figure)
        text += self.warehouse.eq(quantity.eq) if quantity.eq else f" ({quantity.source})" if quantity.source else ""
        if notes := [
            *_bound(figure),
            *filter(None, [figure.text(quantity.note), quantity.if_zero if term == 0 else ""]),
        ]:
            text += f": {'; '.join(notes)}"
        if children is not None:
            return self.warehouse.step(quantity.sql, text, children)
        return self.warehouse.step(quantity.sql, text, self.below(figure), key=figure if _below(figure) else None)

    def below(self, figure: Figure) -> Iterator[Node]:
        yield from filter(None, map(self.node, _below(figure)))
        if figure.quantity.id in self.beside:
            yield from self.beside[figure.quantity.id](figure)


def reached(figure: Figure) -> Iterator[Figure]:
    """Yield every figure in a figure's tree."""
    yield figure
    for operand in _below(figure):
        yield from reached(operand)


def number(figure: Figure) -> str:
    return co2(figure.value) if figure.unit in ("t CO2e", "t CO2") else num(figure.value)


class Numbers(Notation):
    def figure(self, figure: Figure) -> str:
        return number(figure) + (_unit(figure) if "{" in figure.quantity.unit or figure.unit == "h" else "")


class _Words(Formula):
    def figure(self, figure: Figure) -> str:
        return _word(figure) or number(figure)

    def earlier(self, figure: Figure) -> str:
        return f"{self.figure(figure)} of {figure.row[figure.entry.table.key[0]]}"

    def each(self, rows: Operation, within: int) -> str:
        is_named_by_row = isinstance(rows.args[0], Figure) and "{" in rows.args[0].quantity.short
        return rows.link.name.replace("_", " ") if rows.link and is_named_by_row else super().each(rows, within)


def _term(figure: Figure) -> "Term | None":
    term = told(figure)
    return None if term is None else written_out(term, lambda operand: operand.quantity.short)


def _below(figure: Figure) -> list[Figure]:
    """Return the operands to show. For a min or max that names its origin, show only the candidate that set it."""
    term = _term(figure)
    if figure.quantity.origin and isinstance(term, Operation) and is_a(term, "min", "max"):
        term = winner(term)
    return [operand for group in by_quantity(operands(term)) for operand in group]


def _sides(term: "Term | None") -> Iterator[str]:
    """Yield the equation in words, and then in numbers. A plain sum needs no words, since its parts follow."""
    if is_a(term, "unknown"):
        return
    if term is not None and not is_plain_sum(term):
        yield _Words().write(term)
    if not isinstance(term, Operation) or (is_plain_sum(term) and len(term.parts) < 2):
        return
    kind = {"min": "lowest", "max": "highest"}.get(term.name, term.name)
    yield f"the {kind} of {len(term.parts)} figures" if len(term.parts) > _MOST_PARTS else Numbers().write(term)


def _bound(figure: Figure) -> Iterator[str]:
    if figure.quantity.origin:
        yield f"set by {figure.row[figure.quantity.origin]}"
    elif (bounds := deciding(told(figure))) and (taken := winner(bounds)) is not None:
        equal = [arg for arg in bounds.args if math.isclose(value(arg), value(taken), rel_tol=1e-12, abs_tol=1e-12)]
        yield f"{' and '.join(map(_name, equal))} are equal" if len(equal) > 1 else f"{_name(taken)} applies"


def _name(bound: Term) -> str:
    if not isinstance(bound, Figure):
        return _Words().write(bound)
    origin = f" of {bound.row[bound.quantity.origin]}" if bound.quantity.origin else ""
    return (bound.text(bound.quantity.short) or number(bound)) + origin


def _word(figure: Figure) -> str:
    return figure.text(figure.quantity.short).removeprefix("the ")


def _unit(figure: Figure) -> str:
    return "" if figure.unit in ("", *_UNITS_LEFT_OUT) else f" {figure.unit}"


def _given(figure: Figure) -> Node | None:
    text = f"{_word(figure) or figure.quantity.name} = {number(figure)}{_unit(figure)}"
    if figure.quantity.source:
        return Node(f"{text} ({figure.quantity.source})")
    return Node(f"{text}: {record(figure.row)}") if figure.row.get("source_file") and not figure.term else None
