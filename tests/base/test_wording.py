import pytest

from hfc23.base.wording import plural


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        ((0, "site"), "0 sites"),
        ((1, "site"), "1 site"),
        ((1200, "hour"), "1,200 hours"),
        ((1, "figure has", "figures have"), "1 figure has"),
        ((2, "figure has", "figures have"), "2 figures have"),
    ],
)
def test_a_count_agrees_with_its_noun(arguments, text):
    assert plural(*arguments) == text
