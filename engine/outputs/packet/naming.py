"""Codes, amendments and dates, as a council's papers name them."""

import datetime

from ...base.messages import listed
from ...language.code import Code
from ...language.syntax.tree import Amended


def long_date(date: str) -> str:
    day = datetime.date.fromisoformat(date)
    return f"{day:%B} {day.day}, {day.year}"


def period(amendment: Amended) -> str:
    """`from March 1, 2026`. Empty if it has no dates."""
    ends = (("from", amendment.effective), ("through", amendment.until))
    return " ".join(f"{word} {long_date(date)}" for word, date in ends if date)


def code_named(code: Code) -> str:
    titles = [amendment.title for amendment in code.amendments]
    amended = (
        f", as amended by {'; '.join(titles[:-1])}{'; and ' * bool(titles[1:])}{titles[-1]}" if titles else ""
    )
    return code.title + amended


def in_force_on(code: Code) -> str:
    return f"in force on {long_date(code.source.as_of)}" if code.source.as_of else ""


def is_another_edition(old: Code, new: Code) -> bool:
    return old.source.editions[-1].id != new.source.editions[-1].id and old.title != new.title


def came_and_went(old: Code, new: Code) -> tuple[list[Amended], list[Amended]]:
    """The amendments of the new code only, and of the old code only."""
    if is_another_edition(old, new):
        return list(new.amendments), list(old.amendments)
    came = [each for each in new.amendments if each not in old.amendments]
    return came, [each for each in old.amendments if each not in new.amendments]


def titles(amendments: list[Amended]) -> str:
    return listed([amendment.title for amendment in amendments])
