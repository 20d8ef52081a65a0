"""The mass balance, the standard's Table 2, and the calendar-year table."""

import pytest
from pytest import approx

from plant import CO2_PER_HFC23, Plant

BALANCE = (
    *("opening_stock_t", "generated_t", "sold_t", "stock_change_t"),
    *("inlet_t", "outlet_t", "vented_t", "closing_stock_t"),
)


@pytest.fixture(scope="module")
def table_2(account):
    plant = Plant("2012-01-01", "2012-01-20").period("first", "2012-01-10").period("second", "2012-01-20")
    plant.line("L1", 700, 20, years=dict.fromkeys(range(2000, 2012), (("hcfc22_t", 250_000),)))
    plant.facility("D1", inlet={"2012-01-01": 15, "2012-01-11": 22})
    return account(plant.tank("T", {"2012-01-01 00:00": 0, "2012-01-11 00:00": 30, "2012-01-21 00:00": 0}))


@pytest.mark.parametrize(
    ("period", "decomposed", "stored", "emitted", "released"),
    [("first", 150, 30, 50, 20), ("second", 220, -30, -20, 10)],
)
def test_table_2_of_the_standard(table_2, period, decomposed, stored, emitted, released):
    balance = table_2.one("period_mass_balance", "generated_t", "inlet_t", "stock_change_t", "vented_t", period=period)

    assert balance == approx((200, decomposed, stored, released))
    assert table_2.emissions(period)[1] == approx(11700 * emitted + CO2_PER_HFC23 * decomposed)


@pytest.fixture(scope="module")
def books(account):
    """Each day 3 t is generated, 2.5 t enters the facilities and 0.03 t leaves them. The GWP rises at New Year."""
    plant = Plant("2012-12-01", "2013-01-31", timezone="Asia/Shanghai")
    plant.period("A", "2012-12-10").period("B", "2012-12-31").period("C", "2013-01-31")
    plant.line("L1", 60, 2).line("L2", 40, 1, since="2006-01-01", destination="voluntary_inlet")
    plant.facility("D1", 1.5, 0.01, voluntary=0.5).facility("D2", 0.5, 0.02)
    plant.tank(
        "T1",
        {
            "2012-12-10 08:00": 1,
            "2012-12-11 00:00": 2,
            "2012-12-11 00:01": 9,
            "2012-12-31 08:00": 5,
            "2012-12-31 20:00": (7, "Bad"),
            "2013-02-01 00:00": 3,
        },
    )
    plant.tank("T2", {"2012-12-20 00:00": 1000}, unit="kg").waive("stock_unread")
    plant.sales = [
        ("2012-11-30", "HFC-23", 50),
        ("2012-12-10", "HFC-23", 1),
        ("2012-12-11", "HFC-23", 0.5),
        ("2012-12-11", "HCFC-22", 2100),
        ("2013-01-01", "HFC-23", 4),
    ]
    return account(plant)


@pytest.mark.parametrize(
    ("table", "where", "wanted"),
    [
        ("period_mass_balance", {"period": "A"}, (0, 30, 1, 2, 25, 0.3, 30 - 1 - 2 - 25, 2)),
        ("period_mass_balance", {"period": "B"}, (2, 63, 0.5, 4, 52.5, 0.63, 63 - 0.5 - 4 - 52.5, 5 + 1)),
        ("monthly_mass_balance", {"month": "2012-12-01"}, (0, 93, 1.5, 6, 77.5, 0.93, 93 - 1.5 - 6 - 77.5, 6)),
        ("monthly_mass_balance", {"month": "2013-01-01"}, (6, 93, 4, -2, 77.5, 0.93, 93 - 4 + 2 - 77.5, 3 + 1)),
    ],
)
def test_the_balance_covers_every_line_inlet_and_tank(books, table, where, wanted):
    assert books.one(table, *BALANCE, **where) == approx(wanted)


@pytest.mark.parametrize(
    ("year", "gwp", "stored", "sold", "vented"), [(2012, 11700, 6, 1.5, 8), (2013, 14800, -2, 4, 13.5)]
)
def test_calendar_years_give_tonnes_co2e_and_shares_of_output(books, year, gwp, stored, sold, vented):
    (row,) = books.rows("annual_hfc23", year=year)
    tonnes = {"generated": 93, "stored": stored, "sold": sold, "destroyed": 77.5 - 0.93, "emitted": vented + 0.93}

    for name, wanted in tonnes.items():
        got = [row[f"{name}_{unit}"] for unit in ("t", "tco2e", "share")]
        assert got == approx([wanted, wanted * gwp, wanted / 3100]), name
    assert row["status"] == "part"


def test_with_no_metered_line_generation_and_venting_are_unknown(account):
    books = account(Plant("2012-01-01", "2012-01-10", methodology="AM0001-v04").line("L1", hfc23=None).facility("D1"))

    assert books.one("period_mass_balance", *BALANCE) == approx((0, None, 0, 0, 2, 0, None, 0))


def test_a_line_that_vents_unmetered_does_not_pass_for_clean(account):
    plant = Plant("2012-01-01", "2012-01-10").line("L1").facility("D1")
    books = account(plant.line("L2", hfc23=None, since="2006-01-01", destination="vent"))

    assert books.one("period_mass_balance", "generated_t", "vented_t") == approx((2, 0))
    assert books.one("annual_hfc23", "emitted_share", "unmetered_hcfc22_t") == approx((None, 100))
