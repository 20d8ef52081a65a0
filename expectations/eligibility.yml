# May the site claim, and why is the claim lower than it may expect?
# Each column is the `observed` of check_<column>.sql, under sql/. Parameters are the site's thresholds.
name: eligibility
account: claim
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: history_incomplete, max_value: 0}
    severity: critical
    meta:
      waivable: false
      remedy: "Add the year to records/history (0 if the line stood still), or add its exports."
  - type: expect_column_values_to_be_between
    kwargs: {column: not_applicable, max_value: 0}
    severity: critical
    meta:
      waivable: false
      remedy: "Check site.yml and records/history. If they are right, the methodology does not apply."
  - type: expect_column_values_to_be_between
    kwargs: {column: applicability_unconfirmed, max_value: 0}
    severity: warning
    meta:
      remedy: "Attest the five conditions under `applicability`."
  - type: expect_column_values_to_be_between
    kwargs: {column: history_mismatch, max_value: {$PARAMETER: history_share}}
    severity: warning
    meta:
      remedy: "Check the record against the historian."
  - type: expect_column_values_to_be_between
    kwargs: {column: line_not_eligible, max_value: 0}
    severity: warning
    meta:
      remedy: "Check the line's `commercial_start` and its history, which may have a row for the part of a year before crediting."
  - type: expect_column_values_to_be_between
    kwargs: {column: capacity_ratio_capped, max_value: 0}
    severity: warning
    meta:
      remedy: "Check the line's `capacity_t_per_h`."
  - type: expect_column_values_to_be_between
    kwargs: {column: voluntary_not_met, max_value: 0}
    severity: warning
    meta:
      remedy: "Nothing need be done: the period is computed without the option."
  - type: expect_column_values_to_be_between
    kwargs: {column: low_waste_rate, max_value: 0}
    severity: warning
    meta:
      only_under: v06
      remedy: "Check that month's meters and samples."
  - type: expect_column_values_to_be_between
    kwargs: {column: gwp_override, max_value: 0}
    severity: warning
    meta:
      remedy: "Remove `gwp`, unless the registered project fixes it."
  - type: expect_column_values_to_be_between
    kwargs: {column: regulation_lapsed, max_value: 0}
    severity: warning
    meta:
      remedy: "Declare the period in site.yml, with the regulation if it still holds."
  - type: expect_column_values_to_be_between
    kwargs: {column: history_implausible, max_value: 100}
    severity: warning
    meta:
      remedy: "Check that the history is in tonnes."
  - type: expect_column_values_to_be_between
    kwargs: {column: not_on_site, max_value: 0}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Check the record. If waived, what left counts as sold, and what was received is taken off the inlet."
  - type: expect_column_values_to_be_between
    kwargs: {column: history_beyond_output, max_value: {$PARAMETER: cutback_times}}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Check that the history is in tonnes. If the line has been cut back, waive it."
  - type: expect_column_values_to_be_between
    kwargs: {column: crediting_impossible, max_value: 0}
    severity: critical
    meta:
      since_revision: 2
      remedy: "Check `crediting` against the registered project. If waived, it counts as declared."
  - type: expect_column_values_to_be_between
    kwargs: {column: part_year_unknown, max_value: 0}
    severity: warning
    meta:
      since_revision: 2
      remedy: "Add a row for that year to records/history, with the figures of the days before crediting."
