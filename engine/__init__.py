"""Muntin: a rules engine for building codes."""
