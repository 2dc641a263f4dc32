"""Rows of text, with a module for each file format that holds them."""
