"""Estimates and comparisons of editions, which publish nothing."""
