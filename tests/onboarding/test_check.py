"""`hfc23 check`, on a plant of two days that makes 10 t of HCFC-22 and 0.2 t of HFC-23 a day."""

import re

import pytest

from hfc23.base.progress import silent
from hfc23.lake.ingest import ingest
from hfc23.site.folder import open_site
from plant import Plant
from sites import edit, hfc23


@pytest.fixture
def plant():
    return Plant("2011-01-01", "2011-01-02").line("L1").facility("D1")


def state(folder):
    return {path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes()) for path in folder.rglob("*")}


def check(folder):
    before = state(folder)
    ran = hfc23("check", folder)
    assert state(folder) == before
    return ran.status, re.findall(r"(?m)^error: (.*)", ran.err), re.sub(" +", " ", ran.out)


def test_a_wrong_unit_leaps_out_and_a_tag_with_no_readings_names_the_nearest(plant, tmp_path):
    plant.config["tags"]["L1-P"]["unit"] = "kg"
    plant.readings["PLANT.D1-B.PV"] = plant.readings.pop("D1-B")

    status, faults, out = check(plant.write(tmp_path))

    assert (status, faults) == (0, [])
    assert "L1.hcfc22 2011-01-01 00:00 2011-01-02 00:00 100% 0.01 t HCFC-22 a day" in out
    assert "D1.inlet 2011-01-01 00:00 2011-01-02 00:00 100% 0.2 t HFC-23 a day" in out
    assert "D1-B total, t none 0%" in out
    assert "L1 meters 0.02 0.4 2,000%" in out
    assert "'D1-B' has no readings. The nearest heading that was found is 'PLANT.D1-B.PV'" in out


def test_with_no_readings_of_output_the_meters_still_show(plant, tmp_path):
    del plant.readings["L1-P"]

    _, _, out = check(plant.write(tmp_path))

    assert "L1-A total, t 2011-01-01 00:00 2011-01-02 00:00 100% 0.2 t a day" in out
    assert "L1 nothing" in out


def test_all_faults_come_at_once_and_none_that_only_follows_from_another(plant, tmp_path):
    tags = plant.config["tags"]
    tags["L1-A"]["acuracy"] = tags["L1-A"].pop("accuracy")
    tags["L1-B"]["kind"] = "totaliser"
    plant.config["facilities"]["D1"]["inlet"]["concentration"] = "D1-X"
    plant.config["crediting"]["years"] = "many"
    plant.sales.append(("2011-01-01", "HFC-23", "lots"))
    plant.calibrations["D1-Z"] = {"2011-01-01": None}
    plant.write(tmp_path)
    (tmp_path / "exports/empty.csv").touch()
    (tmp_path / "exports/kg.csv").write_text("time,D1-A (kg)\n2011-01-03 00:00,200\n")

    status, faults, _ = check(tmp_path)

    wanted = ["crediting.years", "'D1-X'", "acuracy", "totaliser", "'lots'", "'D1-Z'", "empty.csv", "kg.csv"]
    assert status == 2
    assert len(faults) == len(wanted), faults
    assert [part for part, fault in zip(wanted, faults, strict=True) if part not in fault] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("lines:", "lines: ["),
        ("lines:", "line:"),
        ("timezone: UTC", "Timezone: Mars"),
        ("periods: []", "periods: [7, {id: A}]"),
        ("  L1:", "  '':"),
        ("commercial_start: '1997-01-01'", "commercial_start: soon"),
        ("  D1-C:", "  D1-Q: {sum: [D1-Q]}\n  D1-C:"),
    ],
)
def test_whatever_is_wrong_with_site_yml_the_rest_is_checked(plant, tmp_path, old, new):
    edit(plant.write(tmp_path) / "site.yml", old, new)
    (tmp_path / "exports/empty.csv").touch()

    status, faults, out = check(tmp_path)

    assert (status, "as it was understood" in out) == (2, False)
    assert {re.split("[,:]", fault)[0] for fault in faults} == {"site.yml", "exports/empty.csv"}, faults


def test_what_has_left_exports_still_counts_beside_a_faulty_file(plant, tmp_path):
    site = open_site(plant.write(tmp_path))
    site.lake.mkdir()
    ingest(site, [], silent)
    (tmp_path / "exports/2011-01.csv").unlink()
    (tmp_path / "exports/empty.csv").touch()
    # Another unit has the archived original read again.
    edit(tmp_path / "site.yml", "unit: t\n", "unit: kg\n")

    status, faults, out = check(tmp_path)

    assert (status, len(faults)) == (2, 1)
    assert "No longer in exports/, but in the archive, and so still counted: '2011-01.csv'." in out
    assert "L1 meters 0.02 0.0004 2%" in out


def test_a_new_site_has_no_fault(tmp_path):
    hfc23("init", tmp_path)

    status, _, out = check(tmp_path)

    assert (status, "There is no export yet." in out) == (0, True)


def test_a_pattern_whose_files_are_refused_does_match(plant, tmp_path):
    plant.config["sources"] = [{"files": "lab*", "timezone": "UTC"}, {"files": "gone*", "timezone": "UTC"}]
    folder = plant.write(tmp_path)
    for month in "123":
        (folder / f"exports/lab-2011-0{month}.csv").write_text(f"time,L1-C\n04/0{month}/2011 08:00,99\n")

    status, errors, out = check(folder)

    assert (status, len(errors)) == (2, 1)
    assert '{files: "lab-*.csv", date_order: dmy}' in errors[0]
    assert re.findall(r"entry for (\S+) matches no file", out) == ["gone*"]
