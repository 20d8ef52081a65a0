"""`hfc23 explain` for a monitoring or reporting period."""
