"""The adoption packet: a page of summary, then the ordinance, redline, examples, projects and tests."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator

from ...analysis.adoption.evidence import Evidence
from ...analysis.adoption.examples import causes_of
from ...analysis.correspondence.findings import paired_findings
from ...analysis.prove.proof import Relation
from ...base.messages import counted, listed, some_of
from ..documents.model import Block, Document, Heading, PageBreak, Paragraph, Run, Table, Text, bare
from ..wording.english import sentence
from ..wording.provisions import section_named
from . import trials
from .illustrations import illustration, unusual_kind
from .marking import KEY, NOT_THE_LAW, Passage, passages
from .naming import came_and_went, code_named, in_force_on, is_another_edition, period, titles
from .ordinance import ordinance
from .whole_code import fate

_PROVED = "Of every {subject} whose facts are all known, it is proved that"
_VERDICTS: dict[Relation, tuple[str, str]] = {
    "same": ("No finding changes", f"{_PROVED} it fares as before."),
    "stricter": ("Stricter", f"Some {{subjects}} gain a violation. {_PROVED} it loses none."),
    "weaker": ("Weaker", f"Some {{subjects}} lose a violation. {_PROVED} it gains none."),
    "mixed": ("Stricter in part, and weaker in part", "Some {subjects} gain a violation, and some lose one."),
    "differs": ("Neither stricter nor weaker", f"Some findings change. {_PROVED} its violations stay."),
    "unknown": ("Not settled", "It could not be proved whether the change is stricter or weaker."),
}
_DIRECTIONS: dict[Relation, str] = {
    "stricter": "Stricter",
    "weaker": "Weaker",
    "differs": "Changes a finding",
}
_ALSO = "Changed, with no example"
_MOST_MOVED, _MOST_NAMED = 3, 8
_FORM, _WIDTHS, _BY_SECTION = (13, 87), (24, 44, 32), (17, 83)
_PAGE_LINES, _LINE = 48, 84
"""How many lines fit the first page, and how many characters a line, even in a wide typeface."""


def packet(evidence: Evidence) -> Document:
    return _Packet(evidence).document()


class _Packet:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence, self._comparison = evidence, evidence.comparison
        self._old, self._new = self._comparison.old, self._comparison.new
        self._is_edition = is_another_edition(self._old, self._new)
        self._passages = {each.id: each for each in passages(self._comparison.effects)}
        self._causes = causes_of(self._comparison)
        self._findings = paired_findings(self._comparison.effects.pairs)[1]

    def document(self) -> Document:
        evidence, name = self._evidence, self._name()
        parts = {
            "Draft ordinance": self._ordinance(),
            "Redline": self._redline(),
            "Stricter or weaker": self._examples(),
            "Projects": evidence.survey and trials.projects(evidence.survey, self._new, self._cause_named),
            "Tests": trials.tests(evidence, self._is_edition),
        }
        numbered = {
            f"Part {at}. {title}": part
            for at, (title, part) in enumerate((p for p in parts.items() if p[1]), 1)
        }
        blocks = [*self._summary(), Paragraph("   ".join(f"{title}." for title in numbered), style="small")]
        for at, (title, part) in enumerate(numbered.items()):
            # The ordinance has pages of its own, to be lifted out.
            blocks += [*([PageBreak()] if at < 2 else []), Heading(title), *(part or ())]
        return Document(f"Adoption packet: {name}", blocks, name)

    def _name(self) -> str:
        came, went = came_and_went(self._old, self._new)
        if self._is_edition or not (came or went):
            return came[-1].title if came else self._new.title
        return titles(came) if came else f"the end of {titles(went)}"

    def _verdict(self) -> Text:
        proof, code = self._evidence.proof, self._new
        verdict, meaning = _VERDICTS[proof.relation]
        text = meaning.format(subject=code.subject, subjects=code.subjects)
        if unsettled := [id for id, clause in proof.clauses.items() if clause.relation == "unknown"]:
            text += f" What it does under {some_of(unsettled, 5)} is not settled."
        text += f" Only {listed(proof.only)} was examined." if proof.only else ""
        return [Run(f"{verdict}. ", "bold"), text]

    def _summary(self) -> Iterator[Block]:
        evidence, (came, _) = self._evidence, came_and_went(self._old, self._new)
        dates = list(dict.fromkeys(filter(None, map(period, came))))
        before, after = (
            sentence("; ".join(filter(None, [code_named(c), in_force_on(c)]))) for c in (self._old, self._new)
        )
        if not self._is_edition and came and self._new.amendments == (*self._old.amendments, *came):
            after = sentence(
                "; ".join(filter(None, [f"the same, with {titles(came)}", in_force_on(self._new)]))
            )
        rows: list[list[Text]] = [
            ["Before", before],
            ["After", after],
            ["In force", sentence("; ".join(dates))],
            ["Effect", self._verdict()],
            ["Projects", trials.projects_in_short(evidence.survey, self._new) if evidence.survey else ""],
            ["Tests", trials.tests_in_short(evidence)],
        ]
        yield Heading("Summary")
        rows = [row for row in rows if bare(row[1])]
        yield Table((), rows, _FORM)
        title = 2 * len(textwrap.wrap(self._name(), _LINE // 2, initial_indent="Adoption packet: "))
        yield from self._changes(_PAGE_LINES - title - _height(rows, _FORM))

    def _changes(self, room: float) -> Iterator[Block]:
        """A row for each change if they fit the page, and else one for each section."""
        told = [p for id, p in self._passages.items() if self._causes.get(id) == id and _is_told(p)]
        moved = sum(each.edits[0].change == "moved" for each in told)
        if moved > _MOST_MOVED:
            told = [each for each in told if each.edits[0].change != "moved"]
            yield Paragraph(f"{moved:,} provisions are renumbered, with no other change.")
        rows: list[list[Text]] = [[self._titled(each), _gist(each), self._effect(each)] for each in told]
        if not rows:
            yield Paragraph(f"No {'other ' * bool(moved)}provision differs.")
            return
        if _height(rows) <= room:
            yield Table(("Where", "What changes", "Effect"), rows, _WIDTHS)
            return
        sections = _by_section(told).items()
        for most in (None, *range(_MOST_NAMED, 0, -1)):
            rows = [[name, self._overview(inside, most)] for name, inside in sections]
            if _height(rows, _BY_SECTION) <= room:
                break
        fitting = [
            row for at, row in enumerate(rows) if not at or _height(rows[: at + 1], _BY_SECTION) <= room
        ]
        yield Table(("Where", "What changes, with the number of its example"), fitting, _BY_SECTION)
        if len(fitting) < len(rows):
            yield Paragraph(
                f"Part 2 has these, and the changes to {counted(len(rows[len(fitting) :]), 'more section')}."
            )
        elif most:
            yield Paragraph(f"Part 2 has all {len(told):,} changes.")

    def _overview(self, passages: list[Passage], most: int | None) -> Text:
        """The subjects of a section's changes, by their effect. `most` are named for each effect."""
        named: dict[str, list[str]] = {word: [] for word in _DIRECTIONS.values()}
        for passage in passages:
            shown = [pair for pair in enumerate(self._evidence.examples, 1) if pair[1].cause == passage.id]
            for number, example in shown:
                subject, kind = _subject(passage), unusual_kind(example.facts, self._new, self._old)
                is_said = kind.partition(" ")[2].partition(" ")[0] in subject.lower()
                named[_DIRECTIONS[example.direction]].append(
                    f"{subject}{f', for {kind}' * (not is_said)} ({number})"
                )
            if not shown:
                named.setdefault(self._no_example(passage) or _ALSO, []).append(_subject(passage))
        told = {word: [*dict.fromkeys(found)] for word, found in named.items() if found}
        if most:
            # What has no example to show gives way first.
            weightiest = next({w: told[w]} for w in (_ALSO, *told) if w in told)
            told = {word: told[word] for word in _DIRECTIONS.values() if word in told} or weightiest
        runs: list[Run | str] = []
        for word, found in told.items():
            if most and found[most + 1 :]:
                found[most:] = [f"and {len(found) - most:,} more"]
            runs += ["\n", Run(f"{word}: ", "bold"), "; ".join(found) + "."]
        return runs[1:]

    def _cause_named(self, id: str) -> str:
        passage = self._passages.get(self._causes.get(id, id))
        if not passage or not passage.provision:
            return passage.lines[0].line.text if passage else id.replace("_", " ")
        earlier = " of the earlier code" * (self._is_edition and passage.code is self._old)
        return section_named(passage.code, passage.provision.id) + earlier

    def _titled(self, passage: Passage) -> str:
        provision = passage.provision
        return self._cause_named(passage.id) + (
            f": {provision.title}" if provision and provision.kind != "rule" else ""
        )

    def _effect(self, passage: Passage) -> str:
        examples = enumerate(self._evidence.examples, 1)
        shown = [f"{_DIRECTIONS[x.direction]}: example {at}" for at, x in examples if x.cause == passage.id]
        return "\n".join(shown) or self._no_example(passage) or "No example was found"

    def _no_example(self, passage: Passage) -> str:
        """Why the change needs none. Empty if it may have an effect."""
        deciding, proved = self._comparison.effects.deciding, self._evidence.proof.clauses
        ids = [id for id, cause in self._causes.items() if cause == passage.id and id in deciding]
        if not ids:
            return "Renumbered" if passage.edits[0].change == "moved" else "Wording only"
        reached = {passage.id}.union(*(deciding[id] for id in ids))
        findings = [each.name for each in self._findings if reached & {each.name, *each.new}]
        if any(name in proved and proved[name].relation != "same" for name in findings):
            return ""
        return "No finding changes" if all(name in proved for name in findings) else "Not examined"

    def _ordinance(self) -> Iterator[Block]:
        caution = "A draft for counsel to check against the adopted text, whose words and numbering govern."
        yield Paragraph(Run(caution, "italic"))
        yield from ordinance(self._comparison.effects)

    def _redline(self) -> Iterator[Block]:
        yield Paragraph([*KEY, NOT_THE_LAW, f" In it, “it” is the {self._new.subject} being judged."])
        moved: list[list[str]] = []
        for id, passage in self._passages.items():
            numbers = (edit.was for edit in passage.edits if edit.was and edit.new)
            earlier = [
                section_named(self._old, was) if passage.provision else was.partition(" ")[2]
                for was in numbers
            ]
            if passage.edits and all(edit.change == "moved" for edit in passage.edits):
                moved.append(["; ".join(earlier), self._titled(passage)])
            elif passage.is_changed and (passage.edits or not self._is_edition):
                cause = self._passages.get(self._causes.get(id, id), passage)
                if cause is passage and passage.provision:
                    yield Heading(self._titled(passage), 2)
                    notes = [f"Was {'; '.join(earlier)}." * bool(earlier), fate(passage, self._new)]
                    if note := " ".join(filter(None, notes)):
                        yield Paragraph(Run(note, "italic"), style="small", keep_with_next=True)
                first = passage.lines[0]
                yield from [] if passage.provision else [Heading(first.runs, 2)]
                is_said = not passage.provision or (cause is passage and not first.is_changed)
                yield from passage.blocks(max(0, passage.depth - cause.depth), int(is_said))
        if moved:
            yield from (
                Heading("Renumbered, with no other change", 2),
                Table(("Was", "Is now"), moved, (2, 3)),
            )

    def _examples(self) -> Iterator[Block]:
        yield Paragraph(self._verdict())
        if self._evidence.examples:
            subject = self._new.subject
            yield Paragraph(
                f"Each example is a made-up {subject}, checked under both codes. What is not said of it "
                "is presumed, as in a plan review. The examples show effects, and do not list them all."
            )
        for number, example in enumerate(self._evidence.examples, 1):
            passage = self._passages.get(example.cause)
            cause = self._titled(passage) if passage else ""
            yield Heading(f"Example {number}. {_DIRECTIONS[example.direction]}. {cause}", 2)
            yield from [Paragraph(_gist(passage), keep_with_next=True)] if passage and passage.edits else []
            yield from illustration(example, self._comparison)


def _height(rows: list[list[Text]], widths: tuple[int, ...] = _WIDTHS) -> float:
    def lines(cell: Text, share: int) -> int:
        return sum(len(textwrap.wrap(line, _LINE * share // 100 - 2)) for line in bare(cell).split("\n"))

    return sum(max(map(lines, row, widths)) + 0.3 for row in rows)


def _by_section(passages: list[Passage]) -> dict[str, list[Passage]]:
    """By as few parts of their numbers as tell any apart."""
    for size in (1, 2):
        sections = defaultdict(list)
        for each in passages:
            named = section_named(each.code, each.provision.id) if each.provision else "Definitions"
            parts = named.replace("Table ", "Section ").partition(",")[0].split(".")
            sections[".".join(parts[:size])].append((named, each))
        if len(sections.keys() - {"Definitions"}) > 2:
            break
    return {name if inside[1:] else inside[0][0]: [p for _, p in inside] for name, inside in sections.items()}


def _subject(passage: Passage) -> str:
    """Its title. That of an exception means little without its rule's."""
    if not (provision := passage.provision):
        return passage.lines[0].line.text
    title = provision.title or section_named(passage.code, provision.id)
    if provision.kind == "exception":
        title = f"{passage.code.provisions[provision.parent].title}, exception for “{title}”"
    elif provision.is_exception:
        title = f"Exception for “{title}”"
    return title + ", deleted" * (passage.edits[0].change == "deleted")


def _is_told(passage: Passage) -> bool:
    """A new question or list matters only through the provision that uses it."""
    return bool(passage.provision) or passage.edits[0].can_decide


def _gist(passage: Passage) -> Text:
    change, summary = passage.edits[0].change, [each for each in passage.lines if each.line.is_summary]
    if change == "moved":
        return f"Renumbered from {passage.edits[0].was}."
    changed = [each for each in passage.lines if each.is_changed]
    rules = [each for each in changed if not each.line.is_summary and not each.line.is_heading] or changed
    rules = rules if passage.edits[0].can_decide else [each for each in summary if each.is_changed] or rules
    if change == "changed" and 0 < sum(len(bare(each.runs)) for each in rules) <= 2.5 * _LINE:
        return [run for each in rules for run in (Run("\n"), *each.runs)][1:]
    whole = " ".join(each.line.text for each in rules)
    said = summary[-1].line.text if summary else whole * (change != "changed" and len(whole) <= 2.5 * _LINE)
    return [Run(sentence("rewritten" if change == "changed" else change), "bold"), f" {said}"]
