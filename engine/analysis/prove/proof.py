"""What a change of rules does to every subject."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from ...base.messages import listed
from ...runtime.findings.status import Status

Relation: TypeAlias = Literal["same", "stricter", "weaker", "mixed", "differs", "unknown"]
Way: TypeAlias = tuple[Status, Status]
"""A finding's status under the old code, and under the new."""

_MEANINGS: dict[Relation, str] = {
    "same": "Proved: no status can differ, for any {subject} whose facts are all known.",
    "stricter": "Some {subjects} newly violate a clause. Proved: none stops violating one.",
    "weaker": "Some {subjects} stop violating a clause. Proved: none newly violates one.",
    "mixed": "Some {subjects} newly violate a clause, and some stop violating one.",
    "differs": "Some findings change. Proved: every violation stays as it is.",
    "unknown": "What the change does to {clauses} could not be settled.",
}


_ONLY_ASKED = (
    " Some findings wait for a fact that only one of the codes asks for, which alters no requirement."
)


def _effect(way: Way) -> Relation:
    """A question is no verdict. Once it is answered, the subject is among those whose facts are all known."""
    if "needs_info" in way or "violates" not in way:
        return "differs"
    return "stricter" if way[1] == "violates" else "weaker"


def relation_of(shown: Iterable[Way], unsettled: Iterable[Way]) -> Relation:
    """From the changes of status that have a witness, and those that are neither shown nor ruled out."""

    certain, doubtful = set(map(_effect, shown)), set(map(_effect, unsettled))
    if doubtful - certain - {"differs"} or (doubtful and not certain):
        return "unknown"
    on_violations = certain - {"differs"}
    return "mixed" if len(on_violations) == 2 else next(iter(on_violations or certain), "same")


@dataclass(frozen=True)
class Witness:
    """A subject on which the real engine gave these two statuses."""

    clause: str
    old: Status
    new: Status
    facts: Mapping[str, str]
    sentence: str
    only_in_old: tuple[str, ...] = ()
    only_in_new: tuple[str, ...] = ()
    """The facts that the other code does not have, and would refuse."""
    old_clause: str = ""
    """The clause that gave the finding in the old code. Empty if that had none."""

    @property
    def way(self) -> Way:
        return self.old, self.new


@dataclass(frozen=True)
class SideEffect:
    """A subject whose statuses are as they were, but not all of its values, provisions and notes."""

    facts: Mapping[str, str]
    sentence: str


@dataclass(frozen=True)
class ClauseProof:
    witnesses: tuple[Witness, ...] = ()
    unsettled: tuple[Way, ...] = ()
    reason: str = ""
    """Why those changes of status were neither shown nor ruled out."""

    @property
    def relation(self) -> Relation:
        return relation_of((witness.way for witness in self.witnesses), self.unsettled)


@dataclass(frozen=True)
class Proof:
    old: str
    new: str
    subject: str
    subjects: str
    only: tuple[str, ...]
    clauses: Mapping[str, ClauseProof]
    """Every clause that gives a finding under either code. Where a code lacks it, it is not applicable."""
    repealed: tuple[str, ...] = ()
    """Those that give none under the new code."""
    side_effects: tuple[SideEffect, ...] = ()
    """Sought only where the relation is `same`."""

    @property
    def relation(self) -> Relation:
        unsettled = (way for clause in self.clauses.values() for way in clause.unsettled)
        return relation_of((witness.way for witness in self.witnesses), unsettled)

    @property
    def witnesses(self) -> tuple[Witness, ...]:
        return tuple(witness for clause in self.clauses.values() for witness in clause.witnesses)

    @property
    def summary(self) -> str:
        unknown = [id for id, clause in self.clauses.items() if clause.relation == "unknown"]
        meaning = _MEANINGS[self.relation].format(
            subject=self.subject, subjects=self.subjects, clauses=listed(unknown)
        )
        return meaning + _ONLY_ASKED * any(
            {*each.way} == {"needs_info", "violates"} for each in self.witnesses
        )
