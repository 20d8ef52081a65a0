"""Signatures of bundles, in the form that OpenSSH writes and checks."""
