"""
Has Z3 find the facts by which a pane could pass in silence.

Each question sets a pane beside a twin that differs in one fact, and gives the candidates that it finds. Each
needs an `always` line, or a reason in `reviewed.yaml`. Products and tables are left uninterpreted, for speed.
"""

from dataclasses import replace
from fractions import Fraction
from functools import cache, cached_property

import z3
from z3.z3util import get_vars

from muntin.analysis.solver.variables import FreeSubject
from muntin.language.syntax.tree import Topic
from muntin.network.nodes import FactValue, Given, Unless
from muntin.network.program import FindingNodes, compile_code

ORDINARY_WINDOW = {"element": "window", "glass": "annealed", "exterior": False, "near": frozenset()}
_SHAPES = {}


class Sweep:
    def __init__(self, code):
        self.code, self.facts, self.program = code, code.facts, compile_code(code)
        self.network, findings = self.program.network, self.program.findings
        self.nodes = {name: self.program.lowering.name(name) for name in code.facts}
        self.twins = {
            name: self.network.add(FactValue((), fact.kind, replace(fact, name=f"twin {name}"), ()))
            for name, fact in code.facts.items()
        }
        self.lines = tuple(line.kept for line in self.program.agreement.lines)
        parts = {clause: self._read_by(nodes) for clause, nodes in findings.items()}
        self._parts = dict(sorted(parts.items(), key=lambda each: len(each[1])))
        # To ignore what only an exception reads is the safe side.
        self._decisive = self._read_by(
            [node for each in findings.values() for node in each[:3]], exceptions=False
        )
        for method in (self._about, self._swapped, self._unknowns, self._shape, self._under):
            setattr(self, method.__name__, cache(method))

    def grounds(self, name):
        """The same for two codes whose findings and `always` lines read the fact alike."""
        node = self.nodes[name]
        readers = [self.program.findings[clause] for clause, parts in self._parts.items() if node in parts]
        readers += [[line] for line in self.lines if node in self._under(line)]
        return name, frozenset(tuple(map(self._shape, nodes)) for nodes in readers)

    def hidden_by_a_presumption(self, name):
        """It would show a violation but for the presumptions, and stating it ends none of them."""
        presumed = {key for key, fact in self.facts.items() if any(line.presumed for line in fact.defaults)}
        return self._ignored(name, presumed - {name}, {})

    def ignored_on_an_ordinary_window(self, name):
        """It can show a violation, but never in an indoor window, and stating it there raises no doubt."""
        defaulted = {key for key, fact in self.facts.items() if fact.defaults}
        return set() if name in ORDINARY_WINDOW else self._ignored(name, defaulted - {name}, ORDINARY_WINDOW)

    def earns_an_exemption(self, name):
        """Its presumption is all that lets an exception excuse a violation."""
        t, subject, node = self.terms, self.subject, self.nodes[name]
        stands = t.any(stands for stands, _ in self._defaults(name, presumed=True))
        if stands is False:
            return set()
        known = t.all(
            t.either(subject.given(key), subject.has_default(subject.variables[key]))
            for key, other in self.nodes.items()
            if self.facts[key].defaults and node in self._under(other)
        )
        twins = self._beside(name, self.twins[name])
        excused = {clause: t.both(self._passes(pane), twin["violates"]) for clause, pane, twin in twins}
        presumed, found = [t.no(subject.given(name)), stands, known], set()
        for exception, fired in self.program.exceptions.items():
            own = self.program.lowering.instances("applies", exception, 0)
            if node in self._read_by(own):
                otherwise = subject.translation[self._swapped(fired, node, self.twins[name])]
                decides = t.both(subject.translation[fired].certain, t.no(otherwise.possible))
                relieved = t.any(each for clause, each in excused.items() if self._parts[clause] & {*own})
                if self._possible(name, None, *presumed, decides, relieved):
                    found.add(f"{name} in {self._topic(exception)}")
        return found

    def overrules_other_facts(self, name):
        """As stated it passes the pane, though the value that other stated facts give it would not."""
        t, given = self.terms, self.subject.given
        for stands, value in self._defaults(name, presumed=False):
            sources = [key for key in self._facts_in(self._under(value)) if not self.facts[key].defaults]
            stated = [self._states(key) for key in (name, *sources)]
            beneath = self._facts_in(self._under(self.nodes[name]))
            stated += [t.implies(given(key), given(key, own=True)) for key in beneath]
            symbols = self.subject.translation
            stated.append(t.no(symbols[self.nodes[name]].same(t, symbols[value])))
            for clause, pane, twin in self._beside(name, value):
                if self._possible(name, clause, *stated, stands, self._passes(pane), self._fails(twin)):
                    return {name}
        return set()

    def _ignored(self, name, unstated, setting):
        if self.nodes[name] not in self._decisive:
            return set()
        t, subject, harms, passes = self.terms, self.subject, [], []
        variables, states = subject.variables, self._states(name)
        usual = [variables[key].equals(t, value) for key, value in setting.items()]
        usual.append(t.no(t.any(map(subject.given, sorted(unstated)))))
        for clause, pane, twin in self._beside(name, self.twins[name]):
            harms.append(t.both(self._fails(pane), self._passes(twin)))
            passes.append(self._passes(pane))
            if self._possible(name, clause, states, *usual, harms[-1], agreeing=False):
                return set()
        # Where evidence has ended a presumption, its fact is asked for: that is no silence.
        guarded = (
            key for key in unstated if any(d.unless and not d.condition for d in self.facts[key].defaults)
        )
        silent = [states, *usual, *passes, *(subject.has_default(variables[key]) for key in sorted(guarded))]
        silent += [subject.translation[limit].certain for limit in self.program.limits]
        if variables[name].fact.kind.family == "number":
            silent += [t.no(variables[name].absent), t.less(Fraction(0), variables[name].value)]
        elif variables[name].fact.kind.family == "truth" and setting:
            # An honest input can answer no about a rail or a screen that the window does not have.
            silent.append(variables[name].value)
        if not self._possible(name, None, *silent):
            return set()
        # The harm is done in another pane, which differs only in what the first takes for granted.
        harm = t.lifted(t.both(t.any(harms), self._agrees, self._about(name, None)))
        elsewhere = _substituted(
            harm, [pair for key in {*unstated, *setting} for pair in self._unknowns(key)]
        )
        return {name} if self._possible(name, None, *silent, elsewhere) else set()

    @cached_property
    def subject(self):
        given = [self.network.add(Given((), name)) for name in self.facts]
        return FreeSubject(self.network, [*self.nodes.values(), *self.twins.values(), *given])

    @property
    def terms(self):
        return self.subject.terms

    @cached_property
    def _agrees(self):
        t, given = self.terms, self.subject.given
        tested = self._facts_in(self._read_by(self.lines))
        own = (t.implies(given(name, own=True), given(name)) for name in tested)
        return t.both(*(self.subject.translation[line].possible for line in self.lines), *own)

    def _about(self, name, clause):
        """That the facts of the clause, or of all that read this fact, have values that can be stated."""
        chosen = (
            [self._parts[clause]] if clause else [p for p in self._parts.values() if self.nodes[name] in p]
        )
        rules = dict(zip(self.subject.variables, self.subject.rules, strict=True))
        return self.terms.all(rules[key] for key in (*self._facts_in(set().union(*chosen)), f"twin {name}"))

    def _possible(self, name, clause, *conditions, agreeing=True):
        t = self.terms
        solver = z3.SimpleSolver(ctx=t.context)
        for stage in (t.both(*conditions, self._about(name, clause)), *[self._agrees] * agreeing):
            solver.add(t.lifted(stage))
            if solver.check() == z3.unsat:
                return False
        return True

    def _beside(self, name, other):
        """The statuses of each finding that reads the fact: as it is, and with another node in its place."""
        for clause, parts in self._parts.items():
            if self.nodes[name] in parts:
                nodes = self.program.findings[clause]
                twin = FindingNodes(*(self._swapped(node, self.nodes[name], other) for node in nodes))
                yield clause, *(self.subject.translation.finding(each).statuses for each in (nodes, twin))

    def _swapped(self, number, fact, other):
        node = self.network.nodes[number]
        if number <= fact:
            return other if number == fact else number
        sources = tuple(self._swapped(source, fact, other) for source in _sources(node))
        inputs = sources + node.inputs[len(sources) :]
        return number if inputs == node.inputs else self.network.add(replace(node, inputs=inputs))

    def _defaults(self, name, presumed):
        """For each default of that kind: that it stands, and the node of its value."""
        node, t, earlier = self.network.nodes[self.nodes[name]], self.terms, False
        for (guard, value), kind in zip(node.cases, node.presumed, strict=True):
            holds = self.subject.translation[guard].certain
            if kind == presumed:
                yield t.both(holds, t.no(earlier)), value
            earlier = t.either(earlier, holds)

    def _read_by(self, roots, exceptions=True):
        seen, pending = set(roots), list(roots)
        while pending:
            node = self.network.nodes[pending.pop()]
            sources = node.inputs[:1] if isinstance(node, Unless) and not exceptions else _sources(node)
            pending += set(sources) - seen
            seen.update(sources)
        return seen

    def _under(self, number):
        return self._read_by([number])

    def _shape(self, number):
        node = self.network.nodes[number]
        own = (node.fact.name, node.presumed) if isinstance(node, FactValue) else replace(node, inputs=())
        return _SHAPES.setdefault((own, *map(self._shape, _sources(node))), len(_SHAPES))

    def _facts_in(self, numbers):
        return [node.fact.name for node in self.network.facts_among(sorted(numbers)).values()]

    def _unknowns(self, name):
        """What the solver chooses for the fact, each beside the same for another pane."""
        variable = self.subject.variables[name]
        values = [variable.value] if z3.is_expr(variable.value) else variable.value
        terms = filter(
            z3.is_expr, [variable.given, self.subject.given(name, own=True), variable.absent, *values]
        )
        unknowns = {each.get_id(): each for term in terms for each in get_vars(term)}
        return [(each, z3.FreshConst(each.sort())) for each in unknowns.values()]

    def _topic(self, provision):
        return next((line.names[0] for line in self.code.provisions[provision].lines(Topic)), provision)

    def _states(self, name):
        return self.terms.both(self.subject.given(name), self.subject.given(name, own=True))

    def _passes(self, statuses):
        return self.terms.either(statuses["complies"], statuses["exempt"], statuses["not_applicable"])

    def _fails(self, statuses):
        return self.terms.either(statuses["violates"], statuses["needs_review"])


def _sources(node):
    """Its inputs, less the facts that it is only asked after."""
    return node.inputs[: 2 * len(node.cases)] if isinstance(node, FactValue) else node.inputs


def _substituted(term, pairs):
    """As `z3.substitute`, whose checks of its arguments would cost more than the solving."""
    old, new = ((z3.Ast * len(pairs))(*(each.ast for each in side)) for side in zip(*pairs, strict=True))
    return z3.BoolRef(z3.Z3_substitute(term.ctx_ref(), term.ast, len(pairs), old, new), term.ctx)
