"""Runs a network over columns of facts."""
