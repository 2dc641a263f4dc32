"""The `always` lines that a subject breaks, as programs and reports see them."""

from typing import NamedTuple

from ...base.messages import listed
from ...language.code import Code
from .doubts import Doubts
from .listing import names_by_row


class Disagreement(NamedTuple):
    reason: str
    """What is true of every real subject, in the rulebase's words."""
    stated: tuple[str, ...]
    withdrawn: tuple[str, ...]
    """The presumptions that the stated facts belie. With none, those facts cannot all be true."""
    text: str


def disagreements_by_row(doubts: Doubts, code: Code, size: int) -> list[tuple[Disagreement, ...]]:
    found: list[tuple[Disagreement, ...]] = [()] * size
    for doubt in doubts.each:
        withdrawn = {name: rows & ~doubt.contradicted for name, rows in doubt.withdrawn.items()}
        columns = (
            names_by_row({name: marks[name] for name in code.facts if name in marks}, size)
            for marks in (doubt.stated, withdrawn)
        )
        blamed = list(zip(*columns, strict=True))
        told = {names: _told(code, doubt.line.text, *names) for names in set(blamed) if any(names)}
        for row, names in enumerate(blamed):
            if names in told:
                found[row] += (told[names],)
    return found


def _told(code: Code, reason: str, stated: tuple[str, ...], withdrawn: tuple[str, ...]) -> Disagreement:
    given, presumed = (listed([f"“{code.label(name)}”" for name in names]) for names in (stated, withdrawn))
    if withdrawn:
        cause = f"Because of what is given for {given}, nothing" if stated else "Nothing"
        outcome = f"{cause} is presumed about {presumed}."
    else:
        outcome = f"What is given for {given} cannot {'all ' * (len(stated) > 1)}be right."
    return Disagreement(reason, stated, withdrawn, f"{reason.rstrip('.')}. {outcome}")
