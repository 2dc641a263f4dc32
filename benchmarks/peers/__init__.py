"""
2406.3, 2406.3.1 and Table 2406.1, written for other engines.

Each module has `NONE`, its spelling of "there is no such thing", and `load()`, which builds the
rules and returns a function from records to verdicts.
"""
