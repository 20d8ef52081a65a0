# The ledger's tables. A column named alone takes its text from `columns` here, or else from ../dictionary.yml.
ledger: true
columns:
  status: unknown (a figure is NULL), doubtful (an unwaived error), open (not all its days) or complete (text).
  span: A month, like 2003-07, or a year (text).
  generated_t: HFC-23 formed (t).
  sold_t: HFC-23 sold (t).
  feedstock_t: HFC-23 shipped as feedstock (t).
  shipped_for_destruction_t: HFC-23 shipped to be destroyed elsewhere (t).
  inlet_t: HFC-23 into all facilities while they ran (t).
  destroyed_t: Inlet − outlet (t).
  cold_t: HFC-23 that passed inlet meters while their facility was not running (t).
  bypass_t: vent_t + cold_t (t).
  unaccounted_t: Generated + received − shipped for any purpose − stock change − inlet − bypass; may be below 0 (t).
  emitted_t: The best estimate of HFC-23 emitted, outlet + bypass + unaccounted (t).
  emitted_low_t: Its low 95% bound (t).
  emitted_high_t: Its high 95% bound (t).
  uncertainty_t: u, the 95% bound of the instruments' and estimates' errors together (t).
  doubt: "What speaks against `met`: unknown, doubtful, or not_closed if unaccounted is below −u; else NULL (text)."
  scope: "Whose account: site, collected (all lines that do not vent), or `line L3` for one that vents (text)."
  leaks_t: Leaks by records/leaks, in the hours that a survey holds for (t).
  unseen_leaks_t: The leaks that lie before the meters, which the balance cannot see (t).
  releases_t: Releases by records/releases (t).
  direct_t: The second estimate, outlet + bypass + leaks + releases. Without a survey it lacks the leaks (t).
  unexplained_t: emitted_t − direct_t (t).
  surveyed_share: Share of the lines' running hours that a leak survey holds for (fraction).
  emitted_share: emitted_t over HCFC-22 output (fraction).
  estimated_hcfc22_t: The part of hcfc22_t that no meter has (t).
  estimated_generated_t: The part of generated_t that no meter has (t).
  estimated_inlet_t: The part of inlet_t that no meter has (t).
  measured_share: Share of the hours whose HFC-23 was measured, or known to be none (fraction).
  output_measured_share: The same for its HCFC-22 (fraction).
  source: >-
    What generated_t is based on: meters, analyses, history, `meters and` one of those two, idle, or none if it is
    unknown (text).

tables:
  ledger_months:
    about: One row per month of the ledger, with the site's best estimate.
    order: month
    export: true
    columns:
      [month, status, start_date, end_date,
       hcfc22_t, generated_t, received_t, sold_t, feedstock_t, shipped_for_destruction_t, opening_stock_t,
       closing_stock_t, stock_change_t, inlet_t, outlet_t, destroyed_t, vent_t, cold_t, bypass_t, unaccounted_t,
       emitted_t, emitted_low_t, emitted_high_t, uncertainty_t, emitted_share, estimated_hcfc22_t,
       estimated_generated_t, estimated_inlet_t, doubt, leaks_t, releases_t, direct_t, unexplained_t, surveyed_share]
  ledger_years:
    about: One row per year of the ledger. One that is known only from records/history has no months.
    order: year
    export: true
    columns:
      [year, status, start_date, end_date, source: readings or history (text).,
       hcfc22_t, generated_t, received_t, sold_t, feedstock_t, shipped_for_destruction_t, opening_stock_t,
       closing_stock_t, stock_change_t, inlet_t, outlet_t, destroyed_t, vent_t, cold_t, bypass_t, unaccounted_t,
       emitted_t, emitted_low_t, emitted_high_t, uncertainty_t, emitted_share, estimated_hcfc22_t,
       estimated_generated_t, estimated_inlet_t,
       emitted_to_file_t: emitted_t with a negative unaccounted_t counted as 0 (t).,
       is_unaccounted_floored: Whether that made a difference (boolean)., gwp,
       gwp_source: Where that GWP is published (text)., generated_tco2e: generated_t × GWP (t CO2e).,
       destroyed_tco2e: destroyed_t × GWP (t CO2e)., emitted_tco2e: emitted_t × GWP (t CO2e).,
       emitted_low_tco2e: emitted_low_t × GWP (t CO2e)., emitted_high_tco2e: emitted_high_t × GWP (t CO2e).,
       emitted_to_file_tco2e: emitted_to_file_t × GWP (t CO2e).,
       doubt, leaks_t, releases_t, direct_t, unexplained_t, surveyed_share]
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
      [month, line, hcfc22_t, generated_t, waste_rate, source, measured_share, output_measured_share,
       estimated_hcfc22_t, estimated_generated_t,
       unmetered_hcfc22_t: Output in the hours with no reading of its HFC-23 (t).,
       needs_no_meters: Whether a record gives its waste rate and no HFC-23 reading is expected (boolean).,
       estimate_rate: The waste rate that hours with no reading are estimated at (t/t).]
  ledger_line_years:
    about: One row per year of the ledger and line, with its share of what was emitted, against the limit.
    order: year, line
    export: true
    columns:
      [year, line, hcfc22_t, generated_t, waste_rate, source, measured_share, output_measured_share,
       estimated_hcfc22_t, estimated_generated_t,
       emitted_t: Its own generation if it vents; else its part of the rest by generation (t).,
       emitted_low_t, emitted_high_t, emitted_share, limit_t: The limit × its output so far (t).,
       limit_status: "met, exceeded or uncertain; NULL with no limit, or if the line was not in service (text).",
       limit_reason: "Why it is neither met nor exceeded: unknown, doubtful, not_closed, limit_within_bounds or
         not_in_service (text).",
       scope, part: Its share of its scope by generation (fraction)., uncertainty_t,
       main_error_source: "The largest source of error in its scope, as in `ledger_uncertainties` (text).",
       main_error_instrument: The instrument or stream of that error (name).,
       main_error_accuracy: The 95% bound that this error has now (fraction).,
       needed_uncertainty_t: "The u below which the same figures would give a verdict; NULL if none would, or if the
         reason is not limit_within_bounds (t).",
       needed_accuracy: The 95% bound that the largest error needs for that (fraction).,
       settles_alone: "Whether that is enough; if not, all errors must shrink in the same proportion (boolean).",
       has_survey: Whether a leak survey of the line holds in this year (boolean)., leaks_t, unseen_leaks_t, releases_t,
       direct_t: "Its part of outlet and bypass, with its own leaks and releases; if it vents, its generation and
         unseen leaks (t).",
       unexplained_t,
       direct_status: "contradicted if the two estimates disagree, else met or exceeded by direct_t. NULL with no
         survey or no limit, or if the hours before its first survey could decide it (text)."]
  ledger_stream_months:
    about: One row per month of the ledger and stream, from flow and concentration to tonnes.
    order: month, stream
    columns:
      - month
      - stream
      - role
      - owner
      - hours: Clock hours of the month that are in the ledger (h).
      - hours_measured: Hours that a meter has, and that no adjustment touches (h).
      - hours_adjusted: Hours that a meter has, and that records/adjustments touches (h).
      - hours_idle: Hours stopped or out of service, which are 0 (h).
      - hours_missing: Hours that no meter has (h).
      - flow_unit
      - measured_flow: The mean of its meters, in the hours that they have (in `flow_unit`).
      - cold_flow: Flow past the inlet meters while the facility was not running (in `flow_unit`).
      - concentration: Mean of the month's good samples, else the latest earlier one (in its tag's unit).
      - t_per_flow_unit: HFC-23 per unit of flow at a concentration of 1 (t).
      - sample_count: Good samples in the month (number).
      - last_sample_date: Day of the last good sample up to the month's end (date).
      - measured_t: HFC-23, or a line's HCFC-22, in the hours that a meter has (t).
      - adjusted_t: The part of that which is in adjusted hours (t).
      - estimated_t: The same in the missing hours; NULL with nothing to estimate from (t).
      - amount_t: measured_t + estimated_t (t).
      - cold_t
      - slip_share: At an inlet with no outlet meters, 1 − the facility's `destruction_efficiency`; else 0 (fraction).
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
      - flow: The mean of its meters, at an inlet while the facility ran; NULL if it is missing (in `flow_unit`).
      - cold_flow: Flow past the inlet meters while the facility was not running (in `flow_unit`).
      - weight_a: The first meter's part in the mean, 1 or 0.5 or 0 (fraction).
      - reading_hours
      - is_spread
  ledger_inlet_estimates:
    about: One row per inlet and month with missing hours, and what they are estimated from.
    order: month, stream_no
    columns:
      - month
      - stream_no: The stream's number in `streams` (number).
      - missing_feed_t: HFC-23 formed in those hours on the lines that feed it (t).
      - flow_per_feed_t: Its flow over their HFC-23 in the hours that have both (flow per t).
      - estimated_flow: The product of the two (in the stream's flow_unit).
  ledger_spans:
    about: One row per month and per year of the ledger.
    order: span
    columns:
      [span, year, month: "The month; NULL for a year (date).", start_date, end_date,
       source: readings or history (text)., is_whole: Whether all its days are in the ledger (boolean).]
  ledger_stocks:
    about: One row per month or year of the ledger, edge and tank.
    order: span, edge desc, tag
    columns:
      [span, edge: opening or closing (text)., tag, stock_t: HFC-23 in the tank (t).,
       read_at: When the reading was taken; NULL if there is none yet (instant)., source_file, source_row]
  ledger_uncertainties:
    about: One row per month or year of the ledger and independent source of error. Their squares add up to u².
    order: span, uncertainty_t desc, source, instrument
    columns:
      - span
      - source: >-
          meter, concentration, sampling, detection limit, typed concentration, part hours, estimated generation,
          estimated inlet, estimated outlet, analyses, history,
          destruction efficiency, tank, opening stock, closing stock or
          shipment dates (text).
      - tag: Its tag, or all tags of a shared instrument (name).
      - stream: Its stream; NULL if it bears on several (name).
      - line: The line whose generation it bears on, if it is only one (name).
      - tonnes: The net HFC-23 that depends on it, with generation as plus and inlet as minus; without the sign (t).
      - accuracy: Its 95% bound (fraction).
      - uncertainty_t: tonnes × accuracy (t).
      - instrument: Its `instrument`, or else its tag, stream or facility; for shipment dates, the month's edge (name).
  ledger_bounds:
    about: One row per month or year of the ledger and scope, with each step from the best estimate to its bounds.
    order: span, scope
    columns:
      - span
      - scope
      - year
      - month: The month; NULL for a year (date).
      - vents: Whether the scope is a line that vents (boolean).
      - vented_t: For the collected lines, the generation of those that vent; else 0 (t).
      - emitted_t: The scope's best estimate (t).
      - measured_t: Outlet + bypass, less what lines that vent may have sent through the vents (t).
      - unaccounted_t: emitted_t − measured_t (t).
      - estimated_inlet_t
      - unseen_leaks_t
      - uncertainty_t
      - measured_error_t: The 95% bound of the error in measured_t (t).
      - own_low_t: The highest of measured_t less its error, emitted_t less u, and 0 (t).
      - meter_low_t: own_low_t, and for a year at least the sum of its months' (t).
      - meter_high_t: The high bound before any finding (t).
      - overstated_t: The most by which findings may have raised the figures (t).
      - at_stake_t: The most by which findings may have lowered them (t).
      - emitted_low_t
      - emitted_high_t
      - doubt
  ledger_leaks:
    about: One row per month of the ledger and row of records/leaks that holds in it.
    order: month, line, date, source_row
    columns:
      - month
      - line
      - date: The day of the survey (date).
      - component: The kind of component, as it was written (text).
      - count: How many there are (number).
      - kg_per_h: The gas that one of them leaks (kg/h).
      - concentration: The share of HFC-23 in that gas, by mass (fraction).
      - basis: Where the leak rate comes from (text).
      - before_meters: Whether they lie before the line's meters (boolean).
      - hours: Hours of the month for which the survey holds, less the line's stops (h).
      - leaks_t: count × kg_per_h × concentration × hours (t).
      - source_file
      - source_row
  releases:
    about: One row per row of records/releases.
    order: date, source_row
    columns:
      [date: The day of the event (date)., line, tonnes: HFC-23 released (t)., cause: What happened (text).,
       source_file, source_row]
  analyses:
    about: One row per row of records/analyses.
    order: line, date, source_row
    columns: [line, date: The day of the analysis (date)., waste_rate, source_file, source_row]
  ledger_analyses:
    about: >-
      One row per analysis and month whose waste rate comes from it, or year that has no months. That rate is the sum
      of `weighted_rate`.
    order: span, line, date, source_row
    columns:
      [span, year, month, line, date: The day of the analysis (date)., waste_rate,
       weight: Its weight. The weights of one line and month add up to 1 (fraction).,
       weighted_rate: weight × waste_rate (t/t).,
       distance_days: "The mean time to the nearest analysis, over the days that this one counts for (days).",
       source_file, source_row]
  recorded_rates:
    about: One row per row of records/history, as the ledger takes it.
    order: line, year
    columns: [line, year, hcfc22_t, waste_rate, source_file, source_row]
