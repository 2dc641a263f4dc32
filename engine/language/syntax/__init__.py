"""The tree of a rule file, and how it is written back as text."""
