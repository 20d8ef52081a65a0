"""The gate: SQL measures, and Great Expectations judges the measurements."""
