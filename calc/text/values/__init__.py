"""Typed values: a number with its unit, or a choice, as people write them."""
