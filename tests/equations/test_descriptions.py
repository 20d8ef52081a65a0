"""The descriptions say what the SQL does: each is worked from its operands in the warehouse, under every edition."""

import ast
import math
import re
import shutil
from dataclasses import replace
from functools import cache

import pytest

import fitted
from hfc23.accounting import dictionary
from hfc23.base import engine
from hfc23.equations import descriptions
from hfc23.equations.figures import Figures
from hfc23.equations.terms import value
from hfc23.results import warehouse
from hfc23.site.editions import editions
from plant import Plant, series
from sites import hfc23

CASES = [
    "draft-voluntary",
    "v04-annual-cap",
    "v06-renewal-and-netting",
    "v06-swing-and-new-line",
    "cm010-two-facilities",
]
VARIANTS = sorted({edition.variants for edition in editions().values()})


def odd_plant():
    """What the simulated cases lack: masses and CFCs with no capacities, a historian's CFCs, gas with no samples."""
    years = {2002: {"hfc23_t": 150}, 2003: {"hfc23_t": 219}, 2004: {"hfc23_t": 200, "waste_rate": None, "cfc12_t": 9}}
    plant = Plant("2005-01-03", "2005-01-05").line("L1", years=years).facility("D1").facility("D2", inlet=0)
    plant.line("L2", years={2005: None}, destination="vent").item("steam", 2, kind="steam", tco2_per_unit=0.3)
    for substance in ("cfc11", "cfc12"):
        readings = series(1, "2005-01-01", plant.through)
        plant.config["lines"]["L2"][substance] = plant.tag(substance, readings, kind="total", unit="t", interval="1d")
    plant.readings["L2-P"] |= series(10, "2005-01-01", "2005-01-02")
    plant.readings["D2-C"].clear()
    plant.config["facilities"]["D2"]["inlet"]["hcfc22_concentration"] = plant.tag("D2-H", {}, kind="sample", unit="%")
    return plant


def tables_of(folder):
    with warehouse.opened(folder / "out") as db:
        small = [t.name for t in dictionary.tables().values() if not t.is_view and t.name not in dictionary.HOURLY]
        return {name: engine.rows(db, f"from {name}") for name in small}


@pytest.fixture(scope="module")
def warehouses(case, site, fitted_site, tmp_path_factory):
    """The tables of sites that, between them, use every description. A new equation may need one more."""
    found = [tables_of(folder) for folder in (site, fitted_site, *map(case, CASES))]
    plant = odd_plant()
    folder = plant.write(tmp_path_factory.mktemp("odd"))
    for edition in ("AM0001-v03", "AM0001-v05.2", "AM0001-v06"):
        ran = hfc23("run", folder, "--through", plant.through, "--methodology", edition)
        assert ran.status == 0, ran.out + ran.err
        found.append(tables_of(folder))
    folder = shutil.copytree(fitted_site, tmp_path_factory.mktemp("fitted") / "site")
    assert hfc23("run", folder, "--through", fitted.THROUGH, "--methodology", "AM0001-v04").status == 0
    return [*found, tables_of(folder)]


def described(variants):
    for table in descriptions.tables(variants).values():
        for quantity in table.quantities.values():
            yield from (quantity, *quantity.cases)


def faults(figures, tables):
    """Where a description, given the warehouse's operands, does not give the warehouse's result."""
    for table in tables:
        held = [key for key, quantity in figures.tables[table].quantities.items() if quantity.column]
        for figure in (entry.figure(key) for entry in figures.entries(table) for key in held):
            if figure.quantity.equation and figure.value is not None:
                worked = value(figure.term)
                if worked is None or not math.isclose(worked, figure.value, rel_tol=1e-9, abs_tol=1e-9):
                    yield figure.quantity.id, figure.entry.label, worked, figure.value


@cache
def with_equations(variants):
    return list(dict.fromkeys(quantity.table for quantity in described(variants) if quantity.equation))


@pytest.mark.parametrize("edition", editions())
def test_every_description_gives_the_warehouses_figure(edition, warehouses):
    sites = [Figures(tables.get) for tables in warehouses if tables["site"][0]["methodology"] == edition]

    assert sites
    assert [fault for figures in sites for fault in faults(figures, with_equations(editions()[edition].variants))] == []


def spoiled(tables, wrong):
    """A site's figures, with one equation off by 1 wherever it stands."""

    def off(quantity):
        equation = f"({quantity.equation}) + 1" if quantity.equation == wrong.equation else quantity.equation
        return replace(quantity, equation=equation, cases=tuple(map(off, quantity.cases)))

    figures = Figures(tables.get)
    table = figures.tables[wrong.table]
    quantities = table.quantities | {wrong.key: off(table.quantities[wrong.key])}
    figures.tables = figures.tables | {table.id: replace(table, quantities=quantities)}
    return figures


def test_a_wrong_description_would_be_caught_whichever_it_is(warehouses):
    """So no equation or case goes untried, not even one whose result has no column."""
    equations = {(q.id, q.equation): q for variants in VARIANTS for q in described(variants) if q.equation}

    def is_caught(wrong, tables):
        variants = editions()[tables["site"][0]["methodology"]].variants
        return any(faults(spoiled(tables, wrong), [wrong.table] if wrong.column else with_equations(variants)))

    assert [name for name, wrong in equations.items() if not any(is_caught(wrong, t) for t in warehouses)] == []


@pytest.mark.parametrize("variants", VARIANTS)
def test_every_column_operand_and_sql_step_that_is_named_exists(variants):
    tables, published = descriptions.tables(variants), dictionary.tables()
    edition = next(edition for edition in editions().values() if edition.variants == variants)
    constants = {*edition.constants, *edition.thresholds}
    for quantity in described(variants):
        table = tables[quantity.table]
        if table.id == descriptions.CONSTANTS:
            assert any(quantity.key in other.constants for other in editions().values())
            continue
        columns = {column for name in (table.id, *table.join) for column in published[name].columns}
        assert quantity.name
        assert (quantity.key in columns) == quantity.column, quantity.id
        if quantity.equation:
            assert quantity.sql in engine.steps(variants), quantity.id
            for link, key in re.findall(r"\b(?:([a-z_]\w*)\.)?([a-z_]\w*)\b(?![.(])", ast.unparse(quantity.expression)):
                known = (
                    tables[table.links[link].to].quantities if link else {*table.quantities, *constants, "if", "else"}
                )
                assert key in known, quantity.id


def test_every_text_on_a_page_or_sheet_has_its_chinese():
    every = [descriptions.tables((), ledger=True), *map(descriptions.tables, VARIANTS)]
    tables = [table for own in every for table in own.values()]
    quantities = [case for table in tables for one in table.quantities.values() for case in (one, *one.cases)]
    texts = [table.name for table in tables] + [t for q in quantities for t in (q.name, q.note, q.if_zero, q.applies)]

    for text in filter(None, texts):
        translation = descriptions.translated(text, "zh")
        assert re.search("[一-鿿]", translation), text
        assert re.findall(r"\{.*?\}", text) == re.findall(r"\{.*?\}", translation)
