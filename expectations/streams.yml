# Is each stream measured well enough?
# Each column is the `observed` of check_<column>.sql, under sql/. Parameters are the site's thresholds.
name: streams
account: claim
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: missing_data, max_value: {$PARAMETER: substituted_share}}
    severity: critical
    meta:
      remedy: "Add the missing export, or the stop to records/stops. If the readings are lost, waive it: the substitutes then count."
  - type: expect_column_values_to_be_between
    kwargs: {column: no_data, max_value: 0}
    severity: critical
    meta:
      waivable: false
      remedy: "Add an export with this stream's tags."
  - type: expect_column_values_to_be_between
    kwargs: {column: no_concentration, max_value: 0}
    severity: critical
    meta:
      waivable: false
      remedy: "Add the laboratory's export."
  - type: expect_column_values_to_be_between
    kwargs: {column: sample_stale, max_value: {$PARAMETER: stale_sample_days}}
    severity: critical
    meta:
      remedy: "Add the laboratory's export. If waived, the last sample counts."
  - type: expect_column_values_to_be_between
    kwargs: {column: substituted, max_value: 0}
    severity: warning
    meta:
      remedy: "Add the readings, if they exist."
  - type: expect_column_values_to_be_between
    kwargs: {column: single_meter, max_value: 0}
    severity: warning
    meta:
      remedy: "Repair the other meter, or add its readings."
  - type: expect_column_values_to_be_between
    kwargs: {column: meter_discrepancy, max_value: {$PARAMETER: discrepancy_accuracies}}
    severity: warning
    meta:
      remedy: "The methodology asks that the cause be found and remedied."
  - type: expect_column_values_to_be_between
    kwargs: {column: flow_while_stopped, max_value: {$PARAMETER: idle_flow_share}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Correct the stop's times, or the readings. If waived, a stopped line's readings count, and any others are 0."
