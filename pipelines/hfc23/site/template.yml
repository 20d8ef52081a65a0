# This file describes one plant. Replace the example's names, dates and tags with your own.
# A key in a comment is optional. To use it, remove the "# " before it. The manual's docs/inputs.md explains every key.
format: 1
name: New site
timezone: UTC                   # The plant's time zone, such as Asia/Shanghai. Hours and days are counted in it.
# language: en                  # The language of the reports: en or zh.

# The ledger is the plant's monthly account of HFC-23. Write `ledger: {}` if no emission limit applies to your plant.
ledger:
  limit: 0.1%                   # The most HFC-23 that a line may emit in a year, as a share of its HCFC-22 output.

# To claim emission reductions, give `methodology` and `crediting`. A claim needs two meters on each line and inlet.
# methodology: AM0001-v06       # Or AM0001-v03, AM0001-v04, AM0001-v05.2, AM0001-v06-draft, CM-010-V01.
# crediting:
#   start: 2025-01-01
#   years: 7
#   renewals: [{years: 7, lowest_monthly_rate: 0.0088}]
# gwp: 11700                    # Set this only if the registered project fixes the GWP of HFC-23.

# A claim must meet the methodology's five conditions. Write true for each that is met. A false one blocks the claim.
# applicability:
#   operating_history: true           # A line ran for three years in 2000-2004, and has run since.
#   on_site: true                     # The HFC-23 is destroyed at the plant that generates it.
#   no_total_destruction_rule: true   # No regulation requires the plant to destroy all of its HFC-23.
#   all_vented_before: true           # No HFC-23 was destroyed before the project.
#   historical_data: true             # The plant has records of each line's past output and waste rates.

# The claim's periods. The first begins on the crediting start, and the others follow without a gap.
# If you list no periods, each crediting year is one period.
# periods:
#   - {id: MP1, start: 2025-01-01, end: 2025-06-30}
#   - id: MP2
#     start: 2025-07-01
#     end: 2025-12-31
#     monitoring_period: R2           # Periods with the same name here are claimed together.
#     regulated_fraction: 0.1         # The share of the HFC-23 that a regulation requires the plant to destroy.
#     allowed_hfc23_t: {L1: 40}       # The most that a regulation allows a line to emit in this period.
#     voluntary: false                # Only for AM0001-v06-draft.

# The production lines. `hcfc22` is the tag of a line's output, and `hfc23` describes the gas that it generates.
# A claim also needs each line's history, from 2000 to the crediting start, in records/history.csv or in the exports.
lines:
  L1:
    commercial_start: 1997-01-01
    hcfc22: FQ-101
    hfc23: {meters: [FT-101A, FT-101B], concentration: AT-101}
    # destination: inlet                          # Where the line's HFC-23 goes: inlet, voluntary_inlet or vent.
    # in_service: {end: 2040-12-31}               # It can have a `start` too. Facilities and vents also take this key.
    # capacity_t_per_h: {hcfc22: 1.1, cfc: 1.6}   # For a swing line, which also made CFCs.
    # cfc11: FQ-111                               # A tag for the history. So are cfc12, hf_feed and chloroform_feed.

# The units that destroy HFC-23. `inlet` is the gas that enters a unit, and `outlet` is its stack gas.
facilities:
  D1:
    technology: incineration    # Or plasma.
    # In editions before v06, an inlet can also name a sample tag as its `hcfc22_concentration`.
    # In AM0001-v06-draft, a facility can have a `voluntary_inlet`. Write it in the same way as `inlet`.
    # Without a claim, you can replace `outlet` by a performance test's result: `destruction_efficiency: 99.99%`.
    inlet: {meters: [FT-201A, FT-201B], concentration: AT-201}
    outlet: {meters: [FT-202], concentration: AT-202}
    # running: {tag: TT-801, min: 1100}           # While TT-801 is below 1100, the inlet gas counts as vented.

# Bypasses that have their own meter.
# In any stream, the concentration can be a number, such as 100%, instead of a tag.
# The stream's `concentration_accuracy` says how accurate that number is. The default is 5%.
# vents:
#   V1: {meters: [FT-701], concentration: AT-101}

# The tanks of HFC-23. List all of them. In a claim, stored gas counts as emitted until it is destroyed.
# storage: [WT-301]

# The fuel, electricity and other supplies that destruction uses. Each factor is per unit of the tag's amount.
# Instead of `tco2_per_unit`, a fuel can have `carbon_fraction` with `tonnes_per_unit`,
# or `ncv_gj_per_unit` with `tco2_per_gj`.
# consumption:
#   gas: {kind: fuel, tag: FQ-401, tco2_per_unit: 2.7}
#   power: {kind: electricity, tag: EQ-402, tco2_per_unit: 0.9, losses: 0.05, facility: D1}
#   steam: {kind: steam, tag: FQ-403, tco2_per_unit: 0.365}
#   sludge: {kind: other, per_year: 2000, tco2_per_unit: 0.0007}

# Declare every tag that is named above, spelt as in the exports. `kind` says what a reading of the tag is:
#   total     The amount in one `interval` (15min, 1h, 1d, 1mo).
#             `stamp` says where the reading's time lies in that interval: start, end or within.
#   rate      A flow at one instant. `interpolation` is step or linear. A reading is valid for at most `max_gap`.
#   counter   The running sum of a totalizer. `rollover` is the value at which it returns to zero.
#   sample    A concentration, or a tank's stock.
#   condition A state, such as a temperature, that a facility's `running` key uses.
# Give each HFC-23 meter its `accuracy`, as a share of the reading. A reading above `max` counts as bad.
# If the data sheet gives a share of full scale, add `accuracy_of_span: 0.5%, span: 200`. `span` is in the tag's unit.
# If one analyser measures several tags, give them all the same instrument name, such as `instrument: GC-1`.
tags:
  FQ-101: {kind: total, unit: t, interval: 1h, stamp: start}
  FT-101A: {kind: rate, unit: kg/h, accuracy: 0.005, interpolation: step, max_gap: 1h}
  FT-101B: {kind: rate, unit: kg/h, accuracy: 0.005}
  AT-101: {kind: sample, unit: "%"}
  FT-201A: {kind: rate, unit: kg/h, accuracy: 0.005}
  FT-201B: {kind: rate, unit: kg/h, accuracy: 0.005}
  AT-201: {kind: sample, unit: "%"}
  FT-202: {kind: rate, unit: Nm3/h, accuracy: 0.02}
  AT-202: {kind: sample, unit: mg/Nm3}           # With `detection_limit: 9`, a result of ND means "below 9".
  # FT-701: {sum: [FT-702, FT-703]}           # Parallel pipes, whose flows are added.
  # FT-702: {kind: total, unit: kg, accuracy: 0.02}
  # FT-703: {kind: total, unit: kg, accuracy: 0.02, changes: [{from: 2025-03-19, name: FT-713, unit: t}]}
  # TT-801: {kind: condition, unit: °C}
  # FQ-111: {kind: total, unit: t, interval: 1d}
  # WT-301: {kind: sample, unit: t}               # For a level, write: unit: "%", tonnes_at: {0: 0, 100: 50}
  # FQ-401: {kind: counter, unit: t, rollover: 1000000}
  # EQ-402: {kind: total, unit: MWh, interval: 1mo, stamp: end}
  # FQ-403: {kind: rate, unit: t/h, max: 5}

# Facts about an export that the file does not show, such as its time zone. `files` is relative to exports/.
# `hfc23 read FILE` shows how a file is understood.
# sources:
#   - {files: "pi/*.csv", timezone: UTC, date_order: dmy, quality: opc-da}

# Servers and folders that `hfc23 fetch` pulls from. Never write a password here: name the variable that contains it.
# feeds:
#   pi: {kind: pi, url: "https://pi/piwebapi", server: PI1, user: reader, password_env: PI_PASSWORD, since: 2025-01-01}

# Other tasks that your monitoring plan promises. Log each completed task in records/actions.csv.
# duties:
#   gc_calibration: {every: 1mo, start: 2025-01-01}
#   discrepancy: {after: meter_discrepancy, within: 2w, start: 2025-01-01}

# You can make the thresholds of the data checks stricter, but not looser.
# thresholds: {substituted_share: 0.02}

# Settings for `hfc23 estimate`.
# estimate: {destruction_efficiency: 0.9999}
