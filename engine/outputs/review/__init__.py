"""Reports on the subjects that were checked."""
