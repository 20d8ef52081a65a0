"""A PostgreSQL server on loopback, in a folder that is removed afterwards. The tests of feeds use it too."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import psycopg

USER = "reader"


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


def _programs() -> Path:
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    if not (initdb := debian[-1] if debian else shutil.which("initdb")):
        raise RuntimeError("PostgreSQL's server is needed: sudo apt-get install postgresql")
    return Path(initdb).resolve().parent


@contextmanager
def postgres(password: str) -> Iterator[psycopg.Connection[Any]]:
    """Give a connection to a new server, whose port is `info.port`. Its sessions are not in UTC, on purpose."""
    programs, port = _programs(), free_port()
    with tempfile.TemporaryDirectory(prefix="hfc23-postgres-") as folder:
        Path(folder, "password").write_text(password, encoding="utf-8")
        owner: dict[str, Any] = {"cwd": folder}
        if os.geteuid() == 0:
            # PostgreSQL refuses to run as root.
            owner |= {"user": "nobody", "extra_groups": []}
            for path in (folder, Path(folder, "password")):
                shutil.chown(path, "nobody")
        options = [f"--username={USER}", "--pwfile=password", "--auth=scram-sha-256", "-E", "UTF8", "--no-locale", "-N"]
        subprocess.run([programs / "initdb", "data", *options], check=True, stdout=subprocess.DEVNULL, **owner)
        settings = ["-D", "data", "-h", "127.0.0.1", "-p", str(port), "-k", "", "-F", "-c", "timezone=Asia/Shanghai"]
        with subprocess.Popen([programs / "postgres", *settings], stderr=subprocess.DEVNULL, **owner) as server:
            try:
                with _connected(server, port, password) as connection:
                    yield connection
            finally:
                server.send_signal(signal.SIGQUIT)


def _connected(server: subprocess.Popen[bytes], port: int, password: str) -> psycopg.Connection[Any]:
    deadline = time.monotonic() + 60
    while True:
        try:
            return psycopg.connect(
                host="127.0.0.1", port=port, user=USER, password=password, dbname="postgres", autocommit=True
            )
        except psycopg.OperationalError:
            if server.poll() is not None or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
