"""The monitoring plan's duties, and the actions that do them or explain a finding."""

import pytest

from hfc23.errors import InputError
from plant import Books, Plant

START, THROUGH = "2012-01-01", "2012-04-20"


def works():
    return Plant(START, THROUGH).line("L1").facility("D1")


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    plant = works().duty("GC", every="1mo", subjects=["GC-1", "GC-2"])
    plant.log("2012-01-31", "GC", subject="*").log("2012-02-01", "gc", subject="gc-1")
    plant.log("2012-02-29", "GC", subject="GC-1").log("2012-04-21", "GC", subject="GC-1")
    plant.duty("Calibration", every="2mo", done_by="Metrology Institute")
    plant.log("2012-01-05", "Calibration").log("2012-03-05", "Calibration")
    plant.log("2012-03-06", "Calibration", done_by="metrology institute")
    plant.duty("Month end", every="1mo", start="2012-01-31", end="2012-04-10").duty(
        "Later", every="2y", start="2013-01-01"
    )
    plant.duty("Round", every="2w", start="2012-03-24").log("2012-04-07", "Round")

    plant.duty("Discrepancy", after="meter_discrepancy", within="10d")
    for day in ("01-10", "02-10", "03-10", "04-15"):
        plant.put("L1-A", f"2012-{day}", 0.21, count=2)
    plant.log("2012-01-20", "Discrepancy", subject="L1-A", start="2012-01-11", description="Line blocked")
    plant.log("2012-02-21", explains="meter discrepancy", start="2012-02-01", end="2012-02-28")
    plant.log("2012-03-11", "Discrepancy", subject="D1.inlet", start="2012-03-10")
    plant.put("D1-A D1-B", "2012-03-20", None, count=5).log("2012-03-25", explains="missing_data", start="2012-03-20")
    return Books(plant.write(tmp_path_factory.mktemp("duties")), THROUGH)


def statuses(books, duty, **where):
    return books.by("due_date", "duty_occasions", "status", duty=duty, **where)


def test_each_interval_needs_its_own_action_for_each_subject(books):
    months = ["2012-01-31", "2012-02-29", "2012-03-31", "2012-04-30"]

    # Twice in February does not count for March, and 21 April is after the run.
    assert statuses(books, "GC", subject="GC-1") == dict(zip(months, ["done", "done", "missed", "open"], strict=True))
    assert statuses(books, "GC", subject="GC-2") == dict(zip(months, ["done", "missed", "missed", "open"], strict=True))
    assert books.found("duty_missed", subject="GC-1") == [("2012-03-01", "2012-03-31")]


def test_intervals_are_counted_from_the_start_and_stop_at_the_end(books):
    assert statuses(books, "Month end") == {"2012-02-28": "missed", "2012-03-30": "missed"}
    assert statuses(books, "Round") == {"2012-04-06": "missed", "2012-04-20": "done"}
    assert statuses(books, "Later") == {}


def test_only_an_action_by_someone_listed_counts(books):
    assert statuses(books, "Calibration") == {"2012-02-29": "missed", "2012-04-30": "done"}
    (finding,) = books.rows("findings", rule="duty_missed", subject="site", start_date=START)
    assert "Quality team is not in the duty's done_by" in finding["message"]


def test_a_duty_that_follows_findings_is_done_by_explaining_each(books):
    # The action of March is about another stream.
    expected = {"2012-01-20": "done", "2012-02-20": "late", "2012-03-20": "overdue", "2012-04-25": "open"}

    assert statuses(books, "Discrepancy") == expected
    assert books.by("start_date", "finding_actions", "description", rule="meter_discrepancy") == {
        "2012-01-10": "Line blocked",
        "2012-02-10": "Done",
    }


def test_what_is_due_soon_or_overdue_is_on_the_to_do_list(books):
    listed = books.by("effect", "todo", "subjects", topic="duty")

    assert listed == {"overdue": ["Discrepancy: L1.hfc23"], "due": ["Discrepancy: L1.hfc23", "GC: GC-1", "GC: GC-2"]}


def test_an_explanation_is_no_waiver(books):
    assert books.rows("finding_actions", rule="missing_data")
    assert books.one("findings", "severity", "waived", rule="missing_data") == ("error", False)


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"subjects": ["a"]}, "either `every` or `after`"),
        ({"every": "1mo", "after": "spike"}, "either `every` or `after`"),
        ({"every": "12h"}, "days, weeks, months or years"),
        ({"every": "monthly"}, "days, weeks, months or years"),
        ({"every": "1mo", "within": "2w"}, "Only a duty with `after`"),
        ({"after": "meter_discrepancies"}, "'meter_discrepancy'"),
        ({"after": "spike", "subjects": ["a"]}, "from the findings"),
        ({"every": "1mo", "end": "2011-01-01"}, "ends before it starts"),
        ({"evry": "1mo"}, "'every'"),
    ],
)
def test_a_bad_duty_is_named(tmp_path, keys, told):
    with pytest.raises(InputError, match=r"site\.yml, row") as refused:
        Books(works().duty("Audit", **keys).write(tmp_path, {}), THROUGH)
    assert told in str(refused.value)


def test_without_a_claim_a_duty_needs_its_start(tmp_path):
    with pytest.raises(InputError, match="Give the duty a `start`"):
        Books(works().ledger_only().duty("Audit", every="1y").write(tmp_path, {}), THROUGH)

    plant = works().ledger_only().duty("Audit", every="3mo", start=START)
    assert Books(plant.write(tmp_path), THROUGH).found("duty_missed") == [(START, "2012-03-31")]


@pytest.mark.parametrize(
    ("cells", "told"),
    [
        ({"duty": "CG"}, "not a duty in site.yml"),
        ({"duty": "GC"}, "'subject' is empty"),
        ({"duty": "GC", "subject": "GC-3"}, "not a subject of this duty"),
        ({"duty": "GC", "subject": "*", "done_by": ""}, "'done_by' is empty"),
        ({"explains": "spikes", "start": START}, "not a known rule"),
        ({"duty": "Spikes"}, "does not say which"),
        ({"duty": "Spikes", "explains": "flatline", "start": START}, "follows spike"),
        ({"explains": "spike", "start": THROUGH, "end": START}, "before `start`"),
    ],
)
def test_a_bad_action_is_named(tmp_path, cells, told):
    plant = works().duty("GC", every="1mo", subjects=["GC-1", "GC-2"]).duty("Spikes", after="spike")

    with pytest.raises(InputError, match=r"records/actions\.csv, row 2") as refused:
        Books(plant.log(START, **cells).write(tmp_path, {}), THROUGH)
    assert told in str(refused.value)
