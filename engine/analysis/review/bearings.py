"""Whether what a user stated in the hope of an exception helped, and why not."""

from collections.abc import Iterator
from typing import Literal, NamedTuple, get_args

from ...language.syntax import expressions as e
from ...runtime.evaluator.truth import NO, YES
from ...runtime.trace.subject import SubjectView
from .observations import Observation, facts_of, observe
from .residue import conditions_of
from .standings import Standings

Outcome = Literal["helps", "falls short", "undecided", "elsewhere"]
"""`elsewhere`: it holds, but is no exception to what applies."""


class Bearing(NamedTuple):
    exception: str
    outcome: Outcome
    observation: Observation
    """What holds of it; or, where it falls short or is undecided, what does not."""
    part: int


def bearings(standings: Standings, row: int) -> list[Bearing]:
    """Each exception that excused the subject, and each that a stated fact was meant for."""
    view, batch = standings.at(row), standings.batch
    troubled = [id for id in batch.findings if standings.has(id, "violates", "needs_info")[row]]
    live = {each.id for id in troubled for each in view.code.provisions[id].family()}
    live = {id for id in live if view.state("force", id, 0) != NO}
    live |= {id for id, state in standings.states.items() if state[row] != NO}
    found = [each for id in batch.program.exceptions for each in _bearing(standings, view, id, live)]
    # Where several exceptions take the same fact, the one that bears most speaks for them.
    kept: dict[object, Bearing] = {}
    for bearing in sorted(found, key=lambda each: get_args(Outcome).index(each.outcome)):
        kept.setdefault(frozenset(facts_of(view, bearing.observation.condition)), bearing)
    return list(kept.values())


def _bearing(standings: Standings, view: SubjectView, id: str, live: set[str]) -> Iterator[Bearing]:
    conditions = conditions_of(standings, view.code.provisions[id])
    relieved = view.index.relieved[id]
    part = max(standings.parts, key=lambda part: standings.state("force", id, part)[view.row])
    telling = [each for each in conditions if not set(facts_of(view, each)) <= set(standings.key.first)]

    def bearing(outcome: Outcome, pieces: list[e.Expression]) -> Bearing:
        return Bearing(id, outcome, observe(view, e.Junction("and", tuple(pieces)), part), part)

    truths = {each: view.truth(each, part) for each in conditions}
    offered = [each for each in conditions if _is_offered(view, each)]
    # A fact such as the building's use, deep in an exception, was not stated for its sake.
    is_meant = any(truths[each] == NO or [each] == telling[:1] for each in offered)
    if id in view.batch.exceptions[view.row]:
        yield bearing("helps", [each for each in telling if each in offered] or telling or conditions)
    elif not is_meant or not live or any(truths[each] == NO for each in conditions if each not in telling):
        return
    elif live.isdisjoint(relieved):
        is_of_lead = not set(relieved).isdisjoint(standings.causes)
        if is_of_lead and live & set(standings.causes) and all(truths[each] == YES for each in conditions):
            yield bearing("elsewhere", offered[:1])
    elif failed := [each for each in conditions if truths[each] == NO]:
        yield bearing("falls short", failed)
    elif undecided := [each for each in conditions if truths[each] != YES]:
        yield bearing("undecided", undecided)


def _is_offered(view: SubjectView, condition: e.Expression) -> bool:
    """The user stated something in it other than what would have been presumed."""
    names = (each.name for each in e.walk(condition) if isinstance(each, e.Name))
    return any(
        line.presumed and not line.condition and view.value(line.value, 0) != value
        for name in names
        if (value := view.batch.subjects.entry(name, view.row).value) is not None
        for line in view.code.facts[name].defaults
    )
