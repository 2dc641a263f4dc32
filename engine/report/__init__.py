"""Views of results and traces."""
