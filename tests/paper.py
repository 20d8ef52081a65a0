"""A simulated site whose figures can be worked on paper, with awkward names, in a zone whose clocks go back.

October 2011 has 745 hours in Berlin, and its crediting year 366 days. History gives a cap of 20 t a day.

                 October                                     November
    HCFC-22      31 t a day: 961 t, cap 620 t                20 t a day: 600 t, cap 600 t
    generation   480 h × 40 kg + 265 h × 20 kg = 24.5 t      20 kg/h; neither meter has the 15th: 14.4 t
    inlet        400 kg a day × 0.98 uncalibrated: 12.152 t  400 kg a day, but 0 on the 10th, 410 × 0.99 on the 12th,
                                                             and 390 as corrected on the 20th: 11.5959 t
    outlet       100 kg a day at 100 ppm

All other gas is 90% HFC-23. In November the line may legally emit 5 t.
"""

from datetime import date, timedelta

OCTOBER, NOVEMBER = "=cmd()", "../x"
RATE, COUNTER = "<script>", "[red]"
DAYS = [date(2011, 10, 1) + timedelta(days=n) for n in range(62)]

SITE = f"""
format: 1
name: Paper works
timezone: Europe/Berlin
methodology: AM0001-v06
crediting: {{start: 2011-10-01, years: 7}}
periods:
  - {{id: "{OCTOBER}", start: 2011-10-01, end: 2011-10-31, monitoring_period: R1}}
  - {{id: "{NOVEMBER}", start: 2011-11-01, end: 2011-11-30, monitoring_period: R1, allowed_hfc23_t: {{L1: 5}}}}
lines:
  L1:
    commercial_start: 1995-01-01
    hcfc22: OUTPUT
    hfc23: {{meters: ["{RATE}", "{COUNTER}"], concentration: PURITY}}
facilities:
  D1:
    technology: incineration
    inlet: {{meters: [IN-A, IN-B], concentration: PURITY}}
    outlet: {{meters: [STACK], concentration: SLIP}}
storage: [TANK]
tags:
  OUTPUT: {{kind: total, unit: t, interval: 1d, stamp: end}}
  "{RATE}": {{kind: rate, unit: kg/h, accuracy: 0.01, max_gap: 36h}}
  "{COUNTER}": {{kind: counter, unit: kg, accuracy: 0.01}}
  IN-A: {{kind: total, unit: kg, interval: 1d, accuracy: 0.01}}
  IN-B: {{kind: total, unit: kg, interval: 1d, accuracy: 0.01}}
  STACK: {{kind: total, unit: kg, interval: 1d, accuracy: 0.01}}
  PURITY: {{kind: sample, unit: "%"}}
  SLIP: {{kind: sample, unit: ppm}}
  TANK: {{kind: sample, unit: t}}
"""
LAB = """tag,time,value
PURITY,2011-10-05 09:00,89
PURITY,2011-10-19 09:00,91
SLIP,2011-10-05 09:00,100
TANK,2011-10-01 00:00,0
TANK,2011-10-31 18:00,2
PURITY,2011-11-02 09:00,90
"""


def row_of(day):
    """In exports/daily.csv."""
    return DAYS.index(date.fromisoformat(day)) + 2


def _daily():
    yield f"time,OUTPUT,{RATE},{COUNTER},IN-A,IN-B,STACK"
    counter = 5000
    for day in DAYS:
        name = f"{day:%m-%d}"
        counter = 0 if name == "11-16" else counter
        output = "" if name == "10-01" else 31 if name <= "11-01" else 20
        rate = "Bad" if name == "11-15" else 40 if name <= "10-20" else 20
        inlet_a, inlet_b = "Bad" if name in ("11-10", "11-12") else 400, "Bad" if name == "11-10" else 410
        yield f"{day} 00:00,{output},{rate},{7 if name == '10-10' else counter},{inlet_a},{inlet_b},100"
        counter += 24 * (39 if name <= "10-20" else 19)


def write(folder):
    calibrated = [f"{tag},2011-09-01,0" for tag in (RATE, COUNTER, "IN-B", "STACK")]
    files = {
        "site.yml": [SITE],
        "exports/daily.csv": _daily(),
        "exports/lab.csv": [LAB],
        "exports/corrections/inlet.csv": ["tag,time,value", "IN-A,2011-11-20 00:00,390"],
        "records/history.csv": ["line,year,hcfc22_t,waste_rate", *(f"L1,{y},7320,0.03" for y in range(2000, 2011))],
        "records/calibrations.csv": ["tag,date,error", *calibrated, "IN-A,2011-11-01,-0.02"],
        "records/sales.csv": ["date,substance,tonnes", "2011-10-12,HFC-23,1.5"],
        "records/waivers.csv": [
            "rule,subject,start,end,reason,approved_by",
            "sample_stale,D1.outlet,2011-11-01,2011-11-30,One sample is enough on paper,Monitoring manager",
        ],
    }
    for name, lines in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
    return folder
