"""From a line of a table to a drive, with its duty and its doubts."""
