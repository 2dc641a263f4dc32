"""What to ask of the applicant: a few items, each for all the subjects that share its cause."""

import functools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from ...inputs.review_key import Hazard
from ...language.syntax import tree as t
from ...runtime.evaluator.truth import NO, UNKNOWN, YES, Mask
from ...runtime.findings.status import STATUSES, Status
from . import summary
from .observations import facts_of
from .overview import Rows, alike_in, rows_of
from .residue import Opening
from .standings import Standings

_MOST_LOTS = 4


@dataclass(frozen=True)
class _Item:
    key: str
    """The same from one review of a project to the next."""
    rows: Rows
    clauses: tuple[str, ...]
    """The provisions to cite."""
    findings: tuple[str, ...]


@dataclass(frozen=True)
class Lacking(_Item):
    """They need what leads, and do not show it."""

    causes: tuple[str, ...]
    violating: Rows
    unshown: tuple[str, ...]
    """The facts that the others lack."""


class Duty(NamedTuple):
    provision: str
    line: t.Require | t.Remark
    part: int


@dataclass(frozen=True)
class Violation(_Item):
    unmet: tuple[Duty, ...]


@dataclass(frozen=True)
class Undecided(_Item):
    """Whether they need what leads turns on these facts."""

    facts: tuple[str, ...]
    openings: tuple[Opening, ...] = ()
    hazard: Hazard | None = None
    """The first of them, where several rare ones share the item."""


@dataclass(frozen=True)
class Missing(_Item):
    lots: tuple[tuple[tuple[str, ...], Rows], ...]
    """Facts, each with the subjects that lack them. The first lot is what most of them lack."""
    why: str


@dataclass(frozen=True)
class Remark(_Item):
    """A review that the code leaves to a person, or facts that cannot all be true."""

    text: str
    is_conflict: bool = False


Item: TypeAlias = Lacking | Violation | Undecided | Missing | Remark


class Items:
    def __init__(self, standings: Standings) -> None:
        self._of, self._code, self._batch = standings, standings.code, standings.batch

    def find(self, row: int | None = None) -> list[Item]:
        """Corrections first. With a row, those of that subject alone."""
        among = ~self._of.nobody() if row is None else np.arange(self._batch.size) == row
        with self._of.lock:
            sorts = (self._lacking, self._violations, self._reviews, self._undecided, self._missing)
            items = [item for sort in sorts for item in sort(among)]
            return [*items, *self._left_over(among, items)]

    def _left_over(self, among: Mask, items: list[Item]) -> Iterator[Item]:
        """No subject that needs information may go unmentioned."""
        left = among & (self._batch.verdicts == STATUSES.index("needs_info"))
        for item in items:
            left[item.rows] = False
        if rows := rows_of(left):
            clauses = tuple(id for id in self._batch.findings if self._of.has(id, "needs_info")[rows].any())
            facts = tuple(dict.fromkeys(name for row in rows for name in self._batch.missing[row]))
            yield Missing("missing", rows, clauses, clauses, ((facts, rows),), "")

    def _lacking(self, among: Mask) -> Iterator[Item]:
        of = self._of
        by_causes: dict[tuple[str, ...], Rows] = defaultdict(list)
        for row in rows_of(among & self._to_provide):
            by_causes[of.reasons[row].causes].append(row)
        violating = self._any(of.under, "violates")
        for causes, rows in by_causes.items():
            findings = tuple(id for id in of.under if of.has(id, "violates", "needs_info")[rows].any())
            findings += tuple(id for id in of.partly_under if of.has(id, "violates")[rows].any())
            unshown = tuple(dict.fromkeys(n for row in rows if not violating[row] for n in of.to_show(row)))
            due = (id for id in findings if id == findings[0] or of.has(id, "violates")[rows].any())
            cited, worst = tuple(dict.fromkeys((*causes, *due))), [row for row in rows if violating[row]]
            yield Lacking(f"lacking {', '.join(causes)}", rows, cited, findings, causes, worst, unshown)

    @cached_property
    def _to_provide(self) -> Mask:
        return self._of.having("lacking") & self._any(self._of.under, "violates", "needs_info")

    def _any(self, clauses: list[str], *statuses: Status) -> Mask:
        return functools.reduce(
            np.logical_or, (self._of.has(id, *statuses) for id in clauses), self._of.nobody()
        )

    def _violations(self, among: Mask) -> Iterator[Item]:
        of = self._of
        for clause in self._batch.findings:
            violating = among & of.has(clause, "violates")
            violating &= ~self._to_provide if clause in of.under else True
            unmet = dict(self._unmet(clause)) if violating.any() else {}
            for rows in alike_in(rows_of(violating), unmet.values()):
                duties = tuple(duty for duty, broken in unmet.items() if broken[rows[0]])
                if duties or not self._to_provide[rows[0]]:
                    cited = tuple(dict.fromkeys(duty.provision for duty in duties)) or (clause,)
                    lines = (self._code.provisions[duty.provision].body.index(duty.line) for duty in duties)
                    yield Violation(
                        f"violation {clause} {sorted(set(lines))}", rows, cited, (clause,), duties
                    )

    def _unmet(self, clause: str) -> Iterator[tuple[Duty, Mask]]:
        of = self._of
        for member in of.index.with_duties(self._code.provisions[clause]):
            for part in of.index.instances(member.id, 0):
                force = of.state("force", member.id, part) == YES
                reviewed = of.column(of.view.lowering.duties(member, part).review) != NO
                for line in member.body:
                    if isinstance(line, t.Remark) and line.verb == "forbid":
                        yield Duty(member.id, line, part), force & (of.truth(line.condition, part) == YES)
                    elif isinstance(line, t.Require):
                        due = (
                            force
                            & (of.truth(line.condition, part) == YES)
                            & (~reviewed | line.even_if_reviewed)
                        )
                        if set(of.lead.shown_by[:1]) & set(facts_of(of.view, line.requirement)):
                            due &= ~self._to_provide
                        yield Duty(member.id, line, part), due & (of.truth(line.requirement, part) == NO)

    def _reviews(self, among: Mask) -> Iterator[Item]:
        """Reviews of the same subjects under one request are one item, told by the first of them."""
        found: dict[tuple[str, tuple[int, ...]], list[tuple[str, str]]] = defaultdict(list)
        for clause in self._batch.findings:
            if rows := rows_of(among & self._of.has(clause, "needs_review")):
                for text, called in summary.review_requests(self._of.results, clause, rows).items():
                    found[self._request_of(clause), tuple(called)].append((clause, text))
        for (_, alike), reviews in found.items():
            clauses = tuple(dict.fromkeys(clause for clause, _ in reviews))
            text = " ".join(dict.fromkeys(text for clause, text in reviews if clause == clauses[0]))
            yield Remark(f"review {clauses[0]} {text}", list(alike), clauses, clauses, text)

    def _undecided(self, among: Mask) -> Iterator[Item]:
        of, findings = self._of, tuple(self._of.under)
        if rows := rows_of(among & of.unidentified):
            first = tuple(n for n in of.key.first if any(n in self._batch.missing[row] for row in rows))
            cited = findings or tuple(self._batch.findings)[:1]
            yield Undecided("undecided first", rows, cited, cited, first)
        rare = next((hazard for hazard in of.key.hazards if hazard.rare), None)
        gathered: dict[Hazard | str, dict[str, Mask]] = {hazard: {} for hazard in of.key.hazards}
        for cause, mask in of.open.items():
            if (mask := mask & among).any():
                found = self._hazard_of(cause, mask)
                gathered.setdefault((rare if found and found.rare else found) or cause, {})[cause] = mask
        order = sorted(gathered, key=lambda about: (isinstance(about, Hazard), about == rare))
        for about, causes in ((about, gathered[about]) for about in order if gathered[about]):
            wanted = (
                n for id, mask in causes.items() for n, at in of.awaited[id].items() if (at & mask).any()
            )
            facts, hazard = tuple(dict.fromkeys(wanted)), about if isinstance(about, Hazard) else None
            openings = tuple(of.opening(id, rows_of(mask)) for id, mask in causes.items())
            rows = rows_of(functools.reduce(np.logical_or, causes.values()))
            key = f"undecided {about.name if isinstance(about, Hazard) else about}"
            yield Undecided(key, rows, tuple(causes), findings, facts, openings, hazard)

    def _hazard_of(self, cause: str, mask: Mask) -> Hazard | None:
        of = self._of
        hazards = [hazard for hazard in of.key.hazards if cause in hazard.provisions]
        where = of.opening(cause, rows_of(mask)).where if len(hazards) > 1 else None
        return next(
            (hazard for hazard in hazards if of.mentions(hazard, where)), hazards[0] if hazards else None
        )

    def _missing(self, among: Mask) -> Iterator[Item]:
        """No fact is asked for twice, and none of a subject that the code may not reach at all."""
        of = self._of
        depending = functools.reduce(np.logical_or, of.open.values(), of.nobody())
        told = depending | self._to_provide
        doubted = (of.column(limit) == UNKNOWN for limit in self._batch.program.limits)
        among = (
            among & ~of.unidentified & ~(depending & functools.reduce(np.logical_or, doubted, of.nobody()))
        )
        asked: dict[str, Mask] = defaultdict(of.nobody)
        for cause, waiting in of.awaited.items():
            for name, mask in waiting.items():
                asked[name] |= mask & (of.open[cause] | (name == of.key.ticks))
        for row in rows_of(among & self._to_provide & ~self._any(of.under, "violates")):
            for name in of.to_show(row):
                asked[name][row] = True
        requests: dict[str, list[str]] = {name: [] for name in of.key.requests}
        for clause in self._batch.findings:
            requests.setdefault(self._request_of(clause), []).append(clause)
        for name, clauses in requests.items():
            wanted: dict[str, Mask] = defaultdict(of.nobody)
            cited: dict[str, None] = {}
            for clause in clauses:
                rows = among & of.has(clause, "needs_info") & (~told if clause in of.under else True)
                for fact, lacking in self._missing_facts(clause, rows).items():
                    if (fresh := lacking & ~asked[fact]).any():
                        wanted[fact] |= fresh
                        cited[clause] = None
            for fact, mask in wanted.items():
                asked[fact] |= mask
            if cited:
                request, ids = of.key.requests.get(name), tuple(cited)
                why = request.why if request else " ".join(self._code.provisions[id].summary for id in ids)
                everyone = rows_of(functools.reduce(np.logical_or, wanted.values()))
                yield Missing(f"missing {name}", everyone, ids, ids, self._lots(wanted, everyone), why)

    def _lots(self, wanted: dict[str, Mask], everyone: Rows) -> tuple[tuple[tuple[str, ...], Rows], ...]:
        lots: dict[tuple[int, ...], list[str]] = {tuple(everyone): []}
        for name in (name for name in self._code.facts if name in wanted):
            rows = rows_of(wanted[name])
            lots.setdefault(tuple(rows if 2 * len(rows) <= len(everyone) else everyone), []).append(name)
        if len(lots) > _MOST_LOTS:
            return ((tuple(name for names in lots.values() for name in names), everyone),)
        return tuple((tuple(names), list(rows)) for rows, names in lots.items() if names)

    def _missing_facts(self, clause: str, among: Mask) -> dict[str, Mask]:
        lists, by_list = self._batch.missing_by_finding[clause], defaultdict(list)
        for row in rows_of(among):
            by_list[lists[row]].append(row)
        found: dict[str, Mask] = defaultdict(self._of.nobody)
        for names, rows in by_list.items():
            for name in names:
                found[name][rows] = True
        return found

    def _request_of(self, clause: str) -> str:
        requests = self._of.key.requests.items()
        return next((name for name, request in requests if clause in request.provisions), clause)
