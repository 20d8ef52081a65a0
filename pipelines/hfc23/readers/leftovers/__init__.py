"""What a table holds besides its readings, checked for anything that would change them."""
