"""What must hold of any plant, tried on seeded random ones; and the cases in which the rules do not promise it."""

from copy import deepcopy
from random import Random

import pytest
from pytest import approx

from plant import CO2_PER_HFC23, Plant, stamps

START, THROUGH = "2012-12-01", "2013-02-10"
INLETS = ("D1-A", "D1-B")


def random_plant(seed):
    """Every kind of tag at uneven times, with gaps and bad readings, across a change of GWP.

    The inlet is always below generation, and no calibration finds an error above its meter's accuracy.
    """
    random = Random(seed)
    plant = Plant(START, THROUGH, "1h", timezone=random.choice(["Asia/Kolkata", "America/Chicago", "Asia/Shanghai"]))
    plant.period("A", f"2012-12-{random.randint(5, 25):02}").period("B", f"2013-01-{random.randint(5, 25):02}")
    plant.line("L1", lambda _: random.uniform(0.7, 1), lambda _: random.uniform(0.028, 0.032))
    plant.facility("D1", lambda _: random.uniform(0.02, 0.025), lambda _: random.uniform(0, 1e-5))
    plant.tank("T", {time: random.uniform(0, 0.2) for time in stamps("2012-12-02 07:00", THROUGH, 31)})
    plant.sales = [(f"2013-01-{random.randint(1, 31):02}", "HFC-23", 0.05)]

    def jittered(tag):
        return {f"{time[:14]}{random.randrange(60):02}": value for time, value in plant.readings[tag].items()}

    linear = {"interpolation": "linear", "max_gap": "3h"}
    plant.tag("D1-A", jittered("D1-A"), kind="rate", unit="t/h", accuracy=0.01, **linear)
    level, counts = 0, {}
    for time, tonnes in jittered("L1-B").items():
        counts[time] = level = (level + 1000 * tonnes) % 5000
    plant.tag("L1-B", counts, kind="counter", unit="kg", accuracy=0.01, rollover=5000)

    for tag, readings in plant.readings.items():
        for time in readings:
            if tag.endswith("C"):
                readings[time] = random.uniform(95, 99)
            elif random.random() < 0.03:
                readings[time] = random.choice([None, (0, "Bad")])
    for meter in plant.calibrations:
        days = (f"2012-06-{random.randint(5, 28):02}", f"2013-01-{random.randint(1, 28):02}")
        plant.calibrations[meter] = {day: random.uniform(-0.01, 0.01) for day in days}
    return plant


@pytest.fixture(scope="module", params=[1, 2])
def seed(request):
    return request.param


@pytest.fixture(scope="module")
def books(account, seed):
    books = account(random_plant(seed))
    assert all(row["offered_t"] < row["headroom_t"] for row in books.rows("credited_inlets"))
    return books


def ers(books):
    """Before the gate, which changes no figure."""
    return books.by("period", "period_emissions", "er_tco2e")


def test_months_and_periods_have_the_same_sums(books):
    months, periods = books.rows("monthly_mass_balance"), books.rows("period_mass_balance")
    assert (len(months), len(periods)) == (3, 4)
    for column in ("generated_t", "sold_t", "stock_change_t", "inlet_t", "outlet_t", "vented_t"):
        assert sum(row[column] for row in months) == approx(sum(row[column] for row in periods), abs=1e-11)
        # The first two periods make up December.
        assert months[0][column] == approx(periods[0][column] + periods[1][column], abs=1e-11)
    for stream in ("L1.hcfc22", "L1.hfc23", "D1.inlet", "D1.outlet"):
        months, periods = (books.rows(table, stream=stream) for table in ("monthly_streams", "period_streams"))
        assert sum(row["amount"] for row in months) == approx(sum(row["amount"] for row in periods), abs=1e-11)
        hours = [row["hours_measured"] + row["hours_adjusted"] + row["hours_substituted"] for row in months]
        assert hours == [31 * 24, 31 * 24, 10 * 24]


def test_the_order_and_split_of_files_change_no_digit(account, books, seed):
    random, plant = Random(seed), random_plant(seed)
    rows = plant.rows()
    rows += random.sample(rows, 500)
    random.shuffle(rows)
    files = [(f"{random.randrange(10**6)}.csv", rows[n::5]) for n in range(5)]
    # They arrive in two lots, so that some months are worked out twice.
    again = account(plant, account(plant, exports=dict(files[:2])).folder, dict(files[2:]))

    for table in ("hourly_values", "monthly_streams", "period_mass_balance", "period_emissions"):
        assert again.rows(table) == books.rows(table), table


def test_lowering_inlet_readings_never_raises_an_er(account, books, seed):
    """Under v06, for rates and totals within their `max`, where the headroom does not bind."""
    random, plant = Random(seed), random_plant(seed)
    # A few readings only, so that no large fall can hide a small rise.
    for _ in range(6):
        readings = plant.readings[random.choice(INLETS)]
        time = random.choice([time for time, value in readings.items() if isinstance(value, float)])
        readings[time] *= random.uniform(-0.5, 0.7)
    before, after = ers(books), ers(account(plant))

    assert all(after[period] <= er for period, er in before.items())
    assert sum(after.values()) < sum(before.values())


def test_dropping_a_calibration_never_raises_an_er(account, books, seed):
    """Where the record holds no error above the accuracy, and the headroom does not bind."""
    plant = random_plant(seed)
    visits = plant.calibrations[("D1-B", "L1-A")[seed % 2]]
    del visits[Random(seed).choice(list(visits))]
    before, after = ers(books), ers(account(plant))

    assert all(after[period] <= er for period, er in before.items())
    assert sum(after.values()) < sum(before.values())


def test_but_the_record_of_a_large_error_is_all_that_tells_of_it(account):
    plant = Plant("2012-01-01", "2012-01-10").line("L1").facility("D1")
    plant.calibrations["D1-A"] = {"2012-02-01": 0.05}
    without = deepcopy(plant)
    without.calibrations["D1-A"] = {}

    gain = ers(account(without))["Y1"] - ers(account(plant))["Y1"]
    assert gain == approx(2 * (0.05 - 0.01) * (11700 - CO2_PER_HFC23))


def test_and_a_lower_inlet_leaves_headroom_to_a_later_period(account):
    plant = Plant("2012-01-01", "2012-01-20").period("A", "2012-01-10").period("B", "2012-01-20")
    plant.line("L1").facility("D1", inlet={"2012-01-01": 0.2, "2012-01-11": 0.203})
    before = ers(account(plant))
    after = ers(account(plant.put("D1-A", "2012-01-05", 0.18)))

    moved = 0.02 * (11700 - CO2_PER_HFC23)
    assert after == approx({"A": before["A"] - moved, "B": before["B"] + moved})
