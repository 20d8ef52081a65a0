"""A run's figures as plain data, so that they can be stored, sealed, and compared with those of another run."""

import json
import math
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from hfc23.accounting import dictionary
from hfc23.accounting.dictionary import Table
from hfc23.base.engine import Database, rows

LEDGER, CLAIM = "ledger", "claim"
Value = bool | int | float | str | None
# The figures of one year, month or period: by table, then row, then column. A row's key is its line, or "" if it has
# none.
Tables = dict[str, dict[str, dict[str, Value]]]
# By account (ledger or claim), and then by year, month or period.
Figures = dict[str, dict[str, Tables]]

# The main row of a year, month or period is in the first of these tables that it has.
_OWN_TABLES = ("ledger_years", "ledger_months", "emission_reductions")
_SPAN_COLUMNS = ("span", "month", "year")
_ABOUT_SEALS = ("ledger_seals", "ledger_restatements", "ledger_detail_restatements")
# This gives today's figures, even for a period that is sealed.
_CLAIM = """
    select
        period, e.baseline_tco2e, e.project_tco2e, e.leakage_tco2e, c.current_er_tco2e as er_tco2e,
        c.current_set_aside_tco2e as set_aside_tco2e, r.issuable_t
    from claimed_periods as c
    join emission_reductions as r using (period)
    left join cleared_emissions as e using (period)
    order by c.period_no"""


class Move(NamedTuple):
    table: str
    item: str
    column: str
    old: Value
    new: Value

    @property
    def is_own(self) -> bool:
        """Whether this is a number in the main row, and not a detail such as one line's share."""
        return self.table in _OWN_TABLES and (is_number(self.old) or is_number(self.new))


def ledger_tables() -> list[Table]:
    """Return the ledger's tables that a seal contains.

    These are the monthly and yearly tables that are exported, give a verdict, or have one row for each month or year.
    So a new column, or a new table of this kind, is sealed without any change here.
    """
    return [
        table
        for table in dictionary.tables().values()
        if table.is_ledger and table.name not in _ABOUT_SEALS and table.columns.keys() & _SPAN_COLUMNS
        if "day" not in table.columns
        if table.is_exported or "limit_status" in table.columns or table.order in _SPAN_COLUMNS
    ]


def steps() -> list[str]:
    """Return the SQL steps that must be built before `read`."""
    return [*(table.name for table in ledger_tables()), "emission_reductions"]


def read(db: Database) -> Figures:
    return {LEDGER: read_ledger(db), CLAIM: read_claim(db)}


def read_ledger(db: Database) -> dict[str, Tables]:
    spans: dict[str, Tables] = {}
    for table in ledger_tables():
        keys = [key for key in map(str.strip, table.order.split(",")) if key in table.columns.keys() - _SPAN_COLUMNS]
        for row in rows(db, table.select()):
            span = str(next(filter(None, map(row.get, _SPAN_COLUMNS))))[:7]
            item = ", ".join(str(row[key]) for key in keys if row[key] is not None)
            values = {column: _plain(value) for column, value in row.items() if column not in (*_SPAN_COLUMNS, *keys)}
            spans.setdefault(span, {}).setdefault(table.name, {})[item] = values
    return spans


def read_claim(db: Database) -> dict[str, Tables]:
    return {
        row.pop("period"): {"emission_reductions": {"": {column: _plain(value) for column, value in row.items()}}}
        for row in rows(db, _CLAIM)
    }


def _plain(value: Any) -> Value:
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value if value is None or isinstance(value, int | str) else str(value)


def own_row(tables: Tables) -> dict[str, Value]:
    return next((tables[name][""] for name in _OWN_TABLES if "" in tables.get(name, {})), {})


def value_at(tables: Tables, move: Move) -> Value:
    return tables.get(move.table, {}).get(move.item, {}).get(move.column)


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def differs(old: Any, new: Any) -> bool:
    """Return whether two values differ by more than another processor's rounding of the last bit."""
    if is_number(old) and is_number(new):
        return not math.isclose(old, new, rel_tol=1e-12, abs_tol=1e-9)
    return bool(old != new)


def moved(old: Tables, new: Tables) -> Iterator[Move]:
    """Yield each figure that differs. A table or column that another version of hfc23 added does not count."""
    for table, then in old.items():
        now = new.get(table, {})
        columns = dict.fromkeys(column for row in then.values() for column in row)
        for item in then | now:
            for column in columns:
                was, value = (side.get(item, {}).get(column) for side in (then, now))
                if differs(was, value):
                    yield Move(table, item, column, was, value)


def as_bytes(figures: Figures) -> bytes:
    return json.dumps(figures, separators=(",", ":")).encode()
