"""Random honest plants, whose instruments keep within their stated accuracies, are neither blocked nor in doubt."""

import math
import random

import pytest

from plant import Plant, series, stamps

SPAN = ("2012-04-01", "2012-05-15")
HOURS = list(stamps(*SPAN, 1))


def true_flows(rng):
    """Tonnes an hour: output, the gas that is formed, and the gas that is burnt. Also the trips, and the tank."""
    size, swing, rate = rng.uniform(0.5, 3), rng.choice([0.002, 0.1, 0.25]), rng.uniform(0.015, 0.035)
    made = [size * (1 + swing * math.sin(hour / 31) * math.cos(hour / 173)) for hour in range(len(HOURS))]
    formed = [rate * output * rng.gauss(1, 0.005) for output in made]
    trips = [(at, rng.randint(3, 9)) for at in rng.sample(range(50, 900, 100), 2)]
    for at, hours in trips:
        # The gas stops at once, and the columns run down.
        formed[at : at + hours] = [0] * hours
        made[at : at + hours] = [size * share for share in (0.7, 0.35, 0.1, *[0] * 6)[:hours]]
    burnt = [gas * 0.999 for gas in formed]
    # A vessel that nobody gauges holds some hours' gas, and gives it back within a day.
    at, hours = rng.randrange(920, 1000), rng.randint(2, 10)
    held, burnt[at : at + hours] = sum(burnt[at : at + hours]), [0] * hours
    burnt[at + hours : at + hours + 24] = [gas + held / 24 for gas in burnt[at + hours : at + hours + 24]]
    return made, formed, burnt, trips


def honest_plant(seed):
    rng = random.Random(seed)
    made, formed, burnt, trips = true_flows(rng)
    plant = Plant(*SPAN, "1h", ledger={}).period("P1", "2012-04-30").period("P2", SPAN[1]).line("L1").facility("D1")
    plant.history = {key: row | {"hcfc22_t": round(8760 * max(made))} for key, row in plant.history.items()}
    purity = {time: rng.choice([96, 96, 96, 93, 80]) for time in plant.readings["L1-C"]}
    digits = rng.choice([3, 4, 8])

    def measure(tag, true, accuracy):
        plant.config["tags"][tag]["accuracy"] = accuracy
        gain, drift = 1 + rng.uniform(-0.8, 0.8) * accuracy, 0.005 * max(true)
        read = [flow * gain * rng.gauss(1, accuracy / 10) if flow else rng.uniform(-drift, drift) for flow in true]
        plant.readings[tag] = dict(zip(HOURS, (round(value, digits) for value in read), strict=True))

    for prefix, flows in (("L1", formed), ("D1", burnt)):
        for meter in "AB":
            measure(f"{prefix}-{meter}", flows, rng.choice([0.002, 0.01, 0.03]))
        gain = 1 + rng.uniform(-0.008, 0.008)
        plant.readings[f"{prefix}-C"] = {time: true * gain * rng.gauss(1, 0.002) for time, true in purity.items()}
    if rng.random() < 0.5:
        # Each day's make is pumped in some hours of the day shift.
        pumped = {day: rng.randint(3, 10) for day in range(len(HOURS) // 24)}
        made = [
            sum(made[day * 24 : day * 24 + 24]) / hours * (8 <= hour < 8 + hours)
            for day, hours in pumped.items()
            for hour in range(24)
        ]
    plant.readings["L1-P"] = dict(zip(HOURS, (round(tonnes, digits - 1) for tonnes in made), strict=True))
    if rng.random() < 0.5:
        plant.stops = [("L1", HOURS[at], HOURS[at + hours], "Trip") for at, hours in trips]
    empty = series(lambda time: round(rng.uniform(-0.01, 0.002), 4), SPAN[0], "2012-05-16")
    return plant.tank("T", empty | {f"{SPAN[0]} 00:00": 0})


@pytest.mark.parametrize("seed", range(4))
def test_an_honest_plant_has_no_error(account, seed):
    books = account(honest_plant(seed))

    assert [row["message"] for row in books.rows("findings", severity="error")] == []
    assert books.by("period", "emission_reductions", "status") == {"P1": "complete", "P2": "complete"}
