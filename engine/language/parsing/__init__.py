"""Rule text to a syntax tree, with a plain message for each faulty line."""
