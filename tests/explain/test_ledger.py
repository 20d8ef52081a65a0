"""The ledger's month and year, against the arithmetic of gappy.py and fitted.py."""

import re
import shutil

import duckdb
import pytest

from explain.trees import NUMBER, explain, lacking, sums
from hfc23.base.resources import ROOT
from plant import Plant
from sites import expected, hfc23


def test_a_month_shows_each_estimate_and_where_it_comes_from(gappy_site):
    text = explain(gappy_site, "2011-01")

    # Generated 9.3 + 12.4, stored 0.5, inlet 8.37, outlet 0.031.
    assert not lacking(
        text,
        "emitted = outlet + bypass + unaccounted = 0.031 + 0 + 12.83 = 12.861 t HFC-23",
        "L1.hfc23 in 2011-01 = measured + estimated = 9 + 0.3 = 9.3 t HFC-23",
        "estimated = output × rate = 10 × 0.03 = 0.3 t HFC-23",
        "missing: 48 h from 2011-01-10 00:00+00:00",
        "estimated flow = generation × ratio = 0.6 × 0.9 = 0.54",
        "estimated = missing hours × measured / measured hours = 24 h × 300 / 720 h = 10 t HCFC-22",
        "= 620 × 0.02 = 12.4 t HFC-23: the line has no HFC-23 meters",
        "rate = recorded rate = 0.02: records/history.csv row 5",
        "TANK = 2 t, read at 2011-01-01 06:00+00:00, its first reading, which follows within a day",
        "L1-P: exports/2011-01.csv rows 2-31 (30 readings)",
    )


def test_the_bounds_name_each_source_of_error(gappy_site):
    text = explain(gappy_site, "2011-01")

    # L1-A has half of 29 of the 30 measured days; L2's recorded rate is good to 20%.
    assert not lacking(
        text,
        "the meter L1-A (L1.hfc23): u_i = tonnes × accuracy = 4.495 × 0.01 = 0.04495 t",
        "the recorded waste rate for L2.hfc23: u_i = tonnes × accuracy = 12.4 × 0.2 = 2.48 t",
        "estimated inlet = 0.54 t HFC-23: the gas that was not measured may all have been vented",
    )


def test_a_year_known_only_from_history_gives_each_lines_share_and_standing(gappy_site):
    text = explain(gappy_site, "2009")

    assert not lacking(
        text,
        "Ledger year 2009, 2009-01-01 to 2009-12-31, complete; known only from records/history",
        "HFC-23 of L1 = recorded output × recorded rate = 7,320 × 0.03 = 219.6 t HFC-23",
        "recorded output = 7,320 t HCFC-22: records/history.csv row 2",
        "it is charged with 146.4 t (117.12 to 175.68 t HFC-23); exceeded",
        "a line that vents is charged with its own generation",
        "charged to L1 = its part × (emitted − HFC-23 of venting lines) = 1 × (366 − 146.4) = 219.6 t",
        "limit = ledger.limit × output of L1 = 0.01 × 7,320 = 73.2 t",
        "to file × GWP = 366 × 14,800 = 5,416,800 t CO2e",
    )


@pytest.mark.parametrize(
    ("span", "reasons"),
    [
        ("2010", ["records/history has no row for it", "a facility was in service, and the year has no readings"]),
        ("2011-02", ["no hour of the month was measured", "the line has no tag for its output", "missing_data (D1"]),
    ],
)
def test_what_is_unknown_says_why_and_has_no_bounds(gappy_site, span, reasons):
    text = explain(gappy_site, span)

    assert not lacking(text, "= unknown t HFC-23", *reasons)
    assert "95% bounds" not in text


@pytest.mark.parametrize(
    ("time", "parts"),
    [
        ("2011-01-05 08:00", ["= 0.0125 t, measured: the mean of L1-A and L1-B", "exports/2011-01.csv row 6"]),
        (
            "2011-01-14 08:00",
            ["= 0.0125 t, measured: only L1-B has a value", "reads 0 while L1 makes HCFC-22, so is dead"],
        ),
        ("2011-01-10 08:00", ["is missing, and so is part of the month's estimate", "no reading covers this hour"]),
    ],
)
def test_an_hour_shows_which_meters_count(gappy_site, time, parts):
    assert not lacking(explain(gappy_site, "2011", "--stream", "L1.hfc23", "--hour", time), *parts)


def test_a_stream_a_month_and_a_depth_narrow_the_tree(gappy_site):
    stream = explain(gappy_site, "2011", "--stream", "D1.inlet")
    month = explain(gappy_site, "2011", "--month", "2011-01")

    assert re.findall(r"(\S+) in (2011-\d\d) =", stream) == [("D1.inlet", "2011-01"), ("D1.inlet", "2011-02")]
    assert not lacking(month, "Ledger month 2011-01", "2011-01-08 09:00+00:00  100 %: exports/2011-01.csv row 93")
    assert "─" not in explain(gappy_site, "2011-01", "--depth", 0)


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (["2011-03"], "The ledger has months from 2011-01 to 2011-02, and years from 2009 to 2011."),
        (["MP1"], "The ledger has no month or year 'MP1'"),
        (["2009", "--stream", "L1.hfc23"], "known only from records/history"),
        (["2011", "--stream", "L1"], "The nearest valid name is 'L1.hfc23'"),
        (["2011-01", "--hour", "2011-02-01 00:00"], "The nearest is '2011-01-31 23:00+00:00'"),
    ],
)
def test_what_is_not_there_is_refused_with_a_remedy(gappy_site, arguments, remedy):
    ran = hfc23("explain", gappy_site, *arguments)

    assert (ran.status, ran.out) == (2, "")
    assert remedy in ran.err


def test_results_without_a_ledger_ask_for_a_run(gappy_site, tmp_path):
    (tmp_path / "out").mkdir()
    with duckdb.connect(shutil.copy(gappy_site / "out/hfc23.duckdb", tmp_path / "out")) as db:
        db.execute("drop table ledger_spans")

    ran = hfc23("explain", tmp_path, "2011")

    assert (ran.status, "`hfc23 run` rebuilds them" in ran.err) == (2, True)


def test_a_period_named_like_a_year_keeps_its_meaning(tmp_path):
    plant = Plant("2011-01-01", "2011-01-02").period("2011", "2011-01-02").line("L1").facility("D1", outlet=0.001)
    assert hfc23("run", plant.write(tmp_path), "--through", plant.through).status == 0

    ran = hfc23("explain", tmp_path, "2011")

    assert ("Reporting period 2011" in ran.out, "add --ledger" in ran.err) == (True, True)
    assert "Ledger year 2011" in explain(tmp_path, "2011", "--ledger")
    assert "Ledger month 2011-01" in explain(tmp_path, "2011-01")


def test_the_manuals_sample_is_part_of_the_tree(case):
    sample = re.search(r"```text\n(.*?)```", (ROOT / "docs/analysts.md").read_text(encoding="utf-8"), re.DOTALL)[1]

    assert not lacking(explain(case("ledger-gaps"), "2026-02"), *(line.lstrip("│├└─ ") for line in sample.splitlines()))


@pytest.mark.parametrize("name", ["ledger-gaps", "ledger-three-years"])
def test_every_equation_adds_up_to_the_expected_emissions(case, name):
    want = expected(name)["tables"]["ledger_years"][-1]
    text = explain(case(name), want["year"])

    worked = list(sums(text))
    assert len(worked) > 50
    for line, left, right in worked:
        assert left == pytest.approx(right, rel=2e-8, abs=0.05 if " CO2" in line else 2e-5), line
    low, high = want["emitted_t"]
    assert low <= float(re.search(rf"^emitted = .* = ({NUMBER}) t", text, re.MULTILINE)[1]) <= high
    assert all((ROOT / path).is_file() for path in re.findall(r"\[(sql/\S+)\]", text))
