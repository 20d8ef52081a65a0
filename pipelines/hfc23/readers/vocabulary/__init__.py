"""The words and codes of each language and historian. Every YAML file in this folder adds to them.

docs/exports.md says what each section means.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from hfc23.base.resources import read_yaml

# Codes, each a number or the two ends of a range.
_Codes = list[int | list[float]]


@cache
def _files() -> list[dict[str, dict[Any, Any]]]:
    return [read_yaml(path) for path in sorted(Path(__file__).parent.glob("*.yml"))]


def entries(section: str) -> Iterator[tuple[Any, Any]]:
    return (entry for file in _files() for entry in file.get(section, {}).items())


@cache
def meanings(section: str) -> dict[str, Any]:
    """Map each word of a section to the key that it is listed under."""
    return {word: meaning for meaning, words in entries(section) for word in words.split()}


@cache
def pattern(name: str) -> re.Pattern[str]:
    """Return one regular expression that matches any of those listed under a key of `patterns`."""
    return re.compile("|".join(one for key, own in entries("patterns") if key == name for one in own.split()), re.I)


def _is_among(code: int, codes: _Codes) -> bool:
    return any(one[0] <= code <= one[1] if isinstance(one, list) else one == code for one in codes)


@dataclass(frozen=True)
class Scheme:
    """One historian's quality codes."""

    good: _Codes
    # All the codes that the historian writes, good or bad.
    writes: _Codes
    mask: int = -1
    never: _Codes = field(default_factory=list)
    not_measured: list[dict[str, int]] = field(default_factory=list)
    empty_is_good: bool = False
    # The headings that imply this scheme. Each entry is a column's heading, followed by any that the table must also
    # have.
    headings: list[str] = field(default_factory=list)

    def is_good(self, code: int) -> bool:
        return _is_among(code & self.mask, self.good) and not _is_among(code, self.never)

    def is_written(self, code: int) -> bool:
        return _is_among(code & self.mask, self.writes) and not _is_among(code, self.never)

    def is_measured(self, code: int) -> bool:
        return not any(code & rule["bits"] == rule["are"] for rule in self.not_measured)


@cache
def schemes() -> dict[str, Scheme]:
    return {name: Scheme(**keys) for name, keys in entries("schemes")}
