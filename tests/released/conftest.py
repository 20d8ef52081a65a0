import json
import shutil
from pathlib import Path

import pytest

FIXTURES = Path(__file__).with_name("fixtures")


@pytest.fixture(scope="session")
def released_figures():
    """What release 0.1.0 published for the site."""
    return json.loads((FIXTURES / "figures.json").read_text())


@pytest.fixture(scope="session")
def released_site(tmp_path_factory):
    """Unpacks a new copy of the site that make_fixtures.py describes, alone in its folder."""

    def unpack():
        site = tmp_path_factory.mktemp("sites") / "works"
        shutil.unpack_archive(FIXTURES / "site.zip", site)
        return site

    return unpack
