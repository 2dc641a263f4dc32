"""Runs the real engine on subjects that are given as a user would type them."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...inputs.cells.values import CellError, read_value
from ...network.program import Program
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.evaluation import Evaluation
from ...runtime.evaluator.truth import at
from ...runtime.findings.status import STATUSES, FindingColumn, Status
from ...runtime.subjects import BLANK, Entry, FactColumn, Subjects

Cell = str | Entry
"""Text as typed, or a cell that has been read already."""


class Replay:
    """Facts that the program's code does not have are left out."""

    def __init__(self, program: Program, records: Sequence[Mapping[str, Cell]], roots: Iterable[int]) -> None:
        self.program, self._findings = program, dict[tuple[str, bool], FindingColumn]()
        columns = {}
        for name in set[str]().union(*records) & program.code.facts.keys():
            cells: dict[Cell, int] = {}
            codes = [cells.setdefault(record.get(name, BLANK), len(cells)) for record in records]
            columns[name] = FactColumn([self._read(name, cell) for cell in cells], np.array(codes, np.intp))
        subjects = Subjects([str(row) for row in range(len(records))], columns)
        self.evaluation = Evaluation(program.network, subjects)
        with program.lock:
            self.evaluation.run(roots, ColumnChainer(program.network))

    def _read(self, name: str, cell: Cell) -> Entry:
        if isinstance(cell, Entry):
            return cell
        try:
            return read_value(self.program.code.facts[name], cell)
        except CellError:
            return Entry(None, cell, unreadable=True)

    def status(self, clause: str, row: int, accepted: bool = False) -> Status:
        if (clause, accepted) not in self._findings:
            nodes = self.program.findings[clause]
            self._findings[clause, accepted] = FindingColumn(self.evaluation, nodes, np.full(1, accepted))
        return STATUSES[int(at(self._findings[clause, accepted].status, row))]
