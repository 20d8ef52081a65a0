# The tables that come from the journal and the seals, and not from a calculation. No claim depends on them.
ledger: true
columns:
  run_id: The run, as in `runs` (id).
  run_by: Who ran it. The name is recorded as it was given, and is not authenticated (name).
  span: The sealed month or year, such as 2025-03 or 2025 (text).
  cause: >-
    The inputs that changed in the runs that changed this figure, each with the day of the run and who ran it (text).

tables:
  input_changes:
    about: One row per key of site.yml, or row of a record, that has changed from one run to the next.
    order: change_no
    export: true
    columns:
      - change_no: Its place in the order of all changes, from 1 (number).
      - file: The file, such as site.yml or records/transfers.csv (path within the site).
      - place: The key, such as ledger.limit, or the row (text).
      - old: The value before the change; NULL if it was added (text).
      - new: The value after the change; NULL if it was removed (text).
      - changed_at: When a run first saw the change (instant).
      - run_id
      - run_by
      - entry_no: The entry of lake/journal.jsonl that records the change (number).
  ledger_seals:
    about: One row per version of a sealed year or month of the ledger.
    order: span, version
    export: true
    columns:
      - span
      - version: 1 for the first seal of the month or year, and one more each time that it is sealed again (number).
      - sealed_at: When it was sealed (instant).
      - sealed_by: Who sealed it. The name is recorded as it was given, and is not authenticated (name).
      - reason: Why it was sealed again (text).
      - seal_sha256: The seal's hash (hex).
      - is_latest: Whether it is the latest seal of that month or year (boolean).
      - is_restated: >-
          Whether today's figures differ from it. NULL for an earlier version, or if the run ends before that month or
          year (boolean).
  ledger_restatements:
    about: >-
      One row per figure of a sealed year or month for which today's inputs give a different value from its latest seal.
    order: span, figure
    export: true
    columns:
      - span
      - figure: A column of `ledger_years` or, for a month, of `ledger_months` (name).
      - sealed: Its value in the seal (the column's unit).
      - current: Its value today; NULL if it is no longer known (the column's unit).
      - difference: Current value − sealed value (the column's unit).
      - cause
  ledger_detail_restatements:
    about: >-
      Like `ledger_restatements`, for everything else in a seal of the ledger, such as a line's figures, a verdict or a
      form's columns.
    order: span, source_table, item, figure
    export: true
    columns:
      - span
      - source_table: The table that has the figure (name).
      - item: The row within the month or year, such as a line; empty if there is only one (text).
      - figure: The column (name).
      - sealed: Its value in the seal (text).
      - current: Its value today (text).
      - difference: Current value − sealed value; NULL unless both are numbers (the column's unit).
      - cause
