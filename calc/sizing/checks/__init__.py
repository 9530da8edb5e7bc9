"""What a check is, its kinds, and what a set of checks amounts to."""
