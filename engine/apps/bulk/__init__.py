"""Checks more subjects than are comfortable in memory, a batch at a time."""

BULK_SUBJECTS = 10_000
"""From here up, `columns` is chosen unless the user names an engine."""


def engine_for(count: int, asked: str | None) -> str | None:
    """The engine for so many subjects. None stands for the default."""
    return asked or ("columns" if count >= BULK_SUBJECTS else None)
