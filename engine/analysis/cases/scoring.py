"""Runs the cases on every mutant, to find the slips that none of them would notice."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...base.errors import Place
from ...language.code import Code
from ...network.agreement import Agreement, AlwaysLine
from ...network.lowering import Lowering
from ...network.network import Network
from ...network.program import Program, compile_code
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.findings.batch import Batch
from ...runtime.findings.doubts import Doubts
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
        killer = next(
            (judge for judge in judges if judge.reaches(site) and judge.kills(site, mutant.code)), None
        )
        if killer:
            # Neighbouring mutants mostly fall to the same cases.
            judges.insert(0, judges.pop(judges.index(killer)))
        else:
            survived.append(Survivor(mutant.description, mutant.place))
        if progress:
            progress(done, len(chosen))
    return Score(len(chosen) - len(survived), survived)


class _Judge:
    """One group of cases. All mutants share its network and columns, so only what differs is computed."""

    def __init__(self, group: Group) -> None:
        self.original = group.batch.program
        self.network, self.subjects = Network(), group.batch.subjects
        unchanged = self._compile(self.original.code)
        self.unchanged, self.doubts = unchanged.roots, Doubts(unchanged, self.subjects)
        self.agreement = unchanged.agreement
        self.symbols = _symbols(self.original.lowering)
        self.symbols_of_lines = _symbols(self.agreement.lowering)
        self.expected: dict[Topic, list[tuple[int, Outcome]]] = defaultdict(list)
        for row, result in enumerate(group.results):
            if not result.differences:
                for topic, outcome in result.trial.expected.items():
                    self.expected[topic].append((row, outcome))

    def reaches(self, site: Site) -> bool:
        return _is_among(site, self.symbols) or _is_among(site, self.symbols_of_lines)

    def kills(self, site: Site, code: Code) -> bool:
        program, doubts = self._compile(code), self.doubts
        if _is_among(site, self.symbols_of_lines) and self._lines(program.agreement) != self._lines(
            self.agreement
        ):
            doubts = Doubts(program, self.subjects)
        elif program.roots == self.unchanged:
            return False
        return not all(self._agreements(Batch(program, self.subjects, ColumnChainer(self.network), doubts)))

    def _lines(self, agreement: Agreement) -> list[AlwaysLine]:
        return agreement.at_stake(self.subjects.columns)

    def _compile(self, code: Code) -> Program:
        return compile_code(code, self.original.only, self.original.strict, self.network)

    def _agreements(self, batch: Batch) -> Iterator[bool]:
        for topic, rows in self.expected.items():
            actual = observe(batch, topic)
            yield all(agree(outcome, actual[row]) for row, outcome in rows)


def _symbols(lowering: Lowering) -> set[tuple[bool, str]]:
    return {(role == "name", id) for role, id, _ in lowering.nodes}


def _is_among(site: Site, symbols: set[tuple[bool, str]]) -> bool:
    return (
        (True, site.name) in symbols
        if site.name
        else not site.provision or (False, site.provision) in symbols
    )
