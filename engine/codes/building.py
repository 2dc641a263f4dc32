"""Builds a `Code` from its syntax tree, or says why there can be none."""

from collections.abc import Callable
from dataclasses import replace

from ..base.errors import RuleError
from ..language.code import Code
from ..language.syntax.tree import Source
from ..language.validating.source import validate
from ..network.cycles import find_cycles


def build_code(
    source: Source, base: Code | None = None, number_elsewhere: Callable[[Code, str], str] | None = None
) -> Code:
    """Raises RuleError with every problem of names, types and dimensions, or else of cycles.

    The lookup tables that the source shares with `base` are not read again.
    """
    code = replace(
        validate(source, base), number_elsewhere=base.number_elsewhere if base else number_elsewhere
    )
    if cycles := find_cycles(code):
        raise RuleError(cycles)
    return code
