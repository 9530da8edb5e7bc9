"""A sized drive list as a table, a page and a file."""
