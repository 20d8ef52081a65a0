"""A rule is its SQL and one entry in a suite, from which every text about it comes."""

import json
from copy import deepcopy

import pytest
from jinja2 import meta

from hfc23 import manual
from hfc23.base import engine, suites
from hfc23.base.resources import ROOT
from hfc23.gate import library, messages
from hfc23.reports.page.language import language
from plant import Plant


@pytest.mark.parametrize("suite", suites.suites(), ids=lambda suite: suite["name"])
def test_each_file_is_a_plain_suite_of_great_expectations(suite):
    loaded = library.great_expectations().ExpectationSuite(**deepcopy(suite))

    assert [one.meta for one in loaded.expectations] == [one["meta"] for one in suite["expectations"]]


def test_each_check_has_one_entry_and_each_threshold_one_default():
    checks = {name.removeprefix("check_") for name in engine.steps(("v06",)) if name.startswith("check_")}
    entries = [entry for suite in suites.suites() for entry in suite["expectations"]]

    assert sorted(map(suites.rule_of, entries)) == sorted({*checks, suites.CHECK_FAILED})
    assert sum(len(entry["meta"].get("thresholds", {})) for entry in [*entries, *suites.suites()]) == len(
        suites.thresholds()
    )


def test_the_manuals_tables_are_current():
    assert (ROOT / "docs" / "findings.md").read_text(encoding="utf-8") == manual.findings_page(), "Run `make docs`."


@pytest.fixture(scope="module")
def gappy(account):
    return account(Plant("2012-01-01", "2012-01-20").line("L1").facility("D1").put("D1-A D1-B", "2012-01-05", None, 2))


def test_a_message_names_only_columns_that_its_check_gives(gappy):
    gappy.rows("findings")
    steps, entries = engine.steps(gappy.site.config.variants), suites.entries()
    for rule in suites.rules():
        engine.build(gappy.db, steps[f"check_{rule}"].reads, gappy.site.config.variants)
        given = {"phrase", "account", "exported", *gappy.db.sql(steps[f"check_{rule}"].sql).columns}
        for code in messages.LANGUAGES:
            template = messages._environment().parse(entries[rule]["meta"][code]["message"])
            assert meta.find_undeclared_variables(template) <= given, (rule, code)


def test_a_chinese_message_has_the_tags_days_and_figures(gappy):
    (finding,) = gappy.rows("findings", rule="missing_data")

    assert finding["message"] == (
        "48 of 480 hours (10.0%) have no meter reading. D1-A, D1-B have no reading on 2012-01-05 to 2012-01-06."
    )
    assert language("zh").message(finding) == (
        "480 小时中有 48 小时（10.0%）没有仪表读数。D1-A, D1-B 没有读数：2012-01-05 至 2012-01-06。"
    )
    assert json.loads(finding["details"])["missing_hours"] == 48


def test_a_users_text_is_never_read_as_a_template():
    entry = suites.entries()["no_concentration"]["meta"]
    details = messages.details(entry, {"tag": "{{ 6 * 7 }} <b>", "unused": 1})

    assert json.loads(details) == {"tag": "{{ 6 * 7 }} <b>"}
    assert messages.message(entry["zh"]["message"], details) == "已有气体流过，但 {{ 6 * 7 }} <b> 尚无有效样品。"


def test_a_rule_can_be_judged_without_measuring_the_others(gappy):
    books = gappy.up_to(gappy.through)

    assert books.found("missing_data") == [("2012-01-01", "2012-01-20")]
    assert {"gaps"} == {"gaps", "routine_gaps", "tag_days", "findings"} & engine.relations(books.db)
