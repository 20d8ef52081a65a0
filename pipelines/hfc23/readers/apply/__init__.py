"""A grid and a plan give readings. Nothing here guesses."""
