"""Names, types, dimensions and cycles: a syntax tree to a checked code."""
