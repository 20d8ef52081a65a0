"""Work out a reading plan from a grid. All the guessing about a table is in this folder."""
