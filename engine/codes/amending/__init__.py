"""Lays amendments over a code's syntax tree, and records what each one changed."""
