"""Compares two codes on users' files: schedules, models, and folders of past projects."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..cases.layers import ENDING
from ..check.code import Code
from ..errors import InputError, UsageError
from ..inputs import read_subjects
from ..inputs.wording import printable
from ..report.terminal import some_of
from ..subjects import Subjects
from .findings import ChangedFinding, FindingComparer

_WORKBOOKS = (".xlsx", ".xlsm")
_WITHOUT_COLUMNS = (".yaml", ".yml", ".json", ".ifc")
_READABLE = (".csv", ".tsv", ".txt", *_WORKBOOKS, *_WITHOUT_COLUMNS)


@dataclass
class Survey:
    """What the two codes make of every project."""

    files: list[Path] = field(default_factory=list)
    sizes: dict[str, int] = field(default_factory=dict)
    """By project, how many subjects it has."""
    changed: dict[str, list[ChangedFinding]] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    """Bad cells, and files that could not be read. Any of these makes the exit status 2."""
    warnings: list[str] = field(default_factory=list)

    @property
    def count(self) -> int:
        return sum(map(len, self.changed.values()))


def survey(
    comparer: FindingComparer,
    inputs: Sequence[str | Path],
    *,
    join: bool = False,
    leave_out: Collection[Path] = (),
    **reading: Any,
) -> Survey:
    """Each file is a project, unless `join` makes them one. `reading` is as for `read_subjects`."""
    found = Survey()
    named = [Path(each) for each in inputs]
    if join and any(path.is_dir() for path in named):
        raise UsageError("--join takes files, in order, and not a folder. Give each with its own --on.")
    listed = [
        file for path in named for file in (_files_in(path, leave_out, found) if path.is_dir() else [path])
    ]
    found.files = list({path.resolve(): path for path in listed}.values())
    if join or (len(named) == 1 and not named[0].is_dir()):
        _compare(comparer, found, named, reading)
        return found
    unused = dict(reading.get("columns") or {})
    for path in found.files:
        try:
            for header in _compare_fitting(comparer, found, path, reading):
                unused.pop(header, None)
        except InputError as error:
            # A folder's .txt file is as likely to be a note as a schedule.
            is_note = path.suffix.lower() == ".txt" and path not in named
            (found.warnings if is_note else found.problems).append(f"{path} was left out. {error}")
    if not found.sizes:
        raise InputError("\n".join(["None of these files could be read.", *found.problems, *found.warnings]))
    found.problems += [f'--column "{printable(header)}=…": no input has that column.' for header in unused]
    return found


def _files_in(folder: Path, leave_out: Collection[Path], found: Survey) -> list[Path]:
    others = {path.resolve() for path in leave_out}
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file()
        and not any(name.startswith((".", "~$")) for name in path.relative_to(folder).parts)
        and not path.name.endswith((ENDING, ".rules"))
        and path.resolve() not in others
    ]
    readable = [path for path in files if path.suffix.lower() in _READABLE]
    if not readable:
        raise UsageError(f"The folder {folder} holds no schedule, project or model ({', '.join(_READABLE)}).")
    if skipped := [str(path.relative_to(folder)) for path in files if path.suffix.lower() not in _READABLE]:
        found.warnings.append(f"Left out of {folder}, as no schedule, project or model: {some_of(skipped)}.")
    return readable


def _compare_fitting(
    comparer: FindingComparer, found: Survey, path: Path, reading: dict[str, Any]
) -> list[str]:
    """Reads one of many files with the options that fit it. Returns the `columns` headers that it has."""
    ending, reading = path.suffix.lower(), dict(reading)
    if ending not in _WORKBOOKS:
        reading["sheet"] = None
    if ending in _WITHOUT_COLUMNS:
        reading.update(columns=None, mapping_file=None, legend=None)
    columns = dict(reading.get("columns") or {})
    while True:
        try:
            _compare(comparer, found, [path], {**reading, "columns": columns})
            return list(columns)
        except UsageError as error:
            absent = [h for h in columns if str(error).startswith(f'--column "{printable(h)}=…": no input')]
            if not absent:
                raise
            del columns[absent[0]]


def _compare(comparer: FindingComparer, found: Survey, paths: list[Path], reading: dict[str, Any]) -> None:
    def read(code: Code) -> Subjects:
        return read_subjects(code, paths, **reading)

    readings, name = comparer.read(read), str(paths[0])
    found.changed[name] = comparer.changed(readings)
    found.sizes[name] = len(readings.new)
    found.problems += readings.new.problems
    found.warnings += readings.new.warnings
    refused = set(readings.new.problems)
    old = comparer.effects.old.id
    found.warnings += [f"Under {old} only: {text}" for text in readings.old.problems if text not in refused]
