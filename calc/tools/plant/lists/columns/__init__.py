"""From a table to the role of each of its columns."""
