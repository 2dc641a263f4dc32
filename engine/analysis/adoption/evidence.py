"""Gathers all that is known of a change of rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...base.errors import InputError, UsageError
from ...language.code import Code
from ..cases import Run, run_cases
from ..cases.layers import earlier_codes, layers_of
from ..compare import Comparison
from ..compare.projects import Survey
from ..prove.proof import Proof
from ..prove.proving import SECONDS
from .examples import Example, examples_of


@dataclass(frozen=True)
class Evidence:
    comparison: Comparison
    proof: Proof
    examples: list[Example]
    survey: Survey | None
    tests: Run | str
    """The new code's cases, or why they could not be run."""


def gather_evidence(
    comparison: Comparison,
    proof: Proof,
    survey: Survey | None = None,
    cases: Sequence[str | Path] = (),
    timeout: float | None = None,
) -> Evidence:
    tests: Run | str
    try:
        tests = run_cases(comparison.new, cases, engine="columns")
    except (InputError, UsageError) as error:
        tests = str(error).splitlines()[0]
    return Evidence(comparison, proof, examples_of(comparison, proof, timeout or SECONDS), survey, tests)


def beneath(code: Code, amendments: int = 0) -> Code:
    """The code with only so many of its amendments, from the lowest."""
    if amendments == len(code.amendments):
        return code
    return next(earlier for depth, earlier in earlier_codes(code, layers_of(code)) if depth == amendments)
