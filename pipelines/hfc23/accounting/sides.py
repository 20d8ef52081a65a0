"""Join the sides of a ledger that has breaks.

Each side is calculated in a database of its own, from its own inputs alone. So no step can look across a break, and no
step needs to know of breaks. This module copies a side's tables, and the rows of its checks, into the site's database.
There they are used instead of the steps of the same names.
"""

from functools import cache

import duckdb

from hfc23 import memory
from hfc23.accounting import dictionary, interventions
from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.base.resources import SQL

# A check's rows on all sides are in the table of this prefix and its name.
PREFIX = "sides_"
# The checks that could not run on a side, each with its reason.
FAILED = "sides_failed"
# These steps are about the whole site. The claim has its own rules for its history.
_WHOLE_SITE = ("claim", "duties", "outline", "checks/interventions", "checks/site_suites", "ledger/5_reports/standing")


def add(db: Database, side: Database, variants: tuple[str, ...]) -> None:
    """Calculate one side, whose inputs are loaded, and add its rows to the site's database."""
    tables, checks = _steps(variants)
    _copy(db, "from ledger_breaks", side, "ledger_breaks")
    engine.build(side, tables, variants)
    interventions.work_out(side, variants)
    for table in (*tables, "reading_interventions"):
        _copy(side, f"from {table}", db, table)
    db.execute(f"create table if not exists {FAILED} (step varchar, reason varchar)")
    for name in checks:
        check = engine.steps(variants)[name]
        try:
            engine.build(side, check.reads, variants)
            _copy(side, check.sql, db, PREFIX + name)
        except duckdb.Error as error:
            memory.raise_if_short(error)
            engine.insert(db, FAILED, [{"step": name, "reason": str(error)}])


@cache
def _steps(variants: tuple[str, ...]) -> tuple[list[str], list[str]]:
    """Return the ledger's tables that are published or read later on, and the checks of the readings."""
    steps = engine.steps(variants)
    dated = engine.resting_on("horizon", variants) | engine.resting_on("stored_tags", variants)
    own = [
        name
        for name in sorted(dated - engine.resting_on("gate_results", variants))
        if not any(steps[name].path.is_relative_to(SQL / folder) for folder in _WHOLE_SITE)
    ]
    checks = [name for name in own if name.startswith("check_")]
    ledger = {name for name in own if steps[name].path.is_relative_to(SQL / "ledger")} - {*checks}
    wanted = {*dictionary.tables(), *(read for name in steps.keys() - ledger for read in steps[name].reads)}
    return ["calendar_months", *sorted(ledger & wanted)], checks


def _copy(origin: Database, query: str, db: Database, table: str) -> None:
    result = origin.sql(query)
    columns = ", ".join(f'"{name}" {kind}' for name, kind in zip(result.columns, result.types, strict=True))
    db.execute(f"create table if not exists {table} ({columns})")
    engine.insert(db, table, result.to_arrow_table())
