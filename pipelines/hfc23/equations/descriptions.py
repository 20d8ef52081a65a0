"""The files in described/, as one edition reads them. docs/equations.md says how to write one."""

import ast
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from hfc23.base.resources import read_yaml
from hfc23.site.editions import editions

DESCRIBED = Path(__file__).with_name("described")
TRANSLATIONS = Path(__file__).with_name("translations")
CONSTANTS = "constants"


@dataclass(frozen=True, eq=False)
class Quantity:
    """`key` is its column in the warehouse, and what equations call it. Texts may name a row's `{columns}`."""

    table: str
    key: str
    name: str = ""
    unit: str = ""
    symbol: str = ""
    short: str = ""
    equation: str = ""
    when: str = "True"
    cases: tuple["Quantity", ...] = ()
    sql: str = ""
    eq: int | None = None
    source: str = ""
    note: str = ""
    if_zero: str = ""
    applies: str = ""
    origin: str = ""
    column: bool = True
    optional: bool = False
    rare: bool = False
    brief: bool = False
    fixed: bool = False
    result: bool = False
    sealable: bool = False

    @property
    def id(self) -> str:
        return f"{self.table}.{self.key}"

    @property
    def expression(self) -> ast.expr:
        return _parsed(self.equation)


@dataclass(frozen=True, eq=False)
class Link:
    """From a row to those of table `to` that agree with it in the columns `same`, and for which `where` holds."""

    name: str
    to: str
    same: list[str] = field(default_factory=list)
    where: str = "True"
    each: str = ""
    earlier: bool = False


@dataclass(frozen=True, eq=False)
class Table:
    id: str
    quantities: dict[str, Quantity]
    links: dict[str, Link]
    key: list[str] = field(default_factory=list)
    name: str = ""
    label: str = ""
    join: dict[str, list[str] | dict[str, str]] = field(default_factory=dict)
    where: str = "True"


@cache
def tables(variants: tuple[str, ...], ledger: bool = False) -> dict[str, Table]:
    """The claim's, or the ledger's. They share only the constants."""
    return {
        name: _table(name, variants, **entry)
        for path in sorted(DESCRIBED.glob("*.yml"))
        if path.stem == CONSTANTS or (path.stem == "ledger") == ledger
        for name, entry in read_yaml(path).items()
    }


def translated(english: str, language: str) -> str:
    return _translations(language).get(english, english)


@cache
def _translations(language: str) -> dict[str, str]:
    paths = sorted(TRANSLATIONS.glob(f"{language}.*"))
    return {english: text for path in paths for english, text in read_yaml(path).items()}


def _table(table: str, variants: tuple[str, ...], quantities: dict[str, Any], **entry: Any) -> Table:
    shared = {"sql": entry.pop("sql", table)}
    links = {name: Link(name, **link) for name, link in entry.pop("links", {}).items()}
    described = {key: _quantity(table, key, variants, shared | fields) for key, fields in quantities.items()}
    return Table(table, described, links, **entry)


def _quantity(table: str, key: str, variants: tuple[str, ...], fields: dict[str, Any]) -> Quantity:
    """As in sql/, what stands under the name of a variant holds in the editions that use it."""
    own = {variant: fields.pop(variant, {}) for variant in _variants()}
    for variant in reversed(variants):
        fields |= own[variant]
    cases = fields.pop("cases", [])
    return Quantity(table, key, **fields, cases=tuple(Quantity(table, key, **fields | case) for case in cases))


@cache
def _variants() -> set[str]:
    return {variant for edition in editions().values() for variant in edition.variants}


@cache
def _parsed(equation: str) -> ast.expr:
    return ast.parse(equation, mode="eval").body
