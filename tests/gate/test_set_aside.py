"""What is set aside shows in the summary, on the pages, in the workbook and in the trace, and a seal keeps it.

The tank holds 4 kg at the crediting start, which is worth 46.8 t CO2e. Each period has ten days, in which the line
makes 100 t of HCFC-22 and 2 t of HFC-23, all burnt. Its ER is 11,700 × 1 t less the CO2 of 2 t: 11,698.74 t CO2e.
"""

import zipfile

import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from plant import Plant
from sites import hfc23, query


def works():
    plant = Plant("2012-04-01", "2012-04-20", language="zh").line("L1").facility("D1")
    plant.tank("T", {"2012-04-01 00:00": 0.004, "2012-04-11 00:00": 0.004, "2012-04-21 00:00": -0.004})
    return plant.period("P1", "2012-04-10").period("P2", "2012-04-20")


@pytest.fixture(scope="module")
def ran(tmp_path_factory):
    folder = works().write(tmp_path_factory.mktemp("site"))
    return folder, hfc23("run", folder)


def test_the_summary_says_what_is_set_aside_and_why(ran):
    _, run = ran

    assert run.status == 0
    assert "P1: 46.8 t CO2e is set aside" in run.out
    assert "stock_before_start (1 finding), up to 0.004 t of HFC-23 at stake" in run.out


def test_the_report_the_overview_and_the_workbook_show_it(ran):
    out = ran[0] / "out"
    report = (out / "reports" / "P1" / "report.html").read_text(encoding="utf-8")
    with zipfile.ZipFile(out / "reports" / "P1" / "calculation.xlsx") as workbook:
        words = workbook.read("xl/sharedStrings.xml").decode()

    assert 'id="set-aside">46.80<' in report
    assert 'id="issuable">11,651<' in report
    assert "计入期开始时已存有 HFC-23 0.004 t。" in report
    assert "计入期开始时已存有 HFC-23 0.004 t。" in words
    assert "暂扣 47 t" in (out / "index.html").read_text(encoding="utf-8")
    assert 'id="set-aside"' not in (out / "reports" / "P2" / "report.html").read_text(encoding="utf-8")


def test_the_workbook_takes_it_off_what_can_be_issued(ran):
    summary = CalamineWorkbook.from_path(ran[0] / "out/reports/P1/calculation.xlsx").get_sheet_by_index(0)
    figures = [row[1] for row in summary.to_python()]

    assert approx(46.8) in figures
    assert 11651 in figures


def test_the_trace_names_the_finding(ran):
    trace = hfc23("explain", ran[0], "P1").out

    assert "Set aside = 46.8 t CO2e" in trace
    assert "stock_before_start (site, 2012-04-01)" in trace


def test_a_seal_keeps_it_and_a_later_waiver_does_not_release_it(ran, tmp_path):
    folder, bundle = ran[0], tmp_path / "P1.zip"
    assert hfc23("seal", folder, "P1", "--bundle", bundle).status == 0
    assert hfc23("verify", bundle).status == 0
    works().waive("stock_before_start", "site", "2012-04-01", "2012-04-01").write(folder)

    assert hfc23("run", folder).status == 0

    rows = query(folder, "select set_aside_tco2e, issuable_t from emission_reductions order by period")
    assert [tuple(row.values()) for row in rows] == [(approx(46.8), 11651), (0, 11698)]
