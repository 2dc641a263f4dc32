"""The citation graph as text, as a picture, and for other programs."""
