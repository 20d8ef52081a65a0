# The tables that come from the journal and the seals, and not from a calculation. No claim rests on them.
ledger: true
columns:
  run_id: The run, as in `runs` (id).
  run_by: Who ran it. The name is recorded as it was given, and is not authenticated (name).

tables:
  input_changes:
    about: One row per key of site.yml, or row of a record, that has changed from one run to the next.
    order: change_no
    export: true
    columns:
      - change_no: Its place in the order of all changes, from 1 (number).
      - file: The file, such as site.yml or records/transfers.csv (path within the site).
      - place: The key, such as ledger.limit, or the row (text).
      - old: What stood there before; NULL if it was added (text).
      - new: What stands there since; NULL if it was removed (text).
      - changed_at: When a run first saw the change (instant).
      - run_id
      - run_by
      - entry_no: The entry of lake/journal.jsonl that holds the change (number).
