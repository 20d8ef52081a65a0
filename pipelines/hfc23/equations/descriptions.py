"""Load the files in described/ for one edition. docs/equations.md explains how to write one."""

import ast
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from hfc23.base.resources import described
from hfc23.site.editions import editions

CONSTANTS = "constants"
_TEXTS = ("name", "note", "if_zero", "applies")
_CHINESE_UNITS = {"t CO2/unit": "t CO2/单位", "t HCFC-22/year": "t HCFC-22/年"}


class Text(str):
    """An English text, with its Chinese translation attached."""

    chinese: str

    def __new__(cls, english: str, chinese: str) -> "Text":
        text = super().__new__(cls, english)
        text.chinese = chinese
        return text


@dataclass(frozen=True, eq=False)
class Quantity:
    """A described quantity. `key` is its warehouse column and its name in equations. Texts may use `{column}`."""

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
    """Links a row to the rows of table `to` that have equal values in the columns `same`, and that meet `where`."""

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
    published_in: str = ""


@cache
def tables(variants: tuple[str, ...], ledger: bool = False) -> dict[str, Table]:
    """Return the described tables of the claim, or of the ledger. The two share only the constants."""
    return {name: _table(name, variants, **entry) for name, entry in described(ledger).items()}


def translated(text: str, language: str) -> str:
    if language != "zh":
        return text
    return text.chinese if isinstance(text, Text) else _CHINESE_UNITS.get(text, text)


def _with_texts(fields: dict[str, Any]) -> dict[str, Any]:
    return fields | {key: Text(*fields[key]) for key in _TEXTS if isinstance(fields.get(key), list)}


def _table(table: str, variants: tuple[str, ...], quantities: dict[str, Any], **entry: Any) -> Table:
    shared = {"sql": entry.pop("sql", table)}
    links = {name: Link(name, **link) for name, link in entry.pop("links", {}).items()}
    own = {key: _quantity(table, key, variants, shared | fields) for key, fields in quantities.items()}
    return Table(table, own, links, **_with_texts(entry))


def _quantity(table: str, key: str, variants: tuple[str, ...], fields: dict[str, Any]) -> Quantity:
    """Build a quantity. As in sql/, the fields under a variant's name apply in the editions that use that variant."""
    own = {variant: fields.pop(variant, {}) for variant in _variants()}
    for variant in reversed(variants):
        fields |= own[variant]
    cases = fields.pop("cases", ())
    cases = tuple(Quantity(table, key, **_with_texts(fields | case)) for case in cases)
    return Quantity(table, key, **_with_texts(fields), cases=cases)


@cache
def _variants() -> set[str]:
    return {variant for edition in editions().values() for variant in edition.variants}


@cache
def _parsed(equation: str) -> ast.expr:
    return ast.parse(equation, mode="eval").body
