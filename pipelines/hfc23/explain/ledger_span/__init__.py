"""`hfc23 explain` for a month or a year of the ledger."""
