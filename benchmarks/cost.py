"""The elapsed time, CPU time and peak memory of one Python process, with all that it starts."""

import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass

import psutil  # type: ignore[import-untyped]

SAMPLE_S = 0.02
# Looking for children reads the whole process table, which would slow the run if done at each sample.
_SAMPLES_PER_SEARCH = 10


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    peak_mb: float


def cost_of(*arguments: object) -> Cost:
    if hasattr(os, "sync"):
        # Otherwise this run would pay for the writes of the one before.
        os.sync()
    command, ended = [sys.executable, *map(str, arguments)], threading.Event()
    started, cpu_before = time.perf_counter(), _children_cpu_seconds()
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process,
        ThreadPoolExecutor(1) as pool,
    ):
        peak = pool.submit(_peak_bytes, psutil.Process(process.pid), ended)
        try:
            output, _ = process.communicate()
            seconds = time.perf_counter() - started
        finally:
            ended.set()
    if process.returncode:
        sys.exit(f"{arguments} failed:\n{output.decode(errors='replace')}")
    return Cost(seconds, _children_cpu_seconds() - cpu_before, peak.result() / 1e6)


def _children_cpu_seconds() -> float:
    """Return the CPU time of all child processes that have ended, and of their own children."""
    times = os.times()
    return times.children_user + times.children_system


def _peak_bytes(parent: psutil.Process, ended: threading.Event) -> int:
    """Sampled, since the system's own peak is that of the largest process, not of their sum."""
    peak, samples, family = 0, 0, [parent]
    while not ended.wait(SAMPLE_S):
        if samples % _SAMPLES_PER_SEARCH == 0:
            with suppress(psutil.Error):
                family = [parent, *parent.children(recursive=True)]
        peak, samples = max(peak, sum(_resident_bytes(one, is_child=one != parent) for one in family)), samples + 1
    return peak


def _resident_bytes(process: psutil.Process, *, is_child: bool) -> int:
    """A child's pages of libraries are left out, since they are mostly its parent's too."""
    try:
        memory = process.memory_info()
    except psutil.Error:
        return 0
    return memory.rss - (getattr(memory, "shared", 0) if is_child else 0)
