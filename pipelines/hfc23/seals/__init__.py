"""Sealed monitoring periods: where they are kept, their bundles, and verifying one."""
