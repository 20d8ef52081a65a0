"""All that a real plant may have (fitted.py), in the claim's tree and in the ledger's."""

import re

import pytest

from explain.trees import explain, lacking, sums
from plant import Plant
from sites import hfc23

JANUARY = [
    "D1-A is the sum of D1-A-N and D1-A-S (site.yml)",
    "D1-A-S: exports/2011-01.csv rows 411-441 (31 readings)",
    "from 2011-01-20 00:00+00:00, L1-A is read as L1-NEW, in kg (site.yml)",
    "L1-A: exports/2011-01.csv rows 2-20 (19 readings)",
    "L1-NEW: exports/2011-01.csv rows 442-453 (12 readings)",
    "a level of 25 %, by tonnes_at: 0 + (2 − 0) × (25 − 0) / (50 − 0) = 1 t",
    "concentration = 90 %, a constant: site.yml row",
    "D1 runs while HEAT is at least 1,100 °C (site.yml)",
    "24 h from 2011-01-10 00:00+00:00",
    "HEAT: exports/2011-01.csv rows 454-825 (372 readings)",
    "the stack serves D1 and D2, and counts once",
    "V1-A: exports/2011-01.csv rows 826-856 (31 readings)",
    "2011-01-12  0.5 t as feedstock, to Buyer: records/transfers.csv row 2",
]
MARCH = [
    "L1 stopped from 2011-03-05 00:00+00:00 to 2011-03-07 00:00+00:00 (<b>Catalyst</b>): records/stops.csv row 2",
    "L2 is in service only up to 2011-03-20 (site.yml)",
    "2011-03-15  0.25 t, from Neighbour: records/transfers.csv row 3",
]
OWN = {
    "P1": [
        "D1-OC = 5 ppm, the mean of 5 samples, with 5 non-detects counted as the limit",
        "0.3 t passed while it did not, and does not count as inlet",
        "2011-02: EF = 4,000 kgCO2/t, the mean of 2 samples: exports/2011-02.csv rows",
        "2011-02: vent excess = max(vent meters − left for vents, 0) = max(5.6 − 3.57, 0) = 2.03 t",
    ],
    "P2": [
        "L1-NEW for L1-A, 2011-03-01 to 2011-03-31: calibrated on 2011-01-01",
        "L2-A, 2011-03-01 to 2011-03-10: no valid calibration, so adjusted conservatively by e = 0.025",
        "it failed its next calibration, on 2011-03-11, which voids the one before: records/calibrations.csv row 5",
        "D1-A-S: calibrated on 2011-01-01: records/calibrations.csv row 12",
    ],
    "2011-01": [
        "D1-OC = 2.5 ppm, the mean of 5 samples, with 5 non-detects counted as half the limit",
        "bypass = vents + inlet while not running = 1.55 + 0.3 = 1.85 t",
    ],
    "2011-03": ["D1-OC = 4.5 ppm", "flow = 8.7 t: 696 h measured, 48 h idle"],
}


@pytest.mark.parametrize(("span", "shared"), [("P1", JANUARY), ("2011-01", JANUARY), ("P2", MARCH), ("2011-03", MARCH)])
def test_each_thing_shows_down_to_its_rows(fitted_site, span, shared):
    text = explain(fitted_site, span)

    assert not lacking(text, *shared, *OWN[span])
    for line, left, right in sums(text):
        assert left == pytest.approx(right, rel=2e-8, abs=0.05 if " CO2" in line else 2e-5), line


@pytest.mark.parametrize(("span", "counts"), [("P2", "counts as 9 ppm"), ("2011", "counts as 4.5 ppm")])
def test_each_non_detect_is_listed_with_what_it_counts_as(fitted_site, span, counts):
    assert explain(fitted_site, span, "--month", "2011-03", "--stream", "D1.outlet").count(f"<9 ppm, {counts}") == 4


@pytest.mark.parametrize("span", ["P1", "2011"])
@pytest.mark.parametrize(
    ("stream", "time", "parts"),
    [
        (
            "D1.inlet",
            "2011-01-10 03:00",
            [
                "D1-A (a sum) = 0.00625 + 0.00625 = 0.0125 t",
                "ran for 0% of the hour, so 0.0125 t counts as vented, not as inlet",
                "150 °C",
            ],
        ),
        ("L1.hfc23", "2011-01-19 23:00", ["L1-A (total of 1 d, stamped at its start) = 0.0125 t", "0.3 t, before"]),
        ("L1.hfc23", "2011-01-20 00:00", ["L1-NEW for L1-A (total", "300 kg: exports/2011-01.csv row 442"]),
    ],
)
def test_an_hour_shows_parts_conditions_and_the_name_then_in_force(fitted_site, span, stream, time, parts):
    assert not lacking(explain(fitted_site, span, "--stream", stream, "--hour", time), *parts)


def test_a_lone_meter_is_moved_by_the_accuracy_that_it_has_then(fitted_site):
    for day, accuracy in ((15, 0.01), (25, 0.02)):
        text = explain(fitted_site, "P1", "--stream", "L1.hfc23", "--hour", f"2011-01-{day} 00:00")

        assert f"so multiplied by 1 + its accuracy, {accuracy} " in text


@pytest.fixture(scope="module")
def coarse_site(tmp_path_factory):
    """Output of 280 t in January, dated the 20th, with a stop of 3 days. L1-A is a counter that shows 0 for two days.

    The inlet's condition is missing on the 9th, and its samples are non-detects.
    """
    plant = Plant("2011-01-01", "2011-01-31").line("L1").facility("D1").waive("substituted")
    plant.tag("L1-P", {"2011-01-20 00:00": 280}, kind="total", unit="t", interval="1mo", stamp="within")
    plant.put("L1-B D1-A D1-B", "2011-01-25", 0, 3)
    days = [*plant.readings["L1-B"], "2011-02-01 00:00"]
    counts = {day: 5000 + 200 * (min(n, 24) + max(n - 27, 0)) for n, day in enumerate(days)}
    plant.tag("L1-A", counts, kind="counter", unit="kg", accuracy=0.01)
    plant.put("L1-A", "2011-01-11", 0, 2)
    heat = plant.tag("HEAT", dict.fromkeys(days[:8] + days[9:], 1200), kind="condition", unit="°C", max_gap="1d")
    plant.config["facilities"]["D1"]["running"] = {"tag": heat, "min": 1100}
    plant.readings["D1-C"]["2011-01-08 09:00"] = "<5"
    folder = plant.write(tmp_path_factory.mktemp("coarse"))
    (folder / "records/stops.csv").write_text("subject,start,end,reason\nL1,2011-01-25,2011-01-27,Repair\n")
    assert hfc23("run", folder, "--through", plant.through).status in (0, 3)
    return folder


@pytest.mark.parametrize("span", ["Y1", "2011-01"])
class TestCoarseReadings:
    def test_monthly_output_is_found_from_any_hour_and_spread_around_a_stop(self, coarse_site, span):
        for time in ("2011-01-02 00:00", "2011-01-30 00:00"):
            text = explain(coarse_site, span, "--stream", "L1.hcfc22", "--hour", time)

            # 280 t over 28 days, and evenly over 31.
            hour = f"= 0.416666667 t, {'measured' if span == 'Y1' else 'spread'}"
            assert not lacking(text, hour, "within it) = 0.376344086 t", "280 t", "(Repair)")

    def test_a_counters_glitches_are_named_and_reached_past(self, coarse_site, span):
        month = explain(coarse_site, span, "--stream", "L1.hfc23")
        hour = explain(coarse_site, span, "--stream", "L1.hfc23", "--hour", "2011-01-11 12:00")

        assert "L1-A: glitches, 2 readings ignored: exports/2011-01.csv rows 13-14" in month
        assert re.findall(r"  (\d+) kg(, a glitch)?", hour) == [
            ("6800", ""),
            ("0", ", a glitch"),
            ("0", ", a glitch"),
            ("7400", ""),
        ]

    def test_an_hour_without_its_condition_is_no_dead_meter(self, coarse_site, span):
        text = explain(coarse_site, span, "--stream", "D1.inlet", "--hour", "2011-01-09 12:00")

        assert text.count("but counts as missing: nothing says whether D1 ran") == 2

    def test_a_non_detect_at_an_inlet(self, coarse_site, span):
        mean, counted = (80, "0") if span == "Y1" else (80.5, "half the limit")

        assert f"D1-C = {mean} %, the mean of 5 samples, with 1 non-detect counted as {counted}" in explain(
            coarse_site, span, "--stream", "D1.inlet"
        )
