"""Drive lists: a file in, a sized row for each of its rows out."""
