"""The commands that bring in a site's inputs, and check them."""
