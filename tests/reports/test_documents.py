"""What `document_checks` says of a slip is what making that slip does to the ER."""

import zipfile
from functools import cache
from shutil import copytree

import pytest

import fitted
from hfc23.accounting import what_ifs
from plant import Books, Plant
from sites import hfc23, query

V06, V04, DRAFT = "AM0001-v06", "AM0001-v04", "AM0001-v06-draft"


def capped():
    """The cap binds, at a low historical rate. The GWP rises between the periods, with gas in store.

    In P1 the inlet is held to what L1 formed, and a regulation binds; in P2, a legal limit nearly does.
    """
    works = Plant("2012-12-22", "2013-01-10").period("P1", "2012-12-31", regulated_fraction=0.3)
    works.period("P2", "2013-01-10", allowed_hfc23_t={"L1": 2})
    years = {year: {"waste_rate": 0.009} for year in range(2000, 2012)} | {
        2003: {"hcfc22_t": 8000, "waste_rate": 0.009}
    }
    works.line("L1", hcfc22=25, hfc23=0.3, years=years).line("L3", hfc23=0.1, since="2006-01-01", destination="vent")
    works.facility("D1", inlet={"2012-12-22": 0.27, "2013-01-01": 0.31}, outlet=0.001)
    works.tank("TANK", {"2012-12-22 00:00": 0, "2013-01-01 00:00": 0.1, "2013-01-11 00:00": 0})
    works.sales.append(("2012-12-25", "HFC-23", 0.1))
    works.calibrations["D1-A"]["2013-01-05"] = 0.004
    works.calibrations["L1-B"] = {"2012-06-28": 0}
    return works


def stopped():
    """Output is read once a month, and L1's stop in January is spread over both of the periods that share that month.

    Its waste rate is below 1%, so January's sets February's baseline. D1 is stopped while its inlet still reads.
    """
    works = Plant("2011-01-01", "2011-02-28").period("P1", "2011-01-20").period("P2", "2011-01-31")
    works.period("P3", "2011-02-28").line("L1", hfc23=0.08).facility("D1", inlet=0.075, outlet=0.001)
    works.tag("L1-P", {"2011-01-01 00:00": 280, "2011-02-01 00:00": 280}, kind="total", unit="t", interval="1mo")
    works.put("L1-A L1-B", "2011-01-10", 0, 3)
    works.stops += [("L1", "2011-01-10", "2011-01-12", "Catalyst"), ("D1", "2011-02-10", "2011-02-10", "Burner")]
    works.calibrations["L1-B"] = {"2010-07-10": 0}
    return works.waive("balance_not_closed").waive("flow_while_stopped")


def history(year, **figures):
    return lambda works: works.history.setdefault(("L1", year), {}).update(figures)


def setting(*path, **keys):
    def change(works):
        section = works.config
        for key in path:
            section = section[key]
        section.update(keys)

    return change


def calibration(tag, day, error):
    return lambda works: works.calibrations[tag].update({day: error})


def stock(day, reading):
    return lambda works: works.readings["TANK"].update({f"{day} 00:00": reading})


def sale(day):
    return lambda works: works.sales.append((day, "HFC-23", 1))


# The plant, its edition, the input's kind, subject and date, and the slip as the manual states it.
SLIPS = [
    (capped, V06, "history_output", "L1", "2003-01-01", history(2003, hcfc22_t=6400)),
    (capped, V06, "history_rate", "L1", "2007-01-01", history(2007, waste_rate=0.0072)),
    (capped, V06, "history_missing", "L1", "2012-01-01", history(2012, hcfc22_t=7000, waste_rate=0.0072)),
    (capped, V06, "regulated_fraction", "P1", "2012-12-22", setting("periods", 0, regulated_fraction=0.5)),
    (capped, V06, "allowance", "L1", "2013-01-01", setting("periods", 1, allowed_hfc23_t={"L1": 1.6})),
    (capped, V06, "destination", "L3", "None", setting("lines", "L3", destination="inlet")),
    (capped, V06, "shipment", "site", "2012-12-25", sale("2012-12-25")),
    (capped, V06, "stock", "TANK", "2013-01-01", stock("2013-01-01", 1.1)),
    (capped, V06, "calibration", "D1-A", "2013-01-05", calibration("D1-A", "2013-01-05", 0.054)),
    (capped, DRAFT, "calibration", "D1-A", "2013-01-05", calibration("D1-A", "2013-01-05", 0.054)),
    (capped, V04, "history_rate", "L1", "2003-01-01", history(2003, waste_rate=0.0072)),
    (capped, V04, "regulated_fraction", "P1", "2012-12-22", setting("periods", 0, regulated_fraction=0.5)),
    (capped, V04, "shipment_missing", "P2", "2013-01-10", sale("2013-01-10")),
    (
        fitted.plant,
        V06,
        "concentration",
        "D2.inlet",
        "None",
        setting("facilities", "D2", "inlet", concentration="85.5%"),
    ),
    (fitted.plant, V06, "calibration", "L2-A", "2011-03-11", calibration("L2-A", "2011-03-11", 0.075)),
    (fitted.plant, V06, "stock", "TANK", "2011-03-01", stock("2011-03-01", 50)),
    (fitted.plant, V06, "stop", "L1", "2011-03-05", lambda works: works.stops.clear()),
    (stopped, V06, "stop", "L1", "2011-01-10", lambda works: works.stops.pop(0)),
    (stopped, V06, "stop", "D1", "2011-02-10", lambda works: works.stops.pop(1)),
    # An error this gross also voids the calibration before it, and so reaches the first days of January.
    (stopped, V06, "calibration_missing", "L1-B", "None", calibration("L1-B", "2011-03-01", 0.05)),
]


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    @cache
    def kept(make, edition, slip=None):
        works = make()
        if slip:
            slip(works)
        found = Books(works.write(tmp_path_factory.mktemp("slips")), works.through, edition)
        if not slip:
            what_ifs.work_out(found.db, found.site.config.variants)
        return found

    return kept


@pytest.mark.parametrize(("make", "edition", "kind", "subject", "day", "slip"), SLIPS)
def test_the_stated_effect_is_what_the_slip_does(books, make, edition, kind, subject, day, slip):
    typed = books(make, edition)
    before, after = (one.by("period", "period_emissions", "er_tco2e") for one in (typed, books(make, edition, slip)))
    moved = {period: after[period] - before[period] for period in before}
    rows = [row for row in typed.rows("document_checks", kind=kind, subject=subject) if str(row["date"]) == day]

    assert max(map(abs, moved.values())) > 0.1
    assert dict.fromkeys(moved, 0) | {r["monitoring_period"]: r["effect_tco2e"] for r in rows} == pytest.approx(
        moved, abs=1e-6
    )


def test_a_late_calibration_that_is_left_out_answers_for_the_days_without_one(books):
    # L1-B is overdue from 28 December, and so is moved by 5% instead of 1%: 0.012 t more formed on each of P2's days.
    row = books(capped, V06).one("document_checks", "effect_tco2e", kind="calibration_missing", monitoring_period="P2")

    assert row == pytest.approx(-10 * 0.012 * 14800, abs=0.01)


def test_each_input_names_the_row_that_gives_it(books):
    typed = books(capped, V06)

    def line_of(kind, subject):
        row = typed.rows("document_checks", kind=kind, subject=subject)[0]
        return (typed.folder / row["source_file"]).read_text().splitlines()[row["source_row"] - 1].strip()

    assert line_of("regulated_fraction", "P1") == "regulated_fraction: 0.3"
    assert line_of("destination", "L3") == "destination: vent"
    assert "allowed_hfc23_t" in line_of("allowance", "L1")
    assert line_of("shipment", "site") == "2012-12-25,HFC-23,0.1"


def test_an_outage_is_the_part_of_what_is_vented_that_the_mean_hour_would_not_give(tmp_path):
    works = Plant("2011-01-01", "2011-01-31").line("L1", hfc23=0.3).facility("D1", inlet=0.25, outlet=0.001)
    books = Books(works.put("D1-A D1-B", "2011-01-10", None).write(tmp_path), works.through)

    assert books.one("monitoring_balances", "vented_t", "outage_t") == pytest.approx((31 * 0.05 + 0.25, 0.25))


@pytest.mark.slow
def test_a_real_plants_bundle_has_its_stops_and_transfers_and_verifies(fitted_site, tmp_path):
    site = copytree(fitted_site, tmp_path / "site")
    for period in ("P1", "P2"):
        ran = hfc23("seal", site, period, "--bundle", tmp_path / f"{period}.zip")
        assert ran.status == 0, ran.out + ran.err
    with zipfile.ZipFile(tmp_path / "P2.zip") as bundle:
        stops, transfers = (bundle.read(f"records/{name}.csv") for name in ("stops", "transfers"))
    verified = hfc23("verify", tmp_path / "P2.zip")

    assert b"L1,2011-03-05,2011-03-06" in stops
    assert b"2011-03-15,0.25,received" in transfers
    assert verified.status == 0, verified.out + verified.err
    assert f"{query(fitted_site, 'from emission_reductions')[-1]['er_tco2e']:,.3f}" in verified.out


def test_a_calibration_that_reaches_no_day_of_the_claim_is_not_worked_out(account):
    """Such a slip has no reach to narrow its hours to, and would cost a pass over all of them."""
    works = Plant("2012-01-01", "2012-01-10").line("L1").facility("D1").period("P1", "2012-01-10")
    works.calibrations["L1-A"] |= {"2012-06-01": None, "2012-12-01": None}
    books = account(works)
    scenarios = books.by("date", "typed_inputs", "scenario", kind="calibration", subject="L1-A")

    slipped = {row["scenario"] for row in books.rows("slipped_calibrations")}

    # June's calibration answers for the days since January's. December's answers for the days since June's.
    assert scenarios["2012-06-01"] in slipped
    assert scenarios["2012-12-01"] not in slipped
