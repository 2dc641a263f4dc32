"""Ways to ask for proofs and fixes with no time limit, and to check the answers as a user would."""

import muntin
from benchmarks.proofs import NO_LIMIT
from muntin.analysis.prove.proving import prove


def proved(old, new, only=()):
    """The proof, once every witness has been fed back through a check."""
    proof = prove(old, new, only, NO_LIMIT)
    for code, side in ((old, 0), (new, 1)) if proof.witnesses else ():
        records = [
            {"id": str(row)} | {name: text for name, text in witness.facts.items() if name in code.facts}
            for row, witness in enumerate(proof.witnesses)
        ]
        results = muntin.Checker(code, engine="columns").check(records)
        assert not results.problems
        for witness, result in zip(proof.witnesses, results, strict=True):
            finding = result.findings.get(witness.clause)
            assert (finding.status if finding else "not_applicable") == witness.way[side], witness
            assert witness.old != witness.new
    return proof


def witness(proof, old, new):
    return next(each for each in proof.witnesses if each.way == (old, new))
