import pytest

from hfc23.base import engine


@pytest.fixture(scope="session")
def ungated(account):
    """A plant's books with no finding, which spares the gate's time in a test that is not about it."""

    def books(plant):
        opened = account(plant)
        engine.build(opened.db, ["findings"], opened.site.config.variants)
        return opened

    return books
