"""One ordinary fault at a time, on a simulated plant that swings in load: it blocks the claim, or does not raise it."""

import random
from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from plant import Plant, series, stamps

SPAN = ("2012-04-01", "2012-05-10")
HOURS = list(stamps(*SPAN, 1))
LINE, INLET, TRIP = "L1-A L1-B", "D1-A D1-B", ("2012-04-20 00:00", 72)
# A fault too small for any reading to contradict may move the claim by this much.
TOLERANCE = 0.001


def rough():
    """Below its cap, with 1% lost, a lag between line and inlet, a trip of three days, and a tank."""
    rng = random.Random(23)
    loads = {time[:10]: rng.choice([1, 1, 1, 0.8, 0.5]) for time in HOURS[::24]}
    formed = {time: 0.012 * loads[time[:10]] * rng.uniform(0.98, 1.02) for time in HOURS}
    lagged, held = {}, 0.012
    for time in HOURS:
        lagged[time] = held = held + (formed[time] - held) / 3

    def noisy(values, factor, noise):
        return lambda time: values[time] * factor * rng.uniform(1 - noise, 1 + noise)

    plant = Plant(*SPAN, every="1h").period("P", SPAN[1]).line("L1", noisy(formed, 60, 0.2), noisy(formed, 1, 0.003))
    plant.facility("D1", noisy(lagged, 0.99, 0.003), noisy(dict.fromkeys(HOURS, 1e-6), 1, 0.05))
    plant.item("gas", noisy(dict.fromkeys(HOURS, 0.002), 1, 0.1), kind="fuel", tco2_per_unit=2.7)
    for tag in ("L1-C", "D1-C"):
        plant.readings[tag] = {time: rng.uniform(95.5, 96.5) for time in plant.readings[tag]}
    plant.tank("T", series(0, SPAN[0], "2012-05-11"))
    return plant.put(f"{INLET} D1-OA gas", TRIP[0], 0, TRIP[1])


TRUE_PLANT = rough()


def scale(tags, factor, first=HOURS[0], count=None):
    def fault(plant):
        for tag in tags.split():
            for time in sorted(time for time in plant.readings[tag] if time >= first)[:count]:
                plant.readings[tag][time] *= factor

    return fault


def first_read_at_eight(plant):
    plant.readings["T"] = series({"2012": 0.3, "2012-04-02": 0}, "2012-04-01 08:00", "2012-05-11")


# Each fault, the rule that finds it, and the tag or the row that its finding names.
FAULTS = {
    "output in kg": (scale("L1-P", 1000), "waste_rate_impossible", "L1-P"),
    "an hour of output × 10": (scale("L1-P", 10, "2012-04-10 08:00", 1), "spike", "2012-04-10 08:00"),
    "output sticks": (lambda p: p.put("L1-P", "2012-04-10 00:00", 0.8, 96), "stuck_value", "L1-P"),
    "line meters near 0 for an hour": (scale(LINE, 0.01, "2012-04-21 08:00", 1), "waste_rate_dips", "L1-A"),
    "line meters halve for a day": (scale(LINE, 0.5, "2012-04-21 00:00", 24), "waste_rate_dips", "L1-B"),
    "line meters 10% low, hidden by the trip": (scale(LINE, 0.9, count=400), "balance_not_closed", "L1-A"),
    "one inlet meter 8% high": (scale("D1-A", 1.08), "meters_disagree", "D1-A"),
    "inlet meters in kg": (scale(INLET, 1000), "balance_not_closed", "D1-A"),
    "inlet meters read on in the trip": (lambda p: p.put(INLET, TRIP[0], 0.006, TRIP[1]), "no_fuel", "gas"),
    "stack meter dead": (scale("D1-OA", 0), "no_stack_flow", "D1-OA"),
    "the first sample is low": (scale("L1-C", 0.9, count=1), "sample_far", "row"),
    "outlet samples stop": (lambda p: p.readings.update({"D1-OC": {HOURS[0]: 100}}), "sample_stale", "D1-OC"),
    "a year × 10": (lambda p: p.history["L1", 2003].update(hcfc22_t=73200), "history_outlier", "row 5"),
    "a rate × 3": (lambda p: p.history["L1", 2008].update(waste_rate=0.09), "history_outlier", "row 10"),
    "old stock, first read at 08:00": (first_read_at_eight, "stock_before_start", "at least"),
    "a renewal's rate × 10": (
        lambda p: p.config["crediting"].update(renewals=[{"years": 7, "lowest_monthly_rate": 0.088}]),
        "crediting_impossible",
        "0.088",
    ),
}


# An hour's gas is under 0.5% of this claim.
IMMATERIAL = {"line meters near 0 for an hour"}


def claimed(books):
    er, set_aside = books.one("emission_reductions", "er_tco2e", "set_aside_tco2e")
    return er - set_aside


def with_fault(account, fault):
    plant = deepcopy(TRUE_PLANT)
    fault(plant)
    return account(plant)


@pytest.fixture(scope="module")
def true_er(account):
    books = account(TRUE_PLANT)
    assert books.rows("findings", severity="error") == []
    return books.emissions("P")[3]


def test_the_true_plant_passes(true_er):
    assert true_er > 0


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_named_and_raises_no_claim(account, true_er, name):
    fault, rule, named = FAULTS[name]
    books = with_fault(account, fault)

    found = books.rows("findings", rule=rule, in_claim=True)

    assert any(named in f"{finding['subject']} {finding['message']}" for finding in found), found
    if name in IMMATERIAL:
        assert claimed(books) <= true_er
    else:
        assert "error" in {finding["severity"] for finding in found}


@settings(max_examples=10, derandomize=True, deadline=None, database=None)
@given(
    tags=st.sampled_from(["L1-P", "L1-A", LINE, "D1-B", INLET, "D1-OA", "gas"]),
    first=st.sampled_from(HOURS[5::37]),
    change=st.tuples(st.sampled_from([10, 1000]), st.just(1))
    | st.tuples(st.sampled_from([0, None]), st.integers(1, 99)),
)
def test_no_spike_gap_or_run_of_zeros_raises_an_unblocked_claim(account, true_er, tags, first, change):
    factor, count = change
    fault = (lambda plant: plant.put(tags, first, None, count)) if factor is None else scale(tags, factor, first, count)

    books = with_fault(account, fault)

    if books.emissions("P", gated=False)[3] > true_er * (1 + TOLERANCE):
        is_blocked = books.one("emission_reductions", "status") == "blocked"
        assert is_blocked or claimed(books) <= true_er * (1 + TOLERANCE)
