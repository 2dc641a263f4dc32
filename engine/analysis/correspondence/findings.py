"""Pairs two codes' findings. Where several clauses answer to one, their worst status is compared with it."""

from collections.abc import Sequence
from typing import NamedTuple

from ...base.errors import UsageError
from ...language.code import Code
from ...network.index import Index
from ...network.program import compile_code
from ...runtime.findings.status import STATUSES, Status
from .provisions import Correspondence

WORST_LAST: tuple[Status, ...] = ("not_applicable", "exempt", *STATUSES[2:])
"""Of several clauses on one topic, one that was excused says more than one that never applied."""


class PairedFinding(NamedTuple):
    """The clauses that give the finding in each code. One side may have none."""

    name: str
    old: tuple[str, ...]
    new: tuple[str, ...]


def paired_findings(
    pairs: Correspondence, only: Sequence[str] = ()
) -> tuple[tuple[str, ...], list[PairedFinding]]:
    """The choices as ids, and the findings under them. A choice need be in only one of the codes."""
    every = _every(pairs)
    names: list[str] = []
    chosen: tuple[set[str], set[str]] = set(), set()
    for written in [only] if isinstance(only, str) else only:
        errors = []
        for code, clauses in zip((pairs.new, pairs.old), chosen[::-1], strict=True):
            try:
                program = compile_code(code, [written])
            except UsageError as error:
                errors.append(error)
                continue
            names += program.only
            clauses.update(program.findings)
            if not pairs.by_number:
                # The same number may be another topic's in the old code.
                break
        if len(errors) == 2:
            raise errors[0]
    kept = [f for f in every if not only or chosen[0] & set(f.old) or chosen[1] & set(f.new)]
    return tuple(dict.fromkeys(names)), kept


def _every(pairs: Correspondence) -> list[PairedFinding]:
    old, new = _finding_of(pairs.old), _finding_of(pairs.new)
    groups = [(set[str](), {id}) for id, clause in new.items() if id == clause]
    for id, clause in old.items():
        linked = {new[other] for other in pairs.forward.get(id, ()) if other in new}
        joined = [group for group in groups if clause in group[0] or linked & group[1]]
        if not joined:
            groups.append(({clause}, set()))
        for group in joined:
            joined[0][0].update(group[0], [clause])
            joined[0][1].update(group[1])
        groups = [group for group in groups if not any(group is other for other in joined[1:])]
    found = []
    for before, after in groups:
        was, now = tuple(id for id in old if id in before), tuple(id for id in new if id in after)
        found.append(PairedFinding(now[0] if now else lapsed_name(pairs, was[0]), was, now))
    return found


def lapsed_name(pairs: Correspondence, id: str) -> str:
    """An old provision's id, with its code's where the new code has given the number to another."""
    is_taken = id in pairs.new.provisions and id not in pairs.forward.get(id, ())
    return f"{id} ({pairs.old.id})" if is_taken else id


def _finding_of(code: Code) -> dict[str, str]:
    """For each provision that has requirements in it, the clause under which they give a finding."""
    index = code.kept(Index)
    return {
        member.id: clause.id
        for clause in code.provisions.values()
        if not clause.parent
        for member in clause.family()
        if index.with_duties(member)
    }
