"""
The kinds of node. Each is computed from earlier ones, whose numbers are its `inputs`.

`Node` is a closed set, so mypy names every `match` that a new kind must be added to.
"""

from dataclasses import field
from typing import ClassVar, TypeAlias

from ..base.frozen import frozen
from ..base.kinds import TRUTH, Kind, Value
from ..language import operators
from ..language.code import Fact
from ..language.lookups import LookupTable


@frozen
class _Node:
    inputs: tuple[int, ...]


class _Condition(_Node):
    kind: ClassVar[Kind] = TRUTH


@frozen
class _Value(_Node):
    kind: Kind = field(compare=False)
    """It follows from the rest of the node."""


@frozen
class Constant(_Node):
    kind: Kind
    value: Value | None
    """None is unknown."""


@frozen
class FactValue(_Value):
    """A fact as stated, or else by default. Inputs: its cases, then the facts that it is asked after."""

    fact: Fact
    presumed: tuple[bool, ...]
    """For each default that is in use, whether it is a presumption."""

    @property
    def cases(self) -> list[tuple[int, int]]:
        """The guard and the value of each default."""
        return _pairs(self.inputs, len(self.presumed))


@frozen
class Given(_Condition):
    name: str
    own: bool = False
    """For the subject itself, and not for the whole project."""


class Unpresumed(_Condition):
    """True, but unknown while its input, a fact, is only presumed."""


class Junction(_Condition):
    deciding: ClassVar[bool]
    """One input that is so makes the whole so."""


class And(Junction):
    deciding = False


class Or(Junction):
    deciding = True


class Unless(And):
    """A provision, and the absence of its exceptions."""


class Not(_Condition):
    pass


class Certainly(_Condition):
    """Its input, but false while that is unknown."""


@frozen
class Compare(_Condition):
    comparison: operators.Comparison


@frozen
class Among(_Condition):
    """A choice is one of these."""

    members: frozenset[str]


@frozen
class Includes(_Condition):
    member: str


class IsNone(_Condition):
    pass


@frozen
class Arithmetic(_Value):
    operation: operators.Operation


@frozen
class Extreme(_Value):
    function: operators.Extreme


@frozen
class Trigonometric(_Value):
    function: operators.Trigonometric


@frozen
class Lookup(_Value):
    table: LookupTable


@frozen
class Pick(_Value):
    """The value of the cases that hold. Inputs: its cases, then a fallback."""

    name: str
    """What it gives a value to, if that has a name."""

    @property
    def cases(self) -> list[tuple[int, int]]:
        """Each guard and its value."""
        return _pairs(self.inputs, len(self.inputs) // 2)


def _pairs(inputs: tuple[int, ...], count: int) -> list[tuple[int, int]]:
    return [(inputs[2 * case], inputs[2 * case + 1]) for case in range(count)]


Gate: TypeAlias = Junction | Not
"""The nodes that a chainer derives."""
Test: TypeAlias = Given | Unpresumed | Certainly | Compare | Among | Includes | IsNone
Formula: TypeAlias = Arithmetic | Extreme | Trigonometric | Lookup | Pick
Node: TypeAlias = Constant | FactValue | Gate | Test | Formula
