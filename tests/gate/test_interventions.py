"""Each human intervention is listed with the tonnes that it moved, and a material or careless one is a warning."""

import pytest
from pytest import approx

from hfc23.base import suites
from hfc23.lake import catalog
from hfc23.reports.page.language import language
from plant import Books, Plant, series
from sites import hfc23

START, END = "2012-01-01", "2012-01-31"


def plant():
    """0.24 t a day of pure gas, from 12 t of output. There are five samples of each concentration."""
    return Plant(START, END).line("L1", hcfc22=12, hfc23=0.24).facility("D1", inlet=0.24)


def on(day, *tags, value):
    return [(tag, f"2012-01-{day}", value, "Good") for tag in tags]


@pytest.fixture(scope="module")
def changed(tmp_path_factory):
    works = (
        plant().tank("T", {f"{START} 00:00": 0, "2012-02-01 00:00": 0}).item("fuel", 2, kind="fuel", tco2_per_unit=3)
    )
    works.tag("L1-P", {f"2012-01-{day:02} 00:00": 12 * day for day in range(1, 32)}, kind="counter", unit="t")
    works.readings["L1-P"]["2012-02-01 00:00"] = 12 * 32
    heat = works.tag("HEAT", series(1200, START, END, "1h"), kind="condition", unit="°C")
    works.config["facilities"]["D1"]["running"] = {"tag": heat, "min": 1100}
    works.readings["HEAT"]["2012-01-20 06:00"] = 900
    works.put("D1-A", "2012-01-08", 5).config["tags"]["D1-A"]["max"] = 1
    works.put("D1-A D1-B", "2012-01-12", None).put("L1-A L1-B", "2012-01-27", None)
    works.adjust("D1-B", "2012-01-25", "2012-01-25", "multiply", 0.999)
    exports = {
        "all.csv": works.rows(),
        "late.csv": on("27 00:00", "L1-A", "L1-B", value=0.3),
        "corrections/gas.csv": on("05 00:00", "L1-A", "L1-B", value=0.12) + on("06 00:00", "L1-A", value=0.12),
        "corrections/gap.csv": on("12 00:00", "D1-A", "D1-B", value=0.24),
        "corrections/heat.csv": on("20 06:00", "HEAT", value=1200),
        "corrections/output.csv": [("L1-P", "2012-02-01 00:00", 12 * 32 + 6, "Good")],
        "corrections/tank.csv": [("T", "2012-02-01 00:00", 0.01, "Good")],
        "corrections/fuel.csv": on("03 00:00", "fuel", value=1.5),
        "corrections/same.csv": on("03 00:00", "L1-A", value=0.24),
        "lab.csv": on("10 12:00", "D1-C", value=40),
        "ignored.csv": on("11 12:00", "L1-C", value=70),
    }
    site = works.write(tmp_path_factory.mktemp("changed"), exports)
    Books(site, END)
    catalog.retract(site / "lake", "lab.csv", "Air got into the <b>bomb</b>")
    works.config["sources"] = [{"files": "ignored.csv", "ignore": True}]
    works.write(site, exports | {"late.csv": on("27 00:00", "L1-A", "L1-B", value=0.24)})
    books = Books(site, END)
    books.rows("findings")
    return books


def test_each_intervention_has_the_tonnes_that_it_moved(changed):
    moved = {(row["kind"], row["source_file"], row["subject"]): row["moved_t"] for row in changed.rows("interventions")}
    generated, inlet = 31 * 0.24 - 0.18, 31 * 0.24 - 0.00012

    assert moved == approx(
        {
            ("correction", "exports/corrections/gas.csv", "L1.hfc23"): -0.12 - 0.06,
            ("correction", "exports/corrections/gap.csv", "D1.inlet"): 0.24,
            ("correction", "exports/corrections/heat.csv", "D1.inlet"): 0.01,
            ("correction", "exports/corrections/output.csv", "L1.hcfc22"): 6 * generated / (31 * 12 + 6),
            ("correction", "exports/corrections/tank.csv", "T"): 0.01,
            ("correction", "exports/corrections/fuel.csv", "fuel"): 0,
            ("correction", "exports/corrections/same.csv", "site"): 0,
            ("revision", "exports/late.csv", "L1.hfc23"): -0.06,
            # With it, the mean of six samples would be 90%.
            ("retraction", "exports/lab.csv", "D1.inlet"): 0.1 * inlet,
            ("ignored", "exports/ignored.csv", "L1.hfc23"): 0.05 * generated,
            ("max", "site.yml", "D1.inlet"): 0.24 - (5 + 0.24) / 2,
            ("adjustment", "records/adjustments.csv", "D1.inlet"): -0.00012,
        }
    )
    assert changed.one("interventions", "change", "unit", subject="fuel") == (approx(-0.5), "t")
    assert changed.one("interventions", "reason", kind="retraction") == "Air got into the <b>bomb</b>"


def test_a_material_one_is_a_warning_of_its_own(changed):
    found = changed.rows("findings", rule="material_intervention", severity="warning")
    files = {row["details"].split('"source_file": "')[1].split('"')[0].split("/")[-1] for row in found}

    # The ER is that of some 3.7 t, and 0.5% of it is more than the 0.01 t of the furnace's hour or of the tank.
    assert files == {"gas.csv", "gap.csv", "output.csv", "late.csv", "lab.csv", "ignored.csv", "site.yml"}
    (gas,) = (row for row in found if "gas.csv" in row["message"])
    assert gas["message"].startswith("The correction exports/corrections/gas.csv moves 0.180 t of HFC-23")
    assert "0.180 t" in language("zh").message(gas)


def test_the_reports_list_them(changed):
    hfc23("run", changed.folder, "--through", END)
    out = changed.folder / "out"

    for page in (*out.glob("reports/*/report.html"), out / "ledger" / "2012.html"):
        listed = page.read_text(encoding="utf-8").split('id="intervention-list"')[1].split("</table>")[0]
        assert listed.count("<tr><td>") == 12
        assert "Air got into the &lt;b&gt;bomb&lt;/b&gt;" in listed
        assert "site.yml" in listed.split("</tr>")[1] and "2.380" in listed.split("</tr>")[1]


@pytest.fixture(scope="module")
def waived(account):
    """D1's inlet lacks three days, so `missing_data` covers the month. Its meter D1-A is overdue for calibration."""
    works = plant().put("D1-A D1-B", "2012-01-10", None, 3)
    works.calibrations["D1-A"] = works.calibrations["L1-A"] = {}
    works.waive("missing_data", "D1-B", "2012-01-11", "2012-01-11")
    works.waive("calibration_overdue", "d1.INLET", "2012-01-31", "2012-01-31")
    works.waive("calibration_overdue", "L1-B", START, END)
    works.waive("flatline", "L1-A", "2012-03-01", "2012-03-31")
    works.waive("substituted", "*", START, END)
    works.waive("calibration_overdue", "D1-A", START, "2012-06-30")
    books = account(works)
    books.rows("findings")
    return books


def test_a_waiver_covers_what_it_overlaps_by_the_stream_or_by_a_tag(waived):
    assert waived.found("missing_data", subject="D1.inlet", waived=True) == [(START, END)]
    assert waived.by("subject", "findings", "waived", rule="calibration_overdue") == {"D1-A": True, "L1-A": False}


def test_a_waiver_that_covers_nothing_is_told_the_row_that_would(waived):
    (found,) = waived.rows("findings", rule="waiver_unmatched")

    assert found["message"] == (
        "The waiver in records/waivers.csv row 4 covers no finding."
        " This row would: calibration_overdue,L1-A,2012-01-01,2012-01-31"
    )


def test_a_waiver_for_every_subject_or_for_days_to_come_is_named(waived):
    assert {row["message"] for row in waived.rows("findings", rule="waiver_too_broad")} == {
        "The waiver of substituted in records/waivers.csv row 6 is for every subject (*).",
        "The waiver of calibration_overdue in records/waivers.csv row 7 is for days that have not yet come,"
        " up to 2012-06-30.",
    }


def test_a_waived_error_of_unknown_size_is_material(waived):
    assert waived.one("interventions", "moved_t", "source_row", rule="missing_data") == (None, 2)
    assert "row 2 covers an error of unknown size" in waived.one("findings", "message", rule="material_intervention")


def test_a_ledger_alone_is_told_of_a_waiver_that_covers_nothing(account):
    books = account(plant().ledger_only().waive("spike", "L1-A", START, END))

    assert [row["rule"] for row in books.rows("findings", in_ledger=True) if "waiver" in row["rule"]] == [
        "waiver_unmatched"
    ]


def test_a_plant_that_nobody_touched_has_none_of_these(account):
    books = account(plant())
    (own,) = (suite for suite in suites.suites() if suite["name"] == "interventions")

    assert {row["rule"] for row in books.rows("findings")}.isdisjoint(map(suites.rule_of, own["expectations"]))
    assert books.rows("interventions") == []
