"""Searches for the smallest changes that end a subject's violations."""

import functools
import time
from collections.abc import Iterator, Mapping
from fractions import Fraction

from ..chain.truth import NO, YES
from ..compile.program import Program
from ..findings.questions import facts_in
from ..findings.results import Results
from ..findings.status import Status
from ..kinds import Value
from ..subjects import Entry
from .abstraction import Undecided
from .fixes import Fixes, Option
from .redesign import Lever, Redesign
from .replay import Cell, Replay
from .solving import Model, Solver
from .terms import Term
from .writing import is_short, listed, multiples_around, steps, typed

MOST_OPTIONS = 8
SECONDS = 20.0

_SETTLED: tuple[Status, ...] = ("exempt", "not_applicable", "complies", "inspect")
_MAY_BECOME: dict[Status, tuple[Status, ...]] = {
    "needs_info": (*_SETTLED, "needs_info"),
    "needs_review": (*_SETTLED, "needs_info", "needs_review"),
}
"""What a change may do to a finding that is no violation. A settled one must stay settled."""


def find_fixes(results: Results, row: int) -> Fixes:
    """Safe to call from any thread. Subjects with the same facts are worked out once."""
    cells = ((name, results.subjects.entry(name, row)) for name in sorted(results.subjects.columns))
    entries = tuple(
        (name, Entry(entry.value, unreadable=entry.unreadable))
        for name, entry in cells
        if entry.value is not None or entry.unreadable
    )
    return _fixes(results.batch.program, entries)


@functools.lru_cache(maxsize=1024)
def _fixes(program: Program, entries: tuple[tuple[str, Entry], ...]) -> Fixes:
    search = _Search(program, dict(entries))
    if not search.violations:
        return Fixes(())
    options: list[Option] = []
    try:
        for option in search.options():
            if len(options) == MOST_OPTIONS:
                return Fixes(search.violations, tuple(options), complete=False)
            options.append(option)
        unfixable = () if options else search.unfixable()
    except Undecided:
        return Fixes(search.violations, tuple(options), complete=False)
    return Fixes(search.violations, tuple(options), not search.rejected, unfixable)


class _Search:
    def __init__(self, program: Program, entries: Mapping[str, Entry]) -> None:
        self.program, self.entries, self.rejected = program, entries, False
        with program.lock:
            self.constraints = [program.lowering.formula(line.condition) for line in program.code.constraints]
            facts = [program.lowering.name(name) for name in program.code.facts]
        self.roots = [*(node for nodes in program.findings.values() for node in nodes), *self.constraints]
        self.before = Replay(program, [entries], [*self.roots, *facts])
        self.statuses = {clause: self.before.status(clause, 0) for clause in program.findings}
        self.violations = tuple(clause for clause, status in self.statuses.items() if status == "violates")

    def options(self) -> Iterator[Option]:
        """Each has a set of changes that holds no other's, and the smaller sets come first."""
        self._pose()
        solver, t, goals = self.solver, self.design.terms, list(self.goals.values())
        levers = [lever for lever in self.design.levers.values() if lever.changed is not False]
        flags, most = [lever.changed for lever in levers], 1
        while solver.possible(goals):
            model = solver.true_model([*goals, solver.at_most(most, flags)])
            if model is None:
                most += 1
                continue
            moves = [move for lever in levers for move in lever.moves if model(move)]
            pulled = [lever for lever in levers if model(lever.changed)]
            assumed = [*goals, *moves, *(t.no(flag) for flag in flags if not model(flag))]
            for lever in pulled:
                assumed.append(self._least_change(lever, assumed))
            model = solver.true_model(assumed)
            if model and (option := self._confirmed(pulled, model)):
                solver.require(t.no(t.all(moves)))
                yield option
            else:
                self.rejected = True
                solver.require(t.no(t.all(assumed[len(goals) : len(assumed) - len(pulled)])))

    def unfixable(self) -> tuple[str, ...]:
        return tuple(clause for clause, goal in self.goals.items() if not self.solver.true_model([goal]))

    def _pose(self) -> None:
        design = self.design = Redesign(self.program, self.entries, self.before.evaluation)
        t, translation, was = design.terms, design.translation, self.before.evaluation.truth
        self.goals: dict[str, Term] = {}
        rules = []
        for clause, nodes in self.program.findings.items():
            finding, status = translation.finding(nodes), self.statuses[clause]
            if status == "violates":
                review = {NO: finding.review.possible, YES: False}.get(
                    was(nodes.review, 0), finding.review.certain
                )
                met = t.both(finding.met.certain, t.no(review))
                self.goals[clause] = t.either(t.no(finding.applies.possible), met)
            else:
                allowed = _MAY_BECOME.get(status, _SETTLED)
                rules.append(t.any(holds for name, holds in finding.statuses.items() if name in allowed))
        for node in self.constraints:
            holds, named = translation[node], {fact.name for fact in facts_in(self.program.network, node)}
            touched = t.any(lever.changed for name, lever in design.levers.items() if name in named)
            rules.append(t.implies(touched, holds.certain))
            rules.append({NO: True, YES: holds.certain}.get(was(node, 0), holds.possible))
        design.define_staleness()
        self.solver = Solver(translation.abstraction, time.monotonic() + SECONDS)
        for rule in (*rules, *design.rules):
            self.solver.require(rule)

    def _least_change(self, lever: Lever, assumed: list[Term]) -> Term:
        """That the fact takes the working value nearest to the one it has, or else to its typical one."""
        t, fact, solver = self.design.terms, lever.fact, self.solver
        if lever.options:
            return next(
                (chosen for _, chosen in lever.options if solver.true_model([*assumed, chosen])), True
            )
        if fact.kind.family != "number":
            return True
        new = lever.new.value
        start = next(
            v for v in (lever.current, fact.typical, fact.lowest, Fraction(0)) if isinstance(v, Fraction)
        )
        if start != lever.current and solver.true_model([*assumed, t.equal(new, start)]):
            return t.equal(new, start)
        distance = solver.least(t.extreme("max", t.subtract(new, start), t.subtract(start, new)), assumed)
        limits = (start + distance, start - distance)
        candidates = [limit for limit in limits if is_short(fact.kind, limit)]
        for step in steps(fact):
            if step * 16 <= abs(limits[0]) or (step == 1 and (fact.whole_number or not limits[0])):
                nearby = (value for limit in limits for value in multiples_around(limit, step))
                candidates += sorted(nearby, key=lambda value: abs(value - start))
        pins = (t.equal(new, value) for value in dict.fromkeys([*candidates, *limits]))
        return next((pin for pin in pins if solver.true_model([*assumed, pin])), True)

    def _confirmed(self, pulled: list[Lever], model: Model) -> Option | None:
        """The option, if the real engine agrees that it works."""
        program, facts = self.program, self.program.code.facts
        order = list(facts)
        pulled = sorted(pulled, key=lambda lever: order.index(lever.fact.name))
        changes = {lever.fact.name: typed(lever.fact.kind, lever.value(model)) for lever in pulled}
        stale = [name for name, flag in self.design.stale.items() if model(flag)]
        record: dict[str, Cell] = {name: cell for name, cell in self.entries.items() if name not in stale}
        record |= changes
        after = Replay(program, [record], [*self.roots, *map(program.lowering.name, stale)])
        if not self._works(after):
            return None
        carried = {
            n: _carried(program, n, after.evaluation.value(program.lowering.name(n), 0)) for n in stale
        }
        if carried and not self._works(Replay(program, [record | carried], self.roots)):
            return None
        sentence = listed([_instruction(lever, changes[lever.fact.name]) for lever in pulled])
        sentence = f"{sentence[0].upper()}{sentence[1:]}." + "".join(
            f" The {facts[name].label} is then {text}." for name, text in carried.items()
        )
        still_open = tuple(clause for clause in program.findings if after.status(clause, 0) not in _SETTLED)
        return Option(changes | carried, sentence, tuple(carried), still_open)

    def _works(self, after: Replay) -> bool:
        was, now = self.before.evaluation.truth, after.evaluation.truth
        for clause, nodes in self.program.findings.items():
            before, status = self.statuses[clause], after.status(clause, 0)
            if status in _MAY_BECOME.get(before, _SETTLED):
                continue
            # A violation may leave behind a review that stood beside it, but only once it is itself gone.
            met = now(nodes.met, 0) == YES and now(nodes.review, 0) <= was(nodes.review, 0)
            if before != "violates" or not met:
                return False
        return all(now(node, 0) >= was(node, 0) for node in self.constraints)


def _carried(program: Program, name: str, value: Value | None) -> str:
    kind = program.code.facts[name].kind
    return (
        kind.format(value)
        if isinstance(value, Fraction) and not is_short(kind, value)
        else typed(kind, value)
    )


def _instruction(lever: Lever, text: str) -> str:
    label, kind, current = lever.fact.label, lever.fact.kind, lever.current
    text = text.replace("_", " ")
    if kind.family == "truth":
        return f"make “{label}” {text}" if current is not None else f"make sure that “{label}” is {text}"
    if current is None or current == "none":
        return f"make the {label} {text}"
    return f"change the {label} from {kind.format(current).replace('_', ' ')} to {text}"
