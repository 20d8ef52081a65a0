"""The yearly report's charts by day."""

import re
from datetime import date

import pytest

from hfc23.base import engine
from hfc23.reports.ledger import days
from hfc23.reports.ledger.rendering import words
from sites import query


def heights(svg, style):
    """Of each bar of one style."""
    path = "".join(re.findall(rf'class="{style}" d="([^"]*)"', svg))
    return [float(base) - float(top) for base, top in re.findall(r"M[\d.]+ ([\d.]+)H[\d.]+V([\d.]+)", path)]


def test_each_month_has_a_chart_and_a_year_of_history_has_none(ledger):
    page, old = ((ledger / "out" / "ledger" / f"{year}.html").read_text(encoding="utf-8") for year in (2023, 2010))
    june = re.search(r'id="days-2023-06".*?</figure>', page)[0]

    assert re.findall(r'id="days-([\d-]+)"', page) == [f"2023-{month:02}" for month in range(1, 13)]
    # Nothing reached the inlet on three days of June.
    assert (len(heights(june, "went-destroyed")), len(heights(june, "went-emitted"))) == (27, 3)
    assert 'class="so-far-limit" d=' in page and 'id="days"' not in old and 'id="so-far"' not in old


def test_bars_are_as_high_as_their_tonnes_and_negative_ones_point_down():
    day = dict.fromkeys(("outlet_t", "bypass_t", "is_estimated", "is_spread"), 0) | {"day": date(2024, 1, 1)}
    day |= {"destroyed_t": 4, "stored_t": -1, "emitted_t": 1, "unaccounted_t": 1}
    ((_, svg),) = days.months([day], words("en"))
    destroyed, stored, emitted = (heights(svg, f"went-{fate}")[0] for fate in ("destroyed", "stored", "emitted"))

    assert (destroyed, stored) == pytest.approx((4 * emitted, -emitted), abs=0.3)


def test_the_bounds_so_far_follow_from_those_of_the_months_and_of_the_year():
    with engine.connect() as db:
        db.execute("""
            create table ledger_months as
            select month, last_day(month) as end_date, 1.0::double as emitted_t, low::double as emitted_low_t,
                high::double as emitted_high_t
            from (values (date '2024-01-01', 0, 4), (date '2024-02-01', 1, 4), (date '2024-03-01', 1, 2))
                as t (month, low, high);
            create table ledger_summaries as select strftime(month, '%Y-%m') as span, 0.5 as limit_t from ledger_months;
            create table ledger_years as
            select 2024 as year, date '2024-03-31' as end_date, 4 as emitted_low_t, 7 as emitted_high_t""")
        found = db.execute(f"select low_t, high_t, limit_t::double from ({days.TO_DATE}) order by end_date").fetchall()

    # By February, at least 4 − 2 t and at most 7 − 1 t. January's own bounds are narrower than the year's give.
    assert found == [(0, 4, 0.5), (2, 6, 1), (4, 7, 1.5)]


def test_the_bounds_so_far_end_on_the_years_own(surveyed):
    last = f"select low_t, high_t, limit_t from ({days.TO_DATE}) where end_date = '2023-12-31'"
    (year,) = query(surveyed, "select emitted_low_t, emitted_high_t from ledger_years where year = 2023")

    # The limit is 0.02% of 6,100 t.
    assert list(query(surveyed, last)[0].values()) == pytest.approx([*year.values(), 1.22])
