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


def read_model_subjects(code: Code, path: Path, progress: Progress | None) -> Subjects:
    from . import read_model

    limits.require_file(path)
    model = read_model(path, progress)
    ids = DistinctIds(code.subject).assign([pane.id for pane in model.panes])
    subjects = Subjects(ids, {}, labels=[pane.label for pane in model.panes], notices=list(model.notices))
    subjects.warnings += model.warnings
    complaints = Complaints(str(path), lambda row: f"{code.subject} {printable(ids[row])}", subjects.problems)
    for name, fact in code.facts.items():
        measures = [pane.facts.get(name) for pane in model.panes]
        if not any(measures):
            continue
        distinct, codes = encode(((m.text, m.source) if m else ("", "") for m in measures), len(ids))
        cells = Cells([text for text, _ in distinct], codes)
        column = read_column(cells, partial(read_value, fact), name, complaints)
        entries = [
            entry if entry is BLANK else entry._replace(source=source)
            for entry, (_, source) in zip(column.entries, distinct, strict=True)
        ]
        subjects.columns[name] = FactColumn(entries, codes)
    return subjects
