"""Draft wording for the ordinance that would turn one code into the other."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ...analysis.adoption.evidence import beneath
from ...analysis.compare.effects import Effects
from ...analysis.compare.parts import Edit
from ...base.messages import listed
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.ids import is_under
from ..documents.model import Block, Bullets, Paragraph, Run, Table
from ..wording.declarations import declaration_lines, declaration_named
from ..wording.english import sentence
from ..wording.provisions import Line, is_mere_holder, line_in_words, provision_lines, section_named
from .instructions import Instructions, LegalWords, Step
from .marking import style_of
from .naming import came_and_went, code_named, is_another_edition, long_date

_MOST_STEPS = 3
"""A provision with more changes than this is easier read whole."""
_BLANK = "_" * 16


class Clause(NamedTuple):
    """One numbered paragraph of the ordinance."""

    subjects: tuple[str, ...]
    predicate: str
    text: Sequence[Line] = ()

    def said(self) -> str:
        *others, last = self.subjects
        has_comma = any(", " in re.sub(r"“[^”]*”|\([^)]*\)", "", each) for each in self.subjects)
        if not others:
            return sentence(f"{last}{',' * has_comma} is {self.predicate}")
        several = f"{'; '.join(others)}; and {last}," if has_comma else listed(self.subjects)
        return sentence(f"{several} are each {self.predicate}")


def ordinance(effects: Effects) -> Iterator[Block]:
    old, new = effects.old, effects.new
    came, went = came_and_went(old, new)
    clauses = []
    if is_another_edition(old, new):
        clauses.append(Clause((f"The “{new.title}”",), f"adopted, in place of the “{old.title}”"))
    # Another draft of the same amendment is told by its differences.
    repealed = [each for each in went if clauses or each.id not in (other.id for other in came)]
    for amendment in repealed:
        fate = "repealed" if amendment == old.amendments[-1] else "no longer applied"
        if amendment.until and amendment.until < new.source.as_of:
            fate = f"no longer in force, having ended on {long_date(amendment.until)}"
        earlier = ", in its earlier form" * any(each.title == amendment.title for each in came)
        clauses.append(Clause((f"“{amendment.title}”{earlier}",), fate))
    if clauses:
        # Only what the new amendments do is left to spell out.
        effects = Effects(beneath(new, new.amendments.index(came[0])) if came else new, new)
    drafter = _Drafter(effects)
    changes = list(_merged(drafter.clauses()))
    if not clauses and not changes:
        yield Paragraph("No provision differs, so there is nothing to enact.")
        return
    yield Paragraph(f"Be it ordained by the {_BLANK} of {_BLANK}:")
    amending = Clause(
        (f"The “{effects.old.title}”{code_named(effects.old).removeprefix(effects.old.title)}",), ""
    )
    number = 0
    for number, clause in enumerate(clauses, 1):
        yield Paragraph([Run(f"{number}. ", "bold"), clause.said()])
    if changes:
        opening = amending._replace(predicate="amended as follows:").said()
        yield Paragraph([Run(f"{(number := number + 1)}. ", "bold"), opening], keep_with_next=True)
    for at, clause in enumerate(changes, 1):
        yield Paragraph([Run(f"({at}) ", "bold"), clause.said()], 1, keep_with_next=bool(clause.text))
        for line in clause.text:
            run = Run(line.text, style_of(line))
            yield Paragraph(run, 3 + line.depth, keep_with_next=line.is_heading or line.text.endswith(":"))
    yield Paragraph([Run(f"{number + 1}. ", "bold"), _dates(came, new)], keep_with_next=True)
    yield Table((), [["Adopted on", ""], ["Signed", ""], ["Attest", ""]], (1, 5))
    if questions := drafter.new_questions():
        note = "The change asks these new questions of an applicant. The ordinance should define their terms:"
        yield from (
            Paragraph([Run("For the drafter. ", "bold"), note], keep_with_next=True),
            Bullets(questions),
        )


def _dates(came: list[t.Amended], code: Code) -> str:
    def dates(effective: str, until: str) -> str:
        ends = f", and is in force through {long_date(until)}" if until else ""
        return f"takes effect on {long_date(effective) if effective else _BLANK}{ends}."

    if len(periods := {(each.effective, each.until) for each in came}) < 2:
        return f"This ordinance {dates(*next(iter(periods), ('', '')))}"
    return " ".join(f"“{each.title}” {dates(each.effective, each.until)}" for each in came)


def _merged(clauses: Iterator[Clause]) -> Iterator[Clause]:
    """One change to many provisions is said once."""
    for (predicate, text), alike in groupby(clauses, lambda clause: clause[1:]):
        yield Clause(
            tuple(dict.fromkeys(name for clause in alike for name in clause.subjects)), predicate, text
        )


class _Drafter:
    def __init__(self, effects: Effects) -> None:
        self._effects, self._old, self._new = effects, effects.old, effects.new
        self._was, self._now = LegalWords(self._old, self._new), LegalWords(self._new, self._old)
        self._instructions = Instructions(self._was, self._now)

    def clauses(self) -> Iterator[Clause]:
        edits = self._effects.edits
        renumberings = [clause for edit in edits for clause in self._renumbering(edit)]
        # What is deleted goes by its old number, and all else by its new one.
        first = [
            edit for edit in edits if renumberings and isinstance(edit.old, t.Provision) and not edit.new
        ]
        yield from (clause for edit in first for clause in self._deleting(self._old.provisions[edit.old_id]))
        yield from renumberings
        for edit in (edit for edit in edits if edit not in first):
            if isinstance(edit.old, t.Provision) and isinstance(edit.new, t.Provision):
                yield from self._amending(edit) if edit.change != "moved" else ()
            elif isinstance(edit.new, t.Provision):
                yield from self._adding(self._new.provisions[edit.id])
            elif isinstance(edit.old, t.Provision):
                yield from self._deleting(edit.old)
        for edit in edits:
            if isinstance(edit.new, t.Declaration | t.Define | t.Group | t.ChoiceList | t.Lookup):
                yield from self._declaring(edit, edit.new)

    def new_questions(self) -> list[str]:
        added = (edit.new for edit in self._effects.edits if edit.change == "added")
        facts = (self._new.facts.get(each.name) for each in added if isinstance(each, t.Declaration))
        return [fact.question for fact in facts if fact]

    def _text(self, provision: t.Provision, nested: bool) -> list[Line]:
        lines = provision_lines(self._new, provision, nested, self._now)
        return [
            line
            if line.is_heading or line.is_summary
            else line._replace(text=self._now.with_subject(line.text))
            for line in lines
        ]

    def _adding(self, provision: t.Provision) -> Iterator[Clause]:
        if is_mere_holder(provision):
            text = [line for line in self._text(provision, True)[1:] if line.depth or not line.is_summary]
            yield Clause((provision.title,), "amended by adding the following, to the whole of it:", text)
        elif not provision.parent or provision.parent in self._effects.pairs.backward:
            named = section_named(self._new, provision.id)
            yield Clause((named,), "added, to read as follows:", self._text(provision, True))

    def _deleting(self, provision: t.Provision) -> Iterator[Clause]:
        staying = self._effects.pairs.forward
        if provision.parent and provision.parent not in staying:
            return
        for number, inside in self._sections_around(provision):
            if not any(each.id in staying for each in inside):
                yield Clause((f"Section {number}",), "deleted, with all that stands under it")
                return
        title = f" ({provision.title})" * (provision.kind != "rule")
        yield Clause((section_named(self._old, provision.id) + title,), "deleted")

    def _renumbering(self, edit: Edit) -> Iterator[Clause]:
        old, new = edit.old, edit.new
        if not (edit.was and isinstance(old, t.Provision) and isinstance(new, t.Provision)):
            return
        for number, inside in self._sections_around(old):
            to = new.number.removesuffix(old.number.removeprefix(number))
            numbers = (self._effects.pairs.number(each.id).removeprefix("Table ") for each in inside)
            if [*numbers] == [to + each.number.removeprefix(number) for each in inside]:
                yield Clause(
                    (f"Section {number}",), f"renumbered as Section {to}, with all that stands under it"
                )
                return
        if old.number != new.number:
            yield Clause(
                (section_named(self._old, old.id),), f"renumbered as {section_named(self._new, new.id)}"
            )

    def _sections_around(self, provision: t.Provision) -> Iterator[tuple[str, list[t.Provision]]]:
        """Widest first, each with the old code's clauses and tables in it, if they are several."""
        parts, clauses = (
            provision.number.split("."),
            [p for p in self._old.provisions.values() if not p.parent],
        )
        for number in (".".join(parts[:size]) for size in range(1, len(parts) + 1) if not provision.parent):
            inside = [each for each in clauses if is_under(each.number, number)]
            yield from [(number, inside)] if inside[1:] else []

    def _amending(self, edit: Edit) -> Iterator[Clause]:
        old, new = self._old.provisions[edit.old_id], self._new.provisions[edit.id]
        pairs, named = self._effects.pairs, section_named(self._new, new.id)
        steps = self._instructions.for_provision(old if pairs.by_number else pairs.restated(old), new)
        if len(steps) > _MOST_STEPS or (not steps and edit.can_decide):
            stay = ". What is numbered under it stays" * bool(new.lines(t.Provision))
            yield Clause((named,), f"amended to read as follows{stay}:", self._text(new, False))
        elif len(labels := {step.condition for step in steps}) == 1 and (label := labels.pop()):
            yield Clause(
                (f"{named}, condition {label}",), _by([step._replace(condition="") for step in steps])
            )
        elif steps:
            yield Clause((named,), _by(steps))

    def _declaring(
        self, edit: Edit, new: t.Declaration | t.Define | t.Group | t.ChoiceList | t.Lookup
    ) -> Iterator[Clause]:
        old = edit.old
        if not (named := declaration_named(self._now, new)):
            return
        users = [
            id.partition(" rule ")[0]
            for id, provision in self._new.provisions.items()
            for line in provision.body
            if not isinstance(line, t.Provision) and e.Name(new.name) in e.walk(line)
        ]
        named += f", as used in {listed([*dict.fromkeys(users)])}" if users else ""
        if isinstance(new, t.Lookup):
            yield Clause(
                (named,), f"{'replaced by' if old else 'added, as'} the table attached to this ordinance"
            )
        elif old and (steps := self._instructions.for_declaration(old, new)):
            yield Clause((named,), _by(steps))
        elif old and edit.can_decide:
            yield Clause((named,), "amended as the redline shows")
        elif not old and isinstance(new, t.Define) and line_in_words(self._now, self._definition(new.name)):
            yield Clause((named,), "added, to read as follows:", declaration_lines(self._now, new)[1:])

    def _definition(self, name: str) -> t.Define:
        return next(line for line in self._new.definitions if line.name == name)


def _by(steps: Sequence[Step]) -> str:
    said = [f"by {text}" + (f" in condition {label}" if label else "") for text, label in steps]
    return "amended " + (said[0] if len(said) == 1 else f"{'; '.join(said[:-1])}; and {said[-1]}")
