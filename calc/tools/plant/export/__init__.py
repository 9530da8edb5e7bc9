"""A sized list as a file that reads back as the same drives."""
