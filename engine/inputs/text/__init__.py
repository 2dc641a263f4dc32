"""Text files, however they are encoded, and YAML as plain data."""
