"""The 95% bounds against simulated plants whose true flows are known."""

import random

from plant import Plant, stamps

FIRST, LAST = "2010-01-01", "2014-12-31"


def simulate(seed):
    """Five years in which the plant is made anew each month: its flows, and every instrument's lasting error."""
    rng = random.Random(seed)
    plant, truth = Plant(FIRST, LAST), {}
    lines = [f"L{number}" for number in range(1 + seed % 3)]
    for line in lines:
        plant.line(line, 100)
    plant.facility("D1", outlet=1).ledger_only()
    if seed % 2:
        plant.config["facilities"]["D1"]["inlet"]["meters"].pop()
    accuracies = {tag: rng.choice([0.005, 0.01, 0.02]) for tag in plant.config["tags"] if not tag.endswith("P")}
    for tag, accuracy in accuracies.items():
        plant.config["tags"][tag]["accuracy"], plant.readings[tag] = accuracy, {}
    for time in stamps(FIRST, LAST, 24):
        if time[8:10] == "01":
            # A 95% bound is 1.96 standard deviations.
            gain = {tag: 1 + rng.gauss(0, accuracy / 1.96) for tag, accuracy in accuracies.items()}
            formed = {f"{line}-": rng.uniform(2, 4) for line in lines}
            inlet = sum(formed.values()) * rng.uniform(0.7, 0.9)
            flows = formed | {"D1-": inlet, "D1-O": inlet * 0.001}
            for prefix in flows:
                plant.readings[f"{prefix}C"][time] = 90 * gain[f"{prefix}C"]
        load = rng.uniform(0.8, 1.2)
        for prefix, tonnes in flows.items():
            for meter in {f"{prefix}A", f"{prefix}B"} & gain.keys():
                plant.readings[meter][time] = load * tonnes / 0.9 * gain[meter]
        truth[time[:7]] = truth.get(time[:7], 0) + load * (sum(formed.values()) - inlet * 0.999)
    return plant, truth


def test_the_bounds_hold_the_truth_about_19_times_in_20(account):
    held = []
    for seed in range(6):
        plant, truth = simulate(seed)
        months = account(plant).rows("ledger_balances")
        held += [m["emitted_low_t"] <= truth[m["span"]] <= m["emitted_high_t"] for m in months if m["month"]]

    # Of 360 trials at 95%, the count has a standard deviation of 4.1: this is three of those either way.
    assert len(held) == 360
    assert 330 <= sum(held) <= 354
