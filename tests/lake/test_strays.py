"""Dates far from all others, and the limit of --through. The case ledger-three-years has 2023 to 2025."""

import shutil
from datetime import date

import pytest

from hfc23.accounting import last_day
from hfc23.reports.page.language import language
from plant import Books
from sites import copy_case, hfc23

END = date(2023, 12, 31)


@pytest.fixture(scope="module")
def one_year(tmp_path_factory):
    site = copy_case("ledger-three-years", tmp_path_factory.mktemp("strays"))
    for name in ("meters-2024.csv", "meters-2025.csv", "events.csv"):
        (site / "exports" / name).unlink()
    Books(site, str(END))
    return site


@pytest.fixture
def site(one_year, tmp_path):
    return shutil.copytree(one_year, tmp_path / "site")


def first_row_on(site, day):
    header, row, *_ = (site / "exports/meters-2023.csv").read_text().splitlines()
    return header, day + row[10:]


@pytest.mark.parametrize(
    ("tag", "day"), [("FT-102A", "2052-01-05"), ("FQ-101", "2003-01-05"), ("AT-102", "2003-01-05")]
)
def test_a_mistyped_year_is_named_and_stretches_nothing(site, tag, day):
    (site / "exports/typo.csv").write_text(f"tag,time,value\nAT-202,2023-05-05 00:00,96\n{tag},{day} 00:00,90\n")

    books = Books(site, str(END))

    assert last_day.of_plain_run(books.snapshot).day == END
    assert books.snapshot.months[0].first_day.year >= 2022
    (finding,) = books.rows("findings", rule="stray_date")
    assert finding["message"].startswith(f"typo.csv row 3 is dated {day}")
    assert "typo.csv 第 3 行" in language("zh").message(finding)


def test_a_whole_row_of_a_usual_file_is_a_stray_too(site):
    with (site / "exports/meters-2023.csv").open("a") as file:
        file.write(first_row_on(site, "2024-12-01")[1] + "\n")

    (stray,) = Books(site, str(END)).snapshot.strays

    assert (stray.source_file, stray.source_row, stray.day) == ("meters-2023.csv", 367, date(2024, 12, 1))


def test_the_first_day_after_a_long_gap_is_no_stray(site):
    (site / "exports/live.csv").write_text("\n".join([*first_row_on(site, "2026-01-01"), ""]))

    snapshot = Books(site, str(END)).snapshot

    assert (snapshot.strays, last_day.of_plain_run(snapshot).day) == ([], date(2026, 1, 1))


@pytest.mark.parametrize("day", ["9999-12-31", "2525-12-31", "0001-01-01"])
def test_a_last_day_far_from_the_sites_years_is_refused(site, day):
    ran = hfc23("run", site, "--through", day)

    assert (ran.status, "Name a day from 199" in ran.err) == (2, True), ran.err
