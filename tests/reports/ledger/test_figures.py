"""The steps in sql/ledger/5_reports, against arithmetic on paper."""

from datetime import date

import pytest

from hfc23.base import engine
from plant import CO2_PER_HFC23, Books, Plant
from sites import query

FORM_6 = (
    "captured_t, captured_for_feedstock_t, captured_for_destruction_t, destroyed_uncaptured_t, emitted_to_file_t, "
    "destroyed_otherwise_t, emitted_beyond_generated_t"
)


def values(site, sql):
    return [tuple(row.values()) for row in query(site, sql)]


MOVED = ("stock_change_t", "received_t", "sold_t", "feedstock_t", "shipped_for_destruction_t")


def filed(columns, months, destroyed, emitted, generated=10):
    """One year's filing. Each month is its figures of `MOVED`."""
    with engine.prepare(engine.connect(threads=1)) as db:
        db.execute(f"create table ledger_balances (year int, month int, source text, {' double, '.join(MOVED)} double)")
        for number, month in enumerate(months):
            db.execute(f"insert into ledger_balances values (2024, {number}, 'readings', {str(month)[1:-1]})")
        db.execute(
            f"""create table ledger_years as select year, {", ".join(f"sum({name}) as {name}" for name in MOVED)},
            ?::double as generated_t, ?::double as destroyed_t, ?::double as emitted_to_file_t
            from ledger_balances group by year""",
            [generated, destroyed, emitted],
        )
        db.execute("create table ledger_unabated_months (month int, unabated_hours int, unabated_hcfc22_t double)")
        db.execute("create table ledger_line_years (year int, line text, generated_t double)")
        engine.build(db, ["ledger_filings"])
        return db.execute(f"select {columns} from ledger_filings").fetchone()


# Each year generates 10 t.
@pytest.mark.parametrize(
    ("months", "destroyed", "emitted", "form"),
    [
        pytest.param([(1, 0, 0, 2, 1)], 5, 1, (4, 2, 1, 5, 1, 0, 0), id="stored and shipped"),
        pytest.param([(3, 0, 0, 0, 0), (-3, 0, 0, 0, 0)], 9, 1, (3, 0, 3, 6, 1, 0, 0), id="stored and then destroyed"),
        pytest.param([(-3, 0, 0, 0, 0)], 12, 1, (0, 0, 0, 9, 1, 3, 0), id="older stock destroyed"),
        pytest.param([(0, 2, 0, 0, 0)], 11, 1, (0, 0, 0, 9, 1, 2, 0), id="received gas destroyed"),
        pytest.param([(-6, 0, 0, 6, 2)], 7, 1, (2, 1.5, 0.5, 7, 1, 0, 0), id="older stock shipped"),
        pytest.param([(0, 0, 0, 0, 0)], 10.5, 0, (0, 0, 0, 10, 0, 0.5, 0), id="the inlet reads high"),
        pytest.param([(10.5, 0, 0, 0, 0)], 0, 0, (10, 0, 0, 0, 0, 0, 0), id="the tank reads high"),
        pytest.param([(-3, 0, 0, 0, 0)], 0, 13, (0, 0, 0, 0, 13, 0, 3), id="older stock escapes"),
        pytest.param([(1, 0, 0, 1, 0)], None, None, (None, None, 0, None, None, None, None), id="unknown"),
    ],
)
def test_data_form_6(months, destroyed, emitted, form):
    assert filed(FORM_6, months, destroyed, emitted) == form


def test_a_sale_is_captured_for_consumptive_use_and_what_stays_in_the_tank_has_no_use_yet():
    columns = "captured_t, captured_for_consumption_t, captured_for_feedstock_t, captured_for_destruction_t"

    assert filed(columns, [(4, 0, 0, 0, 0), (-3, 0, 2, 1, 0)], 5, 1) == (4, 2, 1, 0)


@pytest.mark.parametrize(
    ("stored", "printed"),
    [
        # Rounded one by one, 10.001 would stand above 3.000 + 6.000 + 1.000.
        (3.0003, (10.001, 3, 6.001, 1)),
        # With no destruction, the rounding may not appear as gas destroyed.
        (9.0004, (10.001, 9.001, 0, 1)),
    ],
)
def test_the_form_adds_up_as_it_is_printed(stored, printed):
    columns = "form_generated_t, form_captured_t, form_destroyed_t, form_emitted_t"

    assert filed(columns, [(stored, 0, 0, 0, 0)], 9.0004 - stored, 1.0003, generated=10.0007) == printed


def test_a_years_form_and_fates_follow_from_its_readings(ledger):
    # 355 days generate 710 t. 352 days destroy 704 t, and 4 t are shipped.
    fates = dict(values(ledger, "select fate, fate_t from ledger_fates where year = 2023 and abs(fate_t) > 1e-6"))

    assert values(ledger, f"select {FORM_6} from ledger_filings where year = 2023") == [
        pytest.approx((4, 0, 4, 704, 2, 0, 0), abs=1e-6)
    ]
    assert fates == pytest.approx({"destroyed": 704, "shipped_for_destruction": 4, "unaccounted": 2})


def test_only_gas_that_stays_through_thirty_days_is_held(ledger):
    # 1 t stays for 19 days, 3 t for 19, and 2 t of those for 70.
    held = "select held_past_on_site_t, held_past_off_site_t from ledger_holdings where year >= 2023 order by year"

    assert values(ledger, held) == [(2, 0), (0, 0)]


def test_a_shipments_120_days_may_have_begun_in_the_tank(ledger):
    # The second takes 112 days, but its tank was last empty 20 days before it left.
    assert values(ledger, "select days_since_shipped, exemption, timeliness from off_site_destructions") == [
        (9, "exempt", "in time"),
        (112, "uncertain", "uncertain"),
        (121, "not exempt", "late"),
        (None, "unconfirmed", "unconfirmed"),
    ]


def test_the_120_days_run_from_generation_although_the_gas_left_later(tmp_path):
    """The line stops after 10 January, so its gas is exempt until 10 May. The tank is never read empty."""
    plant = Plant("2023-01-01", "2023-03-31").ledger_only().line("L1", hcfc22=100, hfc23=2)
    plant.put("L1-P L1-A L1-B", "2023-01-11", 0, 80).tank("T", {"2023-01-01 00:00": 1, "2023-03-01 00:00": 21})
    plant.transfers = [("2023-03-15", 1, "destruction", "", on) for on in ("2023-05-10", "2023-05-11")]
    books = Books(plant.write(tmp_path), plant.through)

    assert [(r["generated_from"], r["generated_to"], r["exemption"]) for r in books.rows("off_site_destructions")] == [
        (None, date(2023, 1, 10), "uncertain"),
        (None, date(2023, 1, 10), "not exempt"),
    ]


def test_production_while_the_inlet_reads_zero_is_counted_and_a_stop_is_not(ledger):
    assert values(ledger, "from ledger_unabated_months where unabated_hours > 0") == [
        (date(2023, 6, 1), 72, pytest.approx(300))
    ]


def test_the_largest_doubt_and_what_is_left_without_it(ledger):
    # Each analysis has 1% of its stream. Of L1's 710 t, L1-A answers for 386, and L1-B for 324.
    squares = 7.1**2 + 7.04**2 + 3.86**2 + 3.24**2 + 2 * 3.52**2
    sql = "select tag, variance_share, uncertainty_without_t from ledger_doubts where year = 2023 and doubt_no = 1"

    assert values(ledger, sql) == [("L1-C", pytest.approx(7.1**2 / squares), pytest.approx((squares - 7.1**2) ** 0.5))]


def test_the_limits_verdicts(ledger, history):
    sql = "select limit_status from ledger_limit_tests where basis = '{}' and span = '{}'"

    # June's 6 t, less about 1, are above its 3 t. The year's 2 t, with about 12 more, are below its 35.5 t,
    # but three days of its output are missing, so it is doubtful.
    assert values(ledger, sql.format("site", "2023-06")) == [("exceeded",)]
    assert values(ledger, sql.format("site", "2023")) == [("uncertain",)]
    assert values(ledger, sql.format("site", "2023-10")) == [("met",)]
    assert values(ledger, sql.format("site", "2010")) == [(None,)]
    assert values(history, sql.format("site", "2004")) == [(None,)]
    assert values(history, sql.format("40 CFR 84.27", "2004")) == [(None,)] * 2
    assert values(ledger, sql.format("40 CFR 84.27", "2022")) == [(None,)]
    assert values(ledger, sql.format("40 CFR 84.27", "2024")) == [("met",)]


@pytest.mark.parametrize(
    ("tag", "month", "coverage", "state"),
    [
        ("L1-P", "2000-01", 0, "history"),
        ("D1-A", "2022-12", None, "idle"),
        ("L1-B", "2023-08", 0, "twin"),
        ("L1-P", "2023-09", 0.9, "part"),
        ("L1-P", "2023-11", 1, "full"),
        ("L1-C", "2023-11", 1, "full"),
        ("T", "2023-04", 0, "none"),
    ],
)
def test_coverage(ledger, tag, month, coverage, state):
    sql = f"select coverage, state from tag_coverage where tag = '{tag}' and month = '{month}-01'"

    assert values(ledger, sql) == [(coverage, state)]


def test_the_list_starts_with_what_blocks_then_goes_by_cost_then_by_due_date(claim):
    items = query(claim, "from todo where effect <> 'note' order by item_no")
    blocks, limit, substitution, sample, calibration, seal = items

    assert [(item["effect"], item["topic"]) for item in items] == [
        ("blocks", "missing_data"),
        ("uncertain", "limit"),
        ("lowers", "substitution"),
        ("due", "sample"),
        ("due", "calibration"),
        ("ready", "seal"),
    ]
    assert (blocks["spans_held"], blocks["cost_tco2e"]) == (1, None)
    # 18 t at 1% in each analysis and 0.5% in each of four meters, and 1.2 t estimated at 10%, of which 0.2 t of inlet.
    high_t = (2 * 0.18**2 + 4 * 0.09**2 + 0.1**2 + 0.02**2) ** 0.5 + 0.2
    assert limit["cost_tco2e"] == pytest.approx((high_t - 0.09) * 14800)
    assert substitution["cost_tco2e"] == pytest.approx(0.2 * (14800 - CO2_PER_HFC23))
    assert sample["due_date"] == date(2014, 4, 2)
    # The other meters are not due until July.
    assert (calibration["subjects"], calibration["due_date"]) == (["D1-A"], date(2014, 4, 20))
    assert seal["subjects"] == ["a/b #1"]


def test_a_ledger_is_asked_for_no_weekly_sample_and_for_a_late_confirmation(ledger):
    due = "select effect, topic, due_date from todo where due_date is not null order by item_no"

    # The last samples are of 28 January, and go stale after 35 days.
    assert values(ledger, due) == [("overdue", "destruction", date(2023, 9, 7)), ("due", "sample", date(2024, 3, 3))]
    assert values(ledger, "select effect, topic, spans_held from todo where item_no = 1") == [
        ("doubtful", "missing_data", 1)
    ]
