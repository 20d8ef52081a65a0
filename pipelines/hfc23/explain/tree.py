"""The tree, and how to print it and its numbers."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from hfc23.base.wording import plural

_DIGITS = 9
_MOST_DECIMALS = 12


@dataclass
class Node:
    """One line of the tree.

    `children` may be a generator, so that levels below --depth are never read. If several nodes have the same `key`,
    only the first shows its children.
    """

    text: str
    children: Iterable["Node"] = ()
    sql: str | None = None
    key: object = None


def render(root: Node, depth: int | None, unfolded: set[object]) -> Iterator[str]:
    """Yield a tree's lines. `unfolded` remembers, across trees, the keys of the nodes whose children were printed."""

    def lines(node: Node, lead: str, indent: str, levels: float) -> Iterator[str]:
        # A line break in a name must not look like a new line of the tree.
        text = lead + " ".join(node.text.splitlines())
        if node.key is not None and levels > 0:
            if node.key in unfolded:
                yield f"{text} (see above)"
                return
            unfolded.add(node.key)
        yield f"{text}  [{node.sql}]" if node.sql else text
        children = list(node.children) if levels > 0 else []
        for child in children:
            branch, trunk = ("└─ ", "   ") if child is children[-1] else ("├─ ", "│  ")
            yield from lines(child, indent + branch, indent + trunk, levels - 1)

    return lines(root, "", "", math.inf if depth is None else depth)


def num(value: float | None) -> str:
    """Format a number with enough digits that a reader with a calculator gets within a tonne of CO2e."""
    if value is None:
        return "unknown"
    whole_digits = math.floor(math.log10(abs(value))) + 1 if value else 1
    return _fixed(value, min(max(_DIGITS - whole_digits, 1), _MOST_DECIMALS))


def co2(value: float | None) -> str:
    return "unknown" if value is None else _fixed(value, 3)


def _fixed(value: float, decimals: int) -> str:
    return f"{round(value, decimals) + 0.0:,.{decimals}f}".rstrip("0").rstrip(".")


def count(number: int, noun: str) -> str:
    return plural(number, noun)


def days(first: date, last: date) -> str:
    return str(first) if first == last else f"{first} to {last}"
