"""Inspect what was stored: audit the archive, replay earlier runs, and verify a bundle."""
