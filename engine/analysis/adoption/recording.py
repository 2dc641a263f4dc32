"""Adds a case, or a change that is meant, to the text of a case file. What the file had stays as it was."""

import re
from collections.abc import Mapping
from typing import Any

import yaml

from ...base.errors import InputError, UsageError
from ...inputs.projects.records import subjects_from_records
from ...inputs.text.safe_yaml import parse_yaml
from ...language.code import Code
from ...runtime.checker import Checker
from ..solver.writing import describe

_ORIGIN = "From an example. The result is Muntin's own, so check it against the text."


def with_case(text: str, name: str, code: Code, clause: str, status: str, facts: Mapping[str, str]) -> str:
    """`name` is the file's. Facts that the code does not have are left out."""
    facts = {fact: value for fact, value in facts.items() if fact in code.facts}
    subjects = subjects_from_records(code, [{**facts, "id": "case"}])
    found = Checker(code, only=[clause], engine="columns").check(subjects)[0].findings.get(clause)
    if subjects.problems or not found or found.status != status:
        raise UsageError(f"{clause} no longer gives this example that result, so it was not added.")
    shared = _read(text, name)
    # What the file states for all its cases is not stated of this one.
    blanks = {fact: "" for fact in shared.get("facts") or () if fact not in facts}
    subject = describe(facts, code)
    case = {
        "name": f"{subject[0].upper()}{subject[1:]}, under {clause}",
        "description": _ORIGIN,
        "only": [clause],
        **({"strict": "no"} if "strict" in shared else {}),
        "facts": facts | blanks,
        "expect": {"findings": {clause: status}},
    }
    return _with_entry(text, name, "cases", case)


def with_change(text: str, name: str, case: str, because: str) -> str:
    return _with_entry(text, name, "changes", {"case": case, "because": " ".join(because.split())})


def _read(text: str, name: str) -> dict[str, Any]:
    document = parse_yaml(text, name) or {}
    if not isinstance(document, dict) or not isinstance(document.get("facts") or {}, dict):
        raise InputError(f"{name} is not a case file, so nothing was added to it.")
    return document


def _with_entry(text: str, name: str, key: str, entry: dict[str, Any]) -> str:
    document = _read(text, name)
    entries = document.get(key) or []
    if isinstance(entries, list) and entry in entries:
        return text
    edited = _inserted(text.replace("\r\n", "\n").rstrip("\n") + "\n" * bool(text.strip()), key, entry)
    try:
        is_sound = isinstance(entries, list) and _read(edited, name) == document | {key: [*entries, entry]}
    except InputError:
        is_sound = False
    if not is_sound:
        raise InputError(f"{name} was left as it is. Write its `{key}:` as a list, each entry after a dash.")
    return edited.replace("\n", "\r\n") if "\r\n" in text else edited


def _inserted(text: str, key: str, entry: dict[str, Any]) -> str:
    """After the last row of the key's list, and before any comment on what follows."""
    rows, root = text.splitlines(keepends=True), yaml.compose(text, yaml.BaseLoader)
    starts = {name.value: name.start_mark.line for name, _ in (root.value if root else ())}
    if key not in starts:
        starts[key], rows = len(rows), [*rows, "\n" * bool(rows) + f"{key}:\n"]
    end = min((row for row in starts.values() if row > starts[key]), default=len(rows))
    while re.match(r"\s*$|#", rows[end - 1]):
        end -= 1
    dashes = (re.match(r"( *)-\s", row) for row in rows[starts[key] : end])
    indent = next((match[1] for match in dashes if match), "  ")
    written = yaml.safe_dump([entry], sort_keys=False, allow_unicode=True, default_flow_style=None, width=999)
    return "".join([*rows[:end], *(indent + row for row in written.splitlines(keepends=True)), *rows[end:]])
