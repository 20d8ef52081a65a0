# The rules that the hours of each stream follow. A column named alone takes its text from ../dictionary.yml.
columns: {}
tables:
  stream_rules:
    about: One row per stream, with the direction in which doubt moves it in a claim.
    order: stream
    columns:
      - stream
      - doubt: "1 if doubt raises it: the higher meter counts, and a missing hour is the highest. -1 if doubt lowers it: the lower meter counts, and a missing hour is 0 (number)."
