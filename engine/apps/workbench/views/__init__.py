"""What the pages show, as JSON."""
