"""
A slow, plain interpreter of the rules, for the engine to be tested against.

It reads the checked syntax, one subject at a time, and shares no evaluation code with the engine.
A condition is True, False or None. A quantity is a fraction, NONE or None. A choice is the set of
members that it may be.
"""

import functools
import itertools
import math
import operator
from fractions import Fraction

from muntin.base.kinds import NONE
from muntin.language.syntax import expressions as e
from muntin.language.syntax import tree as t

TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "is": operator.eq,
    "is not": operator.ne,
}
SUMS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "min": min,
    "max": max,
}


def both(values):
    values = list(values)
    return False if False in values else None if None in values else True


def negate(value):
    return None if value is None else not value


def either(values):
    return negate(both(map(negate, values)))


def agreed(answers):
    answers = set(answers)
    return answers.pop() if len(answers) == 1 else None


@functools.lru_cache(4096)
def exceptions_to(code, id):
    provision, found = code.provisions[id], []
    for other in code.provisions.values():
        named = [reference.id for line in other.lines(t.Excepts) for reference in line.references]
        if other.is_exception and id in (named or [other.parent]):
            found.append(other)
    return found + (
        exceptions_to(code, provision.parent) if provision.parent and not provision.is_exception else []
    )


class Maybe(frozenset):
    """The members that a choice may be."""

    def __new__(cls, members, choice):
        ranks = [choice.rank(member) for member in members]
        if choice.ordered:
            members = map(choice.member, range(min(ranks), max(ranks) + 1))
        self = super().__new__(cls, members)
        self.choice = choice
        return self


class Naive:
    def __init__(self, code, given, strict=False):
        self.code, self.given, self.strict = code, given, strict
        self.provisions = list(code.provisions.values())
        self.has_conflict = False
        for method in ("name", "when", "applies"):
            setattr(self, method, functools.cache(getattr(self, method)))

    def lift(self, value, kind, may_be_none=False):
        if kind.family != "choice":
            return value
        anything = [*kind.choice.members, *([NONE] if may_be_none else [])]
        return Maybe(anything if value is None else [value], kind.choice)

    # Provisions

    def lineage(self, provision):
        return [
            provision,
            *(self.lineage(self.code.provisions[provision.parent]) if provision.parent else []),
        ]

    def parts(self, provision, part):
        each = any(line.each for p in self.lineage(provision) for line in p.lines(t.For))
        return range(len(self.code.parts)) if each else [part]

    def exists(self, part):
        lines = self.code.parts[part].lines(t.When) if self.code.parts else []
        return both(self.value(line.condition, 0) for line in lines)

    def items(self, provision):
        return [child for child in provision.lines(t.Provision) if not child.is_exception]

    def is_heading(self, provision):
        acts = any(isinstance(line, t.Then | t.Let | t.Require | t.Remark) for line in provision.body)
        return self.items(provision) and not acts and not provision.is_exception

    def exceptions_to(self, provision):
        return exceptions_to(self.code, provision.id)

    def when(self, id, part, excepting):
        provision = self.code.provisions[id]
        tests = [self.value(line.condition, part, excepting) for line in provision.lines(t.When)]
        for line in provision.lines(t.For):
            tests.append(self.exists(part) if line.each or line.name == self.code.parts[part].name else False)
        tests += [self.unpresumed(provision, line, part) for line in provision.lines(t.PresumesNothing)]
        if provision.parent and provision.kind != "exception":
            tests.append(self.when(provision.parent, part, excepting))
        if not provision.parent and not provision.is_exception and t.LIMITS not in provision.body:
            tests += [self.applies(p.id, 0, excepting) for p in self.provisions if t.LIMITS in p.body]
        return both(tests)

    def unpresumed(self, exception, line, part):
        strictly = Naive(self.code, self.given, strict=True)
        if all(self.name(fact.name, part) == strictly.name(fact.name, part) for fact in line.names):
            return True
        rule = self.code.provisions[exception.parent]
        met = (self.value(demand.requirement, part) for demand in rule.lines(t.Require))
        return True if not rule.lines(t.Then) and both(met) else None

    def applies(self, id, part, excepting=True):
        provision = self.code.provisions[id]
        if self.is_heading(provision):
            items = self.items(provision)
            return either(self.applies(i.id, p, excepting) for i in items for p in self.parts(i, part))
        exceptions = self.exceptions_to(provision) if excepting else []
        return both([self.when(id, part, excepting), *(negate(self.applies(x.id, part)) for x in exceptions)])

    def has_work(self, provision, part, excepting=True):
        if not provision.is_exception:
            return True
        targets = [
            p
            for p in self.provisions
            if any(x is provision for x in self.exceptions_to(p)) and not self.is_heading(p)
        ]
        return either(both([self.when(p.id, part, excepting), self.has_work(p, part)]) for p in targets)

    def in_force(self, provision, part, excepting=True):
        return both([self.applies(provision.id, part, excepting), self.has_work(provision, part, excepting)])

    def duties(self, clause, part=0):
        """(in force, review, met, met despite review) for everything in the clause that demands something."""
        for provision in clause.family():
            remarks = [line for line in provision.lines(t.Remark) if line.verb != "note"]
            for each in self.parts(provision, part) if remarks or provision.lines(t.Require) else []:
                reviews = [self.value(r.condition, each) for r in remarks if r.verb == "review"]
                met = [(True, negate(self.value(r.condition, each))) for r in remarks if r.verb == "forbid"]
                for line in provision.lines(t.Require):
                    holds = either(
                        [negate(self.value(line.condition, each)), self.value(line.requirement, each)]
                    )
                    met.append((line.even_if_reviewed, holds))
                firm = both(holds for is_firm, holds in met if is_firm)
                yield provision, each, either(reviews), both(holds for _, holds in met), firm

    def status(self, clause):
        """`open` stands for needs_info and inspect; `off` for exempt and not_applicable."""
        rows = [(self.in_force(p, each), *rest) for p, each, *rest in self.duties(clause)]
        applies = either(row[0] for row in rows)
        review = either(both([force, review]) for force, review, _, _ in rows)
        met = both(either([negate(force), met]) for force, _, met, _ in rows)
        firm = both(either([negate(force), firm]) for force, _, _, firm in rows)
        if applies is False:
            return "off"
        if applies and (firm is False or (review is False and met is False)):
            return "violates"
        if applies and review:
            return "needs_review"
        return "complies" if review is False and met else "open"

    def would_apply_without_exceptions(self, clause):
        return either(self.in_force(p, each, False) for p, each, *_ in self.duties(clause))

    def fired(self, part=0):
        return {
            exception.id
            for provision in self.provisions
            if not self.is_heading(provision)
            for exception in self.exceptions_to(provision)
            if both([self.exists(part), self.applies(exception.id, part)])
            and both([self.when(provision.id, part, True), self.has_work(provision, part)])
        }

    # Names

    def name(self, name, part, excepting=True):
        swaps = {u.instead_of.name: u.fact.name for u in self.code.parts[part].lines(t.Uses)} if part else {}
        if swaps.get(name, name) in self.code.facts:
            return self.fact(self.code.facts[swaps.get(name, name)])
        lines = [(None, line) for line in self.code.definitions]
        lines += [(p, line) for p in self.provisions for line in p.body]
        for provision, line in lines:
            if isinstance(line, t.Define) and line.name == name:
                return self.value(line.value, part, excepting)
            if isinstance(line, t.Footnote) and name == f"{provision.id} footnote {line.letter}":
                return self.value(line.condition, part)
        givers = [
            (p, line) for p, line in lines if isinstance(line, t.Then | t.Let | t.Gives) and line.name == name
        ]
        if isinstance(givers[0][1], t.Then):
            return either(
                self.in_force(p, each, excepting) for p, _ in givers for each in self.parts(p, part)
            )
        kind, at_least = self.code.kind(name), givers[0][1].at_least
        nothing = self.lift(kind.choice.members[0] if at_least else kind.family != "truth" and NONE, kind)
        cases = [
            c
            for p, line in givers
            for each in self.parts(p, part)
            for c in self.cases(p, line, each, nothing)
        ]
        if at_least:
            return functools.reduce(self.highest, (self.pick([case], nothing) for case in cases))
        return self.pick(cases, nothing)

    def cases(self, provision, line, part, nothing):
        force = self.in_force(provision, part)
        if isinstance(line, t.Let):
            yield both([force, self.value(line.condition, part)]), self.value(line.value, part)
            return
        tests = {(h.axis, h.name): h.condition for h in provision.lines(t.Heading)}
        header, *rows = provision.lines(t.Cells)
        others = [self.value(c, part) for (axis, _), c in tests.items() if axis == "column" and c]
        for position, column in enumerate(header.cells):
            cells = [(tests["row", row.heading.name], self.value(row.cells[position], part)) for row in rows]
            rest = next((cell for test, cell in cells if not test), nothing)
            value = self.pick([(self.value(test, part), cell) for test, cell in cells if test], rest)
            test = tests["column", column.name]
            yield both([force, self.value(test, part) if test else negate(either(others))]), value

    def pick(self, cases, fallback):
        candidates = [value for guard, value in cases if guard is not False]
        certain = [value for guard, value in cases if guard]
        known = {
            value
            for value in certain
            if value is not None and not (isinstance(value, Maybe) and len(value) > 1)
        }
        self.has_conflict |= len(known) > 1
        candidates += [] if certain else [fallback]
        if not isinstance(fallback, Maybe):
            return agreed(candidates)
        members = frozenset().union(*candidates)
        if len(members) > 1 and len(candidates) > 1 and not fallback.choice.ordered:
            members = [*fallback.choice.members, NONE]
        return Maybe(members, fallback.choice)

    def highest(self, first, second, pick=max):
        return Maybe([pick(a, b, key=first.choice.rank) for a in first for b in second], first.choice)

    def fact(self, fact):
        if fact.name in self.given:
            value = self.given[fact.name]
            return self.lift(dict(fact.nominal).get(value, value), fact.kind)
        for line in fact.defaults:
            if (line.presumed and self.strict) or (line.unless and self.value(line.unless, 0)):
                continue
            holds = self.value(line.condition, 0)
            if holds:
                return self.value(line.value, 0)
            if holds is None:
                break
        return self.lift(None, fact.kind, fact.kind.may_be_none)

    # Expressions

    def value(self, expression, part, excepting=True):
        def of(inner):
            return self.value(inner, part)

        match expression:
            case None:
                return True
            case e.Number(amount):
                return amount
            case e.Word(word, kind):
                if kind.family == "set":
                    return frozenset([word]) - {NONE}
                return word == "yes" if kind.family == "truth" else self.lift(word, kind)
            case e.Name(name):
                return self.name(name, part, excepting)
            case e.Labelled(_, inner):
                return self.value(inner, part, excepting)
            case e.Junction(word, parts):
                return (both if word == "and" else either)(self.value(p, part, excepting) for p in parts)
            case e.Not(inner):
                return negate(of(inner))
            case e.Compare("is" | "is not" as word, tested, e.Word("none", kind)) if (
                kind.family != "set" and NONE not in kind.choice.members
            ):
                value = of(tested)
                absent = (
                    agreed(m == NONE for m in value)
                    if isinstance(value, Maybe)
                    else None
                    if value is None
                    else value == NONE
                )
                return absent if word == "is" else negate(absent)
            case e.Compare(word, left, right):
                return self.compare(word, of(left), of(right))
            case e.Between(middle, low, high):
                return both(
                    [self.compare("<=", of(low), of(middle)), self.compare("<=", of(middle), of(high))]
                )
            case e.OneOf(tested, options, negated):
                value = of(tested)
                listed = {
                    m
                    for o in options
                    for m in ([o.name] if o.name in value.choice.members else self.code.groups[o.name])
                }
                return agreed(m in value.choice.members and (m in listed) != negated for m in value)
            case e.Includes(tested, member):
                return None if of(tested) is None else member in of(tested)
            case e.Given(fact):
                return fact in self.given
            case e.Applies(reference):
                provision = self.code.provisions[reference.id]
                return either(
                    self.in_force(provision, each, excepting) for each in self.parts(provision, part)
                )
            case e.Met(reference):
                rows = self.duties(self.code.provisions[reference.id], part)
                return both(
                    either([negate(self.in_force(p, each)), both([met, negate(review)])])
                    for p, each, review, met, _ in rows
                )
            case e.ApartFrom(name, references):
                left_out = {p.id for r in references for p in self.code.provisions[r.id].family()}
                givers = [p for p in self.provisions if t.Then(name) in p.body and p.id not in left_out]
                return either(self.in_force(p, each) for p in givers for each in self.parts(p, part))
            case e.IfOtherwise(chosen, condition, otherwise):
                return self.pick([(of(condition), of(chosen))], of(otherwise))
            case e.Arithmetic(word, left, right):
                return self.calculate(word, [of(left), of(right)])
            case e.Call(function, arguments):
                return self.calculate(function, [of(argument) for argument in arguments])
        raise AssertionError(expression)

    def compare(self, word, left, right):
        if isinstance(left, Maybe):
            rank = left.choice.rank
            return agreed(
                bool(rank(a) and rank(b)) and TESTS[word](rank(a), rank(b)) for a in left for b in right
            )
        if NONE in (left, right):
            return False
        return None if None in (left, right) else TESTS[word](left, right)

    def calculate(self, word, values):
        if isinstance(values[0], Maybe):
            return functools.reduce(lambda a, b: self.highest(a, b, SUMS[word]), values)
        table = self.code.lookups.get(word)
        if NONE in values:
            return NONE
        if table:
            return self.look_up(table, values)
        if None in values:
            return None
        if word in ("cos", "sin"):
            return Fraction(round(getattr(math, word)(math.radians(values[0])) * 10**12), 10**12)
        if word == "/" and values[1] == 0:
            self.has_conflict = True
            return None
        return functools.reduce(SUMS[word], values)

    def look_up(self, table, keys):
        exact = tuple(key for key, smooth in zip(keys, table.interpolated, strict=True) if not smooth)
        if None not in exact and exact not in table.grids:
            return NONE
        if None in keys:
            return None
        grid, sides = table.grids[exact], []
        for axis, x in zip(grid.axes, itertools.compress(keys, table.interpolated), strict=True):
            if not axis[0] <= x <= axis[-1]:
                return NONE
            low, high = max(tick for tick in axis if tick <= x), min(tick for tick in axis if tick >= x)
            share = (x - low) / (high - low) if high > low else 0
            sides.append([(axis.index(low), 1 - share), (axis.index(high), share)])
        total = Fraction(0)
        for corner in itertools.product(*sides):
            position = 0
            for (index, _), axis in zip(corner, grid.axes, strict=True):
                position = position * len(axis) + index
            total += math.prod(weight for _, weight in corner) * Fraction(
                grid.numerators[position], grid.denominator
            )
        return total
