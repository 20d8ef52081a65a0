"""Runs the steps in sql/ for many changed inputs at once, each step in one statement.

A scenario gives its own rows for one or more tables. Each step that reads such a table is then run, as it is written,
under a LATERAL join over the scenarios, which DuckDB turns into ordinary joins. No step knows of scenarios.
"""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager

import duckdb

from hfc23 import memory
from hfc23.base import engine
from hfc23.base.engine import Database


class Scenarios:
    """The tables that differ from the real ones, kept in a schema of their own with a column `scenario`."""

    def __init__(self, db: Database, schema: str) -> None:
        self._db, self._schema = db, schema
        # By table, the scenarios in which it differs. In any other scenario it is the real table.
        self._differs: dict[str, set[str]] = {}

    def change(self, table: str, query: str, scenarios: Iterable[str] | None = None) -> None:
        """The query gives all the rows of `table` in each of its scenarios. Columns that it leaves out are NULL.

        Name the scenarios if the table may be empty in one, since its rows cannot then tell of it.
        """
        self._store(table, f"from ({self._none_of(table)}) union all by name from ({query}\n)")
        if scenarios is None:
            found = self._db.execute(f"select distinct scenario from {self._schema}.{table}").fetchall()
            scenarios = (scenario for (scenario,) in found)
        self._differs[table].update(scenarios)

    def follow(self, targets: Iterable[str], variants: tuple[str, ...], fixed: Collection[str] = ()) -> None:
        """Works out what the changes do to the targets. The `fixed` steps are not run again, whatever they read."""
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
        """A query for the rows of the table in the scenarios that reach it."""
        return f"select * from {self._schema}.{table}" if table in self._differs else self._none_of(table)

    def _none_of(self, table: str) -> str:
        return f"select cast(null as varchar) as scenario, * from {table} where false"

    def _run(self, name: str, step: engine.Step, scenarios: set[str]) -> None:
        def in_one(scenario: str) -> str:
            """A `with` clause hides each real table behind the scenario's rows of it."""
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
            # DuckDB has no full, semi or anti join under LATERAL. One scenario at a time is slow, but right.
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
    """Scenarios that change nothing yet. Their tables are dropped afterwards, and the real ones are never touched."""
    db.execute(f"create schema {schema}")
    try:
        yield Scenarios(db, schema)
    finally:
        db.execute(f"drop schema {schema} cascade")


def _listed(scenarios: set[str]) -> str:
    # One text is much cheaper to plan than a list of a thousand.
    return f"string_split({engine.literal('|'.join(sorted(scenarios)))}, '|')"
