"""Show a figure's derivation as a tree of its described equations, with the warehouse's numbers."""
