"""Files as sheets of cells, for drive lists, price lists and editions. Knows no coupling."""
