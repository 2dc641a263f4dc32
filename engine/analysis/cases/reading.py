"""Reads the shape of a case file. What its names mean is settled later, against a code."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from ...base.errors import InputError, MuntinError, did_you_mean
from ...base.messages import quoted
from ...inputs.cells.values import read_truth
from ...inputs.text.safe_yaml import YamlMapping, load_yaml, parse_yaml

_INHERITED = ("only", "strict", "facts")
_FILE_KEYS = (*_INHERITED, "cases", "changes", "base_facts", "name", "description")
_CASE_KEYS = (*_INHERITED, "name", "description", "expect", "cases")
_CHANGE_KEYS = ("case", "because", "expect")
_SHAPE = "A case file has `cases`, a list in which each case has a `name`, its `facts` and what to `expect`."


class Written(NamedTuple):
    """Something in a case file, and where it stands."""

    value: Any
    file: Path
    line: int

    @property
    def place(self) -> str:
        return f"{self.file}, line {self.line}"

    def fault(self, cause: object) -> InputError:
        return InputError(f"{self.place}: {cause}")

    def entries(self, what: str, known: Sequence[str] | None = None) -> dict[str, "Written"]:
        """The keys of a mapping, each with its value and line."""
        if not isinstance(self.value, YamlMapping):
            raise self.fault(f"{what} must be written as `name: value` pairs.")
        entries = {key: Written(v, self.file, self.value.lines[key]) for key, v in self.value.items()}
        for key, entry in entries.items():
            if ":" in key and entry.value == "":
                raise entry.fault(f"{quoted(key)} needs a space after its colon.")
            if known is not None and key not in known:
                hint = did_you_mean(key, known, f"It can have {', '.join(known)}.")
                comma = " Put quotes round text that holds a comma." if entry.value == "" else ""
                raise entry.fault(f"{quoted(key)} is no part of {what}. {hint}{comma}")
        return entries

    def items(self) -> list["Written"]:
        """The members of a list. One that is written without brackets is a list of one."""
        values = self.value if isinstance(self.value, list) else [self.value]
        return [Written(value, self.file, getattr(value, "line", self.line)) for value in values]

    def names(self) -> list["Written"]:
        """The members of a list of names, which needs no brackets."""
        split = self._replace(value=self.value.split(",")) if isinstance(self.value, str) else self
        return split.items()

    def text(self, what: str) -> str:
        if not isinstance(self.value, str) or not self.value.strip():
            raise self.fault(f"{what} must be plain text, and not blank.")
        return " ".join(self.value.split())


@dataclass(frozen=True, eq=False)
class Case:
    name: str
    """With the names of the groups that it is in: `Item 7: at 18 in`."""
    file: Path
    line: int
    expect: Written
    only: Written | None = None
    strict: bool = False
    facts: tuple[Mapping[str, Written], ...] = ()
    """The file's, each group's, then its own. A later one overrides an earlier."""

    @property
    def place(self) -> str:
        return f"{self.file}, line {self.line}"


class Change(NamedTuple):
    """An amendment's statement that it is meant to change a case, and perhaps to what."""

    case: Written
    because: str
    expect: Written | None


@dataclass(frozen=True, eq=False)
class CaseFile:
    path: Path
    cases: list[Case]
    changes: list[Change]
    base_facts: Mapping[str, Written] = field(default_factory=dict)
    """Facts that an amendment adds to the cases of the codes below it."""


def read_case_file(path: Path, text: str | None = None) -> CaseFile:
    """With `text`, the file need not exist."""
    document = load_yaml(path) if text is None else parse_yaml(text, str(path))
    if not isinstance(document, YamlMapping):
        raise InputError(f"{path} is {'not a case file' if document else 'empty'}. {_SHAPE}")
    if "subjects" in document and "cases" not in document:
        raise InputError(f"{path} is a project, not a case file. Run it with `muntin check`.")
    top = Written(document, path, document.line)
    entries = top.entries("a case file", _FILE_KEYS)
    shared = _inherit(Case("", path, top.line, top), entries)
    cases = list(_cases(entries["cases"], shared)) if "cases" in entries else []
    listed = entries["changes"].items() if "changes" in entries and entries["changes"].value else []
    changes = [_change(item) for item in listed]
    base_facts = entries["base_facts"].entries("`base_facts`") if "base_facts" in entries else {}
    if not (cases or changes or base_facts):
        raise InputError(f"{path} has no cases. {_SHAPE}")
    return CaseFile(path, _told_apart(cases), changes, base_facts)


def _inherit(outer: Case, entries: Mapping[str, Written]) -> Case:
    case = replace(outer, only=entries.get("only", outer.only))
    has_facts = "facts" in entries and entries["facts"].value != ""
    case = replace(case, facts=(*case.facts, entries["facts"].entries("`facts`") if has_facts else {}))
    if strict := entries.get("strict"):
        text = strict.text("`strict`")
        try:
            case = replace(case, strict=bool(read_truth(text)))
        except MuntinError as error:
            raise strict.fault(error) from None
    return case


def _cases(listed: Written, outer: Case) -> Iterator[Case]:
    if not listed.value or not isinstance(listed.value, list):
        raise listed.fault("`cases` must be a list of one or more cases, each starting with `- name:`.")
    for position, item in enumerate(listed.items(), 1):
        entries = item.entries("a case", _CASE_KEYS)
        name = entries["name"].text("`name`") if "name" in entries else f"case {position}"
        case = replace(
            _inherit(outer, entries), name=f"{outer.name}: {name}" if outer.name else name, line=item.line
        )
        if "cases" in entries and "expect" in entries:
            raise entries["expect"].fault("a group has `cases` and no `expect`. Move this into its cases.")
        if "cases" in entries:
            yield from _cases(entries["cases"], case)
        else:
            yield replace(case, expect=entries.get("expect", item._replace(value="")))


def _change(item: Written) -> Change:
    entries = item.entries("a change", _CHANGE_KEYS)
    if "case" not in entries:
        raise item.fault("a change starts with `case:` and the name of the case that it changes.")
    case = entries["case"]._replace(value=entries["case"].text("`case`"))
    because = entries["because"].text("`because`") if "because" in entries else ""
    return Change(case, because, entries.get("expect"))


def _told_apart(cases: list[Case]) -> list[Case]:
    seen: Counter[str] = Counter()
    named = []
    for case in cases:
        seen[case.name] += 1
        named.append(replace(case, name=f"{case.name} #{seen[case.name]}") if seen[case.name] > 1 else case)
    return named
