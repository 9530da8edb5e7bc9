"""From a sheet to its tables, their headings and titles, and the lines set aside."""
