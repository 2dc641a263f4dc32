"""One cell, or a column of cells, as the value of a fact."""
