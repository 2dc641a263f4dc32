"""Measuring a pane against the floors, doors, stairs and baths around it."""
