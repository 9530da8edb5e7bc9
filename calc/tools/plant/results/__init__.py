"""What is kept and counted of a sized job, for every report of it."""
