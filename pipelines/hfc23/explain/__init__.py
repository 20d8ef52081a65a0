"""A period's derivation as a tree. Every figure in it is read from the warehouse; none is computed here."""
