"""Conditions and arithmetic. Two expressions are equal when they say the same, wherever they stand."""

from collections.abc import Callable, Iterator
from dataclasses import field
from fractions import Fraction
from typing import Any, TypeAlias, TypeVar, cast

from ...base.errors import NOWHERE, Place
from ...base.frozen import frozen
from ...base.kinds import Kind
from ...base.units import Dimension
from ..operators import Comparison, Operation


@frozen
class Syntax:
    """Anything written in a rule file."""

    place: Place = field(default=NOWHERE, compare=False, kw_only=True, repr=False)


@frozen
class Reference(Syntax):
    """A provision's id, or with a `document`, a place in another one."""

    id: str
    document: str = ""

    def __str__(self) -> str:
        return f"{self.document} {self.id}".strip()


@frozen
class Number(Syntax):
    value: Fraction
    dimension: Dimension
    text: str = field(compare=False)


@frozen
class Name(Syntax):
    """A fact or a derived value. Before checking, also any other word."""

    name: str


@frozen
class Word(Syntax):
    """`yes`, `no`, `none` or a choice's member. The checker makes these out of names."""

    word: str
    kind: Kind


@frozen
class Arithmetic(Syntax):
    operator: Operation
    left: "Expression"
    right: "Expression"


@frozen
class Call(Syntax):
    """One of the operators' FUNCTIONS, or a lookup table."""

    function: str
    arguments: tuple["Expression", ...]


@frozen
class IfOtherwise(Syntax):
    value: "Expression"
    condition: "Expression"
    otherwise: "Expression"


@frozen
class Compare(Syntax):
    operator: Comparison
    left: "Expression"
    right: "Expression"


@frozen
class Between(Syntax):
    value: "Expression"
    lowest: "Expression"
    highest: "Expression"


@frozen
class OneOf(Syntax):
    """Each option is a member, or a group of members."""

    value: "Expression"
    options: tuple[Name, ...]
    negated: bool = False


@frozen
class Includes(Syntax):
    value: "Expression"
    member: str


@frozen
class Given(Syntax):
    fact: str
    own: bool = False
    """`is given for it`: for this subject, and not for the whole project."""


@frozen
class Applies(Syntax):
    provision: Reference


@frozen
class Met(Syntax):
    provision: Reference


@frozen
class ApartFrom(Syntax):
    """A conclusion, as reached by any provision but these."""

    conclusion: str
    provisions: tuple[Reference, ...]


@frozen
class Not(Syntax):
    condition: "Expression"


@frozen
class Junction(Syntax):
    """Conditions joined by `and`, or by `or`."""

    operator: str
    conditions: tuple["Expression", ...]


@frozen
class Chain(Junction):
    """`6 in < width < 48 in`, held as `width > 6 in and width < 48 in`."""


@frozen
class OfSection(Junction):
    """A test of a whole section, held as that test of each of its clauses."""

    written: str = field(default="", compare=False)


@frozen
class Labelled(Syntax):
    """An expression under the book's number for it: `7.1`, or `Equation 24-3`."""

    label: str
    expression: "Expression"


Test: TypeAlias = Compare | Between | OneOf | Includes | Given | Applies | Met | ApartFrom | Not | Junction
Expression: TypeAlias = Number | Name | Word | Arithmetic | Call | IfOtherwise | Labelled | Test
"""A closed set, so mypy names every `match` that a new kind must be added to."""

S = TypeVar("S", bound=Syntax)


def children(node: Syntax) -> list[Syntax]:
    found = []
    for value in vars(node).values():
        if isinstance(value, Syntax):
            found.append(value)
        elif type(value) is tuple:
            found += [item for item in value if isinstance(item, Syntax)]
    return found


def walk(node: Syntax) -> Iterator[Syntax]:
    """The node and everything written inside it, in reading order."""
    pending = [node]
    while pending:
        yield (node := pending.pop())
        pending += children(node)[::-1]


def unlabelled(node: S) -> S:
    """The node without the book's numbers for its conditions."""
    bare = unlabelled(node.expression) if isinstance(node, Labelled) else map_children(node, unlabelled)
    return cast(S, bare)


def map_children(node: S, change: Callable[[Any], Syntax]) -> S:
    """A copy of the node in which `change` has been applied to each child."""
    changed: dict[str, Any] = {}
    for name, value in vars(node).items():
        if isinstance(value, Syntax):
            changed[name] = change(value)
        elif type(value) is tuple and value and isinstance(value[0], Syntax):
            changed[name] = tuple(change(item) for item in value)
    return type(node)(**vars(node) | changed) if changed else node
