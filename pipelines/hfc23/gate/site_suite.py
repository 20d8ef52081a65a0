"""Read a site's own suite as plain data.

Great Expectations runs some parts of a suite as code: a query, a row condition, a `$PARAMETER`, a JSON schema's
references. None of those is passed to it. It gets only known kinds of expectation, with plain values.
"""

import json
import re
from dataclasses import dataclass
from datetime import date
from pathlib import PurePosixPath
from typing import Any

import yaml

from hfc23.errors import suggest

_OF_A_COLUMN = """
    distinct_values_to_be_in_set distinct_values_to_contain_set distinct_values_to_equal_set max_to_be_between
    mean_to_be_between median_to_be_between min_to_be_between most_common_value_to_be_in_set
    pair_values_a_to_be_greater_than_b pair_values_to_be_equal pair_values_to_be_in_set
    proportion_of_non_null_values_to_be_between proportion_of_unique_values_to_be_between
    quantile_values_to_be_between stdev_to_be_between sum_to_be_between to_exist unique_value_count_to_be_between
    value_lengths_to_be_between value_lengths_to_equal value_z_scores_to_be_less_than values_to_be_between
    values_to_be_decreasing values_to_be_in_set values_to_be_increasing values_to_be_null values_to_be_unique
    values_to_match_regex values_to_match_regex_list values_to_not_be_in_set values_to_not_be_null
    values_to_not_be_outliers values_to_not_match_regex values_to_not_match_regex_list"""
KINDS = [f"expect_column_{kind}" for kind in _OF_A_COLUMN.split()] + [
    "expect_compound_columns_to_be_unique",
    "expect_multicolumn_sum_to_equal",
    "expect_multicolumn_values_to_be_equal",
    "expect_select_column_values_to_be_unique_within_record",
    "expect_table_row_count_to_be_between",
    "expect_table_row_count_to_equal",
]
_SEVERITIES = {"critical": "error", "warning": "warning", "info": "warning"}
# The library writes these keys when it saves a suite. They say how to run it, which the gate decides, so they are
# dropped.
_RUN_SETTINGS = ("batch_id", "catch_exceptions", "condition_parser", "result_format")
_MOST_VALUES = 100_000


class Unusable(ValueError):
    """Why a suite cannot be loaded or run."""


@dataclass(frozen=True)
class Expectation:
    kind: str
    kwargs: dict[str, Any]
    # The rows that it applies to, in the form in which the library saves a condition.
    condition: dict[str, Any] | None
    severity: str
    description: str | None

    @property
    def columns(self) -> list[str]:
        named = [self.kwargs[key] for key in ("column", "column_A", "column_B") if key in self.kwargs]
        return [str(name) for name in (*named, *self.kwargs.get("column_list", ()))]

    @property
    def grade(self) -> str:
        return _SEVERITIES[self.severity]

    def __str__(self) -> str:
        return self.description or f"{self.kind}({', '.join(f'{k}={v!r}' for k, v in self.kwargs.items())})"[:300]


@dataclass(frozen=True)
class Suite:
    # This is safe to use in a path, which matters because the results are kept in a folder of this name.
    name: str
    table: str
    expectations: list[Expectation]


def read(file: str, content: bytes) -> Suite:
    """Parse a suite. Its table is `meta.table`, or else the file's name."""
    path = PurePosixPath(file)
    if path.suffix.lower() not in (".yml", ".yaml", ".json") or len(path.parts) != 2:
        raise Unusable("a suite must be a .yml or .json file directly in expectations/")
    try:
        text = content.decode("utf-8-sig")
        data = json.loads(text) if path.suffix.lower() == ".json" else yaml.load(text, _Loader)
    except (ValueError, RecursionError, yaml.YAMLError) as error:
        raise Unusable(str(error)) from None
    if not isinstance(data, dict) or not isinstance(data.get("expectations"), list) or not data["expectations"]:
        raise Unusable("it has no list of `expectations`")
    if data.get("suite_parameters"):
        raise Unusable("`suite_parameters` are not supported. Write each value where it is used")
    _require_plain(data["expectations"])
    meta = data["meta"] if isinstance(data.get("meta"), dict) else {}
    name = "site-" + re.sub(r"[^\w-]", "_", path.name)[:80]
    return Suite(name, str(meta.get("table", path.stem)), [_expectation(one) for one in data["expectations"]])


class _Loader(yaml.SafeLoader):
    """Refuses duplicate keys. PyYAML would keep only the last, and so silently drop a limit."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        keys = [str(key.value) for key, _ in node.value]
        if len(set(keys)) < len(keys):
            raise ValueError(f"row {node.start_mark.line + 1}: the key `{max(keys, key=keys.count)}` is given twice")
        return super().construct_mapping(node, deep)


# YAML 1.1 would read 1e-3 as text.
_Loader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?(\d+\.?\d*|\.\d+)[eE][-+]?\d+$"), list("-+0123456789.")
)


def _require_plain(data: Any) -> None:
    """Refuse anything but plain values. The values are counted, because aliases can expand a small file to any size."""
    waiting, count = [data], 0
    while waiting:
        value, count = waiting.pop(), count + 1
        if count > _MOST_VALUES:
            raise Unusable("it is too large. Look for a YAML alias that refers to itself")
        if isinstance(value, dict) and "$PARAMETER" in value:
            raise Unusable("`$PARAMETER` is not supported. Write the value itself")
        if isinstance(value, dict | list):
            waiting += value.values() if isinstance(value, dict) else value
        elif not isinstance(value, str | int | float | date | None):
            raise Unusable(f"{value!r:.40} is not a number, a text or a date")


def _expectation(data: Any) -> Expectation:
    if not isinstance(data, dict) or not isinstance(data.get("kwargs"), dict):
        raise Unusable("each expectation needs a `type` and `kwargs`")
    if unknown := data.keys() - {
        "type",
        "kwargs",
        "severity",
        "description",
        "id",
        "meta",
        "notes",
        "rendered_content",
    }:
        raise Unusable(f"`{min(map(str, unknown))}` is not a key of an expectation")
    kind, kwargs = str(data.get("type")), {str(key): value for key, value in data["kwargs"].items()}
    if kind not in KINDS:
        raise Unusable(f"`{kind}` is not among the kinds of expectation that a site may use")
    severity = str(kwargs.pop("severity", None) or data.get("severity") or "critical").lower()
    if severity not in _SEVERITIES:
        raise Unusable(f"'{severity}' is not a severity. {suggest(severity, _SEVERITIES)}")
    condition = kwargs.pop("row_condition", None)
    if condition is not None and not isinstance(condition, dict):
        raise Unusable("a `row_condition` that is text would be run as code. Write it as a `comparison`")
    if not isinstance(kwargs.get("column_list", []), list):
        raise Unusable("`column_list` must be a list of columns")
    kept = {key: value for key, value in kwargs.items() if key not in _RUN_SETTINGS}
    description = data.get("description")
    return Expectation(kind, kept, condition, severity, None if description is None else str(description))
