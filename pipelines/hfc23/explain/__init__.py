"""A figure's derivation as a tree: its equations as they are described, with the warehouse's numbers."""
