"""Every rule of the gate, on a plant that is just past its limit and on one that is just within it.

Each scenario is built twice, with `past` true and false. April 2012 has 720 hours.
"""

import re
from functools import cache

import pytest

from hfc23.base.suites import rule_of, suites
from hfc23.reports.page.language import language
from plant import Plant, series

APRIL = ("2012-04-01", "2012-04-30")
CREDITING = ("2012-04-01", "2019-03-31")
EFFLUENTS = (
    "CO",
    "HCl",
    "Cl2",
    "Dioxins",
    "NOx",
    "pH",
    "COD",
    "BOD5",
    "n-H",
    "SS",
    "Phenol",
    "Cu",
    "Zn",
    "Mn",
    "Total Cr",
)


def april(every="1h"):
    return Plant(*APRIL, every=every).period("P", APRIL[1])


def readings(account, past):
    plant = april().line("L1", 10, 1).facility("D1", 0.9, 0.0001).item("fuel", 1, kind="fuel", tco2_per_unit=1)
    plant.readings["D1-OC"]["2012-04-06 09:00"] = 100.1 if past else 100
    # The five weekly samples before it are 100.
    plant.readings["L1-C"]["2012-04-30 09:00"] = 79.9 if past else 80
    plant.readings["L1-A"]["2012-04-07 10:30"] = 1 if past else None
    plant.put("D1-A", "2012-04-08 10:00", -0.1 if past else 0)
    counts = {"2012-04-01 00:00": 0, "2012-04-09 00:00": 100, "2012-04-09 05:00": 99 if past else 100}
    plant.tag("fuel", counts, kind="counter", unit="t")
    plant.readings["L1-B"] = series(lambda time: 1 + int(time[11:13]) / 10000, *APRIL, "1h")
    plant.put("L1-B", "2012-04-10 00:00", 1.005, 25 if past else 24)
    plant.readings["stray"] = {"2012-04-12 00:00": 1}
    if not past:
        plant.config["tags"]["stray"] = {"kind": "total", "unit": "t"}
    again = [("L1-P", "2012-04-05 10:00", 11 if past else 10, "Good")]
    folder = account(plant, exports={"april.csv": plant.rows(), "again.csv": again}).folder
    # A file that only grows revises nothing.
    plant.readings["D1-OA"]["2012-04-13 00:00" if past else "2012-05-01 00:00"] = 0.001
    return account(plant, folder, exports={"april.csv": plant.rows()})


def streams(account, past):
    plant = april().line("L1", 10, 1).line("L2", 10, 1).line("L3", 10, 1).facility("D1", 1)
    plant.put("D1-A D1-B", "2012-04-02 00:00", None, 37 if past else 36)
    plant.item("fuel", None, kind="fuel", tco2_per_unit=1).put("fuel", "2012-04-30 23:00", None if past else 1)
    plant.readings["L2-C"] = {"2012-05-01 00:00" if past else "2012-04-30 23:59": 100}
    # 27 March is the 35th day back from 30 April.
    plant.readings["L3-C"] = {"2012-03-26 23:59" if past else "2012-03-27 00:00": 100}
    plant.put("L1-P", "2012-04-05 23:00", None if past else 0, 2)
    plant.put("L2-A", "2012-04-07 23:00", None if past else 1, 2)
    plant.put("L1-A", "2012-04-09 23:00", 0.979 if past else 0.98, 2)
    return account(plant)


def monitoring(account, past):
    plant = april().line("L1", 10, 1).facility("D1", 1)
    plant.calibrations["L1-A"] = {"2011-10-30" if past else "2011-11-01": None}
    if past:
        plant.zero_checks["L1-A"]["2012-04-09"] = plant.zero_checks["L1-A"].pop("2012-04-08")
        plant.readings["L1-C"]["2012-04-09 09:00"] = plant.readings["L1-C"].pop("2012-04-08 09:00")
        plant.tag("L1-B", series(2, *APRIL, "2h"), kind="total", unit="t", interval="2h", accuracy=0.01)
    plant.effluents = [
        ("2011-10-30" if past else "2011-11-01", "HCl", 1, "mg/Nm3", 60),
        ("2012-04-10", "HF", 5.1 if past else 5, "mg/Nm3", 5),
    ]
    plant.tank("T", {"2012-04-01 00:00": 0, "2012-04-29 23:00" if past else "2012-04-30 00:00": 0})
    plant.config["sources"] = [{"files": "*.cvs" if past else "*.csv", "date_order": "ymd"}]
    plant.duty("Audit", every="1mo").log("2012-05-01" if past else "2012-04-30", "Audit")
    plant.adjust("T", "2012-04-02" if past else "2012-04-01", "2012-04-03", "multiply", 2)
    return account(plant.waive("missing_data", "D1.inlt" if past else "D1.inlet", *APRIL))


def balances(account, past):
    plant = april("1d").line("L1", 10, 1).facility("D1", 1.0001 if past else 1)
    # 30 t is generated and enters the facility. The tank may gain 1.5 × √3 % of that and three hours' gas, 0.904 t,
    # and 1% of its own reading.
    plant.tank("T", {"2012-04-01 00:00": 0.001 if past else 0, "2012-05-01 00:00": 0.92 if past else 0.913})
    plant.sales = [("2012-04-20", "HCFC-22", 269 if past else 270)]
    books = account(plant)
    if past:
        # No input is known to lose a figure without another finding, so the fault is put in afterwards.
        books.rows("period_emissions")
        books.db.execute("update period_emissions set er_tco2e = null")
    return books


def eligibility(account, past):
    plant = Plant(*APRIL).period("P", APRIL[1], voluntary=past).facility("D1")
    plant.line("L1", years={2003: {"hcfc22_t": 3650}, 2007: None if past else {}})
    plant.readings["L1-P"] |= series(10.11 if past else 10.1, "2003-01-01", "2003-12-31")
    plant.line("L2", since="2002-01-01" if past else "2001-12-31")
    capacity = {"hcfc22": 86.5 if past else 86.47, "cfc": 137.38}
    plant.line("L3", years={2003: {"cfc11_t": 100}}, capacity_t_per_h=capacity)
    plant.line("L4", hfc23=0.099 if past else 0.1)
    if past:
        plant.config["applicability"] |= {"on_site": False, "historical_data": None}
        plant.config["gwp"] = 11700
    return account(plant)


def lapses(account, past):
    plant = Plant(*APRIL).period("P", "2012-04-15", regulated_fraction=0.5 if past else 0).facility("D1")
    # The line makes 10 t a day, which is 3,650 t a year.
    history = {"hcfc22_t": 365_001 if past else 365_000}
    return account(plant.line("L1", years=dict.fromkeys((2002, 2003, 2004), history)))


def wavering(amount):
    """It varies by a few thousandths, from hour to hour and from day to day."""
    return lambda time: amount * (1 + (int(time[11:13]) + 7 * int(time[8:10])) % 11 / 2000)


def equipment(account, past):
    plant = april().line("L1", 20, 1).line("L2", 20, 1).facility("D1", 1, 0.001, running={"tag": "TT", "min": 1100})
    plant.tag("TT", series(1200, *APRIL, "1h"), kind="condition", unit="°C")
    plant.put("TT", "2012-04-03 10:00", 1099 if past else 1100)
    plant.readings["D1-OC"] |= {"2012-04-04 10:00": "ND" if past else "<5", "2012-04-05 10:00": ">50" if past else 50}
    plant.tag("spare", {} if past else {"2012-04-01 00:00": 1}, kind="sample", unit="%")
    # The first hour of a stop may drain, and so may three more hours' worth.
    plant.stops = [("L2", "2012-04-06 00:00", "2012-04-06 05:00", "Trip")]
    plant.put("L2-P L2-A L2-B", "2012-04-06 04:00", 0).put("L2-A", "2012-04-06 04:00", 0.051 if past else 0.05)
    plant.sales = [("2012-04-07", "HFC-23", 1)]
    plant.transfers = [("2012-04-07", 1 if past else 1.1, "sale"), ("2012-04-08", 1, "destruction" if past else "sale")]
    plant.vent("V1", 1 if past else 0.99)
    plant.calibrations["L1-B"] = {"2012-03-01": None, "2012-04-10": 0.011 if past else 0.01}
    plant.config["lines"]["L1"]["hfc23"]["concentration"] = "100%" if past else "L1-C"
    plant.tank("T", {"2012-03-30 23:00" if past else "2012-03-31 00:00": 0, "2012-05-01 00:00": 0.001})
    if not past:
        plant.item("gas", 1, kind="fuel", tco2_per_unit=0).sales.append(("2012-04-30", "HCFC-22", 28800))
        plant.history["L1", 2012] = {"hcfc22_t": 1800, "waste_rate": 0.03}
        plant.effluents += [("2012-04-01", name, 1, "", "") for name in EFFLUENTS]
    return account(plant)


def physics(account, past):
    plant = april()
    for name in ("spike", "stuck", "twins", "sample", "dip"):
        plant.line(name, 1, 0.03)
    plant.line("lean", 1, 0.00099 if past else 0.001).line("grown", 2.51 if past else 2.5, 0.03)
    plant.facility("D1", 0.03).facility("D2", 0.03).item("gas", 1, kind="fuel", tco2_per_unit=1, facility="D2")
    plant.put("spike-P", "2012-04-02 10:00", 2.51 if past else 2.5)
    plant.flow("stuck-P", wavering(1))
    plant.put("stuck-P", "2012-04-03 00:00", 1.0001, 24 if past else 23)
    plant.put("twins-A", "2012-04-04 00:00", 0.0239 if past else 0.024, 24)
    plant.readings["sample-C"]["2012-04-01 09:00"] = 94.9 if past else 95
    plant.put("dip-A dip-B", "2012-04-06 00:00", 0.0179 if past else 0.018, 48)
    plant.put("D1-OA", "2012-04-08 10:00", 0, 3 if past else 2)
    plant.put("gas", "2012-04-09 00:00", 0, 24 if past else 23)
    for name, period in (("A", 3), ("B", 5)):
        made = series(lambda time, period=period: 1 + int(time[8:10]) % period / 10, *APRIL, "1h")
        plant.line(name, made.get, lambda time, made=made: 0.03 * made[time])
    if past:
        plant.readings["A-P"], plant.readings["B-P"] = plant.readings["B-P"], plant.readings["A-P"]
    return account(plant)


def records(account, past):
    plant = (
        Plant(*APRIL, crediting={"start": APRIL[0], "years": 11 if past else 10}).period("P", APRIL[1]).facility("D1")
    )
    plant.line("L1", years={2003: {"hcfc22_t": 11713 if past else 11712}})
    # The line makes 10 t a day, which is 3,650 t a year.
    cutback = dict.fromkeys(range(2000, 2012), (("hcfc22_t", 21901 if past else 21900),))
    return account(plant.line("L2", years=cutback))


def ledger(account, past):
    plant = april("1d").line("L1", 10, 0.0102 if past else 0.0101, destination="vent")
    plant.line("L2", hfc23=None, destination="vent").ledger_only(limit=0.001)
    plant.history |= {} if past else {("L2", 2012): {"hcfc22_t": 300, "waste_rate": 0.03}}
    plant.tank("late", {"2012-04-30 12:00": 0.0001 if past else 0})
    return account(plant.tank("T", {"2012-03-26 23:00" if past else "2012-03-27 00:00": 0}))


# Each rule's scenario, severity, subject, and first and last day (in April, if a number).
RULES = {
    "conflicting_readings": (readings, "error", "L1-P", 5, 5),
    "out_of_range": (readings, "error", "D1-OC", 6, 6),
    "sample_outlier": (readings, "error", "L1-C", 30, 30),
    "overlapping_totals": (readings, "error", "L1-A", 7, 7),
    "negative_flow": (readings, "warning", "D1-A", 8, 8),
    "counter_drop": (readings, "warning", "fuel", 9, 9),
    "flatline": (readings, "warning", "L1-B", 10, 11),
    "unknown_tag": (readings, "warning", "stray", 12, 12),
    "revised_readings": (readings, "warning", "D1-OA", 13, 13),
    "missing_data": (streams, "error", "D1.inlet", *APRIL),
    "no_data": (streams, "error", "fuel", *APRIL),
    "no_concentration": (streams, "error", "L2.hfc23", *APRIL),
    "sample_stale": (streams, "error", "L3.hfc23", *APRIL),
    "substituted": (streams, "warning", "L1.hcfc22", 5, 6),
    "single_meter": (streams, "warning", "L2.hfc23", 7, 8),
    "meter_discrepancy": (streams, "warning", "L1.hfc23", 9, 10),
    "calibration_overdue": (monitoring, "warning", "L1-A", 30, 30),
    "zero_check_missed": (monitoring, "warning", "L1-A", 2, 8),
    "sample_overdue": (monitoring, "warning", "L1-C", 2, 8),
    "coarse_readings": (monitoring, "warning", "L1-B", *APRIL),
    "effluent_test_overdue": (monitoring, "warning", "site", *APRIL),
    "effluent_limit": (monitoring, "warning", "site", 10, 10),
    "stock_unmeasured": (monitoring, "warning", "T", 30, 30),
    "input_unmatched": (monitoring, "warning", "site", *CREDITING),
    "regulation_lapsed": (lapses, "warning", "site", 16, 30),
    "history_implausible": (lapses, "warning", "L1", *CREDITING),
    "duty_missed": (monitoring, "warning", "site", *APRIL),
    "adjustment_unmatched": (monitoring, "warning", "T", 2, 3),
    "balance_not_closed": (balances, "error", "site", *APRIL),
    "stock_before_start": (balances, "error", "site", 1, 1),
    "sales_mismatch": (balances, "warning", "site", *APRIL),
    "inlet_capped": (balances, "warning", "site", *APRIL),
    "figure_unknown": (balances, "error", "site", *APRIL),
    "history_incomplete": (eligibility, "error", "L1", "2007-01-01", "2007-12-31"),
    "not_applicable": (eligibility, "error", "site", *CREDITING),
    "applicability_unconfirmed": (eligibility, "warning", "site", *CREDITING),
    "history_mismatch": (eligibility, "warning", "L1", "2003-01-01", "2003-12-31"),
    "line_not_eligible": (eligibility, "warning", "L2", *APRIL),
    "capacity_ratio_capped": (eligibility, "warning", "L3", *CREDITING),
    "voluntary_not_met": (eligibility, "warning", "site", *APRIL),
    "low_waste_rate": (eligibility, "warning", "L4", *APRIL),
    "gwp_override": (eligibility, "warning", "site", *CREDITING),
    "not_running": (equipment, "warning", "D1.inlet", *APRIL),
    "no_detection_limit": (equipment, "error", "D1-OC", 4, 4),
    "over_range": (equipment, "error", "D1-OC", 5, 5),
    "tag_unread": (equipment, "warning", "spare", *APRIL),
    "flow_while_stopped": (equipment, "error", "L2.hfc23", 6, 6),
    "shipment_repeated": (equipment, "warning", "site", 7, 7),
    "not_on_site": (equipment, "error", "site", 8, 8),
    "vent_above_balance": (equipment, "warning", "site", *APRIL),
    "calibration_failed": (equipment, "warning", "L1-B", 1, 9),
    "constant_concentration": (equipment, "warning", "L1.hfc23", *APRIL),
    "stock_unread": (equipment, "error", "T", 1, 1),
    "supply_undeclared": (equipment, "warning", "D1", *APRIL),
    "sales_unrecorded": (equipment, "warning", "site", *APRIL),
    "part_year_unknown": (equipment, "warning", "L1", "2012-01-01", "2012-03-31"),
    "effluent_untested": (equipment, "warning", "site", *APRIL),
    "spike": (physics, "error", "spike-P", 2, 2),
    "stuck_value": (physics, "error", "stuck-P", 3, 3),
    "meters_disagree": (physics, "error", "twins.hfc23", 4, 4),
    "sample_far": (physics, "error", "sample-C", 1, 1),
    "waste_rate_dips": (physics, "error", "dip.hfc23", 6, 7),
    "no_stack_flow": (physics, "error", "D1.inlet", 8, 8),
    "no_fuel": (physics, "error", "D2.inlet", 9, 9),
    "waste_rate_impossible": (physics, "error", "lean.hfc23", *APRIL),
    "output_beyond_history": (physics, "error", "grown", *APRIL),
    "lines_swapped": (physics, "error", "A", *APRIL),
    "history_outlier": (records, "error", "L1", "2003-01-01", "2003-12-31"),
    "history_beyond_output": (records, "error", "L2", *APRIL),
    "crediting_impossible": (records, "error", "site", "2022-04-01", "2023-03-31"),
    "limit_exceeded": (ledger, "warning", "L1", *APRIL),
    "nothing_to_estimate_from": (ledger, "warning", "L2", *APRIL),
    "stock_stale": (ledger, "warning", "T", *APRIL),
    "stock_unexplained": (ledger, "error", "late", *APRIL),
}
FIGURE = r"[0-9]+(?:[.-][0-9]+)*"
UNWAIVABLE = {"no_data", "no_concentration", "history_incomplete", "not_applicable", "figure_unknown"}


@pytest.fixture(scope="module")
def built(account):
    def account_with_every_rule_waived(plant, *arguments, **keys):
        for rule in RULES:
            plant.waive(rule)
        return account(plant, *arguments, **keys)

    @cache
    def judged(scenario, past):
        """Many rules share each plant, so it is cheaper to judge them all at once."""
        books = scenario(account_with_every_rule_waived, past)
        books.rows("findings")
        return books

    return judged


def test_every_rule_of_the_suites_has_a_pair_of_plants():
    # The rules of the other suites have test files of their own.
    own = {"balances", "eligibility", "ledger", "monitoring", "physics", "readings", "streams"}

    assert {rule_of(one) for suite in suites() if suite["name"] in own for one in suite["expectations"]} <= set(RULES)


@pytest.mark.parametrize("rule", RULES)
def test_a_plant_just_past_the_limit_trips_the_rule(built, rule):
    scenario, severity, subject, *days = RULES[rule]
    books = built(scenario, True)

    # Before it is weighed, which test_stakes.py is about.
    (finding,) = books.rows("gate_findings", rule=rule, subject=subject)
    expected = [f"2012-04-{day:02}" if isinstance(day, int) else day for day in days]
    assert [str(finding["start_date"]), str(finding["end_date"])] == expected
    assert (finding["severity"], finding["waived"]) == (severity, rule not in UNWAIVABLE)
    english, chinese = finding["message"], language("zh").message(finding)
    assert re.search("[一-鿿]", chinese)
    assert set(re.findall(FIGURE, english)) <= set(re.findall(FIGURE, chinese))
    assert not re.search("None|—", english + chinese)


@pytest.mark.parametrize("rule", RULES)
def test_a_plant_just_within_it_does_not(built, rule):
    scenario, _, subject, *_ = RULES[rule]
    books = built(scenario, False)

    assert books.found(rule, subject=subject) == []
    assert books.found("check_failed") == []


@pytest.mark.parametrize(
    ("scenario", "status"),
    [
        (readings, "complete"),
        (monitoring, "complete"),
        (streams, "blocked"),
        (balances, "blocked"),
        (eligibility, "blocked"),
    ],
)
def test_with_every_rule_waived_only_the_unwaivable_ones_block(built, scenario, status):
    assert built(scenario, True).one("emission_reductions", "status") == status


def test_once_waived_a_conflicting_or_impossible_reading_is_bad_and_an_outlier_counts(built):
    amounts = built(readings, True).by("stream", "period_streams", "amount")

    assert amounts["L1.hcfc22"] == pytest.approx(719 * 10)
    assert amounts["D1.outlet"] == pytest.approx(719 * 0.0001 + 0.001)
    # The higher meter: 1 + 0.0001 × the hour of the day, but for 25 hours at 1.005.
    flow = 720 + 29 * 0.0276 + 25 * 0.005
    assert amounts["L1.hfc23"] == pytest.approx(flow * (5 * 1 + 0.799) / 6)


def test_a_well_kept_plant_has_no_finding(account):
    plant = april().line("L1", wavering(1), wavering(0.03)).facility("D1", wavering(0.03), wavering(0.00001))
    plant.item("gas", wavering(0.02), kind="fuel", tco2_per_unit=2.7).sales = [("2012-04-30", "HCFC-22", 720)]
    for twin in ("L1-B", "D1-B"):
        # Two real meters never follow each other exactly.
        plant.readings[twin] = series(lambda time: 0.03 * (1 + int(time[11:13]) % 7 / 2000), *APRIL, "1h")
    plant.history["L1", 2012] = {"hcfc22_t": 1800, "waste_rate": 0.03}
    plant.effluents += [("2012-04-01", name, 1, "", "") for name in EFFLUENTS]
    books = account(plant.tank("T", series(0, "2012-04-01", "2012-05-01")))

    assert books.rows("findings") == []
    assert books.one("emission_reductions", "status") == "complete"
