# A simulated plant: nothing in this folder was measured. The two lines' output and waste rates for 2002-2004
# are those published for Zhejiang Juhua No. 2 (project design document, version 2); all else is invented.
#
# What to look for in the results:
#   2000 to 2012-06-14    There is no incinerator: all HFC-23 is emitted. 2005-2011 come from records/history.
#   2012-09-26 to 10-01   The incinerator is down. The tank fills, the rest is vented, and the gate warns of it.
#   2012-10-03            1.5 t of HFC-23 is sold from the tank.
#   2012-12-10 to 12-27   The calibration of FT-102A is overdue.
#   2013-01-01            The GWP changes, which splits MP2 in two. Leak surveys begin, and give the sum of the sources.
#   2013-02-10 to 02-12   Both inlet meters are lost. Remove the row in records/waivers.csv to see the gate block.
#   2013-04-20 to 05-09   FT-201B drifts high and fails a calibration. The claim adjusts it from the calibration before.
#   2013-06-14            Crediting ends after only one year, to keep the demo small. The ledger continues.
#   2013-06-25            A relief valve lifts. It is in records/releases.
#   2013-07-17            A flange starts to leak 1% of the gas. That is within the bounds, but the balance shifts.
format: 1
name: Simulated works
timezone: Asia/Shanghai
methodology: AM0001-v06
crediting: {start: 2012-06-15, years: 1}
ledger: {limit: 0.1%}
applicability:
  operating_history: true
  on_site: true
  no_total_destruction_rule: true
  all_vented_before: true
  historical_data: true
periods:
  - {id: MP1, start: 2012-06-15, end: 2012-09-30}
  - {id: MP2, start: 2012-10-01, end: 2013-03-31}
  - {id: MP3, start: 2013-04-01, end: 2013-06-14}
lines:
  L1:
    commercial_start: 1993-05-01
    hcfc22: FQ-101
    hfc23: {meters: [FT-101A, FT-101B], concentration: AT-101}
  L2:
    commercial_start: 1997-03-01
    hcfc22: FQ-102
    hfc23: {meters: [FT-102A, FT-102B], concentration: AT-102}
facilities:
  D1:
    technology: incineration
    inlet: {meters: [FT-201A, FT-201B], concentration: AT-201}
    outlet: {meters: [FT-202], concentration: AT-202}
storage: [WT-301]
consumption:
  gas: {kind: fuel, tag: FQ-401, tco2_per_unit: 0.00216}
  power: {kind: electricity, tag: EQ-402, tco2_per_unit: 0.0009, facility: D1}
tags:
  FQ-101: {kind: total, unit: kg}
  FT-101A: {kind: rate, unit: kg/h, accuracy: 0.005, max: 100}
  FT-101B: {kind: counter, unit: kg, accuracy: 0.005, rollover: 100000}
  AT-101: {kind: sample, unit: "%"}
  FQ-102: {kind: total, unit: kg}
  FT-102A: {kind: rate, unit: kg/h, accuracy: 0.005, max: 100}
  FT-102B: {kind: counter, unit: kg, accuracy: 0.005, rollover: 100000}
  AT-102: {kind: sample, unit: "%"}
  FT-201A: {kind: rate, unit: kg/h, accuracy: 0.005, max: 200}
  FT-201B: {kind: rate, unit: kg/h, accuracy: 0.005, max: 200}
  AT-201: {kind: sample, unit: "%"}
  FT-202: {kind: rate, unit: Nm3/h, accuracy: 0.02}
  AT-202: {kind: sample, unit: mg/Nm3}
  WT-301: {kind: sample, unit: t}
  FQ-401: {kind: total, unit: Nm3}
  EQ-402: {kind: total, unit: kWh, interval: 1d, stamp: end}
