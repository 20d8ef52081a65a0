"""Find the time columns, and decide what their times leave open, such as the zone."""
