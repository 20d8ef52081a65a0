"""The v06 draft. In ten days the eligible line makes 100 t and 2 t of HFC-23; the other, 25 t and 0.75 t."""

import re

import pytest
from pytest import approx

from plant import CO2_PER_HFC23, Plant


def draft(through="2012-01-10"):
    return Plant("2012-01-01", through, methodology="AM0001-v06-draft").line("L1")


def second_line(plant, hcfc22=2.5, since="2010-12-31", in_2011=1830):
    """1,830 t beside the first line's 7,320 t is just 20%, and so is 25 t beside 100 t."""
    return plant.line("L2", hcfc22, 0.075, since, {2011: {"hcfc22_t": in_2011}}, destination="voluntary_inlet")


def failed(books, **where):
    messages = [row["message"] for row in books.rows("finding_occurrences", rule="voluntary_not_met", **where)]
    return [int(re.search(r"Condition (\d)", message)[1]) for message in messages]


@pytest.fixture(scope="module")
def books(account):
    plant = draft("2012-02-19").period("met", "2012-01-10", voluntary=True).period("not asked", "2012-01-20")
    plant.period("small share", "2012-01-30", voluntary=True).period("too little", "2012-02-09", voluntary=True)
    plant.period("no flow", "2012-02-19")
    second_line(plant, {"2012-01-01": 2.5, "2012-01-21": 2.49, "2012-01-31": 2.5})
    # The outlet is always 1% of both inlets, so ε = 0.99.
    plant.facility(
        "D1",
        inlet={"2012-01-01": 0.2, "2012-02-10": 0},
        voluntary={"2012-01-01": 0.05, "2012-01-31": 0.02, "2012-02-10": 0},
        outlet={"2012-01-01": 0.0025, "2012-01-31": 0.0022, "2012-02-10": 0},
    )
    return account(plant)


PROJECT = 11700 * (2 - 2 * 0.99) + CO2_PER_HFC23 * (2.5 - 0.025)


def test_the_option_raises_the_default_rate_and_brings_leakage(books):
    baseline, leakage = 11700 * 100 * 0.012, 11700 * (0.75 - 0.5 * 0.99)

    assert books.emissions("met") == approx((baseline, PROJECT, leakage, baseline - PROJECT - leakage))
    assert failed(books, start_date="2012-01-01") == []


def test_without_the_option_there_is_neither(books):
    assert books.emissions("not asked")[:3] == approx((11700, PROJECT, 0))
    assert failed(books, start_date="2012-01-11") == []


def test_with_no_flow_nothing_is_decomposed(books):
    assert books.emissions("no flow")[:3] == approx((11700, 11700 * 2, 0))


@pytest.mark.parametrize(("condition", "keys"), [(1, {"since": "2011-01-01"}), (2, {"in_2011": 1829})])
def test_conditions_on_the_plant_as_it_was_in_2011(account, condition, keys):
    plant = second_line(draft().period("P", "2012-01-10", voluntary=True), **keys)
    books = account(plant.facility("D1", 0.2, 0.0025, voluntary=0.05))

    assert failed(books) == [condition]
    assert books.emissions("P")[:3] == approx((11700, PROJECT, 0))


def test_condition_3_wants_a_fifth_of_the_periods_output(books):
    assert failed(books, start_date="2012-01-21") == [3]
    assert books.emissions("small share")[:3] == approx((11700, PROJECT, 0))


def test_condition_4_counts_what_is_decomposed_not_what_enters(books):
    # 0.2 t enters, which is 0.002 × 100 t; but 0.198 t is decomposed.
    assert failed(books, start_date="2012-01-31") == [4]
    assert books.emissions("too little")[:3] == approx((11700, 11700 * 0.02 + CO2_PER_HFC23 * (2.2 - 0.022), 0))


def test_the_results_say_that_the_draft_was_never_adopted(books):
    assert "never adopted" in books.one("emission_reductions", "caveat", period="met")


def test_the_adopted_text_has_no_option_and_charges_the_whole_outlet(books):
    decomposed = 2 - 0.025
    wanted = (11700, 11700 * (2 - decomposed) + CO2_PER_HFC23 * decomposed, 0)

    assert books.under("AM0001-v06").emissions("met", gated=False)[:3] == approx(wanted)
