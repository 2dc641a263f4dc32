"""Times proofs, fixes and the deep lint, and holds proofs about mutants to what the cases show.

Run `python -m benchmarks.proofs [MUTANTS]`. Times are CPU seconds, with the rules already loaded.
"""

import random
import statistics
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import TypeVar

import muntin
from muntin.analysis.cases import Mutant, mutants, run_cases
from muntin.analysis.fixes.fixing import find_fixes
from muntin.analysis.lint.logic import deep_lint
from muntin.analysis.prove.proving import prove
from muntin.analysis.solver.replay import Replay
from muntin.codes.loading import load_amendment_text, load_code
from muntin.language.code import Code
from muntin.network.program import compile_code
from muntin.runtime.subjects import Entry, Subjects

T = TypeVar("T")
AMENDMENTS = (
    "amend 2406.3 item 7: replace 18 in with 24 in",
    "delete 2406.3 item 7 exception 1",
    "amend Table 2404.1: replace 7.2 with 7.0",
    "amend 2404.2: replace 13 psf with 14 psf",
)
NO_LIMIT = 3600.0


def amended(*lines: str) -> Code:
    text = "\n".join(['amendment trial "Trial" amends ibc-2003', *lines, ""])
    return load_amendment_text(text, Path("trial.rules"))


def case_subjects(code: Code) -> list[Subjects]:
    return [group.batch.subjects for group in run_cases(code, engine="columns").groups]


def caught_mutants(code: Code, seed: int) -> Iterator[tuple[Mutant, str]]:
    """In random order, each mutant that turns a case's decided finding into another, and that clause."""
    records: list[dict[str, Entry]] = [
        {name: subjects.entry(name, row) for name in subjects.columns}
        for subjects in case_subjects(code)
        for row in range(len(subjects))
    ]

    def replayed(code: Code) -> Replay:
        program = compile_code(code)
        return Replay(program, records, [node for nodes in program.findings.values() for node in nodes])

    def is_changed(clause: str, after: Replay) -> bool:
        pairs = ({before.status(clause, row), after.status(clause, row)} for row in range(len(records)))
        return any(len(pair) == 2 and not pair & {"needs_info", "inspect"} for pair in pairs)

    before, every = replayed(code), list(mutants(code))
    for mutant in random.Random(seed).sample(every, len(every)):
        after = replayed(mutant.code)
        if clause := next((clause for clause in after.program.findings if is_changed(clause, after)), ""):
            yield mutant, clause


def timed(work: Callable[[], T]) -> tuple[T, float]:
    start = time.process_time()
    return work(), time.process_time() - start


def spread(seconds: list[float]) -> str:
    return f"median {statistics.median(seconds):.1f} s, slowest {max(seconds):.1f} s"


def main(sample: int = 0) -> None:
    code = load_code()
    for name, new in [("780-cmr-7", load_code("780-cmr-7")), *((line, amended(line)) for line in AMENDMENTS)]:
        proof, seconds = timed(partial(prove, code, new, timeout=NO_LIMIT))
        print(f"prove `{name}`: {proof.relation}, {len(proof.witnesses)} witnesses, {seconds:.1f} s")
    problems, seconds = timed(partial(deep_lint, code))
    print(f"deep lint: {len(problems)} problems, {seconds:.1f} s")

    checked = map(muntin.Checker(code, engine="columns").check, case_subjects(code))
    violating = [(results, r.row) for results in checked for r in results if r.verdict == "violates"]
    fixes = [timed(partial(find_fixes, *pane, seconds=NO_LIMIT)) for pane in violating]
    fixed = sum(bool(found.options) for found, _ in fixes)
    print(f"fix: {fixed} of {len(fixes)} violating cases have options, {spread([s for _, s in fixes])}")

    outcomes = Counter[str]()
    for _, (mutant, clause) in zip(range(sample), caught_mutants(code, seed=0), strict=False):
        proof = prove(code, mutant.code, only=[clause], timeout=NO_LIMIT)
        outcomes["with a witness" if proof.witnesses else "without"] += 1
        if not proof.witnesses:
            print(f"  {proof.relation}: {mutant.description}")
    if sample:
        print(f"caught mutants: {', '.join(f'{count} {outcome}' for outcome, count in outcomes.items())}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
