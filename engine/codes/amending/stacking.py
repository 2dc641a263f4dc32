"""Lays a town's amendment on a state's, and that on the base code."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...base.errors import RuleError
from ...language.code import Code
from ...language.parsing.rule_files import read_rule_text
from .applying import apply_amendment
from .draft import refuse
from .reading import AmendmentFile, find_base, parse_amendment


def read_stack(text: str, path: Path, shipped: Sequence[str]) -> tuple[list[AmendmentFile], str | Path]:
    """The amendments from the lowest up, and the shipped code or the folder beneath them."""
    stack = [parse_amendment(text, path)]
    while (header := stack[-1].header).base not in shipped:
        base = stack[-1].path if header.base == header.id else find_base(stack[-1], shipped)
        if base.is_dir():
            return stack[::-1], base
        paths = [file.path.resolve() for file in stack]
        if base.resolve() in paths:
            loop = [file.header.id for file in stack[paths.index(base.resolve()) :]]
            message = f"These amendments go round in a loop: {' amends '.join([*loop, loop[0]])}."
            raise refuse(message, header.place, f"The lowest must amend a whole code, such as {shipped[0]}.")
        stack.append(parse_amendment(read_rule_text(base, header.place), base))
    return stack[::-1], header.base


def apply_stack(code: Code, stack: Sequence[AmendmentFile], date: str) -> Code:
    """The code under those of the amendments that are in force on the date. With no date, all are."""
    taken = {code.id, *(amendment.id for amendment in code.amendments)}
    waiting = ""
    for file in stack:
        amended = file.amended
        if amended.id in taken:
            message = f"`{amended.id}` is already the id of a code that this one amends."
            raise refuse(message, file.header.place, "Give this amendment an id of its own.")
        taken.add(amended.id)
        if not amended.is_in_force(date):
            when = "after" if amended.effective > date else "before"
            waiting += f"\n{amended.title} is left out: {amended.why_not_in_force(date)}, {when} {date}."
            continue
        try:
            code = apply_amendment(code, file)
        except RuleError as error:
            raise RuleError(replace(p, help=(p.help + waiting).strip()) for p in error.problems) from None
    return replace(code, source=replace(code.source, as_of=date)) if date else code
