"""Read the records: the tables that people keep by hand."""
