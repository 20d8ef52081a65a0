"""Seals of the claim and the ledger: their storage, their bundles, and the figures that have changed since."""
