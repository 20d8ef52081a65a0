"""The services of docker-compose.yml as plain processes on loopback, for machines without a Docker engine."""

import os
import re
import shutil
import socket
import subprocess
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any

import yaml

from deploy.api import Api
from deploy.compose_env import variables
from deploy.processes import DAGS, LOOPBACK, Processes, ServerError, airflow_environment

COMPOSE = DAGS.parent / "docker-compose.yml"
WORKERS = ("worker-1", "worker-2")
_CONTAINER_PORTS = {"postgres": 5432, "redis": 6379, "api-server": 8080}


def postgres_programs() -> Path:
    """The folder of PostgreSQL's server programs. Raises if it or Redis is missing."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    initdb = debian[-1] if debian else shutil.which("initdb")
    if not initdb or not shutil.which("redis-server") or not shutil.which("redis-cli"):
        raise ServerError("PostgreSQL and Redis are needed: sudo apt-get install postgresql redis-server")
    return Path(initdb).resolve().parent


class Cluster:
    """`folder` must be one that the user `postgres` can reach, if this runs as root."""

    def __init__(self, folder: Path, sites: Path) -> None:
        self._folder, self._programs = folder, postgres_programs()
        self._variables = variables(sites) | {"HFC23_TASKS_PER_WORKER": "1"}
        self.ports = dict(zip(_CONTAINER_PORTS, _free_ports(len(_CONTAINER_PORTS)), strict=True))
        self._home = home = folder / "airflow"
        home.mkdir(mode=0o700)
        (home / "auth").mkdir()
        self._services = self._read_compose()
        self.api = Api(self.ports["api-server"], home / "auth" / "passwords.json")
        environment = airflow_environment(home) | self._services["worker"]["environment"]
        environment |= {
            "PATH": f"{environment['PATH']}{os.pathsep}{self._programs}",
            "PGPORT": str(self.ports["postgres"]),
            "AIRFLOW__API__PORT": str(self.ports["api-server"]),
            # A dead worker is noticed after one minute instead of five.
            "AIRFLOW__SCHEDULER__TASK_INSTANCE_HEARTBEAT_TIMEOUT": "60",
        }
        self.servers = Processes(folder / "logs", environment)

    def start(self) -> None:
        """Returns when every service passes its health check. To be called within `with cluster.servers`."""
        servers = self.servers
        self._start_postgres()
        redis = ["--bind", LOOPBACK, "--port", str(self.ports["redis"]), "--save", ""]
        servers.start("redis", [*self._services["redis"]["command"], *redis], cwd=self._home)
        servers.run("migrate", self._services["migrate"]["command"])
        for name in ("api-server", "dag-processor", "scheduler"):
            servers.start(name, self._services[name]["command"])
        worker = self._services["worker"]["command"]
        for name in WORKERS:
            command = [word.replace("/dev/shm/worker", f"{self._home}/{name}") for word in worker]
            servers.start(name, [*command, "--celery-hostname", name])
        servers.wait_for("the scheduler and the DAGs", self.api.is_ready)
        for name in ("redis", "api-server", "dag-processor", "scheduler", *WORKERS):
            servers.wait_for(f"{name} to be healthy", partial(self.is_healthy, name))

    def is_healthy(self, name: str) -> bool:
        service = self._services["worker" if name in WORKERS else name]
        kind, *command = service["healthcheck"]["test"]
        environment = service["environment"] | self.servers.environment | {"HOSTNAME": name}
        command = ["sh", "-c", *command] if kind == "CMD-SHELL" else command
        return subprocess.run(command, env=environment, capture_output=True, check=False).returncode == 0

    def _start_postgres(self) -> None:
        folder, password = self._folder / "postgres", self._variables["POSTGRES_PASSWORD"]
        folder.mkdir(mode=0o700)
        (folder / "password").write_text(password, encoding="utf-8")
        as_owner: dict[str, Any] = {"cwd": folder}
        if os.geteuid() == 0:
            # PostgreSQL refuses to run as root.
            as_owner |= {"user": "postgres", "group": "postgres", "extra_groups": []}
            for path in (folder, folder / "password"):
                shutil.chown(path, "postgres", "postgres")
        options = ["--username=airflow", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8", "--no-locale"]
        self.servers.run("initdb", [self._programs / "initdb", "data", *options], **as_owner)
        server: list[str | Path] = [self._programs / "postgres", "-D", "data", "-h", LOOPBACK, "-k", ""]
        self.servers.start("postgres", server, **as_owner)
        self.servers.wait_for("PostgreSQL", partial(self.is_healthy, "postgres"))
        create: list[str | Path] = [self._programs / "createdb", "--host", LOOPBACK, "--username", "airflow", "airflow"]
        self.servers.run("createdb", create, env=self.servers.environment | {"PGPASSWORD": password})

    def _read_compose(self) -> dict[str, Any]:
        """The services, with their variables filled in and this machine's addresses for the containers'."""

        def fill(match: re.Match[str]) -> str:
            return self._variables[match[1]] if match[2] == "?" else self._variables.get(match[1], match[3])

        def localise(value: Any) -> Any:
            if isinstance(value, dict):
                return {key: localise(item) for key, item in value.items()}
            if isinstance(value, list):
                return list(map(localise, value))
            text = str(value).replace("/opt/airflow", str(self._home))
            for service, port in _CONTAINER_PORTS.items():
                text = re.sub(rf"({service}|{re.escape(LOOPBACK)}):{port}/", f"{LOOPBACK}:{self.ports[service]}/", text)
            text = text.replace("redis-cli ", f"redis-cli -p {self.ports['redis']} ")
            return re.sub(r"\$\{(\w+):([-?])(.*?)\}", fill, text).replace("$$", "$")

        return localise(yaml.safe_load(COMPOSE.read_text(encoding="utf-8"))["services"])


def _free_ports(count: int) -> list[int]:
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server((LOOPBACK, 0))).getsockname()[1] for _ in range(count)]
