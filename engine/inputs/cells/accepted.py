"""Reads the record that an official accepted a finding that needed review."""

import re
from collections.abc import Mapping

import numpy as np

from ...base.errors import MuntinError
from ...base.messages import printable, quoted
from ...language.code import Code
from ...language.syntax.tree import Provision
from .columns import Cells, Complaints
from .values import CellError, as_text, is_blank

ACCEPTED = "accepted"
_HEADER = re.compile(rf"{ACCEPTED}(?:[\s_:]+(.*\d.*))?", re.IGNORECASE)
# A reference may hold a semicolon, so only one that is followed by a clause's number starts a new pair.
_BETWEEN_PAIRS = re.compile(
    r"[;\n]\s*(?=(?:[^:;\n]{0,20}\d\.\d[^:;\n]{0,40}|\d+\s*):|\d[\d.]*\.\d+\s*(?:;|$))"
)
_REFUSALS = frozenset({"no", "n", "false", "none", "0", "not accepted", "rejected", "denied", "pending"})
_BARE_ASSENTS = frozenset({"yes", "y", "true", "x", "1"})
_EXAMPLE = "engineer's letter of 2 March"


def accepted_clause(header: str) -> str | None:
    """The clause of `accepted 2404.1`, nothing for plain `accepted`, and None for any other header."""
    match = _HEADER.fullmatch(header.strip())
    return (match[1] or "").strip("() ") if match else None


def acceptances_as_text(value: object) -> str:
    if isinstance(value, Mapping):
        return "; ".join(f"{clause}: {as_text(reference)}" for clause, reference in value.items())
    if isinstance(value, list | tuple):
        return "; ".join(map(acceptances_as_text, value))
    return as_text(value)


def read_acceptances(
    code: Code, cells: Cells, clause: str, name: str, complaints: Complaints, into: dict[str, dict[int, str]]
) -> None:
    """Adds a column's acceptances to `into`. `clause` is the one in its header, if any."""
    causes = {}
    by_code = {}
    for index, text in enumerate(cells.texts):
        if is_blank(text) or text.strip().lower() in _REFUSALS:
            continue
        try:
            by_code[index] = [_pair(code, clause, text)] if clause else _pairs(code, text)
        except MuntinError as error:
            causes[index] = printable(str(error))
    complaints.add_each(cells.codes, name, causes)
    for row in np.flatnonzero(np.isin(cells.codes, list(by_code))).tolist():
        for clause_id, reference in by_code[cells.codes[row]]:
            into.setdefault(clause_id, {})[row] = reference


def _pairs(code: Code, text: str) -> list[tuple[str, str]]:
    pairs = []
    for part in _BETWEEN_PAIRS.split(text.strip().rstrip(";")):
        clause, colon, reference = part.partition(":")
        if not colon:
            raise CellError(
                f"{quoted(part)} needs both a clause and a reference. Write it like `CLAUSE: {_EXAMPLE}`."
            )
        pairs.append(_pair(code, clause, reference))
    return pairs


def _pair(code: Code, clause: str, reference: str) -> tuple[str, str]:
    provision: Provision = code.provision(clause.strip()[:100])
    reference = " ".join(reference.split())
    if is_blank(reference) or reference.lower() in _BARE_ASSENTS | _REFUSALS:
        raise CellError(
            f"the acceptance of {provision.id} has no reference. Say what it rests on, such as `{_EXAMPLE}`."
        )
    return provision.id, reference
