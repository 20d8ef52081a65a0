"""Made fixtures/unplanned-*.zip, as `python make_unplanned_lakes.py CHECKOUT VERSION` for each release.

Each is a simulated site with its archive alone. Today's reader would ask about one file, and read another otherwise.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

SITE = """\
format: 1
name: Simulated works
timezone: UTC
methodology: AM0001-v04
crediting: {start: 2012-04-01, years: 7}
applicability:
  {operating_history: true, on_site: true, no_total_destruction_rule: true, all_vented_before: true,
   historical_data: true}
lines:
  L1: {commercial_start: 1999-01-01, hcfc22: FQ-1}
facilities:
  D1:
    technology: incineration
    inlet: {meters: [FT-1, FT-3], concentration: AT-1}
    outlet: {meters: [FT-2], concentration: AT-2}
tags:
  FQ-1: {kind: total, unit: t}
  FT-1: {kind: total, unit: kg, accuracy: 0.01}
  FT-2: {kind: total, unit: Nm3, accuracy: 0.02}
  FT-3: {kind: total, unit: kg, accuracy: 0.01}
  AT-1: {kind: sample, unit: "%"}
  AT-2: {kind: sample, unit: mg/Nm3}
"""
EXPORTS = {
    "flow.csv": "tag,time,value,OPCQuality\nFT-1,2012-04-01 08:00,20,192\nFT-1,2012-04-01 09:00,21,216\n",
    "lab.csv": "Sample,Time,AT-1\nSTD 1,2012-04-01 08:00,0.5\nV-7,2012-04-01 09:00,96\n",
    "output.csv": "Times in UTC+02:00\nTime,FQ-1\n2012-04-01 08:00,1\n",
    "plain.csv": "Time,FQ-1\n2012-04-02 08:00,2\n",
}
INGEST = """
import pathlib, sys, hfc23.stages as stages
stages.ingest(stages.Request(pathlib.Path(sys.argv[1])))
"""

if __name__ == "__main__":
    checkout, release = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        site = Path(folder)
        (site / "exports").mkdir()
        (site / "site.yml").write_text(SITE)
        for name, text in EXPORTS.items():
            (site / "exports" / name).write_text(text)
        env = os.environ | {"PYTHONPATH": f"{checkout}/pipelines"}
        subprocess.run([sys.executable, "-c", INGEST, folder], env=env, check=True)
        for name in ("readings", "cache"):
            shutil.rmtree(site / "lake" / name)
        shutil.make_archive(str(Path(__file__).with_name("fixtures") / f"unplanned-{release}"), "zip", site)
