"""The equations of AM0001 v06. Periods have ten days of 2012, which has 366, unless a test says otherwise."""

import pytest
from pytest import approx

from plant import CO2_PER_HFC23, Plant


def tens(plant, **periods):
    for (name, keys), end in zip(periods.items(), ("01-10", "01-20", "01-30", "02-09"), strict=False):
        plant.period(name, f"2012-{end}", **keys)
    return plant


@pytest.fixture(scope="module")
def caps(account):
    """Both lines' caps are 3,660 t a year, or 100 t a period. Each generates 2 t a period."""
    plant = tens(
        Plant("2012-01-01", "2012-02-09"),
        below={},
        above={},
        fraction={"regulated_fraction": 0.7},
        allowance={"allowed_hfc23_t": {"L1": 0.5, "L2": 5}},
    )
    years = {year: {"hcfc22_t": 3660} for year in (2002, 2003, 2004)}
    plant.line("L1", {"2012-01-01": 8, "2012-01-11": 12}, years=years).line("L2", 5, years=years)
    return account(plant.facility("D1", inlet=0.39, outlet=0.001))


@pytest.mark.parametrize(
    ("period", "eligible", "first", "second"),
    [
        ("below", 80, 0.8, 0.5),
        # The room left under the other line's cap, or under an earlier period's, is of no use.
        ("above", 100, 1.0, 0.5),
        ("fraction", 100, 2 * (1 - 0.7), 0.5),
        ("allowance", 100, 0.5, 0.5),
    ],
)
def test_equations_5_6_and_12(caps, period, eligible, first, second):
    got = caps.one("line_caps", "cap_t", "eligible_hcfc22_t", "baseline_hfc23_t", period=period, line="L1")
    decomposed = 3.9 - 0.01
    baseline, project = 11700 * (first + second), 11700 * (4 - decomposed) + CO2_PER_HFC23 * decomposed

    assert got == approx((100, eligible, first))
    assert caps.emissions(period) == approx((baseline, project, 0, baseline - project))


def test_an_allowance_is_shared_among_a_cut_periods_parts_by_days(account):
    plant = Plant("2012-12-27", "2013-01-15").period("P", "2013-01-15", allowed_hfc23_t={"L1": 1})
    books = account(plant.line("L1").facility("D1"))

    assert books.by("period", "line_baseline_hfc23", "baseline_hfc23_t") == approx({"P.1": 5 / 20, "P.2": 15 / 20})
    assert books.by("period", "line_baseline_hfc23", "cap_t") == approx({"P.1": 7320 * 5 / 365, "P.2": 7320 * 15 / 365})


@pytest.fixture(scope="module")
def rates(account):
    """Lines make 10 t a day. February, of 29 days, ends with the second period and is cut by the first."""
    start, february = "2012-01-16", "2012-02-01"
    plant = Plant(start, "2012-03-10").period("P1", "2012-02-10").period("P2", "2012-02-29")
    plant.period("P3", "2012-03-10").facility("D1").waive("missing_data").waive("sample_outlier")
    plant.line("low year", years={2001: {"waste_rate": 0.005}, 2007: {"waste_rate": 0.008}})
    plant.line("low part year", years={2012: {"hcfc22_t": 150, "waste_rate": 0.006}})
    plant.line("low part month", hfc23={start: 0.09, february: 0.2})
    plant.line("low February", hfc23={start: 0.2, february: 0.07, "2012-03-01": 0.01})
    plant.line("idle February", {start: 10, february: 0, "2012-03-01": 10}, {start: 0.2, february: 0.001})
    plant.line("two samples")
    plant.readings["two samples-C"] = {f"{start} 09:00": 100, "2012-02-05 09:00": 50, "2012-02-20 09:00": 25}
    plant.line("hidden", hfc23={start: 0.2, february: 0.08}).put("hidden-A hidden-B", "2012-02-05", 0.27)
    plant.put("hidden-A hidden-B", "2012-02-20", None, 10)
    plant.calibrations["hidden-A"] = {"2012-03-01": 0.05}
    return account(plant.waive("sample_far").waive("waste_rate_impossible"))


@pytest.mark.parametrize(
    ("line", "wanted"),
    [
        # 2001 is before the first historical year.
        ("low year", [0.008, 0.008, 0.008]),
        ("low part year", [0.006, 0.006, 0.006]),
        ("low part month", [0.03, 0.009, 0.009]),
        ("low February", [0.03, 0.02, 0.007]),
        ("idle February", [0.03, 0.02, 0.02]),
        ("two samples", [0.03, 0.02, 0.2 * (10 * 0.5 + 19 * 0.25) / 290]),
        # Only the 19 measured days, unadjusted. Substitution would give 0.015, and the calibration 5% more.
        ("hidden", [0.03, 0.02, (18 * 0.08 + 0.27) / 190]),
    ],
)
def test_equation_8_takes_the_lowest_year_or_finished_month(rates, line, wanted):
    rows = rates.rows("line_caps", line=line)

    assert [row["w_min"] for row in rows] == approx(wanted)
    assert [row["w_baseline"] for row in rows] == approx([min(0.01, rate) for rate in wanted])


def test_the_baseline_is_never_more_than_was_generated(rates):
    # 100 t × 0.007 would be 0.7 t.
    assert rates.one("line_caps", "baseline_hfc23_t", period="P3", line="low February") == approx(10 * 0.01)


@pytest.fixture(scope="module")
def renewed(account):
    renewals = [{"years": 1, "lowest_monthly_rate": rate} for rate in (0.008, 0.009)]
    plant = Plant("2011-01-01", "2013-01-10", crediting={"start": "2011-01-01", "years": 1, "renewals": renewals})
    stopped = {"2011-01-01": 1, "2012-01-01": 0, "2013-01-01": 1}
    plant.line("L1").line("L2", stopped, {day: 0.02 * tonnes for day, tonnes in stopped.items()})
    return account(plant.facility("D1").waive("history_beyond_output"))


def test_each_renewal_can_only_lower_the_default(renewed):
    assert renewed.by("period", "line_caps", "w_baseline", line="L1") == approx({"Y1": 0.01, "Y2": 0.008, "Y3": 0.008})


def test_a_monitored_year_without_output_ends_eligibility(renewed):
    assert renewed.by("period", "line_caps", "eligible", line="L2") == {"Y1": True, "Y2": True, "Y3": False}
    got = renewed.one("line_caps", "hcfc22_t", "hist_t", "w_baseline", "baseline_hfc23_t", period="Y3", line="L2")
    assert got == approx((10, None, None, None))


def test_a_whole_calendar_year_is_complete(renewed):
    assert renewed.by("year", "annual_hfc23", "status") == {"2011": "complete", "2012": "complete", "2013": "part"}


@pytest.fixture(scope="module")
def netted(account):
    """In each period the eligible line generates 2 t. Of the others, one sends 1 t to the inlet and one vents 3 t."""
    plant = tens(Plant("2012-01-01", "2012-02-09"), netted={}, capped={}, nothing={}, stored={})
    plant.line("old").line("new", hfc23=0.1, since="2006-01-01")
    plant.line("venting", hfc23=0.3, since="2006-01-01", destination="vent")
    inlet = {"2012-01-01": 0.25, "2012-01-11": 0.4, "2012-01-21": 0.05, "2012-01-31": 0.45}
    plant.facility("D1", inlet, outlet=0.001, voluntary=0.05)
    plant.sales = [("2012-01-15", "HFC-23", 0.2)]
    return account(plant)


@pytest.mark.parametrize(
    ("period", "credited"),
    [
        ("netted", 2.5 - 1),
        # 4 − 1 is offered, but only this much has been formed and is neither sold nor credited.
        ("capped", 2 + 2 - 0.2 - 1.5),
        ("nothing", 0),
        # The headroom is 4: this period's gas and the last one's.
        ("stored", 4.5 - 1),
    ],
)
def test_equation_3_credits_only_gas_of_eligible_lines(netted, period, credited):
    decomposed = credited - 0.01
    assert netted.emissions(period)[:3] == approx((11700, 11700 * (2 - decomposed) + CO2_PER_HFC23 * decomposed, 0))


def test_the_headroom_says_where_it_binds_and_what_it_cost(netted):
    assert netted.found("inlet_capped") == [("2012-01-11", "2012-01-20")]
    assert netted.by("period", "adjustment_costs", "cost_tco2e", adjustment="inlet_cap") == approx(
        {"netted": 0, "capped": (3 - 2.3) * (11700 - CO2_PER_HFC23), "nothing": 0, "stored": 0}
    )


def test_each_adjustment_is_costed_and_the_costs_add_up(account):
    plant = Plant("2013-01-01", "2013-01-10").line("L1", hfc23=0.3).facility("D1")
    plant.tank("T", {"2013-01-01 00:00": 0.1}).waive("stock_before_start").waive("missing_data")
    # The first meter reads 0.2 and is never calibrated. The second reads 0.22, but not on the last two days.
    plant.calibrations["D1-A"] = {}
    plant.put("D1-B", "2013-01-01", 0.22, 8).put("D1-B", "2013-01-09", None, 2).put("D1-A", "2013-01-10", None)
    books = account(plant.waive("meters_disagree"))

    # Until it is substituted, the tenth day counts as the mean of the other nine.
    mean, picked, calibrated = (8 * 0.21 + 0.2) * 10 / 9, 2.0, 2.0 * 0.99
    counted = 8 * 0.198 + 0.198 * 0.99
    per_tonne = 14800 - CO2_PER_HFC23
    costs = books.by("adjustment", "adjustment_costs", "cost_tco2e")
    assert costs == approx(
        {
            "meter_pick": (mean - picked) * per_tonne,
            "calibration": (picked - calibrated) * per_tonne,
            "single_meter": (calibrated - counted * 10 / 9) * per_tonne,
            "substitution": counted / 9 * per_tonne,
            "inlet_cap": 0,
            "stock_at_gwp_rise": 0.1 * (14800 - 11700),
        }
    )
    assert books.emissions("Y1")[3] + sum(costs.values()) == approx(14800 * (1 - 3) + mean * per_tonne)
