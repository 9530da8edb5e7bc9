"""A job for people: its table, one drive in full, the spares, the quotation, the data sheets."""
