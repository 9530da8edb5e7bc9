"""The list page: its state, what its controls do, and what it shows."""
