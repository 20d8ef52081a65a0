"""What a page says of its seal, and checking that a sealed report shows the sealed figures."""
