"""The decimal mark, and what each quality means."""
