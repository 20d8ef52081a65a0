"""What the ledger's pages share: their texts, the formats of their figures, and the templates."""

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment

from hfc23.base.engine import Row
from hfc23.base.files import folder_name, key_of
from hfc23.base.resources import product_sha256, read_yaml
from hfc23.base.versions import versions
from hfc23.equations.verdicts import Verdicts, is_outside_bounds
from hfc23.reports.ledger.charts import bar_style
from hfc23.reports.page import formats, templating
from hfc23.reports.page.language import Language, language

Tables = dict[str, list[Row]]
_HERE = Path(__file__).parent
TEXTS = _HERE / "texts"
_FINDINGS = _HERE.parent / "findings"
# The decimal places, and whether it is a percentage, by the end of a column's name. The first match is used.
_FORMATS = {
    ("hcfc22_t",): (1, False),
    ("_tco2e", "issuable_t", "_hours", "count"): (0, False),
    ("_t", "tonnes"): (3, False),
    ("emitted_share", "low_share", "high_share", "efficiency"): (3, True),
    ("measured_share", "variance_share", "surveyed_share"): (1, True),
    ("_share", "waste_rate", "accuracy"): (2, True),
}
# The columns whose values are our own words, and so are translated.
VERDICTS = ("limit_status", "limit_reason", "direct_status")
WORDED = (*VERDICTS, "status", "us_status", "exemption", "source", "purpose", "action")
_TONES = {
    "good": ("complete", "met", "exempt", "sealed"),
    "info": ("open",),
    "warn": ("uncertain", "unknown", "unconfirmed", "not exempt"),
    "bad": ("doubtful", "blocked", "exceeded", "not_closed", "contradicted"),
}


@cache
def words(code: str) -> Language:
    """Return the monitoring report's texts, together with these pages' own."""
    shared, files = language(code), [TEXTS / f"{code}.yml", *sorted(_FINDINGS.glob(f"texts/*.{code}.yml"))]
    groups = [group for file in files for group in read_yaml(file).items()]
    own = {f"{group}.{key}": text for group, texts in groups for key, text in texts.items()}
    return replace(shared, texts=shared.texts | own)


def number_format(column: str) -> tuple[int, bool] | None:
    return next((found for endings, found in _FORMATS.items() if column.endswith(endings)), None)


def figure(row: Row, column: str) -> str:
    value, found = row[column], number_format(column)
    if value is None or not found:
        return formats.UNKNOWN if value is None else str(value)
    places, is_share = found
    return f"{formats.number(value * 100, places)}%" if is_share else formats.number(value, places)


def label(texts: Language, duty: str, column: str) -> str:
    """Return the key of a figure's name. The duty's own name for it is used if there is one."""
    return f"{duty}.{column}" if f"{duty}.{column}" in texts.texts else f"column.{column}"


def standing(span: Row) -> str | None:
    """Sum up a month or year in one word: its verdict, or the doubt that prevents one. None if it has neither."""
    if span["limit_status"] == "exceeded" and span["status"] != "doubtful":
        return "exceeded"
    return span["doubt"] or span["limit_status"]


def tone(state: str | None) -> str:
    return next((tone for tone, states in _TONES.items() if state in states), "info")


def report_folder(name: str, names: list[str]) -> str:
    """Return the link to a monitoring period's folder, from the top of the results."""
    return f"reports/{quote(folder_name(name, names))}"


def key(*figures: Any) -> str:
    return key_of(figures, product_sha256(), versions())


def render(template: str, code: str, /, **values: Any) -> bytes:
    """Render as bytes, so that line endings are the same on every system. A folder's name may not be valid Unicode."""
    page = _environment(code).get_template(template).render(**values)
    return templating.with_whole_dates(page).encode(errors="replace")


@cache
def _environment(code: str) -> Environment:
    environment, texts = templating.environment(_HERE / "templates", _FINDINGS / "templates"), words(code)
    environment.filters.update(figure=figure, tone=tone, bar_style=bar_style)
    environment.globals.update(t=texts.html, language=texts, number_format=number_format, report_folder=report_folder)
    environment.globals.update(label=label, WORDED=WORDED, say=Verdicts(code), standing=standing)
    environment.tests.update(outside_bounds=is_outside_bounds)
    return environment
