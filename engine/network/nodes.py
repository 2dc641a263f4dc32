"""The network: a list of nodes, each computed from earlier ones. Equal nodes are stored once."""

from collections.abc import Container, Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from ..base.kinds import TRUTH, Kind, Value

FALSE, TRUE = 0, 1
"""The first two nodes of every network."""

GATES = frozenset({"and", "or", "not", "unless"})
"""The nodes that a chainer derives. `unless` is an `and` of a provision and its exceptions' absence."""

WIDEST_GATE = 12
"""durable-rules takes 16 patterns in a rule at most, so wider gates are nested."""


class Node(NamedTuple):
    """
    | op                  | inputs                                  | detail                    |
    | constant            |                                         | the value; None: unknown  |
    | fact                | (guard, value) of each default, `after` | FactDetail                |
    | given               |                                         | the fact's name           |
    | and, or, not, unless| conditions                              |                           |
    | certainly           | a condition, false while it is unknown  |                           |
    | compare             | left, right                             | <, <=, is, or `is not`    |
    | member, includes    | a choice, a set                         | the members, the member   |
    | is none             | a quantity or a choice                  |                           |
    | + - * / min max     | two values                              |                           |
    | cos, sin            | an angle                                |                           |
    | pick                | (guard, value) pairs, then a fallback   | the name that it is for   |
    | lookup              | the keys                                | LookupTable               |
    """

    op: str
    inputs: tuple[int, ...]
    detail: Any
    kind: Kind

    @property
    def cases(self) -> list[tuple[int, int]]:
        """The (guard, value) pairs of a pick or a fact."""
        count = len(self.detail.presumed) if self.op == "fact" else len(self.inputs) // 2
        return [(self.inputs[2 * case], self.inputs[2 * case + 1]) for case in range(count)]


class Network:
    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self._numbers: dict[Hashable, int] = {}
        self.constant(False, TRUTH)
        self.constant(True, TRUTH)

    def add(self, op: str, inputs: Sequence[int] = (), detail: Hashable = None, kind: Kind = TRUTH) -> int:
        node = Node(op, tuple(inputs), detail, kind)
        # Every other node's kind follows from its inputs.
        key = node if op == "constant" else node[:3]
        number = self._numbers.setdefault(key, len(self.nodes))
        if number == len(self.nodes):
            self.nodes.append(node)
        return number

    def constant(self, value: Value | None, kind: Kind) -> int:
        return self.add("constant", (), value, kind)

    def all(self, conditions: Iterable[int]) -> int:
        return self._gate("and", conditions, TRUE, FALSE)

    def any(self, conditions: Iterable[int]) -> int:
        return self._gate("or", conditions, FALSE, TRUE)

    def negation(self, condition: int) -> int:
        if condition in (FALSE, TRUE):
            return TRUE - condition
        node = self.nodes[condition]
        return node.inputs[0] if node.op == "not" else self.add("not", [condition])

    def implies(self, premise: int, consequence: int) -> int:
        return self.any([self.negation(premise), consequence])

    def unless(self, provision: int, exceptions: Iterable[int]) -> int:
        excepted = self.any(exceptions)
        return provision if excepted == FALSE else self.add("unless", [provision, self.negation(excepted)])

    def pick(self, cases: Iterable[tuple[int, int]], fallback: int, name: str = "") -> int:
        inputs = [node for case in cases if case[0] != FALSE for node in case]
        if len(inputs) == 2 and inputs[0] == TRUE:
            return inputs[1]
        return self.add("pick", [*inputs, fallback], name, self.nodes[fallback].kind) if inputs else fallback

    def needed_for(self, roots: Iterable[int], known: Container[int] = ()) -> list[int]:
        """The roots and all that they are computed from, inputs first, short of what is `known`."""
        seen = {root for root in roots if root not in known}
        pending = list(seen)
        while pending:
            for source in self.nodes[pending.pop()].inputs:
                if source not in seen and source not in known:
                    seen.add(source)
                    pending.append(source)
        return sorted(seen)

    def _gate(self, op: str, conditions: Iterable[int], neutral: int, deciding: int) -> int:
        inputs = [condition for condition in dict.fromkeys(conditions) if condition != neutral]
        if deciding in inputs:
            return deciding
        while len(inputs) > WIDEST_GATE:
            inputs = [
                self.add(op, inputs[at : at + WIDEST_GATE]) for at in range(0, len(inputs), WIDEST_GATE)
            ]
        return self.add(op, inputs) if len(inputs) > 1 else inputs[0] if inputs else neutral
