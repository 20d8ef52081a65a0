"""Fixtures of sites that have been run. Each is run once, however many folders of tests import it."""

import shutil

import pytest

import fitted
import paper
from sites import copy_case, expected, hfc23

# pytest makes a fixture anew for each conftest.py that imports it.
_RUN = {}


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The paper site, after a run, in a folder whose name means something to SQL and to a glob. Not to be changed."""
    if "paper" not in _RUN:
        folder = paper.write(tmp_path_factory.mktemp("paper") / """it's a "site" [1]*""")
        ran = hfc23("run", folder, "--through", "2011-11-30")
        assert ran.status == 0, ran.out + ran.err
        _RUN["paper"] = folder
    return _RUN["paper"]


@pytest.fixture(scope="session")
def rerun_elsewhere(site, tmp_path_factory):
    """The paper site with its results, taken to another folder and run there with nothing changed."""
    folder = shutil.copytree(site, tmp_path_factory.mktemp("elsewhere") / "site")
    assert hfc23("run", folder, "--through", "2011-11-30").status == 0
    return folder


@pytest.fixture(scope="session")
def fitted_site(tmp_path_factory):
    """The plant of fitted.py, after a run. Not to be changed."""
    if "fitted" not in _RUN:
        folder = fitted.plant().write(tmp_path_factory.mktemp("fitted"))
        ran = hfc23("run", folder, "--through", fitted.THROUGH)
        assert ran.status == 0, ran.out + ran.err
        _RUN["fitted"] = folder
    return _RUN["fitted"]


@pytest.fixture(scope="session")
def case(tmp_path_factory):
    """Gives a simulated case by name. Not to be changed."""

    def run(name):
        if name not in _RUN:
            folder, want = copy_case(name, tmp_path_factory.mktemp("case")), expected(name)
            assert hfc23("run", folder, "--through", want["through"]).status == want["exit"]
            _RUN[name] = folder
        return _RUN[name]

    return run
