# Does the HFC-23 add up?
# Each column is the `observed` of check_<column>.sql, under sql/. Parameters are the site's thresholds.
name: balances
account: claim
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: balance_not_closed, max_value: {$PARAMETER: balance_accuracies}}
    severity: critical
    meta:
      remedy: "Check the meters, their units, the samples and the stock. If waived, the figures count as they are."
  - type: expect_column_values_to_be_between
    kwargs: {column: stock_before_start, max_value: 0}
    severity: critical
    meta:
      remedy: "Check the tank's reading. If waived, no more is credited than eligible lines have formed since."
  - type: expect_column_values_to_be_between
    kwargs: {column: sales_mismatch, max_value: {$PARAMETER: sales_share}}
    severity: warning
    meta:
      remedy: "Check the HCFC-22 meters against the sales and the stock."
  - type: expect_column_values_to_be_between
    kwargs: {column: inlet_capped, max_value: 0.000001}
    severity: warning
    meta:
      only_under: v06
      remedy: "Check where each line's gas goes, and its `destination`."
  - type: expect_column_values_to_be_between
    kwargs: {column: figure_unknown, max_value: 0}
    severity: critical
    meta:
      waivable: false
      remedy: "Resolve the other errors of this period. If there are none, this is a fault in hfc23: report it."
  - type: expect_column_values_to_be_between
    kwargs: {column: vent_above_balance, max_value: 1e-06}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Check the vents' meters against those of the lines and inlets. A line that feeds a vent needs meters too."
  - type: expect_column_values_to_be_between
    kwargs: {column: not_running, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Check that the interlock shuts the gas off, and that `running` has the right range."
  - type: expect_column_values_to_be_between
    kwargs: {column: stock_unread, max_value: {$PARAMETER: stock_reading_hours}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Add the reading. If waived, the last one before counts or, at a rise in GWP, the next if that is higher."
  - type: expect_column_values_to_be_between
    kwargs: {column: sales_unrecorded, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Add the sales of HCFC-22 to records/sales."
