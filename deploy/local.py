"""`make airflow`: Airflow on SQLite and loopback. `airflow standalone` would serve logs on every interface."""

import argparse
import json
import math
import shutil
import socket
import sys
from contextlib import suppress
from pathlib import Path

from filelock import FileLock, Timeout

from deploy.api import Api
from deploy.compose_env import new_secrets
from deploy.processes import DAGS, LOOPBACK, Processes, ServerError, airflow_environment


def demo_sites(home: Path) -> Path:
    sites = home / "sites"
    if not (sites / "demo").exists():
        from hfc23.demo.site import write_demo

        print("Simulating the demo plant...", flush=True)
        aside = sites / ".demo"
        shutil.rmtree(aside, ignore_errors=True)
        sites.mkdir(exist_ok=True)
        write_demo(aside)
        aside.rename(sites / "demo")
    return sites


def settings(home: Path, sites: Path, api: Api, port: int) -> dict[str, str]:
    path = home / "secrets.json"
    if not path.exists():
        path.write_text(json.dumps(new_secrets()), encoding="utf-8")
    keys = json.loads(path.read_text(encoding="utf-8"))
    return airflow_environment(home) | {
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
    sites = sites or demo_sites(home)
    api = Api(port, home / "passwords.json")
    with Processes(home / "logs", settings(home, sites, api, port)) as servers:
        print("Starting Airflow...", flush=True)
        servers.run("migrate", ["airflow", "db", "migrate"])
        servers.start("api-server", ["airflow", "api-server"])
        servers.start("dag-processor", ["airflow", "dag-processor"])
        # The first run is due at once, and its tasks report to the API server.
        servers.wait_for("the API server", lambda: (LOOPBACK, port) in servers.listening())
        servers.start("scheduler", ["airflow", "scheduler", "--skip-serve-logs"])
        servers.wait_for("the scheduler and the DAGs", api.is_ready)
        print(f"Airflow is at {api.url}. Log in as admin, with the password {api.password}")
        print(f"Sites: {sites}\nLogs: {servers.logs}\nCtrl-C stops it.", flush=True)
        servers.wait_for("Ctrl-C", lambda: False, math.inf)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8080)
    parser.add_argument("--sites", type=Path, help="a folder of site folders, instead of the demo")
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
