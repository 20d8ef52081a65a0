"""Breaks in the ledger: where they lie, and that nothing reaches across one."""

import random
from datetime import date, timedelta

import pytest

import logbooks
from hfc23.accounting import breaks
from hfc23.base import engine
from logbooks import START, THROUGH, logbook
from plant import Books, Plant, day, series, stamps
from surveys import SurveyedPlant

# The tables of figures, bounds, verdicts and findings, each with the column that dates its rows.
COMPARED = {
    "ledger_months": "month",
    "ledger_years": "start_date",
    "ledger_line_years": "start_date",
    "ledger_stream_months": "month",
    "ledger_days": "day",
    "ledger_uncertainties": "span",
    "findings": "end_date",
    "finding_occurrences": "end_date",
}


def live_plant():
    """Two months of 2011, with all that looks back in time: a tank, samples, a counter, a survey and a calibration."""
    rng = random.Random(0)
    works = SurveyedPlant(START, THROUGH).line("L1", hcfc22=lambda _: rng.uniform(9, 11), hfc23=0.3)
    works.facility("D1", inlet=lambda _: rng.uniform(0.28, 0.3)).ledger_only(limit="1%")
    works.put("D1-A D1-B", START, None, 3).put("L1-P", "2011-02-07", None)
    works.readings["L1-C"] = {time: rng.uniform(97, 99) for time in works.readings["L1-C"]}
    # January has no sample of the outlet, and so must not borrow an old one.
    works.readings["D1-OC"] = {"2011-02-03 09:00": 0.01}
    works.config["tags"]["L1-B"] = {"kind": "counter", "unit": "t", "accuracy": 0.01}
    works.readings["L1-B"] = {time: 900 + 0.3 * n for n, time in enumerate(stamps("2011-01-05", "2011-03-01", 24))}
    works.tank("TANK", {"2011-01-20 00:00": 0.1, "2011-03-01 00:00": 0.2})
    works.calibrations["L1-A"] = {"2011-02-10": 0.03}
    works.leaks.append(("2011-02-01", "L1", "Valves", 5, 0.1, "50%", "Survey", "no"))
    return works


def add_old_months(works, rng):
    """A smaller plant, whose last month is at least twelve before the live ones. Its readings are rough."""
    last = rng.choice([date(2009, 12, 31), date(2004, 12, 31), date(1998, 12, 31)])
    first, after = str(last - timedelta(rng.randrange(40, 70))), str(last + timedelta(1))
    for tag, usual in (("L1-P", 2), ("L1-A", 0.07), ("D1-A", 0.05), ("D1-B", 0.05), ("D1-OA", 1)):
        works.readings[tag] |= series(lambda _, usual=usual: usual * rng.uniform(0.7, 1.3), first, str(last))
    works.readings["L1-B"] |= {time: 0.07 * n for n, time in enumerate(stamps(first, after, 24))}
    for tag, highest in (("L1-C", 95), ("D1-C", 95), ("D1-OC", 0.5)):
        works.readings[tag] |= {time: highest * rng.uniform(0.6, 1) for time in stamps(first, str(last), 48)}
    works.put("L1-P", str(last - timedelta(9)), None)
    works.readings["TANK"] |= {f"{first} 00:00": 0, f"{after} 00:00": rng.uniform(1, 5)}
    for year in (last.year - 2, last.year - 1):
        works.history["L1", year] = {"hcfc22_t": rng.randrange(300, 700), "waste_rate": 0.04}
    works.analyses.append(("L1", first, rng.uniform(0.02, 0.05)))
    works.leaks.append((first, "L1", "Flanges", 50, 0.1, "50%", "Survey", "no"))
    works.transfers.append((str(last), rng.uniform(0.1, 1), "sale", "Buyer", ""))
    return works


def live_rows(books):
    """Rows that belong together are numbered by the gate in one sequence, so their numbers are left out."""
    return {
        table: sorted(
            repr({column: value for column, value in row.items() if column != "finding_no"})
            for row in books.rows(table)
            if str(row[dated_by]) >= "2011"
        )
        for table, dated_by in COMPARED.items()
    }


@pytest.fixture(scope="module")
def alone(account):
    rows = live_rows(account(live_plant()))
    assert all(rows.values())
    return rows


@pytest.mark.parametrize("seed", [0, 1])
def test_old_years_never_change_a_live_year_whichever_arrive_first(alone, tmp_path, seed):
    works = add_old_months(live_plant(), random.Random(seed))
    old_first = seed % 2 == 0
    works.write(tmp_path)
    late = [path for path in (tmp_path / "exports").iterdir() if (path.name >= "2011") == old_first]
    for path in late:
        path.unlink()
    Books(tmp_path, THROUGH)

    books = Books(works.write(tmp_path), THROUGH)

    assert len(late) > 1 and len(books.rows("ledger_breaks")) == 1
    assert live_rows(books) == alone


def found_breaks(books):
    found, sides = breaks.split(books.snapshot, day(books.through))
    return [(str(one.start_date), str(one.end_date)) for one in found], [str(side.through) for side in sides]


def test_twelve_empty_months_are_a_break_and_eleven_are_not(account, tmp_path):
    works = logbooks.live()
    works.readings["BOOK"] = logbook("2009-09", "2009-12")
    assert found_breaks(account(works, tmp_path)) == ([("2010-01-01", "2010-12-31")], ["2009-12-31", THROUGH])

    works.readings["BOOK"] |= logbook("2010-01", "2010-01")
    books = account(works, tmp_path)

    assert found_breaks(books) == ([], [])
    assert len(books.found("missing_data", subject="L1.hcfc22", severity="error")) == 11


def test_a_site_may_have_two_breaks(account):
    works = logbooks.live()
    works.readings["BOOK"] = logbook("2005-01", "2005-06")
    works.history["L1", 2001] = {"hcfc22_t": 3650}

    assert found_breaks(account(works)) == (
        [("2002-01-01", "2004-12-31"), ("2005-07-01", "2010-12-31")],
        ["2001-12-31", "2005-06-30", THROUGH],
    )


def test_a_feed_that_has_died_makes_no_break(account):
    assert found_breaks(account(logbooks.live()).up_to("2013-12-31")) == ([], [])


def test_a_row_of_history_with_only_a_rate_does_not_hide_a_dead_feed(account):
    works = Plant("2011-12-25", "2011-12-31").line("L1", hfc23=None).ledger_only()
    works.history = {("L1", year): {"waste_rate": 0.03} for year in (2011, 2012)}

    months = account(works).up_to("2012-01-31").by("month", "ledger_line_months", "hcfc22_t")

    assert months == {"2011-12-01": pytest.approx(70), "2012-01-01": None}


def test_no_month_of_crediting_is_in_a_break(account):
    works = Plant(START, "2011-01-10", crediting={"start": "2009-07-01", "years": 7}).line("L1").facility("D1")
    works.history = {("L1", 2002): {"hcfc22_t": 7320}}

    assert found_breaks(account(works)) == ([("2003-01-01", "2009-06-30")], ["2002-12-31", "2011-01-10"])


def test_a_claim_still_compares_its_output_with_its_history_across_a_break(account):
    """10 t a day is 3,650 t a year, which is over three times the best recorded year."""
    works = Plant(START, "2011-01-10").line("L1").facility("D1")
    works.history = {("L1", year): {"hcfc22_t": 500, "waste_rate": 0.03} for year in (2002, 2003, 2004)}
    books = account(works)

    found = books.one("finding_occurrences", "in_claim", "in_ledger", rule="output_beyond_history")

    assert found == (True, False)
    assert engine.rows(books.db, "select count(*) as hours from ledger_hours group by stream_no")[0] == {"hours": 240}
