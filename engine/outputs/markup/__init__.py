"""A copy of a drawing set, with the items of the letter on it as comments."""
