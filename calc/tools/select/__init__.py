"""Sizing one drive."""
