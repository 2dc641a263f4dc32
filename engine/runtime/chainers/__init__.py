"""The two chainers, which derive the logic above the comparisons. They agree on everything.

The limits of durable-rules, and how `rete` stays inside them:

- 16 patterns in a rule: wider gates are nested.
- 64 tests true of one fact, 252 properties, 255 uses of a pattern: a block has at most 60 atoms.
- 4,096 rules, and 511 tests at one level: each shape of block is a ruleset of its own.
- 1,024 sessions, and no thread safety: one session runs at a time, under a lock.
- Retracting facts that fired a rule together reads and writes out of bounds: nothing is retracted.
- Names are compared by a 32-bit hash: they are short and generated.
"""
