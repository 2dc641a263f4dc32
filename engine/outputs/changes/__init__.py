"""Reports on what a change of rules does."""
