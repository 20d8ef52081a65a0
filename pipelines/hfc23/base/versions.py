"""The versions that a result is recorded with."""

import platform
from functools import cache
from importlib.metadata import version

from hfc23 import __version__


@cache
def versions() -> dict[str, str]:
    libraries = ("duckdb", "pyarrow", "great_expectations", "tzdata")
    return {"hfc23": __version__, "python": platform.python_version()} | {name: version(name) for name in libraries}
