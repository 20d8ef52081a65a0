# Can each reading be believed?
# Each column is the `observed` of check_<column>.sql, under sql/. Parameters are the site's thresholds.
name: readings
account: both
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: conflicting_readings, max_value: 0}
    severity: critical
    meta:
      remedy: "Put the right values in exports/corrections/, or withdraw a file with `hfc23 retract`. If waived, the readings are bad."
  - type: expect_column_values_to_be_between
    kwargs: {column: out_of_range, max_value: 0}
    severity: critical
    meta:
      remedy: "Correct the value or the tag's unit. If waived, the reading is bad, and a feed efficiency gives a waste rate of 0."
  - type: expect_column_values_to_be_between
    kwargs: {column: sample_outlier, max_value: {$PARAMETER: outlier_share}}
    severity: critical
    meta:
      remedy: "Check the laboratory sheet, and put any correction in exports/corrections/. If waived, the sample counts."
  - type: expect_column_values_to_be_between
    kwargs: {column: overlapping_totals, max_value: 0}
    severity: critical
    meta:
      remedy: "Correct the tag's `interval`, or retract the export with the other time stamps. If waived, the time counts once."
  - type: expect_column_values_to_be_between
    kwargs: {column: negative_flow, max_value: 0}
    severity: warning
    meta:
      remedy: "Check the meter's zero."
  - type: expect_column_values_to_be_between
    kwargs: {column: counter_drop, max_value: 0}
    severity: warning
    meta:
      remedy: "If the counter wraps, declare its `rollover`. Put a stray reading right in exports/corrections/."
  - type: expect_column_values_to_be_between
    kwargs: {column: flatline, max_value: {$PARAMETER: flatline_hours}}
    severity: warning
    meta:
      remedy: "Check whether the meter or its interface is stuck."
  - type: expect_column_values_to_be_between
    kwargs: {column: revised_readings, max_value: 0}
    severity: warning
    meta:
      remedy: "Keep a note of why the file changed. The table overlapping_readings lists the old values."
  - type: expect_column_values_to_be_between
    kwargs: {column: unknown_tag, max_value: 0}
    severity: warning
    meta:
      remedy: "If the claim needs it, declare it under `tags` or give it an alias under `sources`."
  - type: expect_column_values_to_be_between
    kwargs: {column: no_detection_limit, max_value: 0}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Give the tag its `detection_limit`. If waived, these results are passed over."
  - type: expect_column_values_to_be_between
    kwargs: {column: over_range, max_value: 0}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Have the sample measured again, and put the result in exports/corrections/. If waived, it counts at its bound."
  - type: expect_column_values_to_be_between
    kwargs: {column: tag_unread, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Add its export, or correct its name. `hfc23 check` shows the nearest heading that was found."
  - type: expect_column_values_to_be_between
    kwargs: {column: shipment_repeated, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "If it is one shipment, keep it in one record."
