"""Replacing a coupling: from its marking or its measurements to its size, and to candidates."""
