"""Fixtures of sites that have been run. Each is run once, however many workers and folders of tests ask for it."""

import os
import shutil
from functools import partial

import pytest
from filelock import FileLock

import adjusted
import fitted
import logbooks
import paper
from sites import copy_case, expected, hfc23


def run_once(tmp_path_factory, name, write, through, status=0, command=("run", "--through")):
    """What the command printed is kept in the file `passed`, two folders above the site."""
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "finished" / name
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / "lock"):
        if not (folder / "passed").exists():
            shutil.rmtree(folder / "site", ignore_errors=True)
            ran = hfc23(command[0], write(folder / "site"), *command[1:], through)
            assert ran.status == status, ran.out + ran.err
            (folder / "passed").write_text(ran.out, encoding="utf-8")
    (site,) = (path.parent for path in (folder / "site").glob("*/site.yml"))
    return site


def run_case(tmp_path_factory, name):
    want = expected(name)
    return run_once(tmp_path_factory, name, partial(copy_case, name), want["through"], want["exit"])


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The paper site, after a run, in a folder whose name means something to SQL and to a glob. Not to be changed."""
    return run_once(tmp_path_factory, "paper", lambda to: paper.write(to / """it's a "site" [1]*"""), "2011-11-30")


@pytest.fixture(scope="session")
def rerun_elsewhere(site, tmp_path_factory):
    """The paper site with its results, taken to another folder and run there with nothing changed."""
    folder = shutil.copytree(site, tmp_path_factory.mktemp("elsewhere") / "site")
    assert hfc23("run", folder, "--through", "2011-11-30").status == 0
    return folder


@pytest.fixture(scope="session")
def fitted_site(tmp_path_factory):
    """The plant of fitted.py, after a run. Not to be changed."""
    return run_once(tmp_path_factory, "fitted", lambda to: fitted.plant().write(to / "fitted"), fitted.THROUGH)


@pytest.fixture(scope="session")
def adjusted_site(tmp_path_factory):
    """The plant of adjusted.py, after a run. Not to be changed."""
    return run_once(tmp_path_factory, "adjusted", lambda to: adjusted.plant().write(to / "works"), adjusted.THROUGH)


@pytest.fixture(scope="session")
def logbook_site(tmp_path_factory):
    """The plant of logbooks.py, after a backfill of 2000 to 2004, which finds an error. Not to be changed."""
    return run_once(
        tmp_path_factory, "logbooks", lambda to: logbooks.plant().write(to / "works"), 2004, 3, ("backfill", "--to")
    )


@pytest.fixture(scope="session")
def case(tmp_path_factory):
    """Gives a simulated case by name, after a run that ended with its expected status. Not to be changed."""
    return partial(run_case, tmp_path_factory)
