"""A proof as JSON, as text and as a case file."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

import yaml

from ...analysis.prove.proof import Proof, Witness
from ...base.messages import listed
from ..terminal import wrapped


def proof_json(proof: Proof) -> dict[str, Any]:
    return {
        "relation": proof.relation,
        "summary": proof.summary,
        "only": list(proof.only),
        "clauses": {id: clause.relation for id, clause in proof.clauses.items()},
        "witnesses": [asdict(witness) for witness in proof.witnesses],
        "unsettled": [
            {"clause": id, "reason": clause.reason}
            for id, clause in proof.clauses.items()
            if clause.unsettled
        ],
        "side_effects": [asdict(effect) for effect in proof.side_effects],
    }


def proof_text(proof: Proof) -> str:
    scope = f", for {listed(proof.only)} only" if proof.only else ""
    lines = [wrapped(f"{proof.new} against {proof.old}{scope}: {proof.relation}"), wrapped(proof.summary)]
    changed = {id: clause for id, clause in proof.clauses.items() if clause.relation != "same"}
    for id, clause in changed.items():
        lines += ["", wrapped(f"{id}: {clause.relation}")]
        lines += [wrapped(witness.sentence, "  - ") for witness in _most_telling(clause.witnesses)]
        if clause.unsettled:
            how = "in other ways too" if clause.witnesses else "in some way"
            lines.append(wrapped(f"The finding may change {how}: {clause.reason}.", "  ? "))
    if changed and (rest := len(proof.clauses) - len(changed)):
        lines += ["", f"Proved the same: the other {f'{rest} clauses' if rest > 1 else 'clause'}."]
    if proof.side_effects:
        lines += ["", "Reports change in other ways, such as these:"]
        lines += [wrapped(effect.sentence, "  - ") for effect in proof.side_effects]
    return "\n".join(lines) + "\n"


def witnesses_as_cases(proof: Proof) -> str:
    """The witnesses as cases that pass under the new code, and fail under the old."""
    cases = [
        {
            "name": witness.sentence,
            "facts": {name: text for name, text in witness.facts.items() if name not in witness.only_in_old},
            "expect": {"findings": {witness.clause: witness.new}},
        }
        for witness in proof.witnesses
        if witness.clause not in proof.repealed
    ]
    heading = f"# What {proof.new} changes from {proof.old}. The statuses are the engine's: check them.\n"
    return heading + yaml.safe_dump({"cases": cases}, sort_keys=False, allow_unicode=True, width=110)


def _most_telling(witnesses: Iterable[Witness]) -> list[Witness]:
    """To a reader, a change from or to `exempt` repeats the one from or to `not_applicable`."""
    chosen: dict[tuple[str, ...], Witness] = {}
    for witness in sorted(witnesses, key=lambda w: ("violates" not in w.way, "exempt" in w.way)):
        chosen.setdefault(tuple("not_applicable" if s == "exempt" else s for s in witness.way), witness)
    return list(chosen.values())
