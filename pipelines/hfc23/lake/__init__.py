"""The archive: one copy of each original export, and the readings and hours that are computed from them."""
