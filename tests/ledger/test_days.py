"""The ledger by day, its events, and readings that are spread over many days."""

from datetime import UTC, datetime

import pytest
from pytest import approx

from hfc23.base import engine
from plant import Plant
from sites import query

TERMS = """hcfc22_t generated_t received_t sold_t feedstock_t shipped_for_destruction_t stock_change_t inlet_t outlet_t
    destroyed_t vent_t cold_t bypass_t unaccounted_t emitted_t""".split()  # noqa: SIM905


@pytest.fixture(scope="module")
def eventful(account):
    """Each hour makes 1 t of HCFC-22 and 0.02 t of HFC-23, all of which D1 destroys, but for the events below."""
    plant = Plant("2024-01-01", "2024-01-20", every="1h").line("L1", 1, 0.02).ledger_only()
    running = {"tag": "RUN", "min": 800}
    plant.facility("D1", 0.02, running=running).vent("V1", 0)
    plant.tag("RUN", dict.fromkeys(plant.readings["L1-P"], 1200), kind="condition", unit="degC")
    # A trip in which the gas still passes the inlet meters.
    plant.put("RUN", "2024-01-02 22:00", 20, 5)
    # A trip in which it goes elsewhere. The vent's meter sees half of it.
    plant.put("RUN", "2024-01-04 06:00", 20, 10).put("D1-A D1-B", "2024-01-04 06:00", 0, 10)
    plant.put("V1-A", "2024-01-04 06:00", 0.01, 10)
    # A trip in which it goes into the tank, and is sold later.
    plant.put("RUN", "2024-01-06 06:00", 20, 10).put("D1-A D1-B", "2024-01-06 06:00", 0, 10)
    stocks = {"01": 0, "05": 0, "06": 0, "07": 0.2, "11": 0.05}
    plant.tank("TANK", {f"2024-01-{day} 00:00": stock for day, stock in stocks.items()})
    plant.sales.append(("2024-01-08", "HFC-23", 0.15))
    # A quarter of the gas leaves by the vent while the facility runs.
    plant.put("V1-A", "2024-01-12 00:00", 0.005, 4).put("D1-A D1-B", "2024-01-12 00:00", 0.015, 4)
    # All of it goes past the facility, and no meter sees it.
    plant.put("D1-A D1-B", "2024-01-13 00:00", 0, 3)
    # The line stops, once with a record and once without. The inlet's meters miss the second stop and the next day.
    plant.stops.append(("L1", "2024-01-15 00:00", "2024-01-15 06:30", "New catalyst"))
    plant.put("L1-P L1-A L1-B D1-A D1-B", "2024-01-15 00:00", 0, 6)
    plant.put("L1-P L1-A L1-B", "2024-01-17 00:00", 0, 24).put("D1-A D1-B", "2024-01-17 00:00", None, 48)
    return account(plant)


def at(day, hour, minute=0):
    return datetime(2024, 1, day, hour, minute, tzinfo=UTC)


def test_each_trip_bypass_and_stop_is_an_event_with_its_hours_and_tonnes(eventful):
    columns = ("start_time", "end_time", "kind", "subject", "evidence", "reason")
    figures = ("hours", "bypass_t", "stored_t", "emitted_t")

    events = sorted(eventful.rows("ledger_events"), key=lambda row: (row["start_time"], row["subject"]))

    assert [(*map(row.get, columns), approx(tuple(map(row.get, figures)))) for row in events] == [
        (at(2, 22), at(3, 3), "trip", "D1", "running condition", None, (5, 0.1, 0, 0.1)),
        (at(4, 6), at(4, 16), "trip", "D1", "running condition", None, (10, 0, 0, 0.2)),
        (at(4, 6), at(4, 16), "bypass", "V1", "vent flow", None, (10, 0.1, 0, 0)),
        (at(6, 6), at(6, 16), "trip", "D1", "running condition", None, (10, 0, 0.2, 0)),
        (at(12, 0), at(12, 4), "bypass", "V1", "vent flow", None, (4, 0.02, 0, 0.02)),
        (at(13, 0), at(13, 3), "bypass", "D1", "no inlet flow", None, (3, 0, 0, 0.06)),
        (at(15, 0), at(15, 6, 30), "stop", "L1", "records/stops", "New catalyst", (6.5, 0, 0, 0)),
        (at(17, 0), at(18, 0), "stop", "L1", "no output", None, (24, 0, 0, 0)),
    ]


def test_a_day_has_the_emissions_of_its_own_events(eventful):
    emitted = eventful.by("day", "ledger_days", "emitted_t")

    expected = {"02": 0.04, "03": 0.06, "04": 0.2, "12": 0.02, "13": 0.06}
    assert {day[-2:]: t for day, t in emitted.items() if day < "2024-01-18" and abs(t) > 1e-9} == approx(expected)


def test_a_sale_comes_out_of_the_stock_on_its_day(eventful):
    columns = ("sold_t", "stock_change_t", "stored_t", "storage_days")

    assert eventful.one("ledger_days", *columns, day="2024-01-06") == approx((0, 0.2, 0.2, 1))
    assert eventful.one("ledger_days", *columns, day="2024-01-08") == approx((0.15, -0.15, 0, 4))


def test_an_estimated_inlet_falls_on_the_days_with_gas(eventful):
    # Of the 432 hours with a reading, 426 had gas. The inlet lacked that of 5 + 10 + 10 hours in which the facility was
    # off, which the ratio leaves out, and that of 1 + 3 hours in which it ran.
    estimate = 24 * 0.02 * (401 - 4) / 401

    assert eventful.one("ledger_days", "inlet_t", "is_estimated", day="2024-01-17") == (0, True)
    assert eventful.one("ledger_days", "inlet_t", day="2024-01-18") == approx(estimate)


def test_a_trip_into_the_tank_emits_nothing_if_the_tank_is_drawn_down_on_the_same_day(account):
    plant = Plant("2024-01-01", "2024-01-03", every="1h").line("L1", 1, 0.02).ledger_only().facility("D1", 0.02)
    # 10 h × 0.02 t go into the tank. Then 8 h × 0.01 t come back out, which leaves 0.12 t at midnight.
    plant.put("D1-A D1-B", "2024-01-02 06:00", 0, 10).put("D1-A D1-B", "2024-01-02 16:00", 0.03, 8)
    plant.tank("TANK", {f"2024-01-0{day} 00:00": stock for day, stock in {1: 0, 2: 0, 3: 0.12, 4: 0.12}.items()})

    assert account(plant).one("ledger_events", "stored_t", "emitted_t") == approx((0.2, 0))


def test_facilities_that_trip_together_share_the_loss_and_one_that_hands_its_gas_over_loses_none(account):
    plant = Plant("2024-01-01", "2024-01-10").line("L1", 10, 0.2).ledger_only().facility("D1", 0.1).facility("D2", 0.1)
    plant.put("D1-A D1-B D2-A D2-B", "2024-01-03", 0)
    plant.put("D1-A D1-B", "2024-01-05", 0, 2).put("D2-A D2-B", "2024-01-05", 0.198, 2)
    plant.put("L1-P L1-A L1-B D1-A D1-B D2-A D2-B", "2024-01-08", 0)

    events = account(plant).rows("ledger_events")

    assert sorted((row["start_date"].day, row["subject"], row["kind"], row["hours"], approx(row["emitted_t"]))
                  for row in events) == [
        (3, "D1", "trip", 24, 0.1), (3, "D2", "trip", 24, 0.1),
        (5, "D1", "trip", 48, 0),
        (8, "D1", "stop", 24, 0), (8, "D2", "stop", 24, 0), (8, "L1", "stop", 24, 0),
    ]  # fmt: skip


@pytest.mark.parametrize(
    "finished", ["site", "fitted_site", "adjusted_site", "logbook_site", "ledger-gaps", "ledger-three-years"]
)
def test_the_days_add_up_to_the_months(request, case, finished):
    site = request.getfixturevalue(finished) if finished.endswith("site") else case(finished)
    sums = ", ".join(f"if(count({term}) = count(*), sum({term}), null) as {term}" for term in TERMS)

    days = query(site, f"select month, {sums} from ledger_days group by month order by month")

    months = query(site, f"select month, {', '.join(TERMS)} from ledger_months order by month")
    assert len(months) > 0
    assert days == [{"month": row["month"]} | {term: approx(row[term], abs=1e-8) for term in TERMS} for row in months]


def test_output_that_was_read_by_the_month_is_marked_as_spread(account):
    plant = Plant("2024-01-01", "2024-01-31").line("L1", 10, 0.2).line("L2", 10, 0.2).facility("D1", 0.4)
    plant.tag("L1-P", {"2024-01-01": 310}, kind="total", unit="t", interval="1mo")
    books = account(plant)

    def marks(table, key, *columns):
        engine.build(books.db, [table], books.site.config.variants)
        found = books.db.execute(f"select distinct {key}, {', '.join(columns)} from {table}").fetchall()
        return {row for row in found if row[0] in ("L1", "L2", "L1-P", "L2-P", "L1.hcfc22", "L2.hcfc22")}

    assert marks("ledger_stream_hours", "stream", "status", "reading_hours", "is_spread") == {
        ("L1.hcfc22", "spread", 31 * 24, True),
        ("L2.hcfc22", "measured", 24, False),
    }
    assert marks("stream_hours", "stream", "is_spread") == {("L1.hcfc22", True), ("L2.hcfc22", False)}
    assert marks("hourly_values", "tag", "is_spread") == {("L1-P", True), ("L2-P", False)}
    assert marks("ledger_line_days", "line", "is_spread") == {("L1", True), ("L2", False)}
