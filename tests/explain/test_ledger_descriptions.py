"""described/ledger.yml says what the SQL does: each equation is worked from its operands in the warehouse."""

import math
from dataclasses import replace

import pytest

from hfc23.accounting import dictionary
from hfc23.base import engine
from hfc23.equations import descriptions
from hfc23.equations.figures import Figures
from hfc23.equations.terms import value
from hfc23.results import warehouse

TABLES = {name: table for name, table in descriptions.tables((), ledger=True).items() if name != "constants"}
QUANTITIES = [case for table in TABLES.values() for one in table.quantities.values() for case in (one, *one.cases)]


@pytest.fixture(scope="module")
def warehouses(gappy_site, fitted_site, adjusted_site, logbook_site, case):
    names = {*TABLES, *(name for table in TABLES.values() for name in table.join), "constant_values"}
    found = []
    cases = map(case, ("ledger-gaps", "ledger-three-years"))
    for folder in (gappy_site, fitted_site, adjusted_site, logbook_site, *cases):
        with warehouse.opened(folder / "out") as db:
            found.append({name: engine.rows(db, f"from {name}") for name in names})
    return found


def faults(figures, tables):
    for table in tables:
        held = [key for key, quantity in TABLES[table].quantities.items() if quantity.column]
        for figure in (entry.figure(key) for entry in figures.entries(table) for key in held):
            if figure.quantity.equation and figure.value is not None:
                worked = value(figure.term)
                if worked is None or not math.isclose(worked, figure.value, rel_tol=1e-9, abs_tol=1e-9):
                    yield figure.quantity.id, figure.entry.label, worked, figure.value


def test_every_description_gives_the_warehouses_figure(warehouses):
    assert [fault for tables in warehouses for fault in faults(Figures(tables.get, ledger=True), TABLES)] == []


def test_a_wrong_description_would_be_caught_whichever_it_is(warehouses):
    def is_caught(wrong, tables):
        def off(quantity):
            equation = f"({quantity.equation}) + 1" if quantity.equation == wrong.equation else quantity.equation
            return replace(quantity, equation=equation, cases=tuple(map(off, quantity.cases)))

        figures, table = Figures(tables.get, ledger=True), TABLES[wrong.table]
        quantities = table.quantities | {wrong.key: off(table.quantities[wrong.key])}
        figures.tables = figures.tables | {table.id: replace(table, quantities=quantities)}
        return any(faults(figures, [wrong.table] if wrong.column else TABLES))

    equations = {(q.id, q.equation): q for q in QUANTITIES if q.equation not in ("", "unknown()")}

    assert [name for name, wrong in equations.items() if not any(is_caught(wrong, t) for t in warehouses)] == []


def test_every_column_and_sql_step_that_is_named_exists():
    for quantity in QUANTITIES:
        table = TABLES[quantity.table]
        columns = {column for name in (table.id, *table.join) for column in dictionary.tables()[name].columns}

        assert (quantity.key in columns) == quantity.column, quantity.id
        assert not quantity.equation or quantity.sql in engine.steps(), quantity.id
