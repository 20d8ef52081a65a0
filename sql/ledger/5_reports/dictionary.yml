# The figures on index.html and in the yearly reports. A column that is listed with no text uses the text in `columns`
# here, or else in ../../dictionary.yml.
ledger: true
columns:
  span: The month or year, such as 2003-07 or 2003 (text).
  limit_t: The emission limit × output (t).
  limit_status: "The verdict: met, exceeded or uncertain. NULL if there is no limit or no figure (text)."

tables:
  standing:
    about: One row, with the month and the year that index.html opens with, and a summary of the claim.
    order: last_year
    columns:
      - last_month: The ledger's latest month that has ended. If none has, its only month (date).
      - last_year: The ledger's latest year (year).
      - sealed_periods: Monitoring periods that are sealed (number).
      - complete_periods: Monitoring periods that are complete, whether sealed or not (number).
      - open_periods: Monitoring periods that are open (number).
      - blocked_periods: Monitoring periods that are blocked (number).
      - issuable_t: The issuable tonnes of the complete periods (t CO2e).
      - sealed_issuable_t: The part of issuable_t that is sealed (t CO2e).
      - open_er_tco2e: The ER of the open period so far (t CO2e).
      - blocked_from: First day of the first blocked period (date).
  todo:
    about: One row per thing to do, the most costly first.
    order: item_no
    columns:
      - item_no: Its rank, from 1 (number).
      - effect: blocks, doubtful, lowers, set_aside, exceeded, uncertain, withheld, due, overdue, ready or note (text).
      - topic: A rule, an adjustment, a routine of `due_dates`, limit, restatement or seal (text).
      - subjects: The streams, tags, lines, periods or shipments concerned (list of names).
      - cases: How many findings it combines (number).
      - start_date
      - end_date
      - due_date: The first day on which one of its subjects is due (date).
      - cost_tco2e: >-
          By how much it lowered unsealed claims, or by how much the emission limit is or may be exceeded (t CO2e).
      - spans_held: How many monitoring periods it blocks, or how many months it makes doubtful (number).
      - rule: The rule of the first finding that blocks, or else of the latest finding (text).
      - message: That finding's message (text).
      - remedy: What to do about it (text).
      - details: The names and figures in the message, as in `findings` (JSON text).
      - at_stake_t: Its findings' tonnes at stake, if they are known (t HFC-23).
  due_dates:
    about: One row per calibration, sample, off-site destruction and duty that is next due.
    order: due_date, routine, subject
    columns:
      - routine: calibration, sample, destruction or duty (text).
      - subject: The tag, the day of the shipment, or the duty and its subject (text).
      - last_date: When it was last done, or shipped (date).
      - due_date: The last day on which it can be done on time (date).
      - days_left: The time from the run's last day to due_date (days).
  tag_coverage:
    about: One row per measured tag and month, from 2000 where there is a claim.
    order: tag, month
    columns:
      - tag
      - month
      - stream: A stream that it serves, if any (name).
      - hours_due: Hours in service and not in a stop (h).
      - hours_read: Hours that have an amount; NULL if there are none (h).
      - sample_count: Good samples; NULL if there are none (number).
      - coverage: >-
          hours_read / hours_due, at most 1. It is 1 if there is a sample, and NULL if nothing is due or read
          (fraction).
      - state: >-
          full, part or idle. With no reading: twin, history or analyses if the other meter or that record is used
          instead, break within a break, or else none (text).
  ledger_calendar:
    about: One row per month, including the months that a backfill asked for and the ledger does not have.
    order: month, state
    columns:
      - month
      - state: >-
          known, unknown, yearly (only its year is known, from records/history), break, idle (no line is in service) or
          no_data (text).
  ledger_needs:
    about: One row per unknown year and input that it lacks. The rows of a year are the least that would make it known.
    order: year, subject, need
    columns:
      - year
      - subject: The line, stream, facility or vent (name).
      - need: >-
          output, output_tag, waste_rate, sample or readings; other_months, if the ledger has only a part of a year that
          a backfill asked for; or, for a year with no months, yearly_output, yearly_readings or history_row (text).
      - tags: The tags that lack readings, if any (text).
      - months: The months that lack it; NULL for a year with no months (list of dates).
  ledger_summaries:
    about: >-
      One row per month and year of the ledger, with its measured, adjusted and estimated parts. A year has the verdict
      of its worst line.
    order: span
    columns:
      - span
      - year
      - limit_t
      - limit_status
      - emitted_low_share: The lower bound of the emissions / output (fraction).
      - emitted_high_share: The upper bound of the emissions / output (fraction).
      - destroyed_share: Destroyed / generated (fraction).
      - efficiency: Destroyed / inlet (fraction).
      - measured_hcfc22_t: >-
          The part of the output that was measured and not adjusted; NULL in a year that is known only from
          records/history (t).
      - measured_generated_t: The part of the generated HFC-23 that was measured and not adjusted (t).
      - measured_inlet_t: The part of the inlet that was measured and not adjusted (t).
      - measured_outlet_t: The part of the outlet that was measured and not adjusted (t).
      - measured_bypass_t: The part of the bypass that was measured and not adjusted (t).
      - adjusted_hcfc22_t: The part of the output in hours that records/adjustments touches (t).
      - adjusted_generated_t: The part of the generated HFC-23 in hours that records/adjustments touches (t).
      - adjusted_inlet_t: The part of the inlet in hours that records/adjustments touches (t).
      - adjusted_outlet_t: The part of the outlet in hours that records/adjustments touches (t).
      - adjusted_bypass_t: The part of the bypass in hours that records/adjustments touches (t).
      - estimated_outlet_t: The part of the outlet that is estimated (t).
      - estimated_bypass_t: The part of the bypass that is estimated (t).
      - shipped_t: HFC-23 shipped for any purpose (t).
      - direct_status: >-
          For a year, the worst `direct_status` of its lines. It is met only if it is met for every line in service
          (text).
  ledger_limit_tests:
    about: >-
      One row per month or year, compared with the site's emission limit. Also one row per year and line, compared with
      the limit of 40 CFR 84.27.
    order: basis, span, line
    columns:
      - basis: site or 40 CFR 84.27 (text).
      - span
      - year
      - line
      - limit_t
      - limit_status
  ledger_fates:
    about: One row per year of the ledger and place where its HFC-23 went.
    order: year, fate_no
    columns:
      - year
      - fate_no: Its place in the list (number).
      - fate: A column of `ledger_years`, without its `_t` (text).
      - fate_t: HFC-23 that went there (t).
      - fate_share: fate_t, divided by what was generated and received (fraction).
  ledger_doubts:
    about: One row per year of the ledger and source of error, the largest first.
    order: year, doubt_no
    columns:
      - year
      - doubt_no: Its rank, from 1 (number).
      - source: As in `ledger_uncertainties` (text).
      - tag
      - stream
      - line: The line whose generation it affects (name).
      - tonnes: The HFC-23 that depends on it (t).
      - accuracy: Its 95% bound (fraction).
      - uncertainty_t: tonnes × accuracy (t).
      - variance_share: Its share of u² (fraction).
      - uncertainty_without_t: What the uncertainty u would be without this error (t).
      - instrument: As in `ledger_uncertainties` (name).
  ledger_unabated_months:
    about: One row per month of the ledger, with the production while no facility received gas.
    order: month
    columns:
      - month
      - unabated_hours: >-
          Hours with output in which every facility had no inlet flow, was not running, or did not exist (h).
      - unabated_hcfc22_t: HCFC-22 made in those hours (t).
