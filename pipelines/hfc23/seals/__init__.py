"""Seals of a claim's periods and of the ledger: where they are kept, their bundles, and what has moved since."""
