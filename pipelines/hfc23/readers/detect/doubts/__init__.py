"""What a plan would pass over, checked for anything that changes the readings."""
