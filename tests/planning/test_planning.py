"""Estimates against the two published project design documents, and editions compared."""

import csv
import io
import shutil
from pathlib import Path

import pytest

from sites import copy_case, edit, expected, hfc23

DATA = Path(__file__).parents[2] / "data"


def table(*arguments):
    ran = hfc23(*arguments, "--format", "csv")
    assert ran.status == 0, ran.err
    rows = list(csv.DictReader(io.StringIO(ran.out)))
    return [{key: text if key == "methodology" else float(text) for key, text in row.items()} for row in rows], ran.err


def near(value):
    return pytest.approx(value, abs=0.01)


def test_juhua_as_published():
    years, _ = table("estimate", DATA / "juhua")

    hfc23_t = (7501 + 6711.9) * 0.03
    assert [year.pop("year") for year in years] == list(range(1, 22))
    assert years == 21 * [
        {
            "baseline_tco2e": near(11700 * hfc23_t),
            "project_tco2e": near(hfc23_t * (11700 * 0.0001 + 0.62857)),
            "leakage_tco2e": near(350.4 * 1.2 + 262.8 * 0.365 + 2000 * 0.000668339),
            "er_tco2e": pytest.approx(4_987_443.3, abs=0.05),
        }
    ]


def test_chimprom_as_published():
    years, _ = table("estimate", DATA / "chimprom")

    hfc23_t = 1114 * 0.03
    project = hfc23_t * (1.17 + 0.62857 + 30 / 55 * 44 / 86.47) + 124.08 * 2.7
    assert [(y["project_tco2e"], round(y["er_tco2e"], 1)) for y in years] == 10 * [(near(project), 390_563.9)]


def test_juhua_under_v06_and_what_it_assumes():
    years, notes = table("estimate", DATA / "juhua", "--methodology", "AM0001-v06")

    generated_t = (6854 + 7501 + 6997) / 3 * 0.03012 + (5438 + 5798 + 6711.9) / 3 * 0.0351
    project = generated_t * (1.17 + 0.9999 * 0.62857)
    assert [(round(y["baseline_tco2e"], 1), y["project_tco2e"]) for y in years] == 21 * [(1_532_696.1, near(project))]
    assert "L1 has no record of 2000, 2001, 2005, 2006" in notes
    assert "renewal on 2014-09-15" in notes


def test_calendar_years_go_by_days():
    years, _ = table("estimate", DATA / "juhua", "--calendar")

    # 15 September to 31 December is 108 days of a crediting year that holds 29 February 2008.
    assert (years[0]["year"], years[0]["er_tco2e"]) == (2007, pytest.approx(4_987_443.3 * 108 / 366, abs=0.05))
    assert years[-1]["year"] == 2028
    assert sum(year["er_tco2e"] for year in years) == pytest.approx(21 * 4_987_443.3, abs=1)


def test_an_estimate_follows_the_gwp_through_a_crediting_year(tmp_path):
    site = Path(shutil.copytree(DATA / "juhua", tmp_path / "juhua"))
    edit(site / "site.yml", "gwp: 11700", "")

    years, _ = table("estimate", site)

    # Year 6 has 108 days of 2012 and 257 of 2013.
    assert years[5]["baseline_tco2e"] == near(426.387 * (108 * 11700 + 257 * 14800) / 365)
    assert not (site / "lake").exists()


def test_an_estimate_with_too_little_history_is_refused(tmp_path):
    site = Path(shutil.copytree(DATA / "chimprom", tmp_path / "chimprom"))
    edit(site / "records/history.csv", "L1,2004,1050,3.6%\n", "")

    ran = hfc23("estimate", site)

    assert ran.status == 2
    assert "No line is eligible" in ran.err


def test_output_under_the_draft_says_it_was_never_adopted():
    assert "never adopted" in hfc23("estimate", DATA / "chimprom", "--methodology", "AM0001-v06-draft").out


def test_compare_gives_the_reason_for_each_difference(tmp_path):
    site = Path(shutil.copytree(DATA / "chimprom", tmp_path / "chimprom"))
    edit(site / "site.yml", "gwp: 11700", "")
    edit(site / "site.yml", "years: 10", "years: 1")

    rows = {row["methodology"]: row for row in table("compare", site)[0]}

    # The highest year is 1114 t and the mean 1088 t; the rate falls from 3% to 1%.
    china = rows["CM-010-V01"]
    assert len(rows) == 6
    assert rows["AM0001-v05.2"]["difference_tco2e"] == 0
    assert china["cap_tco2e"] == near((1088 - 1114) * 0.03 * 11700)
    assert china["waste_rate_tco2e"] == near(1088 * (0.01 - 0.03) * 11700)
    assert china["gwp_tco2e"] == near(1088 * (0.01 - 0.031 * 0.0001) * (14800 - 11700))
    assert china["mass_balance_tco2e"] == near(11700 * 0.0001 * (1114 * 0.03 - 1088 * 0.031))


@pytest.mark.slow
def test_compare_on_measured_data_says_what_an_edition_lacks(tmp_path):
    site = copy_case("v04-below-cap", tmp_path)
    periods = expected("v04-below-cap")["tables"]["emission_reductions"]

    rows, notes = table("compare", site)

    assert {row["methodology"]: row["er_tco2e"] for row in rows} == dict.fromkeys(
        ["AM0001-v03", "AM0001-v04", "AM0001-v05.2"], near(sum(period["er_tco2e"] for period in periods))
    )
    assert "AM0001-v06 cannot be computed" in notes
    assert "no HFC-23 meters" in notes
    assert not (site / "out").exists()
