"""Load a site's inputs, and run the SQL of the ledger and the claim."""
