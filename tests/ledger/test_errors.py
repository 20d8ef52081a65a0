"""The error model, on paper. A line forms 1 t a day in April 2012, and the inlet takes 0.9 t. Meters are good to 1%."""

from math import hypot, sqrt

import pytest
from pytest import approx

from plant import Plant, series

APRIL = ("2012-04-01", "2012-04-30")


def works(through=APRIL[1], every="1d", inlet=0.9, hfc23=1):
    return Plant(APRIL[0], through, every).line("L1", 40, hfc23).facility("D1", inlet).ledger_only(limit="0.1%")


def errors(books, source, span="2012-04"):
    return books.by("instrument", "ledger_uncertainties", "uncertainty_t", span=span, source=source)


def bounds(books, *columns, span="2012-04"):
    return books.one("ledger_meter_bounds", *columns, span=span, scope="site")


def sampled(plant, tag, results):
    plant.readings[tag] = {f"2012-{day} 09:00": value for day, value in results.items()}


def test_one_sample_tag_on_both_sides_answers_for_the_net_tonnes(account):
    plant = works()
    plant.config["facilities"]["D1"]["inlet"]["concentration"] = "L1-C"
    sampled(plant, "L1-C", {"04-02": 89, "04-09": 91})
    books = account(plant)

    assert errors(books, "concentration") == approx({"L1-C": 3 * 0.9 * 0.01})
    # s is √2 points, so 2s/√2 is 2 points of the 3 t of gas between the two.
    assert errors(books, "sampling") == approx({"L1-C": 3 * 0.02})


def test_tags_of_one_instrument_share_its_worst_accuracy_but_not_their_sampling(account):
    plant = works()
    plant.config["tags"]["L1-C"] |= {"instrument": "GC-1", "accuracy": 0.005}
    plant.config["tags"]["D1-C"] |= {"instrument": "GC-1", "accuracy": 0.02}
    for tag in ("L1-C", "D1-C"):
        sampled(plant, tag, {"04-02": 89, "04-09": 91})
    books = account(plant)

    got = books.one("ledger_uncertainties", "tag", "stream", "tonnes", "accuracy", span="2012", instrument="GC-1")
    assert got == ("D1-C, L1-C", None, approx(2.7), approx(0.02))
    assert errors(books, "sampling") == approx({"L1-C": 0.6, "D1-C": 0.54})


def test_a_share_of_the_span_adds_for_each_hour_with_flow_in_the_tags_own_unit(account):
    plant = works(every="1h", hfc23=0.05, inlet=0.04).put("D1-A D1-B", "2012-04-10", 0, 20)
    tags = plant.config["tags"]
    tags["D1-A"] |= {"accuracy_of_span": "1%", "span": 0.1}
    plant.tag("L1-A", series(50 / 60, *APRIL, "1h"), kind="rate", unit="kg/min", accuracy_of_span=0.01, span=2)
    plant.tag("L1-B", series(1200, *APRIL), kind="total", unit="kg", interval="1d", accuracy_of_span=0.01, span=2400)
    tags["L1-C"] |= {"accuracy": 0.001, "accuracy_of_span": 0.002, "span": 100}
    books = account(plant)

    assert errors(books, "meter") == approx(
        {"L1-A": 720 * 0.0012 / 2, "L1-B": 720 * 0.001 / 2, "D1-A": 700 * (0.0004 + 0.001) / 2, "D1-B": 700 * 0.0002}
    )
    assert errors(books, "concentration")["L1-C"] == approx(36 * 0.003)


def test_sampling_is_pooled_within_months_and_shrinks_over_a_year(account):
    plant = works("2012-07-31")
    sampled(plant, "L1-C", {"04-02": 89, "04-09": 91, "05-01": 87, "05-08": 93})
    plant.readings["L1-C"] |= {f"2012-05-01 09:0{minute}": 87 for minute in range(1, 9)}
    plant.readings["L1-C"] |= {f"2012-05-08 09:0{minute}": 93 for minute in range(1, 9)}
    books = account(plant)

    # The squares are 2 and 18, so s is √2 in April and √10 from May. June and July borrow one sample, and its error.
    april, may, borrowed = 30 * 0.02, 31 * 0.02 * sqrt(10 / 2), 0.02 * sqrt(10)
    got = [errors(books, "sampling", span)["L1-C"] for span in ("2012-04", "2012-05", "2012-06", "2012")]
    assert got == approx([april, may, 30 * borrowed, hypot(april, may, 61 * borrowed)])


def test_with_no_month_of_two_samples_the_scatter_is_between_months_and_one_sample_is_as_good_as_typed(account):
    plant = works("2012-05-31")
    sampled(plant, "L1-C", {"04-02": 89, "05-02": 91})
    books = account(plant)

    assert errors(books, "sampling")["L1-C"] == approx(30 * 0.89 * 0.05)
    assert errors(books, "sampling", "2012-05")["L1-C"] == approx(31 * 0.02 * sqrt(2))


def test_nothing_typed_is_exact_but_pure_gas_at_an_exit(account):
    plant = works().facility("D2", 0.05, 0.01).vent("V1", 0.02)
    config = plant.config
    config["lines"]["L1"]["hfc23"]["concentration"] = config["facilities"]["D1"]["inlet"]["concentration"] = "100%"
    config["facilities"]["D2"]["inlet"] |= {"concentration": "90%", "concentration_accuracy": "2%"}
    config["facilities"]["D2"]["outlet"]["concentration"], config["vents"]["V1"]["concentration"] = "100%", "50%"
    del config["tags"]["V1-A"]["accuracy"]
    books = account(plant)

    assert errors(books, "typed concentration") == approx({"L1.hfc23": 1.5, "D1.inlet": 1.35, "D2.inlet": 1.35 * 0.02})
    # The outlet's 0.3 t at 1%, and the vent's 0.3 t at 5% for its concentration and 5% for its meter.
    error = hypot(0.003, 0.015, 0.015)
    assert bounds(books, "measured_t", "measured_error_t") == approx((0.6, error))


def test_a_result_below_the_detection_limit_may_be_nothing(account):
    plant = works(inlet=1)
    plant.readings["D1-OC"] = dict.fromkeys(plant.readings["D1-OC"], "<0.2")

    assert bounds(account(plant), "measured_t", "meter_low_t") == approx((0.03, 0))


def test_the_gas_of_a_part_hour_may_have_been_burnt_but_that_of_a_long_trip_was_not(account):
    plant = works(every="1h", hfc23=0.06, inlet=0.06)
    heat = series({APRIL[0]: 1200, "2012-04-20": 600, "2012-04-21": 1200}, *APRIL, "1h")
    heat |= {"2012-04-05 10:00": 600, "2012-04-05 10:20": 1200}
    plant.config["facilities"]["D1"]["running"] = {
        "tag": plant.tag("T", heat, kind="condition", unit="°C"),
        "min": 1100,
    }
    books = account(plant)

    # 20 minutes, and the first and last hour of the day.
    in_doubt, cold = 0.02 + 2 * 0.06, 0.02 + 24 * 0.06
    assert errors(books, "part hours") == approx({"D1.inlet": 2 * in_doubt})
    assert bounds(books, "meter_low_t") == approx(cold - hypot(2 * in_doubt, cold * 0.01 * sqrt(1.5)))


def test_a_tanks_lasting_error_is_of_its_change_and_its_span_and_a_stale_reading_count_at_the_edge(account):
    plant = works().tank("T", {"2012-04-01 00:00": 50, "2012-04-18 00:00": 51, "2012-04-28 00:00": 53})
    plant.config["tags"]["T"] |= {"accuracy_of_span": "0.1%", "span": 100, "accuracy": 0.02}
    books = account(plant)

    assert errors(books, "tank") == approx({"T": 3 * 0.02})
    assert errors(books, "opening stock") == approx({"T": 0.1})
    # Three days at 0.2 t a day.
    assert errors(books, "closing stock") == approx({"T": 0.1 + 2 * 0.6})


@pytest.mark.parametrize(("booked", "loaded"), [("04-30", "05-02"), ("05-01", "04-29")])
def test_a_shipment_that_leaves_the_tank_in_a_neighbouring_month_widens_both_and_not_the_year(account, booked, loaded):
    plant = works("2012-06-30", inlet=0.99)
    plant.tank("T", series({APRIL[0]: 20, f"2012-{loaded}": 5}, APRIL[0], "2012-07-01"))
    plant.transfers = [(f"2012-{booked}", 15, "sale")]
    books = account(plant)

    for span, true in (("2012-04", 0.3), ("2012-05", 0.31), ("2012", 0.91)):
        low, high = bounds(books, "meter_low_t", "meter_high_t", span=span)
        assert low <= true <= high
        assert sum(errors(books, "shipment dates", span).values()) == approx(0 if span == "2012" else 30)
    assert errors(books, "shipment dates", "2012-06") == {}


def without(tags, first, days):
    return lambda plant: plant.put(tags, first, None, days)


def declared(tag, **keys):
    return lambda plant: plant.config["tags"][tag].update(keys)


WORSE = {
    "a poorer meter": declared("L1-A", accuracy=0.02),
    "a share of the span too": declared("D1-B", accuracy_of_span=0.01, span=2),
    "one tag of the chromatograph is poorer": declared("D1-C", accuracy=0.02),
    "the better twin is lost": without("D1-A", "2012-04-05", 20),
    "the poorer twin is lost": without("D1-B", "2012-04-01", 61),
    "generation is missing": without("L1-A L1-B", "2012-04-05", 2),
    "the inlet is missing": without("D1-A D1-B", "2012-04-05", 2),
    "the vent is missing": without("V1-A", "2012-04-05", 10),
    "a month has no sample": lambda plant: sampled(plant, "L1-C", {"04-02": 89, "04-16": 91, "04-30": 90}),
    "there is one sample": lambda plant: sampled(plant, "L1-C", {"04-02": 90}),
    "a concentration is typed": lambda plant: plant.config["lines"]["L1"]["hfc23"].update(concentration="90%"),
    "a false sale": lambda plant: plant.transfers.append(("2012-04-15", 12, "sale")),
    "the inlet reads 50% high": lambda plant: plant.put("D1-A D1-B", "2012-04-01", 1.35, 61),
}


@pytest.fixture(scope="module")
def widths(account):
    def of(change):
        plant = works("2012-05-31").vent("V1", 0.09)
        plant.config["tags"]["D1-B"]["accuracy"] = 0.03
        plant.config["tags"]["L1-B"] |= {"accuracy_of_span": 0.01, "span": 2}
        for tag in ("L1-C", "D1-C"):
            plant.config["tags"][tag]["instrument"] = "GC"
            sampled(plant, tag, {f"0{m}-{d:02}": c for m in (4, 5) for d, c in ((2, 89), (16, 91), (30, 90))})
        change(plant)
        rows = account(plant).rows("ledger_meter_bounds", scope="site")
        return {row["span"]: row["meter_high_t"] - row["meter_low_t"] for row in rows}

    return of(lambda _: None), of


@pytest.mark.parametrize("change", WORSE)
def test_worse_data_never_narrows_the_bounds(widths, change):
    before, after = widths[0], widths[1](WORSE[change])

    assert [span for span in before if after[span] < before[span] - 1e-9] == []
    assert after != before
