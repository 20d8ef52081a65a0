# The changes that people made to the data. This file has the same format as ../dictionary.yml.
columns: {}

tables:
  interventions:
    about: >-
      One row per human intervention, subject and month, and one per waived finding, with the tonnes that it changed.
    order: start_date, kind, source_file, source_row, subject, rule, end_date, change, moved_t
    export: true
    columns:
      - kind: correction, revision, retraction, ignored, adjustment, max or waiver (text).
      - source_file: The export or record that contains it, or site.yml for `max` (path).
      - source_row: Its row, if it is in a record (number).
      - rule: The rule of the finding that a waiver covers (text).
      - subject: >-
          The stream, tank or tag that it changed, or the finding's subject. It is site if nothing changed (name).
      - start_date
      - end_date
      - change: >-
          The figure with it minus the figure without it. The figure is the sum of the hours, the month's concentration,
          or the rise in stock (in `unit`).
      - unit: The unit of `change` (text).
      - moved_t: The HFC-23 in that change, or the tonnes at stake of a waived finding. NULL if it is not known (t).
      - reason: The reason that the record or the retraction gives (text).
      - approved_by: Who approved it, as the record says (text).
