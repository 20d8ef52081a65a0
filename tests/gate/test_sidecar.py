import multiprocessing
import os
import subprocess
import sys
import time
from contextlib import closing

import psutil
import pytest

from hfc23.gate.sidecar import Sidecar, SidecarLost


@pytest.fixture
def sidecar():
    with closing(Sidecar()) as started:
        yield started


def test_it_answers_from_another_process_whatever_a_call_prints_or_raises(sidecar):
    sidecar.call(os.write, 1, b"noise")
    with pytest.raises(ValueError, match="twelve"):
        sidecar.call(int, "twelve")

    assert sidecar.call(os.getpid) != os.getpid()
    assert sidecar.call(sum, list(range(100_001))) == 5_000_050_000


def test_a_crash_is_an_error_then_and_at_every_later_call(sidecar):
    for function, arguments in ((os._exit, [7]), (os.getpid, [])):
        with pytest.raises(SidecarLost, match="status"):
            sidecar.call(function, *arguments)


def test_it_imports_nothing_from_the_working_directory(tmp_path, monkeypatch):
    (tmp_path / "pickle.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", [path for path in sys.path if path])

    with closing(Sidecar()) as sidecar:
        assert sidecar.call(abs, -3) == 3


def exit_with_an_answer():
    sys.exit(Sidecar().call(abs, -3))


def test_a_daemon_can_start_one():
    daemon = multiprocessing.get_context("spawn").Process(target=exit_with_an_answer, daemon=True)
    daemon.start()
    daemon.join()

    assert daemon.exitcode == 3


def test_it_ends_when_a_script_with_no_guard_dies(tmp_path):
    script = "from hfc23.gate.sidecar import *; one = Sidecar(); print(one.call(os.getpid), flush=True); os._exit(1)"
    (tmp_path / "script.py").write_text(script)
    ran = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, check=False)

    with pytest.raises(psutil.NoSuchProcess):
        for _ in range(600):
            if (orphan := psutil.Process(int(ran.stdout))).status() == psutil.STATUS_ZOMBIE:
                raise psutil.NoSuchProcess(orphan.pid)
            time.sleep(0.05)
