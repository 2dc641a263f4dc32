"""Subjects from the panes that were measured in a building model."""

from functools import partial
from pathlib import Path

from ...base.messages import printable
from ...inputs import limits
from ...inputs.cells.columns import Cells, Complaints, encode, read_column
from ...inputs.cells.ids import DistinctIds
from ...inputs.cells.values import read_value
from ...inputs.tables.delimited import Progress
from ...language.code import Code
from ...runtime.subjects import BLANK, FactColumn, Subjects
from . import read_model


def read_model_subjects(code: Code, path: Path, progress: Progress | None) -> Subjects:
    limits.require_file(path)
    model = read_model(path, code, progress)
    ids = DistinctIds(code.subject).assign([pane.id for pane in model.panes])
    subjects = Subjects(ids, {}, labels=[pane.label for pane in model.panes], notices=list(model.notices))
    subjects.warnings += model.warnings
    subjects.marks = [pane.mark for pane in model.panes]
    subjects.rooms = [pane.room for pane in model.panes]
    subjects.levels = [pane.level for pane in model.panes]
    complaints = Complaints(str(path), lambda row: f"{code.subject} {printable(ids[row])}", subjects.problems)
    measured = {code.standard_name(name): name for pane in model.panes for name in pane.facts}
    for name, fact in code.facts.items():
        if name not in measured:
            continue
        measures = [pane.facts.get(measured[name]) for pane in model.panes]
        distinct, codes = encode(((m.text, m.source) if m else ("", "") for m in measures), len(ids))
        cells = Cells([text for text, _ in distinct], codes)
        column = read_column(cells, partial(read_value, fact), name, complaints)
        entries = [
            entry if entry is BLANK else entry._replace(source=source)
            for entry, (_, source) in zip(column.entries, distinct, strict=True)
        ]
        subjects.columns[name] = FactColumn(entries, codes)
    return subjects
