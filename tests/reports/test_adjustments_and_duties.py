"""One site with adjustments and duties, as its pages, workbooks and traces show it."""

import html
import re
import shutil

import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from adjusted import CAUSE
from sites import edit, hfc23


def text(site, page):
    markup = (site / "out" / page).read_text(encoding="utf-8")
    assert CAUSE not in markup
    rows = re.sub(r"</t[dh]>", " | ", markup.split("</style>")[-1])
    return html.unescape(re.sub(r"\s+", " ", re.sub(r"<[^>]+>", "", rows)))


def lacking(whole, *parts):
    return [part for part in parts if part not in whole]


def sheets(path, header_row=3):
    book = CalamineWorkbook.from_path(path)
    return {
        name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)[header_row:] for name in book.sheet_names
    }


def marked(sheet, column):
    """One column of the rows that are marked as adjusted."""
    header, *rows = sheet
    return [row[column] for row in rows if row[header.index("Adjusted (1 = yes)")] == 1]


def test_the_report_shows_done_against_due_and_each_explanation_beside_its_finding(adjusted_site):
    page = text(adjusted_site, "reports/P1/report.html")

    # Rounds were due by 10, 20 and 30 January, and by 9 February.
    assert (
        lacking(page, "Round | 4 | 2 | 0 | 1 | 1 |", "Discrepancy | 1 | 1 | 0 | 0 | 0 |", "2012-01-20 | Missed") == []
    )
    assert re.search(rf"2012-01-06 \| [^|]+Explained {re.escape(CAUSE)} \(Quality team, 2012-02-02\)", page)
    assert page.count("Matches no finding") == 1


def test_the_report_marks_adjusted_hours_samples_and_stocks(adjusted_site):
    page = text(adjusted_site, "reports/P1/report.html")

    assert re.search(r"D1\.inlet \| [^|]+\| 432 \| 240 \| 72 \|", page)
    assert re.search(r"99\.75\d* \(4\) Adjusted", page) and "(5) Adjusted" not in page
    assert re.search(r"2012-02-01 \| V \| 1\.0+ Adjusted", page) and not re.search(r"01-01 \| V \| 1\.0+ Adj", page)


def test_the_claims_workbook_marks_them_too(adjusted_site):
    book = sheets(adjusted_site / "out/reports/P1/calculation.xlsx")
    inlet, line = (next(rows for name, rows in book.items() if name.endswith(end)) for end in ("D1.inlet", "L1.hfc23"))

    assert marked(inlet, 1) == approx([0.2 / 24] * 240)
    assert "as measured" not in str(inlet[0]) and "as measured" in str(line[0]) and "Adjusted" not in str(line[0])
    assert marked(book["Samples"], 0) == ["D1-C"]
    assert len(next(marked(rows, 0) for name, rows in book.items() if "stock" in name.lower())) == 1
    assert [row[3:5] for row in book["Adjustments"] if row[0] == "D1-C"] == [["multiply", 0.99], ["invalid", ""]]


@pytest.mark.parametrize("span", ["P1", "2012-01"])
def test_a_trace_names_each_adjustment_beside_what_it_changed(adjusted_site, span):
    def trace(*options):
        ran = hfc23("explain", adjusted_site, span, *options)
        assert ran.status == 0, ran.err
        return ran.out

    month = trace("--stream", "D1.inlet", *(["--month", "2012-01"] if span == "P1" else []))
    hour = trace("--stream", "D1.inlet", "--hour", "2012-01-11 05:00")
    factor = "D1-A is adjusted from 2012-01-11 00:00+00:00 until 2012-01-21 00:00+00:00"
    factor += ", by a factor of 0.8: records/adjustments.csv row 3"

    assert lacking(month, "432 h measured, 240 h adjusted", "adjustments: 240 h from 2012-01-11", factor) == []
    assert lacking(month, "99 %, adjusted from 100 %", "as invalid: records/adjustments.csv row 8") == []
    assert lacking(hour, "t, adjusted", "(adjusted; as read, 0.0104", factor, "Found faulty (approved by") == []
    assert "measured" not in re.sub(r"\S+\.sql|measured and adjusted", "", hour)
    assert lacking(trace(), "adjusted from 3 t", "by adding -2 t to each reading", "on 2012-01-29: Cable cut") == []


def test_the_years_page_keeps_adjusted_tonnes_apart_and_shows_the_duties(adjusted_site):
    page = text(adjusted_site, "ledger/2012.html")

    # At 99.75%: 18 days were measured, and 10 are adjusted.
    assert lacking(page, "2012-01 | 3.591 |", "2012-01 | 11.0 | 0.000 | 1.995 | 0.060 | 0.000 |") == []
    assert lacking(page, "Round | 4 | 2 | 0 | 1 | 1 |", CAUSE, "Explained Cable cut", "Found faulty") == []
    assert lacking(text(adjusted_site, "index.html"), "Round", "Outage: D1.inlet") == []
    assert "Hours adjusted" in str(sheets(adjusted_site / "out/ledger/2012.xlsx", 0))


def test_in_chinese_and_after_sealing(adjusted_site, tmp_path):
    site = shutil.copytree(adjusted_site, tmp_path / "site", ignore=shutil.ignore_patterns("out"))
    edit(site / "site.yml", "name: Test works", "name: Test works\nlanguage: zh")
    assert hfc23("seal", site, "P1", "--bundle", tmp_path / "P1.zip").status == 0
    for page in ("reports/P1/report.html", "ledger/2012.html"):
        assert lacking(text(site, page), "监测计划规定的职责", "已说明", "已调整", "无对应的检查发现") == []
    assert "人工调整" in sheets(site / "out/reports/P1/calculation.xlsx")

    (tmp_path / "P1.zip.sig").touch()
    ran = hfc23("verify", tmp_path / "P1.zip")
    assert ran.status == 0, ran.out + ran.err
    assert "signatures were not checked" in ran.out
