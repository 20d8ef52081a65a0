"""The commands that look back at what was stored."""
