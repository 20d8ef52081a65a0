"""Users copy the DAG file into their own Airflow, so that of release 0.1.0 must run with today's package."""

import multiprocessing
from pathlib import Path

import pytest

from production import dag_runner

DAGS = Path(__file__).with_name("fixtures") / "dags"
PASSED = dict.fromkeys(("ingest", "balance", "gate", "publish"), ("success", 1))


@pytest.fixture(scope="module")
def airflow(tmp_path_factory):
    with multiprocessing.get_context("spawn").Pool(1) as pool:

        def call(function, *arguments, **keywords):
            return pool.apply_async(function, arguments, keywords).get(timeout=1200)

        call(exec, f"from production import dag_runner; dag_runner.DAGS = {str(DAGS)!r}", {})
        call(dag_runner.start, tmp_path_factory.mktemp("airflow"))
        yield call
        pool.close()
        pool.join()


def test_both_dags_load_and_run_the_releases_site(airflow, released_site, released_figures):
    sites = released_site().parent
    shapes, errors = airflow(dag_runner.load)
    assert (shapes.keys(), errors) == ({"hfc23_monthly", "hfc23_backfill"}, [])

    monthly = airflow(dag_runner.run, "hfc23_monthly", sites, run_conf={"month": "2013-02"})
    backfill = airflow(dag_runner.run, "hfc23_backfill", sites)

    for run in (monthly, backfill):
        assert (run["state"], run["tasks"]["works"]) == ("success", PASSED)
        assert [row["er_tco2e"] for row in run["summaries"]["works"]["periods"]] == pytest.approx(
            [row["er_tco2e"] for row in released_figures["emission_reductions"][:2]], abs=1e-6
        )
