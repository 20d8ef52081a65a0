"""The ledger's best estimate, on paper. April 2012 has 30 days and 720 hours."""

from math import sqrt

import pytest
from pytest import approx

from plant import Plant, day, series

APRIL, MAY = day("2012-04-01"), day("2012-05-01")


def month(books, *columns, of=APRIL):
    return books.one("ledger_months", *columns, month=of)


@pytest.fixture(scope="module")
def whole(account):
    """A line of 1 t a day and one that vents 0.1, an incinerator, a vent, a tank, and every kind of transfer."""
    plant = Plant("2012-04-01", "2012-05-10").line("L1", 40, 1).line("L2", 5, 0.1, destination="vent")
    plant.facility("D1", 0.7, 0.001).vent("V1", 0.02).ledger_only(limit="0.5%")
    plant.readings["L1-A"], plant.readings["L1-B"] = (series(t, "2012-04-01", "2012-05-10") for t in (1.01, 0.99))
    plant.tank("T", {"2012-04-01 00:00": 2, "2012-04-30 20:00": 4, "2012-05-01 00:01": 5, "2012-05-11 00:00": 5})
    plant.config["tags"]["T"]["accuracy"] = 0.05
    plant.sales = [("2012-04-02", "HFC-23", 1), ("2012-04-02", "HCFC-22", 500)]
    plant.transfers = [
        ("2012-04-03", 0.5, "sale"),
        ("2012-04-04", 2, "feedstock"),
        ("2012-04-30", 3, "destruction"),
        ("2012-04-05", 1.5, "received"),
    ]
    return account(plant)


def test_the_balance_has_every_term(whole):
    terms = {
        "hcfc22_t": 45 * 30,
        "generated_t": 33,
        "received_t": 1.5,
        "sold_t": 1.5,
        "feedstock_t": 2,
        "shipped_for_destruction_t": 3,
        "opening_stock_t": 2,
        "closing_stock_t": 4,
        "inlet_t": 21,
        "destroyed_t": 20.97,
        "bypass_t": 0.6,
        "unaccounted_t": 33 + 1.5 - 1.5 - 2 - 3 - 2 - 21 - 0.6,
        "emitted_t": 0.03 + 0.6 + 4.4,
    }
    assert dict(zip(terms, month(whole, *terms), strict=True)) == approx(terms)


def test_the_bounds_add_independent_errors_as_squares(whole):
    two_meters, one_meter = 0.01**2 / 2 + 0.01**2, 2 * 0.01**2
    # The stock rises by 2 t. It is last read four hours before the month ends, and may have taken their remainder.
    tank, stale = 2 * 0.05, 2 * 4.4 * 4 / 720
    u = sqrt((30**2 + 3**2 + 21**2) * two_meters + 0.03**2 * one_meter + tank**2 + stale**2)

    assert month(whole, "uncertainty_t", "emitted_low_t", "emitted_high_t") == approx((u, 5.03 - u, 5.03 + u))


def test_a_meters_error_persists_through_the_year(whole):
    assert whole.one("ledger_uncertainties", "uncertainty_t", span="2012", tag="D1-A") == approx(40 * 0.7 / 2 * 0.01)


def test_a_line_that_vents_bears_its_own_gas_and_the_other_the_rest(whole):
    # May's ten days: 11 t formed, 7 t at the inlet, 0.01 t at the outlet, 1 t stored.
    emitted = 5.03 + 11 - 7 + 0.01 - 1

    assert whole.one("ledger_years", "emitted_t", "emitted_tco2e") == approx((emitted, emitted * 14800))
    assert whole.by("line", "ledger_line_years", "emitted_t") == approx({"L1": emitted - 4, "L2": 4})
    assert whole.one("ledger_line_years", "emitted_high_t", line="L2") == approx(4 + 4 * sqrt(1.5) * 0.01)
    # The limits are 8 t and 1 t.
    assert whole.by("line", "ledger_line_years", "limit_status") == {"L1": "met", "L2": "exceeded"}
    assert whole.one("findings", "subject", "severity", rule="limit_exceeded") == ("L2", "warning")


def test_a_part_of_a_month_or_a_year_is_open(whole):
    assert whole.by("month", "ledger_months", "status") == {"2012-04-01": "complete", "2012-05-01": "open"}
    assert whole.one("ledger_years", "status") == "open"


def test_a_site_with_no_claim_has_its_tables_empty_and_none_of_its_findings(whole):
    assert whole.rows("emission_reductions") == whole.rows("monthly_mass_balance") == []
    assert whole.rows("findings", in_claim=True) == []


@pytest.fixture(scope="module")
def gappy(account):
    plant = Plant("2012-04-01", "2012-05-31")
    for name in ("load", "output", "alone", "dead", "recorded", "lost", "stopped"):
        plant.line(name, 10, 0.3, destination="vent")
    plant.line("fed", 40, 1).facility("D1", 0.9, 0.002).ledger_only()
    plant.put("load-P", "2012-04-10", 5, 2).put("load-A load-B", "2012-04-10", None, 2)
    plant.put("output-P", "2012-04-01", 19, 3).put("output-P", "2012-04-10", None, 3)
    plant.put("alone-A", "2012-04-01", None, 30).put("alone-B", "2012-04-01", 0.31, 30)
    plant.put("dead-A", "2012-04-10", 0, 5)
    plant.put("recorded-A recorded-B lost-A lost-B", "2012-05-01", None, 31)
    plant.history["recorded", 2012] = {"hcfc22_t": 1000, "hfc23_t": 25}
    plant.put("stopped-P stopped-A stopped-B", "2012-04-10", None, 10)
    plant.stops = [("stopped", "2012-04-10", "2012-04-19", "Overhaul")]
    plant.put("fed-P", "2012-04-20", 20).put("fed-A fed-B", "2012-04-20", 0.5).put(
        "D1-A D1-B D1-OA", "2012-04-20", None
    )
    return account(plant)


@pytest.mark.parametrize(
    ("line", "output", "generated", "estimated"),
    [
        ("load", 290, 290 * 0.03, 10 * 0.03),
        ("output", (3 * 19 + 24 * 10) / 27 * 30, 9, 0),
        ("alone", 300, 9.3, 0),
        ("dead", 300, 9, 0),
        ("stopped", 200, 6, 0),
    ],
)
def test_a_lines_missing_hours(gappy, line, output, generated, estimated):
    got = gappy.one("ledger_line_months", "hcfc22_t", "generated_t", "estimated_generated_t", line=line, month=APRIL)

    assert got == approx((output, generated, estimated))


def test_a_missing_inlet_follows_generation_and_may_all_have_been_vented(gappy):
    inlet, estimated, outlet = month(gappy, "inlet_t", "estimated_inlet_t", "outlet_t")
    emitted, high, u = month(gappy, "emitted_t", "emitted_high_t", "uncertainty_t")

    assert (inlet, estimated, outlet) == approx((29.5 * 0.9, 0.45, 0.06))
    assert high == approx(emitted + u + 0.45)


def test_a_month_with_no_reading_takes_the_recorded_rate_and_is_no_error(gappy):
    assert gappy.one("ledger_line_months", "generated_t", "source", line="recorded", month=MAY) == (
        approx(310 * 0.025),
        "history",
    )
    assert gappy.one("ledger_uncertainties", "uncertainty_t", span="2012-05", source="history") == approx(7.75 * 0.2)
    assert gappy.found("missing_data", subject="recorded.hfc23") == []


def test_with_nothing_to_estimate_from_the_month_and_its_year_are_unknown(gappy):
    assert month(gappy, "generated_t", "emitted_t", "emitted_low_t", "status", of=MAY) == (None, None, None, "unknown")
    assert gappy.one("ledger_years", "emitted_t", "status") == (None, "unknown")


def test_a_finding_names_the_tags_and_the_days_and_makes_its_month_doubtful(gappy):
    message = gappy.one("findings", "message", rule="missing_data", subject="load.hfc23")

    assert "load-A, load-B have no reading on 2012-04-10 to 2012-04-11" in message
    assert month(gappy, "status") == "doubtful"
    assert gappy.found("substituted", subject="stopped.hcfc22") == []


def test_under_monthly_output_a_days_zeros_count_in_the_ledger_and_are_dead_in_the_claim(account):
    plant = Plant("2012-04-01", "2012-04-30").line("L1", hfc23=0.3).facility("D1", 0.3)
    plant.tag("L1-P", {"2012-04-30 00:00": 280}, kind="total", unit="t", interval="1mo", stamp="within")
    books = account(plant.put("L1-A L1-B D1-A D1-B", "2012-04-10", 0, 2))

    assert month(books, "generated_t", "emitted_t") == approx((8.4, 0))
    assert books.one("monthly_mass_balance", "generated_t") == approx(9)
    message = books.one("findings", "message", rule="missing_data")
    assert "L1-A, L1-B read 0" in message
    assert "records/stops" in message


def test_only_the_figure_to_file_counts_a_negative_remainder_as_none(account):
    books = account(Plant("2012-04-01", "2012-04-30").line("L1", 40, 1).facility("D1", 1.01, 0.001).ledger_only())
    columns = ("unaccounted_t", "emitted_t", "emitted_low_t", "emitted_to_file_t", "is_unaccounted_floored")

    assert books.one("ledger_years", *columns) == approx((-0.3, -0.27, 0.03 * (1 - 0.01 * sqrt(2)), 0.03, True))


def test_equipment_out_of_service_is_idle_and_not_missing(account):
    plant = (
        Plant("2012-04-01", "2012-05-31").line("L1", in_service={"end": "2012-04-20"}).line("L2", since="2012-05-01")
    )
    plant.facility("D1").ledger_only().put("L1-P L1-A L1-B", "2012-04-21", None, 99)
    books = account(plant.put("L2-P L2-A L2-B D1-A D1-B D1-OA", "2012-04-01", None, 30))

    assert books.by("month", "ledger_months", "emitted_t") == approx({"2012-04-01": 4, "2012-05-01": 0})
    assert books.rows("findings", rule="substituted") == []
