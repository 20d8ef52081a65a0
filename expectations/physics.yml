# Is it possible? The readings against themselves, against other tags, and against the records.
# Each column is the `observed` of check_<column>.sql, under sql/. Parameters are the site's thresholds.
# Where the limit is 1, the check has already divided by the thresholds that apply.
name: physics
account: monitored
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: spike, max_value: {$PARAMETER: spike_times}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Put the right values in exports/corrections/, or give the tag a `max` or its `changes`. If waived, the readings count."
  - type: expect_column_values_to_be_between
    kwargs: {column: stuck_value, max_value: {$PARAMETER: stuck_odds}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Put the right values in exports/corrections/, or mark these as bad there. If waived, the readings count."
  - type: expect_column_values_to_be_between
    kwargs: {column: meters_disagree, max_value: 1}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Check each meter's unit and pipe, and mark the wrong one's readings as bad in exports/corrections/. If waived, both count."
  - type: expect_column_values_to_be_between
    kwargs: {column: sample_far, max_value: 1}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Check the laboratory sheet, and put any correction in exports/corrections/. If waived, the sample counts."
  - type: expect_column_values_to_be_between
    kwargs: {column: waste_rate_dips, max_value: {$PARAMETER: dip_share}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Check the meters and the output of these days, and mark wrong readings as bad in exports/corrections/. If waived, they count."
  - type: expect_column_values_to_be_between
    kwargs: {column: waste_rate_impossible, max_value: 1}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Correct the unit in site.yml. If waived, the figures count as they are."
  - type: expect_column_values_to_be_between
    kwargs: {column: lines_swapped, max_value: {$PARAMETER: swapped_times}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Check which line each tag belongs to. If waived, they count as declared."
  - type: expect_column_values_to_be_between
    kwargs: {column: no_stack_flow, max_value: {$PARAMETER: still_stack_hours}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "If the facility was down, declare `running` or the stop, and correct the inlet. If waived, the gas counts as destroyed."
  - type: expect_column_values_to_be_between
    kwargs: {column: no_fuel, max_value: {$PARAMETER: still_stack_hours}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "If the facility was down, declare `running` or the stop, and correct the inlet. If waived, the gas counts as destroyed."
  - type: expect_column_values_to_be_between
    kwargs: {column: output_beyond_history, max_value: 1}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Correct the tag's unit, or the history. If the line was expanded, waive it: the output then counts."
  - type: expect_column_values_to_be_between
    kwargs: {column: history_outlier, max_value: 1}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Check the row against the plant's books. If waived, it counts."
