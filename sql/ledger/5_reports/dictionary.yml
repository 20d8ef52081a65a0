# What index.html and the yearly reports show. A column named alone takes its text from `columns` here, or else from
# ../../dictionary.yml.
ledger: true
columns:
  span: A month, like 2003-07, or a year (text).
  limit_t: The limit × output (t).
  limit_status: "met, exceeded or uncertain; NULL with no limit or no figure (text)."

tables:
  standing:
    about: One row, with the month and the year that index.html opens with, and the claim in sum.
    order: last_year
    columns:
      - last_month: The ledger's latest month that has ended, or else its only one (date).
      - last_year: The ledger's latest year (year).
      - sealed_periods: Monitoring periods that are sealed (number).
      - complete_periods: Those that are complete, sealed or not (number).
      - open_periods: Those that are open (number).
      - blocked_periods: Those that are blocked (number).
      - issuable_t: What the complete ones may issue (t CO2e).
      - sealed_issuable_t: The part of that which is sealed (t CO2e).
      - open_er_tco2e: The ER of the open one so far (t CO2e).
      - blocked_from: First day of the first blocked one (date).
  todo:
    about: One row per thing to do, the dearest first.
    order: item_no
    columns:
      - item_no: Its rank, from 1 (number).
      - effect: blocks, doubtful, lowers, set_aside, exceeded, uncertain, withheld, due, overdue, ready or note (text).
      - topic: A rule, an adjustment, a routine of `due_dates`, limit, restatement or seal (text).
      - subjects: The streams, tags, lines, periods or shipments concerned (list of names).
      - cases: Findings that it stands for (number).
      - start_date
      - end_date
      - due_date: The first day on which one of them falls due (date).
      - cost_tco2e: What it took off unsealed claims, or by how much the limit is or may be exceeded (t CO2e).
      - spans_held: Monitoring periods that it blocks, or months that it makes doubtful (number).
      - rule: The rule of the first finding that blocks, or else of the latest (text).
      - message: What that finding found (text).
      - remedy: What to do about it (text).
      - details: The names and figures in the message, as in `findings` (JSON text).
      - at_stake_t: What its findings have at stake, if that is known (t HFC-23).
  due_dates:
    about: One row per calibration, sample, off-site destruction and duty that is next due.
    order: due_date, routine, subject
    columns:
      - routine: calibration, sample, destruction or duty (text).
      - subject: The tag, the day of the shipment, or the duty and its subject (text).
      - last_date: When it was last done, or shipped (date).
      - due_date: The last day on which it is in time (date).
      - days_left: From the run's last day to that one (days).
  tag_coverage:
    about: One row per measured tag and month, from 2000 where there is a claim.
    order: tag, month
    columns:
      - tag
      - month
      - stream: A stream that it serves, if any (name).
      - hours_due: Hours in service and not in a stop (h).
      - hours_read: Hours that have an amount; NULL with none (h).
      - sample_count: Good samples; NULL with none (number).
      - coverage: hours_read over hours_due, at most 1; 1 with a sample; NULL if nothing is due or read (fraction).
      - state: >-
          full, part or idle. With no reading: twin, history or analyses if the other meter or that record is used
          instead, break within a break, or else none (text).
  ledger_calendar:
    about: One row per month, including the months that a backfill asked for and the ledger does not have.
    order: month, state
    columns:
      - month
      - state: >-
          known, unknown, yearly (only its year is known, from records/history), break, idle (no line is in service)
          or no_data (text).
  ledger_needs:
    about: One row per unknown year and input that it lacks. The rows of a year are the least that would make it known.
    order: year, subject, need
    columns:
      - year
      - subject: The line, stream, facility or vent (name).
      - need: >-
          output, output_tag, waste_rate, sample or readings; or, for a year with no months, yearly_output,
          yearly_readings or history_row (text).
      - tags: The tags that lack readings, if any (text).
      - months: The months that lack it; NULL for a year with no months (list of dates).
  ledger_summaries:
    about: One row per month and year of the ledger, with its measured parts and shares. A year stands as its worst line.
    order: span
    columns:
      - span
      - year
      - limit_t
      - limit_status
      - emitted_low_share: The low bound of what was emitted, over output (fraction).
      - emitted_high_share: The high bound, over output (fraction).
      - destroyed_share: Destroyed over generated (fraction).
      - efficiency: Destroyed over inlet (fraction).
      - measured_hcfc22_t: The part of the output that a meter has, without adjusted hours; NULL in a year known from history (t).
      - measured_generated_t: The same of the HFC-23 formed (t).
      - measured_inlet_t: The same of the inlet (t).
      - measured_outlet_t: The same of the outlet (t).
      - measured_bypass_t: The same of the bypass (t).
      - adjusted_hcfc22_t: The part of the output in hours that records/adjustments touches (t).
      - adjusted_generated_t: The same of the HFC-23 formed (t).
      - adjusted_inlet_t: The same of the inlet (t).
      - adjusted_outlet_t: The same of the outlet (t).
      - adjusted_bypass_t: The same of the bypass (t).
      - estimated_outlet_t: The part of the outlet that no meter has (t).
      - estimated_bypass_t: The same of the bypass (t).
      - shipped_t: HFC-23 shipped for any purpose (t).
      - direct_status: For a year, the worst of its lines'; met only if that of every line in service is (text).
  ledger_limit_tests:
    about: One row per month or year against the site's limit, and per year and line against that of 40 CFR 84.27.
    order: basis, span, line
    columns: [basis: site or 40 CFR 84.27 (text)., span, year, line, limit_t, limit_status]
  ledger_fates:
    about: One row per year of the ledger and place where its HFC-23 went.
    order: year, fate_no
    columns:
      - year
      - fate_no: Its place in the list (number).
      - fate: A column of `ledger_years`, without its `_t` (text).
      - fate_t: HFC-23 that went there (t).
      - fate_share: That over what was generated and received (fraction).
  ledger_doubts:
    about: One row per year of the ledger and source of error, the largest first.
    order: year, doubt_no
    columns:
      - year
      - doubt_no: Its rank, from 1 (number).
      - source: As in `ledger_uncertainties` (text).
      - tag
      - stream
      - line: The line whose generation it bears on (name).
      - tonnes: The HFC-23 that it answers for (t).
      - accuracy: Its 95% bound (fraction).
      - uncertainty_t: tonnes × accuracy (t).
      - variance_share: Its share of u² (fraction).
      - uncertainty_without_t: What u would be if this one were exact (t).
      - instrument: As in `ledger_uncertainties` (name).
  ledger_unabated_months:
    about: One row per month of the ledger, with production while no facility took in gas.
    order: month
    columns:
      - month
      - unabated_hours: Hours with output in which every inlet read 0, did not run or was not there (h).
      - unabated_hcfc22_t: HCFC-22 made in them (t).
