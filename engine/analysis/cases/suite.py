"""Gathers the cases to run, with what the amendments in force say of them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...base.errors import InputError, UsageError, did_you_mean
from ...base.messages import quoted
from .binding import Binder, Scope
from .expectations import Expectations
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
    named = {path.resolve(): read_case_file(path) for path in (named_case_files(paths) if paths else own)}
    read = named
    if any(own.values()) or any(file.changes for file in named.values()):
        read = {path.resolve(): named.get(path.resolve()) or read_case_file(path) for path in own} | named
    files = {file: depths.get(path) for path, file in read.items()}
    labels = _labels(list(files))
    changes = _changes(files, labels, top=len(binder.layers))
    added = _base_facts(binder, files)
    trials, faults = [], dict[str, None]()
    for file, depth in files.items():
        above = {at: facts for at, facts in added.items() if depth is not None and at > depth}
        for case in file.cases:
            filed = Filed(case, labels[case], depth, changes.get(case, {}), above)
            homes = (file.path, *(change.case.file for change in filed.changes.values()))
            if any(home.resolve() in named for home in homes):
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
    scope, record = binder.scope(case), binder.record([*added, *case.facts])
    original = binder.expectations(case, case.expect)
    expected = binder.expectations(case, change.expect) if change and change.expect else original
    return Trial(filed, scope, record, original, expected, change)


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
        home = binder.layers[-1].cases if binder.layers else code.folders[0] / "cases"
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


def _in_full(case: Case) -> str:
    return f"{case.file.name}: {case.name}"


def _labels(files: list[CaseFile]) -> dict[Case, str]:
    homes: dict[str, int] = {}
    for case in _all_cases(files):
        homes[case.name] = homes.get(case.name, 0) + 1
    return {case: case.name if homes[case.name] == 1 else _in_full(case) for case in _all_cases(files)}


def _changes(
    files: Mapping[CaseFile, int | None], labels: dict[Case, str], top: int
) -> dict[Case, dict[int, Change]]:
    """For each case, the changes to it by depth. A file that is only named speaks for the top amendment."""
    changes: dict[Case, dict[int, Change]] = {}
    for position, (file, depth) in enumerate(files.items()):
        # One of the code's own files can speak only of those before it, which are always there.
        others = [other for other in list(files)[: None if depth is None else position] if other is not file]
        cases = {case: labels[case] for case in _all_cases(others)}
        for change in file.changes:
            by_depth = changes.setdefault(_changed_case(change, cases), {})
            at = top if depth is None else depth
            if (first := by_depth.get(at)) and first.case.file == file.path:
                raise change.case.fault(f"line {first.case.line} changes this case too. Remove one.")
            by_depth[at] = change
    return changes


def _changed_case(change: Change, labels: dict[Case, str]) -> Case:
    name = change.case.value
    found = [case for case in labels if name in (case.name, _in_full(case))]
    if not found:
        hint = did_you_mean(name, labels.values(), "Copy its name from the report.")
        raise change.case.fault(f"the code below has no case called {quoted(name)}. {hint}")
    if len(found) > 1:
        options = " or ".join(f"`{_in_full(case)}`" for case in found)
        raise change.case.fault(f"several cases are called {quoted(name)}. Write {options}.")
    return found[0]
