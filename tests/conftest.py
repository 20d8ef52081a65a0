import pytest

from plant import Books


@pytest.fixture(scope="session")
def account(tmp_path_factory):
    """Writes a plant, to a new folder or over an earlier one, and opens its books."""

    def books(plant, folder=None, exports=None):
        return Books(plant.write(folder or tmp_path_factory.mktemp("site"), exports), plant.through)

    return books
