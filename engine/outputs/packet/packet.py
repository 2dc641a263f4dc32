"""The adoption packet: a page of summary, then the ordinance, redline, examples, projects and tests."""

import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator

from ...analysis.adoption.evidence import Evidence
from ...analysis.adoption.examples import causes_of
from ...analysis.prove.proof import Relation
from ...base.messages import listed, some_of
from ..documents.model import Block, Document, Heading, PageBreak, Paragraph, Run, Table, Text, bare
from ..wording.english import sentence
from ..wording.provisions import section_named
from . import trials
from .illustrations import illustration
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
_MOST_MOVED = 3
_FORM, _WIDTHS = (13, 87), (24, 44, 32)
_PAGE_LINES, _LINE = 46, 84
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
        rows: list[list[Text]] = [[self._titled(each), _gist(each), self._effect([each])] for each in told]
        if _height(rows) > room:
            sections = _by_section(told).items()
            rows = [[name, self._overview(inside), self._effect(inside)] for name, inside in sections]
        fitting = [row for at, row in enumerate(rows) if not at or _height(rows[: at + 1]) <= room]
        yield (
            Table(("Where", "What changes", "Effect"), fitting, _WIDTHS)
            if rows
            else Paragraph(f"No {'other ' * bool(moved)}provision differs.")
        )
        if len(fitting) < len(rows):
            yield Paragraph(f"Part 2 has these, and {len(rows) - len(fitting):,} more.")

    def _overview(self, passages: list[Passage]) -> str:
        fates = Counter(passage.edits[0].change for passage in passages)
        counts = listed([f"{count:,} {change}" for change, count in fates.most_common()])
        shown = {example.cause for example in self._evidence.examples}
        telling = max(passages, key=lambda each: (each.id in shown, not each.depth))
        return f"{counts}. One is “{telling.provision.title}”." if telling.provision else counts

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

    def _effect(self, passages: list[Passage]) -> str:
        ids, numbers = {passage.id for passage in passages}, defaultdict[Relation, list[str]](list)
        for at, example in enumerate(self._evidence.examples, 1):
            numbers[example.direction] += [str(at)] if example.cause in ids else []
        shown = [
            f"{word}: example{'s' * bool(found[1:])} {', '.join(found[:3])}{'…' * bool(found[3:])}"
            for direction, word in _DIRECTIONS.items()
            if (found := numbers[direction])
        ]
        if shown or not any(edit.can_decide for passage in passages for edit in passage.edits):
            return "\n".join(shown) or "Wording only"
        return "No finding changes" if self._evidence.proof.relation == "same" else "No example was found"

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
                + " A duty that moved to another section is weaker in one, and stricter in the other."
                * self._is_edition
            )
        for number, example in enumerate(self._evidence.examples, 1):
            cause = self._titled(self._passages[example.cause]) if example.cause in self._passages else ""
            yield Heading(f"Example {number}. {_DIRECTIONS[example.direction]}. {cause}", 2)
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
            sections[".".join(parts[:size])].append(each)
        if len(sections.keys() - {"Definitions"}) > 2:
            break
    return sections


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
    said = summary[-1].line.text if summary else ""
    return [Run(sentence("rewritten" if change == "changed" else change), "bold"), f" {said}"]
