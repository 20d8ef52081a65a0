"""The 95% bounds against simulated plants whose true flows are known."""

import pytest

from flows import DESIGNS, measured, simulate, summary


@pytest.fixture(scope="module")
def results(account):
    found = {}
    for seed, (name, design) in enumerate(DESIGNS.items()):
        plant, truth = simulate(design, 24 if design.every == "1h" else 84, seed)
        books = account(plant, exports={"all.csv": plant.rows()})
        found[name] = measured(books, truth, of_months=True), books.rows("ledger_meter_bounds", scope="site")
    return found


def test_the_bounds_hold_the_truth_about_19_times_in_20(results):
    held = [holds for months, _ in results.values() for holds, *_ in months]

    # Of 360 trials at 95%, the count has a standard deviation of 4.1: this is three of those below. A quarter of the
    # plants are tight, and their bounds cannot miss on one side, so 96% are expected and no more than 99%.
    assert len(held) == 360
    assert 330 <= sum(held) <= 357


@pytest.mark.parametrize("design", DESIGNS)
def test_in_each_design_the_stated_uncertainty_is_about_the_real_one(results, design):
    held, ratio = summary(results[design][0])

    # From 24 months, a standard deviation is known to 14%.
    assert held >= 0.85
    assert 0.7 <= ratio <= 1.5


def test_a_years_low_bound_is_at_least_the_sum_of_its_months(results):
    for _, rows in results.values():
        for year in (row for row in rows if not row["month"]):
            months = [row["meter_low_t"] for row in rows if row["month"] and row["year"] == year["year"]]

            assert year["meter_low_t"] >= sum(months) - 1e-9
            assert year["meter_high_t"] - year["meter_low_t"] >= year["uncertainty_t"] - 1e-9
