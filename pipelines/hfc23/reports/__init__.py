"""What the verifier gets for each monitoring period."""
