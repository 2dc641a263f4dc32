"""Subjects from mappings of facts to values: Python records, YAML and JSON."""
