"""A drive as the user describes it, and the checks that it is held to."""
