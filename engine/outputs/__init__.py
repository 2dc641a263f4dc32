"""Every document and format. Nothing here reasons."""
