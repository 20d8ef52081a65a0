"""The commands that inspect the archive and earlier runs."""
