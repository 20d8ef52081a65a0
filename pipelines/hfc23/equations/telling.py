"""Simplify an equation for a reader to the branch that was taken, the terms that matter and the bound that applied."""

from collections.abc import Callable, Iterable

from hfc23.equations.figures import Figure
from hfc23.equations.terms import Operation, Term, branch, combined, is_a, value


def told(figure: Figure) -> "Term | None":
    """Return a figure's term without the rare operands that are 0.

    If the figure only repeats another figure of its row, return that figure's term.
    """
    if figure.term is None or figure.quantity.brief:
        return None
    term = rewritten(figure.term, lambda other: 0 if other.quantity.rare and other.value == 0 else other)
    if isinstance(term, Figure) and term.entry is figure.entry and figure.quantity.symbol:
        further = told(term)
        return further if isinstance(further, Operation) and not is_plain_sum(further) else term
    return 0 if term is None else term


def written_out(term: Term, is_named: Callable[[Figure], object]) -> Term:
    """Replace each operand that has no name for the reader with its own term."""

    def replaced(figure: Figure) -> Term:
        own = None if is_named(figure) else told(figure)
        return figure if own is None else written_out(own, is_named)

    return rewritten(term, replaced) or 0


def rewritten(term: Term, replace: Callable[[Figure], "Term | None"]) -> "Term | None":
    if isinstance(term, Figure):
        return replace(term)
    if not isinstance(term, Operation) or term.name == "earlier":
        return term
    if term.name == "if":
        return rewritten(branch(term), replace)
    return combined(term.name, [rewritten(arg, replace) for arg in term.args], term.link)


def by_quantity(figures: Iterable[Figure]) -> list[list[Figure]]:
    """Group the distinct figures by their quantity."""
    groups: dict[str, list[Figure]] = {}
    for figure in dict.fromkeys(figures):
        groups.setdefault(figure.quantity.id, []).append(figure)
    return list(groups.values())


def is_plain_sum(term: "Term | None") -> bool:
    return isinstance(term, Operation) and term.name == "sum" and all(isinstance(p, Figure) for p in term.parts)


def winner(bounds: Operation) -> "Term | None":
    """Return the argument that a min or max chose. Among equal ones, a figure comes before a number, then the first."""
    result = value(bounds)
    taken = [part for part in bounds.parts if result is not None and value(part) == result]
    return min(taken, key=lambda part: isinstance(part, int | float), default=None)


def deciding(term: "Term | None") -> Operation | None:
    """Return the min or max that set the result. A floor or ceiling that was not reached does not count."""
    if not isinstance(term, Operation):
        return None
    if is_a(term, "min", "max") and not term.is_over_rows and (taken := winner(term)) is not None:
        is_limit = any(isinstance(arg, int | float) for arg in term.args)
        return deciding(taken) if is_limit and not isinstance(taken, int | float) else term
    return None if term.is_over_rows else next(filter(None, map(deciding, term.args)), None)
