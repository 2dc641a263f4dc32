"""Finds a code, lays its amendments over it, and loads it."""
