"""Looking back at what was stored: auditing the archive, replaying earlier runs, and verifying a bundle."""
