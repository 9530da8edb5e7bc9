"""A drive as the user describes it."""
