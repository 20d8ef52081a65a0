"""The second estimate, on paper. A line forms 1 t a day in April and May 2012, and its limit is 2.44 t."""

import pytest
from pytest import approx

from hfc23.base import engine
from surveys import SurveyedPlant


def works(inlet=0.99, outlet=0):
    return (
        SurveyedPlant("2012-04-01", "2012-05-31")
        .line("L1", 40, 1)
        .facility("D1", inlet, outlet)
        .ledger_only(limit="0.1%")
    )


def survey(date, kg_per_h, line="L1", before_meters="no"):
    """Ten valves of gas that is half HFC-23, which leak this much of it together."""
    return date, line, "Valves", 10, kg_per_h / 5, "50%", "Survey", before_meters


def test_a_survey_holds_until_the_next_while_the_line_runs(account):
    plant = works(outlet=0.001).vent("V1", 0.002)
    plant.leaks = [survey("2011-12-01", 9), survey("2012-03-01", 0.3), survey("2012-03-01", 0.2)]
    plant.leaks += [survey("2012-05-11", 0.1), survey("2012-06-01", 9)]
    plant.stops = [("L1", "2012-04-10 00:00", "2012-04-10 19:30", "Trip")]
    plant.releases = [("2012-04-30", "L1", 0.4, "Relief valve"), ("2012-06-01", "L1", 9, "After the last day")]
    books = account(plant)

    april, may = 700.5 * 0.0005, 240 * 0.0005 + 504 * 0.0001
    direct = {"2012-04": 0.09 + april + 0.4, "2012-05": 0.093 + may, "2012": 0.183 + april + may + 0.4}
    assert books.by("span", "ledger_balances", "direct_t") == approx(direct)
    assert books.one("ledger_years", "unexplained_t", "surveyed_share") == approx((0.671 - direct["2012"], 1))
    assert books.one("ledger_line_years", "direct_t", "direct_status") == (approx(direct["2012"]), "met")


def test_lines_have_their_own_leaks_and_share_the_stack_and_one_that_vents_has_all_its_gas(ungated):
    plant = works(3.99, 0.004).line("L2", 120, 3).line("L3", 10, 0.2, destination="vent")
    plant.history = {}
    plant.leaks = [survey("2012-04-01", 0.25), survey("2012-04-01", 0.5, "L3")]
    books = ungated(plant)

    direct = {"L1": 0.061 + 1464 * 0.00025, "L2": 0.183, "L3": 12.2}
    assert books.by("line", "ledger_line_years", "direct_t") == approx(direct)
    assert books.by("line", "ledger_line_years", "direct_status") == {"L1": "met", "L2": None, "L3": "exceeded"}


@pytest.mark.parametrize(
    ("inlet", "leak", "status"),
    [
        (0.9, survey("2012-04-01", 0.4), "contradicted"),
        (0.99, survey("2012-04-01", 10), "contradicted"),
        (1.03, survey("2012-04-01", 0.4), "contradicted"),
        (0.9, survey("2012-04-01", 4), "exceeded"),
        # One day of this is within the limit, but two months are not.
        (0.95, survey("2012-05-31", 2), None),
    ],
)
def test_the_balance_checks_the_survey(account, inlet, leak, status):
    plant = works(inlet)
    plant.leaks = [leak]
    books = account(plant)
    found = books.found("estimates_disagree")
    engine.build(books.db, ["findings"], books.site.config.variants)

    assert books.one("ledger_line_years", "direct_status") == status
    assert len(found) == (status == "contradicted")


def test_a_leak_before_the_meters_contradicts_nothing_and_raises_the_high_bound(ungated):
    plant = works(1)
    plant.leaks = [survey("2012-04-01", 10, before_meters="yes")]
    row = ungated(plant).rows("ledger_line_years")[0]

    assert (row["emitted_t"], row["direct_t"]) == approx((0, 14.64))
    assert row["emitted_high_t"] == approx(row["uncertainty_t"] + 14.64)
    assert (row["limit_status"], row["direct_status"]) == ("uncertain", "exceeded")


def test_a_facility_with_no_outlet_lets_through_what_its_performance_test_says(account):
    plant = works(1)
    del plant.config["facilities"]["D1"]["outlet"]
    plant.config["facilities"]["D1"]["destruction_efficiency"] = "99.9%"
    books = account(plant)

    assert books.one("ledger_years", "outlet_t", "destroyed_t", "emitted_t", "direct_t", "status") == (
        *map(approx, (0.061, 60.939, 0.061, 0.061)),
        "open",
    )
    assert books.one("ledger_uncertainties", "uncertainty_t", span="2012", instrument="D1") == approx(0.061)
    assert books.one("ledger_line_years", "direct_status") is None
