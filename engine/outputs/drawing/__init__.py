"""One subject drawn to scale."""
