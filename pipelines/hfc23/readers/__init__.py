"""Read any export or record into tables."""
