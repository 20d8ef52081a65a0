import gc

import pytest

from finished import adjusted_site, case, fitted_site, logbook_site, rerun_elsewhere, site  # noqa: F401
from plant import Books

# As the command does.
gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def account(tmp_path_factory):
    """Writes a plant, to a new folder or over an earlier one, and opens its books."""

    def books(plant, folder=None, exports=None):
        return Books(plant.write(folder or tmp_path_factory.mktemp("site"), exports), plant.through)

    return books
