"""Tables that are kept by hand."""
