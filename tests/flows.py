"""Simulated plants whose true flows are known, to measure the ledger's bounds against.

`python tests/flows.py` prints the coverage that docs/ledger.md gives.
"""

import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from plant import Books, Plant

_UNITS = {"1h": "h", "1d": "D", "1mo": "M"}


@dataclass(frozen=True)
class Design:
    # How often the meters are read.
    every: str = "1d"
    meters: str = "AB"
    # The standard deviation of the gas's purity from day to day.
    purity_scatter: float = 0
    one_chromatograph: bool = False
    # The furnace trips for 10 to 50 minutes this often in a month, and the gas goes to a metered vent meanwhile.
    trips: int = 0


DESIGNS = {
    "Daily totals, twin meters": Design(),
    "Monthly totals, single meters": Design("1mo", "A"),
    "Daily totals, varying purity": Design(purity_scatter=0.02),
    "Daily totals, one chromatograph": Design(one_chromatograph=True),
    "Hourly totals, part-hour trips": Design("1h", trips=10),
}


def simulate(design, months, seed, errors_last="M"):
    """The plant, and what it truly emitted in each month and year.

    Each instrument's error and the share that leaks are drawn anew each month, or each year with `errors_last="Y"`.
    """
    rng, first = np.random.default_rng(seed), np.datetime64("2001-01")
    hours = np.arange(first, first + months, dtype="datetime64[h]")
    plant = Plant(str(hours[0])[:10], str(hours[-1])[:10]).ledger_only(limit="0.1%")

    def periods(unit):
        return np.unique(hours.astype(f"datetime64[{unit}]"), return_inverse=True)

    def drawn(unit, draw):
        starts, index = periods(unit)
        return draw(len(starts))[index]

    def gain(accuracy):
        # A 95% bound is 1.96 standard deviations.
        return drawn(errors_last, lambda n: rng.normal(1, accuracy / 1.96, n))

    def stamped(times, values):
        return dict(zip(np.datetime_as_string(times, "m").tolist(), np.round(values, 7).tolist(), strict=True))

    def meter(tag, tonnes, accuracy=None):
        starts, index = periods(_UNITS[design.every])
        read = np.bincount(index, tonnes * (gain(accuracy) if accuracy else 1))
        keys = {"accuracy": accuracy} if accuracy else {}
        return plant.tag(tag, stamped(starts, read), kind="total", unit="t", interval=design.every, **keys)

    purity = drawn("D", lambda n: rng.normal(0.9, design.purity_scatter, n))
    shared = gain(0.01)

    def stream(name, tonnes, weekday):
        weekly = (np.arange(len(hours)) % 168 == 24 * weekday) | (np.arange(len(hours)) == 0)
        read = 100 * purity * (shared if design.one_chromatograph else gain(0.01))
        keys = {"instrument": "GC"} if design.one_chromatograph else {}
        return {
            "meters": [meter(f"{name}-{letter}", tonnes / purity, 0.01) for letter in design.meters],
            "concentration": plant.tag(
                f"{name}-C", stamped(hours[weekly], read[weekly]), kind="sample", unit="%", **keys
            ),
        }

    made = drawn("D", lambda n: rng.uniform(1.4, 2, n))
    # From a tight plant, whose low bound rests on what was measured leaving, to one that loses twice its limit.
    formed, leaking = 0.03 * made, drawn(errors_last, lambda n: rng.choice([0, 0.01, 0.04, 0.07], n))
    tripped = (rng.random(len(hours)) < design.trips / 730) * rng.integers(10, 51, len(hours))
    vented = formed * (1 - leaking) * tripped / 60
    inlet = formed * (1 - leaking) - vented
    plant.config["lines"]["L1"] = {
        "commercial_start": "2001-01-01",
        "hcfc22": meter("L1-P", made),
        "hfc23": stream("L1", formed, 0),
    }
    facility = {"technology": "incineration", "inlet": stream("D1", inlet, 3)}
    facility["outlet"] = {"meters": [meter("D1-O", inlet * 1e-3, 0.05)], "concentration": "100%"}
    plant.config["facilities"]["D1"] = facility
    if design.trips:
        plant.config["vents"] = {"V1": {"meters": [meter("V1-A", vented, 0.02)], "concentration": "100%"}}
        heat = stamped(hours, np.where(tripped, 600, 1200))
        heat |= stamped(hours[tripped > 0] + tripped[tripped > 0].astype("timedelta64[m]"), [1200] * sum(tripped > 0))
        facility["running"] = {"tag": plant.tag("HEAT", heat, kind="condition", unit="°C"), "min": 1100}

    truth = {}
    for unit in "MY":
        starts, index = periods(unit)
        truth |= dict(zip(map(str, starts), np.bincount(index, formed - inlet * (1 - 1e-3)), strict=True))
    return plant, truth


def measured(books, truth, of_months):
    """For each month or year: whether the bounds hold the truth, the error of the best estimate, and u."""
    rows = [row for row in books.rows("ledger_meter_bounds", scope="site") if bool(row["month"]) == of_months]
    return [
        (
            row["meter_low_t"] <= (true := truth[row["span"]]) <= row["meter_high_t"],
            row["emitted_t"] - true,
            row["uncertainty_t"],
        )
        for row in rows
    ]


def summary(results):
    """The share that is held, and the stated uncertainty over the real one."""
    held, errors, stated = np.array(results).T
    return held.mean(), stated.mean() / (1.96 * np.sqrt(np.mean(errors**2)))


if __name__ == "__main__":
    for name, design in DESIGNS.items():
        months, years = [], []
        for seed in range(6):
            plant, truth = simulate(design, 10 * 12, seed, errors_last="Y")
            with tempfile.TemporaryDirectory() as folder:
                books = Books(plant.write(Path(folder), {"all.csv": plant.rows()}), plant.through)
                months += measured(books, truth, True)
                years += measured(books, truth, False)
        print("| {} | {:.0%} | {:.2f} | {:.0%} | {:.2f} |".format(name, *summary(months), *summary(years)), flush=True)
