"""The files in expectations/, as data. Reading them does not import Great Expectations."""

from typing import Any

from hfc23.base.resources import EXPECTATIONS, read_yaml


def suites() -> list[dict[str, Any]]:
    return [read_yaml(path) for path in sorted(EXPECTATIONS.glob("*.yml"))]


def rule_of(expectation: dict[str, Any]) -> str:
    return expectation["kwargs"]["column"]


def rules() -> list[str]:
    return [rule_of(expectation) for suite in suites() for expectation in suite["expectations"]]
