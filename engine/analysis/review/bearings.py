"""Whether what a user stated in the hope of an exception helped, and why not."""

from collections.abc import Iterator
from typing import Literal, NamedTuple, get_args

from ...language.syntax import expressions as e
from ...runtime.evaluator.truth import NO, UNKNOWN, YES
from ...runtime.trace.subject import SubjectView
from .observations import Observation, facts_of, observe
from .residue import conditions_of
from .standings import Standings

Outcome = Literal["helps", "falls short", "undecided", "elsewhere"]
"""`elsewhere`: it is no exception to what applies."""


class Bearing(NamedTuple):
    exception: str
    outcome: Outcome
    observation: Observation
    """What holds of it; or, where it falls short or is undecided, what does not."""
    part: int
    facts: frozenset[str]
    """Those that were stated for its sake."""
    covers: tuple[str, ...]
    """The provisions that it is an exception to."""


def bearings(standings: Standings, row: int) -> list[Bearing]:
    """Each exception that excused the subject, and each that a stated fact was meant for."""
    view, batch = standings.at(row), standings.batch
    troubled = [id for id in batch.findings if standings.has(id, "violates", "needs_info")[row]]
    live = {each.id for id in troubled for each in view.code.provisions[id].family()}
    live = {id for id in live if view.state("force", id, 0) != NO}
    live |= {id for id, state in standings.states.items() if state[row] != NO}
    found = [each for id in batch.program.exceptions for each in _bearing(standings, view, id, live)]
    # Where several exceptions take the same fact, the one that bears most speaks for them.
    kept: dict[frozenset[str], Bearing] = {}
    for each in sorted(found, key=lambda each: get_args(Outcome).index(each.outcome)):
        about = each.facts or frozenset(facts_of(view, each.observation.condition))
        first = kept.setdefault(about, each)
        if each.outcome == "helps":
            kept[about if first is each else frozenset([each.exception])] = each
        elif first.outcome == each.outcome == "elsewhere":
            kept[about] = first._replace(covers=tuple(dict.fromkeys((*first.covers, *each.covers))))
    return list(kept.values())


def _bearing(standings: Standings, view: SubjectView, id: str, live: set[str]) -> Iterator[Bearing]:
    conditions = conditions_of(standings, view.code.provisions[id])
    offered = {each: names for each in conditions if (names := _offered(standings, view, each))}
    relieved = view.index.relieved[id]
    # It has not fired where its provision only might apply, but it settles the matter all the same.
    is_met = bool(offered) and all(view.truth(each, 0) == YES for each in conditions)
    forestalls = is_met and any(
        view.state("would", each, 0) == UNKNOWN and view.state("force", each, 0) == NO for each in relieved
    )
    helps = forestalls or id in view.batch.exceptions[view.row]
    if not helps and not (offered and live):
        return
    part = max(standings.parts, key=lambda part: standings.state("force", id, part)[view.row])
    telling = [each for each in conditions if not set(facts_of(view, each)) <= set(standings.key.first)]
    truths = {each: view.truth(each, part) for each in conditions}

    def bearing(outcome: Outcome, pieces: list[e.Expression]) -> Bearing:
        seen, facts = (
            observe(view, e.Junction("and", tuple(pieces)), part),
            frozenset().union(*offered.values()),
        )
        covers = (each for each in relieved if not helps or view.state("would", each, part) != NO)
        return Bearing(id, outcome, seen, part, facts, tuple(covers))

    if helps:
        yield bearing("helps", list(offered) or telling or conditions)
    elif any(truths[each] == NO for each in conditions if each not in telling):
        return
    elif live.isdisjoint(relieved):
        if not set(relieved).isdisjoint(standings.causes) and live & set(standings.causes):
            yield bearing("elsewhere", list(offered)[:1])
    elif failed := [each for each in conditions if truths[each] == NO]:
        yield bearing("falls short", failed)
    elif undecided := [each for each in conditions if truths[each] != YES]:
        yield bearing("undecided", undecided)


def _offered(standings: Standings, view: SubjectView, condition: e.Expression) -> set[str]:
    """The facts in it that the user stated otherwise than would have been presumed.

    A fact of the whole building, such as its use, was not stated for an exception's sake.
    """
    return {
        name
        for name, presumption in view.remembered(_presumptions, condition)
        if name not in standings.key.once
        and (value := view.batch.subjects.entry(name, view.row).value) is not None
        and view.value(presumption, 0) != value
    }


def _presumptions(view: SubjectView, condition: e.Expression) -> Iterator[tuple[str, e.Expression]]:
    for name in (each.name for each in e.walk(condition) if isinstance(each, e.Name)):
        lines = view.code.facts[name].defaults if name in view.code.facts else ()
        yield from ((name, line.value) for line in lines if line.presumed and not line.condition)
