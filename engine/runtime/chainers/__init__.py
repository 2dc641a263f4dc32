"""The two chainers, which derive the logic above the comparisons. They agree on everything."""
