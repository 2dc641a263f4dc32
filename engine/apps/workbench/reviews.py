"""Checks a project: its inputs, with the answers that were given laid over them."""

from dataclasses import replace
from functools import partial

import anyio.from_thread

from ...base.errors import InputError, MuntinError
from ...base.messages import Omission, without_flags
from ...glazing.reading import read_subjects
from ...inputs.cells import vocabulary
from ...inputs.cells.columns import constant
from ...inputs.remarks.proposals import describe_proposals
from ...language.code import Code
from ...language.syntax.tree import Provision
from ...runtime.subjects import Subjects
from .answers import apply_answers
from .recent import Recent
from .store.codes import Codes, stamps
from .store.projects import Project, Projects
from .views.table import Table
from .workers import Workers


class Reviews:
    def __init__(self, projects: Projects, codes: Codes, workers: Workers) -> None:
        self._projects, self._codes, self._workers = projects, codes, workers
        self._inputs: Recent[Subjects] = Recent(4)
        self._tables: Recent[Table] = Recent(3)
        self.reading: dict[str, float] = {}
        """For each project whose files are being read, the share of the present file that is done."""

    def table(self, project: Project) -> Table:
        settings = project.settings
        code = self._codes.load(settings.code, settings.as_of)
        checker = self._codes.checker(code, settings.only, settings.strict)
        version = checker, project.model_dump_json(exclude={"particulars", "earlier"})
        return self._tables.get(
            project.id, version, lambda: Table(checker.check(self.subjects(project, checker.code)))
        )

    def subjects(self, project: Project, code: Code) -> Subjects:
        # A model takes long to read, so it is read again only if the facts are declared differently.
        declared = tuple(line for line in code.source.blocks if not isinstance(line, Provision))
        clauses = tuple(id for id, provision in code.provisions.items() if not provision.parent)
        files = (
            project.id,
            *project.inputs,
            project.legend,
            project.settings.sheet,
            *project.settings.columns.items(),
        )
        key = (
            files,
            stamps(folder / vocabulary.FILE_NAME for folder in code.folders),
            declared,
            tuple(code.facts),
            clauses,
        )
        read = self._inputs.get(key, None, lambda: self._read(project, code))
        subjects = replace(
            read,
            columns=dict(read.columns),
            accepted={clause: dict(rows) for clause, rows in read.accepted.items()},
            warnings=list(read.warnings),
            ticks=dict(read.ticks),
        )
        apply_answers(code, subjects, project.answers)
        return subjects

    def _read(self, project: Project, code: Code) -> Subjects:
        paths = [self._projects.path(project.id, each) for each in project.inputs]
        legend = self._projects.path(project.id, project.legend) if project.legend else None
        sheet, columns = project.settings.sheet, project.settings.columns
        job = partial(read_subjects, code, paths, columns=columns, sheet=sheet, legend=legend)
        # The libraries that read models and drawings hold up every thread, and a faulty file can crash them.
        is_slow = any(path.suffix.lower() in (".ifc", ".pdf") for path in paths)

        def progress(done: int, total: int) -> None:
            self.reading[project.id] = done / max(total, done, 1)

        try:
            apart = partial(self._workers.run, job, progress=progress)
            subjects = anyio.from_thread.run(apart) if is_slow else job(progress=progress)
        except MuntinError as error:
            raise InputError(without_flags(self._projects.without_paths(project, str(error)))) from None
        finally:
            self.reading.pop(project.id, None)
        # Here they are a question, and not a flag to give.
        proposed = describe_proposals(code, subjects, confirmed=False)
        subjects.notices = [notice for notice in subjects.notices if notice not in proposed]
        for messages in (subjects.problems, subjects.warnings, subjects.notices):
            messages[:] = [_reworded(each, self._projects.without_paths(project, each)) for each in messages]
        for name, column in subjects.columns.items():
            entries = [
                each._replace(source=self._projects.without_paths(project, each.source))
                if project.id in each.source
                else each
                for each in column.entries
            ]
            subjects.columns[name] = replace(column, entries=entries)
        return subjects


def _reworded(message: str, text: str) -> str:
    if not isinstance(message, Omission):
        return text
    vars(omission := Omission(text)).update(vars(message))
    return omission


def one_subject(subjects: Subjects, row: int) -> Subjects:
    return Subjects(
        [subjects.ids[row]],
        {name: constant(subjects.entry(name, row), 1) for name in subjects.columns},
        {clause: {0: rows[row]} for clause, rows in subjects.accepted.items() if row in rows},
    )
