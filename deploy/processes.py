"""Servers as child processes: started with a log each, watched, and never left behind."""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

import psutil  # type: ignore[import-untyped]

LOOPBACK = "127.0.0.1"
DAGS = Path(__file__).resolve().parents[1] / "dags"
_LOG_LINES = 25
_GRACE_S = 20


class ServerError(Exception):
    """A server did not start, or stopped by itself."""


def airflow_environment(home: Path) -> dict[str, str]:
    """This process's environment, less any settings that would point at another Airflow's database."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("AIRFLOW")}
    return inherited | {
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)]),
        "no_proxy": ",".join(filter(None, [LOOPBACK, os.environ.get("no_proxy") or os.environ.get("NO_PROXY")])),
        "AIRFLOW_HOME": str(home),
        "AIRFLOW__CORE__DAGS_FOLDER": str(DAGS),
        "AIRFLOW__API__HOST": LOOPBACK,
    }


class Processes:
    def __init__(self, logs: Path, environment: dict[str, str]) -> None:
        logs.mkdir(parents=True, exist_ok=True)
        self.logs, self.environment = logs, environment
        self._running: dict[str, subprocess.Popen[bytes]] = {}

    def __enter__(self) -> Self:
        # The servers have sessions of their own, so no signal meant for this process reaches them.
        stops = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
        self._handlers = {number: signal.signal(number, signal.default_int_handler) for number in stops}
        return self

    def __exit__(self, *exception: object) -> None:
        # A second Ctrl-C, or make passing on the first, must not cut the stopping short.
        for number in self._handlers:
            signal.signal(number, signal.SIG_IGN)
        for name in reversed(list(self._running)):
            self.stop(name)
        for number, handler in self._handlers.items():
            signal.signal(number, handler)

    def start(self, name: str, command: Sequence[str | Path], **options: Any) -> None:
        options.setdefault("env", self.environment)
        with (self.logs / f"{name}.log").open("ab") as log:
            self._running[name] = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True, **options
            )

    def run(self, name: str, command: Sequence[str | Path], **options: Any) -> None:
        """Runs a command to its end."""
        self.start(name, command, **options)
        status = self._running[name].wait()
        del self._running[name]
        if status:
            raise self._error(name, f"failed with status {status}")

    def wait_for(self, what: str, is_so: Callable[[], object], timeout_s: float = 600, every_s: float = 1) -> None:
        deadline = time.monotonic() + timeout_s
        while not is_so():
            for name, process in self._running.items():
                if process.poll() is not None:
                    raise self._error(name, f"stopped with status {process.returncode}")
            if time.monotonic() > deadline:
                raise ServerError(f"Gave up waiting for {what} after {timeout_s:.0f} s. The logs are in {self.logs}.")
            time.sleep(every_s)

    def family(self, name: str) -> list[psutil.Process]:
        """A server and all that it has started. Tasks make process groups of their own, so a group would miss them."""
        with suppress(psutil.NoSuchProcess):
            if self._running[name].poll() is None:
                parent = psutil.Process(self._running[name].pid)
                return [parent, *parent.children(recursive=True)]
        return []

    def listening(self) -> set[tuple[str, int]]:
        addresses = set()
        for process in (process for name in self._running for process in self.family(name)):
            with suppress(psutil.NoSuchProcess):
                addresses |= {(c.laddr.ip, c.laddr.port) for c in process.net_connections() if c.status == "LISTEN"}
        return addresses

    def stop(self, name: str) -> None:
        family = self.family(name)
        self._running[name].terminate()
        with suppress(subprocess.TimeoutExpired):
            self._running[name].wait(_GRACE_S)
        self.kill(name, family)

    def kill(self, name: str, family: Sequence[psutil.Process] = ()) -> None:
        for process in (*self.family(name), *family):
            with suppress(psutil.NoSuchProcess):
                process.kill()
        server = self._running.pop(name)
        # If the server died by itself, its children can be found only by their group.
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(server.pid, signal.SIGKILL)
        server.wait()

    def _error(self, name: str, what: str) -> ServerError:
        log = self.logs / f"{name}.log"
        tail = log.read_text(encoding="utf-8", errors="replace").splitlines()[-_LOG_LINES:]
        return ServerError("\n".join([f"{name} {what}. The end of {log}:", *tail]))
