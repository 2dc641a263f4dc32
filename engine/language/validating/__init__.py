"""Names, types and dimensions: a syntax tree to a `Code`."""
