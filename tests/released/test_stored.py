"""What release 0.1.0 stored opens for good. The fixtures are never made again: a failure here needs a migration."""

import shutil
from pathlib import Path

import pytest

from sites import hfc23, query

BUNDLE = Path(__file__).with_name("fixtures") / "MP1.zip"


def hashed_files(site):
    return {path: path.read_bytes() for name in ("seals", "originals") for path in site.glob(f"lake/{name}/**/*.*")}


@pytest.fixture(scope="module", params=["whole", pytest.param("archive alone", marks=pytest.mark.slow)])
def site(request, released_site):
    site = released_site()
    if request.param == "archive alone":
        for name in ("exports", "lake/readings", "lake/cache"):
            shutil.rmtree(site / name)
        (site / "exports").mkdir()
    before = hashed_files(site)

    ran = hfc23("run", site)

    assert ran.status == 0, ran.out + ran.err
    assert hashed_files(site) == before
    return site


def test_the_sealed_period_and_the_next_have_the_releases_figures(site, released_figures):
    released = released_figures["emission_reductions"]

    now = query(site, f"select {', '.join(released[0])} from emission_reductions order by start_date")

    assert now == [pytest.approx(row, abs=1e-6) for row in released]


def test_a_result_that_the_release_passed_over_is_a_finding_until_todays_reader_is_accepted(site):
    (march,) = query(site, "from slice_streams where role = 'outlet' and month = '2013-03-01'")

    assert (march["sample_count"], march["concentration"]) == (3, pytest.approx((8.0 + 7.1 + 7.8) / 3))
    assert query(site, "select severity from findings where rule = 'read_otherwise'") == [{"severity": "warning"}]


def test_todays_calculation_agrees_with_the_seal_whose_reports_are_published(site):
    assert query(site, "from restatements") == []
    for name, sealed in (("report.sealed.html", "report.html"), ("calculation.xlsx", "calculation.xlsx")):
        assert (site / "out/reports/MP1" / name).read_bytes() == (site / "lake/seals/MP1" / sealed).read_bytes()
    assert "This report was sealed on" in (site / "out/reports/MP1/report.html").read_text()


def test_the_archive_keeps_its_versions_its_retraction_and_its_runs(site, released_figures):
    released = released_figures["source_files"]

    assert query(site, f"select {', '.join(released[0])} from source_files order by version") == released
    assert {"command": "seal MP1"} in query(site, "select command from runs")


def test_the_releases_bundle_verifies(released_figures):
    ran = hfc23("verify", BUNDLE)

    assert ran.status == 0, ran.out + ran.err
    assert released_figures["seal_sha256"] in ran.out


@pytest.mark.slow
def test_the_releases_seal_gives_a_bundle_that_verifies(released_site, released_figures, tmp_path):
    assert hfc23("seal", released_site(), "MP1", "--bundle", tmp_path / "again.zip").status == 0

    ran = hfc23("verify", tmp_path / "again.zip")

    assert ran.status == 0, ran.out + ran.err
    assert released_figures["seal_sha256"] in ran.out


def test_a_bundle_that_todays_rules_would_fault_verifies_and_lists_what_they_find():
    """Release 0.1.0 sealed this simulated month. Its counter has a stray zero, a timely calibration finds 8%,
    an outlet result is `<8`, and the stack reads 0 for three days.
    """
    ran = hfc23("verify", BUNDLE.with_name("faulty.zip"))

    assert ran.status == 0, ran.out + ran.err
    newer = ran.out.partition("Newer findings")[2]
    assert "error: no_stack_flow (D1.inlet, 2012-04-22 to 2012-04-24)" in newer
    assert "calibration_failed (D1-A" in newer
    assert "today's rules give an ER of" in newer
