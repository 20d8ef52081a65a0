# The words of the findings' pages. The rules' own texts are in expectations/.
found:
  title: Findings
  all: All findings
  about: Each rule below has a page that shows the readings, and the rows that you can copy to fix or accept a finding.
  none: The gate has no findings.
  count: "Findings: {count}"
  others: (and {count} less serious or waived)
  site: Whole site
  at_stake: At stake (emissions could be too low by)
  at_stake_short: up to {tonnes} t at stake
  no_bound: No bound is known
  unknown: Not known
  overstated: Emissions could be too high by
  set_aside: Set aside from the claim
  tco2e: t CO2e
  estimated_hours: Hours with no reading
  estimated_t: The ledger's estimate for the missing hours of {months}
  chart_note: The charts show the good readings as they were exported, without your adjustments. The exceptions are a counter's rise and the difference between two meters, which include them. Times are in {zone}.
  what_to_do: What you can do
  no_waiver: This error cannot be waived.
  add_to: "Add to `{file}`:"
  new_file: "Save as the new file `{file}`:"
  new_columns: "First add these headings after the file's last column: `{columns}`."
  partial: These are only the first rows. The next run shows the others.
  copy_note: Click a row to select it, and copy it. The dashed cells are copied empty, so fill them in. Write a date as 2024-01-31, and a time as 2024-01-31 14:30. Then run hfc23 again.
  suspects: The readings in question
  sources: Where the readings of these days are
  row: row {first}
  rows: rows {first}–{last}
  listed: The other findings of this rule
  listed_note: Only the largest findings are drawn. When you have fixed or waived them, the next run draws the next ones.
  waiver_row: "To waive it, add to `{file}`:"
  left_out: "{count} more are in"
  "yes": "yes"
  "no": "no"
effect:
  blocks_claim: "Error: blocks the claim"
  doubts_ledger: "Error: the ledger is doubtful"
  set_aside_tco2e: "Warning: tonnes are set aside"
  warning: Warning
  waived: Waived
cure:
  correction: If you know the right values, correct the readings. An empty value makes a reading bad.
  totals: If a logbook has the missing totals of {name}, add them. Leave out any that it does not have.
  reading: If {name} was measured and the result is not in an export, add it.
  invalid: If {name} was wrong and the right values are lost, mark this time as invalid. It then counts as missing for this tag.
  multiply: If {name} was wrong by a known factor, multiply its readings. For a meter that read 7% high, the value is 0.9346.
  stop: If {name} was stopped, record the stop. Check these times against the shift log.
  calibration: If {name} was calibrated, record the date.
  zero_check: If the zero of {name} was checked, record each check. Under `stable`, write yes or no.
  history: If you have this year's figures for {name}, add them. For the year in which crediting starts, give only the days before it starts. Write the waste rate as 0.03 or 3%.
  effluent: If the test was done, record its result.
  sale: If HCFC-22 was sold, record each sale.
  release: If gas was released, record the tonnes of HFC-23.
  duty: If the duty was done, log it.
  explanation: When you know the cause, log it. The reports show your explanation beside the finding, and the finding stays.
  waiver: If you have looked into the finding and accept it, waive it. The reports show your reason and the approver.
panel:
  hcfc22: HCFC-22 output of {owner}
  hfc23: Gas from {owner}
  inlet: Gas into {owner}
  voluntary_inlet: Gas into {owner}, voluntary inlet
  outlet: Stack of {owner}
  vent: Gas through the vent {owner}
  consumption: Consumption of {owner}
  concentration: Samples of {owner}
  tank: Stock in the tank
  running: Running signal of {owner}
  other: Readings
  difference: Difference between the two meters
  rise: (the counter's rise)
mark:
  these-days: Days of the finding
  suspect: In question
  missing: Missing
  unusable: Bad reading
  changed: Adjusted
  estimated: Estimated
  stopped: Stopped
table:
  months: The balance of these months
  years: Emissions by year
  line_years: The line by year
  line_months: Output and waste rate by month
  history: The recorded history
  baselines: Each line's baseline
  periods: The reporting periods
  applicability: The applicability conditions
  voluntary: The conditions of the voluntary option
  consumption: The declared consumption
  calibrations: The nearest calibrations
  zero_checks: The nearest zero checks
  effluents: The nearest effluent tests
  shipments: The nearest shipments of HFC-23
  sales: The nearest sales of HCFC-22
  releases: The nearest releases
  stops: The nearest stops
  waivers: The nearest waivers
  adjustments: The nearest adjustments
  actions: The nearest logged duties
  interventions: The nearest interventions
  files: The export
heading:
  time: Time
  value: Value
  count: Readings
  bad_count: Bad readings
  missing_hours: Missing hours
  adjusted_hours: Adjusted hours
  files: File and rows
  eligible: Eligible
  hist_t: Historical output, t a year
  period: Period
  start_date: From
  end_date: To
  gwp: GWP
  regulated_fraction: Regulated fraction
  condition: Condition
  condition_no: Condition
  attested: Attested
  actual: Actual
  required: Required
  is_met: Met
  item: Item
  kind: Kind
  facility: Facility
  error: Error
  certificate: Certificate
  stable: Stable
  parameter: Parameter
  unit: Unit
  limit_value: Limit
  rule: Rule
  subject: Subject
  duty: Duty
  done_by: Done by
  moved_t: Changed, t
  file: File
  version: Version
  reading_count: Readings
