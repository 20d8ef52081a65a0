"""`hfc23 backfill`, on a site whose history comes from the historian."""

import pytest

from production.crashes import die_at, forked
from production.results import deliver, hold_back, tables
from sites import copy_case, expected, hfc23, query

CASE = "v06-backfill"


@pytest.fixture(scope="module")
def history_only(tmp_path_factory):
    site = copy_case(CASE, tmp_path_factory.mktemp("history"))
    hold_back(site, "2005-01-01")
    ran = hfc23("backfill", site, "--from", 2000, "--to", 2004)
    return site, ran, tables(site)


def test_it_publishes_each_lines_history_before_any_crediting_data(history_only):
    site, ran, _ = history_only
    years = query(site, "from history_years where year <= 2004 order by year")
    (line,) = query(site, "from line_baselines")

    assert ran.status == 0, ran.err
    assert "No reporting period has begun" in ran.out
    assert [year["year"] for year in years] == [2000, 2001, 2002, 2003, 2004]
    assert {(year["output_source"], year["waste_rate_source"]) for year in years} == {("historian", "historian")}
    assert all(year["hcfc22_t"] > 0 and year["waste_rate"] > 0 and year["coverage"] > 0.98 for year in years)
    assert line["eligible"]
    assert line["hist_t"] == pytest.approx(expected(CASE)["tables"]["line_caps"][0]["hist_t"])


@pytest.mark.slow
def test_killed_half_way_it_resumes_without_reading_the_same_files_again(history_only, tmp_path):
    site = copy_case(CASE, tmp_path.resolve())
    hold_back(site, "2005-01-01")
    with forked("backfill", site, prepare=lambda: die_at(site, "move in lake/cache/index/*", 5)) as child:
        assert child.result() is None
    read = {path: path.stat().st_ino for path in site.glob("lake/cache/index/*.json")}

    assert hfc23("backfill", site).status == 0

    assert read and read == {path: path.stat().st_ino for path in read}
    assert tables(site) == history_only[2]


@pytest.mark.slow
def test_it_shows_the_periods_that_late_history_changes(tmp_path):
    site = copy_case(CASE, tmp_path)
    late = {"meters-2003.csv": (site / "exports" / "meters-2003.csv").read_text()}
    (site / "exports" / "meters-2003.csv").unlink()
    assert hfc23("run", site).status == 3
    deliver(site, late)

    ran = hfc23("backfill", site)

    er_tco2e = expected(CASE)["tables"]["emission_reductions"][0]["er_tco2e"]
    assert ran.status == 0
    assert ["MP1", "blocked", "complete", f"{er_tco2e:,.1f}"] in [line.split() for line in ran.out.splitlines()]


@pytest.mark.parametrize("years", [(2004, 2000), (1990, 2004), (2006, 2007)])
def test_years_that_are_not_before_crediting_are_refused(history_only, years):
    ran = hfc23("backfill", history_only[0], "--from", years[0], "--to", years[1])

    assert ran.status == 2
    assert "Choose years from 2000 to 2005" in ran.err
