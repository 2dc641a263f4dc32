"""Finds the presumptions that findings rest on."""

from collections.abc import Iterable

from ...network.nodes import FactValue, Junction, Pick
from ..evaluator.evaluation import Evaluation
from ..evaluator.truth import NO, YES, Mask
from .flow import Backflow


def presumed_rows(evaluation: Evaluation, number: int) -> Mask:
    """The rows in which a fact's node holds a presumed value."""
    node, waiting = evaluation.network.fact_node(number), evaluation.blanks[number]
    presumed = waiting & False
    for (guard, _), is_presumption in zip(node.cases, node.presumed, strict=True):
        if is_presumption:
            presumed = presumed | (waiting & (evaluation.columns[guard] == YES))
        waiting = waiting & (evaluation.columns[guard] == NO)
    return presumed


def find_presumptions(evaluation: Evaluation, starts: Iterable[tuple[int, Mask]]) -> dict[str, Mask]:
    """For each presumed fact, the rows in which it helps to make the starting nodes what they are."""
    found, flow, columns = {}, Backflow(starts), evaluation.columns
    for number, rows in flow:
        node = evaluation.network.nodes[number]
        if isinstance(node, Junction):
            deciding = YES if node.deciding else NO
            decided = columns[number] == deciding
            for source in node.inputs:
                flow.send(source, rows & (~decided | (columns[source] == deciding)))
        elif isinstance(node, FactValue):
            if (presumed := rows & presumed_rows(evaluation, number)).any():
                found[node.fact.name] = presumed
            waiting = rows & evaluation.blanks[number]
            for guard, value in node.cases:
                flow.send(guard, waiting)
                flow.send(value, waiting & (columns[guard] == YES))
                waiting = waiting & (columns[guard] == NO)
        elif isinstance(node, Pick):
            unclaimed = rows
            for guard, _ in node.cases:
                unclaimed = unclaimed & (columns[guard] != YES)
            for guard, value in node.cases:
                flow.send(guard, unclaimed | (rows & (columns[guard] != NO)))
                flow.send(value, rows & (columns[guard] != NO))
            flow.send(node.inputs[-1], unclaimed)
        else:
            for source in node.inputs:
                flow.send(source, rows)
    return found
