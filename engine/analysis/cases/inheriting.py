"""Hands cases on from a code to one that differs from it, under the numbers that they have there."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...base.errors import did_you_mean
from ...base.messages import quoted
from ...inputs.cells.accepted import accepted_clause
from ...inputs.text.safe_yaml import YamlMapping
from ...language.code import Code
from ...language.syntax.moves import Move, follow
from .layers import edition_case_files
from .reading import Case, CaseFile, Change, Written, read_case_file

Rename = Callable[[str], str]
LISTS_OF_IDS = ("exceptions", "applied", "notes")


def inherited_files(code: Code) -> dict[Path, CaseFile]:
    """The whole code's case files, as its editions have left them. Empty if they left all as written."""
    editions, files = code.source.editions, list[CaseFile]()
    if len(editions) < 2 and not code.source.moves and not any(e.included_cases for e in editions):
        return {}
    for edition in editions:
        moves = [move for move in code.source.moves if move.by == edition.id]
        files += (read_case_file(path) for path in edition.included_cases if path.is_file())
        own = [read_case_file(path) for path in edition_case_files(edition)]
        if files:
            files = _as_changed(files, own, moves)
            own = [replace(file, changes=[], base_facts={}) for file in own]
        files += own
    return {file.path.resolve(): file for file in files}


def _as_changed(files: list[CaseFile], own: list[CaseFile], moves: Sequence[Move]) -> list[CaseFile]:
    """A change replaces what a case expects, or with nothing to expect, drops the case."""
    cases = [case for file in files for case in file.cases]
    changes = {changed_case(change, cases): change for file in own for change in file.changes}
    added = tuple(file.base_facts for file in own if file.base_facts)

    def handed_on(case: Case) -> list[Case]:
        change = changes.get(case)
        only = (
            [item.value.strip() for item in case.only.names() if isinstance(item.value, str)]
            if case.only
            else []
        )
        kept = [id for id in only if follow(id, moves)]
        if (change and not change.expect) or (only and not kept):
            return []
        if case.only and kept != only:
            case = replace(case, only=case.only._replace(value=kept))
        case = renamed_case(case, lambda id: follow(id, moves) or f"{id} (deleted)") if moves else case
        expect = change.expect if change and change.expect else case.expect
        return [replace(case, expect=expect, facts=(*added, *case.facts))]

    return [replace(file, cases=[new for case in file.cases for new in handed_on(case)]) for file in files]


def renamed_case(case: Case, rename: Rename) -> Case:
    only = case.only and case.only._replace(value=_renamed_list(case.only.value, rename))
    facts = tuple({_renamed_fact(key, rename): v for key, v in layer.items()} for layer in case.facts)
    return replace(case, only=only, expect=renamed_expectation(case.expect, rename), facts=facts)


def renamed_expectation(expect: Written, rename: Rename) -> Written:
    def renamed(part: str, value: Any) -> Any:
        if part == "findings" and isinstance(value, YamlMapping):
            return _mapped(value, lambda key, status: (rename(key), status))
        return _renamed_list(value, rename) if part in LISTS_OF_IDS else value

    if not isinstance(expect.value, YamlMapping):
        return expect
    return expect._replace(value=_mapped(expect.value, lambda part, value: (part, renamed(part, value))))


def _renamed_fact(key: str, rename: Rename) -> str:
    clause = accepted_clause(key)
    return key.replace(clause, rename(clause)) if clause else key


def _renamed_list(value: Any, rename: Rename) -> Any:
    ids = value.split(",") if value and isinstance(value, str) else value
    return [rename(id.strip()) if isinstance(id, str) else id for id in ids] if isinstance(ids, list) else ids


def _mapped(mapping: YamlMapping, change: Callable[[str, Any], tuple[str, Any]]) -> YamlMapping:
    mapped = YamlMapping(mapping.line)
    for key, value in mapping.items():
        new_key, mapped_value = change(key, value)
        mapped[new_key], mapped.lines[new_key] = mapped_value, mapping.lines[key]
    return mapped


def name_in_full(case: Case) -> str:
    return f"{case.file.name}: {case.name}"


def changed_case(change: Change, cases: Sequence[Case]) -> Case:
    name = change.case.value
    found = [case for case in cases if name in (case.name, name_in_full(case))]
    if not found:
        hint = did_you_mean(name, (case.name for case in cases), "Copy its name from the report.")
        raise change.case.fault(f"the code below has no case called {quoted(name)}. {hint}")
    if len(found) > 1:
        options = " or ".join(f"`{name_in_full(case)}`" for case in found)
        raise change.case.fault(f"several cases are called {quoted(name)}. Write {options}.")
    return found[0]
