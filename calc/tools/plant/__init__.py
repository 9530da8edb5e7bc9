"""Quoting a plant."""
