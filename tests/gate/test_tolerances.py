"""A difference is no evidence if the instruments explain it. Each case has a twin that they do not explain.

The line makes 1 t of HCFC-22 and 0.03 t of HFC-23 an hour, and April 2012 has 720 hours.
"""

import random

import pytest
from pytest import approx

from plant import Plant, series, stamps

APRIL = ("2012-04-01", "2012-04-30")
HOURS = list(stamps(*APRIL, 1))


def works(output=1, gas=0.03, inlet=0.03):
    return Plant(*APRIL, "1h").period("P", APRIL[1]).line("L1", output, gas).facility("D1", inlet)


@pytest.mark.parametrize(("reading", "stock", "found"), [(-0.1, 0, []), (-0.101, 0.5, [("2012-04-30", "2012-04-30")])])
def test_a_tank_slightly_below_zero_is_empty(account, reading, stock, found):
    books = account(works().tank("T", {"2012-04-01 00:00": 0, "2012-04-15 00:00": 0.5, "2012-04-30 12:00": reading}))

    assert books.found("out_of_range") == found
    assert books.one("period_mass_balance", "stock_change_t") == stock


def test_a_level_slightly_below_its_table_is_the_lowest(account):
    plant = works().tank("T", {"2012-04-01 00:00": -2, "2012-04-02 00:00": -2.1, "2012-04-03 00:00": 50}, unit="%")
    plant.config["tags"]["T"]["tonnes_at"] = {0: 0, 100: 30}
    books = account(plant)

    assert [row["stock_t"] for row in books.rows("tank_readings")] == [0, 15]
    assert books.found("out_of_range") == [("2012-04-02", "2012-04-02")]


@pytest.mark.parametrize(("digits", "found"), [(2, []), (5, [("2012-04-21", "2012-04-30")])])
def test_rounding_can_hold_a_steady_output_still(account, digits, found):
    rng = random.Random(1)
    load = {time: rng.uniform(0.8, 1.2) if time < "2012-04-21" else rng.uniform(0.998, 1.002) for time in HOURS}
    output = {time: round(load[time], digits) if time < "2012-04-21" else 1 for time in HOURS}

    books = account(works(output.get, lambda time: 0.03 * load[time], lambda time: 0.03 * load[time]))

    assert books.found("stuck_value") == found


def test_a_coarse_tag_is_still_stuck_if_the_load_moves(account):
    rng = random.Random(1)
    load = {time: rng.uniform(0.8, 1.2) for time in HOURS}
    plant = works(lambda time: round(load[time], 2), lambda time: 0.03 * load[time], lambda time: 0.03 * load[time])

    assert account(plant.put("L1-P", "2012-04-21 00:00", 1, 48)).found("stuck_value") == [("2012-04-21", "2012-04-22")]


@pytest.mark.parametrize(("steps", "count"), [(1, 0), (2, 1)])
def test_twins_that_differ_by_one_step_do_not_disagree(account, steps, count):
    plant = works()
    plant.readings["L1-A"] = series(lambda time: 0.03 + int(time[11:13]) % 2 * 0.003, *APRIL, "1h")
    plant.readings["L1-B"] = {time: value + steps * 0.003 for time, value in plant.readings["L1-A"].items()}
    books = account(plant)

    assert len(books.found("meter_discrepancy")) == len(books.rows("gate_findings", rule="meters_disagree")) == count


def test_output_in_batches_is_no_spike_and_no_dip(account):
    rng = random.Random(2)
    hours = {time[:10]: rng.choice([2, 4, 8]) for time in HOURS}
    books = account(works(lambda time: 24 / hours[time[:10]] * (8 <= int(time[11:13]) < 8 + hours[time[:10]])))

    assert books.found("spike") == books.found("waste_rate_dips") == []


@pytest.mark.parametrize(("inlet_sample", "count"), [(70, 0), (71, 0), (85, 1), (100, 1)])
def test_a_far_sample_is_believed_if_the_inlets_agrees(account, inlet_sample, count):
    plant = works()
    plant.readings["L1-C"]["2012-04-15 09:00"], plant.readings["D1-C"]["2012-04-15 09:00"] = 70, inlet_sample

    found = account(plant).rows("findings", rule="sample_far", subject="L1-C")

    # One of five samples is 30 points low, and the month has 21.6 t of gas.
    assert [row["at_stake_t"] for row in found] == [approx(21.6 * 0.3 / 5)] * count


def test_two_samples_in_the_wrong_unit_do_not_bear_each_other_out(account):
    plant = works()
    plant.readings["L1-C"]["2012-04-15 09:00"] = plant.readings["D1-C"]["2012-04-15 09:00"] = 1

    found = account(plant).rows("findings", rule="sample_far")

    assert [(row["subject"], row["severity"]) for row in found] == [("D1-C", "error"), ("L1-C", "error")]


@pytest.mark.parametrize(("drift", "count"), [(0.0014, 0), (0.0016, 1)])
def test_the_drift_of_a_zero_needs_no_sample(account, drift, count):
    plant = Plant("2012-04-01", "2012-05-31").line("L1", {"2012": 1, "2012-05": 0}, {"2012": 0.03, "2012-05": drift})
    plant.readings["L1-C"] = {"2012-04-20 09:00": 100}

    assert len(account(plant.facility("D1", 0)).found("sample_stale")) == count


@pytest.mark.parametrize(("output_after", "found"), [(0.4, []), (1, [("2012-04-10", "2012-04-10")])])
def test_output_in_a_stop_is_hold_up_only_if_it_then_falls(account, output_after, found):
    plant = (
        works().put("L1-A L1-B D1-A D1-B", "2012-04-10 08:00", 0, 4).put("L1-P", "2012-04-10 12:00", output_after, 4)
    )
    plant.stops = [("L1", "2012-04-10 08:00", "2012-04-10 12:00", "Trip")]

    assert sorted(set(account(plant).found("flow_while_stopped"))) == found


def unbalanced(account, inlet, accuracies=()):
    """L1 forms 0.6 t a day, and the small line L2 0.06 t."""
    plant = Plant(*APRIL).period("P", APRIL[1]).line("L1", 20, 0.6).line("L2", 2, 0.06).facility("D1", inlet)
    for tag, accuracy in dict(accuracies).items():
        plant.config["tags"][tag]["accuracy"] = accuracy
    return account(plant).found("balance_not_closed")


# A day's u² is 1.5 × (0.6² + 0.06² + inlet²) × 1%², and three hours' gas is 0.0825 t. So the limit is 0.6795 t.
@pytest.mark.parametrize(("inlet", "count"), [(0.679, 0), (0.68, 1)])
def test_the_balance_allows_half_as_much_again_as_its_uncertainty(account, inlet, count):
    assert len(unbalanced(account, inlet)) == count


def test_a_poor_meter_on_a_small_line_hardly_widens_the_balance(account):
    assert unbalanced(account, 0.681, {"L2-B": 0.05}) == [APRIL]


@pytest.mark.parametrize(("went_missing", "found"), [(True, []), (False, [("2012-04-11", "2012-04-11")])])
def test_a_vessel_may_give_back_the_gas_that_it_took(account, went_missing, found):
    plant = works().put("D1-A D1-B", "2012-04-11 00:00", 0.06, 10)
    plant.put("D1-A D1-B", "2012-04-10 14:00", 0 if went_missing else 0.03, 10)

    assert account(plant).found("balance_not_closed") == found
