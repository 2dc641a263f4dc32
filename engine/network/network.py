"""The network: a list of nodes, each computed from earlier ones. Equal nodes are stored once."""

from collections.abc import Container, Iterable

from ..base.kinds import TRUTH, Kind, Value
from .nodes import And, Constant, FactValue, Junction, Node, Not, Or, Pick, Unless

FALSE, TRUE = 0, 1
"""The first two nodes of every network."""

WIDEST_GATE = 12
"""durable-rules takes 16 patterns in a rule at most, so wider gates are nested."""


class Network:
    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self._numbers: dict[Node, int] = {}
        self.constant(False, TRUTH)
        self.constant(True, TRUTH)

    def copy(self) -> "Network":
        network = Network()
        network.nodes, network._numbers = self.nodes.copy(), self._numbers.copy()
        return network

    def add(self, node: Node) -> int:
        number = self._numbers.setdefault(node, len(self.nodes))
        if number == len(self.nodes):
            self.nodes.append(node)
        return number

    def constant(self, value: Value | None, kind: Kind) -> int:
        return self.add(Constant((), kind, value))

    def all(self, conditions: Iterable[int]) -> int:
        return self.join(And, conditions)

    def any(self, conditions: Iterable[int]) -> int:
        return self.join(Or, conditions)

    def join(self, junction: type[Junction], conditions: Iterable[int]) -> int:
        deciding, neutral = (TRUE, FALSE) if junction.deciding else (FALSE, TRUE)
        inputs = tuple(condition for condition in dict.fromkeys(conditions) if condition != neutral)
        if deciding in inputs:
            return deciding
        while len(inputs) > WIDEST_GATE:
            starts = range(0, len(inputs), WIDEST_GATE)
            inputs = tuple(self.add(junction(inputs[at : at + WIDEST_GATE])) for at in starts)
        return self.add(junction(inputs)) if len(inputs) > 1 else inputs[0] if inputs else neutral

    def negation(self, condition: int) -> int:
        if condition in (FALSE, TRUE):
            return TRUE - condition
        node = self.nodes[condition]
        return node.inputs[0] if isinstance(node, Not) else self.add(Not((condition,)))

    def implies(self, premise: int, consequence: int) -> int:
        return self.any([self.negation(premise), consequence])

    def unless(self, provision: int, exceptions: Iterable[int]) -> int:
        excepted = self.any(exceptions)
        return provision if excepted == FALSE else self.add(Unless((provision, self.negation(excepted))))

    def pick(self, cases: Iterable[tuple[int, int]], fallback: int, name: str = "") -> int:
        inputs = [node for case in cases if case[0] != FALSE for node in case]
        if len(inputs) == 2 and inputs[0] == TRUE:
            return inputs[1]
        return self.add(Pick((*inputs, fallback), self.nodes[fallback].kind, name)) if inputs else fallback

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

    def reached_from(self, sources: Iterable[int]) -> set[int]:
        """The sources and all that is computed from them."""
        reached = set(sources)
        for number in range(min(reached, default=len(self.nodes)), len(self.nodes)):
            if not reached.isdisjoint(self.nodes[number].inputs):
                reached.add(number)
        return reached

    def facts_among(self, numbers: Iterable[int]) -> dict[int, FactValue]:
        return {number: node for number in numbers if isinstance(node := self.nodes[number], FactValue)}

    def fact_node(self, number: int) -> FactValue:
        return self.facts_among([number])[number]
