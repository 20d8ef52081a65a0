"""The Airflow DAGs hfc23_monthly and hfc23_backfill. They share a file because they share their tasks."""

import os
import pkgutil
from collections.abc import Callable
from copy import copy
from datetime import UTC, datetime, timedelta
from typing import Any

from airflow.providers.standard.operators.empty import EmptyOperator
from airflow.sdk import (
    DAG,
    Context,
    CronDataIntervalTimetable,
    ExceptionRetryPolicy,
    Param,
    RetryAction,
    RetryRule,
    TriggerRule,
    get_current_context,
    task,
    task_group,
)
from airflow.sdk.exceptions import AirflowSkipException

from hfc23 import fleet
from hfc23.errors import ExportsNotArrived, InputError

EXPORT_RETRIES = int(os.environ.get("HFC23_EXPORT_RETRIES") or 12)
EXPORT_RETRY_DELAY = timedelta(minutes=float(os.environ.get("HFC23_EXPORT_RETRY_MINUTES") or 360))
CRASH_RETRIES = 2


def site_of(context: Context) -> str:
    """The site of a failed task. If its worker died, the name was never filled in, and the map index must do."""
    arguments, index = getattr(context["task"], "op_args", ()), context["ti"].map_index
    if arguments and isinstance(arguments[0], str):
        return arguments[0]
    return "all sites" if index is None or index < 0 else f"site no. {index}"


def notifiers() -> list[Callable[[Context], None]]:
    """What HFC23_NOTIFIER names. It is imported now, so that a wrong name shows before the failure it should report."""
    if not (name := os.environ.get("HFC23_NOTIFIER")):
        return []
    found = pkgutil.resolve_name(name)
    notifier = found() if isinstance(found, type) else found
    if not callable(notifier):
        raise TypeError(f"HFC23_NOTIFIER: {name} is neither a notifier nor a function.")

    def notify(context: Context) -> None:
        # A notifier renders its templates in place, so a second failure would repeat the first one's text.
        copy(notifier)(context | {"site": site_of(context)})

    return [notify]


DEFAULT_ARGS = {
    "retries": CRASH_RETRIES,
    "retry_delay": timedelta(seconds=30),
    "retry_policy": ExceptionRetryPolicy(
        rules=[
            RetryRule(ExportsNotArrived, RetryAction.RETRY, EXPORT_RETRY_DELAY, "The exports have not arrived."),
            RetryRule([InputError, fleet.Blocked], RetryAction.FAIL, reason="The same input would fail again."),
        ]
    ),
    "on_failure_callback": notifiers(),
}
SITES = Param(None, type=["null", "array"], items={"type": "string"}, description="Site folders to run. Empty: all.")


def for_each_site(job_for: Callable[[str, Context], fleet.Job], ingest_retries: int) -> None:
    """Adds the tasks to the DAG that is being defined."""

    def job(site: str) -> fleet.Job:
        return job_for(site, get_current_context())

    by_site: dict[str, Any] = {"map_index_template": "{{ task.op_args[0] }}"}

    @task
    def find_sites() -> list[str]:
        return fleet.find_sites(get_current_context()["params"]["sites"])

    @task(retries=ingest_retries, **by_site)
    def ingest(site: str) -> None:
        job(site).ingest()

    @task(task_display_name="balances and caps", **by_site)
    def balance(site: str) -> bool:
        return job(site).balance()

    @task(**by_site)
    def gate(site: str) -> bool:
        return job(site).gate()

    # It follows a blocked gate, for the sake of earlier periods. A task that failed hands it None.
    # ALL_DONE_MIN_ONE_SUCCESS would say it better, but in a mapped group it fails before the group has expanded.
    @task(task_display_name="ER tables", trigger_rule=TriggerRule.ALL_DONE, multiple_outputs=False, **by_site)
    def publish(site: str, balanced: Any, gate_passed: Any) -> dict[str, Any]:
        if not balanced:
            raise AirflowSkipException("There are no balances to publish.")
        return job(site).publish(bool(gate_passed))

    # It follows failures too, since it is where they show. It is a last task beside all_passed, and so hides none.
    @task(trigger_rule=TriggerRule.ALL_DONE)
    def overview() -> None:
        try:
            fleet.write_overview(fleet.sites_folder())
        except InputError as error:
            raise AirflowSkipException(f"The overview was not written: {error}") from error

    # A run takes its state from its last tasks. Without this one, publishing would hide a blocked gate.
    all_passed = EmptyOperator(task_id="all_passed")
    refreshed = overview()

    @task_group(group_id="site")
    def one_site(site: str) -> None:
        balanced, judged = balance(site), gate(site)
        ingest(site) >> balanced >> judged
        published = publish(site, balanced, judged)
        all_passed << [judged, published]
        published >> refreshed

    one_site.expand(site=find_sites())


def user_of(context: Context) -> str:
    """For the journal: whoever triggered the run in Airflow, or else the schedule."""
    return f"{getattr(context['dag_run'], 'triggering_user_name', None) or 'scheduler'} (Airflow)"


def monthly_job(site: str, context: Context) -> fleet.Job:
    run = context["dag_run"]
    return fleet.monthly_job(site, context["params"]["month"], run.logical_date, run.run_after, user_of(context))


def backfill_job(site: str, context: Context) -> fleet.Job:
    return fleet.backfill_job(site, context["params"]["first_year"], context["params"]["last_year"], user_of(context))


with DAG(
    "hfc23_monthly",
    description="A month's exports, to emission reductions, for every site.",
    # By the 4th the month has ended in every zone. The run's logical date is the 4th of the month that it is for.
    schedule=CronDataIntervalTimetable("0 0 4 * *", timezone="UTC"),
    start_date=datetime(2000, 1, 1, tzinfo=UTC),
    catchup=False,
    params={
        "month": Param(
            None,
            type=["null", "string"],
            pattern=r"^(\d{4}-(0[1-9]|1[0-2]))?$",
            description="Like 2012-04. Empty: the logical date's month or, if that has not ended, the last that has.",
        ),
        "sites": SITES,
    },
    default_args=DEFAULT_ARGS,
    tags={"hfc23"},
) as hfc23_monthly:
    for_each_site(monthly_job, EXPORT_RETRIES)

with DAG(
    "hfc23_backfill",
    description="The years before crediting, to each line's history, eligibility and cap, for every site.",
    schedule=None,
    is_paused_upon_creation=False,
    params={"first_year": Param(2000, type="integer"), "last_year": Param(2004, type="integer"), "sites": SITES},
    default_args=DEFAULT_ARGS,
    tags={"hfc23"},
) as hfc23_backfill:
    for_each_site(backfill_job, CRASH_RETRIES)
