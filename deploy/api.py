"""The REST API of an Airflow on this machine."""

import json
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

from deploy.processes import LOOPBACK

DAG_IDS = {"hfc23_monthly", "hfc23_backfill"}


class Api:
    def __init__(self, port: int, passwords: Path) -> None:
        self.url = f"http://{LOOPBACK}:{port}"
        self._passwords = passwords
        self._headers = {"Content-Type": "application/json"}

    @property
    def password(self) -> str:
        """The admin's, which Airflow makes up when it first starts."""
        return json.loads(self._passwords.read_text(encoding="utf-8"))["admin"]

    def is_ready(self) -> bool:
        """Whether it lets the admin in, is scheduling, and has both DAGs."""
        try:
            token = self._send("POST", "/auth/token", {"username": "admin", "password": self.password})
            self._headers["Authorization"] = f"Bearer {token['access_token']}"
            is_scheduling = self.call("GET", "monitor/health")["scheduler"]["status"] == "healthy"
            return is_scheduling and {dag["dag_id"] for dag in self.call("GET", "dags")["dags"]} >= DAG_IDS
        except (OSError, ValueError):
            return False

    def call(self, method: str, path: str, body: dict[str, Any] | None = None) -> Any:
        return self._send(method, f"/api/v2/{path}", body)

    def _send(self, method: str, path: str, body: dict[str, Any] | None) -> Any:
        data = None if body is None else json.dumps(body).encode()
        request = Request(self.url + path, data, self._headers, method=method)
        with build_opener(ProxyHandler({})).open(request, timeout=120) as response:
            return json.load(response)
