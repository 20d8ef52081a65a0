"""Both DAGs under dag.test(), on SQLite. A run takes seconds, so several tests look at each one."""

import multiprocessing
import shutil
from datetime import UTC, date, datetime

import pytest

from production import dag_runner
from production.results import exported, hold_back, tables
from sites import copy_case, edit, hfc23, query

STAGES = ("ingest", "balance", "gate", "publish")
PASSED = dict.fromkeys(STAGES, ("success", 1))


@pytest.fixture(scope="module")
def airflow(tmp_path_factory):
    with multiprocessing.get_context("spawn").Pool(1) as pool:

        def call(function, *arguments, **keywords):
            return pool.apply_async(function, arguments, keywords).get(timeout=1200)

        call(dag_runner.start, tmp_path_factory.mktemp("airflow"))
        yield call
        pool.close()
        pool.join()


def add_site(sites, name, case):
    return copy_case(case, sites).rename(sites / name)


def fresh_copy(site, folder):
    return shutil.copytree(site, folder / "copy", ignore=shutil.ignore_patterns("lake", "out"))


def notices_for(run, site):
    return [notice for notice in run["notices"] if f" for {site}: " in notice]


def failed_in_ingest(tries):
    return {"ingest": ("failed", tries), "publish": ("skipped", 1)} | dict.fromkeys(STAGES[1:3], ("upstream_failed", 0))


@pytest.fixture(scope="module")
def sites(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sites")
    add_site(folder, "blocked", "v06-blocked")
    edit(add_site(folder, "broken", "v06-blocked") / "site.yml", "timezone:", "timezoen:")
    add_site(folder, "good", "v06-deficit-and-regulation")
    hold_back(add_site(folder, "late", "v06-blocked"), "2014-03-20")
    return folder


@pytest.fixture(scope="module")
def march(airflow, sites):
    return airflow(dag_runner.run, "hfc23_monthly", sites, run_conf={"month": "2014-03"})


def test_there_are_exactly_two_dags_with_a_task_for_each_stage(airflow):
    shapes, errors = airflow(dag_runner.load, notifier="")

    tasks = {
        "find_sites": set(),
        "site.ingest": {"find_sites"},
        "site.balance": {"find_sites", "site.ingest"},
        "site.gate": {"find_sites", "site.balance"},
        "site.publish": {"find_sites", "site.balance", "site.gate"},
        "all_passed": {"site.gate", "site.publish"},
        "overview": {"site.publish"},
    }
    assert errors == []
    assert shapes == {"hfc23_monthly": tasks, "hfc23_backfill": tasks}


def test_a_notifier_that_cannot_be_found_shows_when_the_dags_load(airflow):
    _, errors = airflow(dag_runner.load, notifier="no_such_module:notifier")

    assert "no_such_module" in errors[0]


def test_a_run_is_dated_in_its_month_and_starts_on_the_4th_of_the_next(airflow):
    runs = airflow(dag_runner.schedule, datetime(2012, 11, 1, tzinfo=UTC), datetime(2012, 12, 31, tzinfo=UTC))

    assert [(logical.date(), start.date()) for logical, start in runs] == [
        (date(2012, 11, 4), date(2012, 12, 4)),
        (date(2012, 12, 4), date(2013, 1, 4)),
    ]


def test_a_good_site_gets_the_commands_tables_while_others_fail(march, sites, tmp_path):
    by_command = fresh_copy(sites / "good", tmp_path)
    assert hfc23("run", by_command, "--through", "2014-03-31").status == 0

    assert march["tasks"]["good"] == PASSED
    assert tables(sites / "good") == tables(by_command)
    assert exported(sites / "good") == exported(by_command)
    assert notices_for(march, "good") == []


def test_the_runs_table_has_each_task_with_its_files_and_versions(march, sites):
    runs = query(sites / "good", "from runs order by started_at")

    assert [(run["command"], run["stage"], run["outcome"]) for run in runs[:4]] == [
        ("monthly 2014-03", stage, "done") for stage in STAGES
    ]
    assert runs[0]["new_files"] == ["events.csv", "meters-2014.csv"]
    assert "duckdb" in runs[0]["versions"]
    assert runs[0]["run_by"] == "dag_test (Airflow)"


def test_a_blocked_gate_fails_once_lists_its_findings_and_earlier_periods_are_published(march, sites):
    errors = query(sites / "blocked", "from findings where severity = 'error'")
    periods = query(sites / "blocked", "select status, er_tco2e > 0 as has_er from emission_reductions")
    (notice,) = notices_for(march, "blocked")

    assert march["tasks"]["blocked"] == PASSED | {"gate": ("failed", 1)}
    assert notice.startswith("site.gate failed")
    assert errors and all(error["rule"] in notice and error["message"] in notice for error in errors)
    assert [tuple(row.values()) for row in periods] == [("complete", True), ("blocked", None), ("blocked", None)]


def test_bad_input_fails_without_retries(march):
    (notice,) = notices_for(march, "broken")

    assert march["tasks"]["broken"] == failed_in_ingest(tries=1)
    assert "timezoen" in notice


def test_a_month_whose_exports_have_not_come_is_retried_and_then_reported(march, sites):
    (notice,) = notices_for(march, "late")

    assert march["tasks"]["late"] == failed_in_ingest(tries=2)
    assert "The exports for 2014-03 have not arrived: the meters' readings end on 2014-03-19" in notice
    assert not (sites / "late" / "out" / "hfc23.duckdb").exists()


def test_the_overview_is_refreshed_when_sites_fail_and_the_run_still_fails(march, sites):
    page = (sites / "index.html").read_text(encoding="utf-8")

    assert (march["tasks"][None]["overview"], march["state"]) == (("success", 1), "failed")
    for told in ("good/out/index.html", "Blocked from 2014-02-01", "timezoen", "2014-03 have not arrived"):
        assert told in page


def test_an_old_month_by_logical_date_does_not_roll_results_back(march, airflow, sites):
    before = tables(sites / "good")

    january = datetime(2014, 1, 1, tzinfo=UTC)
    run = airflow(dag_runner.run, "hfc23_monthly", sites, logical_date=january, run_conf={"sites": ["good"]})

    assert run["state"] == "success"
    assert run["summaries"]["good"]["through"] == "2014-03-31"
    assert query(sites / "good", "from runs order by started_at")[-1]["command"] == "monthly 2014-01"
    assert tables(sites / "good") == before


@pytest.mark.slow
def test_a_trigger_with_no_month_and_no_date_means_the_last_finished_month(march, airflow, sites):
    due = datetime(2014, 4, 20, tzinfo=UTC)
    run = airflow(
        dag_runner.run, "hfc23_monthly", sites, logical_date=None, run_after=due, run_conf={"sites": ["good"]}
    )

    assert run["state"] == "success"
    assert query(sites / "good", "from runs order by started_at")[-1]["command"] == "monthly 2014-03"


def test_a_run_without_sites_fails_and_says_why(airflow):
    run = airflow(dag_runner.run, "hfc23_monthly", None)

    assert run["state"] == "failed"
    assert run["tasks"][None]["find_sites"] == ("failed", 1)
    assert run["tasks"][None]["overview"] == ("skipped", 1)
    (notice,) = notices_for(run, "all sites")
    assert "HFC23_SITES: It is not set." in notice


def test_the_backfill_dag_gives_the_commands_tables_and_gates_its_years(airflow, tmp_path):
    sites = tmp_path / "sites"
    whole, gappy = (add_site(sites, name, "v06-backfill") for name in ("whole", "gappy"))
    hold_back(gappy, "2004-07-01")
    by_command = fresh_copy(whole, tmp_path)
    assert hfc23("backfill", by_command).status == 0

    run = airflow(dag_runner.run, "hfc23_backfill", sites)

    assert run["tasks"]["whole"] == PASSED
    assert tables(whole) == tables(by_command)
    assert [change["period"] for change in run["summaries"]["whole"]["changes"]] == ["MP1"]
    assert run["tasks"]["gappy"] == PASSED | {"gate": ("failed", 1)}
    assert "history_incomplete (L1, 2004-01-01" in notices_for(run, "gappy")[0]
    assert "whole/out/index.html" in (sites / "index.html").read_text(encoding="utf-8")
    # The gate is the only task that failed, and the tables published after it must not hide that.
    assert run["state"] == "failed"
