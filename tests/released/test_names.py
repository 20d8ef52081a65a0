"""names.json lists every public name of release 0.1.0, with the arguments of each function, class and method."""

import inspect
import json
from importlib import import_module
from pathlib import Path

import pytest

from hfc23.released import entry_points, table

RELEASED = json.loads(Path(__file__).with_name("names.json").read_text())


def changes(thing, arguments):
    """Why a call written for `arguments`, each [name, kind, has a default], might fail now."""
    now = list(inspect.signature(thing).parameters.values())
    by_name = {parameter.name: parameter for parameter in now}
    for place, (name, kind, has_default) in enumerate(arguments):
        parameter = by_name.pop(name, None)
        if parameter is None:
            yield f"{name} is gone"
        elif kind.startswith("POSITIONAL") and (parameter.kind.name != kind or now.index(parameter) != place):
            yield f"{name} has moved"
        elif has_default and parameter.default is parameter.empty:
            yield f"{name} has lost its default"
    for name, parameter in by_name.items():
        if parameter.default is parameter.empty and not parameter.kind.name.startswith("VAR"):
            yield f"{name} is new, and has no default"


@pytest.mark.parametrize("module", RELEASED)
def test_every_name_imports_from_its_old_path_and_takes_its_old_arguments(module):
    faults = []
    for path, arguments in RELEASED[module].items():
        thing = import_module(module)
        for name in path.split("."):
            thing = getattr(thing, name, faults)
        if thing is faults:
            faults.append(f"{path} is gone")
        elif arguments is not None:
            faults += [f"{path}: {change}" for change in changes(thing, arguments)]

    assert faults == []


def test_a_name_that_was_never_released_is_not_made_up():
    with pytest.raises(ImportError):
        from hfc23.gate import acquit  # noqa: F401
    with pytest.raises(ModuleNotFoundError):
        import_module("hfc23.engines")


def test_the_forwarding_package_holds_the_first_releases_names_and_nothing_more():
    forwarded = {(f"hfc23.{module}", name) for module, names in table.NAMES.items() for name in names}
    defined = {
        name for name, thing in vars(entry_points).items() if getattr(thing, "__module__", "") == entry_points.__name__
    }

    assert {f"hfc23.{module}" for module in table.MOVED} <= RELEASED.keys()
    assert {(module, name) for module, name in forwarded if name not in RELEASED[module]} == set()
    assert {name for name in defined if not name.startswith("_")} <= {name for _, name in forwarded}


def test_no_folder_has_more_than_fourteen_modules():
    package = Path(import_module("hfc23").__file__).parent
    sizes = {path.parent: len(list(path.parent.glob("*.py"))) for path in package.rglob("__init__.py")}

    assert {folder: size for folder, size in sizes.items() if size > 14} == {}
