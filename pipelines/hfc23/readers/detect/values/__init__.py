"""Find the decimal mark, and the meaning of each quality code."""
