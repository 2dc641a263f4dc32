"""Carries a whole amendment file, and keeps its comments and whatever could not be carried."""

import contextlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...base.errors import RuleError, UsageError
from ...base.messages import listed
from ...codes.amending.applying import apply_amendment
from ...codes.amending.draft import adopted, key_of
from ...codes.amending.reading import AmendmentFile, find_base, parse_amendment
from ...codes.catalogue import shipped_codes
from ...codes.loading import load_amendment_text, load_code
from ...language.code import Code
from ...language.parsing.outline import TEXT_OR_COMMENT, Line, outline, rows_of
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.instruction_layout import instruction_text
from ...language.syntax.layout import block_text, line_text, quoted
from ..correspondence.provisions import Correspondence
from .case_files import carry_cases
from .counterparts import Counterparts
from .instructions import Carrier
from .outcomes import HEADINGS, Carriage, Carried, LeftOutError, NeedsPersonError, NotNeededError, as_comment
from .redundancy import adds_nothing, is_worth_a_proof
from .references import References


def carry_amendment(
    text: str, path: str | Path, to: str | Path, new_path: str | Path | None = None, cases: str | None = None
) -> Carriage:
    """The amendment that `text` holds, as it must read to amend the code `to`. Nothing is written.

    `path` and `new_path` say where the two files lie, or would. `cases` is the text of the case file.
    """
    path, text = Path(path), text.removeprefix("\ufeff")
    old, file, base = load_amendment_text(text, path), parse_amendment(text, path), load_code(to)
    name = file.header.base
    before = load_code(name if name in shipped_codes() else find_base(file, shipped_codes()))
    if base.id == before.id and base.source.blocks == before.source.blocks:
        raise UsageError(f"{path.name} amends {base.id} already. Give the code to carry it to.")
    if old.id in (amendment.id for amendment in base.amendments):
        raise UsageError(f"{to} has {old.id} in it already. Give a code that does not.")
    id = f"{file.header.id.removesuffix(f'-{before.id}')}-{base.id}"
    new_path = Path(new_path) if new_path else path.with_name(f"{id}.rules")
    journey = _Journey(file, rows_of(text), old, Correspondence(before, base), new_path)
    journey.rewrite_header(id, _as_base(to, new_path))
    attempt, new = journey.settle()
    results = tuple(entry.result for entry in attempt.entries)
    carriage = Carriage(old, new, base, attempt.text, results, tuple(_notes(old, base)))
    if cases is None:
        return carriage
    carried, notes = carry_cases(cases, carriage, attempt.counterparts)
    return replace(carriage, cases=carried, case_notes=tuple(notes))


class Entry(NamedTuple):
    result: Carried
    made: list[e.Syntax]
    rows: range
    """Where it stands in the new file."""
    reason: LeftOutError | None


class _Attempt(NamedTuple):
    text: str
    entries: list[Entry]
    counterparts: Counterparts
    placed: dict[str, list[str]]


class _Journey:
    def __init__(
        self, file: AmendmentFile, rows: list[str], old: Code, pairs: Correspondence, path: Path
    ) -> None:
        self.file, self.rows, self.old, self.pairs, self.path = file, rows, old, pairs, path
        self.header, *self.lines = outline("\n".join(rows), "")

    def rewrite_header(self, id: str, base: str) -> None:
        header = self.file.header
        rows = [f"amendment {id} {quoted(header.title)} amends {base}"]
        rows += (f"  {_header_line(line)}" for line in header.body)
        self.opening = [*self.rows[: self.header.number - 1], *self._comments(self.header), *rows]

    def settle(self) -> tuple[_Attempt, Code]:
        """Tries again until every line knows where the others went, and the whole file loads."""
        verdicts: dict[int, LeftOutError] = {}
        ahead: dict[str, list[str]] = {}
        needed: set[int] = set()
        while True:
            attempt = self._attempt(verdicts, ahead)
            # What fails for want of another line must not come back, or this might never end.
            verdicts |= {at: each.reason for at, each in enumerate(attempt.entries) if each.reason}
            if attempt.placed != ahead:
                ahead = attempt.placed
                continue
            try:
                new = load_amendment_text(attempt.text, self.path)
            except RuleError as error:
                verdicts |= self._blamed(error, attempt.entries)
                continue
            if (at := self._first_needless(attempt.entries, new, needed)) is None:
                return attempt, new
            verdicts[at] = NotNeededError(f"Proved: {self.pairs.new.id} already has this effect.")

    def _first_needless(self, entries: list[Entry], new: Code, needed: set[int]) -> int | None:
        # What looks needless may be there to undo part of an instruction that waits for a person.
        if any(entry.result.outcome == "needs_person" for entry in entries):
            return None
        for at, entry in enumerate(entries):
            if at not in needed and is_worth_a_proof(entry.made, self.pairs.new):
                others = self.file.instructions[:at] + self.file.instructions[at + 1 :]
                with contextlib.suppress(RuleError):
                    if adds_nothing(self._loaded([*entries[:at], *entries[at + 1 :]]), new):
                        # One that only repeated the old code, too, was written for some other reason.
                        before = apply_amendment(self.pairs.old, replace(self.file, instructions=others))
                        if not adds_nothing(before, self.old):
                            return at
                needed.add(at)
        return None

    def _loaded(self, entries: list[Entry]) -> Code:
        text = "\n".join([*self.opening, *(entry.result.new for entry in entries)])
        return apply_amendment(self.pairs.new, parse_amendment(text, self.path))

    def _attempt(self, verdicts: Mapping[int, LeftOutError], ahead: Mapping[str, list[str]]) -> _Attempt:
        counterparts = Counterparts(self.pairs, self.old)
        carrier = Carrier(References(counterparts, ahead), str(self.path))
        rows, entries, done = list(self.opening), [], _last_row(self.header)
        for at, (line, instruction) in enumerate(zip(self.lines, self.file.instructions, strict=True)):
            rows += self.rows[done : line.number - 1]
            start, done = len(rows) + 1, _last_row(line)
            written = "\n".join(self.rows[line.number - 1 : done])
            about = _about(instruction)
            try:
                made = carrier.carry(instruction, verdicts.get(at))
            except LeftOutError as reason:
                rows += as_comment(f"{HEADINGS[reason.outcome]}: {reason}", written)
                result = Carried(line.number, written, "", reason.outcome, about, str(reason))
                entries.append(Entry(result, [], range(0), reason))
                continue
            remarks = list(dict.fromkeys(carrier.references.remarks))
            new = written if made == [instruction] else "\n".join(map(instruction_text, made))
            rows += [] if new == written else self._comments(line)
            rows += [*(row for remark in remarks for row in as_comment(remark)), *new.split("\n")]
            why = " ".join([*_whereabouts(instruction, made), *remarks])
            result = Carried(line.number, written, new, "carried", about, why)
            entries.append(Entry(result, made, range(start, len(rows) + 1), None))
        text = "\n".join([*rows, *self.rows[done:]]).rstrip("\n") + "\n"
        return _Attempt(text, entries, counterparts, carrier.placed)

    def _comments(self, line: Line) -> list[str]:
        """Those among an instruction's rows, which go above it when it is written afresh."""
        rows = self.rows[line.number - 1 : _last_row(line)]
        return [match[1] for row in rows for match in TEXT_OR_COMMENT.finditer(row) if match[1]]

    def _blamed(self, error: RuleError, entries: list[Entry]) -> dict[int, LeftOutError]:
        """The instructions at which the faults show, or else the first after which the file does not load."""
        code, blamed = self.pairs.new.id, dict[int, LeftOutError]()
        for problem in reversed(error.problems):
            for at, entry in enumerate(entries):
                if problem.place.file == str(self.path) and problem.place.line in entry.rows:
                    blamed[at] = NeedsPersonError(f"It does not fit {code}. {problem.message}")
        for at in () if blamed else (at for at, entry in enumerate(entries) if entry.made):
            try:
                self._loaded(entries[: at + 1])
            except RuleError as first:
                return {at: NeedsPersonError(f"It does not fit {code}. {first.problems[0].message}")}
        if not blamed:
            raise error
        return blamed


def _last_row(line: Line) -> int:
    return _last_row(line.children[-1]) if line.children else line.number + len(line.rows) - 1


def _header_line(line: e.Syntax) -> str:
    if isinstance(line, i.Effective | i.Until):
        return f"{type(line).__name__.lower()} {line.date}"
    return block_text(line)


def _as_base(to: str | Path, new_path: Path) -> str:
    if isinstance(to, str) and to in shipped_codes():
        return to
    home = new_path.resolve().parent
    if not Path(to).resolve().is_relative_to(home):
        raise UsageError(f"An amendment can read only files in its own folder. Write it beside {to}.")
    return quoted(Path(to).resolve().relative_to(home).as_posix())


def _about(instruction: e.Syntax) -> str:
    if isinstance(instruction, i.Instruction):
        return str(instruction.target)
    return key_of(instruction) or re.sub(r":.*", "", line_text(instruction))


def _whereabouts(instruction: e.Syntax, made: list[e.Syntax]) -> Iterator[str]:
    old, new = _places([instruction]), _places(made)
    if new and old.keys() != new.keys():
        yield f"Now at {listed([f'{id} “{title}”' if title else id for id, title in new.items()])}."


def _places(instructions: list[e.Syntax]) -> dict[str, str]:
    """The provisions that they add, or else change, with their titles."""
    places = {}
    for each in instructions:
        if isinstance(each, t.Provision):
            places[each.id] = each.title
        elif isinstance(each, i.AddTo) and (added := each.lines(t.Provision)):
            places |= {adopted(block, each.target.name).id: block.title for block in added}
        elif isinstance(each, i.Instruction) and each.target.form == "provision":
            places[each.target.name] = each.target.title
    return places


def _notes(old: Code, base: Code) -> Iterator[str]:
    *below, own = old.amendments
    for amendment in below:
        if not any(
            each.id == amendment.id or each.id.startswith(f"{amendment.id}-") for each in base.amendments
        ):
            yield f"It lay on {amendment.title}, whose changes are not carried with it."
    if dates := [f"from {own.effective}"] * bool(own.effective) + [f"until {own.until}"] * bool(own.until):
        yield f"It is still in force {' '.join(dates)}. Give the dates of the new adoption."
