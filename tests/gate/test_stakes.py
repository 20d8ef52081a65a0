"""What is at stake decides what a finding does: nothing, set its worth aside, or block.

The line makes 24 t of HCFC-22 a day, of which 20 t are within its cap, and 0.72 t of HFC-23, which is all burnt.
Each period has ten days, so its ER is 11,700 × 2 t less the CO2 of 7.2 t: 23,395.47 t CO2e.
Half a percent of that is the worth of 0.009998 t of HFC-23. Half a percent of April's gas is 0.108 t.
"""

from datetime import date

import pytest
from pytest import approx

from hfc23.gate import verdicts
from plant import CO2_PER_HFC23, Books, Plant

GWP = 11700
ER = GWP * 2 - CO2_PER_HFC23 * 7.2


def works(every="1d"):
    hours = 24 if every == "1d" else 1
    history = {year: {"hcfc22_t": 7300} for year in range(2000, 2012)}
    plant = Plant("2012-04-01", "2012-04-30", every).line("L1", hours, 0.03 * hours, years=history)
    plant.facility("D1", 0.03 * hours)
    return plant.period("P1", "2012-04-10").period("P2", "2012-04-20").period("P3", "2012-04-30")


def fault(day, stake, last_day=None, **more):
    """A failed observation of a rule that makes errors."""
    row = {"rule": "spike", "severity": "error", "subject": "D1-A", "account": "monitored", "waivable": True}
    row |= {"start_date": date(2012, 4, day), "end_date": date(2012, 4, last_day or day), "message": f"On {day}."}
    return row | {"at_stake_t": stake, "claim_stake_t": stake, "overstated_t": None, "is_gross": False} | more


@pytest.fixture(scope="module")
def weigh(account):
    """The books as they would be if the gate had found just these faults. One that starts on the 5th is waived."""
    books = account(works().waive("spike", "D1-A", "2012-04-05", "2012-04-05"))
    books.rows("period_emissions")
    books.rows("ledger_balances")

    def weighed(*faults):
        books.db.begin()
        try:
            verdicts.record(books.db, books.site.config, list(faults))
            periods = sorted(books.rows("emission_reductions"), key=lambda row: row["period"])
            return periods, sorted(books.rows("findings"), key=lambda row: (row["start_date"], row["severity"]))
        finally:
            books.db.rollback()

    return weighed


def column(rows, name):
    return [row[name] for row in rows]


def test_an_immaterial_fault_is_a_warning_and_its_worth_is_set_aside(weigh):
    periods, (finding,) = weigh(fault(12, 0.00999))

    assert (finding["severity"], finding["set_aside_tco2e"]) == ("warning", approx(116.883))
    assert column(periods, "er_tco2e") == approx([ER] * 3)
    assert column(periods, "set_aside_tco2e") == approx([0, 116.883, 0])
    assert column(periods, "issuable_t") == [23395, 23278, 23395]


def test_a_fault_that_is_material_to_the_claim_alone_is_an_error_there_and_a_warning_in_the_ledger(weigh):
    periods, findings = weigh(fault(12, 0.01))

    assert column(periods, "status") == ["complete", "blocked", "blocked"]
    assert column(periods, "set_aside_tco2e") == [0, None, None]
    graded = [(row["severity"], row["in_claim"], row["in_ledger"]) for row in findings]
    assert graded == [("error", True, False), ("warning", False, True)]


@pytest.mark.parametrize(("stake", "grade"), [(0.108, "warning"), (0.1081, "error")])
def test_the_ledger_weighs_against_the_months_generation(weigh, stake, grade):
    periods, findings = weigh(fault(12, stake, claim_stake_t=0.0))

    assert [row["severity"] for row in findings if row["in_ledger"]] == [grade]
    assert column(periods, "issuable_t") == [23395] * 3


def test_stakes_add_up_within_a_period_and_each_error_stands_alone(weigh):
    periods, findings = weigh(fault(2, 0.006), fault(12, 0.006), fault(13, 0.006), fault(14, 0.0))

    assert column(periods, "status") == ["complete", "blocked", "blocked"]
    assert [row["start_date"].day for row in findings if row["severity"] == "error"] == [12, 13]


def test_repeats_of_a_warning_make_one_finding(weigh):
    _, (finding,) = weigh(fault(2, 0.001), fault(12, 0.003), fault(22, 0.002))

    assert (finding["start_date"].day, finding["end_date"].day, finding["occurrences"]) == (2, 22, 3)
    assert (finding["message"], finding["at_stake_t"]) == ("On 12.", approx(0.006))


def test_a_fault_across_periods_is_shared_out_by_days(weigh):
    periods, _ = weigh(fault(10, 0.012, last_day=13))

    assert column(periods, "set_aside_tco2e") == approx([GWP * 0.003, GWP * 0.009, 0])


@pytest.mark.parametrize("found", [fault(12, None), fault(12, 0.0, is_gross=True)], ids=["no bound", "gross"])
def test_with_no_bound_or_a_gross_fault_it_stays_an_error(weigh, found):
    periods, (finding,) = weigh(found)

    assert (finding["severity"], finding["in_claim"], finding["in_ledger"]) == ("error", True, True)
    assert column(periods, "status") == ["complete", "blocked", "blocked"]


def test_a_fault_before_crediting_can_move_every_baseline_and_so_has_no_bound(weigh):
    periods, _ = weigh(fault(2, 0.0, account="both", start_date=date(2012, 3, 31)))

    assert column(periods, "status") == ["blocked"] * 3


def test_a_waiver_releases_what_was_set_aside_and_a_plain_warning_sets_nothing_aside(weigh):
    periods, findings = weigh(fault(5, 0.007), fault(6, 0.002), fault(7, 5.0, severity="warning", rule="flatline"))

    assert column(findings, "set_aside_tco2e") == approx([0, GWP * 0.002, 0])
    assert periods[0]["issuable_t"] == int(ER - GWP * 0.002)


@pytest.fixture(scope="module")
def spiked(account):
    """One hour of output reads 3 t for 1 t, in a claim of one month. The hour's 3 t are worth 0.09 t at most."""
    plant = works("1h").put("L1-P", "2012-04-12 08:00", 3)
    plant.config["periods"] = []
    plant.put("L1-A L1-B", "2012-04-15 08:00", 0.09).put("L1-A L1-B", "2012-04-17 08:00", 0.3)
    return account(plant.put("D1-A", "2012-04-20 00:00", 0.02, 24).put("D1-A", "2012-04-25 00:00", 0.04, 24))


def test_a_spike_has_the_tonnes_of_its_hour_at_stake_on_the_side_that_it_flatters(spiked):
    columns = ("severity", "at_stake_t", "overstated_t")
    small, gross = (
        spiked.one("finding_occurrences", *columns, rule="spike", subject="L1-A", start_date=day)
        for day in ("2012-04-15", "2012-04-17")
    )

    assert small == ("warning", 0, approx(0.09))
    assert gross == ("error", 0, approx(0.3))
    # April's rate is (21.6 + 0.06 + 0.27) t in 722 t.
    stakes = {row["at_stake_t"] for row in spiked.rows("finding_occurrences", rule="spike", subject="L1-P")}
    assert list(stakes) == [approx(3 * 21.93 / 722)]


def test_of_two_meters_that_disagree_the_ledger_has_half_the_gap_at_stake_and_the_claim_little_or_nothing(spiked):
    found = spiked.rows("finding_occurrences", rule="meters_disagree")

    # On the 20th the claim takes the meter that is too low. On the 25th it rests on the good one, which is of 1%.
    assert sorted((row["start_date"].day, row["in_claim"], row["severity"], row["at_stake_t"]) for row in found) == [
        (20, False, "error", approx(0.12)),
        (20, True, "warning", 0),
        (25, False, "error", approx(0.12)),
        (25, True, "warning", approx(0.0072)),
    ]


def test_the_second_revision_weighed_nothing(account):
    books = account(works().tank("T", {"2012-04-01 00:00": 0.004, "2012-05-01 00:00": 0.004}))

    assert books.one("emission_reductions", "set_aside_tco2e", period="P1") == approx(GWP * 0.004)
    assert Books(books.folder, books.through, revision=2).one("emission_reductions", "status", period="P1") == "blocked"
