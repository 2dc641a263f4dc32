"""Gathers the cases to run, with what the amendments in force say of them."""

import functools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...base.errors import InputError, UsageError
from ...language.syntax.moves import follow
from .binding import Binder, Scope
from .expectations import Expectations
from .inheriting import Rename, changed_case, inherited_files, name_in_full, renamed_case, renamed_expectation
from .layers import ENDING, base_case_files, named_case_files, refuse_misnamed
from .reading import Case, CaseFile, Change, Written, read_case_file

MOST_FAULTS = 20


@dataclass(frozen=True, eq=False)
class Filed:
    """A case, and what each amendment says of it. A depth counts amendments: the base code's is 0."""

    case: Case
    label: str
    """The name that picks it out among all the files: its own, or that after its file's."""
    depth: int | None
    """Of the code or amendment that it belongs to. None for a file that is only named."""
    changes: Mapping[int, Change]
    base_facts: Mapping[int, Mapping[str, Written]]


@dataclass(frozen=True, eq=False)
class Trial:
    """A case, read against a code and ready to run."""

    filed: Filed
    scope: Scope | None
    record: Mapping[str, object]
    original: Expectations = field(repr=False)
    expected: Expectations = field(repr=False)
    """The original ones, unless a change overrides them."""
    change: Change | None
    own: frozenset[str] = frozenset()
    """The facts that the case states itself. Those that it inherits are as if given for a whole project."""

    @property
    def case(self) -> Case:
        return self.filed.case

    @property
    def label(self) -> str:
        return self.filed.label


def gather(binder: Binder, paths: Sequence[str | Path]) -> list[Trial]:
    """The cases of the named files and those that they change. With no files, the code's own."""
    own = _own_files(binder, check_names=not paths)
    depths = {path.resolve(): depth for path, depth in own.items()}
    chosen = named_case_files(paths) if paths else list(own)
    is_own = any(path.resolve() in depths for path in chosen)
    inherited = inherited_files(binder.code) if is_own else {}

    def file_at(path: Path) -> CaseFile:
        return inherited.get(path.resolve()) or read_case_file(path)

    named = {path.resolve(): file_at(path) for path in chosen}
    read = named
    if any(own.values()) or any(file.changes for file in named.values()):
        inherited = inherited or inherited_files(binder.code)
        read = {path.resolve(): named.get(path.resolve()) or file_at(path) for path in own} | named
    files = {file: depths.get(path) for path, file in read.items()}
    labels = _labels(list(files))
    changes = _changes(files, top=len(binder.layers))
    added = _base_facts(binder, files)
    is_named = functools.cache(lambda path: path.resolve() in named)
    trials, faults = [], dict[str, None]()
    for file, depth in files.items():
        above = {at: facts for at, facts in added.items() if depth is not None and at > depth}
        for case in file.cases:
            filed = Filed(case, labels[case], depth, changes.get(case, {}), above)
            homes = (file.path, *(change.case.file for change in filed.changes.values()))
            if any(map(is_named, homes)):
                try:
                    trials.append(make_trial(binder, filed))
                except InputError as error:
                    faults[str(error)] = None
    if faults:
        more = [f"and {len(faults) - MOST_FAULTS} more."] if len(faults) > MOST_FAULTS else []
        raise InputError("\nerror: ".join([*list(faults)[:MOST_FAULTS], *more]))
    return trials


def make_trial(binder: Binder, filed: Filed) -> Trial:
    """Only the amendments of the binder's code have a say, and a town's word overrides its state's."""
    case, top = filed.case, len(binder.code.amendments)
    added = [facts for depth, facts in filed.base_facts.items() if depth <= top]
    change = filed.changes.get(max((depth for depth in filed.changes if depth <= top), default=-1))
    expect = change and change.expect
    if filed.depth is not None and (rename := _renumbering(binder, filed.depth)):
        case = renamed_case(case, rename)
    at = next((depth for depth, each in filed.changes.items() if each is change), top)
    if expect and (rename := _renumbering(binder, at)):
        expect = renamed_expectation(expect, rename)
    scope, record = binder.scope(case), binder.record([*added, *case.facts])
    original = binder.expectations(case, case.expect)
    expected = binder.expectations(case, expect) if expect else original
    return Trial(filed, scope, record, original, expected, change, frozenset(binder.record(case.facts[-1:])))


def _renumbering(binder: Binder, depth: int) -> Rename | None:
    """What the amendments above this depth have made of each number, if they renumbered any."""
    above = {amendment.id for amendment in binder.code.amendments[depth:]}
    moves = [move for move in binder.code.source.moves if move.by in above]
    return (lambda id: follow(id, moves) or id) if any(move.new for move in moves) else None


def _own_files(binder: Binder, check_names: bool) -> dict[Path, int]:
    """The code's own case files, each with its depth."""
    code = binder.code
    own = dict.fromkeys(base_case_files(code), 0)
    for depth, layer in enumerate(binder.layers, 1):
        if check_names:
            refuse_misnamed(layer)
        if layer.has_cases:
            own[layer.cases] = depth
    if check_names and not own:
        home = binder.layers[-1].cases if binder.layers else code.home / "cases"
        raise UsageError(f"{code.id} has no cases of its own. Name a file, or put some in {home}.")
    return own


def _base_facts(binder: Binder, files: Mapping[CaseFile, int | None]) -> dict[int, Mapping[str, Written]]:
    added = {}
    for file, depth in files.items():
        if file.base_facts and not depth:
            cause = f"`base_facts` belongs in the file beside an amendment in force, NAME{ENDING}."
            raise next(iter(file.base_facts.values())).fault(cause)
        if file.base_facts and depth:
            binder.record([file.base_facts])
            added[depth] = file.base_facts
    return added


def _all_cases(files: list[CaseFile]) -> Iterator[Case]:
    return (case for file in files for case in file.cases)


def _labels(files: list[CaseFile]) -> dict[Case, str]:
    homes: dict[str, int] = {}
    for case in _all_cases(files):
        homes[case.name] = homes.get(case.name, 0) + 1
    return {case: case.name if homes[case.name] == 1 else name_in_full(case) for case in _all_cases(files)}


def _changes(files: Mapping[CaseFile, int | None], top: int) -> dict[Case, dict[int, Change]]:
    """For each case, the changes to it by depth. A file that is only named speaks for the top amendment."""
    changes: dict[Case, dict[int, Change]] = {}
    for position, (file, depth) in enumerate(files.items()):
        # One of the code's own files can speak only of those before it, which are always there.
        others = [other for other in list(files)[: None if depth is None else position] if other is not file]
        cases = list(_all_cases(others))
        for change in file.changes:
            by_depth = changes.setdefault(changed_case(change, cases), {})
            at = top if depth is None else depth
            if (first := by_depth.get(at)) and first.case.file == file.path:
                raise change.case.fault(f"line {first.case.line} changes this case too. Remove one.")
            by_depth[at] = change
    return changes
