import pytest

from readers.support import Exports


@pytest.fixture
def exports(tmp_path):
    return Exports(tmp_path)
