"""Runs the cases on every mutant, to find the slips that none of them would notice."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...base.errors import Place
from ...language.code import Code
from ...network.network import Network
from ...network.program import Program, compile_code
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.evaluation import Evaluation
from ...runtime.findings.batch import Batch
from ...runtime.findings.status import FindingColumn, verdicts
from .expectations import Outcome, Topic, agree, observe
from .mutation import Site, sited_mutants
from .running import Group, Run


class Survivor(NamedTuple):
    description: str
    place: Place


class Score(NamedTuple):
    killed: int
    survived: list[Survivor]

    @property
    def total(self) -> int:
        return self.killed + len(self.survived)


def score_mutants(run: Run, progress: Callable[[int, int], None] | None = None) -> Score:
    """Only a case that passes can kill a mutant. With `run.only`, only those clauses are mutated."""
    judges = sorted(map(_Judge, run.groups), key=lambda judge: len(judge.symbols))
    chosen = [(site, mutant) for site, mutant in sited_mutants(run.code) if run.includes(site.provision)]
    survived = []
    for done, (site, mutant) in enumerate(chosen, 1):
        killer = next((judge for judge in judges if judge.reaches(site) and judge.kills(mutant.code)), None)
        if killer:
            # Neighbouring mutants mostly fall to the same cases.
            judges.insert(0, judges.pop(judges.index(killer)))
        else:
            survived.append(Survivor(mutant.description, mutant.place))
        if progress:
            progress(done, len(chosen))
    return Score(len(chosen) - len(survived), survived)


class _SharingBatch(Batch):
    """A batch that adds to an evaluation that others have begun."""

    def __init__(self, program: Program, evaluation: Evaluation) -> None:
        self.program, self.evaluation = program, evaluation
        self.subjects, self.size = evaluation.subjects, len(evaluation.subjects)
        evaluation.run(program.roots, ColumnChainer(program.network))
        self.findings = {
            clause: FindingColumn(evaluation, nodes, self._accepted(clause))
            for clause, nodes in program.findings.items()
        }
        self.verdicts = self.spread(verdicts([finding.status for finding in self.findings.values()]))


class _Judge:
    """One group of cases. All mutants share its network and columns, so only what differs is computed."""

    def __init__(self, group: Group) -> None:
        self.original = group.batch.program
        self.symbols = {(role == "name", id) for role, id, _ in self.original.lowering.nodes}
        self.evaluation = Evaluation(Network(), group.batch.subjects)
        self.expected: dict[Topic, list[tuple[int, Outcome]]] = defaultdict(list)
        for row, result in enumerate(group.results):
            if not result.differences:
                for topic, outcome in result.trial.expected.items():
                    self.expected[topic].append((row, outcome))
        self.unchanged = self._compile(self.original.code).roots

    def reaches(self, site: Site) -> bool:
        if site.name:
            return (True, site.name) in self.symbols
        return not site.provision or (False, site.provision) in self.symbols

    def kills(self, code: Code) -> bool:
        program = self._compile(code)
        if program.roots == self.unchanged:
            return False
        return not all(self._agreements(_SharingBatch(program, self.evaluation)))

    def _compile(self, code: Code) -> Program:
        return compile_code(code, self.original.only, self.original.strict, self.evaluation.network)

    def _agreements(self, batch: Batch) -> Iterator[bool]:
        for topic, rows in self.expected.items():
            actual = observe(batch, topic)
            yield all(agree(outcome, actual[row]) for row, outcome in rows)
