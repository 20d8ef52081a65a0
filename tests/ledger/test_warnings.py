"""The early warnings, on simulated plants whose changes are known."""

import random
from datetime import timedelta

import pytest

from plant import Plant, day, series, stamps


def noisy(through, lost, seed=0):
    """Daily totals that scatter by 0.3%, and weekly samples by 0.5%. On one day in thirty, a trip loses much gas."""
    rng, first = random.Random(seed), "2001-01-01"
    plant = Plant(first, through).line("L1", 40, 1).facility("D1").ledger_only()
    for time, share in series(lost, first, through).items():
        formed, trip = rng.uniform(0.8, 1.2), rng.uniform(0.05, 0.4) * (rng.random() < 1 / 30)
        for meter, tonnes in (("L1", formed), ("D1", formed * (1 - share - trip))):
            for twin, gain in (("A", 1.004), ("B", 0.998)):
                plant.readings[f"{meter}-{twin}"][time] = round(tonnes * gain * rng.gauss(1, 0.003), 5)
    for tag in ("L1-C", "D1-C"):
        plant.readings[tag] = {time: round(rng.gauss(90, 0.45), 2) for time in plant.readings[tag]}
    return plant


def shifts(account, plant):
    return account(plant, exports={"all.csv": plant.rows()}).rows("findings", rule="balance_shifted")


def scale(plant, tags, since, factor):
    for tag in tags.split():
        plant.readings[tag] |= {t: value * factor(t) for t, value in plant.readings[tag].items() if t >= since}
    return plant


def test_each_step_of_one_percent_is_found_once_and_dated_within_ten_days(account):
    days = [day("2001-02-05") + timedelta(97 * number) for number in range(12)]
    lost = {"2001": 0.002} | {str(since): 0.012 - 0.01 * (number % 2) for number, since in enumerate(days)}
    found = sorted(shifts(account, noisy("2004-02-01", lost)), key=lambda row: row["start_date"])

    assert [abs(row["start_date"] - true).days <= 10 for row, true in zip(found, days, strict=True)] == [True] * 12
    assert ["it may be a leak" in row["message"] for row in found] == [True, False] * 6


@pytest.mark.slow
def test_ten_quiet_years_raise_at_most_one_alarm(account):
    assert len(shifts(account, noisy("2010-12-31", 0.002))) <= 1


@pytest.mark.parametrize(
    ("tags", "factor", "says"),
    [
        ("D1-B", 0.97, "D1-B has drifted"),
        ("D1-A", 1.03, "D1-A has drifted"),
        ("L1-A", 1.03, "L1-A has drifted"),
        ("D1-C", 0.95, "the concentrations have changed"),
    ],
)
def test_the_instrument_that_moved_is_named(account, tags, factor, says):
    (found,) = shifts(account, scale(noisy("2001-10-31", 0.002), tags, "2001-08-01", lambda _: factor))

    assert says in found["message"]


@pytest.mark.slow
def test_a_slow_drift_is_found(account):
    plant = scale(noisy("2001-12-31", 0.002), "D1-A", "2001", lambda time: 1 - 0.006 * int(time[5:7]))

    assert {"D1-A has drifted" in row["message"] for row in shifts(account, plant)} == {True}


def test_an_event_that_passes_a_dilution_and_gas_from_store_are_no_shift(account):
    plant = noisy("2001-12-31", {"2001": 0.002, "2001-03-01": 0.1, "2001-03-13": 0.002})
    scale(scale(plant, "D1-A D1-B", "2001-06-14", lambda _: 1.05), "D1-C", "2001-06-14", lambda _: 1 / 1.05)
    for time in stamps("2001-09-01", "2001-10-31", 24):
        for meter in ("D1-A", "D1-B"):
            plant.readings[meter][time] += 0.05 * 1.05 / 0.9
    stock = {f"2001-{month:02}-01 00:00": 10 for month in range(1, 10)} | {"2001-10-01 00:00": 8.5}
    plant.tank("T", stock | dict.fromkeys(("2001-11-01 00:00", "2001-12-01 00:00", "2002-01-01 00:00"), 6.95))

    assert shifts(account, plant) == []


@pytest.mark.slow
def test_a_twin_that_is_lost_for_good_is_no_leak_and_hides_no_later_one(account):
    plant = scale(noisy("2001-12-31", {"2001": 0.002, "2001-10-10": 0.012}), "D1-A", "2001", lambda _: 1.012)
    (found,) = shifts(account, plant.put("D1-A", "2001-03-01", None, 306))

    assert abs(found["start_date"] - day("2001-10-10")).days <= 10


def outage(hours=10):
    """The inlet takes nothing for these hours from 10 April, while the line forms 0.1 t in each."""
    plant = Plant("2012-04-01", "2012-04-30", "1h").line("L1", 4, 0.1).facility("D1", 0.1).ledger_only()
    return plant.put("D1-A D1-B", "2012-04-10", 0, hours)


def stored_and_burnt(plant):
    return plant.put("D1-A D1-B", "2012-04-20", 0.15, 20).tank("T", {"2012-04-01 00:00": 0, "2012-05-01 00:00": 0})


@pytest.mark.parametrize(
    ("change", "lost"),
    [
        (lambda plant: plant, "1.000"),
        (lambda plant: plant.tank("T", {"2012-04-01 00:00": 0, "2012-04-11 00:00": 0.4}), "0.600"),
        (lambda plant: plant.tank("T", {"2012-04-01 00:00": 0, "2012-04-11 00:00": 1}), None),
        (stored_and_burnt, None),
        (lambda plant: plant.put("D1-A D1-B", "2012-04-10 10:00", 1.1), None),
        (lambda plant: plant.vent("V1", 0).put("V1-A", "2012-04-10", 0.1, 10), None),
        (lambda plant: plant.put("D1-A D1-B", "2012-04-10", None, 10), None),
        (lambda plant: plant.put("L1-P L1-A L1-B", "2012-04-10", 0, 10), None),
    ],
    ids=["vented", "partly stored", "stored", "stored and burnt", "held up", "metered vent", "unknown", "stopped"],
)
def test_gas_that_nothing_took_is_reported_with_its_hours_and_tonnes(account, change, lost):
    found = account(change(outage())).rows("findings", rule="gas_not_destroyed")

    said = [f"In 10 hours the lines made {lost} t" in row["message"] for row in found]
    assert said == ([True] if lost else [])


@pytest.mark.parametrize("past", [True, False])
def test_each_warning_starts_just_past_its_limit(account, past):
    plant = Plant("2012-04-01", "2012-04-30").line("L1", 40, 1).facility("D1", 1).ledger_only()
    plant.put("D1-A D1-B", "2012-04-16", 0.9939 if past else 0.9941, 15)

    assert account(plant).found("balance_shifted") == [("2012-04-16", "2012-04-30")] * past
    assert account(outage(4 if past else 3)).found("gas_not_destroyed") == [("2012-04-10", "2012-04-10")] * past
