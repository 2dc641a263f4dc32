"""Reads and writes dates. As a quantity, a date is its number among all days."""

import datetime
import math
import re
from contextlib import suppress
from fractions import Fraction

FIRST_DAY, LAST_DAY = (Fraction(datetime.date(year, 1, 1).toordinal()) for year in (1800, 2200))
HOW_TO_WRITE = "Write year-month-day, as in 2026-03-01."


def day_number(written: str) -> Fraction | None:
    """Only year-month-day is read, because 3/1/2026 has two meanings."""
    match = re.fullmatch(r"([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:[ T]00:00(?::00)?)?", written)
    try:
        return Fraction(datetime.date(*map(int, match.groups())).toordinal()) if match else None
    except ValueError:
        return None


def typed_day(written: str) -> Fraction | None:
    """An input may also name the month: `March 1, 2026`, `1-Mar-2026`."""
    words = " ".join(re.findall(r"[^\s,./-]+", written))
    for shape in ("%B %d %Y", "%b %d %Y", "%d %B %Y", "%d %b %Y"):
        with suppress(ValueError):
            return Fraction(datetime.datetime.strptime(words, shape).toordinal())
    return day_number(written)


def format_date(day: Fraction) -> str:
    return datetime.date.fromordinal(min(max(math.floor(day), 1), datetime.date.max.toordinal())).isoformat()


def iso_date(written: str) -> str | None:
    """The date as `2026-03-01`."""
    day = day_number(written)
    return None if day is None else format_date(day)
