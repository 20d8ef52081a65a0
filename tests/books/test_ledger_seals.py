"""A sealed year, and edits to it. 0.5 t less sold is 0.5 t more emitted; 0.2 t more in stock is 0.2 t less."""

import json
import re
import shutil
import zipfile
from datetime import date

import pytest

from forgery import forged
from hfc23.books.changes import changes
from hfc23.lake.journal import chain
from hfc23.results import alerts, warehouse
from hfc23.seals import figures
from sites import edit, hfc23, query


@pytest.fixture(scope="module")
def emitted_t(sealed):
    """As it was published before the edits. tests/test_cases.py holds that to the case's own answer."""
    return query(sealed, "from ledger_years")[0]["emitted_t"]


def copy(site, tmp_path):
    return shutil.copytree(site, tmp_path / "site")


def notice(page):
    return re.search(r'<aside id="seal-notice">(.*?)</aside>', page.read_text(), re.DOTALL)[1]


def test_a_sealed_year_says_so_and_is_not_restated(sealed):
    assert query(sealed, "select span, version, sealed_by, is_restated from ledger_seals") == [
        {"span": "2023", "version": 1, "sealed_by": "Ana", "is_restated": False}
    ]
    assert query(sealed, "from ledger_restatements") == query(sealed, "from input_changes") == []
    assert "2023 is sealed" in notice(sealed / "out/ledger/2023.html")
    assert 'href="2023.xlsx"' not in (sealed / "out/ledger/2023.sealed-1.html").read_text()


def test_the_seal_has_every_column_of_the_years_row(sealed):
    manifest = json.loads((sealed / "lake/seals/ledger@2023-v1/seal.json").read_text())
    (year,) = query(sealed, "from ledger_years")

    assert figures.own_row(manifest["figures"]).keys() == year.keys() - {"year"}
    assert manifest["figures"]["ledger_line_years"].keys() == {"L1", "L2"}


def test_no_two_rows_of_a_sealed_table_share_a_name(sealed):
    """A table's `order` names its rows. If two had one name, only one would be sealed."""
    with warehouse.opened(sealed / "out") as db:
        spans = figures.read_ledger(db)
        for table in figures.ledger_tables():
            kept = sum(len(tables.get(table.name, {})) for tables in spans.values())
            assert db.execute(f"select count(*) from {table.name}").fetchall() == [(kept,)], table.name


def test_the_bundle_verifies_with_its_reports_and_is_the_same_when_written_again(sealed, emitted_t, tmp_path):
    ran = hfc23("verify", sealed.parent / "2023.zip", "--reports", tmp_path / "fresh")

    assert ran.status == 0, ran.out + ran.err
    assert "report and workbook are exactly what the originals give" in ran.out
    assert re.search(rf"emitted_t +{emitted_t:.3f} +{emitted_t:.3f}", ran.out)
    assert {path.name for path in (tmp_path / "fresh").iterdir()} == {"report.html", "calculation.xlsx"}
    assert hfc23("seal", copy(sealed, tmp_path), "2023", "--version", 1, "--bundle", tmp_path / "b.zip").status == 0
    assert (tmp_path / "b.zip").read_bytes() == (sealed.parent / "2023.zip").read_bytes()


@pytest.mark.slow
def test_a_lowered_figure_does_not_verify_even_with_mended_hashes(sealed, tmp_path):
    def lower(members, manifest):
        manifest["figures"]["ledger_years"][""]["emitted_t"] -= 1
        members["report.html"] = members["report.html"].replace(b"<dd>", b"<dd>9", 1)

    ran = hfc23("verify", forged(sealed.parent / "2023.zip", tmp_path, lower))

    assert ran.status == 3
    assert "ledger_years: emitted_t is sealed as" in ran.out
    assert "report.html opens with the figure 930," in ran.out


def test_a_restatement_has_its_figures_and_causes_and_the_ledger_shows_todays(restated, emitted_t):
    moved = {row["figure"]: row for row in query(restated, "from ledger_restatements where span = '2023'")}
    emitted = moved["emitted_t"]

    assert (emitted["sealed"], emitted["difference"]) == (pytest.approx(emitted_t, abs=1e-5), pytest.approx(0.3))
    assert emitted["current"] == query(restated, "from ledger_years")[0]["emitted_t"]
    assert [moved[name]["difference"] for name in ("sold_t", "closing_stock_t", "gwp")] == pytest.approx(
        [-0.5, 0.2, 12400 - 14800]
    )
    assert "generated_t" not in moved
    assert "records/transfers.csv (Li <Wei>, " in emitted["cause"]
    assert "exports/corrections/stock.csv" in emitted["cause"]
    lines = query(restated, "from ledger_detail_restatements where figure = 'emitted_t'")
    assert sum(row["difference"] for row in lines if row["source_table"] == "ledger_line_years") == pytest.approx(0.3)


def test_a_restated_year_raises_an_alert_however_old_it_is(restated):
    with warehouse.opened(restated / "out") as db:
        (alert,) = alerts.review(db, today=date(2040, 1, 1)).alerts

    assert (alert.kind, alert.subject, alert.end_date) == ("restated", "2023, version 1", date(2023, 12, 31))
    assert "records/transfers.csv" in alert.message


def test_the_summary_and_the_pages_say_restated_and_the_sealed_report_stays(sealed, restated):
    assert "2023 is restated: emitted_t" in (restated.parent / "summary.txt").read_text()
    said = notice(restated / "out/ledger/2023.html")
    assert all(text in said for text in ("2023 is restated", "+0.300", "Li &lt;Wei&gt;", "2023.sealed-1.html"))
    assert 'href="ledger/2023.html"' in notice(restated / "out/index.html")
    with zipfile.ZipFile(sealed.parent / "2023.zip") as bundle:
        assert (restated / "out/ledger/2023.sealed-1.html").read_bytes() == bundle.read("report.html")


def test_input_changes_has_each_edit_with_its_run(restated):
    edits = "select file, place, old, new, c.run_by, command from input_changes as c join runs using (run_id)"

    assert [tuple(row.values()) for row in query(restated, f"{edits} order by change_no")] == [
        ("records/transfers.csv", "row 2", "2023-05-09,8,sale", "2023-05-09,7.5,sale", "Li <Wei>", "run"),
        ("site.yml", "ledger.gwp", None, "12400", "Li <Wei>", "run"),
    ]


def test_changes_splits_each_figure_by_input_and_sees_edits_that_no_run_has(restated, emitted_t, tmp_path):
    site = copy(restated, tmp_path)
    edit(site / "records/transfers.csv", "2023-11-30,20,", "2023-11-30,19.9,")
    journal = chain.read(site / "lake")

    found = changes(site)

    parts = {one.move.column: one.parts for one in found.moved if one.span == "2023" and one.move.is_own}
    assert parts["emitted_t"] == pytest.approx({"records/transfers.csv": 0.6, "exports/corrections/stock.csv": -0.2})
    assert parts["emitted_tco2e"]["site.yml"] == pytest.approx((12400 - 14800) * emitted_t, abs=0.1)
    assert found.since.startswith("the seal of 2023")
    assert found.is_pending
    assert chain.read(site / "lake") == journal


def test_changes_since_a_run_or_a_date(restated, tmp_path):
    site = copy(restated, tmp_path)
    last_run = query(site, "from runs order by started_at")[-1]["run_id"]

    assert "No figure has changed" in hfc23("changes", site, "--since", last_run[:6]).out
    assert "No figure has changed" in hfc23("changes", site, "--since", "2999-01-01").out
    assert "Seals: 2023." in hfc23("changes", site, "--since", "2032").err


def test_as_of_makes_an_earlier_runs_results_again(sealed, restated, tmp_path):
    site = copy(restated, tmp_path)
    shutil.rmtree(site / "exports")
    run_id = query(sealed, "from runs order by started_at")[-1]["run_id"]
    assert "must not replace today's results" in hfc23("run", site, "--as-of", run_id).err
    assert "There is no run" in hfc23("run", site, "--as-of", "nothing", "--out", tmp_path / "then").err

    ran = hfc23("run", site, "--as-of", run_id, "--out", tmp_path / "then")

    def files(out):
        paths = (*out.glob("tables/*.csv"), *out.glob("**/*.html"))
        return {path.relative_to(out): path.read_bytes() for path in paths if ".as-of" not in path.parts}

    assert ran.status == 0, ran.out + ran.err
    assert "Every figure is as that run published it" in ran.out
    assert files(tmp_path / "then") == files(sealed / "out")
    assert files(site / "out") == files(restated / "out")


def test_sealing_again_needs_a_reason_and_keeps_both_versions(restated, emitted_t, tmp_path):
    site = copy(restated, tmp_path)
    refused = hfc23("seal", site, "2023")
    assert (refused.status, "--reason" in refused.err) == (2, True)
    assert "no such year or month" in hfc23("seal", site, "2024").err

    assert hfc23("seal", site, "2023", "--reason", "A weighbridge ticket was misread").status == 0

    assert query(site, "select version, reason, is_latest from ledger_seals order by version") == [
        {"version": 1, "reason": None, "is_latest": False},
        {"version": 2, "reason": "A weighbridge ticket was misread", "is_latest": True},
    ]
    assert query(site, "from ledger_restatements") == []
    assert f"{emitted_t:.3f}" in notice(site / "out/ledger/2023.sealed-2.html")
    assert (site / "out/ledger/2023.sealed-1.html").exists()
    assert "already sealed" in hfc23("seal", site, "2023").out


@pytest.mark.slow
def test_a_month_is_sealed_alone_and_a_later_change_elsewhere_leaves_it_standing(sealed, tmp_path):
    site = copy(sealed, tmp_path)
    assert hfc23("seal", site, "2023-03", "--bundle", tmp_path / "march.zip").status == 0
    edit(site / "records/transfers.csv", "2023-05-09,8,sale", "2023-05-09,7.5,sale")

    assert hfc23("run", site).status == 0

    assert query(site, "select distinct span from ledger_restatements") == [{"span": "2023"}]
    assert hfc23("verify", tmp_path / "march.zip").status == 0
