"""The ledger from the command line and the scheduler: which days, which exit status, and what is said."""

import shutil
from datetime import UTC, datetime
from pathlib import Path

import pytest
from pytest import approx

from hfc23 import fleet
from hfc23.errors import ExportsNotArrived
from plant import Plant, series
from sites import hfc23, query

DATA = Path(__file__).parents[2] / "data"


@pytest.mark.parametrize(
    ("name", "emitted"),
    [
        ("juhua", [432.3108, 7501 * 0.03046 + 5798 * 0.0366, 6997 * 0.03012 + 6711.9 * 0.0351]),
        pytest.param("chimprom", [1114 * 0.031, 1100 * 0.032, 1050 * 0.036], marks=pytest.mark.slow),
    ],
)
def test_a_backfill_gives_a_published_plants_years(tmp_path, name, emitted):
    site = shutil.copytree(DATA / name, tmp_path / name, ignore=shutil.ignore_patterns("lake", "out"))

    ran = hfc23("backfill", site)

    assert ran.status == 0, ran.err
    assert f"{emitted[0]:.3f}" in ran.out
    years = query(site, "select year, emitted_t from ledger_years")
    assert {row["year"]: row["emitted_t"] for row in years} == approx(dict(enumerate(emitted, 2002)))
    assert query(site, "from ledger_months") == []


def outlives_its_crediting(**keys):
    """Crediting is 2004, from history of 2000-2002 and the exports of 2003. Days are lost before it and after it."""
    plant = Plant("2003-01-01", "2005-02-28", crediting={"start": "2004-01-01", "years": 1}, **keys)
    plant.line("L1", 20, 0.6).facility("D1", 0.6)
    return plant.put("L1-P", "2003-07-01", None, 10).put("D1-A D1-B", "2005-02-10", None, 3)


def test_the_ledgers_errors_block_no_claim_and_the_run_says_why_it_stops(tmp_path):
    site = outlives_its_crediting().write(tmp_path)

    ran, filled = hfc23("run", site), hfc23("backfill", site)

    assert (ran.status, filled.status) == (0, 0)
    assert "through 2005-02-28" in ran.out
    assert "Crediting ended on 2004-12-31" in ran.out
    assert [line[:7] for line in ran.out.splitlines() if line[:4].isdigit() and line[4] == "-"][::11] == [
        "2004-03",
        "2005-02",
    ]
    assert ["2003-07", "L1.hcfc22", "L1-P", "240", "of", "744", "200.000"] in map(str.split, filled.out.splitlines())
    assert [row["status"] for row in query(site, "from emission_reductions")] == ["complete"]
    doubtful = query(site, "select strftime(month, '%Y-%m') as m from ledger_months where status = 'doubtful'")
    assert [row["m"] for row in doubtful] == ["2003-07", "2005-02"]
    assert (site / "out/tables/ledger_months.csv").is_file()


def test_a_ledger_kept_for_its_own_sake_fails_the_run_and_awaits_its_exports(tmp_path, monkeypatch):
    site = outlives_its_crediting(ledger={}).write(tmp_path / "works")
    monkeypatch.setenv(fleet.SITES, str(tmp_path))

    ran = hfc23("run", site)

    assert ran.status == 3
    assert "Errors in the ledger" in ran.out
    assert "Blocked by" not in ran.out
    assert [row["status"] for row in query(site, "from emission_reductions")] == ["complete"]
    with pytest.raises(ExportsNotArrived):
        fleet.monthly_job("works", "2005-03", None, datetime(2005, 4, 4, tzinfo=UTC)).ingest()


def test_a_site_with_no_claim_needs_only_its_output_and_says_so_to_a_claims_commands(tmp_path):
    site = Plant("2026-01-01", "2026-02-10").line("L1", hfc23=None).ledger_only().write(tmp_path)

    ran = hfc23("run", site)

    assert ran.status == 0, ran.out + ran.err
    months = query(site, "select hcfc22_t, generated_t, status from ledger_months")
    assert [tuple(row.values()) for row in months] == [(approx(310), None, "unknown"), (approx(100), None, "unknown")]
    assert "nothing_to_estimate_from" in ran.out
    for command in (["estimate"], ["compare"], ["seal", "Y1"], ["run", "--methodology", "AM0001-v06"]):
        refused = hfc23(command[0], site, *command[1:])
        assert (refused.status, "claim" in refused.err) == (2, True)


def test_a_lone_reading_at_midnight_opens_no_period(tmp_path):
    plant = Plant("2012-04-01", "2012-04-30").period("P", "2012-04-30").line("L1").facility("D1")
    held = series(0.2, "2012-04-01", "2012-05-01")
    plant.tag("L1-A", held, kind="rate", unit="t/d", max_gap="1d", accuracy=0.01)

    ran = hfc23("run", plant.write(tmp_path))

    assert ran.status == 0, ran.out
    assert [row["period"] for row in query(tmp_path, "from emission_reductions")] == ["P"]
