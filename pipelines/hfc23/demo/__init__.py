"""A simulated plant, to try the pipeline on. No figure in it was measured."""
