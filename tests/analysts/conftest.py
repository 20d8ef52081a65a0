import shutil
from functools import cache

import pytest

from analysts import paper
from sites import copy_case, expected, hfc23


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The paper site, after a run, in a folder whose name means something to SQL and to a glob. Not to be changed."""
    folder = paper.write(tmp_path_factory.mktemp("analysts") / """it's a "site" [1]*""")
    ran = hfc23("run", folder, "--through", "2011-11-30")
    assert ran.status == 0, ran.out + ran.err
    return folder


@pytest.fixture(scope="session")
def rerun_elsewhere(site, tmp_path_factory):
    """The paper site with its results, taken to another folder and run there with nothing changed."""
    folder = shutil.copytree(site, tmp_path_factory.mktemp("elsewhere") / "site")
    assert hfc23("run", folder, "--through", "2011-11-30").status == 0
    return folder


@pytest.fixture(scope="session")
def case(tmp_path_factory):
    """Gives a simulated case by name, run once for all tests."""

    @cache
    def run(name):
        folder, want = copy_case(name, tmp_path_factory.mktemp("case")), expected(name)
        assert hfc23("run", folder, "--through", want["through"]).status == want["exit"]
        return folder

    return run
