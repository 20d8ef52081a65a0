"""Check whether anything that a plan would ignore changes the meaning of the readings."""
