# The extra tables of a claim's report. A column that is listed with no text uses the text in ../../dictionary.yml.
columns: {}

tables:
  slice_factors:
    about: One row per slice and consumption item whose emission factor is sampled.
    order: slice_no, item
    columns:
      - slice_no
      - period
      - month
      - start_date
      - end_date
      - item
      - tag
      - factor: Mean of the slice's good samples. With none, the latest earlier sample (in the tag's unit).
      - sample_count: Good samples in the slice (number).
      - last_sample_date: Day of the last good sample up to the slice's end (date).
  stock_levels:
    about: One row per row of tank_stocks that was read as a level.
    order: day, tag
    columns:
      - day: The level is that at the start of this day (date).
      - tag
      - level: The reading (in `unit`).
      - unit: Its unit (text).
      - tag_no: The instrument whose `tank_levels` convert the level to tonnes (number).
  downtime:
    about: >-
      One row per monitoring period, stream and range of consecutive hours in which it was not running, or had no flow,
      output or reading. It covers only crediting. `ledger_events` has the trips and stops of every site.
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
      - hours: Its length. For not_running, only the time in which the facility's `running` condition was not met (h).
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
      - outage_t: >-
          The part of vented_t that is added by filling missing hours conservatively, instead of with the mean hour (t).
      - cold_t: HFC-23 that passed inlet meters while their facility was not running (t).
      - destroyed_share: destroyed_t / generated_t; NULL if a line without meters ran (fraction).
      - emitted_share: Vented + outlet, divided by HCFC-22 output; NULL if a line without meters ran (fraction).
  document_checks:
    about: >-
      One row per monitoring period that is not blocked and typed input that only a document can confirm. It shows the
      effect of a typing error in that input.
    order: monitoring_period, rank
    export: true
    columns:
      - monitoring_period
      - rank: 1 for the input in which an error would change the ER most (number).
      - kind: The kind of input. The manual's page on the report lists the kinds (text).
      - subject: Its line, facility, stream, tag or period, or else site (name).
      - date: Its day, or the first day of its year (date).
      - value: >-
          The value as it was typed; NULL if it was left out or is not a number (t, t/t, h, fraction or its own unit).
      - slipped_value: The value that is tried instead (as `value`).
      - effect_tco2e: By how much that value would change the monitoring period's ER (t CO2e).
      - source_file: The record, export or site.yml that gives it; NULL if it was left out (path).
      - source_row
