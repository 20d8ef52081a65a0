"""What tests of whole sites share: the simulated cases, the command, and the warehouse."""

import contextlib
import io
import json
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from hfc23 import cli
from hfc23.base import engine
from hfc23.results import warehouse

CASES = Path(__file__).parent / "cases"


@dataclass
class Ran:
    status: int
    out: str
    err: str


def copy_case(name, folder):
    """A copy of a simulated case that a test may change."""
    return Path(shutil.copytree(CASES / name, folder / name, ignore=shutil.ignore_patterns("expected.json")))


def expected(name):
    return json.loads((CASES / name / "expected.json").read_text())


def hfc23(*arguments):
    """Runs the command in this process, which spares each test the imports."""
    out, err, argv = io.StringIO(), io.StringIO(), sys.argv
    sys.argv = ["hfc23", *map(str, arguments)]
    try:
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
            cli.main()
    except SystemExit as stop:
        return Ran(stop.code or 0, out.getvalue(), err.getvalue())
    finally:
        sys.argv = argv
    raise AssertionError("the command returned without an exit status")


def query(site, sql, *parameters):
    with warehouse.opened(site / "out") as db:
        return engine.rows(db, sql, parameters)


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
