"""What one cell says: a number, a time, a name or a unit."""
