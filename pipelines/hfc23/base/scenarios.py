"""Run the steps in sql/ for many changed inputs at once, with one statement for each step.

A scenario gives its own rows for one or more tables. Each step that reads such a table is then run unchanged, under a
LATERAL join over the scenarios, which DuckDB turns into ordinary joins. So no step needs to know about scenarios.
"""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager

import duckdb

from hfc23 import memory
from hfc23.base import engine
from hfc23.base.engine import Database


class Scenarios:
    """The tables that differ from the real ones. They are kept in their own schema, with a column `scenario`."""

    def __init__(self, db: Database, schema: str) -> None:
        self._db, self._schema = db, schema
        # For each table, the scenarios in which it differs. Any other scenario uses the real table.
        self._differs: dict[str, set[str]] = {}

    def change(self, table: str, query: str, scenarios: Iterable[str] | None = None) -> None:
        """Replace `table` in some scenarios. The query gives all its rows in each. Columns that it leaves out are NULL.

        Give `scenarios` if the table may be empty in one of them, since the rows cannot then show that it exists.
        """
        self._store(table, f"from ({self._none_of(table)}) union all by name from ({query}\n)")
        if scenarios is None:
            found = self._db.execute(f"select distinct scenario from {self._schema}.{table}").fetchall()
            scenarios = (scenario for (scenario,) in found)
        self._differs[table].update(scenarios)

    def follow(self, targets: Iterable[str], variants: tuple[str, ...], fixed: Collection[str] = ()) -> None:
        """Compute how the changes affect the targets. The `fixed` steps are not run again, whatever they read."""
        steps, present = engine.steps(variants), engine.relations(self._db)
        for name in engine.order(targets, variants, fixed):
            step = steps[name]
            reached = {scenario for table in step.reads for scenario in self._differs.get(table, ())}
            if scenarios := reached - self._differs.get(name, set()):
                real = {table for table in step.reads if scenarios - self._differs.get(table, set())}
                if real - present:
                    engine.build(self._db, real, variants)
                self._run(name, step, scenarios)
                self._differs[name] |= scenarios

    def rows_of(self, table: str) -> str:
        """Return a query for the table's rows in the scenarios that affect it."""
        return f"select * from {self._schema}.{table}" if table in self._differs else self._none_of(table)

    def _none_of(self, table: str) -> str:
        return f"select cast(null as varchar) as scenario, * from {table} where false"

    def _run(self, name: str, step: engine.Step, scenarios: set[str]) -> None:
        def in_one(scenario: str) -> str:
            """Return the step's SQL with a `with` clause that replaces each changed table by the scenario's rows."""
            hidden = [
                f"{table} as not materialized ({self._seen_from(scenario, table, scenarios)})"
                for table in step.reads
                if scenarios & self._differs.get(table, set())
            ]
            return f"(with {', '.join(hidden)} from ({step.sql}\n))"

        try:
            self._store(
                name, f"from unnest({_listed(scenarios)}) as _each (scenario), lateral {in_one('_each.scenario')}"
            )
        except duckdb.NotImplementedException:
            # DuckDB has no full, semi or anti join under LATERAL. Running one scenario at a time is slow, but correct.
            for scenario in map(engine.literal, sorted(scenarios)):
                self._store(name, f"select {scenario} as scenario, * from {in_one(scenario)}")

    def _seen_from(self, scenario: str, table: str, scenarios: set[str]) -> str:
        query = f"select * exclude (scenario) from {self._schema}.{table} as _own where _own.scenario = {scenario}"
        if others := scenarios - self._differs[table]:
            query += f" union all by name select * from main.{table} where list_contains({_listed(others)}, {scenario})"
        return query

    def _store(self, table: str, query: str) -> None:
        if table in self._differs:
            memory.execute(self._db, f"insert into {self._schema}.{table} by name {query}")
        else:
            memory.execute(self._db, f"create table {self._schema}.{table} as {query}")
            self._differs[table] = set()


@contextmanager
def what_if(db: Database, schema: str) -> Iterator[Scenarios]:
    """Yield an empty set of scenarios. Their tables are dropped afterwards, and the real ones are never touched."""
    db.execute(f"create schema {schema}")
    try:
        yield Scenarios(db, schema)
    finally:
        db.execute(f"drop schema {schema} cascade")


def _listed(scenarios: set[str]) -> str:
    # One string is much cheaper to plan than a list of a thousand.
    return f"string_split({engine.literal('|'.join(sorted(scenarios)))}, '|')"
