"""Each equation as people read it, described once in described/. Only SQL computes a published figure."""
