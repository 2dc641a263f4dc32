"""Finds a subject that meets a goal, and is as ordinary, as round and as briefly described as it can be."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import compress
from typing import TypeVar

from ...base.kinds import NONE
from ...language.code import Fact
from .abstraction import Undecided
from .solving import Model, Solver
from .terms import Term
from .variables import FreeSubject, Variable
from .wishes import HELD, KNOWN, NICETY, PINNED, wishes
from .writing import multiples_around, steps, typed

Record = dict[str, str]
Key = TypeVar("Key")

_REACHES = (2, 4, 16)
"""How many times more or less than its typical value a quantity is allowed to be, in turn."""
_MOST_CORRECTIONS = 15
_CORRECTIONS_FOR_A_NICETY = 4
_CORRECTIONS_BEFORE_HOLDING = 3
"""After so many, pinned facts stay where they are, and what is ordinary gives way instead."""
_SECONDS_FOR_EXACT_PRODUCTS = 1.0


class ExampleFinder:
    def __init__(
        self, subject: FreeSubject, facts: Mapping[str, Fact], constraints: Sequence[int], deadline: float
    ) -> None:
        """`constraints` say what can exist. They are wishes here, and a proof also requires them."""
        self.subject, self.facts, self.terms = subject, facts, subject.terms
        self.abstraction = subject.translation.abstraction
        self._constraints = constraints
        self.solver = Solver(self.abstraction, deadline)
        subject.define_domain()
        for rule in subject.rules:
            self.solver.require(rule)

    @cached_property
    def wishes(self) -> list[tuple[int, Term]]:
        """Made late, because they depend on what the goals have brought into the abstraction."""
        return wishes(self.subject, self.facts, self._constraints)

    @cached_property
    def _stated(self) -> list[tuple[Variable, Term]]:
        return [(variable, self.subject.is_stated(variable)) for variable in self.subject.variables.values()]

    def leads(self, goals: Mapping[Key, Term]) -> dict[Key, Term]:
        """The goals that are worth a search. It is proved that no subject meets any other."""
        rest = {key: goal for key, goal in goals.items() if goal is not False}
        while rest and self.solver.possible([self.terms.any(rest.values())]):
            model = self.solver.model()
            rest = {key: goal for key, goal in rest.items() if not model(goal)}
        return {key: goal for key, goal in goals.items() if goal is not False and key not in rest}

    def needs_a_blank(self, goal: Term) -> bool:
        """Whether it is proved that the goal can be met only by leaving a fact unknown."""
        return not self.solver.possible([goal, *(wish for rank, wish in self.wishes if rank == KNOWN)])

    def find(self, goal: Term) -> Record | None:
        """None is a proof that there is no such subject. Raises Undecided if neither can be had."""
        try:
            if not self._grant_wishes(goal):
                return None
        except Undecided:
            if self.solver.refuted_with_exact_products([goal], _SECONDS_FOR_EXACT_PRODUCTS):
                return None
            raise
        for variable, is_stated in self._stated:
            if self._model(is_stated):
                self._settle(variable)
        return {
            variable.fact.name: typed(variable.fact.kind, variable.read(self._model), feet=True)
            for variable, is_stated in self._stated
            if self._model(is_stated)
        }

    def _grant_wishes(self, goal: Term) -> bool:
        """Gives up the least of the wishes that clash, until a model stands with every function right."""
        self._assumed, self._roughly = [goal, *(wish for _, wish in self.wishes)], True
        ranks = {id(wish): rank for rank, wish in reversed(self.wishes)} | {id(goal): -1}
        pins, corrections, clashes = dict[str, Term](), 0, dict[int, set[int]]()
        while True:
            if not self.solver.possible(self._assumed):
                culprits = [(ranks.get(id(self._assumed[at]), NICETY), at) for at in self.solver.culprits()]
                _, least = max(culprits, default=(0, 0))
                if least == 0:
                    return False
                # With pins held, a clash is slow to find, so all its wishes go. They are tried again below.
                is_holding = corrections > _CORRECTIONS_BEFORE_HOLDING
                clashes[id(self._assumed[least])] = {
                    id(self._assumed[at]) for _, at in culprits if at != least
                }
                dropped = {least, *(at for rank, at in culprits if is_holding and rank > HELD)}
                self._assumed = [wish for at, wish in enumerate(self._assumed) if at not in dropped]
                continue
            self._model: Model = self.solver.model()
            if not (anchors := self.abstraction.anchors(self._model)):
                break
            if (corrections := corrections + 1) > _MOST_CORRECTIONS:
                raise Undecided
            self._pin(self.terms.numbers_in(anchors), pins)
            self.abstraction.correct(self._model)
            rank = PINNED if corrections <= _CORRECTIONS_BEFORE_HOLDING else HELD
            ranks |= {id(pin): rank for pin in pins.values() if pin is not goal}
        self._roughly, granted = False, set(map(id, self._assumed))
        for _, wish in self.wishes:
            if id(wish) not in granted and not (id(wish) in clashes and clashes[id(wish)] <= granted):
                self._grant(wish)
        return True

    def _pin(self, numbers: set[int], pins: dict[str, Term]) -> None:
        """Holds these facts at round values. The lemmas are exact there, so the solver stops wandering."""
        held = set(map(id, self._assumed))
        for name, variable in self.subject.variables.items():
            if id(variable.value) in numbers and id(pins.get(name)) not in held:
                self._settle(variable)
                pins[name] = variable.equals(self.terms, variable.read(self._model))

    def _grant(self, wish: Term) -> bool:
        if not self._model(wish):
            assumed = [*self._assumed, wish]
            if self._roughly:
                model = self.solver.model() if self.solver.possible(assumed) else None
            else:
                try:
                    model = self.solver.true_model(assumed, _CORRECTIONS_FOR_A_NICETY)
                except Undecided:
                    return False
            if model is None:
                return False
            self._model = model
        if id(wish) not in map(id, self._assumed):
            self._assumed.append(wish)
        return True

    def _settle(self, variable: Variable) -> None:
        """Gives the fact the plainest value that it can still have."""
        t, fact = self.terms, self.facts[variable.fact.name]
        if fact.typical is not None and self._model(typical := variable.equals(t, fact.typical)):
            self._grant(typical)
        elif fact.kind.family == "choice":
            while (at := self._model(variable.value)) and self._grant(t.less(variable.value, at)):
                pass
            self._grant(t.equal(variable.value, at))
        elif fact.kind.family == "number":
            any(self._grant(variable.equals(t, value)) for value in self._round_values(variable, fact))
            self._grant(variable.equals(t, variable.read(self._model)))

    def _round_values(self, variable: Variable, fact: Fact) -> Iterator[Fraction]:
        t, typical = self.terms, fact.typical if isinstance(fact.typical, Fraction) else Fraction(0)
        if variable.read(self._model) == NONE and not self._grant(t.no(variable.absent)):
            return
        options = (option for option in fact.options if isinstance(option, Fraction))
        yield from sorted(options, key=lambda option: abs(option - typical))
        if typical > 0:
            any(self._grant(t.between(typical / r, variable.value, typical * r)) for r in _REACHES)
        self._grant(t.less(Fraction(0), variable.value))
        found, tried = self._model(variable.value), {Fraction(0)}
        for step in steps(fact) if found else ():
            for value in sorted(set(multiples_around(found, step)) - tried, key=lambda v: abs(v - typical)):
                tried.add(value)
                yield value


def needed_facts(record: Record, still_holds: Callable[[Sequence[Record]], list[bool]]) -> Record:
    """The record less every fact that it can do without. `still_holds` judges a batch of records."""
    return each_with_needed_facts({0: record}, lambda _, records: still_holds(records))[0]


def each_with_needed_facts(
    records: Mapping[Key, Record], still_holds: Callable[[Sequence[Key], Sequence[Record]], list[bool]]
) -> dict[Key, Record]:
    """The same for many, in step, as a batch takes the engine hardly longer than one record does."""
    records = dict(records)

    def holding(left_out: list[tuple[Key, list[str]]]) -> Iterator[tuple[Key, list[str]]]:
        trials = [_without(records[key], names) for key, names in left_out]
        return compress(left_out, still_holds([key for key, _ in left_out], trials) if trials else ())

    spare = {key: list(record) for key, record in records.items()}
    while spare:
        alone, spare = holding([(key, [name]) for key in spare for name in records[key]]), {}
        for key, names in alone:
            spare.setdefault(key, []).extend(names)
        runs = [(key, names[: count + 1]) for key, names in spare.items() for count in range(1, len(names))]
        longest = {key: names[:1] for key, names in spare.items()} | dict(holding(runs))
        records |= {key: _without(records[key], names) for key, names in longest.items()}
    return records


def _without(record: Record, names: Sequence[str]) -> Record:
    rest = record.copy()
    for name in names:
        del rest[name]
    return rest


def in_reading_order(record: Record, facts: Mapping[str, Fact]) -> Record:
    """What the subject is, then its measurements, then the rest."""
    families, names = ("choice", "number", "truth", "set"), list(facts)

    def position(name: str) -> tuple[int, bool, int]:
        fact = facts[name]
        return (
            families.index(fact.kind.family),
            fact.kind.family == "number" and not fact.synonyms,
            names.index(name),
        )

    return {name: record[name] for name in sorted(record, key=position)}
