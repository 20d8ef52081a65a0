"""What site.yml and the records can say of a real plant, in the claim and in the ledger. April 2012 has 720 hours."""

import pytest
from pytest import approx

from plant import CO2_PER_HFC23, Plant, series

APRIL = ("2012-04-01", "2012-04-30")


def april(every="1d", **keys):
    return Plant(*APRIL, every=every, **keys).period("P", APRIL[1])


def both(books, stream):
    """The stream's tonnes in the claim, and in the ledger."""
    return tuple(
        books.one(table, column, stream=stream)
        for table, column in (("period_streams", "amount"), ("ledger_stream_months", "amount_t"))
    )


@pytest.fixture(scope="module")
def meters(account):
    plant = april("1h")
    for name in ("pipes", "gap", "renamed", "reranged", "counter"):
        plant.line(name, 1, 0.03)
    plant.facility("D1", 0.1)
    tags = plant.config["tags"]
    for name in ("pipes", "gap"):
        plant.flow(f"{name}-N", 10, unit="kg", accuracy=0.01)
        plant.tag(f"{name}-S", series(0.02, *APRIL, "1h"), kind="rate", unit="t/h", accuracy=0.03)
        plant.tag(f"{name}-A", {}, sum=[f"{name}-N", f"{name}-S"])
        plant.calibrations[f"{name}-N"] = plant.calibrations.pop(f"{name}-A")
        del plant.zero_checks[f"{name}-A"]
    plant.calibrations["gap-S"] = {"2012-04-01": None}
    plant.put("gap-N", "2012-04-10 00:00", None, 10)

    # Both names read all month, and each is wrong outside its own time.
    tags["renamed-P"]["changes"] = [{"from": "2012-04-11 06:30", "name": "new-P", "unit": "kg/h", "kind": "rate"}]
    plant.put("renamed-P", "2012-04-11 07:00", 99, 999)
    plant.readings["new-P"] = series({"2012": 99, "2012-04-11 06:30": 1200}, "2012-04-01 00:30", APRIL[1], "1h")
    tags["reranged-B"]["changes"] = [{"from": "2012-04-21", "unit": "kg", "accuracy": 0.02}]
    plant.put("reranged-B", "2012-04-21 00:00", 30, 999)
    plant.calibrations["reranged-B"] = {}
    counts = {"2012-04-01 00:00": 100, "2012-04-16 00:00": 460}
    plant.tag("counter-P", counts, kind="counter", unit="t", changes=[{"from": "2012-04-16", "name": "next-P"}])
    plant.readings["next-P"] = {"2012-04-16 00:00": 5000, "2012-05-01 00:00": 5360}
    return account(plant)


def test_a_sum_adds_its_parts_in_their_own_units_and_is_as_doubtful_as_its_worst(meters):
    assert both(meters, "pipes.hfc23") == approx((21.6 * 1.03, 21.6))


def test_an_hour_that_lacks_a_part_is_missing_for_the_sum(meters):
    assert both(meters, "gap.hfc23") == approx((21.6 + 10 * 0.03 * 0.01, 21.6))
    assert meters.found("single_meter", subject="gap.hfc23") == [("2012-04-10", "2012-04-10")]


def test_each_name_counts_in_its_own_time_to_the_minute(meters):
    assert both(meters, "renamed.hcfc22") == approx((246.5 + 473.5 * 1.2,) * 2)
    assert meters.found("unknown_tag") == []


def test_a_change_replaces_the_keys_that_it_gives(meters):
    assert both(meters, "reranged.hfc23") == approx((0.03 * (480 * 1.01 + 240 * 1.02), 21.6))


def test_a_new_counter_starts_afresh(meters):
    assert both(meters, "counter.hcfc22") == approx((720, 720))


@pytest.fixture(scope="module")
def sampled(account):
    plant = april().line("L1", 40, 1).line("L2", 40, 1).facility("D1", 1, 1).facility("D2", 0.5, 0.001)
    plant.facility("D3", 0.5).config["facilities"]["D3"]["outlet"] = plant.config["facilities"]["D2"]["outlet"]
    plant.config["facilities"]["D2"]["outlet"]["concentration"] = "100%"
    del plant.config["tags"]["D2-OA"]["accuracy"], plant.calibrations["D2-OA"]
    plant.tag(
        "D1-OC", {"2012-04-02 09:00": "<6", "2012-04-20 09:00": "ND"}, kind="sample", unit="ppm", detection_limit=10
    )
    plant.readings["L2-C"] = {"2012-04-02 09:00": "<80", "2012-04-20 09:00": ">99"}
    plant.readings["D1-C"] = {"2012-04-02 09:00": "<80", "2012-04-20 09:00": 100}
    levels = {"2012-04-01 00:00": 0, "2012-04-20 00:00": 101, "2012-05-01 00:00": 75}
    plant.tank("T", levels, unit="mm").config["tags"]["T"]["tonnes_at"] = {0: 0, 50: 1, 100: 5}
    plant.item("gas", {"2012": 2}, kind="fuel", tco2_per_unit="EF")
    plant.tag("EF", {"2012-04-05 00:00": 2600, "2012-04-25 00:00": 2800}, kind="sample", unit="kgCO2/t")
    return account(plant)


@pytest.mark.parametrize(
    ("stream", "claim", "ledger"),
    [
        ("D1.outlet", 30 * 8e-6, 30 * 4e-6),
        ("L2.hfc23", 30 * 0.9, 30 * (0.4 + 0.99) / 2),
        ("D1.inlet", 30 * 0.5, 30 * 0.7),
        ("D2.outlet", 0.03, 0.03),
    ],
)
def test_results_beyond_the_laboratorys_limits_and_constants(sampled, stream, claim, ledger):
    assert both(sampled, stream) == approx((claim, ledger))


def test_a_shared_stack_counts_once(sampled):
    assert sampled.one("period_mass_balance", "outlet_t") == approx(0.03 + 30 * 8e-6)
    assert sampled.found("calibration_overdue") == []


def test_a_level_becomes_tonnes_and_one_beyond_its_table_is_out_of_range(sampled):
    assert sampled.one("period_mass_balance", "closing_stock_t") == sampled.one("ledger_months", "closing_stock_t") == 3
    assert sampled.found("out_of_range", subject="T") == [("2012-04-20", "2012-04-20")]


def test_a_factor_may_be_sampled(sampled):
    assert sampled.one("period_consumption", "tco2_per_unit", "emissions_tco2") == approx((2.7, 162))


def test_gas_past_a_cold_facility_is_vented_and_an_hour_without_the_condition_is_missing(account):
    plant = april("1h").line("L1", 4, 0.1).facility("D1", 0.1, running={"tag": "TT", "min": 1100})
    plant.tag("TT", series(1200, *APRIL, "1h"), kind="condition", unit="°C")
    plant.put("TT", "2012-04-05 00:00", -5, 72).put("TT", "2012-04-20 00:00", None, 10)
    plant.readings["TT"]["2012-04-04 23:45"] = 1099
    books = account(plant)

    assert books.one("period_mass_balance", "inlet_t", "vented_t") == approx((72 - 8.225, 8.225))
    # In the 710 hours that are known, the facility stood for 72.25.
    estimated = 1 - 72.25 / 710
    ledger = books.one("ledger_months", "bypass_t", "estimated_inlet_t", "emitted_t")
    assert ledger == approx((7.225, estimated, 8.225 - estimated))
    assert "TT has no reading" in books.one("findings", "message", rule="substituted")


@pytest.mark.parametrize("methodology", ["AM0001-v06", "AM0001-v04"])
def test_what_vents_meter_and_what_was_received_is_not_credited(account, methodology):
    plant = april(methodology=methodology).line("L1", 20, 0.5).facility("D1", 0.5).vent("V1", 0.1)
    plant.transfers = [("2012-04-10", 1, "received")]
    books = account(plant)

    # 15 t is formed and 1 t received, the inlet meters 15 t, and the vent 3 t: at most 12 t of its own was destroyed.
    assert books.one("period_mass_balance", "vented_t", "vent_excess_t") == approx((3, 2))
    if methodology == "AM0001-v06":
        assert books.emissions("P", gated=False)[1] == approx(3 * 11700 + 12 * CO2_PER_HFC23)
    else:
        assert books.emissions("P", gated=False)[0] == approx(12 * 11700)


def test_output_by_the_month_is_spread_around_a_stop_of_exact_times(account):
    plant = april("1h").line("L1", hfc23=0.03).facility("D1", 0.03)
    plant.tag("L1-P", {"2012-04-17 12:00": 684}, kind="total", unit="t", interval="1mo", stamp="within")
    plant.put("L1-A L1-B D1-A D1-B", "2012-04-10 06:00", 0, 20).put("L1-A L1-B D1-A D1-B", "2012-04-11 02:00", None, 16)
    plant.stops = [(subject, "2012-04-10 06:00", "2012-04-11 18:00", "Trip") for subject in ("L1", "d1")]
    books = account(plant)

    assert both(books, "L1.hcfc22") == approx((684, 684))
    assert books.one("period_mass_balance", "generated_t", "vented_t") == approx((684 * 0.03, 0))
    assert books.one("monthly_waste_rates", "waste_rate") == approx(0.03)
    assert books.rows("findings", severity="error") == books.rows("findings", rule="substituted") == []


def test_a_day_whose_midnight_the_clocks_skip_keeps_its_whole_total(account):
    plant = Plant("2012-10-01", "2012-10-31", timezone="America/Sao_Paulo").line("L1", 24).facility("D1")
    for readings in plant.readings.values():
        if "2012-10-21 00:00" in readings:
            readings["2012-10-21 01:00"] = readings.pop("2012-10-21 00:00")

    assert both(account(plant), "L1.hcfc22") == approx((31 * 24, 31 * 24))


def test_output_earlier_in_the_year_keeps_a_line_that_stood_still_when_crediting_began(account):
    plant = Plant("2011-12-20", "2012-12-31").line("L1").line("L2").facility("D1")
    plant.put("L1-P L1-A L1-B L2-P L2-A L2-B", "2011-12-20", 0, 12)
    plant.readings["L1-P"] |= series(10, "2011-11-01", "2011-12-19")

    assert account(plant).by("line", "line_eligibility", "eligible", year=2012) == {"L1": True, "L2": False}


def test_before_v06_a_line_without_meters_does_not_unbalance_the_rest(account):
    books = account(april(methodology="AM0001-v04").line("L1").line("L2", hfc23=None).facility("D1", 0.4))

    assert books.one("emission_reductions", "status") == "complete"


def test_a_tank_that_was_not_read_at_a_rise_in_gwp_counts_at_its_higher_neighbour(account):
    plant = Plant("2012-12-01", "2013-01-31").line("L1").facility("D1", 0.1)
    plant.tank("T", {"2012-12-01 00:00": 0, "2012-12-31 08:00": 2, "2013-01-01 08:00": 3})

    assert account(plant).one("period_emissions", "stock_charge_tco2e", period="Y1.2") == approx(3 * (14800 - 11700))
