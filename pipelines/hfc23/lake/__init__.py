"""The archive: every original once, and the readings and hours made from them."""
