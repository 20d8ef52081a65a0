"""Runs the command in a forked child that can be watched, killed or held at any change it makes to a site."""

import errno
import multiprocessing
import os
import re
import signal
import sys
from contextlib import contextmanager

import great_expectations  # noqa: F401  Imported once here, and not again in every child.

from sites import hfc23

FORK = multiprocessing.get_context("fork")
PATIENCE_S = 600


class Child:
    """`prepare` runs in the child before the command."""

    def __init__(self, arguments, prepare=lambda: None):
        self._answers, answer = FORK.Pipe(duplex=False)

        def main():
            prepare()
            answer.send(hfc23(*arguments))

        self.process = FORK.Process(target=main)
        self.process.start()
        answer.close()

    def result(self):
        """What the command did, or None if a signal ended it."""
        assert self._answers.poll(PATIENCE_S), "the command hangs"
        try:
            return self._answers.recv()
        except EOFError:
            self.process.join()
            assert self.process.exitcode < 0, "the command ended in a traceback"
            return None


@contextmanager
def forked(*arguments, prepare=lambda: None):
    child = Child(arguments, prepare)
    try:
        yield child
    finally:
        child.process.kill()
        child.process.join()


def at_each_step(site, act):
    """Calls `act` with the kind of each lasting change, just before it is made.

    A file that is still aside is no step: dying while writing it leaves the same as dying before its move.
    """

    def hook(event, arguments):
        if event == "os.rename" and arguments[0] == arguments[1]:
            return
        if event == "os.rename" and ".partial" in str(arguments[1]):
            verb, path = "move out", arguments[0]
        elif event == "os.rename":
            verb, path = "move in", arguments[1]
        elif event in ("os.remove", "shutil.rmtree") and os.path.lexists(arguments[0]):
            verb, path = "remove", arguments[0]
        elif event == "open" and arguments[2] & os.O_APPEND:
            verb, path = "append to", arguments[0]
        else:
            return
        name = str(path).removeprefix(f"{site}/")
        if name != str(path) and ".partial" not in name:
            act("remove lake/*" if verb == "remove" and name.startswith("lake/") else f"{verb} {_kind(name)}")

    sys.addaudithook(hook)


def die_at(site, step, occurrence):
    seen = []

    def act(kind):
        seen.append(kind)
        if kind == step and seen.count(step) >= occurrence:
            os.kill(os.getpid(), signal.SIGKILL)

    at_each_step(site, act)


def hold_open(path):
    """As Windows treats a file that Excel has open: it cannot be renamed, replaced or removed."""

    def hook(event, arguments):
        if event in ("os.rename", "os.remove") and str(path) in map(str, arguments[:2]):
            raise PermissionError(errno.EACCES, "The file is being used by another process", str(path))

    sys.addaudithook(hook)


def _kind(name):
    """Like files are one kind, whatever their month, hash or table."""
    name = re.sub(r"^lake/cache/\d{4}-\d\d/.*", "lake/cache/MONTH", name)
    return re.sub(r"^(lake/(?:originals|copies|readings|cache/index)|out/\w+)/.*", r"\1/*", name)
