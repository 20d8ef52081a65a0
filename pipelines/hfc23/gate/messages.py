"""A finding's sentence, in any language: its rule's template, filled with the columns of its check."""

import json
import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import cache
from math import isfinite
from typing import TYPE_CHECKING, Any

from hfc23.base.engine import Row

if TYPE_CHECKING:
    from jinja2 import Environment, Template

LANGUAGES = ("en", "zh")
_UNKNOWN = "—"


def details(meta: Row, observation: Row) -> str:
    """As JSON, the columns that the rule's message names in any language."""
    named = _words(*(meta[code]["message"] for code in LANGUAGES))
    values = {column: _json_value(value) for column, value in observation.items() if column in named}
    return json.dumps(values, ensure_ascii=False)


def message(template: str, details: str, phrase: Callable[[str], str] = str) -> str:
    """Plain text. The values are never read as a template. `phrase` translates English that the warehouse holds."""
    return _compiled(template).render(json.loads(details), phrase=phrase)


@cache
def _words(*templates: str) -> frozenset[str]:
    """The words within the templates' tags."""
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
    return environment
