"""Runs in a process of its own, because importing Airflow takes over the environment and the logging."""

import gc
import os
from datetime import timedelta
from pathlib import Path
from unittest.mock import patch

DAGS = Path(__file__).parents[2] / "dags"
notices = []


def start(home):
    gc.disable()
    for name in [name for name in os.environ if name.startswith(("AIRFLOW", "HFC23_"))]:
        del os.environ[name]
    os.environ.update(
        AIRFLOW_HOME=str(home),
        AIRFLOW__CORE__DAGS_FOLDER=str(DAGS),
        AIRFLOW__CORE__LOAD_EXAMPLES="False",
        AIRFLOW__CORE__DAGBAG_IMPORT_TIMEOUT="600",
        AIRFLOW__CORE__HOSTNAME_CALLABLE="socket.gethostname",
        AIRFLOW__LOGGING__LOGGING_LEVEL="ERROR",
        HFC23_EXPORT_RETRIES="1",
        HFC23_EXPORT_RETRY_MINUTES="0.001",
        HFC23_NOTIFIER="production.team_notifier:notifier",
    )
    from airflow.utils import db

    from hfc23.gate import library

    db.initdb()
    # Otherwise the first gate loads it in a second process, and the next one loads it again here.
    library.great_expectations()
    gc.freeze()
    gc.set_threshold(200_000)
    gc.enable()


def _bag(folder=DAGS):
    from airflow.dag_processing.dagbag import DagBag

    return DagBag(str(folder))


def load(folder=DAGS, **variables):
    """The DAGs' ids with their tasks' upstream tasks, the tasks' timeouts, and the import errors."""
    with patch.dict(os.environ, variables):
        bag = _bag(folder)
    shapes = {name: {task.task_id: set(task.upstream_task_ids) for task in dag.tasks} for name, dag in bag.dags.items()}
    timeouts = {task.execution_timeout for dag in bag.dags.values() for task in dag.tasks}
    return shapes, timeouts, list(bag.import_errors.values())


def schedule(first, last):
    """The logical date and start of each run that a backfill between two dates would make."""
    from airflow.serialization.serialized_objects import DagSerialization

    dag = DagSerialization.from_dict(DagSerialization.to_dict(_bag().dags["hfc23_monthly"]))
    return [(info.logical_date, info.run_after) for info in dag.iter_dagrun_infos_between(first, last)]


def run(dag_id, sites, folder=DAGS, variables=(), locked=(), delivery=None, **arguments):
    """Runs a DAG, and returns what an operator sees. `steps` has each task's state and label as it leaves a worker.

    `locked` has sites with a lock file each, which is held until a task has waited for it. `delivery` is (site, file,
    folder): the file moves into the folder once that site has published.
    """
    from airflow.models.asset import AssetEvent
    from airflow.models.xcom import XComModel
    from airflow.sdk.definitions import dag as definitions
    from airflow.utils.session import create_session
    from filelock import FileLock

    steps, run_task, locks = [], definitions._run_task, {}

    def run_and_watch(*, ti, **more):
        result = run_task(ti=ti, **more)
        ti.refresh_from_db()
        steps.append((ti.task_id.removeprefix("site."), str(ti.state), ti.rendered_map_index))
        if (label := str(steps[-1][2])).endswith("waiting for another run on this site"):
            locks[label.partition(":")[0]].release()
        if delivery and steps[-1] == ("publish", "success", delivery[0]):
            delivery[1].rename(delivery[2] / delivery[1].name)
        return result

    notices.clear()
    settings = {"HFC23_SITES": str(sites or ""), "AIRFLOW__CORE__DAGS_FOLDER": str(folder), **dict(variables)}
    with patch.dict(os.environ, settings), patch.object(definitions, "_run_task", run_and_watch):
        locks.update({site: FileLock(sites / site / path).acquire().lock for site, path in dict(locked).items()})
        dag = _bag(folder).dags[dag_id]
        for task in dag.tasks:
            task.retry_delay = timedelta()
        done = dag.test(**arguments)
    with create_session() as session:
        pushed = session.query(XComModel).filter_by(dag_id=dag_id, run_id=done.run_id, key="return_value").all()
        returned = {(xcom.task_id, xcom.map_index): XComModel.deserialize_value(xcom) for xcom in pushed}
        events = session.query(AssetEvent).filter_by(source_dag_id=dag_id, source_run_id=done.run_id)
        assets = [(event.asset.name, event.extra) for event in events]
    names = returned.get(("find_sites", -1), [])
    tasks = {}
    for ti in done.get_task_instances():
        site = names[ti.map_index] if ti.map_index >= 0 else None
        tasks.setdefault(site, {})[ti.task_id.removeprefix("site.")] = (str(ti.state), ti.try_number)
    summaries = {names[index]: value for (task, index), value in returned.items() if task == "site.publish"}
    seen = {"tasks": tasks, "summaries": summaries, "notices": list(notices), "steps": steps, "assets": assets}
    return seen | {"state": str(done.state)}
