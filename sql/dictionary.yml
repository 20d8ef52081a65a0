# The warehouse: which tables are published, in which order, and what each column means. The tables' comments and the
# manual's data dictionary are made from this file. A column that is listed with no text uses the text in `columns`.
columns:
  period: Reporting period (id).
  monitoring_period: The monitoring period, which consists of one or more reporting periods (id).
  month: Calendar month, as its first day (date).
  year: Calendar year (year).
  day: Day in the site's time zone (date).
  start_date: First day, in the site's time zone (date).
  end_date: Last day, included, in the site's time zone (date).
  hour: Start of the local clock hour (instant).
  time: When the reading was taken (instant).
  date: Day of the record (date).
  slice_no: >-
    The slice, counted from the crediting start. A slice is the part of a calendar month that lies within one reporting
    period (number).
  line: HCFC-22 production line (name).
  tag: Historian or laboratory tag (name).
  stream: >-
    Stream: <line>.hcfc22, <line>.hfc23, <facility>.inlet, .voluntary_inlet, .outlet, <vent>.vent, or a consumption item
    (name).
  role: "What the stream is: hcfc22, hfc23, inlet, voluntary_inlet, outlet, vent or consumption (text)."
  owner: The stream's line or facility (name).
  status: complete, open (computed up to the run's last day) or blocked (text).
  methodology: Edition of the methodology (id).
  caveat: A warning about this edition, if it has one (text).
  gwp: Global warming potential of HFC-23 (t CO2e/t).
  baseline_tco2e: Baseline emissions, BE (t CO2e).
  project_tco2e: Project emissions, PE (t CO2e).
  leakage_tco2e: Leakage, LE (t CO2e).
  er_tco2e: Emission reductions, ER = BE − PE − LE (t CO2e).
  issuable_t: >-
    The tonnes that may be issued for a complete monitoring period. That is its ER, minus what is set aside and any
    earlier deficit, rounded down, and at least 0 (t CO2e).
  set_aside_tco2e: The value of the findings that are not material. It is subtracted from the issuable tonnes (t CO2e).
  withheld_tco2e: >-
    What a sealed monitoring period claimed beyond what today's inputs support. It is subtracted from later periods (t
    CO2e).
  opening_stock_t: HFC-23 in the tanks at the start (t).
  closing_stock_t: HFC-23 in the tanks at the end (t).
  stock_change_t: Closing stock − opening stock (t).
  generated_t: HFC-23 generated on all metered lines; NULL if no line is metered (t).
  sold_t: HFC-23 sold, or shipped for any other purpose (t).
  received_t: HFC-23 received from elsewhere (t).
  vent_t: HFC-23 that the vents' meters measured (t).
  vent_excess_t: >-
    The amount by which the vents' meters exceed what the balance leaves for venting. It is subtracted from the credited
    inlet (t).
  inlet_t: HFC-23 into all facilities, voluntary inlets included (t).
  outlet_t: HFC-23 that left the facilities undestroyed (t).
  vented_t: Generated + received − sold − stock change − inlet + vent_excess_t (t).
  hcfc22_t: HCFC-22 made (t).
  cfc11_t: CFC-11 made (t).
  cfc12_t: CFC-12 made (t).
  hf_feed_t: Hydrogen fluoride fed (t).
  chloroform_feed_t: Chloroform fed (t).
  waste_rate: HFC-23 generated per tonne of HCFC-22 made (t/t).
  eligible: Whether the line may be credited; NULL while a year's figure is missing (boolean).
  reason: Why the line is not eligible, or why that is not known (text).
  hist_t: >-
    Historical equivalent output. From v06 it is the mean of the three historical years, and before v06 the highest of
    them (t HCFC-22/year).
  eligible_hcfc22_t: HCFC-22 that is credited, at most the cap (t).
  amount: HFC-23 for a gas stream. For other streams, the HCFC-22 made or the amount consumed (in `unit`).
  unit: Unit of the amount (text).
  flow_unit: "Unit of the stream's flow: t, Nm3, or the unit of a consumption item's tag (text)."
  hcfc22_in_gas_t: HCFC-22 in the inlet gas, where it is sampled (t).
  hours_measured: Hours counted as they were measured (h).
  is_adjusted: Whether a row of records/adjustments has changed the value (boolean).
  reading_hours: The time that the hour's longest reading covers, such as 24 for a daily total (h).
  is_spread: >-
    Whether the value is a share of a reading that covers more than 36 hours, such as a monthly total. It then says
    nothing about this hour or this day (boolean).
  hours_adjusted: >-
    Hours that were adjusted for a missing calibration or a single meter, or that records/adjustments touches (h).
  hours_substituted: Hours with no reading, which were filled with a conservative value (h).
  measured_flow: The higher or the lower meter, whichever is conservative, before any adjustment (in `flow_unit`).
  value: The number as exported; NULL where the cell is text (in the tag's unit).
  good: False if it is text, has a bad quality code, is above `max`, or conflicts with another reading (boolean).
  source_file: The record, or the file in exports/, that it came from (path).
  source_sheet: Zip member and sheet within that file; empty if there is none (text).
  source_row: Row within that file or sheet, from 1 (number).
  source_sha256: Hash of that version of the file, which names its original in lake/originals (hex).
  item: Consumption item (name).
  facility: Decomposition facility (name).
  tco2_per_unit: Emission factor (t CO2 per unit of the amount).
  losses: Grid losses added to electricity (fraction).
  rule: The check's name, as the manual lists it (text).
  subject: The stream, tag or line concerned, or else site (name).
  approved_by: Who approved the waiver (text).
  per_year: The yearly amount of an item that has no tag, or its amount in a design year (its unit/year).
  through: The run's last day (date).

# The tables that most questions need. The manual's data dictionary lists them first.
first:
  ledger_years: How much HFC-23 the site generated, destroyed and emitted in each year, with bounds
  ledger_months: The same for each month
  ledger_days: Where the gas went on each day
  ledger_events: Which trips, bypasses and stops there were, and what each one emitted
  ledger_line_years: Whether each line met its emission limit
  ledger_line_days: Each line's daily output and waste rate
  findings: What the gate found wrong with the data
  monitoring_periods: The emission reductions that may be claimed, at a site with a claim
  hourly_values: What each tag measured in each hour
  readings: Each single reading, with its file and row

tables:
  emission_reductions:
    about: One row per reporting period. A blocked period has no emissions; a sealed one keeps its sealed figures.
    order: start_date
    export: true
    columns:
      - period
      - monitoring_period
      - start_date
      - end_date
      - status
      - methodology
      - gwp
      - baseline_tco2e
      - project_tco2e
      - leakage_tco2e
      - er_tco2e
      - issuable_t
      - sealed: Whether the figures are those of a seal (boolean).
      - caveat
      - set_aside_tco2e
  monitoring_periods:
    about: One row per monitoring period. A claim is made for one monitoring period.
    order: start_date
    export: true
    columns:
      - monitoring_period
      - start_date
      - end_date
      - status
      - baseline_tco2e
      - project_tco2e
      - leakage_tco2e
      - er_tco2e
      - deficit_carried_tco2e: Negative ER of earlier periods that has not been offset yet. It is 0 or less (t CO2e).
      - issuable_t
      - withheld_tco2e
      - sealed_at: When it was sealed (instant).
      - seal_sha256: Hash of its seal (hex).
      - set_aside_tco2e
  line_caps:
    about: >-
      One row per line and period that is not blocked. If the line is not eligible, the figures after hcfc22_t are NULL.
    order: period, line
    export: true
    columns:
      - period
      - line
      - eligible
      - hcfc22_t
      - hist_t
      - cap_t: >-
          Cap on credited output. From v06 it is in proportion to the period's days. Before v06 it is for the whole year
          (t HCFC-22).
      - eligible_hcfc22_t
      - w_min: Lowest waste rate so far. Before v06, it is the lowest of the three historical years (t/t).
      - w_baseline: Baseline waste rate, the lower of w_default and w_min (t/t).
      - baseline_hfc23_t: The lower of allowed_t and rated_hfc23_t (t HFC-23).
      - w_default: The edition's default waste rate for this period (t/t).
      - w_min_from: The year or month that set w_min (text).
      - rated_hfc23_t: eligible_hcfc22_t × w_baseline (t HFC-23).
      - allowance_t: This period's share of the declared allowed_hfc23_t (t HFC-23).
      - allowed_t: The part of the line's generated HFC-23 that it may legally emit; NULL before v06 (t HFC-23).
      - reason
  calculation_terms:
    about: One row per period that is not blocked, with every term between its streams and its current ER.
    order: period
    export: true
    columns:
      - period
      - hcfc22_t
      - ineligible_hcfc22_t: HCFC-22 made on lines that are not eligible (t).
      - eligible_hcfc22_t
      - baseline_hfc23_t: The sum of the eligible lines' baseline_hfc23_t (t HFC-23).
      - eligible_generated_t: HFC-23 generated on eligible lines (t).
      - ineligible_generated_t: HFC-23 generated on lines that are not eligible (t).
      - ineligible_to_inlet_t: HFC-23 of ineligible lines whose destination is the inlet (t).
      - sold_t
      - opening_stock_t
      - inlet_t: HFC-23 into the facilities, without voluntary inlets (t).
      - voluntary_inlet_t: HFC-23 into voluntary inlets (t).
      - outlet_t
      - inlet_hcfc22_t: HCFC-22 in the inlet gas (t).
      - efficiency: ε, the share of all inlet gas that was decomposed. Only the draft uses it (fraction).
      - offered_t: From v06, inlet_t − ineligible_to_inlet_t − received_taken_t − vent_excess_t (t).
      - headroom_t: >-
          From v06, the HFC-23 of eligible lines since the crediting start, minus what was sold or already credited (t).
      - eligible_inlet_t: From v06, the lower of offered_t and headroom_t, at least 0 (t).
      - limit_to_date_t: Before v06, the crediting year's capped HFC-23 so far, minus sales (t).
      - inlet_to_date_t: Before v06, the crediting year's inlet so far, minus received_taken_t and vent_excess_t (t).
      - credited_to_date_t: Before v06, the lower of limit_to_date_t and inlet_to_date_t, at least 0 (t).
      - credited_t: Before v06, the period's increase in credited_to_date_t (t).
      - voluntary_applies: Whether the period asks for the draft's voluntary option and meets its conditions (boolean).
      - baseline_t: HFC-23 that the baseline would emit (t).
      - decomposed_t: HFC-23 counted as decomposed (t).
      - oxidised_t: HFC-23 counted as turned into CO2 (t).
      - hcfc22_oxidised_t: HCFC-22 counted as turned into CO2; 0 from v06 (t).
      - project_hfc23_t: HFC-23 counted as emitted by the project (t).
      - leaked_hfc23_t: HFC-23 counted as leakage, under the draft's voluntary option (t).
      - baseline_tco2e
      - project_hfc23_tco2e: GWP × project_hfc23_t (t CO2e).
      - decomposition_tco2: CO2 from oxidised_t (t CO2).
      - hcfc22_tco2: CO2 from hcfc22_oxidised_t (t CO2).
      - fuel_tco2: CO2 from fuel (t CO2).
      - electricity_tco2: CO2 from electricity that counts as a project emission (t CO2).
      - stock_charge_tco2e: Opening stock × a rise in GWP (t CO2e).
      - project_tco2e
      - leakage_tco2e
      - er_tco2e
      - received_t
      - vent_excess_t
      - received_taken_t: Gas from elsewhere that is subtracted from this period's inlet (t).
      - received_left_t: >-
          Gas from elsewhere that is still to be subtracted, because the inlets so far were too small (t).
  adjustment_costs:
    about: >-
      One row per conservative adjustment and period that is not blocked. Each cost is found by calculating the ER
      without that adjustment.
    order: period, adjustment_no
    columns:
      - period
      - adjustment_no: Order in which the adjustments are made (number).
      - adjustment: meter_pick, calibration, single_meter, substitution, inlet_cap or stock_at_gwp_rise (text).
      - cost_tco2e: By how much it lowered the ER (t CO2e).
  voluntary_conditions:
    about: One row per condition and period that asks for the voluntary option.
    order: period, condition_no
    columns:
      - period
      - condition_no: 1 to 4; 0 under an edition without the option (number).
      - condition: The condition, in words (text).
      - actual: The plant's figure (lines, fraction or t).
      - required: The lowest figure that meets the condition (lines, fraction or t).
      - is_met: Whether the condition is met (boolean).
  period_consumption:
    about: One row per period and consumption item.
    order: period, item
    columns:
      - period
      - item
      - kind: fuel, electricity, steam or other (text).
      - consumed: Amount consumed (in `unit`).
      - unit
      - tco2_per_unit
      - losses
      - counts_as: project, leakage or none (text).
      - emissions_tco2: CO2 that counts; 0 if the edition leaves the item out (t CO2).
  restatements:
    about: One row per sealed period for which today's inputs give a different ER.
    order: period
    export: true
    columns:
      - period
      - sealed_er_tco2e: ER as sealed (t CO2e).
      - current_er_tco2e: ER from today's inputs; NULL if the gate now blocks it (t CO2e).
      - difference_tco2e: Current ER − sealed ER (t CO2e).
      - cause: What has changed since the seal (text).
      - withheld_tco2e
      - monitoring_period
  findings:
    about: One row per finding of the gate. Repeats of one warning on one subject make one finding.
    order: start_date, severity, rule, subject, end_date, message, in_claim, waived, waiver_reason
    export: true
    columns:
      - rule
      - severity: error or warning. An error blocks unless it is waived (text).
      - subject
      - start_date
      - end_date
      - message: What was found (text).
      - waived: Whether a waiver covers it (boolean).
      - remedy: What to do (text).
      - waivable: Whether a waiver could cover it (boolean).
      - waiver_reason: The reason that its waiver gives (text).
      - approved_by
      - in_claim: Whether it affects the claim. Only then can it block a period (boolean).
      - in_ledger: Whether it affects the ledger. An error then makes its months doubtful (boolean).
      - details: >-
          The names and figures in the message, from which the message can be written in any language (JSON text).
      - at_stake_t: >-
          The most by which the fault could understate emissions or raise the claim; NULL if that is not known (t
          HFC-23).
      - overstated_t: The most by which the fault could overstate the ledger's emissions (t HFC-23).
      - set_aside_tco2e
      - occurrences: How many rows of `finding_occurrences` it combines (number).
  finding_occurrences:
    about: One row per occurrence of a finding, with its own days and message.
    order: start_date, severity, rule, subject, end_date, message, in_claim, waived, at_stake_t
    export: true
    columns:
      - rule
      - severity: error or warning. An error blocks unless it is waived (text).
      - subject
      - start_date
      - end_date
      - message: What was found (text).
      - waived: Whether a waiver covers it (boolean).
      - remedy: What to do (text).
      - waivable: Whether a waiver could cover it (boolean).
      - waiver_reason: The reason that its waiver gives (text).
      - approved_by
      - in_claim: Whether it affects the claim. Only then can it block a period (boolean).
      - in_ledger: Whether it affects the ledger. An error then makes its months doubtful (boolean).
      - details: >-
          The names and figures in the message, from which the message can be written in any language (JSON text).
      - at_stake_t: >-
          The most by which the fault could understate emissions or raise the claim; NULL if that is not known (t
          HFC-23).
      - overstated_t: The most by which the fault could overstate the ledger's emissions (t HFC-23).
      - set_aside_tco2e
  monthly_mass_balance:
    about: One row per calendar month of crediting, with the claim's conservative balance of the whole site.
    order: month
    export: true
    columns:
      [month, opening_stock_t, generated_t, sold_t, stock_change_t, inlet_t, outlet_t, vented_t, closing_stock_t,
       received_t, vent_t, vent_excess_t]
  period_mass_balance:
    about: One row per reporting period, with the claim's conservative balance of the whole site.
    order: period
    export: true
    columns:
      [period, opening_stock_t, generated_t, sold_t, stock_change_t, inlet_t, outlet_t, vented_t, closing_stock_t,
       received_t, vent_t, vent_excess_t]
  slice_balances:
    about: One row per slice, with the claim's balance. The balances of months and periods are sums of these.
    order: slice_no
    columns:
      [slice_no, period, month, start_date, end_date, hcfc22_t, opening_stock_t, generated_t, sold_t, stock_change_t,
       inlet_t, outlet_t, vented_t, closing_stock_t, received_t, vent_t, vent_excess_t]
  annual_hfc23:
    about: >-
      One row per calendar year of crediting, with the claim's conservative balance for the days of crediting only. For
      a regulatory filing, use `ledger_years` instead.
    order: year
    export: true
    columns:
      - year
      - start_date
      - end_date
      - status: complete, part (only a part of the year) or blocked (text).
      - gwp
      - hcfc22_t
      - unmetered_hcfc22_t: >-
          HCFC-22 made on lines without HFC-23 meters. If there is any, generated_t and emitted_t are NULL (t).
      - generated_t: HFC-23 generated (t).
      - stored_t: Increase in the HFC-23 in the tanks (t).
      - sold_t
      - destroyed_t: Inlet − outlet (t).
      - emitted_t: Vented + outlet (t).
      - generated_tco2e: generated_t × GWP (t CO2e).
      - stored_tco2e: stored_t × GWP (t CO2e).
      - sold_tco2e: sold_t × GWP (t CO2e).
      - destroyed_tco2e: destroyed_t × GWP (t CO2e).
      - emitted_tco2e: emitted_t × GWP (t CO2e).
      - generated_share: generated_t / HCFC-22 output (fraction).
      - stored_share: stored_t / HCFC-22 output (fraction).
      - sold_share: sold_t / HCFC-22 output (fraction).
      - destroyed_share: destroyed_t / HCFC-22 output (fraction).
      - emitted_share: emitted_t / HCFC-22 output. Do not compare it with a legal limit (fraction).
  monthly_streams:
    about: One row per calendar month of crediting and stream.
    order: month, stream
    columns: [month, stream, amount, unit, hours_measured, hours_adjusted, hours_substituted, role, owner]
  period_streams:
    about: One row per reporting period and stream.
    order: period, stream
    columns: [period, stream, amount, unit, hours_measured, hours_adjusted, hours_substituted, role, owner]
  slice_streams:
    about: One row per slice and stream, with each step from its flow and concentration to its amount.
    order: slice_no, stream
    columns:
      - slice_no
      - period
      - month
      - start_date
      - end_date
      - stream
      - role
      - owner
      - hours: Clock hours in the slice (h).
      - hours_measured
      - hours_adjusted
      - hours_substituted
      - flow_unit
      - measured_flow
      - counted_flow: The flow in the hours with a reading, after the conservative adjustments (in `flow_unit`).
      - substitute_flow: The flow that is counted for one missing hour (in `flow_unit`).
      - flow: counted_flow + hours_substituted × substitute_flow (in `flow_unit`).
      - concentration: Mean of the slice's good samples. With none, the latest earlier sample (in its tag's unit).
      - sample_count: Good samples in the slice (number).
      - last_sample_date: Day of the last good sample up to the slice's end (date).
      - t_per_flow_unit: HFC-23 per unit of flow at a concentration of 1 (t).
      - amount
      - unit
      - hcfc22_concentration: As `concentration`, for HCFC-22 in the inlet gas (in its tag's unit).
      - hcfc22_t_per_flow_unit: HCFC-22 per unit of flow at a concentration of 1 (t).
      - hcfc22_in_gas_t
      - cold_flow: >-
          Flow through the inlet meters while the facility was not running. No other column includes it (in
          `flow_unit`).
      - hours_idle: Counted hours that overlap a stop or time out of service (h).
  stream_hours:
    about: One row per stream and hour of crediting.
    order: hour, stream
    columns:
      - stream
      - hour
      - day
      - month
      - period
      - flow_unit
      - flow_a: >-
          The first meter's flow. At an inlet, only the flow while the facility ran. NULL if it has no reading or is
          dead (in `flow_unit`).
      - flow_b: The second meter's flow, defined like flow_a (in `flow_unit`).
      - measured_flow
      - factor_a: >-
          The factor that adjusts the first meter for a missing calibration, and for being the only meter with a reading
          (factor).
      - factor_b: The factor that adjusts the second meter, defined like factor_a (factor).
      - counted_flow: >-
          The more conservative meter after those factors, or the substitute for a missing hour (in `flow_unit`).
      - status: >-
          How the claim counts the hour: measured, adjusted or substituted. A measured hour may still be spread (text).
      - has_adjustment: Whether records/adjustments touches the hour. The flows are then the adjusted ones (boolean).
      - cold_flow: Flow through the lower inlet meter while the facility was not running (in `flow_unit`).
      - reading_hours
      - is_spread
  hourly_values:
    about: >-
      One row per tag and hour that its readings touch, up to the run's last day. It has totals, rates, counters and
      conditions. A condition's amount is the time in which its facility ran.
    order: hour, tag
    columns:
      - tag
      - hour
      - day
      - amount: The amount in the hour; NULL if readings cover less than 45 minutes of it (in `unit`).
      - unit
      - coverage: Share of the hour that good readings cover (fraction).
      - is_adjusted
      - reading_hours
      - is_spread
  samples:
    about: >-
      One row per sample of a concentration, stock or emission factor that the site uses. A constant has one row, dated
      before all others.
    order: tag, time
    columns:
      - tag
      - time
      - day
      - value: >-
          The result. For a result such as <5 it is the limit, and for a tank's level it is the tonnes (in the tag's
          amount_unit).
      - in_range: False if it is impossible, or is a non-detect with no limit. It is then not used (boolean).
      - source_file
      - source_row
      - reading: >-
          The number as it was read or adjusted. For a result such as <5 it is the limit (in its instrument's unit).
      - censored: < for a non-detect, > for a result over range, and otherwise NULL (text).
      - low_value: The value that the claim uses at an inlet (as `value`).
      - best_value: The value that the ledger uses (as `value`).
      - high_value: The value that the claim uses everywhere except at an inlet (as `value`).
      - is_adjusted
  tank_stocks:
    about: One row per tank and start or end of a slice.
    order: day, tag
    columns:
      - day: The stock is that at the start of this day (date).
      - tag
      - stock_t: HFC-23 in the tank (t).
      - read_at: When the reading was taken; NULL if there is none yet (instant).
      - source_file
      - source_row
  calibration_coverage:
    about: One row per HFC-23 meter and range of days with the same calibration status.
    order: tag, start_date
    columns:
      - tag
      - stream
      - start_date
      - end_date
      - is_calibrated: Whether a valid calibration covers these days (boolean).
      - calibrated_on: The latest calibration before these days (date).
      - error: e, the error by which the meter was adjusted; 0 if it is calibrated (fraction).
      - failed_on: The later calibration that found an error above its accuracy, which applies to these days (date).
      - accuracy: Its declared accuracy in these days. For a sum, that of its worst part (fraction).
  monthly_waste_rates:
    about: >-
      One row per line and month of crediting with output. It uses the hours that have both figures, before any
      conservative adjustment.
    order: line, month
    columns:
      - line
      - month
      - hfc23_t: HFC-23 measured in those hours (t).
      - hcfc22_t
      - waste_rate
  history_years:
    about: One row per line and year before crediting, with the figures that the claim uses. NULL means unknown.
    order: line, year
    export: true
    columns:
      - line
      - year
      - hcfc22_t
      - cfc11_t
      - cfc12_t
      - output_source: record or historian (text).
      - coverage: Share of the year's hours that the historian's HCFC-22 tag has (fraction).
      - waste_rate
      - waste_rate_source: record, historian, record feedstock or historian feedstock (text).
      - is_historical: Whether it is one of the three years that set the cap (boolean).
      - is_part_year: Whether it is the part of a year before the crediting start (boolean).
      - source_file
      - source_row
  history_figures:
    about: >-
      One row per line and year before crediting, with the figures from records/history beside those from the historian.
    order: line, year
    columns:
      - line
      - year
      - record_hcfc22_t: HCFC-22 in the record (t).
      - record_cfc11_t: CFC-11 in the record (t).
      - record_cfc12_t: CFC-12 in the record (t).
      - record_hfc23_t: HFC-23 in the record (t).
      - record_stated_rate: The record's waste_rate (t/t).
      - record_mass_rate: The record's HFC-23 / its HCFC-22 (t/t).
      - record_feed_rate: Waste rate from the record's feedstock (t/t).
      - historian_hcfc22_t: HCFC-22 from the historian, if it covers the year (t).
      - historian_cfc11_t: CFC-11 from the historian (t).
      - historian_cfc12_t: CFC-12 from the historian (t).
      - historian_rate: Waste rate measured by the historian (t/t).
      - historian_feed_rate: Waste rate from the historian's feedstock (t/t).
  feedstock_rates:
    about: One row per line, year and origin with feedstock figures.
    order: line, year, origin
    columns:
      - line
      - year
      - origin: record or historian (text).
      - hcfc22_t
      - hf_feed_t
      - chloroform_feed_t
      - fluorine_efficiency: FE, eq. 10 (fraction).
      - carbon_efficiency: CE, eq. 11 (fraction).
      - waste_rate
  line_baselines:
    about: One row per line, with its eligibility, historical output and historical waste rate at the crediting start.
    order: line
    export: true
    columns:
      - line
      - eligible
      - reason
      - first_year: First of the three historical years (year).
      - hist_t
      - w_history: Lowest yearly waste rate that counts (t/t).
      - w_history_year: The year of w_history (year).
      - capacity_ratio: HCFC-22 capacity / CFC capacity (t/t).
      - molar_ratio: The molar mass of HCFC-22, 86.47, divided by that of the CFCs made (t/t).
      - swing_ratio: The HCFC-22 that equals one tonne of CFC. It is the lower of capacity_ratio and molar_ratio (t/t).
  output_years:
    about: >-
      One row per line and calendar year. Output comes from the history before crediting, and from the readings after
      that.
    order: line, year
    columns:
      - line
      - year
      - hcfc22_t
      - output_t: HCFC-22 and CFCs together (t).
  readings:
    about: One row per tag and time. A view of the Parquet files in lake/.
    view: true
    columns:
      - tag
      - time
      - value
      - good
      - source_file
      - source_row
      - source_sheet
      - source_sha256
      - censored: A result outside the laboratory's range, such as <5.0. It has no `value` (text).
  overlapping_readings:
    about: One row per reading that has the same tag and time as another. A view of the Parquet files in lake/.
    view: true
    columns:
      - tag
      - time
      - value
      - good
      - source_file
      - source_row
      - source_sheet
      - source_sha256
      - is_kept: Whether this row is the one in `readings` (boolean).
      - verdict: kept, duplicate, corrected, revised or conflict (text).
  source_files:
    about: One row per version of a file in the archive.
    order: version
    columns:
      - source_file
      - source_sha256
      - version: Order of arrival in the archive (number).
      - is_correction: Whether it is under exports/corrections (boolean).
      - size_bytes: Size of the original (bytes).
      - reading_count: Readings in it; NULL if it is retracted, ignored or saved again later (number).
      - first_time: Its earliest reading (instant).
      - last_time: Its latest reading (instant).
      - notes: Notes on how it was read (text).
      - plan: Its reading plan, as JSON (text).
      - newer_reading: How this version would read it differently from that plan, if at all (text).
      - archived_at: When it arrived (instant).
      - retracted_at: When it was withdrawn (instant).
      - retraction_reason: Why it was withdrawn (text).
  runs:
    about: One row per run, or stage of a DAG run, up to the one that wrote this warehouse.
    order: started_at
    columns:
      - run_id: The run (id).
      - started_at: When it started (instant).
      - finished_at: When it ended (instant).
      - command: The command that started it (text).
      - stage: "The last stage that it was asked to do: ingest, balance, gate or publish (text)."
      - outcome: done, unchanged, blocked, refused, failed or interrupted (text).
      - message: Why it was refused or failed (text).
      - through
      - methodology
      - new_files: Exports that it added to the archive (list of paths).
      - last_file_version: The newest `version` in source_files that it saw (number).
      - inputs_key: Hash of everything that its results depend on (hex).
      - versions: Versions of hfc23, Python, the libraries and the time-zone data (JSON).
      - run_by: Who ran it. The name is recorded as it was given, and is not authenticated (name).
      - entry_no: The last entry of lake/journal.jsonl that it depends on (number).
      - entry_sha256: That entry's hash (hex).
      - notices: Its warnings about the archive, such as a damaged file that it rebuilt (list of texts).
  site:
    about: One row, with the site and the run.
    order: name
    columns:
      - name: The site (name).
      - timezone: The site's time zone (name).
      - methodology
      - methodology_title: The edition's title (text).
      - caveat
      - from_v06: Whether the edition is v06, its draft or CM-010-V01 (boolean).
      - language: Language of the reports (code).
      - gwp_override: The GWP that site.yml sets (t CO2e/t).
      - crediting_start: First day of crediting (date).
      - crediting_end: Last day of crediting (date).
      - through
      - claim_through: >-
          The claim's last day. It is the run's last day or the end of crediting, whichever is earlier (date).
      - wants_ledger: Whether the ledger is required, so that an error in it fails a run (boolean).
      - ledger_limit: The emission limit, which is the most that a line may emit (t HFC-23/t HCFC-22).
  periods:
    about: One row per reporting period, with its dates and its settings from site.yml.
    order: period_no
    columns:
      - period_no: Position from the crediting start (number).
      - period
      - monitoring_period
      - start_date
      - end_date
      - crediting_year: Crediting year, from 1 (number).
      - year_days: Length of that crediting year (days).
      - declared_days: Length of the declared period that this is a part of (days).
      - gwp
      - gwp_day_before: The GWP on the day before it starts (t CO2e/t).
      - regulated_fraction: Share of HFC-23 that regulation requires to be destroyed (fraction).
      - voluntary: Whether it asks for the draft's voluntary option (boolean).
  period_allowances:
    about: One row per period and line with a legal limit.
    order: period, line
    columns:
      - period
      - line
      - allowed_hfc23_t: The limit for the whole declared period (t HFC-23).
  renewals:
    about: One row per renewal of the crediting period.
    order: start_date
    columns:
      - start_date
      - lowest_monthly_rate: Lowest monthly waste rate of any registered project (t/t).
  applicability:
    about: One row per applicability condition.
    order: condition
    columns:
      - condition: Its key in site.yml (name).
      - attested: What the operator attests; NULL if nothing (boolean).
  lines:
    about: One row per line in site.yml.
    order: line
    columns:
      - line
      - commercial_start: Start of commercial production (date).
      - destination: "Where its HFC-23 goes: inlet, voluntary_inlet or vent (text)."
      - is_metered: Whether it has HFC-23 meters (boolean).
      - capacity_hcfc22_t_per_h: HCFC-22 capacity (t/h).
      - capacity_cfc_t_per_h: CFC capacity (t/h).
  line_tags:
    about: One row per line and substance that a tag measures.
    order: line, substance
    columns:
      - line
      - substance: hcfc22, cfc11, cfc12, hf_feed or chloroform_feed (text).
      - tag
  facilities:
    about: One row per facility in site.yml.
    order: facility
    columns:
      - facility
      - technology: incineration or plasma (text).
      - running_tag: The condition that says when it runs (tag).
      - running_min: The lowest reading at which it counts as running (in that tag's unit).
      - running_max: The highest reading at which it counts as running (in that tag's unit).
  equipment:
    about: One row per line, facility and vent, with its `in_service`.
    order: kind, subject
    columns:
      - subject: The line or facility or vent (name).
      - kind: line, facility or vent (text).
      - start_date: Its declared first day in service (date).
      - end_date: Its declared last day (date).
  instruments:
    about: One row per measured tag and time range between its `changes`.
    order: tag, from_us
    columns:
      - tag
      - name: The tag's name in the exports during this time range (name).
      - from_us: Start of the time range; ±2^62 means no limit (microseconds since 1970 UTC).
      - to_us: End of the time range (microseconds since 1970 UTC).
      - tag_no: Its number in the lake's Parquet files (number).
      - kind: total, rate, counter, sample or condition (text).
      - unit: Unit of its readings (text).
      - scale: The factor that converts its amounts to the tag's amount_unit (factor).
      - accuracy: Declared accuracy (fraction).
      - max_value: A reading above this is bad (in `unit`).
      - interval_months: A total's interval, if in months (months).
      - interval_days: A total's interval, if in days (days).
      - interval_us: A total's interval, if shorter than a day (microseconds).
      - stamp: start, end or within, for a total (text).
      - interpolation: step or linear, for a rate (text).
      - max_gap_us: The longest time for which one reading of a rate or a condition is valid (microseconds).
      - rollover: The value at which a counter returns to zero (in `unit`).
      - zeroed_at: The times of day at which a counter is set to zero (text).
      - operating_time: The tag that says for how long a rate applies (tag).
      - detection_limit: The detection limit that is used for a non-detect with no number (in `unit`).
  tag_parts:
    about: >-
      One row per tag, measured tag that is a part of it, and time range. A tag that is not a sum has itself as its only
      part.
    order: tag, from_us, part
    columns:
      - tag
      - part: The measured tag (tag).
      - scale: The factor that converts the part's amounts to the tag's amount_unit (factor).
      - from_us: Start of the time range; ±2^62 means no limit (microseconds since 1970 UTC).
      - to_us: End of the time range (microseconds since 1970 UTC).
  tank_levels:
    about: One row per point of a tank's `tonnes_at`.
    order: tag, tag_no, level
    columns:
      - tag
      - tag_no: Its instrument's number (number).
      - level: The level (in the instrument's unit).
      - stock_t: The tank's stock at that level (t).
  stream_owners:
    about: One row per stream and line, facility or vent that it serves. A shared stack serves several.
    order: stream_no, subject
    columns:
      - stream_no: The stream's number in `streams` (number).
      - subject: The line or facility or vent (name).
      - kind: line, facility or vent (text).
  streams:
    about: One row per stream, with its tags.
    order: stream
    columns:
      - stream
      - role
      - owner
      - flow_unit
      - meter_a: Its first or only meter (tag).
      - meter_b: Its second meter (tag).
      - concentration_tag: Its HFC-23 samples (tag).
      - hcfc22_concentration_tag: Its HCFC-22 samples (tag).
      - stream_no: Its number (number).
  consumption_items:
    about: One row per consumption item in site.yml.
    order: item
    columns:
      - item
      - kind: fuel, electricity, steam or other (text).
      - tag
      - per_year
      - facility
      - tco2_per_unit
      - carbon_fraction: Carbon in the fuel (fraction by mass).
      - tonnes_per_unit: Mass of one unit of the fuel (t).
      - ncv_gj_per_unit: Net calorific value (GJ per unit).
      - tco2_per_gj: Emission factor (t CO2/GJ).
      - losses
      - factor_tag: The samples that give its emission factor (tag).
      - factor_scale: The emission factor when that tag reads 1 (t CO2 per unit of the amount).
  tags:
    about: One row per tag in site.yml, as it is before any of its `changes`. Each constant concentration has a row too.
    order: tag
    columns:
      - tag
      - tag_no: Its number in the lake's Parquet files (number).
      - kind: total, rate, counter, sample, condition, sum or constant (text).
      - unit: Unit of its readings (text).
      - amount_unit: Unit of its hourly amount (text).
      - tonnes_per_unit: The tonnes in one amount_unit, if that is a mass (t).
      - mwh_per_unit: The energy in one amount_unit, if that is electricity (MWh).
      - accuracy: Declared accuracy (fraction).
      - max_value: A reading above this is bad (in `unit`).
      - interval_months: A total's interval, if in months (months).
      - interval_days: A total's interval, if in days (days).
      - interval_us: A total's interval, if shorter than a day (microseconds).
      - stamp: Whether a total's time stamp is at the start of its interval, at its end, or within it (text).
      - interpolation: step or linear, for a rate (text).
      - max_gap_us: The longest time for which one reading of a rate is valid (microseconds).
      - rollover: The value at which a counter returns to zero (in `unit`).
  constant_values:
    about: One row per constant and threshold that the run used.
    order: name
    columns:
      - name: Its name in SQL (name).
      - value: Its value (in `unit`).
      - unit: Its unit (text).
      - dated: Date of its source (date).
      - source: Where it comes from (text).
  calibrations:
    about: One row per row of records/calibrations.
    order: tag, date, source_row
    columns:
      - tag
      - date
      - error: Error found (fraction).
      - certificate: Certificate (text).
      - source_file
      - source_row
  zero_checks:
    about: One row per row of records/zero_checks.
    order: tag, date, source_row
    columns:
      - tag
      - date
      - stable: Whether the zero was stable (boolean).
      - source_file
      - source_row
  sales:
    about: One row per row of records/sales.
    order: date, source_row
    columns:
      - date
      - substance: HFC-23 or HCFC-22 (text).
      - tonnes: Mass sold (t).
      - source_file
      - source_row
      - purpose: Its purpose if the record gives one (text).
  shipments:
    about: One row per row of records/sales and records/transfers.
    order: date, source_file, source_row
    columns:
      - date
      - substance: HFC-23 or HCFC-22 (text).
      - tonnes: Mass shipped or received (t).
      - purpose: sale, feedstock, destruction or received (text).
      - party: Who received or sent it (text).
      - destroyed_on: When gas shipped for destruction was destroyed (date).
      - source_file
      - source_row
  stops:
    about: One row per row of records/stops.
    order: start_time, subject, source_row
    columns:
      - subject: The line or facility (name).
      - start_time: When it stopped (local time).
      - end_time: When it started again (local time).
      - reason: Why it stopped (text).
      - source_file
      - source_row
  effluents:
    about: One row per row of records/effluents.
    order: date, source_row
    columns:
      - date
      - parameter: What was tested (text).
      - value: Result (in `unit`).
      - unit: Its unit (text).
      - limit_value: Legal limit (in `unit`).
      - source_file
      - source_row
      - lower_limit: The lower end of the limit, if the limit is a range (in `unit`).
  waivers:
    about: One row per row of records/waivers.
    order: source_row
    columns:
      - rule
      - subject
      - start_date
      - end_date
      - reason: Why it is waived (text).
      - approved_by
      - source_file
      - source_row
