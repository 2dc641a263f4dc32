"""The answer that leads: which subjects need the thing that the rulebase puts first, and which show it."""

import functools
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np

from ...inputs.cells.values import LEFT_OPEN, TO_BE_SETTLED
from ...inputs.review_key import Hazard, review_key
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...runtime.evaluator.truth import NO, UNKNOWN, YES, Mask, Truths
from ...runtime.findings.results import Results
from ...runtime.findings.status import VIOLATES, Status
from .observations import facts_of, pieces_of
from .overview import Overview, Rows, alike_in, rows_of
from .residue import Opening, conditions_of, opening, pieces

Standing: TypeAlias = Literal["lacking", "shown", "not_needed", "depends"]
STANDINGS: tuple[Standing, ...] = get_args(Standing)
SETTLED: tuple[Status, ...] = ("exempt", "not_applicable", "complies", "inspect")


class Reason(NamedTuple):
    """Why subjects have their standing. Those with the same reason go together."""

    standing: Standing
    causes: tuple[str, ...] = ()
    """The provisions that make it needed; for `depends`, those that may."""
    is_certain: bool = True
    """False for `shown` where it may not be needed at all."""
    grades: tuple[str, ...] = ()
    """The grades that may be needed, lowest first."""
    only_if: tuple[e.Expression, ...] = ()
    """It is needed only if one of these holds."""
    unless: e.Expression | None = None
    """With no `only_if`: it is needed, unless this holds."""
    waits_for: tuple[str, ...] = ()
    """The facts that it depends on, where no condition can be named."""
    violates: bool = False
    """For `shown` and `not_needed`, which would otherwise read as a pass."""


class Standings(Overview):
    """Use it only if `leads`: the rulebase may name no lead, or the check may have left its clauses out."""

    def __init__(self, results: Results) -> None:
        super().__init__(results)
        self.key = review_key(results.code)
        self.lead = self.key.lead
        self.under = [id for id in self.lead.under if id in self.batch.findings]
        self.partly_under = [id for id in self.lead.partly_under if id in self.batch.findings]
        # Without the chief clause, a subject would seem to show what it was never asked for.
        self.leads = bool(self.under and self.lead.needs) and self.under[0] == self.lead.under[0]
        every = {*self.lead.under, *self.lead.partly_under}
        self.is_partial = bool(results.only and every - self.batch.findings.keys())
        """Some clause that may call for it was not checked."""
        clauses = (*self.under, *self.partly_under) if self.leads else ()
        self.causes = list(dict.fromkeys(cause for id in clauses for cause in self._grounds(id)))

    def _grounds(self, id: str, seen: tuple[str, ...] = ()) -> list[str]:
        """The provisions whose conclusions bring a clause in, or else the clause itself."""
        found: list[str] = []
        for line in self.code.provisions[id].lines(t.When):
            for piece in pieces("and", line.condition):
                if isinstance(piece, e.Applies) and piece.provision.id not in seen:
                    found += self._grounds(piece.provision.id, (*seen, id))
                elif isinstance(piece, e.Name):
                    givers = self.index.givers.get(piece.name, ())
                    found += [giver.id for giver, gives in givers if isinstance(gives, t.Then)]
        return found or [id]

    @cached_property
    def need(self) -> Truths:
        """A label may be due where an exception puts another test in place of the clause's own."""
        ids = [*self.under, *self.partly_under, *self.lead.labelled_under]
        members = (member.id for id in ids for member in self.index.with_duties(self.code.provisions[id]))
        columns = (self.state("force", id, part) for id in members for part in self.index.instances(id, 0))
        return functools.reduce(np.maximum, columns, np.full(self.batch.size, NO, np.int8))

    @cached_property
    def unsettled(self) -> Mask:
        """A clause that demands nothing else is not settled."""
        return functools.reduce(np.logical_or, (~self.has(id, *SETTLED) for id in self.under), self.nobody())

    @cached_property
    def places(self) -> Truths:
        """Each subject's place in `STANDINGS`."""
        short = functools.reduce(np.logical_or, self._partly_unmet(), self.unsettled)
        short = short | (self._misread & (self.need != NO))
        places = [short & (self.need == YES), ~short & (self.need != NO), ~short & (self.need == NO)]
        return np.select(places, range(3), 3).astype(np.int8)

    @cached_property
    def bad_cells(self) -> dict[str, Mask]:
        """For each fact that has any, the subjects for which what was written could not be read."""
        read, found = self.results.subjects, {}
        for name in (name for name in self.code.facts if read.problems and name in read.columns):
            column = read.columns[name]
            are_bad = [
                each.unreadable and each.source != LEFT_OPEN.source and each.text != TO_BE_SETTLED
                for each in column.entries
            ]
            if any(are_bad):
                found[name] = np.array(are_bad)[column.codes]
        return found

    @property
    def _misread(self) -> Mask:
        """What would show it is partly unreadable, and might belie the rest."""
        masks = (self.bad_cells[name] for name in self.lead.shown_by if name in self.bad_cells)
        return functools.reduce(np.logical_or, masks, self.nobody())

    def _partly_unmet(self) -> Iterator[Mask]:
        for id in self.partly_under:
            for member in self.index.with_duties(self.code.provisions[id]):
                for line in member.lines(t.Require):
                    if not set(self.lead.shown_by).isdisjoint(facts_of(self.view, line.requirement)):
                        for part in self.index.instances(member.id, 0):
                            due = np.minimum(
                                self.state("force", member.id, part), self.truth(line.condition, part)
                            )
                            yield (due != NO) & (self.truth(line.requirement, part) != YES)

    def having(self, standing: Standing) -> Mask:
        mask: Mask = self.places == STANDINGS.index(standing) if self.leads else self.nobody()
        return mask

    @cached_property
    def states(self) -> dict[str, Truths]:
        """For each cause, whether it applies to some part of each subject."""
        return {
            id: functools.reduce(np.maximum, (self.state("force", id, part) for part in self.parts))
            for id in self.causes
        }

    def part_for(self, cause: str, row: int) -> int:
        return max(self.parts, key=lambda part: self.state("force", cause, part)[row])

    @cached_property
    def unidentified(self) -> Mask:
        """So little is known that nothing else can be asked yet."""
        entry, mask = self.results.subjects.entry, self.nobody()
        for name in self.key.first:
            missing = enumerate(self.batch.missing)
            mask[[row for row, names in missing if name in names and entry(name, row).value is None]] = True
        return mask

    @cached_property
    def open(self) -> dict[str, Mask]:
        """For each cause, the subjects that depend on it. One that all but applies hides the others."""
        asked = self.having("depends") & ~self.unidentified
        undecided = {id: asked & (state == UNKNOWN) for id, state in self.states.items()}
        limits = [each for id in self.index.limits for each in conditions_of(self, self.code.provisions[id])]
        nearly = {}
        for id, rows in undecided.items():
            own = [each for each in conditions_of(self, self.code.provisions[id]) if each not in limits]
            nearly[id] = functools.reduce(np.logical_and, (self.truth(each) == YES for each in own), rows)
        some = functools.reduce(np.logical_or, nearly.values(), self.nobody())
        return {id: np.where(some, nearly[id], rows) for id, rows in undecided.items()}

    @cached_property
    def awaited(self) -> dict[str, dict[str, Mask]]:
        """For each cause, the facts that keep it undecided, each with its rows."""
        network = self.batch.program.network
        return {
            id: self.waiting(network.any(self.node("force", id, part) for part in self.parts))
            for id in self.causes
        }

    def hazards_of(self, cause: str) -> list[Hazard]:
        return [hazard for hazard in self.key.hazards if cause in hazard.provisions]

    def opening(self, cause: str, rows: Rows, only: Hazard | None = None) -> Opening:
        """With `only`, as if the cause's other hazards were not there."""
        absent = [name for each in self.hazards_of(cause) if only and each != only for name in each.facts]
        return opening(self, self.code.provisions[cause], rows, self.part_for(cause, rows[0]), absent)

    def openings(self, cause: str, among: Mask, only: Hazard | None = None) -> Iterator[tuple[Opening, Rows]]:
        """What is open of a cause, for each group of subjects that it is alike for."""
        provisions = [self.code.provisions[id] for id in (cause, *self.index.exceptions[cause])]
        conditions = (each for provision in provisions for each in conditions_of(self, provision))
        tests = {piece for each in conditions for piece in pieces_of(self.view, each)}
        columns = [self.truth(test) for test in tests if self.view.kind(test, 0).family == "truth"]
        for rows in alike_in(rows_of(among), [*columns, self.state("force", cause)]):
            yield self.opening(cause, rows[:1], only), rows

    def mentions(self, hazard: Hazard, condition: e.Expression | None) -> bool:
        names = {*hazard.facts, hazard.under}
        return any(
            (isinstance(piece, e.Name) and piece.name in names)
            or (isinstance(piece, e.Includes) and piece.member == hazard.name)
            for piece in (e.walk(condition) if condition else ())
        )

    def in_order(self, left: Opening) -> list[e.Expression]:
        """The conditions that must all hold, those about the hazard itself first."""
        names = [name for each in self.hazards_of(left.provision) for name in (*each.facts, each.under)]
        return sorted(
            pieces("and", left.where), key=lambda each: [e.Name(name) not in e.walk(each) for name in names]
        )

    def grades(self, row: int) -> tuple[str, ...]:
        if not self.lead.grade or not (choice := self.code.kind(self.lead.grade).choice).ordered:
            return ()
        low, high = (int(bound[row]) for bound in self._grade_bounds)
        return choice.members[low - 1 : high] if low > 1 else choice.members[max(high, 2) - 1 : high]

    @cached_property
    def _grade_bounds(self) -> list[Truths]:
        if not self.lead.grade or not self.code.kind(self.lead.grade).choice.ordered:
            return []
        column = self.batch.evaluation.ranged(self.view.computed(self.view.lowering.name(self.lead.grade)))
        return [self.batch.spread(column.low), self.batch.spread(column.high)]

    @cached_property
    def groups(self) -> dict[Reason, Rows]:
        """In the order of `STANDINGS`."""
        groups: dict[Reason, Rows] = defaultdict(list)
        with self.lock:
            otherwise = (self.batch.verdicts == VIOLATES) & ~self.having("lacking")
            for standing in STANDINGS[:2] if self.leads else ():
                columns = [self.need, otherwise, *self._grade_bounds]
                columns += [state == YES for state in self.states.values()]
                for rows in alike_in(rows_of(self.having(standing)), columns):
                    row, is_certain = rows[0], bool(self.need[rows[0]] == YES)
                    causes = tuple(id for id, state in self.states.items() if state[row] == YES)
                    reason = Reason(standing, self._chief(causes), is_certain, self.grades(row))
                    groups[reason._replace(violates=bool(otherwise[row]))] += rows
            for violates in (True, False):
                rows = rows_of(self.having("not_needed") & (otherwise == violates))
                groups[Reason("not_needed", violates=violates)] = rows
            for reason, rows in self._dependences() if self.leads else ():
                groups[reason] += rows
        return {reason: sorted(rows) for reason, rows in groups.items() if rows}

    def _chief(self, causes: tuple[str, ...]) -> tuple[str, ...]:
        """Where a subject needs it by its very kind, its surroundings add nothing."""

        def is_by_kind(id: str) -> bool:
            lines = self.code.provisions[id].lines(t.When)
            return {name for line in lines for name in facts_of(self.view, line)} == set(self.key.first)

        whole = tuple(id for id in causes if id not in self.partly_under)
        return tuple(filter(is_by_kind, whole)) or whole or causes

    def _dependences(self) -> Iterator[tuple[Reason, Rows]]:
        lefts: dict[int, list[Opening]] = defaultdict(list)
        for cause, among in self.open.items():
            hazards = self.hazards_of(cause)
            for only in (hazards if len(hazards) > 1 else [None]) if among.any() else ():
                for left, rows in self.openings(cause, among, only):
                    for row in rows if left.where or left.unless or not only else ():
                        lefts[row].append(left)
        alike: dict[tuple[object, ...], Rows] = defaultdict(list)
        for row in rows_of(self.having("depends")):
            alike[tuple(map(id, lefts[row])) or self.waits_for(row)].append(row)
        for rows in alike.values():
            found = lefts[rows[0]]
            causes = tuple(dict.fromkeys(left.provision for left in found))
            if nearly := next((left for left in found if left.unless and not left.where), None):
                yield Reason("depends", (nearly.provision,), unless=nearly.unless), rows
            elif found and all(left.where for left in found):
                only_if = dict.fromkeys(self.in_order(left)[0] for left in found)
                yield Reason("depends", causes, only_if=tuple(only_if)), rows
            else:
                yield Reason("depends", waits_for=self.waits_for(rows[0])), rows

    def waits_for(self, row: int) -> tuple[str, ...]:
        """The facts that the lead's clauses are missing. What comes first hides the rest."""
        clauses = (*self.under, *self.partly_under)
        names = dict.fromkeys(name for id in clauses for name in self.batch.missing_by_finding[id][row])
        first = (
            name for name in self.key.first if self.unidentified[row] and name in self.batch.missing[row]
        )
        return tuple(first) or tuple(names)

    def to_show(self, row: int) -> tuple[str, ...]:
        """Of a subject that needs it: the facts that would show it, or else those that decide the grade."""
        # What is given, and in doubt because it disagrees with the rest, has an item of its own.
        waits = tuple(n for n in self.waits_for(row) if self.results.subjects.entry(n, row).value is None)
        placing = {name for waiting in self.awaited.values() for name, rows in waiting.items() if rows[row]}
        return tuple(name for name in waits if name not in placing) or waits

    @cached_property
    def reasons(self) -> dict[int, Reason]:
        return {row: reason for reason, rows in self.groups.items() for row in rows}
