"""A second Python process, for work that would hold the interpreter's lock while another core stands idle.

`multiprocessing` does not serve: it refuses to start from a daemon, such as Airflow's workers, and runs a user's
script again unless that has a `__main__` guard.
"""

import errno
import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

R = TypeVar("R")
# The exit statuses of a process that ran out of memory: its own, and signal 9, with which Linux then kills one.
_OUT_OF_MEMORY = (errno.ENOMEM, -9)


class SidecarLost(RuntimeError):
    """The process could not start, or ended before it had answered."""


class Sidecar:
    """It takes one call at a time, and ends when its input does, so it outlives a killed parent by a call at most."""

    def __init__(self) -> None:
        self._is_lost = False
        # It imports what this process would, and nothing from the working directory besides.
        command = [sys.executable or "", "-P", "-m", __name__]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(str(Path(path).absolute()) for path in sys.path)}
        try:
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
            )
        except OSError as error:
            raise SidecarLost(f"a second process could not start: {error}") from error

    def call(self, function: Callable[..., R], *arguments: Any) -> R:
        """Returns or raises what the function does. It must be importable, and its arguments must pickle."""
        requests, answers = self._process.stdin, self._process.stdout
        assert requests and answers
        if self._is_lost:
            raise SidecarLost(f"its process ended with status {self._process.wait()}")
        request = pickle.dumps((function, arguments))
        try:
            requests.write(request)
            requests.flush()
            result, error = pickle.load(answers)
        except Exception as fault:
            with suppress(subprocess.TimeoutExpired):
                if self._process.wait(timeout=1) in _OUT_OF_MEMORY:
                    raise MemoryError from fault
            self._is_lost = True
            self._process.kill()
            raise SidecarLost(f"its process ended with status {self._process.wait()}") from fault
        if error:
            raise error
        return result

    def close(self) -> None:
        """Ends it at once, even within a call."""
        self._process.kill()
        # Leaving the block closes the pipes, and waits for the process.
        with suppress(OSError), self._process:
            pass


def _serve() -> None:
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Whatever a library prints must not get among the answers.
    os.dup2(2, 1)
    # A short life of loading large libraries leaves little garbage, and looking for it takes a fifth of the time.
    gc.set_threshold(200_000)
    while requests.peek(1):
        function, arguments = pickle.load(requests)
        try:
            answer: tuple[Any, Exception | None] = function(*arguments), None
        except Exception as error:
            answer = None, error
        answers.write(pickle.dumps(answer))
        answers.flush()


if __name__ == "__main__":
    try:
        _serve()
    except MemoryError:
        os._exit(errno.ENOMEM)
