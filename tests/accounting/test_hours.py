"""Readings to hours: totals, rates and counters, and the clock."""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple

import pytest
from pytest import approx

from plant import Plant

TOTAL = {"kind": "total", "unit": "kg"}
RATE = {"kind": "rate", "unit": "kg/h"}
LINEAR = RATE | {"interpolation": "linear", "max_gap": "2h"}
COUNTER = {"kind": "counter", "unit": "kg"}
WRAPPING = COUNTER | {"rollover": 1000}
ZEROED = COUNTER | {"zeroed_at": ["00:00", "03:00"]}
BAD = (99, "Bad")


class Case(NamedTuple):
    tag: dict
    # By time of day on 10 January, or by date and time.
    readings: dict
    # From `first` on; None is a missing hour, as is every hour not listed.
    hours: list
    finding: str | None = None
    first: str = "2012-01-10 00:00"


def hourly(*values):
    return {f"{hour:02}:00": value for hour, value in enumerate(values)}


CASES = {
    "total": Case(TOTAL, hourly(5, 7), [5, 7]),
    "total_stamped_at_its_end": Case(TOTAL | {"stamp": "end"}, {"01:00": 5, "02:00": 7}, [5, 7]),
    "total_of_a_shift": Case(TOTAL | {"interval": "8h"}, {"00:00": 16}, [2] * 8),
    "total_of_a_day": Case(TOTAL | {"interval": "1d"}, {"00:00": 48}, [2] * 24),
    "total_of_the_day_before": Case(TOTAL | {"interval": "1d", "stamp": "end"}, {"2012-01-11 00:00": 48}, [2] * 24),
    # February 2012 has 29 × 24 = 696 hours.
    "total_of_a_month": Case(
        TOTAL | {"interval": "1mo"}, {"2012-02-01 00:00": 1392}, [2] * 696, first="2012-02-01 00:00"
    ),
    "total_of_the_month_before": Case(
        TOTAL | {"interval": "1mo", "stamp": "end"}, {"2012-03-01 00:00": 1392}, [2] * 696, first="2012-02-01 00:00"
    ),
    "totals_split_at_the_hour": Case(TOTAL, {"00:30": 6, "01:30": 10}, [None, 6 / 2 + 10 / 2]),
    "four_three_and_two_quarters": Case(
        TOTAL | {"interval": "15min"},
        {"00:00": 1, "00:15": 2, "00:30": 3, "00:45": 4, "01:00": 1, "01:15": 2, "01:45": 3, "02:00": 1, "02:15": 2},
        [1 + 2 + 3 + 4, (1 + 2 + 3) * 60 / 45, None],
    ),
    "negative_total": Case(TOTAL, hourly(-3, 5), [0, 5], "negative_flow"),
    "bad_is_never_zero": Case(
        TOTAL | {"max": 50},
        hourly(0, "I/O Timeout", (7, "Bad"), (7, "Uncertain"), 50.1, 50),
        [0, None, None, None, None, 50],
    ),
    "step": Case(RATE, {"00:00": 10, "00:30": 20, "01:00": 40}, [10 / 2 + 20 / 2, 40]),
    "step_holds_for_max_gap": Case(
        RATE | {"max_gap": "3h"}, {"00:00": 10, "05:00": 20}, [10, 10, 10, None, None, 20, 20, 20]
    ),
    "45_minutes_count_and_44_do_not": Case(RATE, {"00:00": 12, "00:45": BAD, "01:00": 12, "01:44": BAD}, [12, None]),
    "a_value_above_max_ends_the_hold": Case(RATE | {"max": 50, "max_gap": "3h"}, hourly(10, 60), [10]),
    "negative_rate": Case(RATE, {"00:00": -10, "00:30": 10, "01:00": BAD}, [0 + 10 / 2], "negative_flow"),
    "rate_per_minute": Case(RATE | {"unit": "kg/min"}, hourly(2), [120]),
    "rate_per_day": Case(RATE | {"unit": "t/d"}, hourly(48), [2]),
    # 10 → 20 → 30, and the last reading has nothing to run to.
    "linear": Case(LINEAR, {"00:00": 10, "02:00": 30}, [15, 25, 30, 30]),
    "linear_steps_over_a_long_gap": Case(LINEAR, {"00:00": 10, "03:00": 40}, [10, 10, None, 40, 40]),
    "linear_steps_before_a_bad_reading": Case(LINEAR, hourly(10, BAD, 30, BAD), [10, None, 30]),
    "linear_from_a_negative": Case(LINEAR, hourly(-10, 10, BAD), [(0 + 10) / 2, 10], "negative_flow"),
    # 10 in the first half hour, then 30 over three half hours.
    "counter": Case(COUNTER, {"00:00": 100, "00:30": 110, "02:00": 140}, [10 + 10, 20]),
    "zeroed_after_it_is_read": Case(ZEROED, hourly(0, 10, 20, 30, 9, 18), [10, 10, 10, 9, 9]),
    "zeroed_before_it_is_read": Case(ZEROED, hourly(0, 10, 20, 0.5, 10, 19), [10, 10, None, 9.5, 9]),
    # The counter falls between 03:02 and 03:06. The other 56 minutes of that hour have 2 + 54.
    "zeroed_late": Case(ZEROED, {"00:00": 0, "03:00": 180, "03:02": 182, "03:06": 1, "04:00": 55}, [60, 60, 60, 60]),
    "zeroing_forgotten": Case(ZEROED, hourly(0, 10, 20, 30, 40, 50), [10, 10, 10, None, 10]),
    "read_only_as_it_is_zeroed": Case(
        COUNTER | {"zeroed_at": ["00:00", "02:00", "04:00", "06:00"]},
        {"00:00": 0, "02:00": 20, "04:00": 18, "06:00": 22},
        [10, 10, 9, 9, 11, 11],
    ),
    "a_fall_off_the_schedule": Case(ZEROED, hourly(0, 10, 2, 7), [10, None, 5], "counter_drop"),
    "zeroed_as_a_month_ends": Case(
        ZEROED,
        {"2012-01-31 23:00": 90, "2012-02-01 00:00": 100, "2012-02-01 01:00": 8},
        [10, 8],
        first="2012-01-31 23:00",
    ),
    # The operating times are 1, 0.25, 0, 0.5, none and 3 hours.
    "rate_for_an_operating_time": Case(
        RATE | {"operating_time": "ran"}, hourly(40, 40, BAD, BAD, 40, 40), [40, 10, 0, None, None, None]
    ),
    "counter_passes_over_bad_readings": Case(COUNTER, hourly(100, BAD, "Comm Fail", 130), [10, 10, 10]),
    "rollover": Case(WRAPPING, hourly(980, 990, 10, 15), [10, 10 + 1000 - 990, 5]),
    "a_fall_of_half_is_no_rollover": Case(WRAPPING, hourly(590, 600, 100, 110), [10, None, 10], "counter_drop"),
    "a_fall_of_more_than_half_is": Case(WRAPPING, hourly(601, 100), [100 + 1000 - 601]),
    # As a rollover and a rise, it would be a whole turn more than the readings on either side show.
    "a_zero_beyond_half_way": Case(WRAPPING, hourly(600, 0, 620), [10, 10], "counter_drop"),
    "a_run_of_zeros": Case(WRAPPING, hourly(600, 0, 0, 0, 640), [10] * 4, "counter_drop"),
    "a_leap_and_back": Case(COUNTER, hourly(100, 999, 120), [10, 10], "counter_drop"),
    "a_leap_that_holds_and_falls_like_a_rollover": Case(WRAPPING, hourly(100, 999, 999, 130), [10] * 3, "counter_drop"),
    "a_rise_between_two_resets": Case(COUNTER, hourly(0, 100, 5, 15), [100, None, 10], "counter_drop"),
    "reset": Case(COUNTER, hourly(100, 110, 0, 10), [10, None, 10], "counter_drop"),
    "dip": Case(COUNTER, hourly(100, 0, 120), [10, 10], "counter_drop"),
    "dip_at_a_standstill": Case(WRAPPING, hourly(100, 50, 100), [0, 0], "counter_drop"),
    "step_across_months": Case(
        RATE, {"2012-01-31 23:30": 10, "2012-02-01 00:30": 20}, [10 / 2 + 20 / 2], first="2012-02-01 00:00"
    ),
    "linear_across_months": Case(
        LINEAR, {"2012-01-31 23:00": 10, "2012-02-01 01:00": 30}, [15, 25, 30, 30], first="2012-01-31 23:00"
    ),
    # 2 + 696 + 2 hours.
    "counter_across_an_empty_month": Case(
        COUNTER, {"2012-01-31 22:00": 0, "2012-03-01 02:00": 2100}, [3] * 700, first="2012-01-31 22:00"
    ),
    "dip_that_starts_a_month": Case(
        COUNTER,
        {"2012-01-31 23:00": 100, "2012-02-01 00:00": 0, "2012-02-01 01:00": 120},
        [10, 10],
        "counter_drop",
        "2012-01-31 23:00",
    ),
    "dip_that_ends_a_month": Case(
        COUNTER,
        {"2012-01-31 22:00": 100, "2012-01-31 23:00": 0, "2012-02-01 01:00": 130},
        [10, 10, 10],
        "counter_drop",
        "2012-01-31 22:00",
    ),
}


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


def amounts(books, tag, **where):
    rows = books.rows("hourly_values", tag=tag, **where)
    return {row["hour"]: row["amount"] for row in rows if row["amount"] is not None}


@pytest.fixture(scope="module")
def books(account):
    plant = Plant("2012-01-01", "2012-03-02").line("L1").facility("D1")
    ran = hourly(1, 0.25, 0, 0.5, BAD, 3)
    plant.tag("ran", {f"2012-01-10 {time}": hours for time, hours in ran.items()}, kind="condition", unit="h")
    for name, case in CASES.items():
        readings = {time if "-" in time else f"2012-01-10 {time}": value for time, value in case.readings.items()}
        tag = plant.tag(name, readings, **case.tag)
        plant.config["consumption"][name] = {"kind": "other", "tag": tag, "tco2_per_unit": 1}
    return account(plant)


@pytest.mark.parametrize("name", CASES)
def test_readings_become_hours(books, name):
    case = CASES[name]
    wanted = {utc(case.first) + timedelta(hours=n): x for n, x in enumerate(case.hours) if x is not None}

    assert amounts(books, name) == approx(wanted)
    rules = {row["rule"] for row in books.rows("findings", subject=name)}
    assert rules & {"negative_flow", "counter_drop"} == {case.finding} - {None}


@pytest.fixture(scope="module")
def berlin(account):
    plant = Plant("2012-03-01", "2012-10-31", timezone="Europe/Berlin").line("L1").facility("D1")
    plant.tag("daily", {"2012-03-25 00:00": 46, "2012-10-28 00:00": 50}, **TOTAL, interval="1d")
    plant.tag("closed", {"2012-03-26 00:00": 46, "2012-10-29 00:00": 50}, **TOTAL, interval="1d", stamp="end")
    plant.tag("monthly", {"2012-03-01 00:00": 2 * 743, "2012-10-01 00:00": 2 * 745}, **TOTAL, interval="1mo")
    plant.tag("held", {"2012-03-24 12:00": 2, "2012-10-27 12:00": 2}, **RATE, max_gap="48h")
    plant.tag("twice", {"2012-10-28 02:00+02:00": 3, "2012-10-28 02:00+01:00": 4}, **TOTAL)
    return account(plant)


@pytest.mark.parametrize("tag", ["daily", "closed", "monthly", "held"])
@pytest.mark.parametrize(("day", "hours"), [("2012-03-25", 23), ("2012-10-28", 25)])
def test_a_day_has_23_or_25_hours_when_clocks_change(berlin, tag, day, hours):
    assert list(amounts(berlin, tag, day=day).values()) == approx([2] * hours)


def test_the_repeated_hour_is_two_hours(berlin):
    assert amounts(berlin, "twice") == approx({utc("2012-10-28 00:00"): 3, utc("2012-10-28 01:00"): 4})


@pytest.mark.parametrize(("month", "hours"), [("2012-03-01", 743), ("2012-10-01", 745)])
def test_a_clock_change_neither_makes_nor_loses_output(berlin, month, hours):
    got = berlin.one("monthly_streams", "amount", "hours_measured", stream="L1.hcfc22", month=month)
    assert got == approx((31 * 10, hours))


def test_hours_and_days_in_india_start_on_the_utc_half_hour(account):
    plant = Plant("2012-01-01", "2012-02-02", timezone="Asia/Kolkata").line("L1").facility("D1")
    plant.tag("T", {"2012-01-31 17:00Z": 10, "2012-01-31 18:00Z": 20, "2012-01-31 19:00Z": 40}, **TOTAL)
    books = account(plant)

    assert amounts(books, "T", day="2012-01-31") == approx({utc("2012-01-31 17:30"): 10 / 2 + 20 / 2})
    assert amounts(books, "T", day="2012-02-01") == approx({utc("2012-01-31 18:30"): 20 / 2 + 40 / 2})
