"""Gathers the cases to run, with what the amendments in force say of them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError, UsageError, did_you_mean
from ..inputs.wording import quoted
from .binding import Binder, Scope
from .expectations import Expectations
from .files import Case, CaseFile, Change, Written, read_case_file
from .layers import ENDING, amendment_files, case_file_of, named_case_files, own_case_files

MOST_FAULTS = 20


@dataclass(frozen=True, eq=False)
class Trial:
    """A case, read against a code and ready to run."""

    case: Case
    label: str
    """The name that picks it out among all the files: its own, or that after its file's."""
    scope: Scope | None
    record: Mapping[str, object]
    original: Expectations = field(repr=False)
    expected: Expectations = field(repr=False)
    """The original ones, unless a change overrides them."""
    change: Change | None


def gather(binder: Binder, paths: Sequence[str | Path]) -> list[Trial]:
    """The cases of the named files and those that they change. With no files, the code's own."""
    code = binder.code
    own = own_case_files(code)
    chosen = named_case_files(paths) if paths else own
    if not chosen:
        raise UsageError(
            f"{code.id} has no cases of its own. Name a file, or put some in {code.folders[0] / 'cases'}."
        )
    stated = [case_file_of(rules).resolve() for rules in amendment_files(code)]
    read = {path.resolve(): read_case_file(path) for path in chosen}
    wanted = set(read)
    if any(path.is_file() for path in stated) or any(file.changes for file in read.values()):
        read = {path.resolve(): read.get(path.resolve()) or read_case_file(path) for path in own} | read
    files = list(read.values())
    labels = _labels(files)
    changes = _changes(files, labels)
    trials, faults = [], dict[str, None]()
    for path, file in read.items():
        above = stated[stated.index(path) + 1 :] if path in stated else stated
        added = [read[higher].base_facts for higher in above if higher in read]
        if file.base_facts and path not in stated:
            cause = f"`base_facts` belongs in the file beside an amendment in force, NAME{ENDING}."
            faults[str(next(iter(file.base_facts.values())).fault(cause))] = None
        for case in file.cases:
            change = changes.get(case)
            if path in wanted or (change and change.case.file.resolve() in wanted):
                try:
                    trials.append(_trial(binder, case, labels[case], added, change))
                except InputError as error:
                    faults[str(error)] = None
    if faults:
        more = [f"and {len(faults) - MOST_FAULTS} more."] if len(faults) > MOST_FAULTS else []
        raise InputError("\nerror: ".join([*list(faults)[:MOST_FAULTS], *more]))
    return trials


def _trial(
    binder: Binder, case: Case, label: str, added: list[Mapping[str, Written]], change: Change | None
) -> Trial:
    scope, record = binder.scope(case), binder.record([*added, *case.facts])
    original = binder.expectations(case, case.expect)
    expected = binder.expectations(case, change.expect) if change and change.expect else original
    return Trial(case, label, scope, record, original, expected, change)


def _all_cases(files: list[CaseFile]) -> Iterator[Case]:
    return (case for file in files for case in file.cases)


def _in_full(case: Case) -> str:
    return f"{case.file.name}: {case.name}"


def _labels(files: list[CaseFile]) -> dict[Case, str]:
    homes: dict[str, int] = {}
    for case in _all_cases(files):
        homes[case.name] = homes.get(case.name, 0) + 1
    return {case: case.name if homes[case.name] == 1 else _in_full(case) for case in _all_cases(files)}


def _changes(files: list[CaseFile], labels: dict[Case, str]) -> dict[Case, Change]:
    """A town's word on a case overrides its state's."""
    changes: dict[Case, Change] = {}
    for position, file in enumerate(files):
        # A file of the amendment's own can only speak of the codes below it, and of files that are named.
        others = [case for case in labels if case.file != file.path]
        below = {other.path for other in files[:position]}
        for change in file.changes:
            name = change.case.value
            found = [case for case in others if name in (case.name, _in_full(case))]
            found = [case for case in found if case.file in below] or found
            if not found:
                hint = did_you_mean(name, map(labels.__getitem__, others), "Copy its name from the report.")
                raise change.case.fault(f"no other file has a case called {quoted(name)}. {hint}")
            if len(found) > 1:
                options = " or ".join(f"`{_in_full(case)}`" for case in found)
                raise change.case.fault(f"several cases are called {quoted(name)}. Write {options}.")
            if (first := changes.get(found[0])) and first.case.file == file.path:
                raise change.case.fault(f"line {first.case.line} changes this case too. Remove one.")
            changes[found[0]] = change
    return changes
