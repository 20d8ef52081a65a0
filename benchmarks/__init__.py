"""`make bench`: the pipeline against bare DuckDB, side by side on simulated minute data."""
