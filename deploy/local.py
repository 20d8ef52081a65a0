"""`make airflow`: Airflow on SQLite and loopback. `airflow standalone` would serve logs on every interface."""

import argparse
import json
import math
import os
import socket
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

from filelock import FileLock, Timeout

from deploy import notifier
from deploy.api import Api
from deploy.compose_env import new_secrets
from deploy.processes import DAGS, LOOPBACK, Processes, ServerError, airflow_environment


@contextmanager
def simulated_sites(home: Path) -> Iterator[Path]:
    """Give a folder with one simulated site, and serve the historian that it pulls from."""
    from hfc23.demo import historian
    from hfc23.site.folder import open_site

    site = home / "sites" / "historian"
    # After a restart, the historian must have the same readings as before.
    month = open_site(site).config.feeds["dcs"].since if (site / "site.yml").exists() else scheduled_month()
    with historian.serving(month=month) as port:
        historian.write_site(site, port, month)
        print(f"The simulated historian is at opc.tcp://{LOOPBACK}:{port}, with readings since {month}.", flush=True)
        yield site.parent


def scheduled_month() -> date:
    """The month of the latest scheduled run, which was due on the 4th."""
    due = (datetime.now(UTC) - timedelta(days=3)).date().replace(day=1)
    return (due - timedelta(days=1)).replace(day=1)


def notice_printer(home: Path) -> Callable[[], None]:
    """Return a function that prints what the notifier has written since the last call."""
    (path := home / notifier.FILE).touch()
    shown = path.stat().st_size

    def print_new() -> None:
        nonlocal shown
        new = path.read_bytes()[shown:]
        shown += len(new)
        print(new.decode(errors="replace"), end="", flush=True)

    return print_new


def settings(home: Path, sites: Path, api: Api, port: int) -> dict[str, str]:
    path = home / "secrets.json"
    if not path.exists():
        path.write_text(json.dumps(new_secrets()), encoding="utf-8")
    keys = json.loads(path.read_text(encoding="utf-8"))
    environment = airflow_environment(home)
    if not environment.get("HFC23_NOTIFIER"):
        environment["HFC23_NOTIFIER"] = "deploy.notifier:write"
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), str(DAGS.parent)]))
    return environment | {
        "HFC23_SITES": str(sites),
        "AIRFLOW__CORE__EXECUTOR": "LocalExecutor",
        "AIRFLOW__CORE__PARALLELISM": "2",
        "AIRFLOW__CORE__LOAD_EXAMPLES": "False",
        "AIRFLOW__CORE__DAGS_ARE_PAUSED_AT_CREATION": "False",
        "AIRFLOW__CORE__HOSTNAME_CALLABLE": "socket.gethostname",
        "AIRFLOW__CORE__EXECUTION_API_SERVER_URL": f"{api.url}/execution/",
        "AIRFLOW__CORE__SIMPLE_AUTH_MANAGER_PASSWORDS_FILE": str(home / "passwords.json"),
        "AIRFLOW__CORE__FERNET_KEY": keys["FERNET_KEY"],
        "AIRFLOW__API__PORT": str(port),
        "AIRFLOW__API__BASE_URL": api.url,
        "AIRFLOW__API__SECRET_KEY": keys["API_SECRET_KEY"],
        "AIRFLOW__API_AUTH__JWT_SECRET": keys["JWT_SECRET"],
    }


def serve(home: Path, sites: Path | None, port: int) -> None:
    try:
        socket.create_server((LOOPBACK, port)).close()
    except (OSError, OverflowError) as error:
        raise ServerError(f"Port {port} cannot be used ({error}). Choose another: make airflow PORT=8081") from None
    if sites and not sites.is_dir():
        raise ServerError(f"{sites} is not a folder. SITES names the folder that holds the site folders.")
    api, print_notices = Api(port, home / "passwords.json"), notice_printer(home)
    with (
        nullcontext(sites) if sites else simulated_sites(home) as sites,
        Processes(home / "logs", settings(home, sites, api, port)) as servers,
    ):
        print("Starting Airflow...", flush=True)
        servers.run("migrate", ["airflow", "db", "migrate"])
        servers.start("api-server", ["airflow", "api-server"])
        servers.start("dag-processor", ["airflow", "dag-processor"])
        # The first run is due at once, and its tasks report to the API server.
        servers.wait_for("the API server", lambda: (LOOPBACK, port) in servers.listening())
        servers.start("scheduler", ["airflow", "scheduler", "--skip-serve-logs"])
        servers.wait_for("the scheduler and the DAGs", api.is_ready)
        print(f"Airflow is at {api.url}. Log in as admin, with the password {api.password}")
        print(
            f"Sites: {sites}\nLogs: {servers.logs}\nAlerts and failures will appear here. Ctrl-C stops it.", flush=True
        )
        servers.wait_for("Ctrl-C", print_notices, math.inf)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8080)
    parser.add_argument("--sites", type=Path, help="a folder of site folders, instead of the simulated one")
    parser.add_argument("--home", type=Path, default=DAGS.parent / ".airflow", help="where Airflow keeps its state")
    options = parser.parse_args()
    home = options.home.resolve()
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    try:
        with suppress(KeyboardInterrupt), FileLock(home / ".lock", timeout=0):
            serve(home, options.sites and options.sites.expanduser().resolve(), options.port)
    except Timeout:
        sys.exit(f"error: Airflow is already running in {home}.")
    except ServerError as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
