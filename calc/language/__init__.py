"""What the core says, and how each language writes it."""
