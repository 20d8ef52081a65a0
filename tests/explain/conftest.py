import pytest

from explain import gappy
from sites import hfc23


@pytest.fixture(scope="session")
def gappy_site(tmp_path_factory):
    folder = gappy.plant().write(tmp_path_factory.mktemp("gappy"))
    ran = hfc23("run", folder, "--through", gappy.THROUGH)
    assert ran.status == 3, ran.out + ran.err
    return folder
