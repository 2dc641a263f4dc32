"""Finds, for each subject, the value of a fact at which a comparison in the rules turns."""

from fractions import Fraction

from ...language.operators import Operation
from ...network.nodes import Compare
from ...runtime.evaluator.quantities import Quantities
from ..solver.writing import typed
from .trials import Trial, Trials


def turning_points(trials: Trials, name: str) -> list[Quantities]:
    """A column for each comparison that the fact moves. It is taken to be linear."""
    network, count = trials.program.network, len(trials.subjects)
    reached = network.reached_from([trials.nodes[name]]) & trials.before.evaluation.columns.keys()
    tests = [node for number in sorted(reached) if isinstance(node := network.nodes[number], Compare)]
    sides = [node.inputs for node in tests if network.nodes[node.inputs[0]].kind.family == "number"]
    fact, margins = trials.facts[name], []
    first = fact.typical if isinstance(fact.typical, Fraction) and fact.typical else Fraction(1)
    for value in (first, 2 * first) if sides else ():
        changes = {name: typed(fact.kind, value)}
        probes = [Trial(row, changes, trials.stated_from(changes, row)) for row in range(count)]
        columns = trials.run(probes, {node for pair in sides for node in pair}).evaluation.columns
        margins.append([columns[left] - columns[right] for left, right in sides])
    step = Quantities.of([first])
    return [
        step + one.calculate(Operation.OVER, one - two).calculate(Operation.TIMES, step)
        for one, two in zip(*margins, strict=True)
    ]
