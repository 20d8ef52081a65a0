"""AM0001 v03, v04 and v05.2, which share one calculation."""

import pytest
from pytest import approx

from plant import CO2_PER_HFC23, Plant


def years(tonnes=(100, 150, 120), rates=(0.025, 0.028, 0.02)):
    return {2002 + n: {"hcfc22_t": tonnes[n], "waste_rate": rates[n]} for n in range(3)}


@pytest.fixture(scope="module")
def books(account):
    """The cap is 150 t a year and w is 0.02. Each ten days give 100 t of HCFC-22 and 0.01 t at the outlet."""
    plant = Plant("2011-01-01", "2012-01-10", methodology="AM0001-v03")
    plant.period("under", "2011-01-10").period("over", "2011-01-20", regulated_fraction=0.1)
    plant.period("sale", "2011-01-30").period("rest", "2011-12-31").period("next year", "2012-01-10")
    plant.line("L1", hfc23=None, years=years())
    # The gas is 50% HFC-23 and 20% HCFC-22.
    plant.facility("D1", inlet={"2011-01-01": 0.3, "2011-01-11": 0.6}, outlet=0.001)
    plant.readings["D1-C"] = dict.fromkeys(plant.readings["D1-C"], 50)
    sample = plant.tag("R22", dict.fromkeys(plant.readings["D1-C"], 20), kind="sample", unit="%")
    plant.config["facilities"]["D1"]["inlet"]["hcfc22_concentration"] = sample
    plant.sales = [("2011-01-15", "HFC-23", 0.2), ("2011-01-25", "HFC-23", 0.5)]
    return account(plant)


@pytest.mark.parametrize(
    ("period", "eligible", "baseline_t", "gas"),
    [
        # The limit is 100 × 0.02 = 2, and the inlet 1.5.
        ("under", 100, 1.5, 3),
        # The limit to date is 150 × 0.02 − 0.2 sold.
        ("over", 50, (2.8 - 1.5) * (1 - 0.1), 6),
        ("sale", 0, -0.5, 6),
        ("next year", 100, 2, 6),
    ],
)
def test_the_annual_cap_fills_up_through_the_crediting_year(books, period, eligible, baseline_t, gas):
    project = 11700 * 0.01 + CO2_PER_HFC23 * gas * 0.5 + 44 / 86.47 * gas * 0.2

    assert books.one("line_caps", "cap_t", "eligible_hcfc22_t", period=period) == approx((150, eligible))
    assert books.emissions(period) == approx((11700 * baseline_t, project, 0, 11700 * baseline_t - project))


@pytest.fixture(scope="module")
def rates(account):
    plant = Plant("2012-01-01", "2012-01-20", methodology="AM0001-v03").period("P", "2012-01-10").facility("D1", 1)
    plant.line("lowest", hfc23=None, years=years() | {2001: {"waste_rate": 0.01}, 2005: {"waste_rate": 0.01}})
    plant.line("high", hfc23=None, years=years(rates=(0.04, 0.035, 0.031)))
    plant.line("one unknown", hfc23=None, years=years(rates=(0.03, None, 0.03)))
    plant.line("unknown and low", hfc23=None, years=years(rates=(0.012, None, 0.03)))
    plant.line("all unknown", hfc23=None, years=years(rates=(None, None, None)) | {2008: None})
    plant.sales = [("2012-01-15", "HFC-23", 20)]
    return account(plant)


def test_the_rate_is_the_lowest_of_the_three_years_within_the_defaults(rates):
    assert rates.by("line", "line_baseline_hfc23", "w_baseline", period="P") == approx(
        {"lowest": 0.02, "high": 0.03, "one unknown": 0.015, "unknown and low": 0.012, "all unknown": 0.015}
    )


def test_sales_take_back_no_more_than_was_credited(rates):
    credited = 100 * (0.02 + 0.03 + 0.015 + 0.012 + 0.015)
    assert rates.by("period", "period_emissions", "baseline_tco2e") == approx(
        {"P": 11700 * credited, "Y1": -11700 * credited}
    )


@pytest.mark.parametrize("edition", ["AM0001-v04", "AM0001-v05.2"])
def test_the_later_two_agree_with_v03(rates, edition):
    assert rates.under(edition).emissions("P", gated=False) == rates.emissions("P", gated=False)
