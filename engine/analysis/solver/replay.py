"""Runs the real engine on subjects that are given as a user would type them."""

import functools
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...inputs.cells.values import CellError, read_value
from ...language.code import Fact
from ...network.program import Program
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.truth import at
from ...runtime.findings.doubts import Doubts
from ...runtime.findings.status import STATUSES, FindingColumn, Status
from ...runtime.subjects import BLANK, Entry, FactColumn, Subjects

Cell = str | Entry
"""Text as typed, or a cell that has been read already."""


class Replay:
    """Facts that the program's code does not have are left out.

    With `shared`, they are as if given for a whole project, so one that nothing needs is evidence of nothing.
    """

    def __init__(
        self,
        program: Program,
        records: Sequence[Mapping[str, Cell]],
        roots: Iterable[int],
        shared: bool = False,
    ) -> None:
        self.program, self._findings = program, dict[tuple[str, bool], FindingColumn]()
        columns = {}
        for name in set[str]().union(*records) & program.code.facts.keys():
            column = [record.get(name, "") for record in records]
            cells = {cell: code for code, cell in enumerate(dict.fromkeys(column))}
            entries = [c if isinstance(c, Entry) else _read(program.code.facts[name], c) for c in cells]
            entries = [entry._replace(shared=True) for entry in entries] if shared else entries
            columns[name] = FactColumn(entries, np.fromiter(map(cells.__getitem__, column), np.intp))
        subjects = Subjects([str(row) for row in range(len(records))], columns)
        self.doubts = Doubts(program, subjects)
        self.evaluation = self.doubts.evaluation
        with program.lock:
            self.evaluation.run(roots, ColumnChainer(program.network))

    def agrees(self, row: int) -> bool:
        return not any(at(doubt.rows, row) for doubt in self.doubts.each)

    def status(self, clause: str, row: int, accepted: bool = False) -> Status:
        if (clause, accepted) not in self._findings:
            finding = FindingColumn(self.program, clause, self.doubts, np.full(1, accepted))
            self._findings[clause, accepted] = finding
        return STATUSES[int(at(self._findings[clause, accepted].status, row))]


@functools.lru_cache(maxsize=1000)
def _read(fact: Fact, text: str) -> Entry:
    try:
        return read_value(fact, text) if text else BLANK
    except CellError:
        return Entry(None, text, unreadable=True)
