# What people did to the data. The form is that of ../dictionary.yml.
columns: {}

tables:
  interventions:
    about: One row per human intervention, subject and month, and one per waived finding, with the tonnes that it moved.
    order: start_date, kind, source_file, source_row, subject, rule, end_date, change, moved_t
    export: true
    columns:
      - kind: correction, revision, retraction, ignored, adjustment, max or waiver (text).
      - source_file: The export or record that makes it, or site.yml for `max` (path).
      - source_row: Its row, in a record (number).
      - rule: The rule of the finding that a waiver covers (text).
      - subject: The stream, tank or tag that it changed, or the finding's subject. It is site if nothing changed (name).
      - start_date
      - end_date
      - change: With it, less without it. That is the sum of the hours, the month's concentration, or the rise of stock (in `unit`).
      - unit: The unit of `change` (text).
      - moved_t: The HFC-23 in that change, or what was at stake in a waived finding. NULL if it is not known (t).
      - reason: As the record or the retraction gives it (text).
      - approved_by: As the record gives it (text).
