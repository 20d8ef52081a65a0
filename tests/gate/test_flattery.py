"""Faults that look harmless in one account, or in one month, and flatter the plant in another."""

import pytest
from pytest import approx

from plant import Plant
from surveys import SurveyedPlant

APRIL = ("2012-04-01", "2012-04-30")


def test_an_inlets_spike_is_the_claims_if_its_twin_lacks_that_hour(account):
    plant = Plant(*APRIL, "1h").line("L1", 1, 0.03).facility("D1", 0.02)
    plant.put("D1-A", "2012-04-12 08:00", 0.1).put("D1-B", "2012-04-12 08:00", None)
    plant.put("D1-A", "2012-04-20 08:00", 0.1).put("D1-B", "2012-04-20 09:00", None)

    assert account(plant).found("spike", in_claim=True) == [("2012-04-12", "2012-04-12")]


@pytest.mark.parametrize(("may", "later_t"), [(0.009, 2 * 0.0256 / 576 * 7320 * 2526 / 365), (0.007, 0)])
def test_gas_that_lifts_the_lowest_month_has_the_later_baselines_at_stake(account, may, later_t):
    """April makes 576 t at a rate of 0.008, and one hour shows four times its gas. Crediting has 2,526 more days."""
    gas = {"2012": 0.0064, "2012-05": 0.8 * may}
    plant = Plant("2012-04-01", "2012-05-31", "1h").line("L1", 0.8, gas).facility("D1", gas)
    books = account(plant.put("L1-A", "2012-04-12 08:00", 0.0256))

    assert books.one("findings", "at_stake_t", rule="spike", in_claim=True) == approx(0.0256 + later_t)


def on_one_analyser(samples):
    """Before v06 the claim rests on the inlet alone, which takes 15 t of gas. In the ledger the analyser cancels."""
    plant = Plant(*APRIL, methodology="AM0001-v05.2").period("P", APRIL[1]).line("L1", 20, 0.5).facility("D1", 0.5)
    plant.config["facilities"]["D1"]["inlet"]["concentration"] = "L1-C"
    del plant.config["tags"]["D1-C"], plant.readings["D1-C"]
    plant.readings["L1-C"] = {f"2012-04-{day:02} 09:00": value for day, value in samples.items()}
    return plant


def test_a_waiver_is_worth_what_it_releases_in_the_claim(account):
    books = account(on_one_analyser({1: 80, 8: 80, 15: 100, 22: 80, 29: 80}).waive("sample_far", "L1-C", *APRIL))

    assert books.one("interventions", "moved_t") == approx(15 * 0.2 / 5)
    assert books.one("findings", "severity", rule="material_intervention") == "warning"


def test_a_repeated_sample_of_both_sides_flatters_a_claim_on_the_inlet_alone(account):
    """Nine results have a mean of 80%. The tenth is 83%, and stands on 21 days."""
    samples = {day: 79.5 + day / 10 for day in range(1, 10)} | dict.fromkeys(range(10, 31), 83)
    found = account(on_one_analyser(samples)).rows("findings", rule="sample_repeated", in_claim=True)

    assert [(row["severity"], row["at_stake_t"]) for row in found] == [("error", approx(15 * 0.027 * 20 / 30))]


@pytest.mark.parametrize(("tonnes", "status"), [(0.5, "met"), (6, "uncertain")])
def test_a_release_that_the_balance_cannot_hold_is_not_within_the_limit(account, tonnes, status):
    """The balance gives 0.61 t, within about 1 t, and the limit is 2.44 t. The line has no survey."""
    plant = SurveyedPlant("2012-04-01", "2012-05-31").line("L1", 40, 1).facility("D1", 0.99).ledger_only(limit="0.1%")
    plant.releases = [("2012-04-30", "L1", tonnes, "Relief valve")]
    books = account(plant)

    assert books.one("ledger_line_years", "limit_status", "direct_status") == (status, None)
    assert books.one("ledger_line_years", "emitted_high_t") > tonnes


def test_a_poor_gauge_on_an_empty_tank_does_not_excuse_the_stock_of_another(account):
    """Of 18 t, the inlet takes 9 t and the tank 9 t, and yet 2 t are sold."""
    plant = Plant(*APRIL).period("P", APRIL[1]).line("L1", 20, 0.6).facility("D1", 0.3)
    plant.tank("T1", {"2012-04-01 00:00": 0, "2012-05-01 00:00": 9})
    plant.tank("T2", {"2012-04-01 00:00": 0, "2012-05-01 00:00": 0}).config["tags"]["T2"]["accuracy"] = "20%"
    plant.sales = [("2012-04-15", "HFC-23", 2)]

    assert account(plant).found("balance_not_closed", in_claim=True) == [APRIL]


def test_a_high_result_that_its_quality_keeps_out_is_named(account):
    plant = Plant(*APRIL).line("L1", 20, 0.6).facility("D1", 0.6)
    plant.readings["D1-OC"] = dict.fromkeys(plant.readings["D1-OC"], 0.01)
    plant.readings["D1-OC"] |= {"2012-04-10 09:00": (5, "GoodLocalOverride"), "2012-04-20 09:00": (0.011, "Bad")}

    assert account(plant).found("high_sample_dropped") == [("2012-04-10", "2012-04-10")]


def test_a_waived_result_over_range_at_the_stack_leaves_the_limit_uncertain(account):
    """The stack carries 30 t of gas, so all 6 t that were formed could have gone through it. The limit is 0.3 t."""
    plant = Plant(*APRIL).line("L1").facility("D1").ledger_only(limit="0.1%").waive("over_range", "D1-OC", *APRIL)
    plant.readings["D1-OC"]["2012-04-08 09:00"] = ">0.01"
    books = account(plant)

    assert books.one("findings", "at_stake_t", "waived", rule="over_range") == (approx(6), True)
    assert books.one("ledger_line_years", "limit_status") == "uncertain"
