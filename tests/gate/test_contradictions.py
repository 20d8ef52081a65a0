"""Each contradiction trips its rule with the tonnes at stake that paper gives, and an honest plant trips none."""

import random

import pytest
from pytest import approx

from hfc23.base import suites
from hfc23.reports.page.language import language
from hfc23.results import outcome
from plant import Books, Plant, series, stamps

START, END = "2012-01-01", "2012-01-31"
(SUITE,) = (suite for suite in suites.suites() if suite["name"] == "contradictions")
RULES = [suites.rule_of(entry) for entry in SUITE["expectations"]]


def noisy():
    """Hourly, with some 0.01 t an hour of gas. Each meter has noise of its own, and each sample differs."""
    rng = random.Random(1)
    works = Plant(START, END, "1h").line("L1", hcfc22=0.5, hfc23=0.01).facility("D1", inlet=0.01)
    load = series(lambda time: rng.uniform(0.9, 1.1), START, END, "1h")
    for tag in ("L1-P", "L1-A", "L1-B", "D1-A", "D1-B"):
        usual = works.readings[tag][f"{START} 00:00"]
        works.readings[tag] = {time: usual * share * rng.gauss(1, 0.001) for time, share in load.items()}
    heat = series(lambda time: round(rng.gauss(1200, 10), 1), START, END, "1h")
    works.config["facilities"]["D1"]["running"] = {
        "tag": works.tag("HEAT", heat, kind="condition", unit="°C"),
        "min": 1100,
    }
    return works


def steady():
    """0.24 t a day, of which 0.2 t is destroyed."""
    return Plant(START, END).line("L1", hcfc22=12, hfc23=0.24).facility("D1", inlet=0.2)


def tonnes(works, tags, *days):
    """The mean of these meters, over these days of January."""
    times = [time for time in works.readings[tags[0]] if not days or int(time[8:10]) in days]
    return sum(works.readings[tag][time] for tag in tags for time in times) / len(tags)


def copy(works, tag, days, back):
    for time in [time for time in works.readings[tag] if int(time[8:10]) in days]:
        works.readings[tag][time] = works.readings[tag][f"{time[:8]}{int(time[8:10]) - back:02}{time[10:]}"]


def occurrences(books, rule, **where):
    found = books.rows("finding_occurrences", rule=rule, **where)
    assert all(language("zh").message(row) != row["message"] for row in found)
    return sorted(found, key=lambda row: row["start_date"])


def stakes(books, rule, **where):
    found = occurrences(books, rule, **where)
    return [(row["start_date"].day, row["end_date"].day, row["severity"], row["at_stake_t"]) for row in found]


def test_an_honest_plant_trips_none(account):
    works = (
        noisy().put("L1-A L1-B D1-A D1-B", "2012-01-05", 0.01, 48).put("L1-A L1-B D1-A D1-B", "2012-01-20", 0.01, 48)
    )
    works.calibrations["D1-A"]["2012-01-15"] = 0.01
    works.tag("SPARE", {f"{START} 09:00": 50}, kind="sample", unit="%")
    works.config["facilities"]["D1"]["running"]["min"] = 970

    assert {row["rule"] for row in account(works).rows("findings")}.isdisjoint([*RULES, "check_failed"])


@pytest.fixture(scope="module")
def copied(account):
    works = noisy()
    for tag in ("D1-A", "D1-B"):
        copy(works, tag, (20, 21), 14)
    copy(works, "L1-A", (25,), 14)
    copy(works, "HEAT", (28,), 14)
    return works, account(works)


def test_copied_days_put_all_their_gas_at_stake_and_so_do_the_days_that_they_match(copied):
    works, books = copied
    gas = approx(tonnes(works, ["D1-A", "D1-B"], 20, 21))

    assert stakes(books, "copied_readings", subject="D1-A") == [(6, 7, "error", gas), (20, 21, "error", gas)]


def test_beside_a_twin_with_readings_of_its_own_only_the_accuracy_is_at_stake(copied):
    works, books = copied

    assert stakes(books, "copied_readings", subject="L1-A")[1][3] == approx(0.02 * tonnes(works, ["L1-A", "L1-B"], 25))
    assert books.found("copied_readings", subject="L1-B") == []


def test_a_copy_of_the_furnaces_temperature_is_found_too(copied):
    works, books = copied

    assert stakes(books, "copied_readings", subject="HEAT")[1] == (
        28,
        28,
        "error",
        approx(tonnes(works, ["D1-A", "D1-B"], 28)),
    )


def test_a_twin_that_is_a_multiple_of_its_pair_or_at_a_fixed_distance(account):
    works = noisy()
    works.readings["D1-B"] = {time: value * 1.003 for time, value in works.readings["D1-A"].items()}
    works.readings["L1-B"] |= {
        time: value + 5e-5 for time, value in works.readings["L1-A"].items() if time >= "2012-01-28"
    }
    books = account(works)

    assert stakes(books, "twin_computed", subject="D1.inlet") == [
        (1, 31, "error", approx(0.02 * tonnes(works, ["D1-A", "D1-B"])))
    ]
    assert stakes(books, "twin_computed", subject="L1.hfc23") == [
        (28, 31, "error", approx(0.02 * tonnes(works, ["L1-A", "L1-B"], 28, 29, 30, 31)))
    ]


def test_twins_that_rounding_keeps_equal_are_not_computed(account):
    works = noisy()
    for tag in ("D1-A", "D1-B"):
        works.readings[tag] = {time: round(value, 4) for time, value in works.readings["L1-A"].items()}

    assert account(works).found("twin_computed") == []


@pytest.fixture(scope="module")
def stuffed(account):
    """Each tag has twelve samples of 90 and 92 by turns, two days apart, and then one of 98."""
    works, times = steady(), list(stamps(f"{START} 09:00", "2012-01-24", 48))
    for tag in ("L1-C", "D1-C"):
        works.readings[tag] = {time: 90 + 2 * (number % 2) for number, time in enumerate(times)}
    works.readings["L1-C"] |= {f"2012-01-25 09:{minute:02}": 98 for minute in range(20)}
    works.readings["D1-C"] |= {f"2012-01-{day} 09:00": 98 for day in range(25, 32)}
    return account(works)


def test_a_days_samples_count_as_one_from_revision_3(stuffed):
    def concentration(books):
        return books.one("slice_streams", "concentration", stream="L1.hfc23")

    assert concentration(stuffed) == approx((12 * 91 + 98) / 13)
    assert concentration(Books(stuffed.folder, END, revision=2)) == approx((12 * 91 + 20 * 98) / 32)
    assert stakes(stuffed, "sample_repeated", subject="L1-C") == [(25, 25, "warning", 0)]


def test_one_value_on_many_days_has_the_weight_of_those_days_at_stake(stuffed):
    counted, once = (12 * 91 + 7 * 98) / 19, (12 * 91 + 98) / 13

    assert stakes(stuffed, "sample_repeated", subject="D1-C") == [
        (25, 31, "error", approx((counted - once) / 100 * 6.2))
    ]


def test_a_sample_that_max_hides_at_an_outlet_is_over_range(account):
    works = steady()
    works.readings["D1-OC"] |= {"2012-01-10 09:00": 2, "2012-01-11 09:00": 999}
    works.readings["D1-C"]["2012-01-12 09:00"] = 100.5
    works.config["tags"]["D1-OC"]["max"], works.config["tags"]["D1-C"]["max"] = 1, 100
    books = account(works)

    # 2% of the month's 31 t of stack gas. No gas is 999% pure, and a high sample at the inlet would only help.
    assert stakes(books, "over_range") == [(10, 10, "error", approx(0.62))]
    assert Books(books.folder, END, revision=2).found("over_range") == []


def shipping(stock, day, shipped):
    """0.04 t a day is left over, so the 15 days around a shipment give 0.6 t, and the next reading 0.04 t more."""
    works = steady().ledger_only()
    if stock is not None:
        works.tank("T", series(stock, START, "2012-02-01"))
    works.transfers.append((f"2012-01-{day}", shipped, "sale", "Buyer", ""))
    return works


@pytest.mark.parametrize(
    ("stock", "day", "shipped", "is_found"),
    [
        (0, 20, 0.9, True),
        (0, 20, 0.6, False),
        ({START: 2, "2012-01-15": 0}, 20, 2.5, False),
        ({START: 2, "2012-01-10": 0}, 20, 2.5, True),
        # Without a tank, all 27 days count.
        (None, 20, 1.05, False),
        (None, 20, 1.4, True),
    ],
)
def test_a_shipment_needs_gas_from_the_tank_or_from_the_days_around_it(account, stock, day, shipped, is_found):
    found = stakes(account(shipping(stock, day, shipped)), "shipment_unsupported")

    assert found == [(day, day, "error", shipped)] * is_found


def test_a_meter_outside_its_accuracy_puts_its_error_at_stake_in_the_ledger_alone(account):
    works = steady()
    works.calibrations["D1-A"]["2012-01-21"] = works.calibrations["D1-B"]["2012-01-11"] = -0.04
    works.put("D1-A", "2012-01-20", 0.206)
    works.calibrations["L1-A"]["2012-01-21"] = 0.04
    works.adjust("L1-A", START, "2012-01-20", "multiply", 0.96)
    books = account(works)

    # Both fail for ten days. After those, D1-B has passed, and shows that D1-A was 0.006 t off on one day.
    both_t = 10 * 0.2 * 0.04 / 2
    assert stakes(books, "meter_out_of_accuracy", subject="D1-A") == [(1, 20, "error", approx(both_t + 0.003))]
    assert stakes(books, "meter_out_of_accuracy", subject="D1-B") == [(1, 10, "error", approx(both_t))]
    assert books.found("meter_out_of_accuracy", subject="L1-A") == []
    assert books.found("meter_out_of_accuracy", in_claim=True) == []


@pytest.mark.parametrize(("typed", "found"), [("100%", [("error", 0.248)]), ("97%", []), ("90%", [("warning", 0)])])
def test_a_typed_concentration_is_held_against_samples_that_nothing_uses(account, typed, found):
    works = steady()
    works.readings["D1-C"] = dict.fromkeys(works.readings["D1-C"], 96)
    works.config["facilities"]["D1"]["inlet"]["concentration"] = typed

    assert stakes(account(works), "constant_contradicted") == [(1, 31, grade, approx(stake)) for grade, stake in found]


@pytest.mark.parametrize(("sold", "found"), [(309, [(1, 31, "warning", 0)]), (311, [])])
def test_output_of_372_t_is_more_than_a_fifth_above_sales_of_309_t(account, sold, found):
    works = steady().ledger_only()
    works.sales.append(("2012-01-15", "HCFC-22", sold))

    assert stakes(account(works), "output_above_sales") == found


@pytest.mark.parametrize("gas_from", [1, 11])
def test_gas_before_the_ledger_starts_fails_the_run(account, gas_from):
    works = Plant("2011-12-22", END).line("L1", hfc23=0.24, in_service={"start": START}).facility("D1").ledger_only()
    works.put("L1-P", "2011-12-22", None, 10).put("L1-A L1-B D1-A D1-B", "2011-12-22", 0, gas_from - 1)
    books = account(works)
    books.rows("findings")

    assert stakes(books, "gas_before_ledger") == [(22, 1, "error", approx(2.4))] * (gas_from == 1)
    if gas_from == 1:
        assert "gas_before_ledger" in {row["rule"] for row in outcome.verdict(books.db).blocking}


def test_a_running_limit_far_below_the_furnace_has_the_gas_of_the_cool_hours_at_stake(account):
    works = noisy()
    works.config["facilities"]["D1"]["running"]["min"] = 600
    works.readings["HEAT"] |= dict.fromkeys(stamps("2012-01-10", "2012-01-10", 1), 650)

    assert stakes(account(works), "running_limit_far") == [
        (1, 31, "warning", approx(tonnes(works, ["D1-A", "D1-B"], 10)))
    ]


def test_an_edition_that_was_replaced_before_crediting_began(account):
    books = account(Plant("2011-11-25", "2011-11-30").line("L1").facility("D1"))
    (found,) = occurrences(books.under("AM0001-v04"), "edition_replaced")

    assert found["message"] == "AM0001-v04 had been replaced by 2007-07-27, before crediting began."
    assert books.under("AM0001-v05.2").found("edition_replaced") == books.found("edition_replaced") == []
