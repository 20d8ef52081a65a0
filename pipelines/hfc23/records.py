"""The small tables that a site keeps by hand."""

import csv
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any

import pyarrow as pa

HEADERS = {
    "history": [
        "line",
        "year",
        "hcfc22_t",
        "cfc11_t",
        "cfc12_t",
        "hfc23_t",
        "waste_rate",
        "hf_feed_t",
        "chloroform_feed_t",
    ],
    "calibrations": ["tag", "date", "error", "certificate"],
    "zero_checks": ["tag", "date", "stable"],
    "sales": ["date", "substance", "tonnes"],
    "effluents": ["date", "parameter", "value", "unit", "limit"],
    "waivers": ["rule", "subject", "start", "end", "reason", "approved_by"],
}
_RENAMED = {"start": "start_date", "end": "end_date", "limit": "limit_value"}


def _kind(column: str) -> tuple[pa.DataType, Callable[[str], Any]]:
    if column in ("date", "start", "end"):
        return pa.date32(), date.fromisoformat
    if column == "year":
        return pa.int32(), int
    if column == "stable":
        return pa.bool_(), lambda text: text.lower() in ("true", "yes")
    if column.endswith("_t") or column in ("waste_rate", "error", "tonnes", "value", "limit"):
        return pa.float64(), float
    return pa.string(), str


def load_records(folder: Path) -> dict[str, pa.Table]:
    """Every record table, empty where the site keeps none."""
    tables = {}
    for record, columns in HEADERS.items():
        path = folder / f"{record}.csv"
        rows = list(csv.DictReader(path.read_text().splitlines())) if path.exists() else []
        data = {}
        for column in columns:
            kind, parse = _kind(column)
            data[_RENAMED.get(column, column)] = pa.array(
                [parse(r[column]) if r.get(column) else None for r in rows], kind
            )
        data["source_file"] = pa.array([f"records/{path.name}"] * len(rows), pa.string())
        data["source_row"] = pa.array(range(2, len(rows) + 2), pa.int64())
        tables[record] = pa.table(data)
    return tables
