"""Two codes' English side by side, with what went struck out and what came underlined."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from ...analysis.compare.effects import Effects
from ...analysis.compare.parts import Edit, as_law
from ...analysis.compare.redline import Row, Span, edit_texts, redline
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ..documents.model import Block, Paragraph, Run, Table, Text
from ..wording.declarations import declaration_lines
from ..wording.provisions import Line, cells_of, pieces_of, provision_lines
from ..wording.words import Words
from .naming import long_date

Cells = dict[tuple[str, str], str]
_STYLES: dict[str, Literal["", "struck", "underlined"]] = {
    "same": "",
    "deleted": "struck",
    "inserted": "underlined",
}
_MOST_MARKS = 3
KEY = (Run("Struck words", "struck"), " are deleted, and ", Run("underlined words", "underlined"), " added. ")
NOT_THE_LAW = "This is Muntin's own wording of the rules, and not the legal text."


class PairedWords(Words):
    """A group is spelt out in both codes if its members differ, so that only the difference is marked."""

    def __init__(self, code: Code, other: Code) -> None:
        super().__init__(code)
        self._other = other

    def _is_worded(self, group: str) -> bool:
        amended = any(key == f"group {group}" for key, _ in self._other.source.history)
        return super()._is_worded(group) and not amended

    def condition(self, condition: e.Expression, holds: bool = True) -> str:
        said = super().condition(_plainer(condition), holds)
        return said.replace("the input ", "the application ") if isinstance(condition, e.Given) else said

    def amount(self, formula: e.Expression, nested: bool = False) -> str:
        said = super().amount(formula, nested)
        return long_date(said) if re.fullmatch(r"\d{4}-\d\d-\d\d", said) else said

    def titled(self, id: str) -> str:
        provision = self.code.provisions.get(id)
        is_rule = provision and provision.kind == "rule"
        return (
            f"the rule “{provision.title}” in {provision.parent}"
            if provision and is_rule
            else super().titled(id)
        )

    def _joining_word(self, piece: e.Expression, holds: bool) -> str:
        return super()._joining_word(_plainer(piece), holds)


def _plainer(condition: e.Expression) -> e.Expression:
    """That a fact is given goes without saying, where its value is tested too."""
    pieces = pieces_of(condition, "and")
    tested = {e.Given(p.left.name) for p in pieces if isinstance(p, e.Compare) and isinstance(p.left, e.Name)}
    kept = tuple(piece for piece in pieces if piece not in tested)
    return condition if kept == pieces else kept[0] if len(kept) == 1 else e.Junction("and", kept)


def style_of(line: Line) -> Literal["", "bold", "italic"]:
    return "bold" if line.is_heading else "italic" if line.is_summary else ""


class Marked(NamedTuple):
    runs: list[Run]
    line: Line

    @property
    def is_changed(self) -> bool:
        return any(run.style for run in self.runs)

    def paragraph(self, indent: int = 0) -> Paragraph:
        is_heading = self.line.is_heading
        runs = [Run(run.text, run.style or style_of(self.line)) for run in self.runs]
        return Paragraph(
            runs, indent + self.line.depth, keep_with_next=is_heading or runs[-1].text[-1] == ":"
        )


class Passage(NamedTuple):
    """A provision without those inside it, or a declaration."""

    id: str
    edits: list[Edit]
    """None, if its own rules are as they were. Its words may still differ, through a definition."""
    provision: t.Provision | None
    code: Code
    """The new code if it has the passage, and else the old."""
    lines: list[Marked]
    grid: Table | None = None
    """A table's cells, which are among its lines too."""

    def blocks(self, indent: int, first: int = 0) -> Iterator[Block]:
        """From one of its lines on."""
        yield from (each.paragraph(indent) for each in self.lines[first:] if not each.line.is_of_grid)
        yield from [self.grid] if self.grid else []

    @property
    def is_changed(self) -> bool:
        return any(line.is_changed for line in self.lines)

    @property
    def depth(self) -> int:
        depth, provision = 0, self.provision
        while provision and provision.parent:
            depth, provision = depth + 1, self.code.provisions[provision.parent]
        return depth


def passages(effects: Effects) -> Iterator[Passage]:
    """Every provision of either code in the book's order, then the declarations that differ."""
    old, new = effects.old, effects.new
    was, now = PairedWords(old, new), PairedWords(new, old)
    edits = defaultdict(list)
    for edit in effects.edits:
        edits[edit.id].append(edit)
    for id in effects.order:
        own = edits.pop(id, [])
        earlier = [
            old.provisions[each] for each in [edit.old_id for edit in own] or [id] if each in old.provisions
        ]
        provision = new.provisions.get(id)
        latest = provision or (earlier[0] if own else None)
        if latest and (not latest.checks_input or (own and latest.changes)):
            before = [line for each in earlier for line in provision_lines(old, as_law(each), False, was)]
            if not own and not effects.pairs.by_number:
                # A reference that only follows a renumbering is no change.
                before = [line._replace(text=effects.pairs.in_prose(line.text)) for line in before]
            after = provision_lines(new, as_law(provision), False, now) if provision else []
            lines = _marked(before, after)
            lines += _unworded(effects, own) if before == after else []
            grid = _grid(
                cells_of(was, earlier[0]) if earlier else {}, cells_of(now, provision) if provision else {}
            )
            yield Passage(id, own, latest, new if provision else old, lines, grid)
    for id, (edit, *_) in edits.items():
        before, after = (
            declaration_lines(w, each) if each else [] for w, each in ((was, edit.old), (now, edit.new))
        )
        lines = _marked(before, after) + (_unworded(effects, [edit]) if before == after else [])
        if any(line.is_changed for line in lines) or (lines and edit.was):
            yield Passage(id, [edit], None, new if edit.new else old, lines)


def _grid(before: Cells, after: Cells) -> Table | None:
    """The longer side goes down the page."""
    rows, columns = (list(dict.fromkeys(key[side] for key in (*after, *before))) for side in (0, 1))
    if len(columns) > len(rows):
        turned = ({key[::-1]: text for key, text in cells.items()} for cells in (before, after))
        return _grid(*turned)

    def cell(key: tuple[str, str]) -> Text:
        was, now = before.get(key, ""), after.get(key, "")
        return now if was == now else [Run(was, "struck"), " " * bool(was and now), Run(now, "underlined")]

    body = [[row, *(cell((row, column)) for column in columns)] for row in rows]
    return Table(("", *columns), body, (3, *[2] * len(columns))) if rows else None


def _unworded(effects: Effects, edits: Sequence[Edit]) -> list[Marked]:
    """A change of rule that the English does not show is given as the rules have it, and not hidden."""
    texts = (edit_texts(edit, effects.old, effects.new) for edit in edits if edit.can_decide)
    spaced = ([re.sub(r"(?<=[a-z])_(?=[a-z0-9])", " ", text) for text in pair] for pair in texts)
    sides = ([[Line(row.strip(), 1) for row in text.splitlines()] for text in pair] for pair in spaced)
    return [line for before, after in sides for line in _marked(before, after) if line.is_changed]


def _marked(before: Sequence[Line], after: Sequence[Line]) -> list[Marked]:
    sides = [{" ".join(line.text.split()): line for line in lines} for lines in (before, after)]
    texts = ("\n".join(" ".join(line.text.split()) for line in lines) for lines in (before, after))
    marked = []
    for row in (each for found in redline(*texts) for each in _legible(found)):
        kept = "".join(span.text for span in row if span.mark != "deleted")
        line = sides[1][kept] if kept else sides[0]["".join(span.text for span in row)]
        runs: list[Run] = []
        for mark, text in row:
            # Old and new words would otherwise run together.
            runs += [Run(" ")] if mark == "inserted" and runs and runs[-1].style and text[0] != " " else []
            runs.append(Run(text, _STYLES[mark]))
        marked += [Marked(runs, line)] if line.text else []
    return marked


def _legible(row: Row) -> list[Row]:
    """A line that is marked in many places is easier read twice, whole."""
    worded = sum(span.mark != "same" and not span.text[0].isdigit() for span in row)
    if worded <= _MOST_MARKS:
        return [row]
    was, now = ("".join(span.text for span in row if span.mark != mark) for mark in ("inserted", "deleted"))
    return [[Span("deleted", was)], [Span("inserted", now)]]
