"""A checked code to a network of nodes."""
