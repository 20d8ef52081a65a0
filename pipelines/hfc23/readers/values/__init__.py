"""A cell to a number, a quality or a tag."""
