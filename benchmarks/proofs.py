"""Times proofs, fixes and the deep lint, and proves a sample of the mutants against the cases' verdict on each.

Run `python -m benchmarks.proofs [SAMPLE]`. Times are CPU seconds, with the rules already loaded.
"""

import random
import statistics
import sys
import time
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

import muntin
from muntin.cases import mutants, own_case_files, run_cases
from muntin.loading import load_amendment_text, load_code
from muntin.prove import deep_lint, find_fixes, prove

T = TypeVar("T")
AMENDMENT = 'amendment trial "Trial" amends ibc-2003\namend 2406.3 item 7: replace 18 in with 24 in\n'


def timed(work: Callable[[], T]) -> tuple[T, float]:
    start = time.process_time()
    return work(), time.process_time() - start


def spread(seconds: list[float]) -> str:
    return f"median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s"


def main(sample: int = 100) -> None:
    code = load_code()
    for name, new in (
        ("780-cmr-7", load_code("780-cmr-7")),
        ("18 in to 24 in", load_amendment_text(AMENDMENT, Path("trial.rules"))),
    ):
        proof, seconds = timed(partial(prove, code, new))
        print(f"prove {name}: {proof.relation}, {seconds:.2f} s")
    problems, seconds = timed(partial(deep_lint, code))
    print(f"deep lint: {len(problems)} problems, {seconds:.2f} s")

    batches = [group.batch for group in run_cases(code, own_case_files(code)).groups]
    checked = [muntin.Checker(code).check(batch.subjects) for batch in batches]
    violating = [(results, r.row) for results in checked for r in results if r.verdict == "violates"]
    fixes = [timed(partial(find_fixes, *pane)) for pane in violating]
    fixed = sum(bool(found.options) for found, _ in fixes)
    print(f"fix: {fixed} of {len(fixes)} violating cases have options, {spread([s for _, s in fixes])}")

    relations, times = Counter[tuple[bool, str]](), []
    for mutant in random.Random(0).sample(list(mutants(code)), sample):
        caught = False
        for results in checked:
            mutated = muntin.Checker(mutant.code, engine="columns").check(results.subjects)
            caught = caught or any(results.statuses(c) != mutated.statuses(c) for c in mutated.clauses)
            if caught:
                break
        proof, seconds = timed(partial(prove, code, mutant.code))
        relations[caught, proof.relation] += 1
        times.append(seconds)
        if proof.relation == "unknown" or (caught and not proof.witnesses) or seconds > 10:
            print(f"  {proof.relation}, {len(proof.witnesses)} witnesses, {seconds:.1f} s: {mutant.description}")
    print(f"{sample} mutants: {spread(times)}")
    for (caught, relation), count in sorted(relations.items()):
        print(f"  {'a' if caught else 'no'} case's status changes, and the proof says {relation}: {count}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
