"""The queries in docs/queries, against the paper site's arithmetic and the simulated cases."""

import json
import shutil

import duckdb
import pytest

from hfc23.base import engine
from hfc23.base.resources import ROOT
from hfc23.results import all_sites
from paper import NOVEMBER, OCTOBER, RATE
from plant import Plant
from sites import expected, hfc23

QUERIES = ROOT / "docs" / "queries"
# A tonne of gas kept from the inlet is emitted at 90%, and not turned into CO2.
PER_T_OF_GAS = 0.9 * (11700 - 0.62857)

ON_PAPER = {
    "binding_limits": (
        "period output_over_cap_t output_bound rate_bound baseline_bound",
        [(OCTOBER, 341, "cap", "default", "rated"), (NOVEMBER, 0, "output", "default", "allowed")],
    ),
    # October's cap is met after 20 days. November has 29 days with both figures.
    "waste_rate_credited_or_not": (
        "kind_of_time hcfc22_t waste_rate",
        [
            ("before crediting", 11 * 7320, 0.03),
            ("credited", 620 + 580, 0.9 * (19.2 + 29 * 0.48) / 1200),
            ("over the cap", 341, 0.9 * 5.3 / 341),
        ],
    ),
    "output_bunching": ("share_of_cap is_at_cap", [(961 / 620, False), (1, True)]),
    "monthly_destruction": (
        "month destroyed_t destroyed_share emitted_t",
        [
            ("2011-10-01", 10.93649, 10.93649 / 22.05, 22.05 - 1.5 - 2 - 10.93649),
            ("2011-11-01", 10.43601, 10.43601 / 12.96, 12.96 - 10.43601),
        ],
    ),
    # The counter's 456 kg of 30 October are spread over 25 hours.
    "meter_agreement": (
        "stream meter_a hours worst_gap",
        [
            ("D1.inlet", "IN-A", 745, 10 / 410),
            ("D1.inlet", "IN-A", 672, 20 / 410),
            ("L1.hfc23", RATE, 745, 1 - 456 / 25 / 20),
            ("L1.hfc23", RATE, 696, 1 / 20),
        ],
    ),
    "substituted_hours": (
        "stream first_hour hours counted_flow",
        [("D1.inlet", "2011-11-10T00:00:00+01:00", 24, 0), ("L1.hfc23", "2011-11-15T00:00:00+01:00", 24, 0.48)],
    ),
    # The means of the meters are 19.5 kg an hour and 405 kg a day.
    "ledger_estimates": (
        "stream hours_missing estimated_t estimated_share",
        [("D1.inlet", 24, 0.9 * 0.405, 1 / 30), ("L1.hfc23", 24, 0.9 * 0.468, 1 / 30)],
    ),
    "calibration_gaps": ("tag start_date days error", [("IN-A", "2011-10-01", 31, 0.02)]),
    "bad_readings": (
        "tag bad_readings first_row last_row",
        [("IN-A", 2, 42, 44), (RATE, 1, 47, 47), ("IN-B", 1, 42, 42)],
    ),
}


def example(site, name):
    ran = hfc23("query", site, "--file", QUERIES / f"{name}.sql", "--format", "json")
    assert ran.status == 0, ran.err
    return json.loads(ran.out)


@pytest.mark.parametrize("name", ON_PAPER)
def test_example_gives_the_figures_worked_on_paper(site, name):
    columns, want = ON_PAPER[name]

    got = [tuple(row[column] for column in columns.split()) for row in example(site, name)]

    assert got == [pytest.approx(row) for row in want]


def test_cost_of_doubt(site):
    costs = {row["adjustment"]: row["cost_tco2e"] for row in example(site, "cost_of_doubt")}

    assert costs["calibration"] == pytest.approx(31 * 0.4 * 0.02 * PER_T_OF_GAS)
    # Until substitution is costed, the missing day counts as the mean of the other 29.
    assert costs["single_meter"] == pytest.approx(0.41 * 0.01 * 30 / 29 * PER_T_OF_GAS)
    assert list(costs.values()) == sorted(costs.values(), reverse=True)


def test_emissions_are_unknown_while_an_unmetered_line_runs(site, tmp_path):
    (tmp_path / "out").mkdir()
    with duckdb.connect(shutil.copy(site / "out/hfc23.duckdb", tmp_path / "out")) as db:
        db.execute("""
            insert into lines (line, is_metered) values ('L2', false);
            insert into monthly_streams (month, owner, role, amount) values ('2011-11-01', 'L2', 'hcfc22', 10)""")

    assert [row["emitted_t"] is None for row in example(tmp_path, "monthly_destruction")] == [False, True]


def test_claims(case):
    name = "v04-annual-cap"
    issuable = [
        row["issuable_t"] for row in expected(name)["tables"]["emission_reductions"] if row["issuable_t"] is not None
    ]

    rows = example(case(name), "claims")

    assert [row["issuable_t"] for row in rows if row["status"] == "complete"] == issuable
    assert rows[-1]["issuable_to_date_t"] == sum(issuable)


def test_bunching_goes_by_crediting_year_before_v06(case):
    caps = [row for row in expected("v04-annual-cap")["tables"]["line_caps"] if row["line"] == "L1"]

    first, second = (row for row in example(case("v04-annual-cap"), "output_bunching") if row["line"] == "L1")

    assert first["share_of_cap"] == pytest.approx(sum(row["hcfc22_t"] for row in caps[:-1]) / caps[0]["cap_t"])
    assert (first["end_date"], first["is_at_cap"], second["is_at_cap"]) == ("2008-09-14", False, None)


def test_ledger_limit(case):
    rows = example(case("ledger-gaps"), "ledger_limit")

    # L3 vents about 2% of its output, which is twenty times the limit.
    assert [(row["line"], row["limit_status"], row["room_t"] > 0) for row in rows] == [
        ("L1", "met", True),
        ("L2", "met", True),
        ("L3", "exceeded", False),
    ]
    assert rows[2]["room_t"] == pytest.approx(-19 * rows[2]["limit_t"], rel=0.03)


def test_ledger_last_twelve_months(case):
    rows = example(case("ledger-three-years"), "ledger_last_twelve_months")

    assert [row["months"] for row in rows] == [*range(1, 12), *[12] * 25]
    for december, year in zip(rows[11::12], expected("ledger-three-years")["tables"]["ledger_years"], strict=True):
        for column in ("hcfc22_t", "emitted_t"):
            assert year[column][0] <= december[f"twelve_{column}"] <= year[column][1]


def test_ledger_error_budget(site):
    (row,) = (row for row in example(site, "ledger_error_budget") if row["year"] == 2004)
    rows = [row for row in example(site, "ledger_error_budget") if row["year"] == 2011]

    assert (row["source"], row["uncertainty_t"], row["without_it_t"]) == ("history", pytest.approx(0.2 * 219.6), 0)
    # The tank was last read a month before the ledger ends.
    assert (rows[0]["subject"], rows[0]["source"]) == ("TANK", "closing stock")
    assert sum(row["variance_share"] for row in rows) == pytest.approx(1)


def test_ledger_against_claim(site):
    november = example(site, "ledger_against_claim")[1]

    # Each stack lets out 0.0003 t.
    assert november["ledger_emitted_t"] == pytest.approx(30 * 0.9 * (0.468 - 0.405) + 0.0003)
    assert november["claim_emitted_t"] == pytest.approx(12.96 - 10.43601)


@pytest.fixture(scope="module")
def tripping(account, tmp_path_factory):
    """Only the ledger's days and events of a plant. It runs at half load for two days, with a lower waste rate."""
    plant = Plant("2024-01-01", "2024-01-10").line("L1", 10, 0.3).line("L2", 10, 0).ledger_only().facility("D1", 0.3)
    plant.put("L1-P", "2024-01-02", 5, 2).put("L1-A L1-B D1-A D1-B", "2024-01-02", 0.1, 2)
    plant.tag("L2-P", {"2024-01-01": 0}, kind="total", unit="t", interval="1mo")
    plant.put("D1-A D1-B", "2024-01-03", 0).put("D1-A D1-B", "2024-01-06", 0, 2).put("L1-P", "2024-01-09", None)
    books = account(plant)
    engine.build(books.db, ["ledger_days", "ledger_events"], books.site.config.variants)
    return lambda name: engine.rows(books.db, (QUERIES / f"{name}.sql").read_text(encoding="utf-8"))


def test_costliest_trips(tripping):
    rows = [(row["start_time"].day, row["hours"], row["emitted_t"], row["share_of_year"])
            for row in tripping("costliest_trips")]  # fmt: skip

    assert rows == [pytest.approx((6, 48, 0.6, 6 / 7)), pytest.approx((3, 24, 0.1, 1 / 7))]


def test_downtime_by_year(tripping):
    assert [tuple(row.values()) for row in tripping("downtime_by_year")] == [
        (2024, "D1", "trip", 2, 72, 48, pytest.approx(0.7)),
        (2024, "L2", "stop", 1, 240, 240, 0),
    ]


def test_worst_days(tripping):
    rows = [(row["day"].day, row["emitted_t"], row["events"]) for row in tripping("worst_days")]

    assert rows[:3] == [(day, pytest.approx(t), "stop of L2, trip of D1") for day, t in ((6, 0.3), (7, 0.3), (3, 0.1))]


def test_waste_rate_by_load(tripping):
    rows = [(row["load_percent"], row["days"], row["waste_rate"]) for row in tripping("waste_rate_by_load")]

    # The day whose output is estimated is left out.
    assert rows == [pytest.approx((50, 2, 0.02)), pytest.approx((100, 7, 0.03))]


@pytest.fixture(scope="module")
def sites(case, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sites")
    all_sites.write(dict.fromkeys(map(case, ("ledger-gaps", "ledger-three-years"))), folder / all_sites.FILE)
    return folder


def test_year_against_last(sites):
    *_, last_year, this_year = expected("ledger-three-years")["tables"]["ledger_years"]

    short, long = sorted(example(sites, "year_against_last"), key=lambda row: row["months"])

    assert (short["months"], short["emitted_t"], long["months"], long["year"]) == (0, None, 12, this_year["year"])
    assert this_year["emitted_t"][0] <= long["emitted_t"] <= this_year["emitted_t"][1]
    assert last_year["emitted_t"][0] <= long["last_year_emitted_t"] <= last_year["emitted_t"][1]


def test_lines_across_sites(sites):
    rows = example(sites, "lines_across_sites")

    # L3 vents all that it generates. Each site is there with one year.
    assert (rows[0]["line"], rows[0]["emitted_share"]) == ("L3", pytest.approx(rows[0]["waste_rate"]))
    assert len({(row["site"], row["year"]) for row in rows}) == len({row["site"] for row in rows}) == 2


def test_tables(case):
    counts = {row["table_name"]: row["row_count"] for row in example(case("ledger-three-years"), "tables")}

    assert (counts["ledger_months"], "emission_reductions" in counts) == (36, False)


def test_columns(site):
    comments = {(row["table_name"], row["column_name"]): row["comment"] for row in example(site, "columns")}

    assert comments["emission_reductions", "er_tco2e"].endswith("(t CO2e).")
    assert ("readings", "source_row") in comments


def test_every_example_is_tested_and_in_the_manual():
    names = {path.stem for path in QUERIES.glob("*.sql")}
    manual = (ROOT / "docs" / "analysts.md").read_text(encoding="utf-8")

    assert names == {*ON_PAPER, *(name for name in names if f"test_{name}" in globals())}
    assert [name for name in names if f"(queries/{name}.sql)" not in manual] == []
