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
  emitted_share: emitted_t over HCFC-22 output (fraction).
  estimated_hcfc22_t: The part of hcfc22_t that no meter has (t).
  estimated_generated_t: The part of generated_t that no meter has (t).
  estimated_inlet_t: The part of inlet_t that no meter has (t).
  measured_share: Share of the hours whose HFC-23 was measured, or known to be none (fraction).
  output_measured_share: The same for its HCFC-22 (fraction).
  source: "What generated_t rests on: meters, history, both, idle, or none if it is unknown (text)."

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
       estimated_generated_t, estimated_inlet_t]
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
       emitted_to_file_tco2e: emitted_to_file_t × GWP (t CO2e).]
  ledger_line_months:
    about: One row per month of the ledger and line.
    order: month, line
    export: true
    columns:
      [month, line, hcfc22_t, generated_t, waste_rate, source, measured_share, output_measured_share,
       estimated_hcfc22_t, estimated_generated_t,
       unmetered_hcfc22_t: Output in the hours with no reading of its HFC-23 (t).,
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
       limit_status: "met, exceeded or uncertain; NULL with no limit (text)."]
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
  ledger_stream_hours:
    about: One row per stream and hour of the ledger.
    order: hour, stream
    columns:
      - stream
      - hour
      - day
      - status: measured, adjusted, idle or missing (text).
      - flow_unit
      - flow: The mean of its meters, at an inlet while the facility ran; NULL if it is missing (in `flow_unit`).
      - cold_flow: Flow past the inlet meters while the facility was not running (in `flow_unit`).
      - weight_a: The first meter's part in the mean, 1 or 0.5 or 0 (fraction).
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
    order: span, uncertainty_t desc, source, stream, line, tag
    columns:
      - span
      - source: meter, concentration, estimated generation, history, opening stock or closing stock (text).
      - tag
      - stream
      - line: The line whose generation it bears on (name).
      - tonnes: The HFC-23 that it answers for (t).
      - accuracy: Its 95% bound (fraction).
      - uncertainty_t: tonnes × accuracy (t).
  recorded_rates:
    about: One row per row of records/history, as the ledger takes it.
    order: line, year
    columns: [line, year, hcfc22_t, waste_rate, source_file, source_row]
