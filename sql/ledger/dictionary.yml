# The ledger's tables. A column that is listed with no text uses the text in `columns` here, or else in ../dictionary.yml.
ledger: true
columns:
  status: >-
    unknown (a figure is NULL), doubtful (there is an unwaived error), open (some of its days are not in the ledger) or
    complete (text).
  span: The month or year, such as 2003-07 or 2003 (text).
  generated_t: HFC-23 generated (t).
  sold_t: HFC-23 sold (t).
  feedstock_t: HFC-23 shipped as feedstock (t).
  shipped_for_destruction_t: HFC-23 shipped to be destroyed elsewhere (t).
  inlet_t: HFC-23 into all facilities while they ran (t).
  destroyed_t: HFC-23 destroyed on site, inlet_t − outlet_t (t).
  cold_t: HFC-23 that passed inlet meters while their facility was not running (t).
  bypass_t: HFC-23 that was measured going around destruction, vent_t + cold_t (t).
  unaccounted_t: Generated + received − shipped for any purpose − stock change − inlet − bypass. It may be negative (t).
  emitted_t: The best estimate of HFC-23 emitted, outlet + bypass + unaccounted (t).
  emitted_low_t: The lower 95% bound of emitted_t (t).
  emitted_high_t: The upper 95% bound of emitted_t (t).
  uncertainty_t: The uncertainty u, which is the combined error of the instruments and estimates at 95% confidence (t).
  doubt: >-
    Why the verdict cannot be `met`: unknown, doubtful, or not_closed if unaccounted_t is below −u. NULL if there is no
    such reason (text).
  scope: >-
    Whose emissions these are: site, collected (all lines that do not vent), or `line L3` for a line that vents (text).
  leaks_t: Leaks from records/leaks, in the hours to which a survey applies (t).
  unseen_leaks_t: The leaks upstream of the line's meters, which the balance does not include (t).
  releases_t: Releases from records/releases (t).
  direct_t: The sum of the sources, outlet + bypass + leaks + releases. Without a survey it includes no leaks (t).
  unexplained_t: emitted_t − direct_t (t).
  surveyed_share: Share of the lines' running hours to which a leak survey applies (fraction).
  emitted_share: emitted_t / HCFC-22 output (fraction).
  estimated_hcfc22_t: The part of hcfc22_t that is estimated, because it has no reading (t).
  estimated_generated_t: The part of generated_t that is estimated, because it has no reading (t).
  estimated_inlet_t: The part of inlet_t that is estimated, because it has no reading (t).
  measured_share: Share of the hours whose HFC-23 was measured, or is known to be 0 (fraction).
  output_measured_share: >-
    Share of the hours whose HCFC-22 was measured, or is known to be 0. Hours that are spread from a monthly total count
    as measured (fraction).
  source: >-
    What generated_t is based on: meters, analyses, history, `meters and` one of those two, idle, or none if it is
    unknown (text).

tables:
  ledger_months:
    about: One row per month of the ledger, with the site's best estimate.
    order: month
    export: true
    columns:
      [month, status, start_date, end_date, hcfc22_t, generated_t, received_t, sold_t, feedstock_t,
       shipped_for_destruction_t, opening_stock_t, closing_stock_t, stock_change_t, inlet_t, outlet_t, destroyed_t,
       vent_t, cold_t, bypass_t, unaccounted_t, emitted_t, emitted_low_t, emitted_high_t, uncertainty_t, emitted_share,
       estimated_hcfc22_t, estimated_generated_t, estimated_inlet_t, doubt, leaks_t, releases_t, direct_t,
       unexplained_t, surveyed_share]
  ledger_years:
    about: One row per year of the ledger. A year that is known only from records/history has no months.
    order: year
    export: true
    columns:
      - year
      - status
      - start_date
      - end_date
      - source: readings or history (text).
      - hcfc22_t
      - generated_t
      - received_t
      - sold_t
      - feedstock_t
      - shipped_for_destruction_t
      - opening_stock_t
      - closing_stock_t
      - stock_change_t
      - inlet_t
      - outlet_t
      - destroyed_t
      - vent_t
      - cold_t
      - bypass_t
      - unaccounted_t
      - emitted_t
      - emitted_low_t
      - emitted_high_t
      - uncertainty_t
      - emitted_share
      - estimated_hcfc22_t
      - estimated_generated_t
      - estimated_inlet_t
      - emitted_to_file_t: emitted_t with a negative unaccounted_t counted as 0 (t).
      - is_unaccounted_floored: >-
          Whether unaccounted_t is negative, so that emitted_to_file_t differs from emitted_t (boolean).
      - gwp
      - gwp_source: Where that GWP is published (text).
      - generated_tco2e: generated_t × GWP (t CO2e).
      - destroyed_tco2e: destroyed_t × GWP (t CO2e).
      - emitted_tco2e: emitted_t × GWP (t CO2e).
      - emitted_low_tco2e: emitted_low_t × GWP (t CO2e).
      - emitted_high_tco2e: emitted_high_t × GWP (t CO2e).
      - emitted_to_file_tco2e: emitted_to_file_t × GWP (t CO2e).
      - doubt
      - leaks_t
      - releases_t
      - direct_t
      - unexplained_t
      - surveyed_share
  ledger_breaks:
    about: >-
      One row per break: twelve or more months with no output, which the ledger skips. The months on each side of a
      break are calculated separately.
    order: start_date
    columns:
      - start_date
      - end_date
      - months: Its length (months).
      - split_date: Inputs that are dated within the break belong to the later side from this day on (date).
      - gas_months: How many of its months have readings of an HFC-23 meter, which are not used (months).
  ledger_line_months:
    about: One row per month of the ledger and line.
    order: month, line
    export: true
    columns:
      - month
      - line
      - hcfc22_t
      - generated_t
      - waste_rate
      - source
      - measured_share
      - output_measured_share
      - estimated_hcfc22_t
      - estimated_generated_t
      - unmetered_hcfc22_t: Output in the hours with no reading of its HFC-23 (t).
      - needs_no_meters: Whether a record gives its waste rate and no HFC-23 reading is expected (boolean).
      - estimate_rate: The waste rate that is used to estimate hours with no reading (t/t).
  ledger_line_years:
    about: >-
      One row per year of the ledger and line, with its share of the emissions and its verdict against the emission
      limit.
    order: year, line
    export: true
    columns:
      - year
      - line
      - hcfc22_t
      - generated_t
      - waste_rate
      - source
      - measured_share
      - output_measured_share
      - estimated_hcfc22_t
      - estimated_generated_t
      - emitted_t: >-
          For a line that vents, its own generation. Other lines share the rest of the site's emissions in proportion to
          their generation (t).
      - emitted_low_t
      - emitted_high_t
      - emitted_share
      - limit_t: The emission limit × its output so far (t).
      - limit_status: >-
          The verdict: met, exceeded or uncertain. NULL if there is no limit, or if the line was not in service (text).
      - limit_reason: >-
          Why it is neither met nor exceeded: unknown, doubtful, not_closed, limit_within_bounds or not_in_service
          (text).
      - scope
      - part: Its share of its scope's generation (fraction).
      - uncertainty_t
      - main_error_source: The largest source of error in its scope, as in `ledger_uncertainties` (text).
      - main_error_instrument: The instrument or stream with the largest error (name).
      - main_error_accuracy: The 95% bound that the largest error has now (fraction).
      - needed_uncertainty_t: >-
          The uncertainty u below which the same figures would give met or exceeded. NULL if no u would, or if the
          reason is not limit_within_bounds (t).
      - needed_accuracy: The 95% bound that the largest error must have to reach needed_uncertainty_t (fraction).
      - settles_alone: >-
          Whether improving the largest error alone is enough. If not, all errors must shrink in the same proportion
          (boolean).
      - has_survey: Whether a leak survey of the line applies in this year (boolean).
      - leaks_t
      - unseen_leaks_t
      - releases_t
      - direct_t: >-
          The sum of its sources: its part of outlet and bypass, plus its own leaks and releases. For a line that vents,
          its generation plus unseen_leaks_t (t).
      - unexplained_t
      - direct_status: >-
          contradicted if the balance and the sum of the sources disagree. Otherwise met or exceeded, according to
          direct_t. NULL if there is no survey or no limit, or if the hours before its first survey could change the
          result (text).
  ledger_stream_months:
    about: One row per month of the ledger and stream, with each step from its flow and concentration to its tonnes.
    order: month, stream
    columns:
      - month
      - stream
      - role
      - owner
      - hours: Clock hours of the month that are in the ledger (h).
      - hours_measured: Hours with a reading that no adjustment touches, including spread hours (h).
      - hours_adjusted: Hours with a reading that records/adjustments touches (h).
      - hours_idle: Hours in a stop or out of service, which count as 0 (h).
      - hours_missing: Hours with no reading (h).
      - flow_unit
      - measured_flow: The mean of its meters, summed over the hours with a reading (in `flow_unit`).
      - cold_flow: Flow through the inlet meters while the facility was not running (in `flow_unit`).
      - concentration: Mean of the month's good samples. With none, the latest earlier sample (in its tag's unit).
      - t_per_flow_unit: HFC-23 per unit of flow at a concentration of 1 (t).
      - sample_count: Good samples in the month (number).
      - last_sample_date: Day of the last good sample up to the month's end (date).
      - measured_t: HFC-23, or a line's HCFC-22, in the hours with a reading (t).
      - adjusted_t: The part of measured_t that is in adjusted hours (t).
      - estimated_t: The tonnes estimated for the missing hours; NULL if there is nothing to estimate from (t).
      - amount_t: measured_t + estimated_t (t).
      - cold_t
      - slip_share: >-
          At an inlet with no outlet meters, 1 − the facility's `destruction_efficiency`. Otherwise 0 (fraction).
      - slip_t: slip_share × amount_t, which counts as outlet (t).
  ledger_stream_hours:
    about: One row per stream and hour of the ledger.
    order: hour, stream
    columns:
      - stream
      - hour
      - day
      - status: measured, spread, adjusted, idle or missing. It is spread where `is_spread` is true (text).
      - flow_unit
      - flow: >-
          The mean of its meters. At an inlet, only the flow while the facility ran. NULL if the hour is missing (in
          `flow_unit`).
      - cold_flow: Flow through the inlet meters while the facility was not running (in `flow_unit`).
      - weight_a: The first meter's weight in the mean, which is 1, 0.5 or 0 (fraction).
      - reading_hours
      - is_spread
  ledger_inlet_estimates:
    about: One row per inlet and month with missing hours, and what they are estimated from.
    order: month, stream_no
    columns:
      - month
      - stream_no: The stream's number in `streams` (number).
      - missing_feed_t: HFC-23 generated in the missing hours, on the lines that feed the inlet (t).
      - flow_per_feed_t: The inlet's flow / those lines' HFC-23, in the hours that have both (flow per t).
      - estimated_flow: missing_feed_t × flow_per_feed_t (in the stream's flow_unit).
  ledger_spans:
    about: One row per month and per year of the ledger.
    order: span
    columns:
      - span
      - year
      - month: The month; NULL for a year (date).
      - start_date
      - end_date
      - source: readings or history (text).
      - is_whole: Whether all its days are in the ledger (boolean).
  ledger_stocks:
    about: One row per tank and start or end of a month or year of the ledger.
    order: span, edge desc, tag
    columns:
      - span
      - edge: opening or closing (text).
      - tag
      - stock_t: HFC-23 in the tank (t).
      - read_at: When the reading was taken; NULL if there is none yet (instant).
      - source_file
      - source_row
  ledger_uncertainties:
    about: >-
      One row per month or year of the ledger and independent source of error. The squares of their uncertainty_t add up
      to u².
    order: span, uncertainty_t desc, source, instrument
    columns:
      - span
      - source: >-
          meter, concentration, sampling, detection limit, typed concentration, part hours, estimated generation,
          estimated inlet, estimated outlet, estimated vent, analyses, history, destruction efficiency, tank, opening
          stock, closing stock or shipment dates (text).
      - tag: Its tag, or all tags of a shared instrument (name).
      - stream: Its stream; NULL if it affects several (name).
      - line: The line whose generation it affects, if there is only one (name).
      - tonnes: >-
          The net HFC-23 that depends on it. Generation counts as plus and inlet as minus, and the result is given
          without its sign (t).
      - accuracy: Its 95% bound (fraction).
      - uncertainty_t: tonnes × accuracy (t).
      - instrument: >-
          Its `instrument`, or else its tag, stream or facility. For shipment dates, the day on which the later month
          starts (name).
  ledger_bounds:
    about: One row per month or year of the ledger and scope, with each step from the best estimate to its bounds.
    order: span, scope
    columns:
      - span
      - scope
      - year
      - month: The month; NULL for a year (date).
      - vents: Whether the scope is a line that vents (boolean).
      - vented_t: For the collected lines, the generation of the lines that vent. Otherwise 0 (t).
      - emitted_t: The best estimate of the scope's emissions (t).
      - measured_t: Outlet + bypass, minus what lines that vent may have sent through the vents (t).
      - unaccounted_t: emitted_t − measured_t (t).
      - estimated_inlet_t
      - unseen_leaks_t
      - uncertainty_t
      - measured_error_t: The 95% bound of the error in measured_t (t).
      - own_low_t: The highest of measured_t − measured_error_t, emitted_t − u, and 0 (t).
      - meter_low_t: >-
          The lower bound before any finding. It is own_low_t, and for a year at least the sum of its months' own_low_t
          (t).
      - meter_high_t: The upper bound before any finding (t).
      - overstated_t: The most by which the findings' faults could overstate emissions (t).
      - at_stake_t: The most by which the findings' faults could understate emissions (t).
      - emitted_low_t
      - emitted_high_t
      - doubt
  ledger_leaks:
    about: One row per month of the ledger and row of records/leaks that applies in it.
    order: month, line, date, source_row
    columns:
      - month
      - line
      - date: The day of the survey (date).
      - component: The kind of component, as it was written (text).
      - count: How many such components there are (number).
      - kg_per_h: The gas that one of them leaks (kg/h).
      - concentration: The share of HFC-23 in that gas, by mass (fraction).
      - basis: Where the leak rate comes from (text).
      - before_meters: Whether they are upstream of the line's meters (boolean).
      - hours: Hours of the month to which the survey applies, minus the line's stops (h).
      - leaks_t: count × kg_per_h × concentration × hours (t).
      - source_file
      - source_row
  releases:
    about: One row per row of records/releases.
    order: date, source_row
    columns:
      - date: The day of the event (date).
      - line
      - tonnes: HFC-23 released (t).
      - cause: What happened (text).
      - source_file
      - source_row
  analyses:
    about: One row per row of records/analyses.
    order: line, date, source_row
    columns:
      - line
      - date: The day of the analysis (date).
      - waste_rate
      - source_file
      - source_row
  ledger_analyses:
    about: >-
      One row per analysis and month whose waste rate comes from it, or year that has no months. That rate is the sum of
      `weighted_rate`.
    order: span, line, date, source_row
    columns:
      - span
      - year
      - month
      - line
      - date: The day of the analysis (date).
      - waste_rate
      - weight: Its weight. The weights of one line and month add up to 1 (fraction).
      - weighted_rate: weight × waste_rate (t/t).
      - distance_days: The mean time to the nearest analysis, over the days that this one counts for (days).
      - source_file
      - source_row
  recorded_rates:
    about: One row per row of records/history, with the figures that the ledger uses.
    order: line, year
    columns: [line, year, hcfc22_t, waste_rate, source_file, source_row]
