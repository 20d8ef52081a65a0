"""Importing Great Expectations takes seconds, so it is done only for a run that judges.

A thread that imports it while hours are integrated gains nothing: the workers keep waiting for the interpreter.
"""

import gc
import importlib.util
import os
import sys
from functools import cache
from typing import Any


@cache
def great_expectations() -> Any:
    """The library, with its analytics off."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    # A quarter of the time goes to statistical tests that no suite has, and a sixth to collecting no garbage.
    _load_on_first_use("scipy", "stats")
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return _import()
    finally:
        if was_collecting:
            gc.freeze()
            gc.enable()


def _import() -> Any:
    return importlib.import_module("great_expectations")


# CPython maps and unmaps a 16 KB block of frames each time a call crosses its edge, which this import does
# some 70,000 times. A frame of 256 KB makes it take a block of twice that, once.
_import.__code__ = _import.__code__.replace(co_stacksize=1 << 15)


def _load_on_first_use(package: str, module: str) -> None:
    name = f"{package}.{module}"
    if name not in sys.modules and (spec := importlib.util.find_spec(name)) and spec.loader:
        spec.loader = importlib.util.LazyLoader(spec.loader)
        sys.modules[name] = lazy = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(lazy)
        setattr(sys.modules[package], module, lazy)
