"""What a run leaves in out/."""

import csv
import os
import subprocess
import sys
from datetime import date

import pyarrow.parquet as pq
import pytest

from hfc23.accounting import dictionary
from hfc23.base.files import folder_name
from hfc23.results import warehouse
from plant import Plant
from sites import copy_case, edit, expected, hfc23, query

# The history of how files arrived, which a rebuild from the same files does not share.
ABOUT_ARRIVAL = {"runs", "source_files"}


def everything(site):
    with warehouse.opened(site / "out") as db:
        names = dictionary.tables().keys() - ABOUT_ARRIVAL
        return {name: db.execute(f"from {name} order by all").to_arrow_table() for name in names}


def brief(folder):
    """Two periods of a day, with little history."""
    plant = Plant("2005-01-03", "2005-01-04").period("MP1", "2005-01-03").period("MP2", "2005-01-04")
    return plant.line("L1").facility("D1").write(folder / "site")


def test_month_by_month_equals_a_rebuild_and_leaves_finished_reports_alone(tmp_path, case):
    site, at_once = copy_case("v06-meter-faults", tmp_path), case("v06-meter-faults")
    april = (site / "exports/meters-2014-04.csv").rename(tmp_path / "april.csv")
    assert hfc23("run", site).status == 0
    assert query(site, "select through from site") == [{"through": date(2014, 3, 31)}]
    march_written = (site / "out/reports/MP1/report.html").stat().st_mtime_ns

    april.rename(site / "exports/meters-2014-04.csv")
    assert hfc23("run", site).status == 0

    assert everything(site) == everything(at_once)
    assert (site / "out/reports/MP1/report.html").stat().st_mtime_ns == march_written
    assert (site / "out/reports/MP2/report.html").exists()


@pytest.mark.slow
def test_out_takes_the_tables_as_csv_and_parquet_and_is_mended_if_a_file_goes(tmp_path):
    site, out = copy_case("v06-table-2", tmp_path), tmp_path / "elsewhere"
    wanted = [pytest.approx(row["er_tco2e"]) for row in expected("v06-table-2")["tables"]["emission_reductions"]]
    own = out / "reports/2011 audit/report.html"
    own.parent.mkdir(parents=True)
    own.write_text("Not written by a run")
    assert hfc23("run", site, "--out", out).status == 0
    (out / "reports/MP1/calculation.xlsx").unlink()

    assert "Nothing has changed" not in hfc23("run", site, "--out", out).out

    with (out / "tables/emission_reductions.csv").open() as file:
        assert [float(row["er_tco2e"]) for row in csv.DictReader(file)] == wanted
    assert pq.read_table(out / "tables/emission_reductions.parquet")["er_tco2e"].to_pylist() == wanted
    assert (out / "reports/MP1/calculation.xlsx").exists()
    assert own.exists()
    assert not (site / "out").exists()


def test_hostile_period_ids_stay_text_and_inside_out(tmp_path):
    site = brief(tmp_path)
    hfc23("run", site)
    edit(site / "site.yml", "id: MP1", "id: '../../x'")
    edit(site / "site.yml", "id: MP2", "id: '=cmd()[red]'")

    ran = hfc23("run", site)

    assert "=cmd()[red]" in ran.out
    assert "\n'=cmd()[red]," in (site / "out/tables/emission_reductions.csv").read_text()
    reports = list(tmp_path.rglob("report.html"))
    assert [path.parents[1] for path in reports] == 2 * [site / "out/reports"]
    assert not (site / "out/reports/MP1").exists()


@pytest.mark.parametrize("name", ["..", "a/b", "a\\b", "CON", "nul.txt", "x.", "-rf", "<script>", "y" * 200])
def test_an_unsafe_name_gets_a_safe_folder_of_its_own(name):
    folder = folder_name(name)

    assert folder != name
    assert folder.replace("-", "").replace("_", "").isalnum()
    assert len(folder) < 80
    assert folder != folder_name(name + "?")


def test_a_safe_name_is_its_folder_unless_it_has_a_twin():
    assert [folder_name(name) for name in ("MP1", "2012.1", "第一期")] == ["MP1", "2012.1", "第一期"]
    assert folder_name("mp1", ["MP1", "mp1"]).lower() != folder_name("MP1", ["MP1", "mp1"]).lower()


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["--through", "tomorrow"], "--through"),
        (["--methodology", "v06"], "'AM0001-v06'"),
        (["--out", "{site}/exports/out"], "outside the site's inputs"),
        (["--out", "{site}/what?"], "Rename it"),
    ],
)
def test_bad_usage_exits_2(tmp_path, arguments, says):
    site = copy_case("v06-table-2", tmp_path)

    ran = hfc23("run", site, *(argument.format(site=site) for argument in arguments))

    assert ran.status == 2
    assert says in ran.err


def imports_of(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "hfc23", *arguments]
    trace = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    return {line.rsplit("|", 1)[-1].strip() for line in trace.splitlines()}


def test_a_run_with_nothing_new_imports_neither_the_gate_nor_the_renderers(tmp_path):
    site = brief(tmp_path)
    assert hfc23("run", site).status == 0

    imported = imports_of("run", site)

    assert "duckdb" in imported
    assert not {name.split(".")[0] for name in imported} & {"pandas", "great_expectations", "jinja2", "xlsxwriter"}


def test_a_refusal_that_quotes_a_name_in_a_legacy_encoding_spoils_no_later_run(tmp_path):
    site = brief(tmp_path)
    stray = site / "records" / os.fsdecode(b"history '\xe9'.csv")
    stray.write_text("line,year\n")
    assert hfc23("run", site).status == 2

    stray.unlink()

    assert hfc23("run", site).status == 0
    refused, done = query(site, "select outcome, message from runs order by started_at")
    assert (refused["outcome"], done["outcome"]) == ("refused", "done")
    assert "records/history '?'.csv" in refused["message"]


def test_help_imports_nothing_heavy():
    imported = imports_of("--help")

    assert "typer" in imported
    assert not imported & {"duckdb", "pyarrow", "numpy", "pandas", "great_expectations", "pydantic", "airflow"}


def test_a_held_rate_completes_no_day_beyond_the_exports(tmp_path):
    site = copy_case("v06-rates-and-counters", tmp_path)
    edit(site / "site.yml", "step, max_gap: 2h", "step, max_gap: 14d")
    for path in (site / "exports").iterdir():
        path.unlink()
    (site / "exports/a.csv").write_text("tag,time,value\nFT-102A,2014-01-20 00:00,30\nFT-102A,2014-01-22 16:00,31\n")

    hfc23("run", site)

    assert query(site, "select through from site") == [{"through": date(2014, 1, 22)}]


def test_a_record_that_is_not_read_and_a_correction_that_corrects_nothing_are_named(tmp_path):
    site = copy_case("v06-hourly", tmp_path)
    for folder in ("records/2012", "exports/corrections"):
        (site / folder).mkdir()
    (site / "records/sales.csv").rename(site / "records/2012/sales.csv")
    # The samples of these days were taken at 09:00.
    (site / "exports/corrections/c.csv").write_text(
        "tag,time,value\nAT-811,2012-02-22 00:00,95\nAT-811,2012-02-29 09:00,95\n"
    )

    hfc23("run", site)

    record, sample = (row["message"] for row in query(site, "from findings where rule = 'input_unmatched'"))
    assert "records/2012/sales.csv is not read" in record
    assert "corrections/c.csv row 2 replaces none" in sample
