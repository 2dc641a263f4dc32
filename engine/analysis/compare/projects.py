"""Compares two codes on users' files: schedules, models, and folders of past projects."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from ...base.errors import InputError, UsageError
from ...base.messages import printable, some_of
from ...base.workers import on_every_core
from ...glazing.reading import read_subjects, stream_subjects
from ...inputs.batches import Batch
from ...inputs.joining import end_to_end
from ...language.code import Code
from ...runtime.subjects import Subjects
from ..cases.layers import ENDING
from .blame import Readings
from .findings import ChangedFinding, FindingComparer

BATCH_ROWS = 10_000
"""A longer schedule is read in batches of so many, and short ones are pooled up to as many."""
BYTES_IN_A_LOT = 500_000
"""Files are shared among the cores in lots."""
_BYTES_LIKE_AN_OPENING = 10_000

_WITH_SHEETS = (".xlsx", ".xlsm", ".pdf")
_WITHOUT_COLUMNS = (".yaml", ".yml", ".json", ".ifc")
_READABLE = (".csv", ".tsv", ".txt", *_WITH_SHEETS, *_WITHOUT_COLUMNS)


@dataclass
class Project:
    size: int = 0
    changed: list[ChangedFinding] = field(default_factory=list)
    undecided: int = 0
    """How many subjects lack the facts to tell whether a finding changes."""
    names: dict[str, tuple[str, str, str, str]] = field(default_factory=dict)
    """By id, the label, mark, room and level of each subject that changes, if the input has any."""


@dataclass
class Survey:
    """What the two codes make of every project."""

    files: list[Path] = field(default_factory=list)
    projects: dict[str, Project] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    """Bad cells, and files that could not be read. Any of these makes the exit status 2."""
    warnings: list[str] = field(default_factory=list)

    @property
    def count(self) -> int:
        return sum(len(project.changed) for project in self.projects.values())


def survey(
    comparer: FindingComparer,
    inputs: Sequence[str | Path],
    *,
    join: bool = False,
    leave_out: Collection[Path] = (),
    progress: Callable[[int, int], None] = lambda done, total: None,
    **reading: Any,
) -> Survey:
    """Each file is a project, unless `join` makes them one. `reading` is as for `read_subjects`."""
    found, named = Survey(), [Path(each) for each in inputs]
    if join and any(path.is_dir() for path in named):
        raise UsageError("--join takes files, in order, and not a folder. Give each with its own --on.")
    listed = [
        file for path in named for file in (_files_in(path, leave_out, found) if path.is_dir() else [path])
    ]
    found.files = list({path.resolve(): path for path in listed}.values())
    pool = _Pool(comparer, found)
    if join:
        pool.add(str(named[0]), lambda code: [read_subjects(code, named, progress=progress, **reading)])
    elif len(named) == 1 and not named[0].is_dir():
        pool.add_file(named[0], {**reading, "progress": progress})
    else:
        _add_each(pool, named, reading, progress)
    pool.compare()
    return found


def survey_of(comparer: FindingComparer, name: str, readings: Readings) -> Survey:
    """For one project that has been read already."""
    pool = _Pool(comparer, Survey())
    pool.add_read(name, [readings])
    pool.compare()
    return pool.found


class _Pool:
    """Subjects that wait to be compared. Comparing a few takes nearly as long as comparing thousands."""

    def __init__(self, comparer: FindingComparer, found: Survey) -> None:
        self.comparer, self.found = comparer, found
        self._waiting: list[Readings] = []
        self._owners: list[Project] = []
        """For each waiting row, its project."""

    def add_file(self, path: Path, reading: dict[str, Any]) -> None:
        self.add(str(path), lambda code: stream_subjects(code, path, rows=BATCH_ROWS, **reading))

    def add(self, name: str, reader: Callable[[Code], Iterable[Subjects]]) -> None:
        self.add_read(name, self.comparer.read_batches(reader))

    def add_read(self, name: str, batches: Iterable[Readings]) -> None:
        """A project that cannot be read to its end leaves nothing in the survey."""
        project, problems, warnings, old = Project(), [], [], self.comparer.effects.old.id
        for readings in batches:
            project.size += len(readings.new)
            refused = set(readings.new.problems)
            problems += readings.new.problems
            warnings += readings.new.warnings
            warnings += [f"Under {old} only: {text}" for text in readings.old.problems if text not in refused]
            if len(self._owners) + len(readings.new) > BATCH_ROWS:
                self.compare()
            self._waiting.append(readings)
            self._owners += [project] * len(readings.new)
        self.found.projects[name] = project
        self.found.problems += problems
        self.found.warnings += dict.fromkeys(warnings)

    def compare(self) -> None:
        waiting, owners, self._waiting, self._owners = self._waiting, self._owners, [], []
        if waiting:
            new = _stacked(each.new for each in waiting)
            old = new if waiting[0].old is waiting[0].new else _stacked(each.old for each in waiting)
            outcome = self.comparer.outcome(Readings(old, new))
            for row, finding in outcome.changed:
                owners[row].changed.append(finding)
                if new.labels or new.marks or new.rooms:
                    label = new.labels[row] if new.labels else ""
                    owners[row].names[finding.id] = label, new.mark(row), new.room(row), new.level(row)
            for row in outcome.undecided:
                owners[row].undecided += 1


def _stacked(parts: Iterable[Subjects]) -> Subjects:
    return end_to_end("", [Batch("", part) for part in parts]).subjects


def _add_each(
    pool: _Pool, named: list[Path], reading: dict[str, Any], progress: Callable[[int, int], None]
) -> None:
    found, unused, done = pool.found, dict(reading.get("columns") or {}), 0
    for part, headers in on_every_core(
        partial(_survey_lot, pool.comparer, named, reading), _lots(found.files)
    ):
        progress(done := done + len(part.files), len(found.files))
        found.projects |= part.projects
        found.problems += part.problems
        found.warnings += part.warnings
        unused = {header: fact for header, fact in unused.items() if header not in headers}
    if not found.projects:
        raise InputError("\n".join(["None of these files could be read.", *found.problems, *found.warnings]))
    found.problems += [f'--column "{printable(header)}=…": no input has that column.' for header in unused]


def _lots(files: list[Path]) -> list[list[Path]]:
    lots, weight = list[list[Path]](), BYTES_IN_A_LOT
    for path in files:
        own = _BYTES_LIKE_AN_OPENING + (path.stat().st_size if path.is_file() else 0)
        if weight + own > BYTES_IN_A_LOT:
            lots.append([])
            weight = 0
        lots[-1].append(path)
        weight += own
    return lots


def _survey_lot(
    comparer: FindingComparer, named: list[Path], reading: dict[str, Any], files: Sequence[Path]
) -> tuple[Survey, set[str]]:
    """With the `columns` headers that it has. A file that cannot be read is reported, and the rest go on."""
    pool, headers = _Pool(comparer, found := Survey(list(files))), set[str]()
    for path in files:
        try:
            headers.update(_add_fitting(pool, path, reading))
        except InputError as error:
            # A folder's .txt or .pdf file is as likely to be a note as a schedule.
            is_note = path.suffix.lower() in (".txt", ".pdf") and path not in named
            (found.warnings if is_note else found.problems).append(f"{path} was left out. {error}")
    pool.compare()
    return found, headers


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
        found.warnings.append(
            f"Left out of {folder}, as no schedule, project or model: {some_of(skipped, 12)}."
        )
    return readable


def _add_fitting(pool: _Pool, path: Path, reading: dict[str, Any]) -> list[str]:
    """Reads one of many files with the options that fit it. Returns the `columns` headers that it has."""
    ending, reading = path.suffix.lower(), dict(reading)
    if ending not in _WITH_SHEETS:
        reading["sheet"] = None
    if ending in _WITHOUT_COLUMNS:
        reading.update(columns=None, mapping_file=None, legend=None)
    columns = dict(reading.get("columns") or {})
    while True:
        try:
            pool.add_file(path, {**reading, "columns": columns})
            return list(columns)
        except UsageError as error:
            absent = [h for h in columns if str(error).startswith(f'--column "{printable(h)}=…": no input')]
            if not absent:
                raise
            del columns[absent[0]]
