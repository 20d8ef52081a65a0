"""The journal: a hash chain of entries that say what changed and who ran it, with a copy of each file they name."""
