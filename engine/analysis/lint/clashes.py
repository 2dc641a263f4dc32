"""Finds two requirements that cannot both be met where both apply, though each can be met alone."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ...base.errors import Problem
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.printing import show
from ...network.network import Network
from ...network.nodes import Compare, Constant, Given
from ..solver.oracle import Oracle


class _Demand(NamedTuple):
    provision: str
    line: t.Require
    in_force: int
    met: int
    obeyed: int
    scale: tuple[int, ...]
    """Of two demands on one scale, such as two least thicknesses, whatever meets the harder meets both."""
    force_reads: frozenset[str]
    met_reads: frozenset[str]
    meeting: int
    """The samples that meet it."""
    obeying: int
    """Those that also come under it."""


def conflicting_demands(oracle: Oracle) -> Iterator[Problem]:
    """Pairs are far too many to ask about one by one, so most are cleared by sight, and the rest in bulk."""
    demands = list(_demands(oracle))
    earlier: dict[str, dict[tuple[int, ...], list[int]]] = defaultdict(lambda: defaultdict(list))
    for position, b in enumerate(demands):
        names = {name.name for name in e.walk(b.line.requirement) if isinstance(name, e.Name)}
        groups = (group for name in names for scale, group in earlier[name].items() if scale != b.scale)
        doubtful = [demands[at] for at in sorted(set[int]().union(*groups)) if not _agree(demands[at], b)]
        for name in names:
            earlier[name][b.scale].append(position)
        clashing = oracle.ruling_out(b.met, b.in_force, [a.obeyed for a in doubtful])
        yield from (problem for a in doubtful if a.obeyed in clashing for problem in _clash(oracle, a, b))


def _agree(a: _Demand, b: _Demand) -> bool:
    """A sample obeys both; or one meets both, and where they apply has no bearing on that."""
    if a.obeying & b.obeying:
        return True
    is_apart = all(met.met_reads.isdisjoint(force.force_reads) for met in (a, b) for force in (a, b))
    return is_apart and bool(a.meeting & b.meeting)


def _clash(oracle: Oracle, a: _Demand, b: _Demand) -> Iterator[Problem]:
    network = oracle.network
    both = network.all([a.in_force, b.in_force])
    # Each can be met alone, so it is the pair that is at fault.
    if not oracle.never(network.all([both, b.met])) and (
        example := oracle.example(network.all([both, a.met]))
    ):
        first, second = show(a.line.requirement), show(b.line.requirement)
        yield Problem(
            f"{b.provision} requires `{second}` and {a.provision} requires `{first}`. "
            f"Where both apply, no {oracle.code.subject} can meet both.",
            b.line.place,
            f"For example, {example} meets `{first}`, and so fails `{second}`.",
        )


def _demands(oracle: Oracle) -> Iterator[_Demand]:
    lowering, network, samples = oracle.lowering, oracle.network, oracle.samples
    for id, provision in oracle.code.provisions.items():
        for line in provision.lines(t.Require):
            in_force = network.all([lowering.use("force", id), lowering.formula(line.condition)])
            met = lowering.formula(line.requirement)
            obeyed = network.all([in_force, met])
            reads = _facts_read(network, in_force), _facts_read(network, met)
            shown = samples.meeting(met), samples.meeting(obeyed)
            yield _Demand(id, line, in_force, met, obeyed, _scale(network, met), *reads, *shown)


def _scale(network: Network, condition: int) -> tuple[int, ...]:
    """For a bound on a value, that value's node and on which side it stands."""
    node = network.nodes[condition]
    if isinstance(node, Compare) and node.comparison.needs_order:
        sides = tuple(-1 if isinstance(network.nodes[side], Constant) else side for side in node.inputs)
        if sides.count(-1) == 1:
            return sides
    return (condition,)


def _facts_read(network: Network, root: int) -> frozenset[str]:
    needed = network.needed_for([root])
    tested = (node.name for number in needed if isinstance(node := network.nodes[number], Given))
    return frozenset([*tested, *(node.fact.name for node in network.facts_among(needed).values())])
