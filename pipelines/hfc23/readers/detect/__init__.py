"""A grid gives a plan. All guessing about a table is here."""
