"""records/adjustments. Each expected value is worked out beside it."""

import pytest
from pytest import approx

from hfc23.errors import InputError
from plant import Books, Plant, series, stamps

START, THROUGH = "2012-01-01", "2012-01-31"


def works(every="1d", **amounts):
    """0.2 t is formed and destroyed in each interval."""
    return Plant(START, THROUGH, every).line("L1").facility("D1", **amounts).period("P1", THROUGH)


def books_of(plant, folder, **keys):
    return Books(plant.write(folder), THROUGH, **keys)


def amounts(books, tag, day):
    found = {row["hour"].hour: row for row in books.rows("hourly_values", tag=tag, day=day)}
    return {hour: row["amount"] for hour, row in found.items() if row["amount"] is not None}


@pytest.fixture(scope="module")
def kinds(tmp_path_factory):
    """One tag for each way in which an adjustment can meet readings. Its day is 10 January."""
    plant = works()
    ten_minutes = [f"{hour[:14]}{minute}0" for hour in stamps("2012-01-09", "2012-01-11", 1) for minute in range(6)]
    hourly = series(10, "2012-01-09", "2012-01-11", "1h")

    def tag(name, readings, *adjustments, unit="kg/h", kind="rate", **keys):
        plant.tag(name, readings, kind=kind, unit=unit, **keys)
        for start, end, *rest in adjustments:
            plant.adjust(name, f"2012-01-10 {start}", f"2012-01-10 {end}", *rest)

    in_grams = {time: 10_000 if "2012-01-10 14:30" <= time < "2012-01-10 16:30" else 10 for time in ten_minutes}
    tag("slip", in_grams, ("14:30", "16:30", "multiply", 0.001), max=100)
    tag("drift", hourly | {"2012-01-10 14:00": -2}, ("14:00", "16:00", "add", 2))
    tag("below", hourly, ("14:00", "15:00", "add", -11))
    tag("above", hourly, ("14:00", "15:00", "multiply", 20), max=100)
    tag("bad", hourly | {"2012-01-10 14:00": (10, "Bad")}, ("14:00", "16:00", "multiply", 2))
    tag("edges", hourly, ("14:50", "16:30", "invalid"))
    tag("two", hourly, ("14:00", "14:15", "multiply", 2), ("14:15", "14:30", "add", 4), ("14:45", "15:00", "add", 8))
    tag("held", {"2012-01-09 20:00": 10}, ("14:00", "15:00", "multiply", 3), max_gap="2d")
    ramp = {"2012-01-10 14:00": 0, "2012-01-10 15:00": 8}
    tag("ramp", ramp, ("14:30", "15:00", "multiply", 2), interpolation="linear")
    daily = {"kind": "total", "unit": "kg", "interval": "1d"}
    tag("daily", series(240, START, THROUGH), ("12:00", "24:00", "multiply", 1.5), **daily)
    tag("ended", {"2012-01-11 00:00": 240}, ("00:00", "02:00", "add", 48), stamp="end", **daily)
    monthly = daily | {"interval": "1mo", "stamp": "within"}
    tag("monthly", {"2012-01-31 00:00": 7440}, ("14:00", "15:00", "multiply", 2), **monthly)
    counts = {time: (10 * number) % 100 for number, time in enumerate(hourly)}
    counter = {"kind": "counter", "unit": "kg", "rollover": 100}
    rows = [("05:00", "07:00", "multiply", 0.5), ("08:00", "09:00", "add", -3), ("10:00", "11:00", "invalid")]
    tag("counter", counts, *rows, **counter)
    tag("seldom", {START: 0, "2012-01-21": 4800}, ("14:00", "15:00", "multiply", 2), kind="counter", unit="kg")
    plant.tag("ran", series(0.5, "2012-01-09", "2012-01-11", "1h"), kind="condition", unit="h")
    tag("timed", hourly, ("14:30", "16:00", "multiply", 2), ("16:00", "17:00", "add", 2), operating_time="ran")
    since_noon = {time: 10 * ((int(time[11:13]) - 13) % 24 + 1) for time in hourly}
    tag("zeroed", since_noon, ("11:00", "13:00", "multiply", 2), kind="counter", unit="kg", zeroed_at="12:00")
    replaced = [{"from": "2012-01-10 15:00", "name": "new", "unit": "t/h"}]
    tag("old", {"2012-01-10 14:00": 10}, ("14:00", "16:00", "multiply", 2), changes=replaced)
    plant.readings["new"] = {"2012-01-10 15:00": 0.01, "2012-01-10 16:00": 0.01}
    return books_of(plant, tmp_path_factory.mktemp("kinds"))


@pytest.mark.parametrize(
    ("tag", "expected"),
    [
        # Readings that were above `max` are good again, also in the hours that the edges cut.
        ("slip", {13: 10, 14: 10, 15: 10, 16: 10, 17: 10}),
        # -2 + 2, and not 0 + 2.
        ("drift", {13: 10, 14: 0, 15: 12, 16: 10}),
        ("below", {14: 0, 15: 10}),
        ("above", {14: None, 15: 10}),
        ("bad", {14: None, 15: 20}),
        # 50 minutes are enough for an hour, and 30 are not.
        ("edges", {14: 10, 15: None, 16: None, 17: 10}),
        ("two", {14: (20 + 14 + 10 + 18) / 4, 15: 10}),
        ("held", {13: 10, 14: 30, 15: 10}),
        # The mean is 2 in the first half hour and 6 in the second.
        ("ramp", {14: (2 + 2 * 6) / 2}),
        ("daily", {11: 10, 12: 15, 23: 15}),
        ("ended", {0: (240 + 48) / 24, 1: 12, 2: 10}),
        ("monthly", {13: 10, 14: 20, 15: 10}),
        # It rolls over at 06:00.
        ("counter", {4: 10, 5: 5, 6: 5, 7: 10, 8: 7, 9: 10, 10: None, 11: 10}),
        ("seldom", {13: 10, 14: 20, 15: 10}),
        # 10 kg/h for half of each hour.
        ("timed", {13: 5, 14: 7.5, 15: 10, 16: 6, 17: 5}),
        ("zeroed", {10: 10, 11: 20, 12: 20, 13: 10}),
        ("old", {14: 20, 15: 20, 16: 10}),
    ],
)
def test_each_kind_of_flow(kinds, tag, expected):
    found = amounts(kinds, tag, "2012-01-10")

    assert {hour: found.get(hour) for hour in expected} == approx(expected)


def test_each_touched_hour_is_listed_before_and_after_and_marked(kinds):
    listed = [
        (row["hour"].hour, row["amount_before"], row["amount_after"])
        for row in kinds.rows("adjusted_hours", tag="edges")
    ]
    marked = [row["hour"].hour for row in kinds.rows("hourly_values", tag="counter", is_adjusted=True)]

    assert sorted(listed) == [(14, 10, approx(10)), (15, 10, None), (16, 10, None)]
    assert sorted(marked) == [5, 6, 8]
    assert kinds.found("adjustment_unmatched") == []


def test_it_mends_the_claim_and_the_ledger_and_clears_its_findings(tmp_path):
    def faulty():
        return works().put("D1-A D1-B", "2012-01-11", 0.25, count=10)

    assert books_of(faulty(), tmp_path / "faulty").found("balance_not_closed")
    plant = faulty()
    for tag in ("D1-A", "d1-b"):
        plant.adjust(tag, "2012-01-11", "2012-01-20", "Multiply", 0.8)
    adjusted = books_of(plant, tmp_path / "adjusted")

    assert adjusted.found("balance_not_closed") == []
    assert adjusted.one("period_mass_balance", "inlet_t") == approx(31 * 0.2)
    assert adjusted.one("ledger_months", "inlet_t") == approx(31 * 0.2)
    hours = ("hours_measured", "hours_adjusted")
    assert adjusted.one("monthly_streams", *hours, stream="D1.inlet") == (21 * 24, 10 * 24)
    assert adjusted.one("ledger_stream_months", *hours, "adjusted_t", stream="D1.inlet") == (504, 240, approx(2))
    assert adjusted.one("ledger_summaries", "measured_inlet_t", "adjusted_inlet_t", span="2012") == approx((4.2, 2))
    assert adjusted.one("monthly_streams", *hours, stream="L1.hfc23") == (31 * 24, 0)
    for table in ("stream_hours", "ledger_stream_hours"):
        assert {row["day"].day for row in adjusted.rows(table, status="adjusted")} == set(range(11, 21))


def test_invalid_hours_are_left_to_the_other_meter_or_are_missing(tmp_path):
    plant = works(outlet=0.01).put("L1-A", "2012-01-10", 9, count=2).put("D1-OA", THROUGH, None)
    plant.adjust("D1-OA", START, "2012-01-15", "multiply", 3)
    plant.adjust("L1-A", "2012-01-10", "2012-01-11", "invalid").adjust("L1-B", "2012-01-11", "2012-01-11", "invalid")
    books = books_of(plant, tmp_path)

    def statuses(table, day):
        return {row["status"] for row in books.rows(table, stream="L1.hfc23", day=day)}

    assert [statuses("stream_hours", f"2012-01-{day}") for day in (10, 11, 12)] == [
        {"adjusted"},
        {"substituted"},
        {"measured"},
    ]
    assert [statuses("ledger_stream_hours", f"2012-01-{day}") for day in (10, 11)] == [{"adjusted"}, {"missing"}]
    assert books.one("ledger_line_months", "generated_t", "measured_share") == approx((6.2, 29 / 31))
    # The outlet's missing day is the mean of its measured and its adjusted days.
    assert books.one("ledger_months", "outlet_t") == approx(31 * 0.02)
    # A lone meter is moved by its accuracy of 1%, and the missing day counts as the highest hours.
    assert books.one("monthly_streams", "amount", stream="L1.hfc23") == approx(29 * 0.2 + 2 * 0.202)


def test_a_running_signal_and_a_part_of_a_sum_mark_the_streams_that_use_them(tmp_path):
    plant = works(running={"tag": "T", "min": 1000})
    plant.tag(
        "T",
        series({START: 1100, "2012-01-10": 950, "2012-01-12": 1100}, START, THROUGH, "1h"),
        kind="condition",
        unit="C",
    )
    plant.config["tags"]["L1-P"] = {"sum": [plant.flow("P1", 6), plant.flow("P2", 4)]}
    del plant.readings["L1-P"]
    plant.adjust("T", "2012-01-10", "2012-01-10", "add", 150).adjust("P2", "2012-01-20", "2012-01-20", "add", 1)
    books = books_of(plant, tmp_path)

    # The 11th is still cold.
    assert books.one("monthly_streams", "amount", stream="D1.inlet") == approx(30 * 0.2)
    assert books.one("ledger_months", "hcfc22_t") == approx(311)
    marked = {(row["stream"], row["day"].day) for row in books.rows("stream_hours", has_adjustment=True)}
    assert marked == {("D1.inlet", 10), ("L1.hcfc22", 20)}


def test_samples_limits_and_levels(tmp_path):
    plant = works().tank("V", {START: 10, "2012-01-15": 40, "2012-02-01": 10}, unit="%")
    plant.config["tags"]["V"]["tonnes_at"] = {0: 0, 50: 5, 100: 25}
    plant.config["tags"]["D1-OC"]["detection_limit"] = 0.2
    plant.readings["D1-OC"] |= {"2012-01-08 09:00": "<0.5", "2012-01-15 09:00": "ND"}
    plant.adjust("L1-C", "2012-01-08", "2012-01-08", "multiply", 0.9).adjust(
        "L1-C", "2012-01-15", "2012-01-15", "invalid"
    )
    plant.adjust("D1-OC", "2012-01-08", "2012-01-15", "multiply", 2).adjust("V", "2012-01-15", "2012-01-15", "add", 20)
    books = books_of(plant, tmp_path)

    assert books.one("slice_streams", "concentration", "sample_count", stream="L1.hfc23") == ((90 + 3 * 100) / 4, 4)
    marked = {
        (row["tag"], row["day"].day): (row["censored"], row["value"]) for row in books.rows("samples", is_adjusted=True)
    }
    # A level of 60% is a fifth of the way from 5 t to 25 t.
    assert marked == {("L1-C", 8): (None, 90), ("D1-OC", 8): ("<", 1), ("D1-OC", 15): ("<", 0.4), ("V", 15): (None, 9)}
    assert books.by("day", "adjusted_samples", "value_after", tag="L1-C") == {"2012-01-08": 90, "2012-01-15": None}


def test_times_are_on_the_plants_clock_also_when_it_changes(tmp_path):
    plant = Plant("2012-03-01", "2012-03-31", timezone="Europe/Berlin").line("L1").facility("D1")
    books = Books(plant.adjust("L1-P", "2012-03-25", "2012-03-25", "multiply", 2).write(tmp_path), "2012-03-31")

    assert books.one("ledger_stream_months", "hours_adjusted", "amount_t", stream="L1.hcfc22") == (23, approx(320))


def test_the_last_day_of_the_run_changes_no_adjusted_hour(tmp_path):
    plant = works().adjust("L1-P", "2012-01-10", "2099-12-31", "multiply", 2)
    plant.tag("L1-P", {START: 300}, kind="total", unit="t", interval="1mo")
    plant.stops.append(("L1", "2012-01-05", "2012-01-05", "Repair"))
    whole = books_of(plant, tmp_path)

    def output(books):
        return [row["flow"] for row in books.rows("ledger_stream_hours", stream="L1.hcfc22", day="2012-01-12")]

    assert output(whole.up_to("2012-01-15")) == approx(output(whole))


def test_invalid_settles_a_conflict_and_a_row_that_covers_nothing_is_a_finding(tmp_path):
    plant = works().ledger_only().adjust("L1-C", "2012-01-08", "2012-01-08", "invalid")
    plant.adjust("L1-C", "2012-01-09", "2012-01-10", "invalid").adjust("L1-A", "2021-01-09", "2021-01-10", "add", 1)
    others = [("L1-C", f"2012-01-{day} 09:00", 50, "Good") for day in ("08", "15")]
    books = Books(plant.write(tmp_path, {"a.csv": plant.rows(), "b.csv": others}), THROUGH)

    assert books.found("conflicting_readings") == [("2012-01-15", "2012-01-15")]
    assert books.found("adjustment_unmatched") == [("2012-01-09", "2012-01-10"), (THROUGH, THROUGH)]


def test_a_seal_of_an_earlier_revision_does_not_read_the_record(tmp_path):
    books = books_of(works().adjust("L1-P", START, THROUGH, "multiply", 2), tmp_path, revision=2)

    assert books.snapshot.records["adjustments"] == []


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        ("L1-X,2012-01-10,2012-01-10,add,1", "row 2: 'L1-X' is not a known tag"),
        ("S,2012-01-10,2012-01-10,add,1", "row 2: 'S' is a sum"),
        ("L1-A,2012-01-10,2012-01-10,divide,2", "is not an action"),
        ("L1-A,2012-01-10,2012-01-10,multiply,", "needs a value"),
        ("L1-A,2012-01-10,2012-01-10,invalid,1", "takes no value"),
        ("L1-A,2012-01-10,2012-01-10,multiply,-1", "negative"),
        ("L1-A,2012-01-10,2012-01-10,multiply,7%", "not a plain number"),
        ("L1-A,2012-01-10,2012-01-10,multiply,high", "not a number"),
        ("L1-A,2012-01-10,2012-01-09,add,1", "does not end after it starts"),
        ("L1-A,2012-01-10 09:00,2012-01-10 09:00,invalid,", "does not end after it starts"),
        ("L1-A,2012-01-01,2012-01-10,add,1\nl1-a,2012-01-10,2012-01-12,invalid,", "row 3: Row 2 also adjusts L1-A"),
        ("ran,2012-01-10,2012-01-10,add,1", "Adjust timed instead"),
        ("L1-B,2012-01-10,2012-01-20,add,1", "has two meanings"),
        ("B2,2012-01-10,2012-01-20,multiply,2", "the meter is L1-B and not B2"),
    ],
)
def test_a_bad_row_is_named(tmp_path, rows, told):
    plant = works()
    plant.tag("timed", {}, kind="rate", unit="kg/h", operating_time=plant.tag("ran", {}, kind="condition", unit="h"))
    plant.config["tags"]["S"] = {"sum": ["D1-A", "D1-B"]}
    plant.config["tags"]["L1-B"]["changes"] = [{"from": "2012-01-15", "name": "B2", "unit": "kg"}]
    lines = ["tag,start,end,action,value,reason,approved_by", *(f"{row},Faulty,Manager" for row in rows.split("\n"))]
    (plant.write(tmp_path, {}) / "records/adjustments.csv").write_text("\n".join(lines) + "\n")

    with pytest.raises(InputError, match=r"records/adjustments\.csv, row") as refused:
        Books(tmp_path, THROUGH)
    assert told in str(refused.value)


def test_a_misspelt_name_is_refused_but_a_file_that_earlier_releases_allowed_is_not(tmp_path):
    records = works().write(tmp_path, {}) / "records"
    for name in ("transactions.csv", "price adjustments 2011.csv"):
        (records / name).write_text("a,b\n")
    assert len(list(Books(tmp_path, THROUGH).snapshot.unused_inputs())) == 2

    (records / "adjustments.csv").rename(records / "adjustment.csv")
    with pytest.raises(InputError, match=r"Name it adjustments\.csv"):
        Books(tmp_path, THROUGH)
