"""The verdict on the limit. A line forms 1 t a day for 40 t of output, so its limit for April is 1.2 t."""

from math import sqrt

import pytest
from pytest import approx

from plant import Plant, day


def works(inlet, through="2012-04-30", accuracy=0.01):
    plant = Plant("2012-04-01", through).line("L1", 40, 1).facility("D1", inlet).ledger_only(limit="0.1%")
    plant.config["tags"]["D1-C"]["accuracy"] = accuracy
    return plant


def verdict(books, line="L1"):
    return books.one("ledger_line_years", "limit_status", "limit_reason", line=line, year=2012)


def test_a_tight_plant_meets_its_limit_but_a_line_that_has_not_started_has_no_verdict(ungated):
    books = ungated(works(1).line("L2", 0, 0, since="2013-01-01"))

    assert (verdict(books), verdict(books, "L2")) == (("met", None), (None, "not_in_service"))


def test_a_doubtful_year_is_never_met(account):
    plant = works(1)
    plant.readings["L1-C"]["2012-04-03 09:00"] = 101
    books = account(plant)

    assert books.one("ledger_years", "status") == "doubtful"
    assert books.one("ledger_line_years", "emitted_high_t") < 1.2
    assert verdict(books) == ("uncertain", "doubtful")
    assert "met" not in [row["limit_status"] for row in books.rows("ledger_limit_tests")]


def test_an_unknown_year_is_never_met_even_by_a_line_that_formed_nothing(ungated):
    plant = works(1, "2012-05-31").line("L2", 10, 0.001, destination="vent").put("L1-A L1-B", "2012-05-01", None, 31)
    books = ungated(plant)

    assert verdict(books) == verdict(books, "L2") == ("uncertain", "unknown")


@pytest.mark.parametrize(("inlet", "expected"), [(1.017, ("met", None)), (1.018, ("uncertain", "not_closed"))])
def test_a_balance_that_does_not_close_is_never_met(ungated, inlet, expected):
    # u is 1% × √(1.5 × (1 + 1.0175²)) = 1.747% of generation.
    assert verdict(ungated(works(inlet))) == expected


def test_gas_that_went_and_never_came_raises_the_high_bound_whatever_is_waived(account):
    books = account(works(1.5).waive("balance_not_closed"))

    assert books.one("ledger_years", "emitted_t", "emitted_low_t") == approx((-15, 0))
    meter_high, at_stake = books.one("ledger_bounds", "meter_high_t", "at_stake_t", span="2012", scope="site")
    assert (meter_high, at_stake > 0) == (approx(15), True)
    assert books.one("ledger_years", "emitted_high_t") == approx(15 + at_stake)
    assert verdict(books) == ("uncertain", "not_closed")


def test_a_false_sale_does_not_undo_what_the_other_months_show(account):
    plant = works(0.9, "2012-09-30")
    plant.transfers = [("2012-04-15", 18, "sale")]
    low = account(plant).one("ledger_meter_bounds", "meter_low_t", span="2012", scope="site")

    # April's sale may have been loaded in May. From June on, 122 days lose 0.1 t each.
    assert low == approx(122 * (0.1 - 0.01 * sqrt(1.5 * 1.81)))


@pytest.mark.parametrize(("inlet", "then"), [(0.99, "met"), (0.93, "exceeded")])
def test_the_accuracy_that_is_said_to_settle_it_does(ungated, inlet, then):
    books = ungated(works(inlet, accuracy=0.05))
    columns = ("main_error_instrument", "main_error_accuracy", "settles_alone", "needed_uncertainty_t")
    needed = books.one("ledger_line_years", "needed_accuracy")

    assert verdict(books) == ("uncertain", "limit_within_bounds")
    assert books.one("ledger_line_years", *columns) == ("D1-C", approx(0.05), True, approx(0.9))
    assert needed == approx(sqrt(0.9**2 - 0.3**2 * 1.5 - (0.3 * inlet) ** 2 / 2) / (30 * inlet))
    assert verdict(ungated(works(inlet, accuracy=round(needed - 1e-5, 6))))[0] == then


def test_where_no_one_instrument_can_settle_it_all_must_improve_alike(ungated):
    books = ungated(works(0.965))
    u = 0.3 * sqrt(1.5 * (1 + 0.965**2))

    got = books.one("ledger_line_years", "main_error_instrument", "settles_alone", "needed_accuracy")
    assert got == ("L1-C", False, approx(0.01 * 0.15 / u))


def test_tonnes_at_stake_add_in_full_on_their_own_side_and_for_their_own_lines(account):
    books = account(works(0.8, "2012-05-31").line("L2", 10, 0.5, destination="vent"))
    before = {(row["span"], row["scope"]): row for row in books.rows("ledger_meter_bounds")}
    books.db.execute("""
        create table finding_occurrences as
        select *, start_date as end_date, true as in_ledger, 'error' as severity, true as waived from (values
            ('D1.inlet', date '2012-04-10', 2.0, 0.0), ('site', date '2012-05-10', 0.0, 100.0),
            ('L2-A', date '2012-05-10', 0.25, 0.0)
        ) as f (subject, start_date, at_stake_t, overstated_t)""")
    after = {(row["span"], row["scope"]): row for row in books.rows("ledger_bounds")}

    raised = {key: after[key]["emitted_high_t"] - before[key]["meter_high_t"] for key in before if key[0] == "2012"}
    assert raised == approx({("2012", "site"): 2.25, ("2012", "collected"): 2, ("2012", "line L2"): 0.25})
    assert books.one("ledger_months", "emitted_low_t", month=day("2012-05-01")) == 0
    assert after["2012", "collected"]["emitted_low_t"] == approx(before["2012-04", "collected"]["meter_low_t"])


def test_the_manuals_worked_example(ungated):
    plant = Plant("2012-04-01", "2012-04-30").line("L1", 40, 1 / 0.96).facility("D1", 0.98 / 0.96)
    facility, tags = plant.ledger_only(limit="0.1%").config["facilities"]["D1"], plant.config["tags"]
    del facility["outlet"], facility["inlet"]["meters"][1]
    facility["destruction_efficiency"], tags["D1-A"]["accuracy"] = "99.99%", 0.02
    for tag in ("L1-C", "D1-C"):
        tags[tag]["instrument"] = "GC"
        plant.readings[tag] = {f"2012-04-{at:02} 09:00": c for at, c in ((1, 95), (8, 97), (15, 95), (22, 97))}
    row = ungated(plant).rows("ledger_line_years")[0]

    figures = ("emitted_t", "uncertainty_t", "emitted_low_t", "emitted_high_t", "needed_uncertainty_t")
    assert [row[name] for name in figures] == approx([0.603, 0.804, 0, 1.407, 0.597], abs=5e-4)
    assert (row["main_error_instrument"], round(row["needed_accuracy"], 3)) == ("D1-A", 0.008)
