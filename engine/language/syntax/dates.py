"""Reads the dates on which amendments take effect."""

import datetime
import re


def iso_date(written: str) -> str | None:
    """The date as `2026-03-01`. Only year-month-day is read, because 3/1/2026 has two meanings."""
    match = re.fullmatch(r"([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})", written)
    try:
        return datetime.date(*map(int, match.groups())).isoformat() if match else None
    except ValueError:
        return None
