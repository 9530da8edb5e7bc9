"""A distributor's price list: its columns, its amounts, and the price of a designation."""
