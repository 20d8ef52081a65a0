"""Importing Great Expectations takes seconds. It is done only for a run that judges, and while others are busy."""

import gc
import importlib.util
import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

_lock = threading.Lock()


def great_expectations() -> Any:
    """The library, with its analytics off."""
    with _lock:
        return _import()


@cache
def _import() -> Any:
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    # A quarter of the time goes to statistical tests that no suite has, and a sixth to collecting no garbage.
    _load_on_first_use("scipy", "stats")
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return importlib.import_module("great_expectations")
    finally:
        if was_collecting:
            gc.freeze()
            gc.enable()


def _load_on_first_use(package: str, module: str) -> None:
    name = f"{package}.{module}"
    if name not in sys.modules and (spec := importlib.util.find_spec(name)) and spec.loader:
        spec.loader = importlib.util.LazyLoader(spec.loader)
        sys.modules[name] = lazy = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(lazy)
        setattr(sys.modules[package], module, lazy)


@contextmanager
def importing_ahead() -> Iterator[Callable[[], None]]:
    """Gives a function that starts the import in a thread."""
    thread = threading.Thread(target=great_expectations)
    interval = sys.getswitchinterval()

    def start() -> None:
        if thread.ident is None and "great_expectations" not in sys.modules:
            # Two threads that import one package from different ends can each get half of it.
            for shared in ("pandas", "pyarrow.compute", "pyarrow.csv", "pyarrow.parquet"):
                importlib.import_module(shared)
            # Otherwise each return from native code would wait 5 ms for the importing thread.
            sys.setswitchinterval(2e-4)
            thread.start()

    try:
        yield start
    finally:
        if thread.ident is not None:
            thread.join()
            sys.setswitchinterval(interval)
