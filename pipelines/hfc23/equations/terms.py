"""An equation's right-hand side for one row: a tree of operations over figures and numbers."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, TypeAlias

from hfc23.equations.descriptions import Link

Term: TypeAlias = "Operation | Operand | float"

AGGREGATES = ("sum", "mean", "min", "max")
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "sum": lambda *values: math.fsum(values),
    "mean": lambda *values: math.fsum(values) / len(values),
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "share": operator.truediv,
    "abs": abs,
    "sqrt": math.sqrt,
    "round": round,
    # Round first, so that floating-point noise cannot cost a whole unit.
    "floor": lambda value: math.floor(round(value, 6)),
    "unknown": lambda: None,
    "earlier": lambda value: value,
}


class Operand:
    """A leaf of a term, which knows its own value."""

    value: Any


@dataclass(frozen=True, eq=False)
class Operation:
    """An operator or function with its arguments.

    Two are not in the descriptions' language: "each" has a term for each row of `link`, and "earlier" marks a figure
    that is carried forward.
    """

    name: str
    args: tuple[Term, ...]
    link: Link | None = None

    @property
    def parts(self) -> list[Term]:
        """The arguments, with each "each" replaced by the terms of its rows."""
        return [part for arg in self.args for part in (arg.args if is_a(arg, "each") else [arg])]  # type: ignore[union-attr]

    @property
    def is_over_rows(self) -> bool:
        return any(is_a(arg, "each") for arg in self.args)


def is_a(term: "Term | None", *names: str) -> bool:
    return isinstance(term, Operation) and term.name in names


def combined(name: str, args: Sequence["Term | None"], link: Link | None = None) -> "Term | None":
    """Build an operation, and simplify it.

    None is a term that the row does not have. It is left out of a sum, a min or a max, and makes a product None too.
    """
    there = [arg for arg in args if arg is not None]
    if name == "first":
        return there[0] if there else None
    if name in ("+", "-"):
        left, right = (None if arg == 0 and len(there) == 2 else arg for arg in args)
        if right is None:
            return args[0]
        if left is None:
            return right if name == "+" else Operation("neg", (right,))
    elif name in (*AGGREGATES, "each"):
        if not there and name != "sum":
            return None
        if len(there) == 1 and name in ("min", "max") and len(parts := Operation(name, tuple(there)).parts) == 1:
            return parts[0]
    elif len(there) < len(args):
        return None
    elif (name == "*" and 0 in there) or (name == "/" and there[0] == 0):
        return 0
    elif name == "*" and there[1] == 1:
        return there[0]
    return Operation(name, tuple(there), link)


def value(term: "Term | None") -> Any:
    """Compute a term from its operands' figures, as a reader with a calculator would. Return None if one is unknown."""
    if term is None or isinstance(term, int | float):
        return term
    if not isinstance(term, Operation):
        return term.value.toordinal() if isinstance(term.value, date) else term.value
    if term.name == "if":
        return value(branch(term))
    values = [value(part) for part in term.parts]
    if term.name == "known":
        return values[0] is not None
    if None in values or (term.name in ("/", "share") and values[1] == 0):
        return None
    return _FUNCTIONS[term.name](*values)


def branch(choice: Operation) -> Term:
    condition, then, otherwise = choice.args
    return then if value(condition) else otherwise
