"""What a change of rules does to every subject, and how that is written out."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import yaml

from ...outputs.terminal import wrapped
from ...runtime.findings.status import Status
from ..solver.writing import listed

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


def relation_of(shown: Iterable[Way], unsettled: Iterable[Way]) -> Relation:
    """From the changes of status that have a witness, and those that are neither shown nor ruled out."""

    def effects(ways: Iterable[Way]) -> set[Relation]:
        return {
            "stricter" if new == "violates" else "weaker" if old == "violates" else "differs"
            for old, new in ways
        }

    certain, doubtful = effects(shown), effects(unsettled)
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

    @property
    def way(self) -> Way:
        return self.old, self.new

    def to_json(self) -> dict[str, Any]:
        return {
            "clause": self.clause,
            "old": self.old,
            "new": self.new,
            "facts": dict(self.facts),
            "sentence": self.sentence,
            "only_in_old": list(self.only_in_old),
            "only_in_new": list(self.only_in_new),
        }


@dataclass(frozen=True)
class SideEffect:
    """A subject whose statuses are as they were, but not all of its values, provisions and notes."""

    facts: Mapping[str, str]
    sentence: str


def _most_telling(witnesses: Iterable[Witness]) -> list[Witness]:
    """To a reader, a change from or to `exempt` repeats the one from or to `not_applicable`."""
    chosen: dict[tuple[str, ...], Witness] = {}
    for witness in sorted(witnesses, key=lambda w: ("violates" not in w.way, "exempt" in w.way)):
        chosen.setdefault(tuple("not_applicable" if s == "exempt" else s for s in witness.way), witness)
    return list(chosen.values())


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
        return _MEANINGS[self.relation].format(
            subject=self.subject, subjects=self.subjects, clauses=listed(unknown)
        )

    def to_json(self) -> dict[str, Any]:
        return {
            "relation": self.relation,
            "summary": self.summary,
            "only": list(self.only),
            "clauses": {id: clause.relation for id, clause in self.clauses.items()},
            "witnesses": [witness.to_json() for witness in self.witnesses],
            "unsettled": [
                {"clause": id, "reason": clause.reason}
                for id, clause in self.clauses.items()
                if clause.unsettled
            ],
            "side_effects": [{"facts": dict(e.facts), "sentence": e.sentence} for e in self.side_effects],
        }

    def as_text(self) -> str:
        scope = f", for {listed(self.only)} only" if self.only else ""
        lines = [wrapped(f"{self.new} against {self.old}{scope}: {self.relation}"), wrapped(self.summary)]
        changed = {id: clause for id, clause in self.clauses.items() if clause.relation != "same"}
        for id, clause in changed.items():
            lines += ["", wrapped(f"{id}: {clause.relation}")]
            lines += [wrapped(witness.sentence, "  - ") for witness in _most_telling(clause.witnesses)]
            if clause.unsettled:
                how = "in other ways too" if clause.witnesses else "in some way"
                lines.append(wrapped(f"The finding may change {how}: {clause.reason}.", "  ? "))
        if changed and (rest := len(self.clauses) - len(changed)):
            lines += ["", f"Proved the same: the other {f'{rest} clauses' if rest > 1 else 'clause'}."]
        if self.side_effects:
            lines += ["", "Reports change in other ways, such as these:"]
            lines += [wrapped(effect.sentence, "  - ") for effect in self.side_effects]
        return "\n".join(lines) + "\n"

    def as_case_file(self) -> str:
        """The witnesses as cases that pass under the new code, and fail under the old."""
        cases = [
            {
                "name": witness.sentence,
                "facts": {
                    name: text for name, text in witness.facts.items() if name not in witness.only_in_old
                },
                "expect": {"findings": {witness.clause: witness.new}},
            }
            for witness in self.witnesses
            if witness.clause not in self.repealed
        ]
        heading = f"# What {self.new} changes from {self.old}. The statuses are the engine's: check them.\n"
        return heading + yaml.safe_dump({"cases": cases}, sort_keys=False, allow_unicode=True, width=110)
