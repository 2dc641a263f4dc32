"""Regression testing: case files, what they cover, and which changes to the rules they would notice."""

from .layers import own_case_files
from .mutation import Mutant, mutants
from .running import CaseResult, Run, run_cases

__all__ = ["CaseResult", "Mutant", "Run", "mutants", "own_case_files", "run_cases"]
