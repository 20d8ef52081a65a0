"""A grid to its columns' roles."""
