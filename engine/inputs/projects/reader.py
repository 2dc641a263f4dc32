"""Reads a YAML or JSON project: `{facts: {…for all…}, subjects: [{id: …, …}]}`."""

import json
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ...base.errors import InputError, UsageError, did_you_mean
from ...base.messages import quoted
from ...codes.loading import load_code_named_in, shipped_codes
from ...language.code import Code
from ...runtime.subjects import Subjects
from .. import limits
from ..cells.settings import fill_blanks
from ..cells.trade_words import riders
from ..text.decoding import read_text
from ..text.safe_yaml import YamlMapping, load_yaml
from .records import read_records

ENDINGS = (".yaml", ".yml", ".json")
_KEYS = ("facts", "subjects", "code")
_NOTES = ("name", "title", "description", "project", "notes")
_SHAPE = "A project has `subjects`, a list with the facts of each, and may have `facts` that hold for all."


def code_of_projects(inputs: Iterable[str | Path], as_of: str | None = None) -> Code | None:
    """The code that the projects among these inputs name, if any does. A path starts from the project's."""
    named: dict[str | Path, str] = {}
    for path in map(Path, inputs):
        if found := code_named_in(path):
            name, place = found
            beside = path.parent / name.replace("\0", "")
            is_path = name not in shipped_codes() and (os.path.exists(beside) or os.path.exists(name))
            named.setdefault(beside if is_path else name, place)
    if len({each.resolve() if isinstance(each, Path) else each for each in named}) > 1:
        both = " and ".join(f"{place} names {code}" for code, place in named.items())
        raise UsageError(f"{both}. Make them agree, or choose with --code.")
    return next((load_code_named_in(place, code, as_of) for code, place in named.items()), None)


def code_named_in(path: Path) -> tuple[str, str] | None:
    """If the file is a project with a `code`, that as written, and its place."""
    if path.suffix.lower() not in ENDINGS or not path.is_file():
        return None
    # Most projects name none, and a large one is slow to parse twice.
    if not re.search(r"""\bcode["']?\s*:""", read_text(path, limits.JSON_BYTES)):
        return None
    if not isinstance(project := _load(path), dict) or not (name := project.get("code")):
        return None
    place = f"{path}{_line(project, 'code')}"
    if not isinstance(name, str):
        raise InputError(f"{place}: `code` must be one code's id, or the path of its rules.")
    return name, place


def _load(path: Path) -> Any:
    return _load_json(path) if path.suffix.lower() == ".json" else load_yaml(path)


def read_project(code: Code, path: Path) -> Subjects:
    project = _load(path)
    if isinstance(project, list):
        project = {"subjects": project}
    if not isinstance(project, dict):
        raise InputError(f"{path} is {'not a project' if project else 'empty'}. {_SHAPE}")
    for key in project:
        if key not in _KEYS + _NOTES:
            hint = "Run a case file with `muntin test`." if "cases" in project else did_you_mean(key, _KEYS)
            raise InputError(
                f"{path}{_line(project, key)}: {quoted(key)} is no part of a project. {hint or _SHAPE}"
            )
    records, shared = project.get("subjects"), project.get("facts") or {}
    if not records or not isinstance(records, list):
        raise InputError(f"{path}{_line(project, 'subjects')}: there is no list of subjects. {_SHAPE}")
    if not isinstance(shared, dict):
        raise InputError(f"{path}{_line(project, 'facts')}: `facts` must map each fact to its value.")
    for position, record in enumerate(records, 1):
        if not isinstance(record, dict):
            raise InputError(f"{path}, subject {position}: a subject must map each fact to its value.")
    subjects = read_records(code, records, str(path))
    _share(subjects, read_records(code, [shared], str(path), lambda _: "under `facts`"), riders(code, shared))
    return subjects


def _share(subjects: Subjects, shared: Subjects, riding: dict[str, str]) -> None:
    fill_blanks(subjects, {name: shared.entry(name, 0) for name in shared.columns}, riding)
    subjects.problems[:0] = shared.problems
    for clause, references in shared.accepted.items():
        for_all = dict.fromkeys(range(len(subjects)), references[0])
        subjects.accepted[clause] = for_all | subjects.accepted.get(clause, {})


def _line(mapping: dict[str, Any], key: str) -> str:
    return f", line {mapping.lines[key]}" if isinstance(mapping, YamlMapping) and key in mapping else ""


def _load_json(path: Path) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = dict(pairs)
        if len(mapping) < len(pairs):
            seen = set()
            for key, _ in pairs:
                if key in seen:
                    owner = f" in {quoted(mapping['id'])}" if isinstance(mapping.get("id"), str) else ""
                    raise InputError(f"{path}: duplicate key {quoted(key)}{owner}. Remove one.")
                seen.add(key)
        return mapping

    too_deep = InputError(f"{path} is nested more than {limits.NESTING} deep, which is the limit.")
    text = read_text(path, limits.JSON_BYTES)
    try:
        # Numbers stay text, so that they are read exactly.
        project = json.loads(
            text, object_pairs_hook=without_repeats, parse_float=str, parse_int=str, parse_constant=str
        )
    except json.JSONDecodeError as error:
        if not text.strip():
            return ""
        place = f"{path}, line {error.lineno}, column {error.colno}"
        if (found := text[error.pos : error.pos + 1]) and not found.isascii():
            name = unicodedata.name(found, "special character").lower()
            raise InputError(f"{place}: JSON allows no {name} here. Type a plain one in its place.") from None
        raise InputError(
            f"{place}: this is not valid JSON: {error.msg.removesuffix(' at')}. "
            "JSON allows no comments, no comma after the last item, and only double quotes."
        ) from None
    except RecursionError:
        raise too_deep from None
    level = [project]
    for _ in range(limits.NESTING):
        inner = (
            item.values() if isinstance(item, dict) else item
            for item in level
            if isinstance(item, dict | list)
        )
        level = [value for values in inner for value in values if not isinstance(value, str)]
    if level:
        raise too_deep
    return project
