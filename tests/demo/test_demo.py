"""`hfc23 demo` and `hfc23 init`."""

import re

import numpy as np
import pytest
from numpy.random import RandomState
from pytest import approx

from hfc23.demo import process
from hfc23.demo.site import MONITORED, write_demo
from hfc23.site import rules
from hfc23.site.folder import open_site
from hfc23.site.records import HEADERS, load_records
from sites import hfc23, query


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("start") / "demo"
    return folder, hfc23("demo", folder)


def inputs(folder):
    paths = [folder / "site.yml", *folder.glob("exports/**/*.csv"), *folder.glob("records/*")]
    return {path.relative_to(folder): path.read_bytes() for path in paths}


def test_the_demo_prints_its_periods_and_says_that_it_is_simulated(demo):
    _, ran = demo

    assert ran.status == 0, ran.err
    assert "Simulated" in ran.out
    assert re.findall(r"^(MP\S+) .* (complete|open) +(\d+)", ran.out, re.MULTILINE) == [
        ("MP1", "complete", "11700"),
        ("MP2.1", "complete", "11700"),
        ("MP2.2", "complete", "14800"),
        ("MP3", "complete", "14800"),
    ]


def test_the_historian_gives_the_published_juhua_years(demo):
    rows = query(demo[0], "from history_years where is_historical order by line, year")

    assert {(row["output_source"], row["waste_rate_source"]) for row in rows} == {("historian", "historian")}
    assert [row["hcfc22_t"] for row in rows] == approx([6854, 7501, 6997, 5438, 5798, 6711.9], abs=1e-9)
    assert [100 * row["waste_rate"] for row in rows] == approx([3.11, 3.046, 3.012, 4.03, 3.66, 3.51], abs=1e-5)


def test_the_findings_are_the_faults_that_were_put_in(demo):
    rows = query(demo[0], "select rule, subject, strftime(start_date, '%Y-%m'), waived from findings order by all")
    rows = [row for row in rows if row["rule"] != "limit_exceeded"]

    assert [tuple(row.values()) for row in rows] == [
        ("balance_shifted", "site", "2013-07", False),
        ("calibration_failed", "FT-201B", "2012-12", False),
        ("calibration_overdue", "FT-102A", "2012-12", False),
        ("gas_not_destroyed", "site", "2012-09", False),
        ("material_intervention", "site", "2013-02", False),
        ("meter_discrepancy", "D1.inlet", "2013-04", False),
        ("meter_out_of_accuracy", "FT-201B", "2012-12", False),
        ("missing_data", "D1.inlet", "2013-02", True),
        # There is no flue gas to sample during the outage.
        ("sample_overdue", "AT-202", "2012-09", False),
        ("substituted", "D1.inlet", "2013-02", False),
    ]


def test_the_ledger_has_months_before_within_and_after_crediting(demo):
    months = {str(row["month"]): row for row in query(demo[0], "from ledger_months")}
    years = {row["year"]: row for row in query(demo[0], "from ledger_years")}

    assert {row["status"] for row in months.values()} == {"complete"}
    assert len(months) == 5 * 12 + 12 + 8
    assert months["2012-05-01"]["emitted_t"] == months["2012-05-01"]["generated_t"]
    # 1.2% leaks by now, and 0.01% of the rest slips through.
    assert months["2013-08-01"]["emitted_low_t"] < 0.0121 * months["2013-08-01"]["generated_t"]
    assert months["2013-08-01"]["emitted_high_t"] > 0.0121 * months["2013-08-01"]["generated_t"]
    assert years[2002]["emitted_t"] == approx(6854 * 0.0311 + 5438 * 0.0403, abs=1e-3)
    assert [year for year, row in years.items() if row["source"] == "history"] == list(range(2005, 2012))
    assert "Crediting ended on 2013-06-14" in demo[1].out


def test_the_second_estimate_has_the_surveyed_leaks_and_lacks_the_new_one(demo):
    lines = query(demo[0], "from ledger_line_years where has_survey order by line")
    (august,) = query(demo[0], "from ledger_months where month = '2013-08-01'")

    assert [(row["year"], row["direct_status"], row["releases_t"]) for row in lines] == [
        (2013, "met", 0.03),
        (2013, "met", 0),
    ]
    assert august["leaks_t"] == approx(2 * 744 * 0.05 * 0.96 / 1000)
    assert august["unexplained_t"] == approx(0.01 * august["generated_t"], rel=0.1)


def test_the_outage_fills_the_tank_and_later_months_work_it_off(demo):
    sql = "from monthly_mass_balance where month between '2012-08-01' and '2012-10-01' order by month"
    august, september, october = query(demo[0], sql)

    assert 0 < august["vented_t"] < 0.01 * august["generated_t"]
    assert september["closing_stock_t"] > 5
    assert (october["sold_t"], october["closing_stock_t"]) == (1.5, 0)


def test_the_simulation_conserves_hfc23_in_every_hour():
    times = process.hours(*MONITORED)
    lines = [process.run_line(name, times, RandomState(0)) for name in process.YEARS]
    plant = process.destroy(lines, times)

    left = sum(line.hfc23 for line in lines) - plant.inlet - plant.vented - plant.sold
    assert np.diff(plant.stock) == approx(left[:-1], abs=1e-9)
    assert (plant.stock.min(), plant.stock.max()) == approx((0, process.TANK_KG))
    assert min(plant.inlet.min(), plant.vented.min()) >= 0


def test_the_plant_is_the_same_every_time(demo, tmp_path):
    write_demo(tmp_path)
    assert inputs(tmp_path) == inputs(demo[0])


def test_the_demo_runs_again_in_its_own_folder_and_keeps_what_was_added(demo):
    folder, _ = demo
    (folder / "notes.txt").write_text("mine")
    (folder / "records" / "waivers.csv").unlink()

    ran = hfc23("demo", folder)

    assert ran.status == 0, ran.err
    assert "MP2.2" in ran.out
    assert (folder / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize("command", ["demo", "init"])
@pytest.mark.parametrize("target", [".", "site.yml"])
def test_neither_command_touches_another_site_or_a_file(tmp_path, command, target):
    (tmp_path / "site.yml").write_text("name: Real works")

    assert hfc23(command, tmp_path / target).status == 2
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("site.yml", "name: Real works")]


def test_init_writes_a_valid_site_that_asks_for_exports(tmp_path):
    site = tmp_path / "new" / "site"
    assert hfc23("init", site).status == 0

    assert (site / "exports" / "corrections").is_dir()
    assert sorted(path.stem for path in (site / "records").iterdir()) == sorted(HEADERS)
    assert not any(map(len, load_records(site / "records").values()))
    ran = hfc23("run", site)
    assert (ran.status, "no export yet" in ran.err) == (2, True)


def test_every_optional_key_of_the_template_is_valid_once_uncommented(tmp_path):
    hfc23("init", tmp_path)
    path = tmp_path / "site.yml"
    # Keys start in lower case or are tags; prose starts with a capital or a backtick.
    path.write_text(re.sub(r"(?m)^( *)# (?= *(?:- |[a-z_0-9]+:|[A-Z]+-?\d+:))", r"\1", path.read_text()))

    config = open_site(tmp_path).config

    assert config.model_fields_set == set(type(config).model_fields)
    assert not list(rules.monitoring_faults(config))


def test_init_keeps_records_that_are_already_there(tmp_path):
    (tmp_path / "records").mkdir()
    for name in ("history.xlsx", "sales.csv"):
        (tmp_path / "records" / name).write_text("mine")

    assert hfc23("init", tmp_path).status == 0
    assert not (tmp_path / "records" / "history.csv").exists()
    assert (tmp_path / "records" / "sales.csv").read_text() == "mine"
