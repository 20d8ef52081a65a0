"""Sealed monitoring periods: freezing them, bundling them, and verifying a bundle."""
