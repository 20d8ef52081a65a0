# What a claim's report adds to its figures. A column named alone takes its text from ../../dictionary.yml.
columns: {}

tables:
  slice_factors:
    about: One row per slice and consumption item whose emission factor is sampled.
    order: slice_no, item
    columns:
      [slice_no, period, month, start_date, end_date, item, tag,
       factor: "Mean of the slice's good samples, else the latest earlier one (in the tag's unit).",
       sample_count: Good samples in the slice (number).,
       last_sample_date: Day of the last good sample up to the slice's end (date).]
  stock_levels:
    about: One row per row of tank_stocks that was read as a level.
    order: day, tag
    columns:
      [day: The day whose first instant is the edge (date)., tag, level: The reading (in `unit`)., unit: Its unit (text).,
       tag_no: The instrument whose tank_levels turn it into tonnes (number).]
  downtime:
    about: One row per monitoring period, stream and stretch of clock hours without running, flow, output or a reading.
    order: start_time, stream
    export: true
    columns:
      - monitoring_period
      - stream
      - kind: not_running, no_inlet, no_output, out_of_service or no_reading (text).
      - start_date
      - end_date
      - start_time: Start of its first hour (instant).
      - end_time: End of its last hour (instant).
      - hours: Its length; for not_running, the time outside the facility's `running` condition (h).
      - in_stop: Whether a row of records/stops touches these hours (boolean).
      - cold_flow: Gas that passed the inlet meters while the facility was not running (in the stream's flow_unit).
  monitoring_balances:
    about: One row per monitoring period, with where its HFC-23 went in the claim's conservative balance.
    order: start_date
    columns:
      - monitoring_period
      - start_date
      - end_date
      - hcfc22_t
      - generated_t
      - destroyed_t: Inlet − outlet (t).
      - vented_t
      - outage_t: The part of vented_t that comes of filling missing hours against the claim, not with the mean hour (t).
      - cold_t: HFC-23 that passed inlet meters while their facility was not running (t).
      - destroyed_share: destroyed_t over generated_t; NULL if a line without meters ran (fraction).
      - emitted_share: Vented + outlet, over HCFC-22 output; NULL likewise (fraction).
  document_checks:
    about: One row per monitoring period that is not blocked, and typed input that only a document can confirm.
    order: monitoring_period, rank
    export: true
    columns:
      - monitoring_period
      - rank: 1 for the input whose slip would move the ER furthest (number).
      - kind: What the input is, as the manual's page on the report lists them (text).
      - subject: Its line, facility, stream, tag or period, else site (name).
      - date: Its day, or the first of its year (date).
      - value: As typed; NULL if it was left out or is no number (t, t/t, h, fraction or its own unit).
      - slipped_value: What is tried in its place (as `value`).
      - effect_tco2e: How far that would move the monitoring period's ER (t CO2e).
      - source_file: The record, export or site.yml that gives it; NULL if it was left out (path).
      - source_row
