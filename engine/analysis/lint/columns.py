"""Names of an amendment's facts that schedules already use for something else."""

from collections.abc import Iterator

from ...base.errors import Problem
from ...glazing.shorthand import shorthand_of
from ...inputs.schedules.roles import Roles
from ...language.code import Code
from .faults import Fault


def taken_headers(code: Code) -> Iterator[Fault]:
    added = [fact for fact in code.facts.values() if fact.added]
    if not added:
        return
    roles = Roles(code, shorthand_of(code))
    for fact in added:
        names = (fact.name.replace("_", " "), fact.label, *fact.synonyms)
        for header in dict.fromkeys(name.capitalize() for name in names):
            role = roles.guess(header)
            if role and role.facts and fact.name not in role.facts:
                others = " and ".join(f"`{name}`" for name in role.facts)
                message = f"A column headed `{header}` gives {others}, and not the new fact `{fact.name}`."
                help = f"If they are the same thing, use {others}. If not, give the new fact another name."
                yield Fault("warning", "taken-header", Problem(message, fact.place, help))
