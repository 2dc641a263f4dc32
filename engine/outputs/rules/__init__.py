"""Reports on the rules themselves."""
