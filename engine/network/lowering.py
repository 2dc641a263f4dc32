"""Lowers names and provisions to nodes. This is where the meaning of exceptions and values is fixed."""

import copy
from collections.abc import Callable, Collection, Iterable
from typing import Literal, NamedTuple, TypeVar

from ..base.kinds import NONE, Kind
from ..language.code import Code, Fact
from ..language.operators import Extreme
from ..language.syntax import expressions as e
from ..language.syntax import tree as t
from .formulas import Formulas, Mention
from .index import Index
from .network import FALSE, Network
from .nodes import Certainly, FactValue, Given, Unpresumed
from .tables import heading_conditions, table_columns

T = TypeVar("T")

MOST_LOOPS = 30
_DEEPEST = 80

Role = Literal["name", "when", "would", "applies", "force", "met"]


class Symbol(NamedTuple):
    """
    Something with a node, as judged for one part of the subject. For a provision:
    `when`: its own conditions and those above it hold. `applies`: so, and none of its exceptions does.
    `would` and `force` are those two again, but for an exception also need something to relieve.
    `met`: wherever it is in force, its requirements are met and nothing needs review.
    """

    role: Role
    id: str
    part: int = 0


class Duties(NamedTuple):
    review: int
    met: int
    met_despite_review: int


class _TooDeep(Exception):
    """Unwinds a long chain of rules, which is then lowered from its far end."""


class Lowering(Formulas):
    def __init__(
        self,
        code: Code,
        network: Network | None = None,
        strict: bool = False,
        known: "Lowering | None" = None,
    ) -> None:
        """The nodes of a `known` lowering, which the network must have, are not worked out again."""
        super().__init__(code, network or Network())
        self.strict, self.index = strict, code.kept(Index)
        self.nodes: dict[Symbol, int] = {}
        self.uses: dict[Symbol, dict[Symbol, bool]] = {}
        """What each symbol uses, and whether that use can only add to it."""
        self.loops: set[Symbol] = set()
        self._last_round: dict[Symbol, int] = {}
        self._open: dict[Symbol, None] = {}
        self._known = known if known and not known.loops and known.strict == strict else None

    def copy(self) -> "Lowering":
        other = copy.copy(self)
        other.network, other._open = self.network.copy(), {}
        other.nodes, other.uses, other.loops = self.nodes.copy(), self.uses.copy(), self.loops.copy()
        return other

    def settled(self, lower: Callable[[], T]) -> T:
        """A loop starts from false. Lowering it again, from the last result, reaches its least solution."""
        result, rounds = lower(), 0
        while rounds < len(self.loops) <= MOST_LOOPS:
            self._last_round, self.nodes = self.nodes, {}
            result, rounds = lower(), rounds + 1
        return result

    def use(self, role: Role, id: str, part: int = 0, adds: bool = False) -> int:
        symbol = Symbol(role, id, part)
        if not self._open:
            return self.nodes[symbol] if symbol in self.nodes else self._lower_chain(symbol)
        used = self.uses[next(reversed(self._open))]
        used[symbol] = adds and used.get(symbol, True)
        return self._lower(symbol)

    def _lower_chain(self, symbol: Symbol) -> int:
        depth = self._depth
        pending: list[tuple[Symbol, int]] = [(symbol, 0)]
        while pending:
            while len(self._open) > pending[-1][1]:
                self._open.popitem()
            self._depth = depth
            try:
                self._lower(pending[-1][0])
                pending.pop()
            except _TooDeep as deep:
                pending.append((deep.args[0], len(self._open)))
        return self.nodes[symbol]

    def _lower(self, symbol: Symbol) -> int:
        role, id, part = symbol
        if symbol in self.nodes:
            return self.nodes[symbol]
        if symbol in self._open:
            self.loops.add(symbol)
            start = self._nothing(self.code.kind(id)) if role == "name" else FALSE
            return self._last_round.get(symbol, start)
        if self._depth > _DEEPEST:
            raise _TooDeep(symbol)
        self._open[symbol] = None
        self.uses[symbol] = {}
        self._depth += 1
        if self._known and symbol in self._known.nodes:
            node, self.uses[symbol] = self._known.nodes[symbol], self._known.uses[symbol]
            for used in self.uses[symbol]:
                self._lower(used)
        elif role == "name":
            node = self._name(id, part)
        else:
            node = self._provision(role, self.code.provisions[id], part)
        self._depth -= 1
        del self._open[symbol]
        self.nodes[symbol] = node
        return node

    def _mention(self, mention: Mention, part: int, adds: bool) -> int:
        match mention:
            case e.Name(name):
                return self.name(name, part, adds)
            case e.Given(fact, own):
                return self.network.add(Given((), self.substitute(fact, part), own))
            case e.Applies(provision):
                return self.network.any(self.instances("force", provision.id, part, adds))
            case e.Met(provision):
                return self.use("met", provision.id, part, False)
            case e.ApartFrom(conclusion, provisions):
                left_out = {inner.id for p in provisions for inner in self.code.provisions[p.id].family()}
                return self.concluded(conclusion, part, adds, left_out)

    def substitute(self, name: str, part: int) -> str:
        return self.index.substitutes[part].get(name, name) if part else name

    def name(self, name: str, part: int = 0, adds: bool = False) -> int:
        stand_in = self.substitute(name, part)
        return self.use("name", stand_in, 0 if stand_in != name or name in self.code.facts else part, adds)

    def instances(self, role: Role, id: str, part: int, adds: bool = False) -> list[int]:
        return [self.use(role, id, each, adds) for each in self.index.instances(id, part)]

    def exists(self, part: int) -> int:
        lines = self.code.parts[part].lines(t.When) if self.code.parts else []
        return self.network.all([self.formula(line.condition) for line in lines])

    def fired(self, exception: str, target: str, part: int) -> int:
        holds = self.use("applies", exception, part, False)
        return self.network.all([self.exists(part), holds, self.use("would", target, part, False)])

    def concluded(self, name: str, part: int, adds: bool, left_out: Collection[str] = ()) -> int:
        givers = [provision.id for provision, _ in self.index.givers[name] if provision.id not in left_out]
        return self.network.any([node for id in givers for node in self.instances("force", id, part, adds)])

    def duties(self, provision: t.Provision, part: int) -> Duties:
        """What the provision's own lines demand, whether or not it is in force."""
        network, reviews, met, firm = self.network, [], [], []
        for line in provision.body:
            if isinstance(line, t.Require):
                met.append(
                    network.implies(self.formula(line.condition, part), self.formula(line.requirement, part))
                )
                firm += met[-1:] if line.even_if_reviewed else []
            elif isinstance(line, t.Remark) and line.verb == "review":
                reviews.append(self.formula(line.condition, part))
            elif isinstance(line, t.Remark) and line.verb == "forbid":
                met.append(network.negation(self.formula(line.condition, part)))
                firm.append(met[-1])
        return Duties(network.any(reviews), network.all(met), network.all(firm))

    def heading(self, table: t.Provision, heading: t.Heading, part: int) -> int:
        if heading.condition:
            return self.formula(heading.condition, part)
        others = [self.formula(condition, part) for condition in heading_conditions(table, heading.axis)]
        return self.network.negation(self.network.any(others))

    def _provision(self, role: Role, provision: t.Provision, part: int) -> int:
        network, index, id = self.network, self.index, provision.id
        if role == "when":
            return self._when(provision, part)
        if role == "met":
            return network.all(list(self._met(provision, part)))
        if role == "applies":
            if index.is_container(provision):
                members = index.members(provision)
                return network.any([node for m in members for node in self.instances(role, m.id, part, True)])
            holds = [self.use("applies", exception, part, False) for exception in index.exceptions[id]]
            return network.unless(self.use("when", id, part, True), holds)
        own = self.use("when" if role == "would" else "applies", id, part, True)
        if not provision.is_exception:
            return own
        return network.all([own, network.any([self.use("would", p, part, True) for p in index.relieved[id]])])

    def _when(self, provision: t.Provision, part: int) -> int:
        index, conditions = self.index, []
        if provision.parent:
            if provision.kind != "exception":
                conditions.append(self.use("when", provision.parent, part, True))
        elif not provision.is_exception and provision.id not in index.limits:
            conditions += [self.use("force", limit, 0, True) for limit in index.limits]
        for line in provision.body:
            if isinstance(line, t.When):
                conditions.append(self.formula(line.condition, part, True))
            elif isinstance(line, t.For):
                is_this_part = line.each or line.name == self.code.parts[part].name
                conditions.append(self.exists(part) if is_this_part else FALSE)
        network = self.network
        for line in provision.lines(t.PresumesNothing):
            # The presumed facts are asked for last, once they are all that the exception waits on.
            is_moot = network.negation(network.add(Certainly((network.all(conditions),))))
            conditions.append(network.any([is_moot, self.unpresumed(provision, line, part)]))
        return network.all(conditions)

    def unpresumed(self, exception: t.Provision, line: t.PresumesNothing, part: int) -> int:
        """That none of the facts is presumed, or else that there is no violation to excuse."""
        network, relieved = (
            self.network,
            [self.code.provisions[id] for id in self.index.relieved[exception.id]],
        )
        facts = [network.add(Unpresumed((self.name(fact.name, part),))) for fact in line.names]
        # What a provision concludes has effects elsewhere, and may lie behind its own requirements.
        if any(
            isinstance(each, t.Then | t.Let | t.Gives) for provision in relieved for each in provision.body
        ):
            return network.all(facts)
        met = network.all([self.duties(provision, part).met for provision in relieved])
        return network.any([network.all(facts), network.add(Certainly((met,)))])

    def _met(self, provision: t.Provision, part: int) -> Iterable[int]:
        network = self.network
        for member in self.index.with_duties(provision):
            for each in self.index.instances(member.id, part):
                duties = self.duties(member, each)
                satisfied = network.all([duties.met, network.negation(duties.review)])
                yield network.implies(self.use("force", member.id, each, False), satisfied)

    def _name(self, name: str, part: int) -> int:
        if name in self.code.facts:
            return self._fact(self.code.facts[name])
        kind = self.code.kind(name)
        if name in self.index.definitions:
            return self.formula(self.index.definitions[name][1], part, kind.family == "truth")
        first = self.index.givers[name][0][1]
        if isinstance(first, t.Then):
            return self.concluded(name, part, True)
        floor = self.network.constant(kind.choice.members[0], kind) if first.at_least else self._nothing(kind)
        cases = [
            case
            for provision, line in self.index.givers[name]
            for each in self.index.instances(provision.id, part)
            for case in self._cases(provision, line, each, floor)
        ]
        if first.at_least:
            return self.call(Extreme.MAX, tuple(self.network.pick([case], floor) for case in cases))
        return self.network.pick(cases, floor, name)

    def _cases(
        self, provision: t.Provision, line: t.Then | t.Let | t.Gives, part: int, floor: int
    ) -> list[tuple[int, int]]:
        network, force = self.network, self.use("force", provision.id, part, False)
        if isinstance(line, t.Let):
            return [
                (network.all([force, self.formula(line.condition, part)]), self.formula(line.value, part))
            ]
        cases = []
        for column in table_columns(provision):
            rows = [
                (self.formula(row.condition, part), self.formula(cell, part))
                for row, cell in column.cells
                if row.condition
            ]
            rest = next((self.formula(cell, part) for row, cell in column.cells if not row.condition), floor)
            # An `otherwise` row is the fallback, so the value is bounded even while the row is unknown.
            value = network.pick(rows, rest, line.name)
            cases.append((network.all([force, self.heading(provision, column.heading, part)]), value))
        return cases

    def _nothing(self, kind: Kind) -> int:
        if kind.family == "truth":
            return FALSE
        return self.network.constant(frozenset() if kind.family == "set" else NONE, kind)

    def _fact(self, fact: Fact) -> int:
        network, inputs = self.network, []
        defaults = [line for line in fact.defaults if not (line.presumed and self.strict)]
        for line in defaults:
            withheld = network.add(Certainly((self.formula(line.unless),))) if line.unless else FALSE
            inputs += [
                network.all([self.formula(line.condition), network.negation(withheld)]),
                self.formula(line.value),
            ]
        inputs += [self.name(name) for name in fact.asked_after]
        return network.add(FactValue(tuple(inputs), fact.kind, fact, tuple(d.presumed for d in defaults)))
