"""A column of cells to instants."""
