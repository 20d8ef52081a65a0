"""Where two facts of a real plant meet: a stop and a gap, a change and a month, a fault and a period's edge."""

import pytest
from pytest import approx

from plant import Plant, series

APRIL = ("2012-04-01", "2012-04-30")


def two_months(**keys):
    return Plant("2012-04-01", "2012-05-31", **keys).period("April", APRIL[1]).period("May", "2012-05-31")


@pytest.fixture(scope="module")
def idle(account):
    plant = two_months(every="1h")
    plant.line("long", 1, 0.03).put("long-P long-A long-B", "2012-05-01", None, 30 * 24)
    plant.put("long-A long-B", "2012-05-31", None, 24)
    plant.stops.append(("long", "2012-05-01", "2012-05-30", "Overhaul"))

    plant.line("held", 1, 0.03).put("held-P held-A held-B", "2012-04-10", None, 48)
    for meter in ("held-A", "held-B"):
        plant.config["tags"][meter] = {"kind": "rate", "unit": "t/h", "accuracy": 0.01, "max_gap": "8h"}
    plant.stops.append(("held", "2012-04-10", "2012-04-11", "Trip"))

    plant.facility("D1", 0.02).put("D1-A D1-B", "2012-04-10", 0.0005, 48)
    plant.stops.append(("D1", "2012-04-10", "2012-04-11", "Trip"))
    plant.facility("D2", {"2012": 0.00001, "2012-05": 0.005}, in_service={"start": "2012-05-01"})
    plant.readings["D2-C"] = {time: value for time, value in plant.readings["D2-C"].items() if time > "2012-05"}
    return account(plant)


def amounts(books, stream, month):
    """In the claim, and in the ledger."""
    return (
        books.one("monthly_streams", "amount", stream=stream, month=month),
        books.one("ledger_stream_months", "amount_t", stream=stream, month=month),
    )


def test_the_zeros_of_a_stop_are_not_the_highest_hour(idle):
    assert amounts(idle, "long.hfc23", "2012-05-01")[0] == approx(24 * 0.03)


def test_a_rate_is_not_held_into_a_stop(idle):
    assert amounts(idle, "held.hfc23", "2012-04-01") == approx((672 * 0.03,) * 2)


def test_a_trickle_into_a_stopped_facility_is_not_destroyed(idle):
    assert amounts(idle, "D1.inlet", "2012-04-01") == approx((672 * 0.02,) * 2)


def test_zero_drift_out_of_service_is_no_flow_and_needs_no_sample(idle):
    assert amounts(idle, "D2.inlet", "2012-04-01") == (0, 0)
    assert idle.found("no_concentration") == idle.found("flow_while_stopped") == []


@pytest.mark.parametrize(
    ("methodology", "start", "credited"),
    [("AM0001-v06", "2012-04-01", "eligible_inlet_t"), ("AM0001-v04", "2011-05-01", "credited_t")],
)
def test_received_gas_that_is_burnt_in_a_later_period_or_year_is_not_credited(account, methodology, start, credited):
    plant = Plant(start, "2012-05-31", methodology=methodology).period("before", APRIL[1]).period("May", "2012-05-31")
    plant.line("L1", 20, 0.5).facility("D1", {"2011": 0, "2012-04-30": 1, "2012-05": 0.5})
    plant.transfers = [("2012-04-10", 3, "received")]

    # 1 t of the 3 t is taken off April's inlet, and 2 t off May's 15.5 t.
    assert account(plant).by("period", "credited_inlets", credited) == approx({"before": 0, "May": 13.5})


def test_a_fault_that_runs_on_into_the_next_period_still_blocks_the_first(account):
    plant = two_months().line("L1", 20, 0.6).facility("D1", {"2012": 0, "2012-04-11": 0.6, "2012-04-16": 0.9})

    assert account(plant).by("period", "emission_reductions", "status") == {"April": "blocked", "May": "blocked"}


@pytest.fixture(scope="module")
def after_march(account):
    plant = Plant("2012-03-01", APRIL[1], crediting={"start": APRIL[0], "years": 7})
    plant.line("L1", 40, 1).facility("D1", 0.3, 1).facility("D2", 0.3).facility("D3", 0.3)
    plant.tag("D1-OC", {"2012-03-31 09:00": ">20"}, kind="sample", unit="ppm")
    plant.stops = [("D2", "2012-03-10", "2012-03-11", "Mistyped")]
    plant.config["facilities"]["D3"]["outlet"]["concentration"] = "5 ppm"
    return account(plant.put("D3-OA", "2012-04-10", 0, 5))


def test_a_result_over_range_bears_on_the_months_that_fall_back_on_it(after_march):
    assert after_march.found("over_range", in_claim=True) == [("2012-03-31", "2012-04-30")]


def test_a_facilitys_fault_before_crediting_is_the_ledgers_alone(after_march):
    assert after_march.one("findings", "in_claim", "in_ledger", rule="flow_while_stopped") == (False, True)


def test_a_stack_with_a_constant_concentration_must_still_have_flow(after_march):
    assert after_march.found("no_stack_flow", subject="D3.inlet") == [("2012-04-10", "2012-04-14")]
    assert after_march.found("constant_concentration", subject="D3.outlet") == [APRIL]


@pytest.fixture(scope="module")
def by_the_month(account):
    plant = Plant(*APRIL).line("first").line("half", hfc23=0.3).line("cut", hfc23=0.3)
    plant.line("new", hfc23=0.3, since="2012-04-16").put("new-A new-B", APRIL[0], None, 15)
    monthly = {"kind": "total", "unit": "t", "interval": "1mo", "stamp": "within"}
    plant.tag("half-P", {"2012-04-30 00:00": 300}, **monthly)
    plant.tag("new-P", {"2012-04-30 00:00": 150}, **monthly)
    daily = {"from": "2012-04-15", "name": "daily", "interval": "1d", "stamp": "start"}
    plant.tag("cut-P", {"2012-04-14 00:00": 140}, **monthly, changes=[daily])
    plant.readings["daily"] = series(10, "2012-04-15", APRIL[1])
    return account(plant.put("half-B", "2012-04-03", 0, 28).put("new-A new-B", "2012-04-20", None).ledger_only())


def test_a_total_that_a_change_cuts_keeps_its_tonnes(by_the_month):
    assert by_the_month.one("ledger_line_months", "hcfc22_t", line="cut") == approx(140 + 160)


def test_a_meter_that_dies_within_a_monthly_output_disagrees_with_its_twin(by_the_month):
    assert by_the_month.found("meters_disagree", subject="half.hfc23", in_ledger=True) == [("2012-04-03", APRIL[1])]


def test_days_before_a_lines_start_do_not_dilute_its_rate(by_the_month):
    assert by_the_month.one("ledger_line_months", "hcfc22_t", "generated_t", line="new") == approx((150, 15 * 0.3))


def test_a_missing_inlet_is_estimated_from_generation_and_the_time_that_the_facility_ran(account):
    plant = two_months(every="1h").line("L1", 1, 0.03).facility("D1", 0.03, running={"tag": "TT", "min": 1100})
    plant.tag("TT", series({"2012": 20, "2012-04-11": 1200}, APRIL[0], "2012-05-31", "1h"), kind="condition", unit="°C")
    plant.put("TT", "2012-04-05", None, 24)
    # In May the line stands, and the facility burns what was in store.
    plant.put("L1-P L1-A L1-B", "2012-05-01", 0, 31 * 24).put("D1-A D1-B", "2012-05-05", None, 24)

    estimates = account(plant.ledger_only()).by("month", "ledger_months", "estimated_inlet_t")

    assert estimates == {"2012-04-01": approx(24 * 0.03 * 20 / 29), "2012-05-01": None}


def test_no_less_is_vented_than_vents_meter_though_a_line_has_no_meters(account):
    plant = Plant(*APRIL, methodology="AM0001-v04").line("L1").line("L2", hfc23=None).facility("D1", 0.3)

    assert account(plant.vent("V1", 0.1)).one("period_mass_balance", "vented_t") == approx(3)
