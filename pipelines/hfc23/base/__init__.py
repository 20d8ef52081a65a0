"""Helpers that know nothing about HFC-23: files, time, units and the SQL runner."""
