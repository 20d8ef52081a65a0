"""A second Python process, for work that would hold the interpreter's lock while another core is idle.

`multiprocessing` cannot be used. It refuses to start from a daemon, such as Airflow's workers, and it runs a user's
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
    """The second process. It takes one call at a time, and ends when its input closes.

    So if its parent is killed, it finishes at most one call.
    """

    def __init__(self) -> None:
        self._is_lost = False
        # It imports what this process would, and nothing else from the working directory.
        command = [sys.executable or "", "-P", "-m", __name__]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(str(Path(path).absolute()) for path in sys.path)}
        try:
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
            )
        except OSError as error:
            raise SidecarLost(f"a second process could not start: {error}") from error

    def call(self, function: Callable[..., R], *arguments: Any) -> R:
        """Call a function in the second process. The function must be importable, and its arguments must pickle."""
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
        """End the process at once, even during a call."""
        self._process.kill()
        # Leaving the block closes the pipes, and waits for the process.
        with suppress(OSError), self._process:
            pass


def _serve() -> None:
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Anything that a library prints must not be mixed with the answers.
    os.dup2(2, 1)
    # Loading large libraries creates little garbage, and looking for it takes a fifth of this short process's time.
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
