"""Finding the glass of a model, and what the model says of it."""
