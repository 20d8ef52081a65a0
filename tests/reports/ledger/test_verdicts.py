"""Verdicts, their reasons and both estimates, in each place that tells of them. The arithmetic is in conftest.py."""

import re

import openpyxl
import pytest

from explain.trees import explain, lacking
from hfc23.base.resources import read_yaml
from hfc23.equations import verdicts
from hfc23.equations.verdicts import Verdicts
from reports.ledger.test_front import text
from sites import hfc23, query

# u² = 1.22² + 1.2139² for the analyses, and 2 × 0.61² + 2 × 0.60695² for the meters. The limit is 0.61 t away.
UNDECIDED = "The limit of 1.220 t lies within the bounds, 0.000 to 2.718 t."
SETTLES = "u must fall from 2.108 t to 0.610 t, and no single improvement is enough."
NOT_CLOSED = "More gas goes out than comes in, by more than the instruments' accuracy can explain."
CONTRADICTED = "The sources add up to 0.372 t. The balance contradicts that. The two estimates differ by 31.372 t"


def duties(site, year):
    sheet = openpyxl.load_workbook(site / "out" / "ledger" / f"{year}.xlsx")["Duties"]
    return " ".join(str(cell.value) for row in sheet for cell in row)


def test_an_uncertain_year_says_why_what_would_settle_it_and_what_the_sources_say(surveyed):
    page = text(surveyed / "out" / "ledger" / "2023.html", "limit")

    for told in (page, duties(surveyed, 2023), explain(surveyed, "2023")):
        assert not lacking(
            told,
            UNDECIDED,
            SETTLES,
            "the analysis L1-C. It must fall from 1% to 0.28%",
            "The sources add up to 0.832 t. That is within the limit.",
        )
    assert "The sources add up to 0.832 t, which is more than the figure to file." in duties(surveyed, 2023)
    assert "By the balance cannot tell" in page and "By the sources within limit" in page


def test_a_balance_that_does_not_close_has_no_verdict_and_contradicts_the_sources(surveyed):
    out = surveyed / "out"
    pages = [text(out / "index.html"), text(out / "ledger" / "2024.html")]

    for told in (*pages, duties(surveyed, 2024), explain(surveyed, "2024"), (surveyed / "terminal.txt").read_text()):
        assert not lacking(told, NOT_CLOSED, "check the meters, the stocks and the shipments", CONTRADICTED)
        assert "Within the limit" not in told


def test_no_page_leads_with_a_negative_emission(surveyed):
    """The high bound is the 31 t that went beyond what came, plus what two findings have at stake: the 31.372 t by
    which the estimates differ, and the waived excess of the inlet, which is at least those 31 t."""
    (excess,) = query(surveyed, "select at_stake_t from findings where rule = 'balance_not_closed'")
    assert excess["at_stake_t"] >= 31
    high = f"{31 + 31.372 + excess['at_stake_t']:.3f}"
    assert hfc23("overview", surveyed.parent).status == 0
    front, year = surveyed / "out" / "index.html", text(surveyed / "out" / "ledger" / "2024.html")
    leads = [text(front, section) for section in ("last-month", "this-year", "limit", "reports")]

    for told in (*leads, year.partition("Early warnings")[0], text(surveyed.parent / "index.html")):
        assert f"0.000 to {high}" in told
        assert not re.search(r"−\d", told)
    assert "The meters show 31.000 t more gas going out than coming in" in leads[1]
    assert "More gas out than in, by the meters −31.000" in text(front, "fates")
    # The table keeps the sign, so that months add up to years.
    assert f"2024-01 complete −31.000 0.000 {high}" in year
    trace = explain(surveyed, "2024")
    assert re.search(rf"Emitted: 0 to {high[:4]}\d* t HFC-23. The meters show 31.000 t more", trace)


def test_an_early_warning_is_told_apart_from_the_other_warnings(surveyed):
    assert "1 early warning" in text(surveyed / "out" / "index.html", "this-year")
    assert "The two estimates disagree" in text(surveyed / "out" / "ledger" / "2024.html", "warnings")
    assert "Early warnings" not in text(surveyed / "out" / "ledger" / "2023.html")
    assert "Early warning: estimates_disagree" in (surveyed / "terminal.txt").read_text()
    assert "Early warnings\n└─ estimates_disagree" in explain(surveyed, "2024")


def test_the_second_estimate_leads_to_the_rows_of_its_records(surveyed, odd):
    page = surveyed / "out" / "ledger" / "2023.html"

    assert not lacking(
        explain(surveyed, "2023-12"),
        "Sum of the sources: 0.472 t HFC-23",
        f"{odd} of L1 in 2023-12 = ",
        "surveyed on 2023-11-01, basis: bagging test: records/leaks.csv row 2",
        "2023-12-05  0.1 t from L1, relief valve: records/releases.csv row 2",
    )
    assert not lacking(text(page, "sources"), f"L1 {odd} 10 0.732 bagging test", "2023-12-05 L1 0.100 relief valve")
    assert "Leaks, t 0.732 Bypass, t 0.000 Releases, t 0.100 Outlet, t 0.000 Sum of sources, t 0.832" in text(page)
    assert "<script" not in page.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("needed", "alone", "says"),
    [
        (0.004999, True, "that of the meter FT-{0}, at 2%. At 0.49% or better"),
        (0.005, False, "It must fall from 2% to 0.50%"),
        (None, None, "Better instruments alone would not give a verdict."),
    ],
)
def test_the_accuracy_that_is_named_is_never_rounded_up(needed, alone, says):
    line = {"limit_status": "uncertain", "limit_reason": "limit_within_bounds", "settles_alone": alone}
    line |= {"main_error_source": "meter", "main_error_instrument": "FT-{0}", "main_error_accuracy": 0.02}
    line |= {"needed_accuracy": needed, "uncertainty_t": 4, "needed_uncertainty_t": 1}

    assert says in Verdicts().what_would_settle(line)


def test_a_year_below_the_sum_of_its_months_low_bounds_is_not_led_with():
    year = {"emitted_t": 1, "emitted_low_t": 3, "unaccounted_t": 0.5}

    assert Verdicts().why_outside(year).startswith("Some months show more gas going out than coming in.")
    assert Verdicts().why_outside(year | {"emitted_low_t": 1}) == ""


def test_each_sentence_has_the_same_blanks_in_chinese():
    for english, chinese in (pair for group in read_yaml(verdicts.TEXTS).values() for pair in group.values()):
        assert set(re.findall(r"\{\w+\}", english)) == set(re.findall(r"\{\w+\}", chinese))
        assert re.search("[一-鿿]", chinese)
