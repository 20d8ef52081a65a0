"""Fuel, electricity, steam and other items, over ten days of a year of 366."""

import pytest
from pytest import approx

from plant import CO2_PER_HFC23, Plant

FUELS = {
    "by factor": 20 * 2.7,
    "by carbon": 3 * 0.75 * 44 / 12,
    "by carbon and density": 5000 * 0.0008 * 0.75 * 44 / 12,
    "by heat": 10 * 48 * 0.0561,
}
# Each item's t CO2 from v06, and before it.
OTHERS = {
    "plasma": (10 * 0.9 * 1.05, 10 * 0.9 * 1.05),
    "defaults in kWh": (5 * 1.3 * 1.2, 5 * 1.3),
    "incinerator": (0, 10 * 0.9),
    "steam": (0, 40 * 0.365),
    "sludge": (0, 732 * 10 / 366 * 0.5),
}


def consuming(technology):
    plant = Plant("2012-01-01", "2012-01-10").line("L1").facility("D1", 0.1).facility("D2", 0.1, technology=technology)
    plant.item("by factor", 2, kind="fuel", tco2_per_unit=2.7)
    plant.item("by carbon", 300, "kg", kind="fuel", carbon_fraction=0.75)
    plant.item("by carbon and density", 500, "Nm3", kind="fuel", carbon_fraction=0.75, tonnes_per_unit=0.0008)
    plant.item("by heat", 1, kind="fuel", ncv_gj_per_unit=48, tco2_per_gj=0.0561)
    plant.item("plasma", 1, "MWh", kind="electricity", tco2_per_unit=0.9, losses=0.05, facility="D2")
    plant.item("defaults in kWh", 500, "kWh", kind="electricity")
    plant.item("incinerator", 1, "MWh", kind="electricity", tco2_per_unit=0.9, facility="D1")
    plant.item("steam", 4, kind="steam", tco2_per_unit=0.365)
    plant.config["consumption"]["sludge"] = {"kind": "other", "per_year": 732, "tco2_per_unit": 0.5}
    return plant


@pytest.fixture(scope="module")
def books(account):
    return account(consuming("plasma"))


def test_from_v06_fuel_and_a_plasma_facilitys_electricity_are_project_emissions(books):
    wanted = FUELS | {item: tonnes for item, (tonnes, _) in OTHERS.items()}

    assert books.by("item", "period_consumption", "emissions_tco2") == approx(wanted)
    assert books.emissions("Y1", gated=False)[1:3] == approx((CO2_PER_HFC23 * 2 + sum(wanted.values()), 0))


def test_with_no_plasma_facility_no_electricity_counts(account):
    books = account(consuming("incineration"))
    assert books.emissions("Y1", gated=False)[1:3] == approx((CO2_PER_HFC23 * 2 + sum(FUELS.values()), 0))


def test_before_v06_all_but_fuel_is_leakage(books):
    project, leakage = CO2_PER_HFC23 * 2 + sum(FUELS.values()), sum(tonnes for _, tonnes in OTHERS.values())
    wanted = (11700 * 2, project, leakage, 11700 * 2 - project - leakage)

    assert books.under("AM0001-v04").emissions("Y1", gated=False) == approx(wanted)
