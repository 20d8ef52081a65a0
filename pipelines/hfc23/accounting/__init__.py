"""Loads a site's inputs, and runs the SQL of the ledger and the claim."""
