"""Names as people write them: driven machines, motor frames and designations."""
