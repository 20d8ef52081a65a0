# This file describes one plant. Replace the example's names, dates and tags with your own.
# A key in a comment is optional: remove the "# " before it to use it.
format: 1
name: New site
timezone: UTC                   # The plant's zone, such as Asia/Shanghai. Days and hours are counted in it.
# language: en                  # Of the reports: en or zh.

# The ledger is the plant's monthly account of HFC-23. `limit` is the most that a line may emit, as a share of output.
ledger:
  limit: 0.1%                   # Your own, as a share of output. Write `ledger: {}` if none applies.

# A claim for destroying HFC-23 needs these two keys, and two meters on each line and inlet.
# methodology: AM0001-v06       # Or AM0001-v03, AM0001-v04, AM0001-v05.2, AM0001-v06-draft, CM-010-V01.
# crediting:
#   start: 2025-01-01
#   years: 7
#   renewals: [{years: 7, lowest_monthly_rate: 0.0088}]
# gwp: 11700                    # Only if the registered project fixes the GWP of HFC-23.

# The methodology's five conditions. Attest each that holds; a false one blocks the claim.
# applicability:
#   operating_history: true           # A line ran for three years in 2000-2004, and has run since.
#   on_site: true                     # The HFC-23 is destroyed where it is formed.
#   no_total_destruction_rule: true   # No regulation requires all of it to be destroyed.
#   all_vented_before: true           # None was destroyed before the project.
#   historical_data: true             # Each line's past output and waste rates are on record.

# Periods follow on from the crediting start, with no gap. Without them, each crediting year is one.
# periods:
#   - {id: MP1, start: 2025-01-01, end: 2025-06-30}
#   - id: MP2
#     start: 2025-07-01
#     end: 2025-12-31
#     monitoring_period: R2           # Periods that share this name are issued together.
#     regulated_fraction: 0.1         # The share of HFC-23 that a regulation requires to be destroyed.
#     allowed_hfc23_t: {L1: 40}       # The most that a regulation lets a line emit in this period.
#     voluntary: false                # Only under the draft.

# For a claim, each line also needs its years from 2000 up to the crediting start, in records/history.csv or exports.
lines:
  L1:
    commercial_start: 1997-01-01
    hcfc22: FQ-101
    hfc23: {meters: [FT-101A, FT-101B], concentration: AT-101}
    # destination: inlet                          # Where its HFC-23 goes: inlet, voluntary_inlet or vent.
    # in_service: {end: 2040-12-31}               # Also with `start`, and for a facility or a vent.
    # capacity_t_per_h: {hcfc22: 1.1, cfc: 1.6}   # For a swing line, which also made CFCs.
    # cfc11: FQ-111                               # Tags for history; likewise cfc12, hf_feed, chloroform_feed.

facilities:
  D1:
    technology: incineration    # Or plasma.
    # Before v06, an inlet may also name a sample tag as its `hcfc22_concentration`.
    # Under the draft, a facility may have a `voluntary_inlet`, written like its inlet.
    # With no claim, `destruction_efficiency: 99.99%` from a performance test may stand for the outlet.
    inlet: {meters: [FT-201A, FT-201B], concentration: AT-201}
    outlet: {meters: [FT-202], concentration: AT-202}
    # running: {tag: TT-801, min: 1100}           # Gas that passes the inlet outside this range counts as vented.

# Bypasses with a meter of their own. Any concentration may be a number, such as 100%, in place of a tag.
# A stream may give such a number its `concentration_accuracy`, which is 5% otherwise.
# vents:
#   V1: {meters: [FT-701], concentration: AT-101}

# Tanks of HFC-23. Declare every one: stored gas counts as emitted until it is destroyed.
# storage: [WT-301]

# What destruction consumes. Factors are per unit of the tag's amount. A fuel may instead have
# `carbon_fraction` with `tonnes_per_unit`, or `ncv_gj_per_unit` with `tco2_per_gj`.
# consumption:
#   gas: {kind: fuel, tag: FQ-401, tco2_per_unit: 2.7}
#   power: {kind: electricity, tag: EQ-402, tco2_per_unit: 0.9, losses: 0.05, facility: D1}
#   steam: {kind: steam, tag: FQ-403, tco2_per_unit: 0.365}
#   sludge: {kind: other, per_year: 2000, tco2_per_unit: 0.0007}

# Every tag named above, spelt as in the exports. Its kind says how readings become hourly amounts:
#   total     The amount in one `interval` (15min, 1h, 1d, 1mo), with its `stamp` at the start, the end or within.
#   rate      A flow at an instant. Its `interpolation` is step or linear, over at most `max_gap`.
#   counter   A totalizer, which may wrap at `rollover`.
#   sample    A concentration, or a tank's stock.
#   condition A state such as a temperature, for `running`.
# Each HFC-23 meter needs its `accuracy`, as a share of the reading. A reading above `max` is bad.
# If its data sheet gives a share of full scale, add that like `accuracy_of_span: 0.5%, span: 200`, in the tag's unit.
# Tags that one analyser reads share its error: give each of them the same name, like `instrument: GC-1`.
tags:
  FQ-101: {kind: total, unit: t, interval: 1h, stamp: start}
  FT-101A: {kind: rate, unit: kg/h, accuracy: 0.005, interpolation: step, max_gap: 1h}
  FT-101B: {kind: rate, unit: kg/h, accuracy: 0.005}
  AT-101: {kind: sample, unit: "%"}
  FT-201A: {kind: rate, unit: kg/h, accuracy: 0.005}
  FT-201B: {kind: rate, unit: kg/h, accuracy: 0.005}
  AT-201: {kind: sample, unit: "%"}
  FT-202: {kind: rate, unit: Nm3/h, accuracy: 0.02}
  AT-202: {kind: sample, unit: mg/Nm3}           # `detection_limit: 9` says what a result of ND stands for.
  # FT-701: {sum: [FT-702, FT-703]}           # Parallel pipes.
  # FT-702: {kind: total, unit: kg, accuracy: 0.02}
  # FT-703: {kind: total, unit: kg, accuracy: 0.02, changes: [{from: 2025-03-19, name: FT-713, unit: t}]}
  # TT-801: {kind: condition, unit: °C}
  # FQ-111: {kind: total, unit: t, interval: 1d}
  # WT-301: {kind: sample, unit: t}               # Or a level: unit: "%", tonnes_at: {0: 0, 100: 50}
  # FQ-401: {kind: counter, unit: t, rollover: 1000000}
  # EQ-402: {kind: total, unit: MWh, interval: 1mo, stamp: end}
  # FQ-403: {kind: rate, unit: t/h, max: 5}

# Only what an export cannot say for itself. `files` is relative to exports/.
# `hfc23 read FILE` shows how a file is understood.
# sources:
#   - {files: "pi/*.csv", timezone: UTC, date_order: dmy, quality: opc-da}

# What else the monitoring plan promises. Log what was done in records/actions.csv.
# duties:
#   gc_calibration: {every: 1mo, start: 2025-01-01}
#   discrepancy: {after: meter_discrepancy, within: 2w, start: 2025-01-01}

# The gate's limits can be tightened, never loosened.
# thresholds: {substituted_share: 0.02}

# For `hfc23 estimate`.
# estimate: {destruction_efficiency: 0.9999}
