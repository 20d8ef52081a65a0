"""The page's texts, from texts/ and the gate's suites.

Each language has the same keys. `core.<code>.yml` translates the English that comes from the warehouse.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from markupsafe import Markup, escape

from hfc23.base import suites
from hfc23.base.engine import Row
from hfc23.base.resources import read_yaml
from hfc23.gate import messages

TEXTS = Path(__file__).parent / "texts"


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    texts: dict[str, str]
    remedies: dict[str, str]
    phrases: dict[str, str]
    # For each rule: its title, meaning, message and remedy.
    rules: dict[str, dict[str, str]] = field(default_factory=dict)

    def html(self, key: str, /, **values: object) -> Markup:
        """Return a text with its `{values}` filled in.

        They are escaped, and are never read as a pattern or as markup. Of `[site|sites]`, the first is kept if the
        value `count` is 1, and otherwise the second.
        """
        text = self.texts[key]
        if "count" in values:
            text = re.sub(r"\[([^][|]+)\|([^][|]+)]", r"\1" if str(values["count"]) == "1" else r"\2", text)
        return marked_up(text).format(**values)

    def html_or(self, key: str, fallback: str) -> Markup:
        """Return a text, or `fallback` for a rule or constant that has none yet. That is better than leaving it out."""
        return self.html(key) if key in self.texts else escape(fallback)

    def in_order(self, rows: list[Row], group: str, column: str) -> list[Row]:
        """Sort rows in the order of their texts, which is chosen for reading. The warehouse's order is alphabetical."""
        keys = [key.removeprefix(f"{group}.") for key in self.texts if key.startswith(f"{group}.")]
        return sorted(rows, key=lambda row: keys.index(row[column]) if row[column] in keys else len(keys))

    def remedy(self, finding: Row) -> Markup:
        return marked_up(self.remedies.get(finding["rule"], finding["remedy"]))

    def message(self, finding: Row) -> str:
        """Return a finding's message as plain text.

        It stays in English if the finding's details or its rule are unknown.
        """
        if self.code == "en" or finding["rule"] not in self.rules or not finding.get("details"):
            return finding["message"]
        return messages.message(self.rules[finding["rule"]]["message"], finding["details"], self.translated)

    def translated(self, english: str) -> str:
        """Translate a phrase from the warehouse. `{}` marks a part that varies. An unknown phrase stays in English."""
        if english in self.phrases:
            return self.phrases[english]
        for phrase, translation in self.phrases.items():
            if "{}" in phrase and (parts := re.fullmatch("(.+)".join(map(re.escape, phrase.split("{}"))), english)):
                return translation.format(*parts.groups())
        return english


@cache
def language(code: str) -> Language:
    rules = {rule: entry["meta"][code] for rule, entry in suites.entries().items()}
    tree = {
        "rules": {rule: {part: words[part] for part in ("title", "meaning")} for rule, words in rules.items()},
        "constants": read_yaml(TEXTS / f"constants.{code}.yml"),
    }
    texts = dict(_flat(tree | read_yaml(TEXTS / f"page.{code}.yml")))
    phrases = {} if code == "en" else dict(read_yaml(TEXTS / f"core.{code}.yml")["phrases"])
    for name, threshold in suites.thresholds().items():
        texts[f"constants.names.{name}"] = threshold[code]["name"]
        phrases |= {threshold["en"][part]: threshold[code][part] for part in ("unit", "source")}
    return Language(code, texts, {rule: words["remedy"] for rule, words in rules.items()}, phrases, rules)


def _flat(tree: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        yield from _flat(value, f"{prefix}{key}.") if isinstance(value, dict) else [(f"{prefix}{key}", value)]


@cache
def marked_up(text: str) -> Markup:
    html = re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text)))
    return Markup(re.sub(r"(?<![A-Z])CO2", "CO<sub>2</sub>", html))
