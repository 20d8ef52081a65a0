"""Write a finding's message in any language, from its rule's template and the columns of its check."""

import json
import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import cache
from math import isfinite
from typing import TYPE_CHECKING, Any

from hfc23.base.engine import Row
from hfc23.base.wording import plural

if TYPE_CHECKING:
    from jinja2 import Environment, Template

LANGUAGES = ("en", "zh")
_UNKNOWN = "—"


def details(meta: Row, observation: Row) -> str:
    """Return as JSON the columns that the rule's message uses in any language."""
    named = _words(*(meta[code]["message"] for code in LANGUAGES))
    values = {column: _json_value(value) for column, value in observation.items() if column in named}
    return json.dumps(values, ensure_ascii=False)


def quotes_flows(meta: Row) -> bool:
    """Return whether the rule's message needs `exported`, which is made by export_units.py."""
    return "exported" in _words(meta["en"]["message"])


def message(template: str, details: str, phrase: Callable[[str], str] = str) -> str:
    """Render a message as plain text. The values are never read as a template.

    `phrase` translates English text that comes from the warehouse.
    """
    return _compiled(template).render(json.loads(details), phrase=phrase)


@cache
def _words(*templates: str) -> frozenset[str]:
    """Return the words inside the templates' tags."""
    return frozenset(re.findall(r"\w+", " ".join(re.findall(r"\{[{%].*?[%}]\}", " ".join(templates), re.DOTALL))))


def _json_value(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _json_value(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_json_value(item) for item in value]
    if isinstance(value, float | Decimal):
        # JSON has no infinity, and a whole number is written without its ".0".
        number = float(value)
        return None if not isfinite(number) else int(number) if number.is_integer() and abs(number) < 1e16 else number
    return str(value) if isinstance(value, date) else value


@cache
def _compiled(template: str) -> "Template":
    return _environment().from_string(template)


@cache
def _environment() -> "Environment":
    # Imported here, so that a run with nothing new does not load it.
    from jinja2 import Environment

    environment = Environment()
    environment.filters["places"] = lambda value, count: _UNKNOWN if value is None else f"{value:.{count}f}"
    environment.filters["digits"] = lambda value, count=6: _UNKNOWN if value is None else f"{value:.{count}g}"
    environment.filters.update(flow=_flow, amount=_amount, plural=plural)
    return environment


def _flow(per_hour: float | None, export: Row) -> str:
    """Format an hour's amount as a reading of the tag's own export."""
    return _UNKNOWN if per_hour is None else f"{_plain(per_hour * export['size'] * export['hours'])} {export['unit']}"


def _amount(amount: float | None, export: Row) -> str:
    return _UNKNOWN if amount is None else f"{_plain(amount * export['size'])} {export['amount_unit']}"


def _plain(value: float) -> str:
    """Six significant digits, or every digit of a larger number. It never has an exponent."""
    return f"{value:,.0f}" if abs(value) >= 1e5 else f"{Decimal(f'{value:.6g}'):,f}"
