"""Where the figures at the foot of the equations come from: streams, hours, readings and records."""
