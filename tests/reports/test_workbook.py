"""LibreOffice recalculates the workbooks from their inputs. All go through one call, since starting it is slow."""

import math
import os
import re
import shutil
import subprocess
import zipfile
from dataclasses import replace
from datetime import datetime, timedelta
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml
from python_calamine import CalamineWorkbook

import fitted
from hfc23.reports.claim import claims
from hfc23.reports.workbook import grid, write_workbook
from hfc23.results import warehouse
from sites import copy_case, edit, expected, hfc23, query

ALWAYS_RECALCULATE = """<?xml version="1.0"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>"""
EXCEL_2010 = "ABS AND AVERAGE COUNT IF ISNUMBER LOOKUP MAX MIN N NA OR ROUND ROUNDDOWN SUM SUMIF SUMPRODUCT"

# Name: case, edition, last day, and changes to site.yml. The last monitoring period is taken, and is kept short.
SITES = {
    "v06": ("v06-meter-faults", "AM0001-v06", "2014-04-30", {}),
    "cm010": (
        "cm010-two-facilities",
        "CM-010-V01",
        "2013-01-02",
        {"2013-02-28": "2012-12-28, allowed_hfc23_t: {L1: 5}"},
    ),
    "draft": ("draft-voluntary", "AM0001-v06-draft", "2012-05-08", {}),
    "v04": ("v04-annual-cap", "AM0001-v04", "2008-09-18", {"05-31": "09-10", "06-01": "09-11", "11-30": "09-18"}),
    "v03": ("v06-swing-and-new-line", "AM0001-v03", "2012-01-08", {}),
    "stop": ("plant-monthly-output", "AM0001-v06", "2012-02-29", {}),
}
# The two monitoring periods of fitted.py, and the second again with odder readings.
FITTED = ["P1", "P2", "odd"]
# These are also written as if they had too many earlier periods to show.
SHORTENED = ["cm010", "v04"]

# The paper site runs four days, two in January and two in February, each pair a period. Every hour it makes 1 t of
# HCFC-22, against a cap of 10 t a day. The line's and the inlet's meters read 30 and 29.9 kg of gas at 80%.
GWP, CO2 = 11700, 0.62857
LINE, INLET = "2 -script-.hfc23", "3 ..-x---.inlet"
DECOMPOSED = 96 * 0.0299 * 0.8
PAPER_ER = GWP * (40 * 0.01 - (96 * 0.03 * 0.8 - DECOMPOSED)) - CO2 * DECOMPOSED - 96 * (2 + 3)
# Name: cells as (sheet, start of the header, row or its first cell, new value), and what that does to the ER.
CHANGES = {
    "higher meter": ([(LINE, "GB", 70, 0.13)], -0.1 * 0.8 * GWP),
    "meter that is not picked": ([(LINE, "GB", 1, 0.02), (INLET, "IA", 1, 0.05)], 0),
    "lower meter": ([(INLET, "IB", 70, 0.0199)], -0.01 * 0.8 * (GWP - CO2)),
    "single meter": ([(INLET, "IA", 2, None)], -0.0299 * 0.01 * 0.8 * (GWP - CO2)),
    "dead meter": ([(LINE, "GA", 3, 0)], -(0.0299 * 1.01 - 0.03) * 0.8 * GWP),
    "inlet hour lost": ([(INLET, "IA", 5, None), (INLET, "IB", 5, None)], -0.0299 * 0.8 * (GWP - CO2)),
    "line hour lost": ([(LINE, "GA", 5, None), (LINE, "GB", 5, None), (LINE, "GA", 9, 0.13)], -2 * 0.1 * 0.8 * GWP),
    "calibration": ([("Calibration", "Valid", "<script>.hfc23", 0)], -96 * 0.03 * 0.01 * 0.8 * GWP),
    "sample": ([("Samples", "Concentration", "GC", 90)], -96 * 0.03 * 0.1 * GWP),
    # January's rate falls to 0.006 for February, and its inlet is capped at the 0.288 t that the line formed.
    "mean": (
        [("Months", "HFC-23 concentration", "<script>.hfc23", 20)],
        GWP * (-20 * 0.004 + 48 * 0.0001 * 0.8) + CO2 * (DECOMPOSED / 2 - 0.288),
    ),
    # At 90% the line forms 96 × 0.03 × 0.9 t, and what is left of that after the sale is less than the inlet.
    "sale": ([("Balance", "HFC-23 sold", 1, 0.5)], (96 * 0.03 * 0.9 - 0.5 - DECOMPOSED) * (GWP - CO2)),
    "historical output": ([("Past years", "HCFC-22, record", 3, 3660 + 3 * 366)], 4 * 0.01 * GWP),
    "historical rate": ([("Past years", "w, record", 8, 0.005)], -40 * 0.005 * GWP),
    "constant": ([("Parameters", "Value", "co2_per_hfc23", CO2 + 1)], -DECOMPOSED),
    "fuel": ([("6 gas", "<r>", 0, 11)], -10 * 3),
}
# Each file costs LibreOffice a second or two, so changes whose effects add up share one.
EDITED = {
    "line": ["higher meter", "dead meter", "line hour lost"],
    "inlet": ["meter that is not picked", "lower meter", "single meter", "inlet hour lost", "fuel"],
    "records": ["calibration", "historical output", "constant"],
    "sample": ["sample", "historical rate", "sale"],
    "mean": ["mean"],
}
# In fitted.py's P1: the tank's closing level, the first sample of the fuel, and D2's constant.
REFITTED = [
    ("Stocks", "Level", 2, 62.5),
    ("Samples", "Concentration", "EF", 6000),
    ("Parameters", "Value", "Constant concentration", 80),
]


def paper_site(site):
    meters = {"GA": 30, "GB": 29.9, "IA": 30, "IB": 29.9, "OUT": 0}
    totals = {"MADE": 1, "F*": 1, "<r>&</r>": 1}
    config = {
        "format": 1,
        "name": "<r><t>works</r>",
        "timezone": "Asia/Kolkata",
        "methodology": "AM0001-v06",
        "crediting": {"start": "2012-01-30", "years": 7},
        "periods": [
            {"id": "*", "start": "2012-01-30", "end": "2012-01-31", "monitoring_period": "=cmd()"},
            {"id": "{=1+1}", "start": "2012-02-01", "end": "2012-02-02", "monitoring_period": "=cmd()"},
        ],
        "lines": {
            "<script>": {
                "commercial_start": "1995-01-01",
                "hcfc22": "MADE",
                "hfc23": {"meters": ["GA", "GB"], "concentration": "GC"},
            }
        },
        "facilities": {
            "../x'?~": {
                "technology": "incineration",
                "inlet": {"meters": ["IA", "IB"], "concentration": "IC"},
                "outlet": {"meters": ["OUT"], "concentration": "OC"},
            }
        },
        "consumption": {
            "GAS": {"kind": "fuel", "tag": "F*", "ncv_gj_per_unit": 40, "tco2_per_gj": 0.05},
            "gas": {"kind": "fuel", "tag": "<r>&</r>", "tco2_per_unit": 3},
        },
        "tags": {tag: {"kind": "total", "unit": "kg", "accuracy": 0.01} for tag in meters}
        | {tag: {"kind": "total", "unit": "t"} for tag in totals}
        | {tag: {"kind": "sample", "unit": "%"} for tag in ("GC", "IC", "OC")},
    }
    hours = [datetime(2012, 1, 30) + timedelta(hours=n) for n in range(96)]
    readings = [f"{tag},{hour},{value}" for tag, value in (meters | totals).items() for hour in hours]
    # The outlet has an online analyser, whose samples are too many to list.
    readings += [f"OC,{hour},1" for hour in hours]
    files = {
        "site.yml": [yaml.safe_dump(config)],
        "exports/all.csv": ["tag,time,value", *readings, f"GC,{hours[9]},80", f"IC,{hours[9]},80"],
        "records/history.csv": [
            "line,year,hcfc22_t,waste_rate",
            *(f"<script>,{y},3660,0.03" for y in range(2000, 2012)),
        ],
        "records/waivers.csv": [
            "rule,subject,start,end,reason,approved_by",
            "no_stack_flow,*,2012-01-30,2012-02-02,a,b",
        ],
        "records/calibrations.csv": ["tag,date", *(f"{tag},2012-01-01" for tag in meters)],
    }
    for name, lines in files.items():
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        (site / name).write_text("\n".join(lines) + "\n")
    return site


def odd_plant():
    """A non-detect at an inlet, a purity over range, two samples on one day, a meter that drifts in a stop, and one
    with no accuracy."""
    works = fitted.plant().put("L1-B", "2011-03-05", 0.001)
    works.readings["D1-C"]["2011-03-12 09:00"], works.readings["L1-C"]["2011-03-12 09:00"] = "<1", ">99"
    works.readings["L2-C"]["2011-03-12 15:00"] = 99
    works.config["facilities"]["D1"]["outlet"]["concentration"] = "100%"
    del works.config["tags"]["D1-OA"]["accuracy"]
    return works.put("D1-OA", fitted.START, 0.0001, 90).waive("sample_outlier")


def sheets_of(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}


def er_of(path):
    with zipfile.ZipFile(path) as file:
        name = re.search(r'name="ER_tCO2e"[^>]*>[^<]*!\$B\$(\d+)<', file.read("xl/workbook.xml").decode())
    return next(iter(sheets_of(path).values()))[int(name[1]) - 1][1]


def summary_of(path):
    return {row[0]: row[1] for row in next(iter(sheets_of(path).values()))}


def with_changes(source, target, cells):
    """Edits the XML, so that every formula keeps its old result until something recalculates it."""
    sheets = sheets_of(source)
    with zipfile.ZipFile(source) as file:
        parts = {name: file.read(name).decode() for name in file.namelist()}
    for sheet, header, row, value in cells:
        headers, *body = sheets[sheet][3:]
        column = next(n for n, text in enumerate(headers) if text.startswith(header))
        row = row if isinstance(row, int) else [record[0] for record in body].index(row)
        part = f"xl/worksheets/sheet{list(sheets).index(sheet) + 1}.xml"
        address, content = f"{chr(65 + column)}{row + 5}", "" if value is None else f"<v>{value}</v>"
        parts[part], found = re.subn(rf'<c r="{address}".*?</c>', f'<c r="{address}">{content}</c>', parts[part])
        assert found == 1
    with zipfile.ZipFile(target, "w") as file:
        for name, text in parts.items():
            file.writestr(name, text)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("workbooks")


@pytest.fixture(scope="module")
def paper(folder):
    ran = hfc23("run", paper_site(folder / "paper"), "--through", "2012-02-02")
    assert ran.status == 0, ran.out + ran.err
    (path,) = (folder / "paper" / "out" / "reports").glob("*/calculation.xlsx")
    return shutil.copyfile(path, folder / "paper.xlsx")


@pytest.fixture(scope="module")
def claimed(folder, fitted_site, case):
    """The warehouse's row of each site's last monitoring period, whose workbook is <name>.xlsx."""
    found = {}
    for name, (source, edition, through, changes) in SITES.items():
        if (edition, through, changes) == ("AM0001-v06", expected(source)["through"], {}):
            site = case(source)
        else:
            site = copy_case(source, folder / name)
            for old, new in changes.items():
                edit(site / "site.yml", old, new)
            ran = hfc23("run", site, "--through", through, "--methodology", edition)
            assert ran.status == 0, ran.out + ran.err
        found[name] = query(site, "from monitoring_periods order by start_date")[-1]
        made = site / "out" / "reports" / found[name]["monitoring_period"] / "calculation.xlsx"
        shutil.copyfile(made, folder / f"{name}.xlsx")
    odd = odd_plant().write(folder / "odd")
    ran = hfc23("run", odd, "--through", fitted.THROUGH)
    assert ran.status == 0, ran.out + ran.err
    for name, site, period in zip(FITTED, (fitted_site, fitted_site, odd), ("P1", "P2", "P2"), strict=True):
        (found[name],) = query(site, "from monitoring_periods where monitoring_period = ?", period)
        shutil.copyfile(site / "out" / "reports" / period / "calculation.xlsx", folder / f"{name}.xlsx")
    return found


@pytest.fixture(scope="module")
def soffice():
    if path := shutil.which("soffice"):
        return path
    (pytest.fail if os.environ.get("CI") else pytest.skip)("LibreOffice (soffice) is not installed")


@pytest.fixture(scope="module")
def recalculated(soffice, folder, paper, claimed):
    for name, changes in EDITED.items():
        with_changes(paper, folder / f"{name}.xlsx", [cell for change in changes for cell in CHANGES[change][0]])
    with_changes(folder / "P1.xlsx", folder / "refitted.xlsx", REFITTED)
    with warehouse.opened(folder / "v04" / SITES["v04"][0] / "out") as db:
        *_, claim = claims(db)
        first, sealed, last = claim.tables["monitoring_periods"]
        last = last | {"issuable_t": int(last["er_tco2e"] - 1234.5)}
        tables = claim.tables | {"monitoring_periods": [first, sealed | {"withheld_tco2e": 1234.5}, last]}
        write_workbook(replace(claim, tables=tables), db, folder / "restated.xlsx")
    for name in SHORTENED:
        with warehouse.opened(folder / name / SITES[name][0] / "out") as db, pytest.MonkeyPatch.context() as patch:
            patch.setattr(grid, "MOST_EARLIER_PERIODS", 0)
            write_workbook(list(claims(db))[-1], db, folder / f"short-{name}.xlsx")
    profile = folder / "profile"
    (profile / "user").mkdir(parents=True)
    (profile / "user" / "registrymodifications.xcu").write_text(ALWAYS_RECALCULATE)
    options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", "xlsx"]
    subprocess.run([soffice, *options, "--outdir", folder / "again", *folder.glob("*.xlsx")], check=True, timeout=900)
    return folder / "again"


@pytest.mark.parametrize("name", [*SITES, *FITTED])
def test_recalculating_gives_the_warehouses_er(name, recalculated, claimed):
    assert abs(claimed[name]["er_tco2e"]) > 1
    assert er_of(recalculated / f"{name}.xlsx") == pytest.approx(claimed[name]["er_tco2e"], abs=0.01)


@pytest.mark.parametrize("name", SHORTENED)
def test_after_many_periods_a_workbook_has_only_what_they_carry_forward(name, folder, recalculated, claimed):
    whole, short = (sheets_of(folder / f"{one}.xlsx") for one in (name, f"short-{name}"))
    issuance = list(whole)[1]

    assert er_of(recalculated / f"short-{name}.xlsx") == pytest.approx(claimed[name]["er_tco2e"], abs=0.01)
    assert len(whole[issuance][3]) > grid.LABEL_COLUMNS + 1
    assert short[issuance][3][grid.LABEL_COLUMNS :] == [claimed[name]["monitoring_period"]]


@pytest.mark.parametrize("name", [*SITES, *FITTED, "paper", "restated", *(f"short-{name}" for name in SHORTENED)])
def test_every_cell_holds_what_recalculating_gives(name, folder, recalculated):
    def agree(a, b):
        if isinstance(a, datetime) and isinstance(b, datetime):
            return abs(a - b) < timedelta(seconds=1)
        return a == b or (isinstance(a, float) and isinstance(b, float) and math.isclose(a, b, abs_tol=1e-7))

    cached, again = sheets_of(folder / f"{name}.xlsx"), sheets_of(recalculated / f"{name}.xlsx")

    assert [
        (sheet, number, a, b)
        for sheet in cached
        for number, rows in enumerate(zip(cached[sheet], again[sheet], strict=True), 1)
        for a, b in zip(*rows, strict=True)
        if not agree(a, b)
    ] == []


@pytest.mark.parametrize("name", EDITED)
def test_changing_an_input_moves_the_er_as_on_paper(name, folder, recalculated):
    moved = sum(CHANGES[change][1] for change in EDITED[name])

    assert er_of(folder / f"{name}.xlsx") == pytest.approx(PAPER_ER, abs=1e-6)
    assert er_of(recalculated / f"{name}.xlsx") == pytest.approx(PAPER_ER + moved, abs=1e-6)
    assert summary_of(recalculated / f"{name}.xlsx")["Within 0.01 t"] == "DIFFERS"


def test_a_level_a_sampled_factor_and_a_constant_are_live(recalculated, claimed):
    # 62.5% is 4 t, so 3 t more went into store in February, and the vents' excess grows by as much. D2 has 0.02 t a day
    # less, which in February only lessens that excess. January's three samples of the fuel average 1 t CO2 more.
    inlet_t = -3 - 31 * 0.02
    moved = inlet_t * (GWP - CO2) - 31 * 2 * 1

    assert er_of(recalculated / "refitted.xlsx") == pytest.approx(claimed["P1"]["er_tco2e"] + moved, abs=1e-6)


def test_a_real_plants_equipment_and_records_have_their_sheets(folder, claimed):
    first, second, odd = (sheets_of(folder / f"{name}.xlsx") for name in FITTED)

    def column(sheet, header):
        place = next(n for n, text in enumerate(sheet[3]) if text.startswith(header))
        return [row[place] for row in sheet[4:] if row[place] != ""]

    assert column(first["Plant"], "Of")[:3] == ["D1", "L2", "fuel"]
    assert column(first["Months"], "Passed while not running") == pytest.approx([0.3, 0])
    assert column(first["Effluents"], "At least") == [6]
    assert len(column(first["Calibration"], "Failed")) == 1
    assert column(second["Stops"], "Reason") == ["<b>Catalyst</b>", "Out of service"]
    assert column(second["Shipments"], "Purpose") == ["feedstock", "received"]
    assert column(odd["Samples"], "Counts at an inlet") == [100, 0, 100, 100]
    assert column(odd["Waste rates"], "HFC-23 of idle hours") == pytest.approx([-0.001])


def test_a_period_sealed_too_high_lowers_what_is_issuable(recalculated, claimed):
    summary = summary_of(recalculated / "restated.xlsx")

    assert summary_of(recalculated / "v04.xlsx")["Issuable"] == claimed["v04"]["issuable_t"]
    assert summary["Deficit from earlier periods"] == -1234.5
    assert summary["Issuable"] == int(claimed["v04"]["er_tco2e"] - 1234.5)


def test_the_summary_has_the_caveat_and_nothing_issuable_while_open(folder, claimed):
    summary = summary_of(folder / "draft.xlsx")

    assert "never adopted" in summary["Caveat"]
    assert summary["Status"].startswith("Open")
    assert "Issuable" not in summary


def test_a_chinese_site_has_chinese_labels(folder, claimed):
    assert summary_of(folder / "cm010.xlsx")["减排量 ER"] == pytest.approx(claimed["cm010"]["er_tco2e"])


def test_hours_are_on_the_local_clock(folder, claimed):
    hours = [row[0] for row in sheets_of(folder / "v06.xlsx")["1 L1.hcfc22"][4:]]

    spring = [round(hour.hour + hour.minute / 60) for hour in hours if isinstance(hour, datetime) and hour.day == 6]
    assert spring[:3] == [1, 3, 4]


def test_an_online_analysers_samples_are_not_listed(paper):
    assert [row[0] for row in sheets_of(paper)["Samples"][4:]] == ["GC", "IC"]


def test_names_stay_text(paper):
    cells = [cell for sheet in openpyxl.load_workbook(paper) for row in sheet.iter_rows() for cell in row if cell.value]
    texts = {cell.value.strip() for cell in cells if cell.data_type == "s"}

    assert {"=cmd()", "{=1+1}", "*", "<script>", "../x'?~.inlet", "<r><t>works</r>", "GAS", "gas"} <= texts
    assert not [cell.value for cell in cells if cell.data_type == "f" and re.search(r"cmd|1\+1\b|<script", cell.value)]


@pytest.mark.parametrize("name", [*SITES, "odd"])
def test_the_sheets_are_as_excel_demands(name, folder, claimed):
    """LibreOffice forgives cells out of order and shared formulas that do not fit their range. Excel does not."""
    with zipfile.ZipFile(folder / f"{name}.xlsx") as file:
        sheets = [ElementTree.fromstring(file.read(part)) for part in file.namelist() if "worksheets/sheet" in part]
    for sheet in sheets:
        cells = sheet.findall(".//{*}c")
        places = [
            (int(row), len(column), column) for c in cells for column, row in re.findall(r"(\D+)(\d+)", c.get("r"))
        ]
        assert places == sorted(set(places))
        assert sheet.find("{*}dimension").get("ref").endswith(str(places[-1][0]))
        shared = {}
        for cell in cells:
            if (formula := cell.find("{*}f")) is not None:
                assert cell.findtext("{*}v") or cell.get("t") == "str"
                assert set(re.findall(r"([\w.]+)\(", formula.text or "")) <= set(EXCEL_2010.split())
                if formula.get("t") == "shared":
                    shared.setdefault(formula.get("si"), []).append((cell.get("r"), formula.get("ref")))
        for (first, extent), *copies in shared.values():
            assert extent == f"{first}:{copies[-1][0]}"


@pytest.mark.parametrize("name", [*SITES, "paper"])
def test_no_shared_formula_moves_along_another_sheet(name, folder, paper, claimed):
    """Excel is reported to leave such a reference at the first row. LibreOffice does not, and so would hide it."""
    with zipfile.ZipFile(folder / f"{name}.xlsx") as file:
        sheets = [ElementTree.fromstring(file.read(part)) for part in file.namelist() if "worksheets/sheet" in part]
    shared = [formula.text for sheet in sheets for formula in sheet.iterfind(".//{*}f[@ref]")]
    elsewhere = [reference for text in shared for reference in re.findall(r"!([$\w:]+)", text)]

    assert elsewhere
    assert [cells for cells in elsewhere if not re.fullmatch(r"\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?", cells)] == []


def test_each_hour_of_a_lines_meters_looks_at_that_hours_output(paper):
    rows = list(openpyxl.load_workbook(paper)[LINE].iter_rows(min_row=5, values_only=True))

    looked_at = [set(re.findall(r"hcfc22'!(\w+)", " ".join(map(str, row)))) for row in rows]
    assert looked_at == [{f"B{row}"} for row in range(5, 101)]


def test_equal_inputs_give_equal_bytes(folder, paper, tmp_path):
    with warehouse.opened(folder / "paper" / "out") as db:
        write_workbook(next(claims(db)), db, tmp_path / "again.xlsx")

    assert (tmp_path / "again.xlsx").read_bytes() == paper.read_bytes()
    with zipfile.ZipFile(paper) as file:
        assert {member.date_time[0] for member in file.infolist()} == {1980}
        assert set(re.findall(r"\d{4}-\d\d-\d\d", file.read("docProps/core.xml").decode())) == {"2012-02-02"}
