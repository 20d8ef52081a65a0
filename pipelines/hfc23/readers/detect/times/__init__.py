"""Which columns hold the times, and what those times leave unsaid."""
