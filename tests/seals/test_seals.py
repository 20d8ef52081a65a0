import json
import shutil
import zipfile
from pathlib import Path

import pytest

from forgery import forged
from sites import copy_case, edit, expected, hfc23, query

CASE = "v06-table-2"
SEALED_ER = expected(CASE)["tables"]["emission_reductions"][0]["er_tco2e"]


@pytest.fixture(scope="module")
def sealed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sealed")
    site = copy_case(CASE, folder)
    ran = hfc23("seal", site, "MP1", "--bundle", folder / "MP1.zip")
    assert ran.status == 0, ran.err
    return site


@pytest.fixture
def site(sealed, tmp_path):
    return Path(shutil.copytree(sealed, tmp_path / "site"))


def rewritten(sealed, tmp_path, change):
    """The bundle with its members changed, and its hashes as they were."""
    with zipfile.ZipFile(sealed.parent / "MP1.zip") as bundle:
        members = {name: bundle.read(name) for name in bundle.namelist()}
    change(members)
    with zipfile.ZipFile(tmp_path / "changed.zip", "w") as bundle:
        for name, data in members.items():
            bundle.writestr(name, data)
    return tmp_path / "changed.zip"


def test_a_bundle_verifies_with_the_installed_sql_and_not_its_own(sealed, tmp_path):
    def spoil_sql(members, manifest):
        members["sql/claim/6_reductions/period_emissions.sql"] = b"select error('the bundle was run')"

    ran = hfc23("verify", forged(sealed.parent / "MP1.zip", tmp_path, spoil_sql))

    assert ran.status == 0, ran.err
    assert ran.out.count(f"{SEALED_ER:,.3f}") == 2
    assert "report and workbook are exactly what the originals give" in ran.out


def hide_a_record(members, manifest):
    members["records/transfers.csv"] = b"date,tonnes,purpose\n2012-02-10,3,received\n"
    manifest["files"]["records/transfers.csv"] = ""
    manifest["revision"] = 1


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda members, manifest: manifest.update(site="Another plant"), "names the site 'Another plant'"),
        (hide_a_record, "names revision 1 of the rules"),
        (hide_a_record, "records/transfers.csv does not match the bundle's journal.jsonl"),
        (
            lambda members, manifest: manifest["exports"][0].update(retracted_at="2012-01-01"),
            "events.csv, but its readings would not count",
        ),
        (lambda members, manifest: members.update({"journal.jsonl": b""}), "is not the journal that seal.json names"),
    ],
)
def test_a_bundle_that_contradicts_itself_is_refused(sealed, tmp_path, change, fault):
    ran = hfc23("verify", forged(sealed.parent / "MP1.zip", tmp_path, change))

    assert (ran.status, fault in ran.err) == (2, True), ran.err


def test_a_report_that_differs_from_what_the_originals_give_does_not_verify(sealed, tmp_path):
    def change(members, manifest):
        page = members["report.html"].replace(b'id="issuable">', b'id="issuable">1')
        members["report.html"] = page.replace(b"Asia/Shanghai", b"Europe/Paris")

    ran = hfc23("verify", forged(sealed.parent / "MP1.zip", tmp_path, change))

    assert ran.status == 3
    assert f"report.html shows 1{int(SEALED_ER):,} where the seal has {int(SEALED_ER):,}" in ran.out
    assert "report.html has 'Europe/Paris', where the originals give 'Asia/Shanghai'" in ran.out


def test_every_altered_missing_or_added_file_is_named(sealed, tmp_path):
    def change(members):
        original = next(name for name in members if name.endswith("/events.csv"))
        members[original] = members[original].replace(b"0", b"1", 1)
        members["../outside.txt"] = b"x"
        del members["records/calibrations.csv"]

    ran = hfc23("verify", rewritten(sealed, tmp_path, change))

    assert ran.status == 2
    for fault in ("events.csv has been altered", "calibrations.csv is missing", "../outside.txt is not in the seal"):
        assert fault in ran.err


def test_a_raised_figure_is_caught_with_or_without_mended_hashes(sealed, tmp_path):
    def raise_claim(members):
        manifest = json.loads(members["seal.json"])
        manifest["periods"][0]["issuable_t"] += 1
        members["seal.json"] = json.dumps(manifest).encode()

    careless = hfc23("verify", rewritten(sealed, tmp_path, raise_claim))
    careful = hfc23("verify", forged(tmp_path / "changed.zip", tmp_path, lambda members, manifest: None))

    assert (careless.status, careful.status) == (2, 3)
    assert "seal.json has been altered" in careless.err
    assert "MP1: issuable_t is sealed as" in careful.out


def test_a_file_that_is_no_bundle_is_refused(tmp_path):
    (tmp_path / "x.zip").write_text("not a zip")

    assert hfc23("verify", tmp_path / "x.zip").status == 2


def test_a_later_change_is_a_restatement_and_alters_no_sealed_figure(site):
    report = (site / "out/reports/MP1/report.html").read_bytes()
    edit(site / "site.yml", "tags:", "consumption: {oil: {kind: fuel, per_year: 366, tco2_per_unit: 3}}\ntags:")
    with (site / "records/sales.csv").open("w") as file:
        file.write("date,substance,tonnes\n")

    ran = hfc23("run", site, "--alerts", "new")

    (period,) = query(site, "from emission_reductions where period = 'MP1'")
    (restatement,) = query(site, "from restatements")
    days = (period["end_date"] - period["start_date"]).days + 1
    assert period["sealed"]
    assert period["er_tco2e"] == restatement["sealed_er_tco2e"] == pytest.approx(SEALED_ER)
    assert restatement["difference_tco2e"] == pytest.approx(-3 * days)
    assert restatement["cause"] == "Changed since the seal: records/sales.csv; site.yml."
    assert query(site, "from monitoring_periods")[1]["deficit_carried_tco2e"] == pytest.approx(-3 * days)
    assert "Restated" in ran.out
    assert (ran.status, "ALERT: A sealed figure of MP1 has changed" in ran.out) == (4, True)
    assert b"This report was sealed on" in report
    assert (site / "out/reports/MP1/report.sealed.html").read_bytes() == report
    assert "MP1 is restated" in (site / "out/reports/MP1/report.html").read_text()
    assert "An earlier period is restated: MP1" in (site / "out/reports/MP2/report.html").read_text()
    assert (site / "out/reports/MP1/RESTATED.txt").exists()
    assert 'href="reports/MP1/RESTATED.txt"' in (site / "out/index.html").read_text()


def test_a_sealed_period_that_is_now_blocked_keeps_its_figure_and_blocks_the_next(site):
    assert hfc23("retract", site, "events.csv", "--reason", "Wrong laboratory").status == 0

    assert hfc23("run", site).status == 3

    periods = query(site, "select status, er_tco2e from emission_reductions order by start_date")
    assert periods[:2] == [
        {"status": "complete", "er_tco2e": pytest.approx(SEALED_ER)},
        {"status": "blocked", "er_tco2e": None},
    ]
    (restatement,) = query(site, "from restatements")
    assert restatement["current_er_tco2e"] is None
    assert "exports/events.csv retracted" in restatement["cause"]
    assert hfc23("seal", site, "MP2").status == 3


def test_sealed_days_cannot_be_claimed_under_another_name(site):
    edit(site / "site.yml", "id: MP1", "id: Again")

    ran = hfc23("run", site)

    assert ran.status == 2
    assert "MP1 is sealed" in ran.err


def test_an_altered_seal_stops_the_run(site):
    edit(site / "lake/seals/MP1/seal.json", '"gwp": 11700', '"gwp": 14800')

    assert "seal has been altered" in hfc23("run", site).err


def test_a_lost_seal_stops_the_run(site):
    shutil.rmtree(site / "lake/seals/MP1")

    assert "lake/seals/MP1: This seal is in the journal, but is gone" in hfc23("run", site).err


@pytest.mark.slow
def test_verify_names_the_earlier_seal_that_it_assumes_and_misses_one_that_is_left_out(site, tmp_path):
    assert hfc23("seal", site, "MP2", "--bundle", tmp_path / "MP2.zip").status == 0
    first = (site / "lake/seals/MP1/seal.sha256").read_text()[:64]

    honest = hfc23("verify", tmp_path / "MP2.zip")
    without = hfc23("verify", forged(tmp_path / "MP2.zip", tmp_path, lambda _, seal: seal.update(earlier_periods=[])))

    assert (honest.status, without.status) == (0, 2)
    assert f"assumes the earlier seal of MP1 ({first})" in honest.out
    assert "an earlier seal, MP1, that seal.json leaves out" in without.err


def test_sealing_again_changes_nothing(site):
    manifest = (site / "lake/seals/MP1/seal.json").read_bytes()

    assert "already sealed" in hfc23("seal", site, "MP1").out
    assert (site / "lake/seals/MP1/seal.json").read_bytes() == manifest


@pytest.mark.slow
def test_figures_that_nobody_has_seen_and_open_periods_are_not_sealed(tmp_path):
    site = copy_case("v06-hourly", tmp_path)
    hfc23("run", site)
    assert "still open" in hfc23("seal", site, "Y1").err

    (site / "records/calibrations.csv").unlink()

    assert "changed since the last run" in hfc23("seal", site, "MP1").err
    assert not list(site.glob("lake/seals/*"))


@pytest.mark.slow
def test_a_deficit_that_grows_behind_a_seal_is_withheld_from_the_next_period(tmp_path):
    case = "v06-deficit-and-regulation"
    site, (first, second, third, *_) = copy_case(case, tmp_path), expected(case)["tables"]["emission_reductions"]
    assert hfc23("seal", site, "MP2").status == 0
    # January, in MP1, turns out to have burnt fuel worth 10,000 t of CO2.
    edit(site / "site.yml", "tags:", "consumption: {oil: {kind: fuel, tag: OIL, tco2_per_unit: 1}}\ntags:")
    edit(site / "site.yml", "tags:", "tags:\n  OIL: {kind: total, unit: t, interval: 1mo}")
    months = "".join(f"OIL,2014-{month:02}-01,{10_000 if month == 1 else 0}\n" for month in range(1, 13))
    (site / "exports/oil.csv").write_text("tag,time,value\n" + months)
    waiver = "no_fuel,*,2014-02-01,2014-12-31,Hydrogen was burnt,Monitoring manager"
    (site / "records/waivers.csv").write_text(f"rule,subject,start,end,reason,approved_by\n{waiver}\n")

    ran = hfc23("run", site)

    issuable = [row["issuable_t"] for row in query(site, "from emission_reductions order by start_date")]
    (restatement,) = query(site, "from restatements")
    assert first["er_tco2e"] < 0
    assert issuable[:3] == [0, second["issuable_t"], third["issuable_t"] - 10_000]
    assert (restatement["difference_tco2e"], restatement["withheld_tco2e"]) == (0, pytest.approx(10_000))
    assert "10,000.000 is withheld" in ran.out
