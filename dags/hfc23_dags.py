"""The Airflow DAGs hfc23_monthly and hfc23_backfill. They share a file because they share their tasks."""

import os
import pkgutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from datetime import UTC, datetime, timedelta
from typing import Any, cast

from airflow.providers.standard.operators.empty import EmptyOperator
from airflow.sdk import (
    DAG,
    Asset,
    AssetAlias,
    Connection,
    Context,
    CronDataIntervalTimetable,
    ExceptionRetryPolicy,
    Param,
    PokeReturnValue,
    RetryAction,
    RetryRule,
    TriggerRule,
    get_current_context,
    task,
    task_group,
)
from airflow.sdk.exceptions import AirflowRescheduleException, AirflowSkipException

from hfc23 import fleet, unattended
from hfc23.errors import ExportsNotArrived, InputError, SiteBusy
from hfc23.feeds.logins import Login

SETTINGS = unattended.Settings.from_environment()
ANY_SITE, EACH_SITE = Asset("hfc23"), AssetAlias("hfc23_sites")


def load_notifier() -> Callable[..., None] | None:
    """What HFC23_NOTIFIER names. It is imported now, so that a wrong name shows before the failure it should report."""
    if not (name := os.environ.get("HFC23_NOTIFIER")):
        return None
    found = pkgutil.resolve_name(name)
    notifier = found() if isinstance(found, type) else found
    if not callable(notifier):
        raise TypeError(f"HFC23_NOTIFIER: {name} is neither a notifier nor a function.")
    # A notifier renders its templates in place, so a second message would repeat the first one's text.
    return lambda context, **more: copy(notifier)(context | more)


NOTIFY = load_notifier()


def notify_failure(context: Context) -> None:
    """If the task's worker died, the site's name was never filled in, and the map index must do."""
    ti, (site, *_) = context["ti"], getattr(context["task"], "op_args", ()) or [None]
    if not isinstance(site, str):
        site = "all sites" if ti.map_index is None or ti.map_index < 0 else f"site no. {ti.map_index}"
    message = str(context.get("exception") or "The worker died.")
    if NOTIFY:
        NOTIFY(context, site=site, title=f"{ti.task_id} failed", message=message, alert=None)


def login(connection_id: str) -> Login:
    connection = Connection.get(connection_id)
    return Login(connection.login, connection.password)


def show(status: str) -> None:
    """Show this text after the site's name on Airflow's pages."""
    cast(dict[str, Any], get_current_context())["status"] = f": {status}" if status else ""


@contextmanager
def rescheduled_if_busy(may_wait: timedelta = timedelta()) -> Iterator[None]:
    """While another run has the site's lock, the task gives its worker back, and looks again later."""
    try:
        yield
    except SiteBusy:
        context, now = get_current_context(), datetime.now(UTC)
        show("waiting for another run on this site")
        if now - (context["ti"].get_first_reschedule_date(context) or now) >= may_wait + SETTINGS.lock_timeout:
            raise
        raise AirflowRescheduleException(now + min(SETTINGS.look_every, timedelta(seconds=30))) from None


DEFAULT_ARGS = {
    "retries": 2,
    "retry_delay": timedelta(seconds=30),
    "retry_policy": ExceptionRetryPolicy(
        rules=[
            RetryRule(SiteBusy, RetryAction.FAIL, reason="It has waited for as long as it may."),
            RetryRule(ExportsNotArrived, RetryAction.RETRY, reason="An input was being written."),
            RetryRule([InputError, fleet.Blocked], RetryAction.FAIL, reason="The same input would fail again."),
        ]
    ),
    "execution_timeout": SETTINGS.task_timeout,
    "on_failure_callback": [notify_failure] if NOTIFY else [],
}
SITES = Param(None, type=["null", "array"], items={"type": "string"}, description="Site folders to run. Empty: all.")
BY_SITE: dict[str, Any] = {"map_index_template": "{{ (task.op_args[0] ~ status | default('')) | truncate(240) }}"}
# ALL_DONE_MIN_ONE_SUCCESS would often say it better, but in a mapped group it fails before the group has expanded.
# A task that failed hands None to those that follow it.
EVEN_AFTER_FAILURE: dict[str, Any] = {"trigger_rule": TriggerRule.ALL_DONE}


def for_each_site(job_for: Callable[[str, Context], fleet.Job], is_monthly: bool) -> None:
    """Adds the tasks to the DAG that is being defined."""

    def job(site: str) -> fleet.Job:
        return job_for(site, get_current_context())

    def is_catching_up() -> bool:
        return not is_monthly or get_current_context()["dag_run"].run_type == "backfill"

    @task
    def find_sites() -> list[str]:
        return fleet.find_sites(get_current_context()["params"]["sites"])

    @task(**BY_SITE)
    def fetch(site: str) -> None:
        # `ingest` reports bad input, so that the notifier hears of it once.
        try:
            own = job(site)
        except InputError:
            return
        with rescheduled_if_busy():
            unattended.fetch(own, login, is_catching_up())

    # It has its own deadline, after which the run goes on. The sensor's timeout would fail the run instead.
    @task.sensor(
        task_display_name="wait and ingest",
        mode="reschedule",
        poke_interval=SETTINGS.look_every.total_seconds(),
        timeout=(SETTINGS.deadline + SETTINGS.lock_timeout + timedelta(days=30)).total_seconds(),
        **BY_SITE | (EVEN_AFTER_FAILURE if is_monthly else {}),
    )
    def ingest(site: str) -> PokeReturnValue:
        is_overdue = datetime.now(UTC) >= get_current_context()["dag_run"].run_after + SETTINGS.deadline
        with rescheduled_if_busy(SETTINGS.deadline):
            missing = unattended.ingest(job(site), is_overdue, login)
        show(missing and f"{'went on without' if is_overdue else 'waiting for'} {missing}")
        return PokeReturnValue(is_overdue or not missing, missing)

    @task(task_display_name="balances and caps", **BY_SITE)
    def balance(site: str) -> bool:
        with rescheduled_if_busy(), unattended.site_if_free(job(site)) as own:
            return own.balance()

    @task(**BY_SITE)
    def gate(site: str) -> bool:
        with rescheduled_if_busy(), unattended.site_if_free(job(site)) as own:
            return own.gate()

    # It follows a blocked gate, for the sake of earlier periods.
    @task(
        task_display_name="ER tables",
        multiple_outputs=False,
        outlets=[ANY_SITE, EACH_SITE],
        **BY_SITE | EVEN_AFTER_FAILURE,
    )
    def publish(site: str, balanced: Any, gate_passed: Any) -> dict[str, Any]:
        if not balanced:
            raise AirflowSkipException("There are no balances to publish.")
        with rescheduled_if_busy(), unattended.site_if_free(job(site)) as own:
            summary = own.publish(bool(gate_passed))
        events, extra = get_current_context()["outlet_events"], unattended.published(own, summary, bool(gate_passed))
        events[ANY_SITE].extra = extra
        events[EACH_SITE].add(Asset(f"hfc23/{site}"), extra=extra)
        return summary

    # It follows failures, since an alert may be left from a run in which the notifier was down.
    @task(**BY_SITE | EVEN_AFTER_FAILURE)
    def alert(site: str, missing: Any, published: Any) -> list[dict[str, Any]]:
        context = get_current_context()
        notifier = NOTIFY and (lambda one: NOTIFY(context, **unattended.for_notifier(site, one)))
        try:
            own = job(site)
        except InputError as error:
            raise AirflowSkipException("The site cannot be opened.") from error
        sent = unattended.alert(own, notifier, bool(published), missing, is_catching_up())
        show("; ".join(one.title for one in sent))
        return [one.as_json() for one in sent]

    # It follows failures too, since it is where they show. It is a last task beside all_passed, and so hides none.
    @task(**EVEN_AFTER_FAILURE)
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
        missing, balanced, judged = ingest(site), balance(site), gate(site)
        fetch(site) >> missing >> balanced >> judged
        published = publish(site, balanced, judged)
        alert(site, missing, published)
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
    for_each_site(monthly_job, is_monthly=True)

with DAG(
    "hfc23_backfill",
    description="The years before crediting, to each line's history, eligibility and cap, for every site.",
    schedule=None,
    is_paused_upon_creation=False,
    params={"first_year": Param(2000, type="integer"), "last_year": Param(2004, type="integer"), "sites": SITES},
    default_args=DEFAULT_ARGS,
    tags={"hfc23"},
) as hfc23_backfill:
    for_each_site(backfill_job, is_monthly=False)
