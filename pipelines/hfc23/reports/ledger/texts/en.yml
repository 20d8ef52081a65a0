# The words of index.html, the yearly reports and the overview. The rules' titles are the monitoring report's.
page:
  footer: Masses are metric tonnes of HFC-23 unless they say otherwise. Bounds are 95% bounds. Figures are rounded only for display. A dash (—) means that the figure is not known.
  none: None is recorded.
  colon: ":"
  comma: ", "
  more: and {count} more
front:
  shipments: "[shipment|shipments] of"
  title: HFC-23 overview
  through: Figures to {day}
  todo: What to do next
  nothing: Nothing needs doing.
  cases: "{count} cases"
  such_as: ", such as"
  emissions: Emissions
  emissions_note: Emissions are calculated by subtraction, so meter errors can make them negative. If they are negative, use the bounds instead. The limit applies to each line's whole year. For one month, it is only a guide.
  rates_note: HFC-23 generated per tonne of HCFC-22, by month.
  fates: Where the HFC-23 of {year} went
  fates_note: In tonnes. {generated} were generated and {received} received. The amber bars add up to the emissions.
  coverage: Calendar of the ledger and its readings
  gaps: Gaps, with the share of hours read
  ledger_row: Ledger
  tag_rows: Tags
  break: The ledger has a break, because no output is recorded for these months. The months on each side are calculated separately.
  needs: The least that would make each year known
  no_gaps: No readings are missing, except where the other meter or a record is used instead.
  no_tags: No tag has readings. The figures come from `records/history`.
  reports: Reports
  periods: Monitoring reports
  years: Yearly reports
  tables: "As tables:"
card:
  all_lines: "All lines:"
  line_share: "{line} emitted {share} of its output."
  last_year: "Last year, {year}:"
  month: How did last month go?
  year: How does the year stand?
  claim: What is claimed?
  emitted: "{tonnes} t emitted"
  bounds: ({low} to {high}), {share} of output.
  share: ", {share} of output."
  between: "{low} to {high}"
  sources: "By the sources: {tonnes} t"
  surveyed: (surveys cover {share} of the hours)
  warnings: "{count} early [warning|warnings]"
  settle: What would decide it
  by_line: Line by line
  unknown: There is no data to estimate the figure from. The list below says what is missing.
  made: "{output} t of HCFC-22 made; {generated} t of HFC-23 generated, {destroyed} t destroyed."
  estimated: "Estimated: {generated} t of generation, {inlet} t of the inlet."
  all_measured: Generation and inlet were measured in full.
  no_months: Months appear here when `exports/` has readings of a line's output.
  limit: limit {limit}
  no_claim: This site keeps a ledger only.
  not_started: Crediting starts on {day}.
  complete: "Complete: {count} [period|periods], {tonnes} t CO2e; sealed: {sealed} t."
  none_complete: "Complete: none."
  open: "Open: {tonnes} t CO2e so far."
  none_open: "Open: none."
  blocked: "Blocked: {count} [period|periods]."
  none_blocked: "Blocked: none."
  ended: Crediting ended on {day}.
  draft: The edition is a draft that was never adopted. Nothing can be issued under it.
verdict:
  met: Within the limit
  exceeded: Over the limit
  uncertain: The meters cannot tell
  not_closed: The balance does not close
  disputed: The two estimates disagree
  at_most: At most {share} of output emitted
  doubtful: "In doubt: its data has an error"
  unknown: Not known
  destroyed: "{share} destroyed"
  idle: No HFC-23 was generated
  no_limit: "{share} of output emitted"
  no_months: No readings yet
  no_claim: No claim
  not_started: Nothing yet
  blocked: Blocked from {day}
  issuable: "{tonnes} t CO2e issuable"
  open: The first period is open
  draft: A draft's figures only
tell:
  no_limit: No `ledger.limit` is set.
  history: The year is known only from records.
limit:
  title: Each line in {year}, by both estimates
  note: The balance takes the gas that was generated or received, and subtracts what was destroyed, stored or shipped. The sum of the sources adds up the stack, the vents, surveyed leaks and recorded releases. Each estimate checks the other.
  balance: By the balance
  sources: By the sources
  no_survey: There is no sum of the sources, because `records/leaks` has no survey for this line and year.
  unknown: The sum is unknown, because one of its terms is unknown.
  warnings: Early warnings
  earlier: "{count} earlier [case is|cases are] listed with the findings."
  stop: "."
task:
  calibration: Keep meters calibrated
  single_meter: Restore the readings of the second meter
  substitution: Find the missing readings
  meter_pick: Find why the meters disagree
  inlet_cap: Find why more gas was destroyed than eligible lines generated
  exceeded: Cut emissions
  uncertain: Narrow the bounds, or cut emissions
  restatement: Tell the verifier that a sealed figure has fallen
  sample: Take the next samples
  destruction: Have the destruction of these shipments confirmed
  duty: Do these duties of the monitoring plan
  seal: Seal the periods that are final
how:
  calibration: Calibrate the meters by these days, and add each calibration to `records/calibrations`.
  sample: Add the laboratory's results to `exports/`.
  destruction: Add `destroyed_on` to `records/transfers`. Under 40 CFR 84.5, the gas needs no allowances if it is destroyed within 120 days of its generation. Gas that waited in a tank has fewer days left than the date here says.
  duty: Log what was done, and by whom, in `records/actions`.
  exceeded: Even the lower bound is above the limit. The chart below shows where the year's gas went.
  uncertain: The balance gives no verdict. Further down, each line says why, and what would decide it.
  restatement: "Today's inputs give a lower figure than the sealed one. The reasons are in these files:"
  seal: Read the period's report. When you have fixed what you can of the items above, `hfc23 seal` freezes the period for the verifier.
soon:
  calibration: Calibration due by {day}
  sample: Samples due by {day}
  destruction: Exemption of a shipment ends by {day}
  duty: Duty due by {day}
price:
  blocks: Blocks {count} [period|periods] of the claim
  will_block: Will block the claim
  doubtful: Puts {count} [month|months] in doubt
  lowers: Cost the claim {cost} t CO2e
  exceeded: "{cost} t CO2e over the limit"
  uncertain: Up to {cost} t CO2e over the limit
  set_aside: "{cost} t CO2e set aside"
  at_stake: up to {tonnes} t at stake
  withheld: "{cost} t CO2e withheld"
  due: Due by {day}
  exemption: Not exempt if destroyed after {day}
  overdue: Was due by {day}
  ready: Ready
  note: Warning
figure:
  months: Emitted by month, t
  years: By year, t
  rates: Waste rates
key:
  analyses: From analyses
  known: Known
  yearly: Known for the whole year only
  unknown: Unknown
  no_data: No data
  break: Break
  best: Emitted
  bounds: Bounds
  allowed: Limit
  sources: Sum of sources
  excess: More gas out than in
  doubtful: In doubt
  formed: Generated
  metered: From meters
  history: From records
  full: Read
  part: Partly read
  none: Missing
  twin: Only the other meter
  idle: Not in service
fate:
  destroyed: Destroyed on site
  shipped_for_destruction: Shipped for destruction
  feedstock: Shipped as feedstock
  sold: Sold
  stock_change: Net addition to stock
  outlet: Emitted by the facility
  bypass: Emitted through a bypass
  unaccounted: Emitted, but not metered
  excess: More gas out than in, by the meters
value:
  complete: complete
  open: open
  doubtful: doubtful
  unknown: unknown
  blocked: blocked
  sealed: sealed
  waived: waived
  multiply: multiply by
  add: add
  invalid: invalid
  met: within limit
  exceeded: over limit
  uncertain: cannot tell
  not_closed: does not close
  contradicted: contradicted
  limit_within_bounds: the limit is within the bounds
  not_in_service: not in service
  exempt: exempt
  not exempt: not exempt
  unconfirmed: unconfirmed
  meters: meters
  history: history
  meters and history: meters and history
  analyses: analyses
  meters and analyses: meters and analyses
  idle: idle
  none: unknown
  sale: sale
  feedstock: feedstock
  destruction: destruction
  received: received
  meter: meter
  concentration: analysis
  estimated generation: estimate for missing hours
  opening stock: opening stock
  closing stock: closing stock
  sampling: sampling
  detection limit: detection limit
  typed concentration: constant concentration
  part hours: hours of partial operation
  estimated inlet: estimated inlet
  estimated outlet: estimated outlet
  destruction efficiency: destruction efficiency
  tank: tank gauge
  shipment dates: shipment dates
column:
  draft_t: Draft only, not issuable
  span: Month
  month: Month
  role: Role
  flow_unit: Unit of flow
  edge: Opening or closing
  stream_no: Stream number
  source_file: File
  source_row: Row
  year: Year
  line: Line
  status: Status
  source: Source
  tag: Tag
  stream: Stream
  days: Days
  monitoring_period: Period
  er_tco2e: ER, t CO2e
  issuable_t: Issuable
  hcfc22_t: HCFC-22 made, t
  measured_hcfc22_t: HCFC-22 measured, t
  estimated_hcfc22_t: HCFC-22 estimated, t
  generated_t: Generated, t
  measured_generated_t: Generation measured, t
  estimated_generated_t: Generation estimated, t
  inlet_t: Into facilities, t
  measured_inlet_t: Inlet measured, t
  estimated_inlet_t: Inlet estimated, t
  outlet_t: Outlet, t
  measured_outlet_t: Outlet measured, t
  estimated_outlet_t: Outlet estimated, t
  bypass_t: Bypass, t
  measured_bypass_t: Bypass measured, t
  adjusted_hcfc22_t: HCFC-22 adjusted, t
  adjusted_generated_t: Generation adjusted, t
  adjusted_inlet_t: Inlet adjusted, t
  adjusted_outlet_t: Outlet adjusted, t
  adjusted_bypass_t: Bypass adjusted, t
  action: Action
  estimated_bypass_t: Bypass estimated, t
  destroyed_t: Destroyed on site, t
  efficiency: Share of the inlet destroyed
  received_t: Received, t
  sold_t: Sold, t
  feedstock_t: Shipped as feedstock, t
  shipped_for_destruction_t: Shipped for destruction, t
  shipped_t: Shipped, t
  opening_stock_t: Opening stock, t
  closing_stock_t: Closing stock, t
  stock_change_t: Stock change, t
  unaccounted_t: Unaccounted, t
  emitted_t: Emitted, t
  emitted_low_t: Lower bound, t
  emitted_high_t: Upper bound, t
  emitted_share: Share of output
  emitted_to_file_t: Emitted, to file, t
  emitted_to_file_tco2e: Emitted, to file, t CO2e
  captured_t: Captured, t
  unabated_hours: Hours of production with no facility taking gas
  unabated_hcfc22_t: HCFC-22 made in those hours, t
  leaks_t: Leaks, t
  releases_t: Releases, t
  direct_t: Sum of sources, t
  unexplained_t: Unexplained, t
  surveyed_share: Hours surveyed
  component: Component
  count: Count
  basis: Basis of the leak rate
  cause: Cause
  instrument: Instrument
  scope: Scope
  limit_reason: Reason
  direct_status: By the sources
  waste_rate: Waste rate
  limit_t: Limit, t
  us_limit_t: Limit, t
  limit_status: Against the limit
  us_status: Against the limit
  tonnes: Tonnes
  accuracy: Accuracy
  uncertainty_t: Uncertainty u, t
  variance_share: Share of u²
  subject: Line or facility
  start_time: From
  end_time: To
  reason: Reason
  date: Date
  purpose: Purpose
  party: Party
  destroyed_on: Destroyed on
  generated_from: Generated from
  generated_to: Generated until
  exemption: Exempt?
  vented_lines_t: Generated on lines that vent, t
year:
  title: HFC-23 yearly report {year}
  workbook: Workbook
  input: This report gives you the figures for a filing, but it is not a filing. Check the current text of each regulation before you rely on it.
  by_balance: Emitted, by the balance, t
  by_sources: Emitted, by the sources, t
  to_file: The figure to file from the balance is {tonnes} t, or {co2e} t CO2e.
  sources: The sources, one by one
  sources_note: The unexplained amount is the balance minus the sum of the sources. It contains the meters' errors, and any source that nobody has found. A leak counts from its survey until the line's next survey, except while the line is stopped.
  source_terms: The sum of the sources
  both: The two estimates
  leaks: Surveyed leaks
  releases: Releases
  analyses: Analyses of the waste rate
  needs: The least that would make this year known
  analyses_note: Where a line has no HFC-23 readings, its waste rate comes from these rows of `records/analyses`. The workbook gives the weight of each row in each month.
  gwp: CO2e is at a GWP of {gwp}, from the {source}.
  duties: What regulators ask for
  evidence: "Monitoring reports under {methodology}:"
  destructions: Shipments for destruction
  balance: The balance by month
  emitted: What was emitted
  terms: Where the gas went
  stock: Stock and shipments
  measured_lines: "Measured and estimated: lines"
  measured_facilities: "Measured and estimated: facilities"
  measured_bypass: "Measured and estimated: bypass"
  adjusted: Adjusted amounts, which count as neither measured nor estimated
  adjustments: Adjustments of readings
  explained: Warnings that have been explained
  lines: The balance by line
  lines_note: A line that vents is charged with all that it generates. The other lines share the remaining emissions and their bounds, in proportion to what they generate.
  own_limit: The site's limit is {limit} of output.
  uncertainty: Uncertainty
  matters: The largest source of uncertainty is {what}. At an accuracy of {accuracy}, it makes up {share} of u². If it were exact, u would fall from {u} t to {without} t.
  instrument: The instrument that adds most uncertainty is {what}.
  inlet: The upper bound also includes {tonnes} t of inlet gas that was not measured, because all of it may have been vented.
  no_bounds: There are no bounds. Either the year's emissions are unknown, or none of their inputs has a stated accuracy.
  stops: Stops
  shipments: Shipments of HFC-23
  errors: Errors in the data
  method: Method
notice:
  open: The ledger does not cover the whole year. The figures are only for the days that it covers.
  doubtful: The year's data has an error that is neither fixed nor waived. Fix it or waive it before you file these figures.
  unknown: A figure of this year is unknown, because there was no data to estimate it from. The figures that depend on it are shown as —.
  history: This year's output is known only from `records/history`. Its generation is output × the recorded or analysed waste rate. It has no monthly figures.
  not_closed: The balance does not close. More gas goes out than comes in, by more than the instruments' accuracy can explain. Check the meters, the stocks and the shipments before you file.
  below_bound: The figure to file is below the year's lower bound of {tonnes} t. Some months show that at least this much was emitted, but the negative balances of other months hide it. Check those months before you file.
  below_sources: The sources add up to {tonnes} t, which is more than the figure to file. The forms below use the balance. Consider filing the higher figure.
  floored: The meters show {tonnes} t more gas going out than coming in. That can only be an error of measurement, so the figure to file counts the unaccounted amount as 0.
  destroyed_otherwise: The meters show {tonnes} t more destroyed on site than Data Form 6 has. The form counts only gas that was generated in this year. The difference is older gas, gas that was received, or the meters' error.
  beyond_generated: Emissions are {tonnes} t above the year's generation. This can happen when older stock escapes. The rows of Data Form 6 therefore differ from its total by that amount.
duty:
  form6: Montreal Protocol, Article 7, Data Form 6
  form6_note: (2) = (3a) + (4) + (5) + (6), to the kilogram. No meter measures what enters a tank. So each month's captured gas is the rise in stock, plus shipments, minus gas received. Gas that was in stock at a month's end and destroyed on site later counts in (3a) and (3c). Gas that was stored and destroyed within one month cannot be detected, and counts in (5). If older gas was used too, (3b) and (3c) are reduced in proportion. (4) is 0, because the site describes no such use. (6) includes leaks, vents and the destruction device. The Multilateral Fund's form also asks for the stocks.
  us_limit: "United States, 40 CFR 84.27: the limit"
  us_limit_note: Each line may emit at most 0.1% of its product. That includes what is emitted in transport and in destruction off site. The rule names no method and no averaging period, so this table uses the balance and the calendar year.
  us_totals: "United States, 40 CFR 84.31(b)(4): the yearly totals"
  us_totals_note: Captured gas is worked out as for Data Form 6, and a sale counts as consumptive use. Gas that is still in the tanks has no use yet. The rule prescribes its own methods. Emitted tonnes must follow 98.123 and 98.124, which add up the sources; their mass balance ended with 2014. Captured and destroyed tonnes must follow 98.413 and 98.414. These figures do not show that the plant measures in those ways.
  us_exemption: "United States, 40 CFR 84.5(a)(3): gas that needs no allowances"
  us_exemption_note: Gas needs no allowances if it is destroyed within {on_site_days} days of its generation on site, or within {off_site_days} days off site. This is an exemption, not a deadline. Readings cannot tell old gas from new. So the gas that stayed is taken to be the lowest stock during that number of days. It includes gas for sale, and the heel that always remains in a tank. A shipment's gas was generated after its tank was last read empty, and by the last day of production before it left.
  us_sources: "United States, 40 CFR 98.153: with a destruction device piped to the line"
  us_sources_note: Emitted = leaks + vents + what the device lets through. Here, the vents are the bypass and the recorded releases. A leak is the count of sources × a factor in kg/h × the mass fraction × the hours. The rule has one factor for sources that screen at 10,000 ppmv or more, and another for the rest. The factors here are the plant's own, from `records/leaks`.
  us_balance: "United States, 40 CFR 98.153: with no destruction device piped to the line"
  us_balance_note: Emitted = generated − sold − shipped for destruction − destroyed − the rise in stock. Here, shipments as feedstock are taken off too, and gas that was received is added. 98.154 asks for weekly concentrations within 5%, meters within 1% of full scale, and chromatographs calibrated monthly. Give such a meter `accuracy_of_span` and `span`, because `accuracy` is a share of the reading.
  us_revision: "United States, 40 CFR 98.3(h): when a filed year changes"
  eu: European Union, Regulation (EU) 2024/573, Article 4(6)
  eu_note: It asks for evidence that by-product HFC-23 was destroyed or recovered, and names AM0001. Recovered here is captured, as in Data Form 6.
  china: China, MEE notice 2021/432
  china_note: HFC-23 may not be emitted directly from {china_ban_from}. Storage is expected to cover a stop of the incinerator. Production must stop when recovery, storage and destruction cannot run normally. An hour counts here if there was output while no facility received gas. Such an hour is not a breach if the gas went to a tank.
warning:
  us_earlier: The rule applies from {us_limit_from}, so it does not apply to this year.
  us_part_year: The rule applies from {us_limit_from}, so it covers only the last part of this year. No verdict is given for the whole year. See the balance by month.
  us_deferral: If the plant was granted a deferral, the rule may have applied only from as late as {us_deferred_until}.
  us_off_site: HFC-23 was shipped in this year. What was emitted in transport or in destruction off site counts towards the limit, and is not in these figures.
  us_no_survey: The rule asks for emissions as a sum of sources. This year has no leak survey, so only the balance can be given. The balance is not the method that the rule prescribes.
  no_survey: This sum needs a leak survey, and `records/leaks` has none for this year.
  us_revision: A revised report is due within 45 days of finding a substantive error. Seal the year when you file it. This page then says so if later data changes its figures.
  china_earlier: The notice applies from {china_ban_from}, so it does not apply to this year.
  china_direct: In this year, some gas was vented without passing a running destruction device. From {china_ban_from}, the notice forbids that.
form6:
  form_generated_t: (2) Generated, t
  form_captured_t: (3a) Captured for all uses, t
  form_for_feedstock_t: (3b) of which for feedstock, t
  form_for_destruction_t: (3c) of which for destruction, t
  feedstock_uncaptured_t: (4) Used as feedstock without capture, t
  form_destroyed_t: (5) Destroyed without capture, t
  form_emitted_t: (6) Emitted, t
us_totals:
  direct_t: Emitted, by the sources, t
  form_emitted_t: Emitted, by the balance, t
  form_generated_t: Generated, t
  form_captured_t: Captured for any purpose, t
  form_for_consumption_t: Captured for consumptive use, t
  form_for_feedstock_t: Captured for feedstock, t
  form_for_destruction_t: Captured for destruction, t
  feedstock_uncaptured_t: Used as feedstock without capture, t
  form_destroyed_t: Destroyed without capture, t
us_exemption:
  held_past_on_site_t: Stayed in tanks for over {on_site_days} days, at most, t
  held_past_off_site_t: Stayed in tanks for over {off_site_days} days, at most, t
us_balance:
  emitted_t: Remainder of the balance, t
eu:
  captured_t: Recovered, t
method:
  months: the months' sum of
  balance: Bypass is the gas that vent meters measure, plus gas that passed the inlet meters while the facility was not running. The unaccounted amount may be negative, so that the months add up to the year.
  meters: This is the best estimate, and not a claim's conservative figure. Two meters count as their mean, and a lapsed calibration changes no reading. A month's concentration is the mean of its good samples. If it has none, the latest earlier sample is used. A non-detect counts as half its detection limit. A month's opening or closing stock is the last good reading up to that time.
  gaps: A missing hour of output, an outlet or a vent is the mean of the month's measured hours. Missing generation is estimated from that hour's output, and a missing inlet from that hour's generation. Both use the month's measured ratio. A line with no HFC-23 readings in a month takes its waste rate from the analyses before and after that month, or else from the year's record. If there is no data to estimate from, a figure is unknown, and never 0.
  bounds: Each instrument has one systematic error, and its accuracy is a 95% bound on that error. The error applies to the net tonnes that depend on the instrument. So if one instrument serves both generation and the inlet, its error nearly cancels. Sampling, tanks, estimates and hours of partial operation have errors too. u is the square root of the sum of all their squares. An analyser with no stated accuracy has an error of {sample}, a constant concentration {typed}, estimated generation {estimate}, and a recorded waste rate {history}. An analysed waste rate has {estimate}, and {drift} more for each year from the nearest analysis. The tonnes at stake in a finding are added in full, even if it is waived.
  sources: The sum of the sources is a separate estimate of the emissions. Leaks and releases are assumed to be accurate to {survey}. If the two estimates differ by more than their errors allow, the sum is marked as contradicted.
sheet:
  duties: Duties
  balance: Balance
  verdicts: These verdicts are those of the ledger, and do not follow changes to this workbook.
  records: Stops and destructions
  guide: "{first} to {last}. Blue figures on yellow come from the ledger. Black figures are formulas that use them. The yearly report beside this file explains the method."
fleet:
  troubled: "{count} not up to date"
  blocked: "{count} blocked by errors"
  exceeded: "{count} over the limit"
  fine: none needs attention
  title: All sites
  count: "{count} [site|sites]"
  site: Site
  month: Emitted last month
  year: Emitted in the year
  claim: Claim
  next: What to do next
  outside: More gas out than in
  earlier: The figures shown are the last ones that it published.
trouble:
  broken: The site cannot be read
  failed: Its last run failed
  waiting: It is waiting for exports
  unfinished: Its last run has not ended
  no_results: It has no results that can be read
  old_results: It needs a new run
