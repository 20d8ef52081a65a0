"""A line's years before crediting, and whether they make it eligible."""

import pytest
from pytest import approx

from plant import Plant, series

# 95 kmol of HCFC-22 from 200 of HF and 100 of chloroform: both efficiencies are 0.95.
FEED = {"hcfc22_t": 95 * 86.47, "hf_feed_t": 200 * 20.006, "chloroform_feed_t": 100 * 119.38, "waste_rate": None}


def output(tonnes, rate=0.03, **more):
    return {"hcfc22_t": tonnes, "waste_rate": rate} | more


def in_2003(amount, last="2003-12-31"):
    return series(amount, "2003-01-01", last)


@pytest.fixture(scope="module")
def books(account):
    plant = Plant("2007-01-01", "2007-01-10").facility("D1")

    def logged(name, record=None, last="2003-12-31", gas_until="2003-12-31"):
        """The historian has 10 t of HCFC-22 a day in 2003, and 0.25 t of gas at 80%: 3,650 t at 0.02."""
        plant.line(name, years={2003: record})
        plant.readings[f"{name}-P"] |= in_2003(10, last)
        plant.readings[f"{name}-A"] |= in_2003(0.25, gas_until)
        plant.readings[f"{name}-C"]["2003-01-15 09:00"] = 80

    logged("historian")
    logged("347 days", last="2003-12-13")
    logged("346 days", last="2003-12-12")
    logged("half the gas", gas_until="2003-06-30")
    logged("lower output on record", output(3600, 0.021))
    logged("lower rate on record", output(3700, 0.019))
    logged("historian before feedstock", FEED)
    logged("monthly samples")
    plant.readings["monthly samples-C"] |= {"2003-12-01 09:00": 30, "2003-12-31 09:00": 50}

    logged("logged feedstock", gas_until="2002-12-31")
    plant.readings["logged feedstock-P"] |= in_2003(FEED["hcfc22_t"] / 1000)
    for key, last in (("hf_feed", "2003-06-30"), ("chloroform_feed", "2003-12-31")):
        readings = in_2003(FEED[f"{key}_t"] / 1000, last)
        plant.config["lines"]["logged feedstock"][key] = plant.tag(key, readings, kind="total", unit="t", interval="1d")

    for name, figures in {
        "masses": output(4000, None, hfc23_t=100),
        "fluorine": FEED,
        "carbon": FEED | {"hcfc22_t": 97 * 86.47, "hf_feed_t": 250 * 20.006},
        "too efficient": FEED | {"hf_feed_t": 190 * 20.006},
        "measured before feedstock": FEED | {"waste_rate": 0.03},
    }.items():
        plant.line(name, years={2003: figures})

    def swing(name, hcfc22_per_h, **cfcs):
        years = dict.fromkeys((2002, 2003, 2004), output(1000, **cfcs))
        plant.line(name, years=years, capacity_t_per_h={"hcfc22": hcfc22_per_h, "cfc": 2})

    swing("swing", 1, cfc11_t=200, cfc12_t=400)
    swing("capped swing", 2, cfc11_t=2 * 137.38, cfc12_t=3 * 120.91)
    swing("logged swing", 1)
    del plant.history["logged swing", 2003]
    plant.readings["logged swing-P"] |= in_2003(10)
    for key, amount in (("cfc11", 1), ("cfc12", 3)):
        plant.config["lines"]["logged swing"][key] = plant.tag(
            key, in_2003(amount), kind="total", unit="t", interval="1d"
        )

    plant.line("uneven", years={2001: output(9000), 2002: output(1000), 2003: output(2000), 2004: output(6000)})
    only_cfc = output(0, None, cfc11_t=500)
    plant.line("a year of CFC", years={2001: output(3000), 2002: output(1000), 2003: only_cfc, 2004: output(2000)})
    plant.line("started 2001", since="2001-12-31").line("started 2002", since="2002-01-01")
    plant.line("idle in 2006", years={2006: output(0, None)})
    plant.line("idle in 2000", years={2000: output(0, None)})
    plant.line("two years", years=dict.fromkeys((2000, 2001, 2002), only_cfc))
    return account(plant)


@pytest.mark.parametrize(
    ("line", "tonnes", "rate"),
    [
        ("historian", 3650, 0.02),
        # 347 / 365 = 95.07% of the hours; 346 / 365 = 94.8%.
        ("347 days", 3470, 0.02),
        ("346 days", None, None),
        ("half the gas", 3650, 0.02),
        ("monthly samples", 3650, 0.25 * (334 * 0.8 + 31 * (0.3 + 0.5) / 2) / 3650),
        ("lower output on record", 3600, 0.02),
        ("lower rate on record", 3650, 0.019),
        ("masses", 4000, 100 / 4000),
        ("fluorine", 95 * 86.47, (0.99 - 0.95) * 0.540),
        # The fluorine efficiency, 194 / 250, would give 0.116.
        ("carbon", 97 * 86.47, (0.99 - 0.97) * 0.809),
        ("too efficient", 95 * 86.47, 0),
        ("logged feedstock", 365 * 95 * 86.47 / 1000, (0.99 - 0.95) * 0.540),
        ("measured before feedstock", 95 * 86.47, 0.03),
        ("historian before feedstock", 3650, 0.02),
    ],
)
def test_a_years_output_and_waste_rate(books, line, tonnes, rate):
    assert books.one("history_years", "hcfc22_t", "waste_rate", line=line, year=2003) == approx((tonnes, rate))


@pytest.mark.parametrize(
    ("line", "wanted"),
    [
        ("uneven", (1000 + 2000 + 6000) / 3),
        ("a year of CFC", (3000 + 1000 + 2000) / 3),
        ("swing", 1000 + (200 + 400) * 1 / 2),
        # At the molar ratio, 5 kmol of CFC stand for 5 of HCFC-22.
        ("capped swing", 1000 + 5 * 86.47),
        ("logged swing", (1000 + 3650 + 365 * (1 + 3) * 1 / 2 + 1000) / 3),
    ],
)
def test_equation_7_is_the_mean_of_the_last_three_years_with_output(books, line, wanted):
    assert books.one("line_baselines", "hist_t", line=line) == approx(wanted)


@pytest.mark.parametrize(
    ("line", "from_v06", "before_v06"),
    [
        ("started 2001", True, True),
        ("started 2002", False, True),
        ("a year of CFC", True, True),
        ("idle in 2006", False, True),
        ("idle in 2000", False, True),
        ("two years", False, False),
    ],
)
def test_eligibility(books, older, line, from_v06, before_v06):
    assert books.one("line_baselines", "eligible", line=line) is from_v06
    assert older.one("line_baselines", "eligible", line=line) is before_v06


@pytest.fixture(scope="module")
def older(books):
    return books.under("AM0001-v05.2")


def test_before_v06_the_highest_year_counts(older):
    assert older.one("line_baselines", "hist_t", line="uneven") == approx(6000)


def test_what_history_lacks_or_cannot_be_is_found(books):
    incomplete = {row["subject"] for row in books.rows("findings", rule="history_incomplete")}
    impossible = {row["subject"] for row in books.rows("findings", rule="out_of_range")}

    assert incomplete == {"346 days", "logged swing"}
    assert impossible == {"too efficient"}
