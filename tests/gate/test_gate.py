"""What findings do: blocking, waivers, thresholds, and a check that cannot run."""

import os
import shutil
import sys
from types import SimpleNamespace

import pytest
from pytest import approx

from hfc23.base import suites
from hfc23.errors import InputError
from hfc23.gate import library, verdicts
from plant import CO2_PER_HFC23, Plant
from sites import edit

SECOND = ("2012-01-21", "2012-01-31")


def three_periods(**keys):
    plant = Plant("2012-01-01", "2012-02-10", **keys).line("L1").facility("D1")
    return plant.period("P1", "2012-01-20").period("P2", "2012-01-31").period("P3", "2012-02-10")


def with_a_gap(day="2012-01-25", **keys):
    """One day is 9% of the second period, and just 5% of the first."""
    return three_periods(**keys).put("D1-A D1-B", day, None)


def statuses(books):
    return list(books.by("period", "emission_reductions", "status").values())


@pytest.fixture(scope="module")
def blocked(account):
    # Each of these waivers just misses: by its rule, its subject, or its days.
    plant = with_a_gap().waive("substituted").waive("missing_data", "D1.outlet")
    plant.waive("missing_data", "D1.inlet", "2012-02-01").waive("missing_data", "*", end="2012-01-20")
    return account(plant)


def test_an_error_blocks_its_period_and_every_later_one(blocked):
    assert statuses(blocked) == ["complete", "blocked", "blocked"]
    assert blocked.emissions("P1")[3] == approx(11700 * 2 - CO2_PER_HFC23 * 4)
    assert blocked.emissions("P2") == blocked.emissions("P3") == (None, None, None, None)
    assert blocked.by("period", "emission_reductions", "issuable_t") == {"P1": 23397, "P2": None, "P3": None}
    assert [row["period"] for row in blocked.rows("line_caps")] == ["P1"]


def test_a_blocked_period_keeps_its_balance_and_findings(blocked):
    assert blocked.by("period", "period_mass_balance", "inlet_t") == approx({"P1": 4, "P2": 2, "P3": 2})
    assert blocked.found("missing_data", waived=False) == [SECOND]
    assert blocked.one("annual_hfc23", "status") == "blocked"


def test_a_waiver_lets_the_substitutes_count_and_stays_on_record(account):
    books = account(with_a_gap().waive("missing_data", "D1.inlet", "2012-01-21", "2012-01-21"))

    assert statuses(books) == ["complete"] * 3
    assert books.emissions("P2")[3] == approx(11700 * (1.1 - 0.2) - CO2_PER_HFC23 * 2)
    assert books.one("findings", "waived", "approved_by", rule="missing_data") == (True, "Monitoring manager")


def test_an_error_on_a_periods_last_day_blocks_it(account):
    plant = three_periods().tank("T", {"2012-01-01 00:00": 0, "2012-01-31 23:00": -1})
    plant.config["periods"][2]["regulated_fraction"] = 1
    books = account(plant)

    assert books.found("out_of_range", subject="T") == [("2012-01-31", "2012-01-31")]
    assert books.found("not_applicable") == [("2012-02-01", "2012-02-10")]
    assert statuses(books) == ["complete", "blocked", "blocked"]


def test_with_no_eligible_line_the_methodology_does_not_apply(account):
    books = account(Plant("2012-01-01", "2012-01-10").line("L1", since="2006-01-01").facility("D1"))

    assert books.found("not_applicable") == [("2012-01-01", "2012-01-10")]
    assert statuses(books) == ["blocked"]


@pytest.fixture(scope="module")
def at_the_limit(account):
    books = account(with_a_gap("2012-01-05"))
    assert statuses(books) == ["complete"] * 3
    return books


def test_a_site_can_tighten_a_threshold(account, at_the_limit):
    books = account(with_a_gap("2012-01-05", thresholds={"substituted_share": 0.04}))

    assert at_the_limit.found("missing_data") == []
    assert books.found("missing_data") == [("2012-01-01", "2012-01-20")]
    assert statuses(books) == ["blocked"] * 3


def test_but_not_loosen_one(account):
    with pytest.raises(InputError, match="only be tightened"):
        account(three_periods(thresholds={"substituted_share": 0.06}))


@pytest.fixture
def expectations(tmp_path, monkeypatch):
    """A copy of the suites, which the gate reads in their place."""
    monkeypatch.setattr(suites, "EXPECTATIONS", shutil.copytree(suites.EXPECTATIONS, tmp_path / "expectations"))
    return suites.EXPECTATIONS


def test_the_suites_decide_what_is_found_and_what_blocks(blocked, expectations):
    edit(expectations / "streams.yml", "{$PARAMETER: substituted_share}", "0.5")
    edit(expectations / "eligibility.yml", "line_not_eligible, max_value: 0", "line_not_eligible, min_value: 1")
    books = blocked.up_to(blocked.through)

    assert books.found("missing_data") == []
    assert books.found("line_not_eligible") == [("2012-01-01", "2012-02-10")]
    assert statuses(books) == ["complete"] * 3


def test_a_check_that_cannot_run_blocks_whatever_its_severity(at_the_limit, expectations):
    # One suite is invalid, one names a check that has no SQL, one check's SQL fails, and one measurement has a hole.
    edit(expectations / "streams.yml", "expect_column_values_to_be_between", "expect_the_unheard_of")
    edit(expectations / "monitoring.yml", "column: effluent_limit", "column: unmeasured")
    books = at_the_limit.up_to(at_the_limit.through)
    books.db.execute("""
        create table tag_runs (nothing integer);
        create table routine_gaps as select 'sample' as routine, 'L1-C' as subject, date '2012-02-01' as start_date,
            date '2012-02-10' as end_date, cast(null as date) as last_day_done, date '2012-02-11' as next_day_done""")

    failures = books.rows("findings", rule="check_failed", severity="error", waivable=False)
    named = {row["message"].split(" could not run")[0].removeprefix("The check of ") for row in failures}
    assert named >= {"missing_data", "substituted", "unmeasured", "negative_flow", "sample_overdue"}
    assert "flatline" not in named
    assert statuses(books) == ["blocked"] * 3


class Crash:
    """Ends the process that unpickles it."""

    def __reduce__(self):
        return os._exit, (9,)


@pytest.fixture
def not_yet_loaded(monkeypatch):
    """As in a new process, where the library goes to a second one."""
    library.great_expectations()
    monkeypatch.setattr(library, "sys", SimpleNamespace(modules={}))
    monkeypatch.setattr(library.Validator, "_had_sidecar", False)


def test_a_second_process_finds_the_same(blocked, not_yet_loaded):
    assert blocked.up_to(blocked.through).found("missing_data", waived=False) == [SECOND]


def test_a_crash_of_the_second_process_blocks(at_the_limit, not_yet_loaded, monkeypatch):
    monkeypatch.setattr(verdicts, "thresholds", lambda config: Crash())
    books = at_the_limit.up_to(at_the_limit.through)

    assert "ended with status 9" in books.one("findings", "message", rule="check_failed")
    assert statuses(books) == ["blocked"] * 3


def test_where_no_second_process_starts_the_first_one_judges(blocked, not_yet_loaded, monkeypatch):
    monkeypatch.setattr(sys, "executable", None)

    assert statuses(blocked.up_to(blocked.through)) == ["complete", "blocked", "blocked"]
