"""Hours to streams: the pick between meters, doubt, substitution and concentrations.

Unless a test says otherwise every tag reads 10 an hour. January has 744 hours, and February 696.
"""

import pytest
from pytest import approx

from plant import Plant, series

JANUARY, FEBRUARY = "2012-01-01", "2012-02-01"
HOUR = "2012-01-10 05:00"


def amount(books, stream, month=JANUARY):
    return books.one("monthly_streams", "amount", stream=stream, month=month)


def hours(books, stream, month=JANUARY):
    columns = ("hours_measured", "hours_adjusted", "hours_substituted")
    return books.one("monthly_streams", *columns, stream=stream, month=month)


@pytest.fixture(scope="module")
def meters(account):
    plant = Plant(JANUARY, "2012-02-29", every="1h")
    for name in ("pick", "dead", "blind", "idle", "single", "both", "gap", "moved"):
        plant.line(name, 10, 10)
    for name in ("Dpick", "Dzero", "Dsingle", "Dgap"):
        plant.facility(name, 10, 10)
    plant.item("fuel", 10, kind="fuel", tco2_per_unit=1)

    wavering = series(lambda time: 9 if int(time[11:13]) % 2 else 11, JANUARY, plant.through, "1h")
    plant.config["facilities"]["Dpick"]["outlet"]["meters"].append(plant.flow("Dpick-OB", wavering.get, accuracy=0.01))
    plant.calibrations["Dpick-OB"] = {JANUARY: None}
    plant.readings["pick-B"] = {time: 1000 * tonnes for time, tonnes in wavering.items()}
    plant.config["tags"]["pick-B"]["unit"] = "kg"
    plant.readings["Dpick-B"] = wavering

    plant.put("dead-A blind-A blind-B idle-A idle-B idle-P Dzero-A Dzero-OA", HOUR, 0)
    plant.put("single-A both-B Dsingle-A", HOUR, None)
    plant.config["tags"]["single-B"]["accuracy"] = 0.02
    plant.calibrations["both-A"] = {}

    plant.put("blind-A gap-A Dgap-OA fuel", "2012-01-20 00:00", 12)
    plant.put("gap-A gap-B gap-P Dgap-A Dgap-B Dgap-OA fuel", HOUR, None, 4)
    plant.put("gap-A gap-B", FEBRUARY, None, 696)
    plant.put("Dgap-OA", "2012-02-10 00:00", None)
    plant.put("fuel", "2012-02-10 00:00", 50)
    plant.calibrations["gap-A"] = {}

    plant.put("moved-B", JANUARY, 10.2, 744)
    plant.calibrations["moved-A"] = {FEBRUARY: 0.05}
    return account(plant)


def test_generation_and_outlet_take_the_higher_meter_and_inlet_the_lower_hour_by_hour(meters):
    # One meter reads 10, the other 11 and 9 in turn: over the month they agree.
    assert amount(meters, "pick.hfc23") == approx(372 * 11 + 372 * 10)
    assert amount(meters, "Dpick.outlet") == approx(372 * 11 + 372 * 10)
    assert amount(meters, "Dpick.inlet") == approx(372 * 10 + 372 * 9)
    assert hours(meters, "pick.hfc23") == (744, 0, 0)


def test_a_meter_at_zero_while_the_line_runs_is_dead(meters):
    assert amount(meters, "dead.hfc23") == approx(743 * 10 + 10 * 1.01)
    assert hours(meters, "dead.hfc23") == (743, 1, 0)


def test_two_dead_meters_make_a_missing_hour(meters):
    assert amount(meters, "blind.hfc23") == approx(742 * 10 + 12 + 12)
    assert hours(meters, "blind.hfc23") == (743, 0, 1)


@pytest.mark.parametrize("stream", ["idle.hfc23", "Dzero.inlet", "Dzero.outlet"])
def test_zero_is_believed_on_an_idle_line_and_at_a_facility(meters, stream):
    assert amount(meters, stream) == approx(743 * 10)
    assert hours(meters, stream) == (744, 0, 0)


def test_a_meter_left_alone_is_moved_by_its_own_accuracy(meters):
    assert amount(meters, "single.hfc23") == approx(743 * 10 + 10 * 1.02)
    assert amount(meters, "Dsingle.inlet") == approx(743 * 10 + 10 * 0.99)


def test_a_meter_declared_alone_is_not_moved(meters):
    assert amount(meters, "Dsingle.outlet") == approx(744 * 10)


def test_the_two_factors_multiply(meters):
    assert amount(meters, "both.hfc23") == approx(743 * 10 * 1.01 + 10 * 1.01 * 1.01, abs=1e-6)


def test_the_pick_is_made_after_the_meters_are_moved(meters):
    # 10 × 1.05 overtakes the other meter's 10.2.
    assert amount(meters, "moved.hfc23") == approx(744 * 10.5)
    assert {row["measured_flow"] for row in meters.rows("stream_hours", stream="moved.hfc23", month=JANUARY)} == {10.2}


@pytest.mark.parametrize(
    ("stream", "wanted"),
    [
        # This line's first meter is uncalibrated, so its highest counted hour is 12 × 1.01.
        ("gap.hfc23", 739 * 10.1 + (1 + 4) * 12.12),
        ("Dgap.outlet", 739 * 10 + (1 + 4) * 12),
        ("fuel", 739 * 10 + (1 + 4) * 12),
        ("Dgap.inlet", 740 * 10),
        ("gap.hcfc22", 740 * 10),
    ],
)
def test_missing_hours_are_filled_in_against_the_claim(meters, stream, wanted):
    assert amount(meters, stream) == approx(wanted)
    assert hours(meters, stream)[2] == 4


def test_the_highest_hour_is_that_of_the_same_slice(meters):
    assert amount(meters, "Dgap.outlet", FEBRUARY) == approx(696 * 10)


def test_a_slice_with_no_hour_borrows_from_the_one_before(meters):
    assert amount(meters, "gap.hfc23", FEBRUARY) == approx(696 * 12.12)
    assert hours(meters, "gap.hfc23", FEBRUARY) == (0, 0, 696)


# A meter's calibrations {date: error}, its unstable zero checks, and its e from each day on.
CALIBRATIONS = {
    "valid_until_the_day_before_six_months": ({"2011-08-10": None}, [], {JANUARY: 0, "2012-02-10": 0.01}),
    "six_months_from_31_august": ({"2011-08-31": None}, [], {JANUARY: 0, "2012-02-29": 0.01}),
    "never_calibrated": ({}, [], {JANUARY: 0.01}),
    "next_error_is_larger": ({"2011-06-01": 0.08, "2012-01-20": -0.03}, [], {JANUARY: 0.03, "2012-01-20": 0}),
    "accuracy_is_larger": ({"2012-01-20": 0.002, "2012-02-20": 0.009}, [], {JANUARY: 0.01, "2012-01-20": 0}),
    "next_is_after_the_run": ({"2012-06-01": 0.04}, [], {JANUARY: 0.04}),
    "an_error_found_in_time": ({"2011-12-01": None, "2012-01-20": 0.08}, [], {JANUARY: 0.08, "2012-01-20": 0}),
    "one_at_the_accuracy_moves_nothing": ({"2011-12-01": None, "2012-01-20": -0.01}, [], {JANUARY: 0}),
    "a_late_one_moves_its_overdue_days": (
        {"2011-07-10": None, "2012-01-20": 0.03},
        [],
        {JANUARY: 0, "2012-01-10": 0.03, "2012-01-20": 0},
    ),
    "and_all_if_it_is_gross": ({"2011-07-10": None, "2012-01-20": 0.031}, [], {JANUARY: 0.031, "2012-01-20": 0}),
    "unstable_zero": (
        {"2011-12-01": None, "2012-02-05": 0.005},
        ["2012-01-15"],
        {JANUARY: 0, "2012-01-15": 0.01, "2012-02-05": 0},
    ),
    "unstable_zero_before_or_on_the_day": ({"2011-12-01": None}, ["2011-11-20", "2011-12-01"], {JANUARY: 0}),
}


@pytest.fixture(scope="module")
def calibrated(account):
    plant = Plant(JANUARY, "2012-03-05")
    for name, (visits, unstable, _) in CALIBRATIONS.items():
        plant.line(f"L_{name}", 24, 24).facility(f"D_{name}", 24, 24)
        for meter in (f"L_{name}-A", f"D_{name}-A", f"D_{name}-OA"):
            plant.calibrations[meter] = visits
            plant.zero_checks[meter] |= dict.fromkeys(unstable, False)
    return account(plant)


@pytest.mark.parametrize("name", CALIBRATIONS)
@pytest.mark.parametrize(("stream", "doubt"), [("L_{}.hfc23", 1), ("D_{}.inlet", -1), ("D_{}.outlet", 1)])
def test_days_without_a_valid_calibration_are_moved_by_e(calibrated, name, stream, doubt):
    # A day of 24 t is 1 t an hour.
    wanted = {time[:10]: 1 + doubt * e for time, e in series(CALIBRATIONS[name][2], JANUARY, "2012-03-05").items()}
    rows = calibrated.rows("stream_hours", stream=stream.format(name))

    assert [row["counted_flow"] for row in rows] == approx([wanted[str(row["day"])] for row in rows])
    assert len(rows) == 24 * len(wanted)


# The meter's unit, the sample's unit and value, and the tonnes of HFC-23 in a flow of 1,000.
UNITS = [
    ("t", "%", 40, 400),
    ("kg", "%", 40, 0.4),
    ("kg", "fraction", 0.25, 0.25),
    ("t", "ppm", 50, 0.05),
    ("Nm3", "mg/Nm3", 2000, 0.002),
    ("Nm3", "vol%", 10, 100 * 70.014 / 22.414 / 1000),
    ("Nm3", "ppmv", 500, 0.5 * 70.014 / 22.414 / 1000),
]


@pytest.fixture(scope="module")
def sampled(account):
    plant = Plant(JANUARY, "2012-02-10").period("P1", "2012-01-10").period("P2", "2012-01-20")
    plant.line("L1", hfc23={JANUARY: 1, "2012-01-06": 3}).line("L2", hfc23=1)
    plant.readings["L1-C"] = {
        "2011-12-20 09:00": 10,
        "2012-01-01 00:00": 80,
        "2012-01-02 09:00": (20, "Bad"),
        "2012-01-03 09:00": 101,
        "2012-01-10 09:00": 96,
        "2012-01-10 23:59": 94,
        "2012-01-21 00:00": 70,
        "2012-02-11 00:00": 50,
    }
    plant.readings["L2-C"] = {"2011-12-01 09:00": 40, "2011-12-20 09:00": 60, "2012-01-15 09:00": 90}
    for number, (flow_unit, unit, value, _) in enumerate(UNITS):
        plant.facility(f"D{number}", outlet=100)
        plant.config["tags"][f"D{number}-OA"]["unit"] = flow_unit
        plant.tag(f"D{number}-OC", {"2012-01-05 09:00": value}, kind="sample", unit=unit)
    return account(plant)


def test_a_slice_takes_the_mean_of_its_good_samples_with_a_days_as_one(sampled):
    # Not weighted by flow. The 96 and 94 are of one day: (80 + 95) / 2 = 87.5%.
    assert sampled.one("period_streams", "amount", period="P1", stream="L1.hfc23") == approx((5 * 1 + 5 * 3) * 0.875)


def test_a_slice_with_no_sample_takes_the_latest_earlier_one(sampled):
    assert sampled.one("period_streams", "amount", period="P2", stream="L1.hfc23") == approx(10 * 3 * 0.95)
    assert sampled.one("period_streams", "amount", period="P1", stream="L2.hfc23") == approx(10 * 1 * 0.6)
    assert amount(sampled, "L1.hfc23", FEBRUARY) == approx(10 * 3 * 0.7)


def test_a_month_is_the_sum_of_its_slices(sampled):
    assert amount(sampled, "L1.hfc23") == approx(20 * 0.875 + 30 * 0.95 + 33 * 0.7)


@pytest.mark.parametrize("number", range(len(UNITS)), ids=[f"{flow} with {unit}" for flow, unit, *_ in UNITS])
def test_flow_times_concentration_is_tonnes(sampled, number):
    got = sampled.one("period_streams", "amount", "unit", period="P1", stream=f"D{number}.outlet")
    assert got == (approx(UNITS[number][3]), "t")
