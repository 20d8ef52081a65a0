"""Read the files in expectations/ as data, without importing Great Expectations.

A rule's entry is an expectation, with our own keys under its `meta`. docs/development.md describes them.
"""

from typing import Any

from hfc23.base.resources import EXPECTATIONS, read_yaml

# The only rule that has no SQL. It fails when another rule could not be checked.
CHECK_FAILED = "check_failed"


def suites() -> list[dict[str, Any]]:
    return [read_yaml(path) for path in sorted(EXPECTATIONS.glob("*.yml"))]


def rule_of(expectation: dict[str, Any]) -> str:
    return expectation["kwargs"]["column"]


def entries() -> dict[str, dict[str, Any]]:
    """Return each rule's expectation. Its `meta` inherits the keys of its suite's `meta` that it does not set."""
    return {
        rule_of(expectation): expectation | {"meta": suite["meta"] | expectation["meta"]}
        for suite in suites()
        for expectation in suite["expectations"]
    }


def rules() -> list[str]:
    """Return the rules that have a check in SQL."""
    return [rule for rule in entries() if rule != CHECK_FAILED]


def thresholds() -> dict[str, dict[str, Any]]:
    """Return each threshold's default `value`, and its name, unit and source in each language."""
    return {name: one for entry in entries().values() for name, one in entry["meta"].get("thresholds", {}).items()}
