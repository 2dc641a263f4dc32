"""Gathers all that is known of a change of rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...base.errors import InputError, UsageError
from ...codes.catalogue import shipped_id
from ...codes.loading import load_code
from ...language.code import Code
from ..cases import Run, run_cases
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


def unamended(code: Code) -> Code:
    """The whole code that lies beneath all its amendments."""
    return load_code(shipped_id(code.home) or code.home) if code.amendments else code
