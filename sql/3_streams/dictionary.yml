# The rules for each stream's hours. A column that is listed with no text uses the text in ../dictionary.yml.
columns: {}

tables:
  stream_rules:
    about: One row per stream, with the direction in which the claim adjusts its uncertain data.
    order: stream
    columns:
      - stream
      - doubt: >-
          1 means up: the higher meter is used, and a missing hour counts as the highest hour. -1 means down: the lower
          meter is used, and a missing hour counts as 0 (number).
