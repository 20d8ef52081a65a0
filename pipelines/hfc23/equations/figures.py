"""Combine the descriptions with a warehouse's rows, to give each figure its value and its operands."""

import ast
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from types import CodeType, SimpleNamespace
from typing import Any

from hfc23.accounting import dictionary
from hfc23.base.engine import Row
from hfc23.equations import descriptions
from hfc23.equations.descriptions import CONSTANTS, Link, Quantity, Table
from hfc23.equations.terms import AGGREGATES, Operand, Operation, Term, combined, value
from hfc23.site.editions import edition

_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.USub: "neg"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


class Figures:
    """The figures of a warehouse.

    `rows` returns a table by name. With `today`, a figure that may be sealed is recomputed from today's operands.
    """

    def __init__(self, rows: Callable[[str], list[Row]], *, today: bool = False, ledger: bool = False) -> None:
        self._rows, self.today = rows, today
        self.site = rows("site")[0]
        self.tables = descriptions.tables(() if ledger else edition(self.site["methodology"]).variants, ledger)
        self.constants = Entry(self, self.tables[CONSTANTS], {r["name"]: r["value"] for r in rows("constant_values")})
        self._indexes: dict[tuple[str, ...], dict[tuple[Any, ...], list[Entry]]] = {}

    def entries(self, table: str, **equal: Any) -> list["Entry"]:
        """Return a table's matching rows, in its published order."""
        if (index := (table, *equal)) not in self._indexes:
            found: dict[tuple[Any, ...], list[Entry]] = {}
            for entry in self.entries(table) if equal else self._read(self.tables[table]):
                found.setdefault(tuple(entry.row[column] for column in equal), []).append(entry)
            self._indexes[index] = found
        return self._indexes[index].get(tuple(equal.values()), [])

    def of(self, table: str, key: str, row: Row) -> "Figure":
        """Return one figure. `row` needs only the table's key columns."""
        (entry,) = self.entries(table, **{column: row[column] for column in self.tables[table].key})
        return entry.figure(key)

    def _read(self, table: Table) -> list["Entry"]:
        rows = self._rows(table.id)
        for other, same in table.join.items():
            theirs = list(same.values()) if isinstance(same, dict) else same
            # Compare as text, so that the year 2003 matches the span "2003".
            joined = {tuple(str(row[column]) for column in theirs): row for row in self._rows(other)}
            blank = dict.fromkeys(dictionary.tables()[other].columns)
            rows = [joined.get(tuple(str(row[column]) for column in same), blank) | row for row in rows]
        return [entry for row in rows if (entry := Entry(self, table, row)).holds(table.where)]


class Entry:
    """A row of a described table."""

    def __init__(self, figures: Figures, table: Table, row: Row) -> None:
        self.figures, self.table, self.row = figures, table, row
        self._columns = SimpleNamespace(**row)
        self._figures: dict[str, Figure] = {}
        self._linked: dict[Link, list[Entry]] = {}

    def __getitem__(self, name: str) -> Any:
        """Look up a name in a condition or a text: a column, a constant, a column of `site`, or a link's rows."""
        for known in (self.row, self.figures.constants.row, self.figures.site):
            if name in known:
                return known[name]
        return ", ".join(entry.label for entry in self.linked(self.table.links[name]))

    @property
    def label(self) -> str:
        return self.table.label.format_map(self)

    def holds(self, condition: str, it: "Entry | None" = None) -> bool:
        # Conditions come only from described/. Users' text reaches them only as values, so it is never run as code.
        return bool(eval(_compiled(condition), {"__builtins__": {}, "it": it and it._columns}, self))  # type: ignore[arg-type]

    def linked(self, link: Link) -> list["Entry"]:
        if link not in self._linked:
            near = self.figures.entries(link.to, **{column: self.row[column] for column in link.same})
            self._linked[link] = [entry for entry in near if self.holds(link.where, entry)]
        return self._linked[link]

    def figure(self, key: str) -> "Figure":
        constants = self.figures.constants
        if key not in self.table.quantities and self is not constants and key in constants.row:
            return constants.figure(key)
        if key not in self._figures:
            quantities = self.table.quantities
            quantity = quantities.get(key, Quantity(CONSTANTS, key)) if self is constants else quantities[key]
            case = next((case for case in quantity.cases if self.holds(case.when)), quantity)
            self._figures[key] = Figure(self, case)
        return self._figures[key]


class Figure(Operand):
    """A quantity in one row."""

    def __init__(self, entry: Entry, quantity: Quantity) -> None:
        self.entry, self.quantity, self.row = entry, quantity, entry.row
        self.is_constant = quantity.table == CONSTANTS

    @cached_property
    def value(self) -> Any:
        """The value in the warehouse. Only an intermediate step, which has no column, is computed here."""
        is_worked = not self.quantity.column or (self.quantity.sealable and self.entry.figures.today)
        return value(self.term) if is_worked else self.row[self.quantity.key]

    @cached_property
    def term(self) -> "Term | None":
        """The right-hand side of its equation. None for a figure that is an input."""
        return _bound(self.quantity.expression, self.entry, {}) if self.quantity.equation else None

    @property
    def is_absent(self) -> bool:
        """Whether this row does not have the quantity at all.

        That differs from unknown, which makes a sum unknown too.
        """
        if self.quantity.column:
            return self.quantity.optional and self.row[self.quantity.key] is None
        return self.term is None

    @property
    def unit(self) -> str:
        unit = self.quantity.unit
        return (self.row[unit.strip("{}")] or "") if unit.startswith("{") else unit

    def text(self, template: str) -> str:
        return template.format_map(self.entry)


def operands(term: "Term | None") -> Iterator[Figure]:
    """Yield the figures in a term, except those carried forward, which are explained in their own period."""
    if isinstance(term, Figure):
        yield term
    elif isinstance(term, Operation) and term.name != "earlier":
        for arg in term.args:
            yield from operands(arg)


def _bound(node: ast.expr, entry: Entry, current: dict[Link, Entry]) -> "Term | None":
    """Bind an expression to a row. Inside an aggregate over a link, `current` has the link's current row."""

    def of(name: str, *nodes: ast.expr) -> "Term | None":
        return combined(name, [_bound(node, entry, current) for node in nodes])

    match node:
        case ast.Constant(int() | float() as number):
            return number
        case ast.Name(key):
            return None if (figure := entry.figure(key)).is_absent else figure
        case ast.Attribute(ast.Name(name), key):
            link = entry.table.links[name]
            rows = [current[link]] if link.each else entry.linked(link)
            term = _bound(ast.Name(key), rows[-1], {}) if rows else None
            return combined("earlier", [term]) if link.earlier else term
        case ast.BinOp(left, sign, right):
            return of(_SIGNS[type(sign)], left, right)
        case ast.UnaryOp(sign, operand):
            return of(_SIGNS[type(sign)], operand)
        case ast.Compare(left, [sign], [right]):
            return of(_COMPARISONS[type(sign)], left, right)
        case ast.IfExp(condition, then, otherwise):
            return of("if", condition, then, otherwise)
        case ast.Call(ast.Name(name), args):
            if name in AGGREGATES:
                return combined(name, [_over_rows(arg, entry, current) for arg in args])
            return of(name, *args)
    raise ValueError(f"An equation of {entry.table.id} cannot have `{ast.unparse(node)}`.")


def _over_rows(node: ast.expr, entry: Entry, current: dict[Link, Entry]) -> "Term | None":
    links = [entry.table.links[name] for name in _links_named(node)]
    if link := next((link for link in links if link.each and link not in current), None):
        return combined("each", [_bound(node, entry, current | {link: row}) for row in entry.linked(link)], link)
    return _bound(node, entry, current)


@cache
def _links_named(node: ast.AST) -> list[str]:
    """Return the links that an expression uses, except those in a nested aggregate, which loops over them itself."""
    match node:
        case ast.Attribute(ast.Name(name)):
            return [name]
        case ast.Call(ast.Name(name), args) if name in ("sum", "mean") or (name in AGGREGATES and len(args) == 1):
            return []
    return [name for child in ast.iter_child_nodes(node) for name in _links_named(child)]


@cache
def _compiled(condition: str) -> CodeType:
    return compile(condition, "<description>", "eval")
