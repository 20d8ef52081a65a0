"""Both DAGs under dag.test(), on SQLite. A run takes seconds, so several tests look at each one.

The DAG files of earlier releases are here too, because starting Airflow a second time would take as long as they do.
"""

import json
import multiprocessing
import shutil
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

import pytest

from plant import Plant
from production import dag_runner
from production.results import exported, hold_back, tables
from sites import copy_case, edit, hfc23, query

RELEASED = Path(__file__).parents[1] / "released/fixtures"
STAGES = ("ingest", "balance", "gate", "publish")
RELEASED_PASSED = dict.fromkeys(STAGES, ("success", 1))
PASSED = RELEASED_PASSED | dict.fromkeys(("fetch", "alert"), ("success", 1))
ERP_IS_MISSING = "erp/output-*.csv (L1-P: last reading 2014-02-28 00:00)"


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
    """Those of failed tasks."""
    return [text for text in run["notices"] if f" for {site}: " in text and not text.startswith("site.alert")]


def add_site_with_late_erp(sites):
    """Its line vents 2% of its output. The ERP's folder, which is a feed, lacks March's output: that is beside it."""
    works = Plant("2014-02-01", "2014-03-31").line("L1", destination="vent").ledger_only(limit="0.1%")
    works.config["feeds"] = {"erp": {"kind": "folder", "url": str(sites / "_erp/outbox"), "settle": "1s"}}
    works.config["feeds"]["erp"]["connection"] = "erp"
    (sites / "_erp/outbox").mkdir(parents=True)
    output = [row for row in works.rows() if row[0] == "L1-P"]
    exports = {
        "dcs.csv": [row for row in works.rows() if row not in output],
        "erp/output-2014-02.csv": output[:28],
        "../../_erp/output-2014-03.csv": output[28:],
    }
    works.write(sites / "late", exports)


def stages_of(run, site):
    return {stage: run["tasks"][site][stage] for stage in STAGES}


def failed_in_ingest(tries):
    return {"ingest": ("failed", tries), "publish": ("skipped", 1)} | dict.fromkeys(STAGES[1:3], ("upstream_failed", 0))


@pytest.fixture(scope="module")
def sites(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sites")
    add_site(folder, "blocked", "v06-blocked")
    edit(add_site(folder, "broken", "v06-blocked") / "site.yml", "timezone:", "timezoen:")
    add_site(folder, "good", "v06-deficit-and-regulation")
    add_site_with_late_erp(folder)
    return folder


@pytest.fixture(scope="module")
def march(airflow, sites):
    """The deadline passes at once, and the feed's connection is missing. The notifier is down for alerts."""
    run = airflow(
        dag_runner.run, "hfc23_monthly", sites, variables={"NOTIFIER_IS_DOWN": "1"}, run_conf={"month": "2014-03"}
    )
    return run | {"late": query(sites / "late", "select status from ledger_months order by month")}


@pytest.fixture(scope="module")
def march_again(airflow, sites, march):
    """The deadline is far off. Both sites are locked at first, and the late file comes once `good` has published."""
    run = airflow(
        dag_runner.run,
        "hfc23_monthly",
        sites,
        variables={
            "HFC23_EXPORT_RETRIES": "10000",
            "HFC23_EXPORT_RETRY_MINUTES": "0.05",
            "HFC23_NOTIFIER": "production.team_notifier:newer",
            "AIRFLOW_CONN_ERP": "generic://reader:simulated@",
        },
        locked={"good": "lake/.lock", "late": "lake/feeds/.lock"},
        delivery=("good", sites / "_erp/output-2014-03.csv", sites / "_erp/outbox"),
        run_conf={"month": "2014-03", "sites": ["good", "late"]},
        mark_success_pattern="overview",
    )
    return run | {"page": (sites / "index.html").read_text(encoding="utf-8")}


def test_there_are_exactly_two_dags_with_a_task_for_each_stage(airflow):
    shapes, timeouts, errors = airflow(dag_runner.load, HFC23_NOTIFIER="", HFC23_TASK_MINUTES="45")

    tasks = {
        "find_sites": set(),
        "site.fetch": {"find_sites"},
        "site.ingest": {"find_sites", "site.fetch"},
        "site.balance": {"find_sites", "site.ingest"},
        "site.gate": {"find_sites", "site.balance"},
        "site.publish": {"find_sites", "site.balance", "site.gate"},
        "site.alert": {"find_sites", "site.ingest", "site.publish"},
        "all_passed": {"site.gate", "site.publish"},
        "overview": {"site.publish"},
    }
    assert errors == []
    assert timeouts == {timedelta(minutes=45)}
    assert shapes == {"hfc23_monthly": tasks, "hfc23_backfill": tasks}


def test_a_notifier_that_cannot_be_found_shows_when_the_dags_load(airflow):
    *_, errors = airflow(dag_runner.load, HFC23_NOTIFIER="no_such_module:notifier")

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

    assert stages_of(march, "blocked") == RELEASED_PASSED | {"gate": ("failed", 1)}
    assert notice.startswith("site.gate failed")
    assert errors and all(error["rule"] in notice and error["message"] in notice for error in errors)
    assert [tuple(row.values()) for row in periods] == [("complete", True), ("blocked", None), ("blocked", None)]


def test_bad_input_fails_without_retries(march):
    (notice,) = notices_for(march, "broken")

    assert stages_of(march, "broken") == failed_in_ingest(tries=1)
    assert "timezoen" in notice


def test_a_feed_that_fails_is_retried_and_reported(march):
    assert march["tasks"]["late"]["fetch"] == ("failed", 3)
    assert notices_for(march, "late")[0].startswith("site.fetch failed for late: Feed erp: The connection 'erp' could")


def test_after_the_deadline_a_site_publishes_what_it_has(march):
    assert ("ingest", "success", f"late: went on without {ERP_IS_MISSING}") in march["steps"]
    assert march["summaries"]["late"]["through"] == "2014-03-31"
    assert [month["status"] for month in march["late"]] == ["complete", "unknown"]


def test_each_site_that_publishes_updates_its_own_asset_and_the_common_one(march, sites):
    events = {(name, extra["site"]): extra for name, extra in march["assets"]}

    assert events.keys() == {
        (name, site) for site in ("blocked", "good", "late") for name in ("hfc23", f"hfc23/{site}")
    }
    assert events["hfc23", "blocked"]["gate_passed"] is False
    assert events["hfc23/good", "good"] == {
        "site": "good",
        "through": "2014-03-31",
        "gate_passed": True,
        "warehouse": str(sites / "good/out/hfc23.duckdb"),
    }


def test_the_overview_is_refreshed_when_sites_fail_and_the_run_still_fails(march, sites):
    page = (sites / "index.html").read_text(encoding="utf-8")

    assert (march["tasks"][None]["overview"], march["state"]) == (("success", 1), "failed")
    assert (sites / "all_sites.duckdb").exists()
    for told in ("good/out/index.html", "Blocked from <time>2014-02-01", "timezoen"):
        assert told in page


def test_a_site_waits_without_a_worker_and_says_what_for_while_another_publishes(march_again, sites):
    steps = march_again["steps"]
    waiting = ("ingest", "up_for_reschedule", f"late: waiting for {ERP_IS_MISSING}")

    assert (
        steps.index(waiting) < steps.index(("publish", "success", "good")) < steps.index(("ingest", "success", "late"))
    )
    assert march_again["tasks"]["late"] == PASSED
    # The task `overview` was left out of this run, so the waiting task wrote this.
    assert "Still missing: erp/output-" in march_again["page"]
    assert "It is waiting for exports" in march_again["page"]
    assert query(sites / "late", "select status from ledger_months") == [{"status": "complete"}] * 2


def test_a_task_gives_its_worker_back_while_another_run_has_the_site(march_again):
    assert ("ingest", "up_for_reschedule", "good: waiting for another run on this site") in march_again["steps"]
    assert ("fetch", "up_for_reschedule", "late: waiting for another run on this site") in march_again["steps"]
    assert (march_again["tasks"]["good"], march_again["state"]) == (PASSED, "success")


def test_alerts_that_a_dead_notifier_could_not_take_are_sent_by_the_next_run(march, march_again):
    assert march["tasks"]["late"]["alert"] == ("failed", 3)
    assert [text.partition("]")[0] for text in march_again["notices"]] == [
        # February alone is known by then, and it emitted 2% of its output.
        "late: L1 may be over its emission limit for 2014 [limit_at_risk",
        "late: The ledger for 2014-03 is unknown [month_doubtful",
        "late: Some exports for 2014-03 have not arrived [sources_late",
        "late: L1 is over its emission limit for 2014 [limit_exceeded",
    ]
    assert ERP_IS_MISSING in march_again["notices"][2]


def test_an_old_month_by_logical_date_does_not_roll_results_back(march, airflow, sites):
    before = tables(sites / "good")

    january = datetime(2014, 1, 1, tzinfo=UTC)
    run = airflow(
        dag_runner.run,
        "hfc23_monthly",
        sites,
        logical_date=january,
        run_conf={"sites": ["good"]},
        mark_success_pattern="overview",
    )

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
    whole, _ = (
        Plant("2005-01-01", "2005-01-31", ledger={"limit": "0.01%"})
        .period("MP1", "2005-01-31")
        .line("L1", years=years)
        .facility("D1", 0.198)
        .write(sites / name)
        for name, years in (("whole", {}), ("gappy", {2004: None}))
    )
    by_command = fresh_copy(whole, tmp_path)
    assert hfc23("backfill", by_command).status == 0

    run = airflow(dag_runner.run, "hfc23_backfill", sites)

    assert run["tasks"]["whole"] == PASSED
    assert tables(whole) == tables(by_command)
    assert [change["period"] for change in run["summaries"]["whole"]["changes"]] == ["MP1"]
    assert run["tasks"]["gappy"] == PASSED | {"gate": ("failed", 1)}
    # The lines may be over their limit, but that was long ago.
    assert len(run["notices"]) == 1
    assert query(whole, "select emitted_share from ledger_line_years")[-1]["emitted_share"] == pytest.approx(0.002 / 10)
    assert "history_incomplete (L1, 2004-01-01" in notices_for(run, "gappy")[0]
    assert "whole/out/index.html" in (sites / "index.html").read_text(encoding="utf-8")
    # The gate is the only task that failed, and the tables published after it must not hide that.
    assert run["state"] == "failed"


def test_the_dag_files_of_earlier_releases_load_and_run_the_first_releases_site(airflow, tmp_path):
    sites, released_figures = tmp_path, json.loads((RELEASED / "figures.json").read_text())
    shutil.unpack_archive(RELEASED / "site.zip", sites / "works")
    for folder in (RELEASED / "dags", RELEASED / "dags-0.2.0"):
        shapes, _, errors = airflow(dag_runner.load, folder)
        assert (shapes.keys(), errors) == ({"hfc23_monthly", "hfc23_backfill"}, [])

        monthly = airflow(
            dag_runner.run,
            "hfc23_monthly",
            sites,
            folder,
            run_conf={"month": "2013-02"},
            mark_success_pattern="overview",
        )
        backfill = airflow(dag_runner.run, "hfc23_backfill", sites, folder, mark_success_pattern="overview")

        for run in (monthly, backfill):
            assert (run["state"], run["tasks"]["works"]) == ("success", RELEASED_PASSED)
            assert [row["er_tco2e"] for row in run["summaries"]["works"]["periods"]] == pytest.approx(
                [row["er_tco2e"] for row in released_figures["emission_reductions"][:2]], abs=1e-6
            )


def test_under_a_released_dag_file_a_month_whose_exports_have_not_come_is_retried_and_then_reported(airflow, tmp_path):
    hold_back(add_site(tmp_path, "late", "v06-blocked"), "2014-03-20")

    run = airflow(dag_runner.run, "hfc23_monthly", tmp_path, RELEASED / "dags-0.2.0", run_conf={"month": "2014-03"})

    (notice,) = notices_for(run, "late")
    assert run["tasks"]["late"] == failed_in_ingest(tries=2)
    assert "The exports for 2014-03 have not arrived: the meters' readings end on 2014-03-19" in notice
    assert not (tmp_path / "late" / "out" / "hfc23.duckdb").exists()
    assert "2014-03 have not arrived" in (tmp_path / "index.html").read_text(encoding="utf-8")
