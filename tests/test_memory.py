"""A lack of memory ends the run with advice, and is never blamed on the data. The caps here are real ones."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import duckdb
import pytest

from hfc23 import memory
from hfc23.base import engine
from hfc23.errors import InputError
from hfc23.gate.sidecar import Sidecar

CASE = Path(__file__).parent / "cases/v06-hourly"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces a cap on a process's memory.")
# A list cannot be moved to disk while it is built. This one has 160 MB.
LONG_LIST = "create table long as select len(list(range)) as length from range(20_000_000)"
# Runs the command. When it reaches the function that is named, the system refuses it more than 20 MB more.
CAPPED_RUN = """
import pkgutil, resource, sys, threading, psutil
from hfc23 import cli

owner, name, work = pkgutil.resolve_name(sys.argv[1]), sys.argv[2], sys.argv[3]

def capped(*arguments, **keywords):
    cap = psutil.Process().memory_info().vms + 20_000_000
    resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
    exec(work, globals() | {"arguments": arguments})

setattr(owner, name, capped)
sys.argv[1:] = ["run", sys.argv[4]]
cli.main()
"""


@on_linux
@pytest.mark.parametrize(
    ("owner", "name", "work"),
    [
        ("hfc23.readers.export", "_read", "bytearray(10**9)"),
        ("hfc23.base.engine", "rows", "arguments[0].execute('select list(range) from range(999999999)')"),
    ],
    ids=["Python, in a reader's thread", "DuckDB, in a check of the gate"],
)
def test_a_run_under_a_cap_ends_and_names_the_setting(tmp_path, owner, name, work):
    site = shutil.copytree(CASE, tmp_path / "site")
    command = [sys.executable, "-c", CAPPED_RUN, owner, name, work, site]
    ended = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)

    assert ended.returncode == 2
    assert "error: The run ran out of memory. Give it more, or lower the environment variable" in ended.stderr
    assert "HFC23_MEMORY_MB (now 250)" in ended.stderr
    assert not (site / "out/hfc23.duckdb").exists()


@on_linux
def test_a_thread_that_dies_does_not_leave_the_run_waiting(tmp_path):
    waits_forever = """
import resource, threading
from hfc23 import cli

def wait(**keywords):
    resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9))
    threading.Thread(target=bytearray, args=[3 * 10**9]).start()
    threading.Event().wait()

cli.app = wait
cli.main()
"""
    ended = subprocess.run([sys.executable, "-c", waits_forever], capture_output=True, timeout=300, check=False)

    assert ended.returncode == 2
    assert b"ran out of memory" in ended.stderr


@on_linux
def test_a_second_process_that_runs_out_or_is_killed_is_a_lack_of_memory():
    import resource

    with closing(Sidecar()) as capped, closing(Sidecar()) as killed:
        capped.call(resource.setrlimit, resource.RLIMIT_AS, (1, 1))
        with pytest.raises(MemoryError):
            capped.call(len, bytes(20_000_000))
        with pytest.raises(MemoryError):
            killed.call(os.kill, killed.call(os.getpid), signal.SIGKILL)


def test_tables_that_do_not_fit_go_to_disk_and_leave_nothing_there(tmp_path, monkeypatch):
    monkeypatch.setenv(memory.SETTING, "32")
    with engine.connect(threads=1, **memory.duckdb_settings(tmp_path)) as db:
        db.execute("create table numbers as from range(6_000_000)")

        assert list(tmp_path.glob("spill-*/*"))
        assert db.execute("select sum(range) from numbers").fetchall() == [(6_000_000 * 5_999_999 // 2,)]
    assert not list(tmp_path.iterdir())


def test_the_default_limit_gives_way_to_a_step_that_needs_more(tmp_path, monkeypatch):
    monkeypatch.setattr(memory, "DEFAULT_MB", 100)
    with engine.connect(threads=1, **memory.duckdb_settings(tmp_path)) as db:
        with pytest.raises(duckdb.OutOfMemoryException):
            db.execute(LONG_LIST)

        assert memory.execute(db, LONG_LIST).execute("from long").fetchall() == [(20_000_000,)]


def test_a_limit_that_the_user_chose_is_kept(tmp_path, monkeypatch):
    monkeypatch.setenv(memory.SETTING, "32")
    with (
        engine.connect(threads=1, **memory.duckdb_settings(tmp_path)) as db,
        pytest.raises(MemoryError, match=r"Raise the environment variable HFC23_MEMORY_MB \(now 32\)"),
        memory.explained(),
    ):
        memory.execute(db, LONG_LIST)


@pytest.mark.parametrize("text", ["2GB", "0", "-500"])
def test_a_setting_that_is_no_amount_is_refused(tmp_path, monkeypatch, text):
    monkeypatch.setenv(memory.SETTING, text)
    with pytest.raises(InputError, match="whole number of megabytes"):
        memory.duckdb_settings(tmp_path)
