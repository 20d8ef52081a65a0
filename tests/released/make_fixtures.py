"""How fixtures/ was made, with release 0.1.0 on the Python path. A later version must never make them again.

A simulated plant with one line and hourly totals. MP1 (January) is sealed; MP2 and MP3 are not. The archive has a
correction, a file that was saved over and a retracted one. The outlet's result of 13 March, in MP3, is written `<5`.
"""

import json
import random
import shutil
import subprocess
import sys
import tempfile
from datetime import datetime, timedelta
from pathlib import Path

import duckdb

FIXTURES = Path(__file__).resolve().with_name("fixtures")
SITE = """\
format: 1
name: Simulated works
timezone: Asia/Shanghai
methodology: AM0001-v06
crediting: {start: 2013-01-01, years: 7}
applicability:
  {operating_history: true, on_site: true, no_total_destruction_rule: true,
   all_vented_before: true, historical_data: true}
periods:
  - {id: MP1, start: 2013-01-01, end: 2013-01-31}
  - {id: MP2, start: 2013-02-01, end: 2013-02-28}
  - {id: MP3, start: 2013-03-01, end: 2013-03-31}
lines:
  L1:
    commercial_start: 1995-01-01
    hcfc22: FQ-101
    hfc23: {meters: [FQ-102A, FQ-102B], concentration: AT-102}
facilities:
  D1:
    technology: incineration
    inlet: {meters: [FQ-201A, FQ-201B], concentration: AT-201}
    outlet: {meters: [FQ-202], concentration: AT-202}
consumption:
  gas: {kind: fuel, tag: FQ-401, tco2_per_unit: 0.002}
tags:
  FQ-101: {kind: total, unit: kg}
  FQ-102A: &meter {kind: total, unit: kg, accuracy: 0.01}
  FQ-102B: *meter
  FQ-201A: *meter
  FQ-201B: *meter
  FQ-202: {kind: total, unit: Nm3, accuracy: 0.02}
  FQ-401: {kind: total, unit: Nm3}
  AT-102: {kind: sample, unit: "%"}
  AT-201: {kind: sample, unit: "%"}
  AT-202: {kind: sample, unit: mg/Nm3}
"""
HOURLY = {"FQ-101": 800, "FQ-102A": 24, "FQ-102B": 24, "FQ-201A": 24, "FQ-201B": 24, "FQ-202": 400, "FQ-401": 12}
HOURS = [datetime(2013, 1, 1) + timedelta(hours=n) for n in range(90 * 24)]
FIGURES = {
    "emission_reductions": "period, status, baseline_tco2e, project_tco2e, leakage_tco2e, er_tco2e, issuable_t",
    "source_files": "version, source_file, source_sha256, reading_count, retraction_reason",
}


def hfc23(*arguments):
    command = [sys.executable, "-m", "hfc23", *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def write(path, *lines):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join([*lines, ""]))


def simulate(site):
    chance = random.Random(23)
    meters = [tag for tag in HOURLY if tag[-1] in "AB"]
    weeks = [hour for hour in HOURS if (hour.weekday(), hour.hour) == (2, 9)]
    write(site / "site.yml", SITE.rstrip())
    years = (f"L1,{year},{6500 + 10 * (year - 2000)},0.03" for year in range(2000, 2013))
    write(site / "records/history.csv", "line,year,hcfc22_t,waste_rate", *years)
    write(site / "records/calibrations.csv", "tag,date", *(f"{tag},2012-12-20" for tag in [*meters, "FQ-202"]))
    for month in (1, 2, 3):
        rows = []
        for hour in (hour for hour in HOURS if hour.month == month):
            load = chance.uniform(0.95, 1.05)
            values = (f"{mean * load * chance.uniform(0.997, 1.003):.5g}" for mean in HOURLY.values())
            rows.append(",".join([f"{hour:%Y-%m-%d %H:%M}", *values]))
        write(site / f"exports/meters-2013-{month:02}.csv", ",".join(["time", *HOURLY]), *rows)
    samples = []
    for hour in weeks:
        purity = chance.uniform(95.5, 96.5)
        outlet = "<5" if (hour.month, hour.day) == (3, 13) else f"{chance.uniform(7, 10):.1f}"
        samples += [f"{tag},{hour},{purity + chance.uniform(-0.05, 0.05):.2f}" for tag in ("AT-102", "AT-201")]
        samples.append(f"AT-202,{hour},{outlet}")
    return samples


def make(site):
    assert hfc23("--version") == "hfc23 0.1.0\n"
    samples = simulate(site)
    write(site / "exports/lab.csv", "tag,time,value", *samples[:15])
    write(site / "exports/other-plant.csv", "tag,time,value", "AT-201,2013-01-20 09:00:00,91")
    hfc23("run", site, "--through", "2013-01-31")
    hfc23("retract", site, "other-plant.csv", "--reason", "It is of another plant")
    write(site / "exports/lab.csv", "tag,time,value", *samples)
    write(site / "exports/corrections/output.csv", "tag,time,value", "FQ-101,2013-01-10 00:00,790")
    print(hfc23("run", site))
    hfc23("seal", site, "MP1", "--bundle", FIXTURES / "MP1.zip")

    with duckdb.connect(site / "out/hfc23.duckdb", read_only=True) as db:
        figures = {
            table: db.sql(f"select {columns} from {table} order by all").to_arrow_table().to_pylist()
            for table, columns in FIGURES.items()
        }
    figures["seal_sha256"] = (site / "lake/seals/MP1/seal.sha256").read_text()[:64]
    write(FIXTURES / "figures.json", json.dumps(figures, indent=1, default=str))
    # These name the machine's own paths and inodes.
    shutil.rmtree(site / "out")
    for name in ("cache/warehouses.json", "cache/hashes.json", ".lock"):
        (site / "lake" / name).unlink(missing_ok=True)
    shutil.make_archive(FIXTURES / "site", "zip", site)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        make(Path(scratch, "site"))
