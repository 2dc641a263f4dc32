"""Faults in rules that only a solver can see. Each is reported only once it is proved."""

from collections.abc import Callable, Iterator

from ...base.errors import Problem
from ...base.messages import counted, listed
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.printing import show
from ...network.nodes import IsNone, Pick
from ..solver.oracle import Oracle
from .clashes import conflicting_demands
from .reach import comparisons_with_none, one_part_only


def deep_lint(code: Code) -> list[Problem]:
    """Rules that never apply, exceptions that never fire or always do, conflicts, and gaps in tables."""
    oracle = Oracle(code)
    checks = (_idle_provisions, _swallowed_rules, _conflicting_values, conflicting_demands, _table_gaps)
    found = (
        problem for check in (*checks, one_part_only, comparisons_with_none) for problem in check(oracle)
    )
    problems = list(dict.fromkeys(found))
    if oracle.undecided:
        message = f"The solver left {counted(oracle.undecided, 'question')} about the rules undecided."
        help = "Faults may lie there unreported. Simpler arithmetic, or an idle computer, may settle them."
        problems.append(Problem(message, help=help))
    return problems


def _for_some_part(oracle: Oracle, condition: Callable[[int], int]) -> int:
    network, parts = oracle.network, range(len(oracle.code.parts) or 1)
    return network.any(network.all([oracle.lowering.exists(part), condition(part)]) for part in parts)


def _holds(oracle: Oracle, *ids: str) -> int:
    """That the conditions of these provisions hold together, whatever their exceptions do."""
    return _for_some_part(
        oracle, lambda part: oracle.network.all([oracle.lowering.use("when", id, part) for id in ids])
    )


def _idle_provisions(oracle: Oracle) -> Iterator[Problem]:
    lowering, network, idle = oracle.lowering, oracle.network, set()
    for id, provision in oracle.code.provisions.items():
        relieved = lowering.index.relieved.get(id, [])
        if provision.parent in idle:
            idle.add(id)
        elif oracle.never(_holds(oracle, id)):
            idle.add(id)
            verb = "fire" if provision.is_exception else "apply"
            message = f"{id} can never {verb}: no {oracle.code.subject} meets its conditions."
            yield Problem(message, provision.place, _near_miss(oracle, provision))
        elif relieved and oracle.never(network.any(_holds(oracle, id, rule) for rule in relieved)):
            # Without an example, its rules never apply either, and that is the fault to report.
            example = oracle.example(network.any(_holds(oracle, rule) for rule in relieved))
            rules = listed(lowering.index.targets(provision))
            if example:
                yield Problem(
                    f"{id} can never fire: its conditions never hold where {rules} would apply.",
                    provision.place,
                    f"For example, {example} comes under {rules}, and so not under the exception.",
                )


def _near_miss(oracle: Oracle, provision: t.Provision) -> str:
    """The conditions that clash, and a subject that meets all but the last of them."""
    network, conditions = oracle.network, list[e.Expression]()
    while True:
        for line in reversed(provision.lines(t.When)):
            whole = line.condition
            if isinstance(whole, e.Junction) and whole.operator == "and":
                conditions[:0] = whole.conditions
            else:
                conditions.insert(0, whole)
        if not provision.parent or provision.kind == "exception":
            break
        provision = oracle.code.provisions[provision.parent]

    def together(some: list[e.Expression]) -> int:
        return network.all([oracle.lowering.formula(condition) for condition in some])

    if not oracle.never(together(conditions)):
        example = oracle.example(together(conditions))
        return example and f"For example, {example} meets what is written here, but is outside its scope."
    for condition in list(conditions):
        if oracle.never(together(others := [other for other in conditions if other is not condition])):
            conditions = others
    *others, last = conditions
    if not others:
        example = oracle.example(network.negation(together([last])))
        return f"`{show(last)}` is never true." + (example and f" For example, it is false for {example}.")
    example = oracle.example(together(others)) or f"any {oracle.code.subject} of that kind"
    met = listed([f"`{show(condition)}`" for condition in others])
    return f"For example, {example} meets {met}, and so fails `{show(last)}`."


def _swallowed_rules(oracle: Oracle) -> Iterator[Problem]:
    lowering, network, provisions = oracle.lowering, oracle.network, oracle.code.provisions

    def survives(rule: str, exceptions: list[str]) -> int:
        def for_part(part: int) -> int:
            excepted = [lowering.use("applies", exception, part) for exception in exceptions]
            return network.unless(lowering.use("when", rule, part), excepted)

        return _for_some_part(oracle, for_part)

    for rule, exceptions in list(lowering.index.exceptions.items()):
        if (
            exceptions
            and oracle.never(survives(rule, exceptions))
            and (example := oracle.example(_holds(oracle, rule)))
        ):
            culprits = list(exceptions)
            for exception in exceptions:
                if oracle.never(
                    survives(rule, others := [other for other in culprits if other != exception])
                ):
                    culprits = others
            verb = "swallows" if len(culprits) == 1 else "together swallow"
            yield Problem(
                f"{listed(culprits)} {verb} {rule}: every {oracle.code.subject} that it covers is excepted.",
                provisions[culprits[-1]].place,
                f"For example, {example} meets the conditions of {rule}, and is excepted.",
            )


def _conflicting_values(oracle: Oracle) -> Iterator[Problem]:
    network, givers = oracle.network, oracle.lowering.index.givers
    roots = [oracle.lowering.name(name) for name in list(givers)] + oracle.program.roots
    reported = set()
    for number in network.needed_for(roots):
        node = network.nodes[number]
        if (
            isinstance(node, Pick)
            and node.name
            and node.name not in reported
            and (example := oracle.conflict(number))
        ):
            reported.add(node.name)
            sources = listed(list(dict.fromkeys(provision.id for provision, _ in givers[node.name])))
            yield Problem(
                f"`{node.name}` can be given two different values at once. It is given by {sources}.",
                givers[node.name][-1][1].place,
                f"For example, that happens for {example}. Make the conditions exclude each other.",
            )


def _table_gaps(oracle: Oracle) -> Iterator[Problem]:
    """A gap is no fault if the rules test the table's value with `is none`, or never use it there."""
    lowering, network = oracle.lowering, oracle.network
    tested = {node.inputs[0] for node in network.nodes if isinstance(node, IsNone)}
    for id, table in oracle.code.provisions.items():
        for gives in table.lines(t.Gives):
            if (value := lowering.name(gives.name)) in tested:
                continue
            reached = network.reached_from([value])
            users = [f.applies for f in oracle.program.findings.values() if not reached.isdisjoint(f)]
            rows, columns = (
                network.any(lowering.heading(table, h, 0) for h in table.lines(t.Heading) if h.axis == axis)
                for axis in ("row", "column")
            )
            gaps = {"row": network.all([columns, network.negation(rows)])}
            if not gives.at_least and len(lowering.index.givers[gives.name]) == 1:
                gaps["column"] = network.negation(columns)
            for axis, gap in gaps.items():
                wanted = [lowering.use("force", id), gap, *([network.any(users)] if users else [])]
                if example := oracle.example(network.all(wanted)):
                    yield Problem(
                        f"{id} has a gap: some {oracle.code.subjects} fit no {axis}.",
                        table.place,
                        f"For example, {example} fits none. Widen a {axis}, or add one marked `otherwise`.",
                    )
