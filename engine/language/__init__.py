"""The rule language: from text to a tree, and from the tree to a validated `Code`."""
