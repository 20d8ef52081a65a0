"""Keeps every name of release 0.1.0 importable from where it was. `table.py` says where each is now.

This package is frozen: it gains no other name. Later releases offer only what docs/python.md lists.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

from hfc23.released.table import MOVED, NAMES

_PREFIX = "hfc23."


class Forwarder:
    """An import hook for the modules that the table lists. Nothing is loaded until an old name is asked for."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        old = name.removeprefix(_PREFIX)
        if old == name or not (old in MOVED or old in NAMES):
            return None
        spec = PathFinder.find_spec(name, path)
        if not (spec and spec.origin):
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        spec.loader = _Remaining(name, spec.origin)
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        """For a module that is gone. One that moved whole is the same object under both names."""
        old = module.__name__.removeprefix(_PREFIX)
        if old in MOVED and old not in NAMES:
            sys.modules[module.__name__] = import_module(_PREFIX + MOVED[old])
        else:
            _forward(module)
            moved = vars(import_module(_PREFIX + MOVED[old])) if old in MOVED else ()
            vars(module)["__all__"] = [name for name in (*moved, *NAMES[old]) if not name.startswith("_")]


class _Remaining(SourceFileLoader):
    """Loads a module that is still there, but has given names away."""

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _forward(module)


def _forward(module: ModuleType) -> None:
    old = module.__name__.removeprefix(_PREFIX)

    def find(name: str) -> Any:
        home, _, new_name = (NAMES.get(old, {}).get(name) or MOVED.get(old, "")).partition(":")
        # `from hfc23.gate import library` asks here first, and must not load the module that `hfc23.gate` once was.
        is_submodule = PathFinder.find_spec(name, vars(module).get("__path__", []))
        if not home or name.startswith("__") or (is_submodule and name not in NAMES.get(old, {})):
            raise AttributeError(f"module '{module.__name__}' has no attribute '{name}'")
        return getattr(import_module(_PREFIX + home), new_name or name)

    vars(module)["__getattr__"] = find
