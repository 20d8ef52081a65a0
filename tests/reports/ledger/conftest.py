"""Three sites in one folder, each run once: a ledger of 25 years, a blocked claim in Chinese, and history alone."""

import shutil

import pytest

from hfc23.base.resources import ROOT
from plant import Plant
from sites import hfc23
from surveys import SurveyedPlant

ODD = '=1+1<script>alert("x")</script>{0}'


@pytest.fixture(scope="session")
def odd():
    """A user's text that would be a formula, markup or a pattern, if it were not kept as text."""
    return ODD


@pytest.fixture(scope="session")
def sites(tmp_path_factory):
    return tmp_path_factory.mktemp("sites")


@pytest.fixture(scope="session")
def ledger(sites):
    """2000 to 2022 are in records/history, where 2010 has no waste rate. Readings start in 2023."""
    plant = Plant("2023-01-01", "2024-02-29", name=ODD).ledger_only(limit="0.1%")
    years = {year: {"hcfc22_t": 36500, "waste_rate": None if year == 2010 else 0.02} for year in range(2000, 2023)}
    plant.line("L1", hcfc22=100, hfc23=2, years=years).facility("D1", inlet=2)
    plant.put("D1-A D1-B", "2023-06-01", 0, 3).put("L1-B", "2023-08-01", None, 31).put("L1-P", "2023-09-01", None, 3)
    plant.put("L1-P L1-A L1-B D1-A D1-B", "2023-11-01", None, 10)
    plant.stops = [(subject, "2023-11-01", "2023-11-10", ODD) for subject in ("L1", "D1")]
    stocks = {"01-01": 0, "02-01": 1, "02-20": 0, "03-01": 3, "03-20": 2, "05-10": 0, "06-01": 0, "07-01": 0}
    plant.tank("T", {f"2023-{day} 00:00": tonnes for day, tonnes in stocks.items()})
    shipments = [("02-20", "2023-03-01"), ("03-20", "2023-07-10"), ("05-10", "2023-09-08"), ("05-10", "")]
    plant.transfers = [(f"2023-{day}", 1, "destruction", f"{ODD}{on}", on) for day, on in shipments]
    folder = plant.write(sites / "ledger #1")
    ran = hfc23("run", folder, "--through", "2024-01-31")
    assert ran.status == 3, ran.out + ran.err
    return folder


@pytest.fixture(scope="session")
def claim(sites):
    """January lacks a day of its inlet, and March five of its generation."""
    plant = Plant("2014-01-01", "2014-03-31", language="zh", ledger={"limit": "0.01%"})
    plant.line(ODD).facility("D1").period("a/b #1", "2014-01-31").period("MP2", "2014-03-31")
    plant.put("D1-A D1-B", "2014-01-10", None).put(f"{ODD}-A {ODD}-B", "2014-03-10", None, 5)
    plant.calibrations["D1-A"] = {"2013-10-20": None}
    folder = plant.write(sites / "claim")
    ran = hfc23("run", folder, "--through", "2014-03-31")
    assert ran.status == 3, ran.out + ran.err
    return folder


@pytest.fixture(scope="session")
def surveyed(tmp_path_factory):
    """Two months of 2023 that the meters cannot judge, and a January in which the inlet reads half too high.

    2023 has 61 days: 6,100 t of output, a limit of 1.22 t, and 122 t generated, of which 0.61 t reach no inlet.
    Ten valves leak 10 × 0.05 kg/h × 1,464 h = 0.732 t, and a release adds 0.1 t.
    """
    plant = SurveyedPlant("2023-11-01", "2024-01-31")
    plant.line("L1", hcfc22=100, hfc23=2).facility("D1", inlet={"2023-11-01": 1.99, "2024-01-01": 3})
    plant.leaks = [("2023-11-01", "L1", ODD, 10, 0.05, 1, "bagging test", "")]
    plant.releases = [("2023-12-05", "L1", 0.1, "relief valve")]
    folder = (
        plant.ledger_only(limit="0.02%").waive("balance_not_closed").write(tmp_path_factory.mktemp("surveyed") / "site")
    )
    ran = hfc23("run", folder, "--through", plant.through)
    (folder / "terminal.txt").write_text(ran.out, encoding="utf-8")
    assert ran.status == 0, ran.out + ran.err
    return folder


@pytest.fixture(scope="session")
def history(sites):
    folder = shutil.copytree(ROOT / "data" / "juhua", sites / "history", ignore=shutil.ignore_patterns("lake", "out"))
    assert hfc23("backfill", folder).status == 0
    return folder


@pytest.fixture(scope="session")
def overview(sites, ledger, claim, history):
    (sites / "broken").mkdir()
    (sites / "broken" / "site.yml").write_text("<b>timezoen: UTC\n")
    assert hfc23("overview", sites).status == 0
    return sites / "index.html"
