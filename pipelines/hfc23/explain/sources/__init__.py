"""Show where the equations' inputs come from: streams, hours, readings and records."""
