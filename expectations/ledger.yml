# How does the plant stand, and what does the ledger not know?
# Each column is the `observed` of check_<column>.sql, under sql/. Parameters are the site's thresholds.
name: ledger
account: ledger
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: limit_exceeded, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Find where the gas went: the ledger shows outlet, bypass and unaccounted tonnes by month."
  - type: expect_column_values_to_be_between
    kwargs: {column: nothing_to_estimate_from, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Add the line's meters and exports, or its year to records/history, or give its `in_service`."
  - type: expect_column_values_to_be_between
    kwargs: {column: stock_stale, max_value: {$PARAMETER: stale_sample_days}}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Read each tank at the end of every month."
  - type: expect_column_values_to_be_between
    kwargs: {column: stock_unexplained, max_value: 1}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Add a reading from the month's start or before. If the tank was empty then, waive this."
