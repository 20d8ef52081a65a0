# The monitoring plan's duties. This file has the same format as ../dictionary.yml.
columns:
  duty: The duty's name in site.yml (text).
  done_by: Who did it, as the record says (text).
  description: What was done, and what was found (text).
  reference: A certificate, work order or report (text).

tables:
  duties:
    about: One row per duty in site.yml and subject.
    order: duty, subject
    columns:
      - duty
      - subject: What it must be done for, if the duty lists subjects (text).
      - months: Its interval, or the time allowed after a finding, if that is in months (months).
      - days: Its interval, or the time allowed after a finding, if that is in days (days).
      - after_rule: The rule whose findings make it due; NULL for a recurring duty (text).
      - performers: Who may do it. If the list is empty, anyone may (list of text).
      - start_date
      - end_date
  actions:
    about: One row per row of records/actions.
    order: date, source_row
    columns:
      - date: When it was done (date).
      - duty
      - subject: What it was done for. `*` means every subject (text).
      - done_by
      - description
      - reference
      - explains: The rule of the findings that it explains (text).
      - start_date: The first day of those findings (date).
      - end_date: The last day of those findings (date).
      - source_file
      - source_row
  duty_occasions:
    about: One row per occasion on which a duty was due, with what was done.
    order: duty, subject, start_date
    columns:
      - duty
      - subject: The duty's subject, or the finding's (text).
      - start_date: The first day of the interval, or of the finding (date).
      - due_date: The last day on which it can be done on time (date).
      - status: >-
          For a recurring duty: done, open or missed. For a duty after a finding: done, open, late or overdue (text).
      - is_done: Whether it has been done by someone who is allowed to do it (boolean).
      - done_date: The day of the first action, which counts only if `is_done` (date).
      - done_by
      - source_row: That action's row in records/actions (number).
  finding_actions:
    about: One row per finding and logged action that explains it.
    order: start_date, rule, subject, date, source_row
    columns:
      - rule: The finding's rule (text).
      - subject: The finding's subject (text).
      - start_date
      - end_date
      - date: When the action was done (date).
      - done_by
      - description
      - reference
      - source_file
      - source_row
