# What records/adjustments changed. This file has the same format as ../../dictionary.yml.
columns: {}

tables:
  adjustments:
    about: One row per row of records/adjustments.
    order: tag, start_time
    columns:
      - tag
      - start_time: When it starts, on the plant's clock (time).
      - end_time: When it ends, on the plant's clock. This moment itself is not covered (time).
      - action: multiply, add or invalid (text).
      - value: The factor, or what is added (in the tag's unit).
      - reason: Why the readings are wrong (text).
      - approved_by: Who approved it, as the record says (text).
      - from_us: Its start (µs since 1970 UTC).
      - to_us: Its end (µs since 1970 UTC).
      - source_file
      - source_row
  adjusted_hours:
    about: One row per tag and hour that an adjustment touches.
    order: tag, hour
    columns:
      - tag
      - hour: The hour's start (time).
      - day: The local day (date).
      - amount_before: The amount as it was read, if the hour had one (in `unit`).
      - amount_after: The amount after the adjustment, if the hour still has one (in `unit`).
      - unit: >-
          The unit of the amounts. For a running signal, they are the share of the hour in which the facility ran
          (text).
      - source_row: The row of the adjustment that covers most of the hour (number).
  adjusted_samples:
    about: One row per sample or tank reading that an adjustment covers.
    order: tag, time
    columns:
      - tag
      - time: When it was taken (time).
      - day: The local day (date).
      - value_before: The value as it was read, if it was good (in `unit`).
      - value_after: The value after the adjustment, if it is still good (in `unit`).
      - unit: The unit that it was read in (text).
      - source_row: The adjustment's row (number).
