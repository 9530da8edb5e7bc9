"""What to buy for a result: its hubs, bores and keyways, and the words of the order."""
