"""What to ask of the applicant: a few items, each for all the subjects that share its cause."""

import functools
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from ...base.frozen import frozen
from ...base.messages import Omission
from ...inputs.review_key import Hazard
from ...language.syntax import tree as t
from ...runtime.evaluator.truth import NO, UNKNOWN, YES, Mask
from ...runtime.findings.results import Results
from ...runtime.findings.status import STATUSES, Status
from . import summary
from .observations import facts_of
from .overview import Rows, alike_in, rows_of
from .residue import Opening
from .standings import Standings

UNREAD_DRAWINGS = "unread drawings"
_MOST_LOTS = 4


@frozen
class _Item:
    key: str
    """The same from one review of a project to the next."""
    rows: Rows
    clauses: tuple[str, ...]
    """The provisions to cite."""
    findings: tuple[str, ...]


@frozen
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


@frozen
class Violation(_Item):
    unmet: tuple[Duty, ...]


@frozen
class Undecided(_Item):
    """Whether they need what leads turns on these facts."""

    facts: tuple[str, ...]
    openings: tuple[Opening, ...] = ()
    hazard: Hazard | None = None
    """The first of them, where several rare ones share the item."""


@frozen
class Missing(_Item):
    lots: tuple[tuple[tuple[str, ...], Rows], ...]
    """Facts, each with the subjects that lack them. The first lot is what most of them lack."""
    why: str


@frozen
class Remark(_Item):
    """A review that the code leaves to a person."""

    text: str


@frozen
class Conflict(_Item):
    """Stated facts that cannot all be true."""

    reason: str
    facts: tuple[str, ...]


@frozen
class Omitted(_Item):
    """Parts of the input that may hold subjects, and gave none."""

    told: tuple[str, ...]


@frozen
class Unreadable(_Item):
    cells: tuple[tuple[str, tuple[str, ...], Rows], ...]
    """Facts, each with what was written for it, and for which subjects."""


@frozen
class Unconfirmed(_Item):
    """What a strict review will not presume."""

    facts: tuple[tuple[str, int], ...]
    """Each with a subject that it would be presumed of."""


Item: TypeAlias = (
    Lacking | Violation | Undecided | Missing | Remark | Conflict | Omitted | Unreadable | Unconfirmed
)


class Items:
    def __init__(self, standings: Standings) -> None:
        self._of, self._code, self._batch = standings, standings.code, standings.batch
        self._unmet_of = functools.cache(lambda clause: dict(self._unmet(clause)))
        self._gates_of = functools.cache(self._gates)

    def find(self, row: int | None = None) -> list[Item]:
        """Corrections first. With a row, those of that subject alone."""
        among = ~self._of.nobody() if row is None else np.arange(self._batch.size) == row
        with self._of.lock:
            sorts = (
                self._lacking,
                self._violations,
                self._conflicts,
                self._reviews,
                self._undecided,
                self._missing,
            )
            items = [item for sort in sorts for item in sort(among)]
            items += [*self._left_over(among, items), *self._unreadable(among)]
        return items if row is not None else [*items, *self._omitted()]

    @property
    def _in_general(self) -> tuple[str, ...]:
        """What to cite for a request that is about no one clause."""
        return self._of.lead.listed_under * self._of.leads or tuple(self._batch.findings)[:1]

    def _omitted(self) -> Iterator[Item]:
        read = self._of.results.subjects
        messages = (each for each in (*read.problems, *read.warnings) if isinstance(each, Omission))
        if told := tuple(dict.fromkeys(each.told for each in messages)):
            yield Omitted(
                UNREAD_DRAWINGS if read.placements else "unread rows", [], self._in_general, (), told
            )

    def _unreadable(self, among: Mask) -> Iterator[Item]:
        read = self._of.results.subjects
        cells: dict[tuple[tuple[str, ...], tuple[int, ...]], str] = {}
        for name, bad in self._of.bad_cells.items():
            if rows := rows_of(among & bad):
                texts = dict.fromkeys(read.entry(name, row).text for row in rows)
                # One cell may stand for several facts.
                cells.setdefault((tuple(filter(None, texts)), tuple(rows)), name)
        if cells:
            found = tuple((name, texts, list(rows)) for (texts, rows), name in cells.items())
            everyone = sorted({row for _, rows in cells for row in rows})
            yield Unreadable("unread cells", everyone, self._in_general, (), found)

    def unconfirmed(self, strict: Results) -> Iterator[Item]:
        """What these results presume, and the strict check of the same subjects asks for."""
        facts: dict[str, int] = {}
        rows = [row for row, missing in enumerate(strict.batch.missing) if missing]
        for row in rows:
            presumed = set(self._batch.presumed[row])
            facts |= dict.fromkeys(presumed.intersection(strict.batch.missing[row]) or presumed, row)
        if facts:
            ordered = tuple((name, facts[name]) for name in self._code.facts if name in facts)
            yield Unconfirmed("unconfirmed", rows, self._in_general, (), ordered)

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
            if not (violating := among & of.has(clause, "violates")).any():
                continue
            violating &= ~self._to_provide if clause in of.under else True
            unmet = self._unmet_of(clause) if violating.any() else {}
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

    @cached_property
    def _contradictions(self) -> dict[tuple[str, tuple[str, ...]], Rows]:
        """By what is true of every real subject, and the stated facts that belie it."""
        found = defaultdict(list)
        for row, each in enumerate(self._batch.disagreements if self._batch.doubts.each else ()):
            for one in (one for one in each if not one.withdrawn):
                found[one.reason, one.stated].append(row)
        return found

    def _conflicts(self, among: Mask) -> Iterator[Item]:
        of = self._of
        for (reason, stated), every in self._contradictions.items():
            if rows := [row for row in every if among[row]]:
                held = tuple(
                    id
                    for id in self._batch.findings
                    if any(set(stated) & set(self._batch.missing_by_finding[id][row]) for row in rows)
                )
                cited = (
                    tuple(id for id in held if id in of.under)[:1]
                    or held[:1]
                    or tuple(self._batch.findings)[:1]
                )
                yield Conflict(f"conflict {reason}", rows, cited, held, reason, stated)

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
            yield Undecided(
                "undecided first", rows, of.lead.listed_under * bool(findings) or cited, cited, first
            )
        rare = next((hazard for hazard in of.key.hazards if hazard.rare), None)
        gathered: dict[Hazard | str, list[tuple[str, Hazard | None, Mask]]] = {h: [] for h in of.key.hazards}
        for cause, open in of.open.items():
            for found, mask in self._by_hazard(cause, open & among):
                about = (rare if found and found.rare else found) or cause
                gathered.setdefault(about, []).append((cause, found, mask))
        order = sorted(gathered, key=lambda about: (isinstance(about, Hazard), about == rare))
        for about, shares in ((about, gathered[about]) for about in order if gathered[about]):
            hazard = about if isinstance(about, Hazard) else None
            wanted = [name for share in shares for name in self._awaited(*share)]
            facts = sorted(dict.fromkeys(wanted), key=lambda name: not hazard or name != hazard.under)
            openings = tuple(of.opening(id, rows_of(mask), found) for id, found, mask in shares)
            rows = rows_of(functools.reduce(np.logical_or, (mask for _, _, mask in shares)))
            key, causes = (
                f"undecided {hazard.name if hazard else about}",
                dict.fromkeys(id for id, _, _ in shares),
            )
            yield Undecided(key, rows, tuple(causes), findings, tuple(facts), openings, hazard)

    def _by_hazard(self, cause: str, open: Mask) -> Iterator[tuple[Hazard | None, Mask]]:
        """One provision may cover several hazards, and each is easier to ask about alone."""
        of, left_over = self._of, open.copy()
        hazards = of.hazards_of(cause)
        for hazard in hazards if len(hazards) > 1 and open.any() else ():
            mask = of.nobody()
            for left, rows in of.openings(cause, open, hazard):
                mask[rows] = of.mentions(hazard, left.where) or bool(left.where and not hazard.rare)
            if mask.any():
                left_over &= ~mask
                yield hazard, mask
        if left_over.any():
            yield (hazards[0] if len(hazards) == 1 else None), left_over

    def _awaited(self, cause: str, hazard: Hazard | None, mask: Mask) -> list[str]:
        of = self._of
        others = {name for each in of.hazards_of(cause) if hazard and each != hazard for name in each.facts}
        return [name for name, at in of.awaited[cause].items() if (at & mask).any() and name not in others]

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
        for (_, stated), contradicted in self._contradictions.items():
            for name in stated:
                asked[name][contradicted] = True
        # The first request is the most general, so it takes what the others leave.
        requests: dict[str, list[str]] = {name: [] for name in reversed(of.key.requests)}
        for clause in self._batch.findings:
            requests.setdefault(self._request_of(clause), []).append(clause)
        found: dict[str, Item] = {}
        untold = among & ~told
        for name, clauses in requests.items():
            request = of.key.requests.get(name)
            wanted: dict[str, Mask] = defaultdict(of.nobody)
            cited: dict[str, None] = {}
            for clause in clauses:
                rows = (untold if clause in of.under else among) & of.has(clause, "needs_info")
                missing = self._missing_facts(clause, rows)
                # A rare clause waits until what is already asked shows whether it matters.
                for gate in self._gates_of(clause) & missing.keys() if missing and not request else ():
                    rows &= ~(missing[gate] & asked[gate]) | (clause in of.under)
                for fact, lacking in missing.items():
                    if np.count_nonzero(fresh := lacking & rows & ~asked[fact]):
                        wanted[fact] |= fresh
                        cited[clause] = None
            for fact, mask in wanted.items():
                asked[fact] |= mask
            if ids := tuple(cited):
                why = request.why if request else " ".join(self._code.provisions[id].summary for id in ids)
                everyone = rows_of(functools.reduce(np.logical_or, wanted.values()))
                found[name] = Missing(
                    f"missing {name}", everyone, ids, ids, self._lots(wanted, everyone), why
                )
        yield from (found[name] for name in dict.fromkeys([*of.key.requests, *found]) if name in found)

    def _gates(self, clause: str) -> set[str]:
        """The facts that decide whether the clause demands anything, for any part."""
        of = self._of
        lines = (line for each in self._code.provisions[clause].family() for line in each.body)
        conditions = (line.condition for line in lines if isinstance(line, t.When | t.Require))
        names = {name for each in conditions if each for name in facts_of(of.view, each)}
        return {of.view.lowering.substitute(name, part) for name in names for part in of.parts}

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
        if len(by_list) < 2:
            return dict.fromkeys(next(iter(by_list), ()), among.copy())
        found: dict[str, Mask] = defaultdict(self._of.nobody)
        for names, rows in by_list.items():
            for name in names:
                found[name][rows] = True
        return found

    def _request_of(self, clause: str) -> str:
        requests = self._of.key.requests.items()
        return next((name for name, request in requests if clause in request.provisions), clause)
