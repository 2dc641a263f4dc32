"""The smallest changes that end a subject's violations."""
