"""What knows nothing of HFC-23: files, time, units and the SQL runner."""
