"""The lake's memory: a chain of entries that says what changed and who ran it, and a copy of all that it names."""
