"""Read one cell: a number, a time, a name or a unit."""
