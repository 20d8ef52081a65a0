"""Runs in a process of its own, because importing Airflow takes over the environment and the logging."""

import os
from pathlib import Path

DAGS = Path(__file__).parents[2] / "dags"
notices = []


def start(home):
    for name in [name for name in os.environ if name.startswith(("AIRFLOW", "HFC23_"))]:
        del os.environ[name]
    os.environ.update(
        AIRFLOW_HOME=str(home),
        AIRFLOW__CORE__DAGS_FOLDER=str(DAGS),
        AIRFLOW__CORE__LOAD_EXAMPLES="False",
        AIRFLOW__CORE__DAGBAG_IMPORT_TIMEOUT="600",
        AIRFLOW__CORE__HOSTNAME_CALLABLE="socket.gethostname",
        HFC23_EXPORT_RETRIES="1",
        HFC23_EXPORT_RETRY_MINUTES="0.01",
        HFC23_NOTIFIER="production.team_notifier:notifier",
    )
    from airflow.utils import db

    db.initdb()


def _bag():
    from airflow.dag_processing.dagbag import DagBag

    return DagBag(str(DAGS))


def load(notifier=None):
    """The DAGs' ids with their tasks' upstream tasks, and the import errors."""
    usual = os.environ["HFC23_NOTIFIER"]
    os.environ["HFC23_NOTIFIER"] = usual if notifier is None else notifier
    bag = _bag()
    os.environ["HFC23_NOTIFIER"] = usual
    shapes = {name: {task.task_id: set(task.upstream_task_ids) for task in dag.tasks} for name, dag in bag.dags.items()}
    return shapes, list(bag.import_errors.values())


def schedule(first, last):
    """The logical date and start of each run that a backfill between two dates would make."""
    from airflow.serialization.serialized_objects import DagSerialization

    dag = DagSerialization.from_dict(DagSerialization.to_dict(_bag().dags["hfc23_monthly"]))
    return [(info.logical_date, info.run_after) for info in dag.iter_dagrun_infos_between(first, last)]


def run(dag_id, sites, **arguments):
    from airflow.models.xcom import XComModel
    from airflow.utils.session import create_session

    os.environ["HFC23_SITES"] = str(sites or "")
    notices.clear()
    done = _bag().dags[dag_id].test(**arguments)
    with create_session() as session:
        pushed = session.query(XComModel).filter_by(dag_id=dag_id, run_id=done.run_id, key="return_value").all()
        returned = {(xcom.task_id, xcom.map_index): XComModel.deserialize_value(xcom) for xcom in pushed}
    names = returned.get(("find_sites", -1), [])
    tasks = {}
    for ti in done.get_task_instances():
        site = names[ti.map_index] if ti.map_index >= 0 else None
        tasks.setdefault(site, {})[ti.task_id.removeprefix("site.")] = (str(ti.state), ti.try_number)
    summaries = {names[index]: value for (task, index), value in returned.items() if task == "site.publish"}
    return {"state": str(done.state), "tasks": tasks, "summaries": summaries, "notices": list(notices)}
