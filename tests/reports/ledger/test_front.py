"""What the pages say, and when they are written."""

import html
import re
import shutil

import pytest

from hfc23.base.resources import read_yaml
from hfc23.reports.ledger import rendering
from hfc23.results import failure_notice
from hfc23.results.folder import Results
from sites import edit, hfc23, query


def text(page, section=None):
    source = page.read_text(encoding="utf-8").partition("<body>")[2]
    if section:
        source = re.search(rf'<section id="{section}".*?</section>', source, re.DOTALL)[0]
    return " ".join(html.unescape(re.sub(r"</t[dh]>", " ", re.sub(r"<(?!/t[dh]>)[^>]*>", "", source))).split())


def pages(site):
    files = [site / "out" / "index.html", *(site / "out" / "ledger").iterdir()]
    return {file.name: (file.stat().st_mtime_ns, file.read_bytes()) for file in files}


def test_the_first_screen_answers_in_words(ledger):
    page = ledger / "out" / "index.html"

    assert "2024-01 Within the limit 0.000 t emitted" in text(page, "last-month")
    assert "limit 0.1% Within the limit" in text(page, "this-year")
    assert "is within the limit of 3.100 t" in text(page, "this-year")
    assert "There is no sum of the sources" in text(page, "limit") and "By the sources:" not in text(page)
    assert re.search(r"Last year, 2023: [\d. to]+ t emitted doubtful$", text(page, "this-year"))
    assert "No claim" in text(page, "claims")
    assert "Too many missing hours: L1.hcfc22Puts 1 month in doubt" in text(page, "todo")
    assert "missing_data" not in text(page)
    assert "L1-P L1.hcfc22 2023-09 (90%)" in text(page, "coverage")


def test_a_blocked_claim_says_so_first_and_has_no_figure(claim):
    page = claim / "out" / "index.html"

    assert "自 2014-02-01 起阻断" in text(page, "claims")
    assert "存疑" in text(page, "last-month")
    assert "减排量损失 2,960 t CO2e" in text(page, "todo")
    assert "MP2 2014-02-01 – 2014-03-31 已阻断 — —" in text(page, "reports")


def test_a_site_known_from_history_credits_no_meter(history):
    page = history / "out" / "index.html"

    assert "No readings yet" in text(page, "last-month")
    assert "known only from records" in text(page, "this-year")
    assert "Crediting starts on 2007-09-15" in text(page, "claims")


def test_the_yearly_report_has_each_duty_and_names_the_instrument_that_matters(ledger):
    told = text(ledger / "out" / "ledger" / "2023.html")
    duties = [told.index(duty) for duty in ("Data Form 6", "40 CFR 84.27", "2024/573", "2021/432")]

    assert duties == sorted(duties)
    assert "the figures for a filing" in told
    assert "(3a) Captured for all uses, t 4.000" in told
    assert "The largest source of uncertainty is the analysis L1-C" in told
    assert "before you file these figures" in told
    assert "(6) Emitted, t —" in text(ledger / "out" / "ledger" / "2010.html")


def test_a_rule_is_held_only_against_the_years_in_which_it_applied(ledger):
    earlier, first, later = (text(ledger / "out" / "ledger" / f"{year}.html", "duties") for year in (2012, 2022, 2023))

    assert "The rule applies from 2022-10-01, so it does not apply to this year" in earlier
    assert "The notice applies from 2021-09-15, so it does not apply to this year" in earlier
    assert "over limit" not in earlier + first
    assert "only the last part of this year" in first
    assert "the notice forbids that" not in earlier
    assert "granted a deferral" in later and "counts towards the limit, and is not in these figures" in later


def test_the_us_totals_are_the_eight_of_the_rule(ledger):
    told = text(ledger / "out" / "ledger" / "2023.html", "duties")

    assert (
        "Emitted, by the balance, t 2.000 Generated, t 710.000 Captured for any purpose, t 4.000 "
        "Captured for consumptive use, t 0.000 Captured for feedstock, t 0.000 Captured for destruction, t 4.000 "
        "Used as feedstock without capture, t 0.000 Destroyed without capture, t 704.000"
    ) in told
    assert "not exempt" in told and not re.search(r"\blate\b(?! as)", told)
    assert "within 45 days of finding a substantive error" in told


def test_users_text_stays_text(ledger, claim, overview, odd):
    for page in (ledger / "out/index.html", ledger / "out/ledger/2023.html", claim / "out/index.html", overview):
        assert odd in text(page)
        assert "<script" not in page.read_text(encoding="utf-8")


def test_only_what_changed_is_written_again_and_in_the_same_bytes(ledger, tmp_path):
    site = shutil.copytree(ledger, tmp_path / "moved")
    before = pages(site)
    (site / "out" / "ledger" / "2023.xlsx").unlink()
    (site / "out" / "ledger" / "2005.html").write_text("changed")

    assert hfc23("run", site, "--through", "2024-02-29").status == 3

    after = pages(site)
    assert len(after) == 1 + 2 * 25
    assert {name for name in after if after[name][1] != before[name][1]} == {"index.html", "2024.html", "2024.xlsx"}
    assert {name for name in after if after[name][0] != before[name][0]} == {
        *("index.html", "2024.html", "2024.xlsx", "2023.xlsx", "2005.html")
    }


def test_both_languages_have_the_same_keys_and_blanks():
    def blanks(code):
        groups = read_yaml(rendering.TEXTS / f"{code}.yml")
        return {(name, key): set(re.findall(r"\{\w*\}", own[key])) for name, own in groups.items() for key in own}

    assert blanks("en") == blanks("zh")


def test_the_overview_has_a_row_for_each_site_and_a_broken_one_says_so(overview):
    told = text(overview)

    assert "4 sites: 1 not up to date 2 blocked by errors" in told
    assert re.findall(r"<tr( class=.troubled.)?>\n<td>", overview.read_text(encoding="utf-8"))[2:] == [
        ' class="troubled"',
        "",
    ]
    assert "broken The site cannot be read site.yml" in told
    assert "Blocked from 2014-02-01" in told
    assert "Zhejiang Juhua No. 2" in told


def test_the_overview_tells_a_failed_run_damaged_results_and_none_apart(history, tmp_path):
    failed, damaged, new = (shutil.copytree(history, tmp_path / name) for name in ("failed", "damaged", "new"))
    edit(failed / "records" / "history.csv", "2003", "20o3")
    assert hfc23("backfill", failed).status == 2
    (damaged / "out" / "hfc23.duckdb").write_text("not a database")
    shutil.rmtree(new / "out")

    ran = hfc23("overview", tmp_path, "--language", "zh")

    told = text(tmp_path / "index.html")
    (emitted,) = query(history, "select emitted_t from ledger_years where year = 2004")
    assert ran.status == 0
    assert [line.split(":")[0] for line in ran.out.splitlines()[:3]] == ["damaged", "failed", "new"]
    assert "It is damaged" in told and "There are no results yet" in told
    assert re.search(rf"{emitted['emitted_t']:.3f} t.*上次运行失败 records/history.csv", told)
    assert str(tmp_path) not in told


def test_the_front_page_says_that_the_last_run_failed_and_is_otherwise_as_published(history, tmp_path):
    site = shutil.copytree(history, tmp_path / "site")
    page = site / "out" / "index.html"
    published = page.read_bytes()

    for year in ("<b>", "20o3"):
        with (site / "records" / "releases.csv").open("w", encoding="utf-8") as file:
            file.write(f"date,line,tonnes,cause\n{year},L1,1,Valve\n")
        assert hfc23("backfill", site).status == 2
        assert text(page).count("The last run failed") == 1
        assert f"records/releases.csv, row 2: '{year}'" in text(page)
    assert Results(site / "out").damaged() == []

    failure_notice.show(site / "out", "Still missing: erp/.", is_waiting=True)
    assert "Some exports had not arrived" in text(page) and "The last run failed" not in text(page)

    failure_notice.remove(site / "out")
    assert page.read_bytes() == published


def test_a_periods_report_links_to_its_workbook_its_findings_and_the_front_page(claim):
    for report in (claim / "out" / "reports").glob("*/report.html"):
        links = re.findall(r'href="([^"]*)"', report.read_text(encoding="utf-8").partition("</header>")[0])
        workbook = ["calculation.xlsx"] if report.parent.name != "MP2" else []

        assert links == ["../../index.html", *workbook, "../../findings/index.html"]
        assert all((report.parent / link).is_file() for link in links)


def test_an_overview_that_has_not_changed_is_not_written(overview):
    before = overview.stat().st_mtime_ns

    assert hfc23("overview", overview.parent).status == 0
    assert overview.stat().st_mtime_ns == before


@pytest.mark.parametrize(
    ("out", "message"), [("mine.html", "is not an overview"), ("mine.html/x", "cannot be written")]
)
def test_the_overview_replaces_no_other_file(overview, tmp_path, out, message):
    (tmp_path / "mine.html").write_text("mine")

    ran = hfc23("overview", overview.parent, "--out", tmp_path / out)

    assert (ran.status, (tmp_path / "mine.html").read_text()) == (2, "mine")
    assert message in ran.err


def test_a_drafts_table_does_not_call_its_tonnes_issuable(case):
    page = case("draft-voluntary") / "out" / "index.html"

    assert "Nothing can be issued under it" in text(page, "claims")
    assert "Draft only, not issuable" in text(page, "reports")
    assert "Issuable" not in text(page, "reports")
