"""Old years from a logbook and a few analyses, against the arithmetic of logbooks.py."""

import pytest

import logbooks
from hfc23.backfill import errors_in
from hfc23.base import engine
from hfc23.commands.run import print_summary
from hfc23.results import outcome, warehouse
from plant import Plant, day
from sites import hfc23, query


def test_a_month_takes_the_rate_between_the_analyses_around_it(logbook_site):
    sql = "select waste_rate, source from ledger_line_months where month in ('2002-02-01', '2002-12-01') order by month"
    february, december = query(logbook_site, sql)

    # February's days are 31 to 58 days after the first analysis, 44.5 on average, and the rate falls by 0.0001 a day.
    assert february == {"waste_rate": pytest.approx(0.04 - 44.5 * 0.0001), "source": "analyses"}
    assert december["waste_rate"] == pytest.approx(0.03)


def test_its_bounds_widen_with_the_distance_from_the_nearest_analysis(logbook_site):
    (december,) = query(logbook_site, "from ledger_months where month = '2002-12-01'")
    (year,) = query(logbook_site, "from ledger_years where year = 2001")

    # 16 December is 249 days after 11 April. The days of 2001 are on average 183 days before the first analysis.
    assert december["uncertainty_t"] == pytest.approx(310 * 0.03 * (0.1 + 0.1 * 249 / 365))
    assert (year["emitted_t"], year["uncertainty_t"]) == pytest.approx((146, 146 * (0.1 + 0.1 * 183 / 365)))


def test_the_break_is_one_warning_and_has_no_hours(logbook_site):
    found = query(logbook_site, "select rule, severity from findings where year(start_date) between 2004 and 2010")
    years = query(logbook_site, "select distinct year(day) as year from ledger_stream_hours order by year")

    assert found == [{"rule": "ledger_break", "severity": "warning"}]
    assert [row["year"] for row in years] == [2002, 2003, 2011]


def test_an_old_error_fails_the_backfill_of_its_year_but_not_the_run(logbook_site):
    with warehouse.opened(logbook_site / "out") as db:
        verdict = outcome.verdict(db)

    assert verdict.blocking == errors_in(verdict.errors, 2000, 2002) == []
    assert [(row["rule"], row["subject"]) for row in errors_in(verdict.errors, 2003, 2003)] == [
        ("missing_data", "L1.hcfc22")
    ]


def test_a_run_only_counts_the_old_errors(logbook_site, capsys):
    """Only the first few errors of a rule are printed, so old ones would hide those that fail the run."""
    with warehouse.opened(logbook_site / "out") as db:
        print_summary(outcome.read(db, logbook_site / "out"))

    printed = capsys.readouterr().out

    assert "The years before the last break have 1 error." in printed and "missing_data" not in printed


def test_a_backfill_shows_every_month_that_was_asked_for_and_what_each_year_needs(logbook_site):
    site, printed = logbook_site, (logbook_site.parents[1] / "passed").read_text(encoding="utf-8")

    lines = ["".join(line.split()) for line in printed.splitlines()]

    assert {"2000" + "-" * 12, "2001" + "Y" * 12, "2002" + "#" * 12, "2003####?#######", "2004" + "~" * 12} < {*lines}
    assert "2003: Add the output of L1 for 2003-05 (tag BOOK)." in printed
    assert [tuple(row.values()) for row in query(site, "select year, need from ledger_needs order by year")] == [
        (2000, "history_row"),
        (2003, "output"),
        (2004, "history_row"),
    ]
    assert "Add the output of L1 for 2003-05" in (site / "out/ledger/2003.html").read_text(encoding="utf-8")


def test_a_year_whose_logbook_lacks_its_first_or_last_month_needs_them(account):
    """No gap lies within the logbook, so there is no error, but the year's total is two months short."""
    works = logbooks.live()
    works.readings["BOOK"], works.analyses = logbooks.logbook("2004-02", "2004-11"), [("L1", "2004-06-01", 0.03)]
    books = account(works)
    engine.insert(books.db, "backfill_years", [{"year": 2004}, {"year": 2011}])

    need = books.one("ledger_needs", "year", "subject", "need", "months")

    assert need == (2004, "L1", "other_months", [day("2004-01-01"), day("2004-12-01")])


@pytest.mark.parametrize(
    ("tag", "month", "state"),
    [
        ("BOOK", "2001-06", "history"),
        ("BOOK", "2003-05", "none"),
        ("L1-A", "2001-06", "analyses"),
        ("L1-A", "2003-04", "analyses"),
        ("L1-A", "2007-01", "break"),
    ],
)
def test_the_calendar_names_only_a_record_that_is_used(logbook_site, tag, month, state):
    assert query(logbook_site, f"select state from tag_coverage where tag = '{tag}' and month = '{month}-01'") == [
        {"state": state}
    ]


def test_explain_reaches_the_rows_of_the_analyses(logbook_site):
    text = hfc23("explain", logbook_site, "2002-02").out

    assert "analysis of 2002-01-01 = weight × analysed rate = 0.555 × 0.04 = 0.0222" in text
    assert "analysed rate = 0.03: records/analyses.csv row 3" in text
    assert "It skips the break from 2004-01 to 2010-12." in hfc23("explain", logbook_site, "2007").err


def test_several_lines_each_take_their_own_record_and_say_what_they_lack(account):
    """Each line makes 10 t a day in 2011. The meters of L4 die after January, when its last analysis was made."""
    works = Plant("2011-01-01", "2011-12-31").line("L1", hfc23=None).line("L2", hfc23=None).line("L3", hfc23=None)
    works.line("L4").line("L5").ledger_only().put("L4-A L4-B", "2011-02-01", None, 334).put("L2-P", "2011-03-09", None)
    works.readings["L5-C"] = {"2011-03-05 09:00": 100}
    works.history = {("L1", 2011): {"waste_rate": 0.05}, ("L2", 2011): {"hfc23_t": 73}}
    works.analyses = [("L1", "2011-06-01", 0.02), ("L1", "2011-06-01", 0.04), ("L4", "2011-01-10", 0.025)]
    books = account(works, exports={"all.csv": works.rows()})

    rates = books.by("line", "ledger_line_months", "waste_rate", month="2011-02-01")

    assert rates == pytest.approx({"L1": 0.03, "L2": 73 / 3650, "L3": None, "L4": 0.025, "L5": None})
    assert len(books.found("missing_data", subject="L4.hfc23")) == 11
    assert {(row["subject"], row["need"], len(row["months"])) for row in books.rows("ledger_needs")} == {
        ("L3", "waste_rate", 12),
        ("L5.hfc23", "sample", 2),
    }


@pytest.mark.parametrize(("row", "cause"), [(("L1", "2002-01-01", 0), "is 0%"), (("L9", "2002-01-01", 0.03), "L9")])
def test_an_analysis_that_cannot_be_right_is_refused_with_its_row(tmp_path, row, cause):
    works = logbooks.live()
    works.analyses = [row]

    ran = hfc23("run", works.write(tmp_path, exports={"all.csv": works.rows()}))

    assert ran.status == 2
    assert "records/analyses.csv, row 2" in ran.err and cause in ran.err
