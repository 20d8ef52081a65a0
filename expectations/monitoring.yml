# Was the monitoring plan kept?
# Each column is the `observed` of check_<column>.sql, under sql/. Parameters are the site's thresholds.
name: monitoring
account: claim
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: calibration_overdue, max_value: 0}
    severity: warning
    meta:
      remedy: "Calibrate the meter, and add the date to records/calibrations."
  - type: expect_column_values_to_be_between
    kwargs: {column: zero_check_missed, max_value: {$PARAMETER: zero_check_days}}
    severity: warning
    meta:
      remedy: "Check each meter's zero weekly, and add it to records/zero_checks."
  - type: expect_column_values_to_be_between
    kwargs: {column: sample_overdue, max_value: {$PARAMETER: sample_days}}
    severity: warning
    meta:
      remedy: "Sample weekly (monthly before v06)."
  - type: expect_column_values_to_be_between
    kwargs: {column: coarse_readings, max_value: {$PARAMETER: reading_minutes}}
    severity: warning
    meta:
      remedy: "Export the meter at least hourly."
  - type: expect_column_values_to_be_between
    kwargs: {column: effluent_test_overdue, max_value: 0}
    severity: warning
    meta:
      remedy: "Test the effluents every six months, and add them to records/effluents."
  - type: expect_column_values_to_be_between
    kwargs: {column: effluent_limit, max_value: 0}
    severity: warning
    meta:
      remedy: "The verifier will ask what was done about it."
  - type: expect_column_values_to_be_between
    kwargs: {column: stock_unmeasured, max_value: {$PARAMETER: stock_reading_hours}}
    severity: warning
    meta:
      remedy: "Read each tank at the start and end of every period."
  - type: expect_column_values_to_be_between
    kwargs: {column: waiver_unmatched, max_value: 0}
    severity: warning
    meta:
      remedy: "Give the subject as the finding gives it, or *."
  - type: expect_column_values_to_be_between
    kwargs: {column: input_unmatched, max_value: 0}
    severity: warning
    meta:
      remedy: "Correct the pattern, the record's name and place, or the correction's time."
  - type: expect_column_values_to_be_between
    kwargs: {column: calibration_failed, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Repair or adjust the meter, and calibrate it again."
  - type: expect_column_values_to_be_between
    kwargs: {column: supply_undeclared, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Declare it under `consumption`; a fuel with no carbon has `tco2_per_unit: 0`."
  - type: expect_column_values_to_be_between
    kwargs: {column: constant_concentration, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Sample the gas, and name the samples' tag as its `concentration`."
  - type: expect_column_values_to_be_between
    kwargs: {column: effluent_untested, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Test them every six months, and add them to records/effluents."
