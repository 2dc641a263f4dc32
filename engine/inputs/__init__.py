"""Turns users' files and records into subjects."""
