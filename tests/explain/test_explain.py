import re

import pytest

from explain.trees import NUMBER, explain, sums
from hfc23.base.resources import ROOT
from paper import COUNTER, NOVEMBER, OCTOBER, RATE, row_of
from sites import expected, hfc23

FAMILIES = ["v04-annual-cap", "draft-voluntary", "v06-backfill"]


def line_with(text, part):
    return next(line for line in text.splitlines() if part in line)


def hour(site, stream, time):
    return explain(site, "R1", "--stream", stream, "--hour", time)


def daily_rows(text):
    return [int(row) for row in re.findall(r"exports/daily\.csv row (\d+)", text)]


def test_the_tree_runs_from_the_er_to_files_and_rows(site):
    text = explain(site, OCTOBER)

    # BE = 11,700 × 6.2; decomposed = 10.9368 − 0.00031; PE = 11,700 × (22.05 − 10.93649) + 0.62857 × 10.93649.
    assert "ER = BE − PE − LE = 72,540 − 130,034.941 − 0 = -57,494.941 t CO2e (eq. 12)" in text
    assert "min(961, 620) = 620 t HCFC-22 (eq. 6): the cap applies  [sql/claim/4_caps/capped_output.v06.sql]" in text
    assert "min(0.01, 0.03) = 0.01 (eq. 8): the default applies" in text
    assert "min(22.05, 6.2) = 6.2 t HFC-23: rated applies" in text
    assert "min(10.9368, 20.55)) = 10.9368 t HFC-23: offered applies" in text
    assert "2004: 7,320 t HCFC-22: records/history.csv row 6" in text
    assert "PURITY = 90 %, the mean of 2 samples: exports/lab.csv rows 2-3" in text
    assert "2011-10-12  1.5 t: records/sales.csv row 2" in text
    assert "TANK = 2 t, read at 2011-10-31 18:00+01:00: exports/lab.csv row 6" in text
    assert "the error found on 2011-11-01, -0.02: records/calibrations.csv row 6" in text


def test_a_month_has_the_rows_that_it_draws_on_and_no_others(site):
    text = explain(site, "R1", "--month", "2011-10")

    # October's days are rows 2-32. A total stamped at its end stands a row later, and a counter needs both ends.
    assert "OUTPUT: exports/daily.csv rows 3-33 (31 readings)" in text
    assert f"{RATE}: exports/daily.csv rows 2-32 (31 readings)" in text
    assert f"{COUNTER}: exports/daily.csv rows 2-33 (32 readings)" in text
    assert "2011-10-19 09:00+02:00  91 %: exports/lab.csv row 3" in text
    assert f"Reporting period {NOVEMBER}" not in text


def test_a_month_shows_its_missing_hours_its_correction_and_a_carried_sample(site):
    text = explain(site, NOVEMBER)

    assert "a missing hour counts as 0; missing: 24 h from 2011-11-10 00:00+01:00" in text
    assert "IN-A: exports/daily.csv among rows 33-62 (29 readings, 2 bad)" in text
    assert "IN-A: exports/corrections/inlet.csv row 2 (1 reading)" in text
    assert "SLIP = 100 ppm, carried from 2011-10-05" in text
    assert "= 22.05 / 961 = " in line_with(text, "L1 in 2011-10")
    assert "output and the cap are equal" in text
    assert "min(12.96 × (1 − 0), 5) = 5 t HFC-23: the allowance applies" in text
    assert "min(5, 6) = 5 t HFC-23: allowed applies" in text


def test_an_hour_shows_the_pick_and_readings_from_outside_it(site):
    text = hour(site, "L1.hfc23", "2011-10-05 14:30")

    assert f"2011-10-05 14:00+02:00 = max(0.04, 0.039) = 0.04 t, measured: {RATE} is the higher" in text
    assert daily_rows(text) == [row_of("2011-10-05"), row_of("2011-10-05"), row_of("2011-10-06")]
    assert daily_rows(hour(site, "L1.hcfc22", "2011-10-31 23:00")) == [row_of("2011-11-01")]


@pytest.mark.parametrize("time", ["2011-10-09 12:00", "2011-10-10 12:00"])
def test_a_counter_reaches_past_a_lone_low_reading(site, time):
    assert daily_rows(hour(site, "L1.hfc23", time))[1:] == [row_of(f"2011-10-{day}") for day in ("09", "10", "11")]


@pytest.mark.parametrize(
    ("stream", "time", "parts"),
    [
        ("D1.inlet", "2011-10-05 00:00", ["min(0.0166666667 × 0.98, 0.0170833333) = 0.0163333333 t, adjusted"]),
        (
            "D1.inlet",
            "2011-11-12 08:00",
            ["0.0170833333 × 0.99 = 0.0169125 t", "the only meter in this hour", "text, bad"],
        ),
        ("D1.inlet", "2011-11-10 08:00", ["= 0 t, substituted"]),
        ("L1.hfc23", "2011-11-15 08:00", ["= 0.02 t, substituted", "the highest hour of these days"]),
        ("D1.inlet", "2011-11-20 08:00", ["390 kg", "not used: 400 kg, overridden by a correction: exports/daily.csv"]),
    ],
)
def test_an_hour_shows_what_doubt_did_to_it(site, stream, time, parts):
    text = hour(site, stream, time)

    assert [part for part in parts if part not in text] == []


def test_the_repeated_hour_is_shown_twice_unless_an_offset_says_which(site):
    def starts(time):
        return re.findall(r"hour from 2011-10-30 (\S+) = 1.24 t", hour(site, "L1.hcfc22", time))

    assert starts("2011-10-30 02:00") == ["02:00+02:00", "02:00+01:00"]
    assert starts("2011-10-30 02:00+01:00") == ["02:00+01:00"]


def test_depth_cuts_the_tree(site):
    assert "BE = GWP" not in explain(site, OCTOBER, "--depth", 0)
    assert "BE = GWP" in (one := explain(site, OCTOBER, "--depth", 1))
    assert "L1 = min" not in one
    assert explain(site, OCTOBER, "--depth", 99) == explain(site, OCTOBER)


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (["R2"], "The nearest valid name is 'R1'"),
        (["R1", "--stream", "L1.hfc"], "The nearest valid name is 'L1.hfc23'"),
        ([OCTOBER, "--month", "2011-11"], "The nearest is '2011-10'"),
        (["R1", "--month", "October"], "YYYY-MM"),
        (["R1", "--hour", "2011-12-01 00:00"], "The nearest is '2011-11-30 23:00+01:00'"),
        (["R1", "--hour", "0001-01-01 00:00"], "The nearest is '2011-10-01 00:00+02:00'"),
        (["R1", "--hour", "2012-03-25 02:30"], "The clocks skipped"),
        (["R1", "--hour", "2011-10-05"], "Write it like"),
        (["R1", "--hour", "2011-10-05 00:00", "--month", "2011-11"], "Leave out --month"),
    ],
)
def test_what_is_not_there_is_refused_with_a_remedy(site, arguments, remedy):
    ran = hfc23("explain", site, *arguments)

    assert (ran.status, ran.out) == (2, "")
    assert remedy in ran.err


@pytest.mark.parametrize("name", FAMILIES)
def test_every_equation_adds_up_to_the_expected_er(case, name):
    for want in expected(name)["tables"]["emission_reductions"]:
        text = explain(case(name), want["period"])

        worked = list(sums(text))
        assert len(worked) > 12
        for line, left, right in worked:
            assert left == pytest.approx(right, rel=2e-8, abs=0.05 if " CO2" in line else 2e-5), line
        er = re.search(rf"^ER = .* = ({NUMBER}) t CO2e", text, re.MULTILINE)[1]
        assert float(er.replace(",", "")) == pytest.approx(want["er_tco2e"], abs=0.02)
        assert all((ROOT / path).is_file() for path in re.findall(r"\[(sql/\S+)\]", text))


@pytest.mark.parametrize(
    ("name", "period", "parts"),
    [
        ("v04-annual-cap", "MP3", ["not from its own text", "the annual limit applies", "the annual cap applies"]),
        ("v04-annual-cap", "MP1", ["w_min of 2002 applies", "no rate is known for 2003", "credited_inlets.v03.sql"]),
        (
            "draft-voluntary",
            "MP1",
            ["never adopted", "voluntary bonus = 0.01 + 0.002 = 0.012", "LE = GWP × (", "is not eligible: it started"],
        ),
        ("v06-backfill", "MP1", ["from the historian", "exports/meters-2004.csv rows 2-367 (366 readings)"]),
    ],
)
def test_each_edition_says_what_is_its_own(case, name, period, parts):
    text = explain(case(name), period)

    assert [part for part in parts if part not in text] == []


@pytest.fixture(scope="module")
def restated(rerun_elsewhere):
    """Sealed; then a correction lowers October, two files disagree in November, and December is run too."""
    site = rerun_elsewhere
    assert hfc23("seal", site, "R1").status == 0
    (site / "exports/corrections/late.csv").write_text("tag,time,value\nIN-A,2011-10-03 00:00,380\n")
    (site / "exports/other.csv").write_text("tag,time,value\nSTACK,2011-11-03 00:00,50\n")
    assert hfc23("run", site, "--through", "2011-12-01").status == 3
    return site


def test_a_restated_period_gives_todays_tree_and_the_sealed_figure(restated):
    text = explain(restated, OCTOBER, "--depth", 0)

    # 0.02 t × 0.98 × 90% less is decomposed, which costs 0.01764 × (11,700 − 0.62857) = 206.377.
    assert "the sealed ER of -57,494.941 t CO2e is kept. The tree shows today's figure, -57,701.318 (-206.377)" in text
    assert "= -57,701.318 t CO2e" in line_with(text, "ER = BE")


@pytest.mark.parametrize(
    ("period", "part"), [(NOVEMBER, "Today's inputs give no ER"), ("Y1", "It is before this period")]
)
def test_a_blocked_period_shows_why_and_its_streams(restated, period, part):
    text = explain(restated, period)

    assert "No ER: the gate blocked the period" in text
    assert "─ conflicting_readings (STACK, 2011-11-03" in text
    assert part in text
    assert "IN-B: exports/daily.csv row" in text
    assert "BE =" not in text
