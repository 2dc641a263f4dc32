"""Checks a project: its inputs, with the answers that were given laid over them."""

from dataclasses import replace
from functools import partial

import anyio.from_thread
import numpy as np

from ...base.errors import InputError, MuntinError
from ...glazing.reading import read_subjects
from ...inputs.cells import vocabulary
from ...inputs.cells.columns import constant, overlay, spread
from ...language.code import Code
from ...language.syntax.tree import Provision
from ...runtime.subjects import Subjects
from .recent import Recent
from .store.codes import Codes, stamps
from .store.projects import Answer, Project, Projects
from .typed_answers import read_answer
from .views.table import Table
from .workers import Workers

ANSWERED = "answered in the workbench"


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
        version = checker, project.model_dump_json()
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
        )
        row_of = {id: row for row, id in enumerate(subjects.ids)}
        for answer in project.answers:
            _lay_over(subjects, code, answer, [row_of[id] for id in answer.ids if id in row_of])
        return subjects

    def _read(self, project: Project, code: Code) -> Subjects:
        paths = [self._projects.path(project.id, each) for each in project.inputs]
        legend = self._projects.path(project.id, project.legend) if project.legend else None
        sheet, columns = project.settings.sheet, project.settings.columns
        job = partial(read_subjects, code, paths, columns=columns, sheet=sheet, legend=legend)
        # The library that reads models holds up every thread, and a faulty model can crash it.
        has_model = any(path.suffix.lower() == ".ifc" for path in paths)

        def progress(done: int, total: int) -> None:
            self.reading[project.id] = done / max(total, done, 1)

        try:
            apart = partial(self._workers.run, job, progress=progress)
            subjects = anyio.from_thread.run(apart) if has_model else job(progress=progress)
        except MuntinError as error:
            raise InputError(self._projects.without_paths(project, str(error))) from None
        finally:
            self.reading.pop(project.id, None)
        for messages in (subjects.problems, subjects.warnings, subjects.notices):
            messages[:] = [self._projects.without_paths(project, message) for message in messages]
        for name, column in subjects.columns.items():
            entries = [
                each._replace(source=self._projects.without_paths(project, each.source))
                if project.id in each.source
                else each
                for each in column.entries
            ]
            subjects.columns[name] = replace(column, entries=entries)
        return subjects


def _lay_over(subjects: Subjects, code: Code, answer: Answer, rows: list[int]) -> None:
    if len(rows) < len(answer.ids):
        subjects.warnings.append(
            f"The answer for {answer.fact} names {code.subjects} that the input no longer has."
        )
    try:
        one = read_answer(code, answer.fact, answer.value)
    except MuntinError as error:
        subjects.warnings.append(f"The answer for {answer.fact} is not used with {code.id}: {error}")
        return
    for name in one.columns:
        given = constant(one.entry(name, 0)._replace(source=ANSWERED), len(rows))
        column = spread(given, np.array(rows, np.intp), len(subjects))
        subjects.columns[name] = overlay(subjects.columns.get(name), column)
    for clause, references in one.accepted.items():
        subjects.accepted.setdefault(clause, {}).update(dict.fromkeys(rows, references[0]))


def one_subject(subjects: Subjects, row: int) -> Subjects:
    return Subjects(
        [subjects.ids[row]],
        {name: constant(subjects.entry(name, row), 1) for name in subjects.columns},
        {clause: {0: rows[row]} for clause, rows in subjects.accepted.items() if row in rows},
    )
