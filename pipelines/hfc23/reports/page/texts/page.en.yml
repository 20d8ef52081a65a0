# The page's own words. `{name}` is filled in by a template, and `backticks` mark what is typed.
html_lang: en
title: HFC-23 monitoring report
total: Total
none: None.
met: Met
not_met: Not met
file_row: "{file}, row {row}"
rounding: >-
  Figures are rounded for display only, so a line that you check by hand can differ in its last digits. The calculation
  rounds only the issuable figure, and rounds it down. Masses are metric tonnes, and date ranges include both ends. A
  dash (—) means that the figure is not known.
unit: {co2e: t CO2e, co2: t CO2, hfc23: t HFC-23, hcfc22: t HCFC-22}
status: {complete: Complete, open: Open, blocked: Blocked}
links: {front: The site's front page, workbook: Workbook, findings: All findings}
claim:
  monitoring_period: Monitoring period
  days: "Dates ({days} days)"
  methodology: Methodology
  zone: Time zone
  draft_pages: Calculated under a draft that was never adopted
  caveat: About this edition.
  issuable: Issuable for this period, rounded down.
  draft_issuable: What the draft would give. It cannot be issued.
  open: Nothing is issuable yet
  open_why: The period has not ended. Its figures run to {end}, as if it had ended on that day.
  blocked: No reductions are claimed
  blocked_why: "Errors neither corrected nor waived: {errors}. The evidence below helps to find the cause."
  earlier: >-
    An earlier monitoring period, {period} ({dates}), is blocked. Waste rates and deficits carry forward, so this period
    cannot be calculated until that one is unblocked.
  why: Why, and what to do
  next: >-
    Correct the data. If the data is right or cannot be recovered, some errors can be waived. To do that, add a row to
    `records/waivers` with the rule, subject, dates, reason and approver. The report will show the waiver. Then repeat
    `hfc23 run`.
  baseline: Baseline emissions, BE
  project: Project emissions, PE
  leakage: Leakage, LE
  er: Reductions, ER (t CO2e)
  er_so_far: ER so far (t CO2e)
  set_aside: Set aside for immaterial findings
  deficit: Deficit of earlier periods
  deficit_on: >-
    The period ends in deficit. The deficit is carried forward, and later periods must offset it before anything is
    issued.
  deviation: Deviation from the methodology.
  deviation_why: >-
    The inlet meters should measure only the gas of eligible lines. Here an ineligible line feeds them too. So
    everything that such lines generated, {tonnes} t of HFC-23, is subtracted from the inlet.
  parts: >-
    Each reporting period is calculated on its own. A reporting period ends when a crediting year ends, or when the GWP
    changes.
  received_why: >-
    The methodology covers only gas that is generated on the site. The {tonnes} t of HFC-23 received from elsewhere is
    subtracted from the inlet.
  destroyed_share: of the HFC-23 generated was destroyed
  emitted_share: HFC-23 emitted, as a share of HCFC-22 output
  shares: >-
    These shares use the claim's conservative figures. The ledger has the best estimate. The share destroyed also
    changes when gas is stored, taken out of storage or sold.
  shares_unknown: A line has no HFC-23 meters, so what the plant generated and emitted is not known.
  negative: >-
    Project emissions are negative in {period}, since {tonnes} t more HFC-23 was decomposed than eligible lines
    generated. The stock changed by {stock} t. Gas counts as emitted when it is generated, even if it is stored, and is
    credited back when it is destroyed. The amount credited back never exceeds what earlier periods were charged.
glance:
  eligibility: "Eligible lines: {eligible} of {lines}"
  at_start: "Eligible lines at the crediting start: {eligible} of {lines}"
  balance: "{generated} t of HFC-23 generated, {vented} t vented"
  metered_only: "{generated} t of HFC-23 generated, {vented} t vented; lines without meters are left out"
  no_generation: "{inlet} t of HFC-23 fed to the facilities; what was generated is not known"
  equations: Each with its numbers and the bound that applied; GWP {gwp}
  calibrated: All {meters} HFC-23 meters were in calibration on every day
  lapsed: "{lapsed} of {meters} HFC-23 meters had days without a valid calibration"
  downtime: "{inlet} h without inlet flow, {output} h without output, {reading} h without a reading"
  findings: "Errors: {errors} ({waived} waived). Warnings: {warnings}"
  adjustments: "Their cost in all: {cost} t CO2e"
  constants: Each with its source
  sources: "Files, each with its SHA-256: {files}"
  outage: ; {tonnes} t of that is substituted for hours with no meter reading
  cold: ; {tonnes} t passed a facility that was not running
  not_running: "{hours} h with a facility not running, "
  interventions: "Corrections, waivers and the like, by subject: {count}"
  documents: "Typed inputs in which a typing error would change the reductions: {inputs}"
eligibility:
  title: Eligibility and caps
  about: >-
    A line is eligible if it started before 2002, made HCFC-22 in three of the years 2000–2004, and has produced
    in every year since. Its cap is the mean output of those three years, pro rata by days.
  about_v03: >-
    A line is eligible if it made HCFC-22 in three of the years 2000–2004. Its yearly cap is the highest output of those
    three years. Output counts towards the cap from the start of each crediting year.
  crediting: Crediting runs from {start} to {end}.
  attested: Attested
  unattested: Not attested
  eligible: Eligible
  ineligible: Not eligible
  unknown: Undecided
  at_start: >-
    While the period is blocked, no caps are shown. Each line's eligibility is shown as it was at the crediting start.
  caps: Caps
  history: History of each line
  history_note: >-
    ● marks the three years that set the cap, and ◐ the part of a year before crediting. If the record and the historian
    both have a figure, the lower one is shown and used. If two origins are given, the first is for the output and the
    second for the waste rate.
  line: In production since {start}; its gas goes to {destination}.
  hist: Historical output {tonnes} t a year.
  rows: Rows are those of {file}.
  monitored: monitored
applicability:
  operating_history: A reaction unit ran for three years within 2000–2004, and from 2005 until the project began.
  on_site: HFC-23 is stored and decomposed on this site only.
  no_total_destruction_rule: No regulation requires all of the HFC-23 to be decomposed.
  all_vented_before: Before the project, the site had no decomposition facility and vented all of its HFC-23.
  historical_data: Each line has historical data on its output and its HFC-23.
destination: {inlet: the inlet, voluntary_inlet: the voluntary inlet, vent: the vent}
technology: {incineration: incineration, plasma: plasma}
role: {inlet: Inlet, voluntary_inlet: Voluntary inlet, outlet: Outlet}
balance:
  title: Mass balance
  about: >-
    Tonnes of HFC-23, over all metered lines and all facilities. {vented}.
    The outlet is what left the facilities undestroyed.
  lines: By line
  lines_note: >-
    HFC-23 is the counted gas flow times the mean of the month's samples. The number of samples is in brackets, and (0)
    means that the latest earlier sample is used. The measured waste rate is given for each complete calendar month. It
    uses the unadjusted hours that have both output and gas flow.
  unmetered: This line has no HFC-23 meters. What it generates is not in the balance.
  facilities: By facility
  stocks: Stock at the start and end of the period
  sales: Sales and transfers of HFC-23
  sales_note: All gas that leaves the site counts as sold. Gas that is received is subtracted from the credited inlet.
  shared: It shares the stack of {facility}, and is counted there, once.
  vents: By vent
  vents_note: >-
    A month's vented amount is never less than the vent meters measured. If they measured more than the remainder of the
    balance, the excess is subtracted from the credited inlet.
  censored: Results beyond the laboratory's limits
  factors: Sampled emission factors
equations:
  title: Equations
  about: >-
    Where an equation chooses between two values, the one that applied is underlined. The index k is an eligible line, l
    an ineligible line, d a facility, s a month and x a historical year. r is the share that regulation requires to be
    destroyed, S is the amount set aside, and D is the deficit of earlier periods.
  v06: >-
    Numbers in brackets are the methodology's equation numbers. A step with no number supplies an input that the
    methodology leaves to its tools or to the project.
  draft: >-
    The draft's equation for the HFC-23 emitted is illegible in the copy that was used, so the one here follows
    its list of variables.
  v03: >-
    The symbols are borrowed from version 06.0.0. A sum over y runs from the start of the crediting year to the end of
    this period. Where it says m−1, it runs to the end of the previous period. At the start of a year, the amount
    carried from m−1 is 0.
  history: From the history
  period: Reporting period {period}
  year: crediting year {year}
  not_counted: "Recorded, but not counted by this edition: {items}."
  zero: never below zero
voluntary:
  title: Voluntary decomposition
  condition_1: Ineligible lines that started before {year}
  condition_2: Ineligible lines' share of the HCFC-22 made in {year}
  condition_3: Their share of the HCFC-22 made in this period
  condition_4: HFC-23 decomposed voluntarily, against {bonus} × eligible HCFC-22 (t)
  applies: >-
    All four conditions are met. The default waste rate rises by {bonus}, and the emissions of ineligible lines count as
    leakage.
  fails: Not all four conditions are met, so the period is calculated without the option.
  absent: The period asks for this option, which only the draft has. It is calculated without it.
meters:
  title: Calibration and coverage
  about: >-
    A calibration is valid for {months} months. It is not valid if a zero check is unstable, or if the next calibration
    finds the meter outside its accuracy. On a day without a valid calibration, the readings are adjusted conservatively
    by the meter's accuracy. If the next calibration found a larger error, that error is used instead.
  valid: Valid
  lapsed: None; adjusted by {error}
  unstable: unstable {day}
  agreement: >-
    Each column shows the range of the hourly differences over {step}, as a share of the higher meter. A column that
    exceeds the scale is cut off at the chart's edge.
  coverage: Each step of {step} takes the colour of its worst hour.
  one_day: one day
  days: "{days} days"
  effluents: Effluent tests
  no_effluents: None is recorded in this period.
  failed: Failed on {day}; adjusted by {error}
doubt:
  raises: A missing hour is the month's highest
  raises_two: Higher meter; a missing hour is the month's highest
  lowers: A missing hour is 0
  lowers_two: Lower meter; a missing hour is 0
downtime:
  title: Downtime
  about: >-
    Each row is a run of whole clock hours, in the site's time. An inlet has no flow when the lower of its meters reads
    zero. Totals add the hours of all streams. A stop that is shorter than a tag's reading interval cannot be detected.
  no_inlet: Facilities with no inlet flow
  no_output: Lines with no output
  no_reading: Hours with no meter reading
  stops: Recorded stops
  in_stop: In a stop
  not_running: Facilities not running
  cold: The gas that passed their inlet meters in those hours contained {tonnes} t of HFC-23. It counts as vented.
  out_of_service: Out of service
findings:
  title: Findings and waivers
  about: >-
    This is what the checks found in this period, and in the history that it depends on. An error blocks the claim
    unless it is waived. A warning does not. If too few tonnes are at stake to block the claim, the fault is a warning,
    and their value in t CO2e is set aside until it is corrected or waived.
  at_stake: "At stake: up to {tonnes} t of HFC-23."
  set_aside: "{worth} t CO2e is set aside."
  error: Error
  warning: Warning
  remedy: "What to do:"
  no_waiver: It cannot be waived.
  link: See the details and what to do
  waived: Waived
  waiver: "{reason} (approved by {approver})"
  explained: Explained
  action: "{description} ({name}, {day})"
  waivers: Waivers
  first_of: "First of {count}:"
  each: Each of them
  more: "{count} more are in `tables/finding_occurrences.csv`."
interventions:
  title: Human interventions
  about: >-
    This lists each correction, retraction, adjustment and waiver, and the readings that a `max` rejected. The tonnes
    are the change that it made to the stream's HFC-23, over whole calendar months. For output, they are the HFC-23 that
    is generated with it. For a waiver, they are the tonnes at stake in its findings, if those are known.
  what: Intervention
  subject: Subject
  moved: HFC-23, t
intervention:
  correction: Correction
  revision: New version
  retraction: Retraction
  ignored: Ignored export
  adjustment: Adjustment
  max: Readings above `max`
  waiver: Waiver
duties:
  title: Duties of the monitoring plan
  about: >-
    How often each duty that the plant has declared was due in these days, and what its log says was done.
    The names in the log are recorded, not authenticated.
  duty: Duty
  due: Due
  done: Done in time
  late: Done late
  not_done: Not done
  open: Still open
  outstanding: Not done in time, or still open
  subject: Subject
  from: From
  due_date: Due by
  status: Status
  is_open: Open
  is_missed: Missed
  is_overdue: Overdue
  is_late: Late
  done_on: Done on {day} by {name}.
  unlisted: The action of {day} does not count, because {name} is not listed for this duty.
  log: What was done
  date: Date
  done_by: Done by
  description: Action
  origin: Origin
  explains_nothing: Matches no finding
adjustments:
  title: Conservative adjustments
  about: >-
    This shows how much each adjustment lowered the reductions. It is found by calculating again without that
    adjustment. The first four are applied one after another, in this order. The claimed reductions already include all
    of them.
  negative: >-
    A cost can be negative, for two reasons. If a cap limits the credit, less gas at the inlet only means less CO2 from
    destroying it. And under a cumulative limit, a later period can regain what an earlier one lost.
adjustment:
  meter_pick: The less favourable of two meters, instead of their mean
  calibration: Readings adjusted on days without a valid calibration
  single_meter: Readings adjusted while the other meter had no reading
  substitution: Missing hours filled conservatively, instead of with the hourly mean
  inlet_cap: Inlet limited to what eligible lines have generated
  stock_at_gwp_rise: Opening stock charged with a rise in GWP
documents:
  title: Check against documents
  about: >-
    No reading can confirm these inputs, so compare each one with its source document. They are ranked by how much a
    plausible typing error would change this period's reductions. Each error is tried alone.
  more: "{count} more are in `tables/document_checks.csv`."
  unmoved: "The claim also uses these inputs, but the errors that were tried would not change it:"
  slips: The errors that are tried
  kind:
    history_output: Output of {subject} in {year}, t
    history_rate: Waste rate of {subject} in {year}
    history_missing: No history row for {subject} in {year}, before crediting began
    regulated_fraction: Share that regulation requires to be destroyed in {subject}
    allowance: Legal limit of {subject} from {day}, t
    destination: That the gas of {subject} does not go to the inlet
    concentration: Constant concentration of {subject}
    shipment: HFC-23 sold or shipped on {day}, t
    receipt: HFC-23 received on {day}, t
    shipment_missing: That no sale or transfer of {subject} is left out, t
    stock: Stock in {subject} at the start of {day}, t
    calibration: Error of {subject} found on {day}
    calibration_missing: That no late calibration of {subject} is left out
    stop: Stop of {subject} from {day}, h
  slip:
    history: A year's output, or its waste rate, was a fifth lower. Two swapped digits have about that effect.
    missing: The months before crediting, if they have no row, had a waste rate a fifth below the line's lowest.
    regulation: Regulation requires 20 points more to be destroyed, or a legal limit is a fifth lower.
    calibration: A calibration found 5 points more error. One that is left out found 5%.
    tonnes: A shipment or a stock was a fifth larger, and at least 1 t. A sale of 1 t is left out.
    destination: An ineligible line feeds the inlet.
    concentration: A constant concentration is wrong by a twentieth, in the direction that would lower the claim.
    stop: There was no stop, so its hours without a reading are missing.
plant:
  title: Instruments and equipment
  service_start: In service from {day}.
  service_end: In service until {day}.
  running: Runs while {condition}. Gas that passes its inlet meters at other times counts as vented, and not as inlet.
  factor: Its emission factor is each month's mean of {tag}, in {unit}.
  stack: One stack for {facilities}. It counts once.
  vent: A metered vent. The vented amount is never less than the vent meters measured.
  constant: Its concentration is a constant, {value}.
  changed: "From {time}:"
  sum: The sum of {parts}. An hour that lacks a part is missing.
  named: Exported as {name}, in {unit}.
  accuracy: Accuracy {accuracy}.
  within: A figure covers the whole month or day in which it is dated.
  detection_limit: A non-detect with no number has the limit {limit} {unit}.
  levels: "Read as a level, with a straight line between {points}."
purpose: {sale: Sale, feedstock: Feedstock, destruction: Destruction elsewhere, received: Received}
sources:
  title: Source files
  about: >-
    Every archived export with readings up to the end of the period, and every retracted one. Versions are
    numbered in order of arrival. The original of each is in `lake/originals`, under its hash.
  correction: Correction
  retracted: Retracted
  software: "Calculated with:"
chart:
  destroyed: HFC-23 generated and destroyed, t a month
  caps: Output against cap, t HCFC-22
  rates: Waste rate against baseline rate, t/t
  agreement: Agreement of paired meters
  coverage: Data coverage
legend:
  generated: Generated
  destroyed: Destroyed (inlet − outlet)
  earlier: Earlier this crediting year
  credited: Eligible
  uncredited: Not eligible
  cap: Cap
  monthly: Measured month
  baseline: Baseline rate
  this-period: This period
  within: Within the limit
  beyond: Beyond it
  limit: Limit
  measured: As measured
  adjusted: Adjusted
  substituted: No reading
column:
  period: Period
  dates: Dates
  gwp: GWP
  baseline: BE, t CO2e
  project: PE, t CO2e
  leakage: LE, t CO2e
  er: ER, t CO2e
  condition: Condition
  attestation: Operator
  line: Line
  hcfc22: HCFC-22, t
  hfc23: HFC-23, t
  cfc11: CFC-11, t
  cfc12: CFC-12, t
  cap: Cap, t
  credited: Eligible, t
  w_min: Lowest waste rate
  w_baseline: Baseline rate
  baseline_hfc23: Baseline HFC-23, t
  year: Year
  waste_rate: Waste rate
  origin: Origin
  row: Row
  month: Month
  flow: Gas, {unit}
  concentration: Mean, {unit}
  measured_rate: Measured waste rate
  opening: Opening stock
  generated: Generated
  sold: Sold
  stock_change: Stock change
  inlet: Inlet
  outlet: Outlet
  vented: Vented
  closing: Closing stock
  edge: At the start of
  tag: Tag
  read_at: Read at
  date: Date
  actual: Actual
  required: At least
  result: Result
  meter: Meter
  accuracy: Accuracy
  zero_checks: Zero checks
  days: Days
  calibration: Calibration
  calibrated_on: Last calibrated
  stream: Stream
  doubt: Conservative rule
  measured: As measured, h
  adjusted: Adjusted, h
  substituted: No reading, h
  parameter: Parameter
  value: Value
  limit: Limit
  unit: Unit
  from: From
  until: Until
  hours: Hours
  rule: Rule
  subject: Subject
  reason: Reason
  approved_by: Approved by
  adjustment: Adjustment
  cost: Cost, t CO2e
  constant: Constant
  source: Source
  version: Version
  file: File and SHA-256
  span: First and last reading
  readings: Readings
  bytes: Bytes
  received: Received
  vent_excess: Vents beyond the balance
  samples: Samples
  at_inlet: Counts at an inlet as
  elsewhere: Elsewhere as
  item: Item
  consumed: Consumed
  factor: Mean factor
  level: Level
  purpose: Purpose
  party: Party
  cold: Gas that passed
  input: Input
  typed: As typed
  slipped: If it were
  effect: Change in ER, t CO2e
