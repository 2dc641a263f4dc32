"""Chooses a chainer."""

import functools
import importlib

from ...base.errors import UsageError
from ...network.program import Program
from ..evaluator.evaluation import Chainer, strata
from .columns import ColumnChainer

ENGINES = ("rete", "columns")


@functools.cache
def rete_is_available() -> bool:
    try:
        importlib.import_module("durable_rules_engine")
    except ImportError:
        return False
    return True


def choose_engine(engine: str | None) -> str:
    if engine is None:
        return "rete" if rete_is_available() else "columns"
    if engine not in ENGINES:
        raise UsageError(f"There is no engine `{engine}`. Choose rete or columns.")
    if engine == "rete" and not rete_is_available():
        raise UsageError(
            "The rete engine needs durable-rules, which works on Linux with Python 3.11 or 3.12 and is not "
            "installed here. Use --engine columns, which gives the same results."
        )
    return engine


def make_chainer(program: Program, engine: str) -> Chainer:
    if engine == "columns":
        return ColumnChainer(program.network)
    from .rete import ReteChainer

    layers = strata(program.network, program.network.needed_for(program.roots))
    return ReteChainer(program.network, [gates for _, gates in layers])
