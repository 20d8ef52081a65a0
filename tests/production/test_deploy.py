"""The container files, as far as they can be checked without a Docker engine."""

import re
import stat
import subprocess
import sys
import tomllib
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]
COMPOSE = (ROOT / "docker-compose.yml").read_text()
SERVICES = yaml.safe_load(COMPOSE)["services"]


def compose_env(folder, sites):
    command = [sys.executable, ROOT / "deploy" / "compose_env.py", sites]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_ports_are_published_on_loopback_only():
    ports = [port for service in SERVICES.values() for port in service.get("ports", [])]

    assert ports and all(port.startswith("127.0.0.1:") for port in ports)


def test_every_lasting_service_has_a_health_check():
    assert {name for name, service in SERVICES.items() if "healthcheck" not in service} == {"migrate"}


def test_no_password_or_key_has_a_default():
    settings = [item for service in SERVICES.values() for item in service["environment"].items()]
    secret = [
        value for name, value in settings if re.search("(PASSWORD|KEY|SECRET|AUTH|CONN|BACKEND|BROKER_URL)$", name)
    ]

    assert secret and all(re.search(r"\$\{\w+:\?", value) for value in secret)


def test_compose_env_sets_all_that_is_required_in_private_and_never_overwrites(tmp_path):
    assert compose_env(tmp_path, tmp_path).returncode == 0
    written = (tmp_path / ".env").read_text()

    again = compose_env(tmp_path, tmp_path)

    assert {line.split("=")[0] for line in written.splitlines()} == set(re.findall(r"\$\{(\w+):\?", COMPOSE))
    assert stat.S_IMODE((tmp_path / ".env").stat().st_mode) == 0o600
    assert again.returncode == 1
    assert (tmp_path / ".env").read_text() == written


def test_compose_env_refuses_a_missing_folder_of_sites(tmp_path):
    ran = compose_env(tmp_path, tmp_path / "nowhere")

    assert "SITES=" in ran.stderr
    assert not (tmp_path / ".env").exists()


def test_the_image_is_given_all_that_the_wheel_is_built_from():
    wheel = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]["targets"]["wheel"]
    given = [line[1:] for line in (ROOT / ".dockerignore").read_text().splitlines() if line.startswith("!")]

    for source in (*wheel["packages"], *wheel["force-include"], "constraints.txt", "dags"):
        assert any(Path(source).is_relative_to(path) for path in given), source
