"""`make test-cluster`. Its name keeps it out of a plain pytest run, since it takes minutes and needs servers."""

import shutil
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from deploy.cluster import WORKERS, Cluster, postgres_programs
from deploy.processes import LOOPBACK, ServerError

from production.results import deliver, exported, hold_back, tables
from sites import copy_case, edit, hfc23, query

ZONES = {"east": "Asia/Shanghai", "south": "Asia/Kolkata", "west": "America/Monterrey"}
MONTHS = ("2005-01", "2005-02", "2005-03")
STARTED = time.monotonic()


def say(text):
    print(f"[{time.monotonic() - STARTED:4.0f} s] {text}", flush=True)


def make_sites(sites):
    """Three plants that differ in zone and in output, with only their history. Returns their exports to come."""
    later = {}
    for number, (name, zone) in enumerate(ZONES.items()):
        site = copy_case("v06-backfill", sites).rename(sites / name)
        edit(site / "site.yml", "Asia/Shanghai", zone)
        (site / "records" / "history.csv").write_text(f"line,year,hcfc22_t\nL1,2003,{5000 - 500 * number}\n")
        later[site] = hold_back(site, "2005-01-01")
    return later


def trigger(cluster, dag, **conf):
    run = cluster.api.call("POST", f"dags/{dag}/dagRuns", {"logical_date": None, "conf": conf})
    return f"dags/{dag}/dagRuns/{run['dag_run_id']}"


def finish(cluster, run):
    """Waits for a run to succeed, and returns its tasks."""
    call = cluster.api.call
    cluster.servers.wait_for(run, lambda: call("GET", run)["state"] in ("success", "failed"), 1800, every_s=2)
    tasks = call("GET", f"{run}/taskInstances")["task_instances"]
    assert [(t["task_id"], t["rendered_map_index"], t["state"]) for t in tasks if t["state"] != "success"] == []
    assert {task["rendered_map_index"].partition(":")[0] for task in tasks if task["map_index"] >= 0} == set(ZONES)
    return tasks


def kill_a_worker_at_work(cluster, run, sites):
    """Sends SIGKILL to a worker and all its processes while one of them is making a site's next results."""
    servers, names, publishers = cluster.servers, sorted(ZONES), {}

    def has_expanded():
        for task in cluster.api.call("GET", f"{run}/taskInstances")["task_instances"]:
            if task["task_id"] == "site.publish" and task["map_index"] >= 0:
                publishers[names[task["map_index"]]] = task["id"]
        return len(publishers) == len(names)

    def has_killed():
        # A task hides its open files from all but root, but its id is in its process's title.
        for aside in sites.glob("*/out/.*.partial"):
            site = aside.parents[1].name
            for worker in WORKERS:
                with suppress(psutil.NoSuchProcess):
                    if any(publishers[site] in " ".join(process.cmdline()) for process in servers.family(worker)):
                        servers.kill(worker)
                        say(f"Killed {worker} while it was publishing {site}")
                        return True
        return False

    servers.wait_for("the sites' tasks", has_expanded)
    servers.wait_for("a worker to publish", has_killed, 900, every_s=0.05)


def test_the_cluster_gives_the_commands_tables_though_a_worker_is_killed():
    try:
        postgres_programs()
    except ServerError as error:
        pytest.fail(str(error), pytrace=False)
    # pytest's own folders are closed to other users, and under root PostgreSQL runs as one.
    folder = Path(tempfile.mkdtemp(prefix="hfc23-cluster-")).resolve()
    folder.chmod(0o711)
    say(f"Sites and logs are in {folder}, which is kept if the test fails")
    later = make_sites(folder / "sites")
    cluster = Cluster(folder, folder / "sites")

    with cluster.servers:
        cluster.start()
        say("PostgreSQL, Redis, the API server, scheduler, DAG processor and two workers are healthy")
        assert cluster.servers.listening() == {(LOOPBACK, port) for port in cluster.ports.values()}

        finish(cluster, trigger(cluster, "hfc23_backfill"))
        assert all(query(site, "from line_baselines")[0]["eligible"] for site in later)
        say("Backfilled 2000-2004")

        cluster.api.call("PATCH", "dags/hfc23_monthly", {"is_paused": False})
        runs = "dags/hfc23_monthly/dagRuns"
        cluster.servers.wait_for("the scheduled run", lambda: cluster.api.call("GET", runs)["dag_runs"])
        finish(cluster, f"{runs}/{cluster.api.call('GET', runs)['dag_runs'][0]['dag_run_id']}")
        say("The run that the scheduler started by itself has passed")

        for month in MONTHS:
            for site, files in later.items():
                deliver(site, files[month])
            run = trigger(cluster, "hfc23_monthly", month=month)
            if month == MONTHS[1]:
                kill_a_worker_at_work(cluster, run, folder / "sites")
                assert all(tables(site) for site in later)
            retried = [task["task_id"] for task in finish(cluster, run) if task["try_number"] > 1]
            assert retried == (["site.publish"] if month == MONTHS[1] else [])
            assert all(f"{query(site, 'from site')[0]['through']:%Y-%m}" == month for site in later)
            say(f"Ran {month}")

    for site in later:
        by_command = shutil.copytree(site, folder / site.name, ignore=shutil.ignore_patterns("lake", "out"))
        assert hfc23("run", by_command).status == 0
        assert tables(site) == tables(by_command)
        assert exported(site) == exported(by_command)
    claims = {site.name: query(site, "from emission_reductions")[0]["er_tco2e"] for site in later}
    assert len(set(claims.values())) == len(ZONES)
    assert sum(len(query(site, "from runs where outcome = 'interrupted'")) for site in later) == 1
    say(f"Every table equals the command's. ER, t CO2e: {claims}")
    shutil.rmtree(folder)
