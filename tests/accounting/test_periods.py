"""Crediting years, cuts, the GWP, and what may be issued."""

from math import floor

import pytest
from pytest import approx

from hfc23.site.folder import open_site
from hfc23.site.periods import reporting_periods
from plant import CO2_PER_HFC23, Plant


def calendar(plant, folder):
    config = open_site(plant.line("L1").facility("D1").write(folder)).config
    return [
        (p.period, p.monitoring_period, str(p.start_date), str(p.end_date), p.year_days)
        for p in reporting_periods(config)
    ]


def starting(start, years, **keys):
    return Plant(start, start, crediting={"start": start, "years": years}, **keys)


def test_periods_are_cut_at_each_crediting_year_and_change_of_gwp(tmp_path):
    plant = starting("2012-06-15", 3).period("MP1", "2012-09-30").period("MP2", "2013-08-31")

    assert calendar(plant.period("MP3", "2013-09-30", monitoring_period="R"), tmp_path) == [
        ("MP1", "MP1", "2012-06-15", "2012-09-30", 365),
        ("MP2.1", "MP2", "2012-10-01", "2012-12-31", 365),
        ("MP2.2", "MP2", "2013-01-01", "2013-06-14", 365),
        ("MP2.3", "MP2", "2013-06-15", "2013-08-31", 365),
        ("MP3", "R", "2013-09-01", "2013-09-30", 365),
        ("Y2", "Y2", "2013-10-01", "2014-06-14", 365),
        ("Y3", "Y3", "2014-06-15", "2015-06-14", 365),
    ]


def test_the_anniversary_of_29_february_is_the_28th(tmp_path):
    assert [row[2:] for row in calendar(starting("2008-02-29", 5, gwp=11700), tmp_path)] == [
        ("2008-02-29", "2009-02-27", 365),
        ("2009-02-28", "2010-02-27", 365),
        ("2010-02-28", "2011-02-27", 365),
        ("2011-02-28", "2012-02-28", 366),
        ("2012-02-29", "2013-02-27", 365),
    ]


@pytest.mark.parametrize("keys", [{"gwp": 12400}, {"methodology": "CM-010-V01"}])
def test_a_gwp_that_does_not_change_cuts_nothing(tmp_path, keys):
    assert [row[0] for row in calendar(starting("2012-06-15", 1, **keys), tmp_path)] == ["Y1"]


def across_new_year(year, **keys):
    """Ten days on each side, each with 1 t of baseline and 2 t generated. 0.5 t is stored in one for the other."""
    start, new_year = f"{year - 1}-12-22", f"{year}-01-01"
    plant = Plant(start, f"{year}-01-10", **keys).period("P", f"{year}-01-10")
    plant.line("L1").facility("D1", inlet={start: 0.15, new_year: 0.25})
    return plant.tank("T", {f"{plant.start} 00:00": 0, f"{new_year} 00:00": 0.5, f"{year}-01-11 00:00": 0})


@pytest.fixture(scope="module")
def rising(account):
    return account(across_new_year(2013))


def test_gas_stored_across_the_rise_of_2013_earns_nothing(rising):
    before = 11700 * 0.5 + CO2_PER_HFC23 * 1.5
    after = 14800 * -0.5 + CO2_PER_HFC23 * 2.5 + 0.5 * (14800 - 11700)

    assert rising.emissions("P.1") == approx((11700, before, 0, 11700 - before))
    assert rising.emissions("P.2") == approx((14800, after, 0, 14800 - after))
    assert before + after == approx(CO2_PER_HFC23 * 4)
    # 11,700 + 14,800 − 2.51, on the last part only.
    assert rising.by("period", "emission_reductions", "issuable_t") == {"P.1": None, "P.2": 26497}


def test_the_gwp_falls_back_in_2021_with_no_credit_on_the_stock(account):
    books = account(across_new_year(2021))

    assert books.by("period", "periods", "gwp") == {"P.1": 14800, "P.2": 11700}
    assert books.emissions("P.2", gated=False)[1] == approx(11700 * -0.5 + CO2_PER_HFC23 * 2.5)


def test_cm_010_has_the_same_equations_at_14800_throughout(rising):
    wanted = (14800 * 2, CO2_PER_HFC23 * 4, 0, 14800 * 2 - CO2_PER_HFC23 * 4)
    assert rising.under("CM-010-V01").emissions("P", gated=False) == approx(wanted)


def test_a_declared_gwp_overrides_all(account):
    books = account(across_new_year(2013, gwp=12400))
    assert books.emissions("P", gated=False)[:2] == approx((12400 * 2, CO2_PER_HFC23 * 4))


@pytest.fixture(scope="module")
def deficits(account):
    """Each period has ten days, 1 t of baseline and 2 t generated, so its ER is 11,700 × (inlet − 1) less CO2."""
    plant = Plant("2012-01-01", "2012-02-24")
    plant.period("good", "2012-01-10").period("bad", "2012-01-20").period("weak", "2012-01-30")
    plant.period("R-a", "2012-02-09", monitoring_period="R").period("R-b", "2012-02-19", monitoring_period="R")
    plant.period("open", "2012-02-29").period("later", "2012-03-10")
    inlet = {"2012-01-01": 0.2, "2012-01-11": 0, "2012-01-21": 0.175, "2012-01-31": 0.05, "2012-02-10": 0.2}
    return account(plant.line("L1").facility("D1", inlet=inlet))


def test_a_deficit_is_carried_until_it_is_made_good(deficits):
    inlets = {"good": 2, "bad": 0, "weak": 1.75, "R-a": 0.5, "R-b": 2}
    er = {period: 11700 * (inlet - 1) - CO2_PER_HFC23 * inlet for period, inlet in inlets.items()}
    got = deficits.by("period", "emission_reductions", "er_tco2e")

    assert {period: got[period] for period in er} == approx(er)
    assert deficits.by("period", "emission_reductions", "issuable_t") == {
        # 11,698.74 is rounded down, and no later deficit takes it back.
        "good": 11698,
        "bad": 0,
        # 8,773.9 − 11,700 is still negative.
        "weak": 0,
        "R-a": None,
        "R-b": floor(er["bad"] + er["weak"] + er["R-a"] + er["R-b"]),
        "open": None,
    }


def test_an_open_period_is_computed_as_if_it_ended_on_the_last_day(deficits):
    status, end = deficits.one("emission_reductions", "status", "end_date", period="open")

    assert (status, str(end)) == ("open", "2012-02-24")
    assert deficits.emissions("open")[3] == approx(11700 * 0.5 - CO2_PER_HFC23 * 1)
    assert deficits.one("line_caps", "cap_t", period="open") == approx(7320 * 5 / 366)


def test_a_monitoring_period_issues_nothing_until_its_last_part_is_complete(deficits):
    books = deficits.up_to("2012-02-09")

    assert books.one("emission_reductions", "status", "issuable_t", period="R-a") == ("complete", None)
    assert books.emissions("R-a") == deficits.emissions("R-a")
    assert not books.rows("emission_reductions", period="R-b")
