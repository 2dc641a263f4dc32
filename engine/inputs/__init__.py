"""Schedules, projects and models to subjects."""
