"""Statuses, open questions and results."""
