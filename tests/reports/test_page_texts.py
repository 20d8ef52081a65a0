"""The report's two languages, and its figures' formats."""

import re
from pathlib import Path

import pytest

from hfc23.base import suites
from hfc23.base.resources import CONSTANTS, read_yaml
from hfc23.reports import page
from hfc23.reports.page import formats
from hfc23.reports.page.language import language
from hfc23.site.editions import editions, published_gwps

EN, ZH = language("en"), language("zh")
RULES = {*suites.rules(), "check_failed"}
CONSTANT_ENTRIES = [
    *(item for edition in editions().values() for item in edition.constants.items()),
    *((name, threshold["en"]) for name, threshold in suites.thresholds().items()),
]


def is_chinese(text):
    return bool(re.search("[一-鿿]", text))


def test_both_languages_have_the_same_keys_and_blanks():
    def blanks(texts):
        return {key: set(re.findall(r"\{\w*\}", text)) for key, text in texts.items()}

    assert blanks(EN.texts) == blanks(ZH.texts)


def test_every_key_that_a_template_spells_out_exists():
    templates = "".join(path.read_text("utf-8") for path in Path(page.__file__).parent.glob("templates/*.html"))
    keys = set(re.findall(r'\bt\("([\w.]+)"(?! ~)', templates))
    assert len(keys) > 50
    assert keys - set(EN.texts) == set()


def test_every_rule_is_explained_in_both_languages_and_has_a_chinese_remedy():
    keys = {f"rules.{rule}.{part}" for rule in RULES for part in ("title", "meaning")}
    assert {key for key in EN.texts if key.startswith("rules.")} == keys
    assert all(is_chinese(ZH.rules[rule][part]) for rule in RULES for part in ("title", "meaning", "message", "remedy"))


def test_every_constant_has_a_name():
    assert {f"constants.names.{name}" for name, _ in CONSTANT_ENTRIES} - set(EN.texts) == set()


def test_the_editions_caveats_sources_and_units_are_translated():
    phrases = {entry["source"] for _, entry in CONSTANT_ENTRIES} | set(published_gwps().values())
    phrases |= {entry["unit"] for _, entry in CONSTANT_ENTRIES if "/" not in entry["unit"]}
    phrases |= {step["source"] for entry in read_yaml(CONSTANTS / "editions.yml").values() for step in entry["gwp"]}
    phrases |= {edition.caveat for edition in editions().values() if edition.caveat}
    assert [phrase for phrase in phrases if not is_chinese(ZH.translated(phrase))] == []


def test_what_has_no_translation_stays_on_the_page_in_english():
    assert ZH.translated("it made neither HCFC-22 nor CFC in 2009") == "2009 年既未生产 HCFC-22，也未生产 CFC"
    assert ZH.translated("a {new} reason") == "a {new} reason"
    assert ZH.html_or("rules.new.title", "<new>") == "&lt;new&gt;"
    assert ZH.remedy({"rule": "new", "remedy": "Set `x` < 1."}) == "Set <code>x</code> &lt; 1."


@pytest.mark.parametrize(
    ("write", "value", "written"),
    [
        (formats.co2, -1234567.891, "−1,234,567.89"),
        (formats.co2, -1e-9, "0.00"),
        (formats.co2, None, "—"),
        (formats.ratio, 0.01, "0.01"),
        (formats.given, 11700.0, "11,700"),
        (formats.given, 0.000668339, "0.000668339"),
        (formats.reading, 0.00001234567, "0.00001234567"),
        (formats.reading, 0, "0.000"),
        (formats.percent, 0.005, "0.5%"),
    ],
)
def test_formats(write, value, written):
    assert write(value) == written


def test_binary_noise_does_not_change_a_figure():
    assert formats.co2(0.125 + 1e-12) == formats.co2(0.125 - 1e-12)
