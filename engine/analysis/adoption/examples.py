"""Finds a subject that shows each effect of a change, and fills it out so that it can be drawn."""

import contextlib
import time
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ...base.errors import MuntinError
from ...inputs.drawing_key import drawing_key
from ...inputs.projects.records import subjects_from_records
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.moves import lies_in
from ...language.syntax.printing import show
from ..cases.binding import Binder
from ..cases.suite import gather
from ..compare import ChangedFinding, Comparison
from ..compare.findings import FindingComparer, Readings
from ..compare.mixing import Mixer
from ..compare.parts import Edit
from ..prove.proof import Proof, Relation, relation_of
from ..prove.proving import prove
from ..solver.examples import Record, in_reading_order, needed_facts
from ..solver.writing import typed


class Example(NamedTuple):
    """A subject on which the real engine gave this change of finding."""

    cause: str
    """The id of the edit that it illustrates."""
    finding: ChangedFinding
    facts: Mapping[str, str]

    @property
    def direction(self) -> Relation:
        return _direction(self.finding)


def examples_of(comparison: Comparison, proof: Proof, seconds: float) -> list[Example]:
    """In the book's order. A proof has a witness for each clause, and one clause may feel many edits."""
    search, deadline = _Search(comparison), time.monotonic() + seconds
    search.consider([*(dict(witness.facts) for witness in proof.witnesses), *_changed_cases(comparison)])
    directions = {relation_of([witness.way], []) for witness in proof.witnesses}
    mild = set(search.causes if proof.relation == "differs" else ())
    if comparison.effects.pairs.can_mix and len(search.causes) > 1:
        mixer = Mixer(comparison.effects.pairs)
        for cause, edits in search.causes.items():
            left = deadline - time.monotonic()
            is_lacking = not search.shows(cause, directions - {"differs"} or directions)
            if is_lacking and left > 0 and (alone := mixer.mix(edits)):
                own = prove(comparison.old, alone, comparison.only, left)
                search.consider([dict(witness.facts) for witness in own.witnesses])
                mild |= {cause} if own.relation == "differs" else set()
    return list(search.confirmed(list(search.chosen(mild))))


def _direction(finding: ChangedFinding) -> Relation:
    return relation_of([(finding.old, finding.new)], [])


def _is_law(edit: Edit) -> bool:
    piece = edit.new or edit.old
    return edit.can_decide and not (isinstance(piece, t.Provision) and piece.checks_input)


def _changed_cases(comparison: Comparison) -> Iterator[Record]:
    changed = {(case.file, case.line) for case in comparison.cases}
    with contextlib.suppress(MuntinError):
        for trial in gather(Binder(comparison.old, False), ()) if changed else ():
            if (trial.case.file, trial.case.line) in changed:
                facts = ((name, str(text)) for name, text in trial.record.items())
                yield {name: text for name, text in facts if text and name in comparison.old.facts}


def _ended_presumptions(comparison: Comparison) -> Iterator[tuple[str, str]]:
    """Unless these are stated, the new code would only ask for them, and hide every other effect."""
    for name, fact in comparison.old.facts.items():
        if name in comparison.new.facts and not comparison.new.facts[name].defaults:
            values = (each.value for each in fact.defaults if each.presumed)
            yield from ((name, show(value)) for value in values if isinstance(value, e.Word | e.Number))


def causes_of(comparison: Comparison) -> dict[str, str]:
    """For each edit, the one that it is told under: a clause that comes or goes takes its items along."""
    causes: dict[str, str] = {}
    whole = {(edit.id, edit.change) for edit in comparison.edits if edit.change in ("added", "deleted")}
    for edit in comparison.edits:
        piece = edit.new or edit.old
        is_inside = isinstance(piece, t.Provision) and (piece.parent, edit.change) in whole
        parent = piece.parent if isinstance(piece, t.Provision) else ""
        causes[edit.id] = causes.get(parent, parent) if is_inside else edit.id
    return causes


class _Search:
    def __init__(self, comparison: Comparison) -> None:
        self._code, self._facts = comparison.new, {**comparison.old.facts, **comparison.new.facts}
        self._comparer = FindingComparer(comparison.effects, only=comparison.only)
        self._told_under, self._can_mix = causes_of(comparison), comparison.effects.pairs.can_mix
        self.causes: dict[str, list[str]] = {}
        """Each with the edits that are told under it."""
        for id in dict.fromkeys(edit.id for edit in comparison.edits if _is_law(edit)):
            self.causes.setdefault(self._told_under[id], []).append(id)
        self._unpresumed = dict(_ended_presumptions(comparison))
        self._found: dict[tuple[str, Relation], tuple[tuple[int, ...], Example]] = {}

    def _read(self, records: Sequence[Record]) -> Readings:
        numbered = [{**record, "id": str(row)} for row, record in enumerate(records)]
        return self._comparer.read(partial(subjects_from_records, records=numbered))

    def consider(self, records: Sequence[Record]) -> None:
        """Keeps, for each cause and direction, the subject that shows it most plainly."""
        records = [*records, *(self._unpresumed | each for each in records if self._unpresumed)]
        clauses = [id for finding in self._comparer.findings for id in (finding.name, *finding.new)]
        for row, finding in self._changes(records):
            causes, is_plain = self._behind(finding)
            facts, statuses = [self._facts[name] for name in records[row]], (finding.old, finding.new)
            rank = (
                "needs_info" in statuses,
                not is_plain,
                "needs_review" in statuses,
                any(fact.seen_on_site for fact in facts),
                clauses.index(finding.clause),
                sum(any(default.presumed for default in fact.defaults) for fact in facts),
                len(facts),
            )
            for key in ((cause, _direction(finding)) for cause in causes):
                if key not in self._found or rank < self._found[key][0]:
                    self._found[key] = rank, Example(key[0], finding, records[row])

    def _changes(self, records: Sequence[Record]) -> list[tuple[int, ChangedFinding]]:
        return self._comparer.outcome(self._read(records)).changed if records else []

    def _behind(self, finding: ChangedFinding) -> tuple[list[str], bool]:
        """Its causes, and whether it plainly has just the one."""
        causes = list(dict.fromkeys(self._told_under.get(id, id) for id in finding.because))
        if self._can_mix:
            return causes, len(causes) == 1
        # These are only what applies under one code alone. A clause with a finding follows from the rest.
        clauses = [id for each in self._comparer.findings for id in each.new]
        causes = [id for id in causes if not any(lies_in(id, each) for each in clauses)] or causes
        deepest = max(causes, key=len)
        is_plain = all(lies_in(deepest, id) for id in causes)
        return [deepest if is_plain else finding.clause], is_plain

    def shows(self, cause: str, directions: set[Relation]) -> bool:
        found = (self._found.get((cause, direction)) for direction in directions)
        return all(each and not any(each[0][:2]) for each in found)

    def chosen(self, mild: set[str]) -> Iterator[Example]:
        """What changes no violation is shown only of a `mild` cause: one that is proved to change none."""
        told = set()
        for cause in self.causes:
            ways: tuple[Relation, ...] = ("stricter", "weaker")
            found = [self._found[cause, way] for way in ways if (cause, way) in self._found]
            if not found and (cause, "differs") in self._found and cause in mild:
                found = [self._found[cause, "differs"]]
            for rank, example in found:
                # That a question was never answered is no effect, unless the change is to the question.
                if (not rank[0] or cause.startswith("fact ")) and example.finding not in told:
                    told.add(example.finding)
                    yield example

    def _is_ordinary(self, record: Record, name: str) -> bool:
        return name not in record or record[name] == self._facts[name].typical

    def confirmed(self, examples: list[Example]) -> Iterator[Example]:
        """Each filled out. A supposed cause may prove a bystander, once needless facts are gone."""
        filled = [self._filled_out(example) for example in examples]
        changes = self._changes([dict(example.facts) for example in filled])
        shown = {(row, each.clause, cause) for row, each in changes for cause in self._behind(each)[0]}
        for row, example in enumerate(filled):
            if not self._can_mix and self._misleads(example, [each for at, each in changes if at == row]):
                continue
            if (row, example.finding.clause, example.cause) in shown:
                yield example
            elif self._can_mix:
                yield examples[row]

    def _misleads(self, example: Example, changes: list[ChangedFinding]) -> bool:
        """The duty only moved within its section, or each edition reads its own form of one quantity."""
        finding = example.finding
        section = finding.clause.partition(".")[0]
        beside = [each for each in changes if each.clause.partition(".")[0] == section]
        came = any(each.old == "not_applicable" for each in beside)
        went = any(each.new == "not_applicable" for each in beside)
        forms = (
            {part.name for part in e.walk(default.value) if isinstance(part, e.Name)}
            for name in example.facts
            for default in self._facts[name].defaults
            if isinstance(default.value, e.Arithmetic)
        )
        is_restated = any(len(names) == 1 and names <= example.facts.keys() for names in forms)
        return is_restated or (came and went and "not_applicable" in (finding.old, finding.new))

    def _filled_out(self, example: Example) -> Example:
        """With the facts that matter, and an ordinary kind, size and place where those change nothing."""
        finding, key = example.finding, drawing_key(self._code)
        paired = next(each for each in self._comparer.findings if finding.clause in (each.name, *each.new))

        def still_holds(records: Sequence[Record]) -> list[bool]:
            old, new = self._comparer.statuses(self._read(records))
            sides = ((old.worst(paired.old, row), new.worst(paired.new, row)) for row in range(len(records)))
            return [(was[1], now[1]) == (finding.old, finding.new) for was, now in sides]

        record = needed_facts(dict(example.facts), still_holds)
        # An ordinary height may be absurd for what is sloped, or is placed against another surface.
        is_placed = record.keys() & {key.slope, *key.surfaces} or not self._is_ordinary(record, key.noun)
        for name in filter(
            None, (key.noun, key.adjective, key.width, key.height, key.bottom * (not is_placed))
        ):
            fact = self._facts[name]
            usual = [] if fact.typical is None else [typed(fact.kind, fact.typical, feet=True)]
            options = [record | {name: text} for text in (example.facts.get(name), *usual) if text]
            if options and name not in record:
                fits = zip(options, still_holds(options), strict=True)
                record = next((option for option, holds in fits if holds), record)
        return example._replace(facts=in_reading_order(record, self._facts))
