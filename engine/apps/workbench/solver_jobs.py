"""The jobs that use Z3, which is not safe among threads. Each is run by `Workers`, in its own process."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from pydantic import BaseModel, Field

from ...language.code import Code
from ...runtime.checker import Checker
from ...runtime.findings.results import Results
from ...runtime.findings.status import Status
from ...runtime.subjects import Subjects

PROOF_SECONDS = 60.0


class Fix(BaseModel):
    text: str
    changes: dict[str, str]


class FixList(BaseModel):
    summary: str
    options: list[Fix]
    remarks: list[str]


class Witness(BaseModel):
    clause: str
    old: Status
    new: Status
    sentence: str
    facts: dict[str, str]


class Proof(BaseModel):
    relation: str = Field(description="As in `muntin diff --prove`.")
    summary: str
    witnesses: list[Witness]
    unsettled: list[str]


class Recipe(NamedTuple):
    """What makes a set of results again, in another process."""

    code: Code
    only: Sequence[str]
    strict: bool
    engine: str
    subjects: Subjects

    @classmethod
    def of(cls, results: Results) -> "Recipe":
        return cls(results.code, results.only, results.strict, results.engine, results.subjects)

    def check(self) -> Results:
        return Checker(self.code, only=self.only, strict=self.strict, engine=self.engine).check(self.subjects)


def fixes_for(recipe: Recipe) -> FixList:
    """For the first subject."""
    from ...analysis.fixes.fixing import find_fixes
    from ...outputs.review.fix_report import fix_remarks, fixes_summary
    from ...outputs.wording.remedies import option_sentence
    from ...outputs.wording.words import Words

    fixes, words = find_fixes(recipe.check(), 0), Words(recipe.code)
    options = [
        Fix(text=option_sentence(words, option), changes=dict(option.changes)) for option in fixes.options
    ]
    return FixList(summary=fixes_summary(words, fixes), options=options, remarks=fix_remarks(fixes))


def report_of(format: str, recipe: Recipe) -> bytes:
    """A report can list fixes."""
    from ...outputs.review.html_report import render_html
    from ...outputs.review.workbook import render_workbook

    return render_html(recipe.check()).encode() if format == "html" else render_workbook(recipe.check())


def proof_of(old: Code, new: Code) -> Proof:
    from ...analysis.prove.proving import prove

    proof = prove(old, new, timeout=PROOF_SECONDS)
    # To a reader, a change from or to `exempt` repeats the one from or to `not_applicable`.
    found = sorted(proof.witnesses, key=lambda w: "exempt" in (w.old, w.new))
    weaker, stricter = [w for w in found if w.old == "violates"], [w for w in found if w.new == "violates"]
    # The two directions take turns, so that the first few show both.
    turns = [w for pair in zip_longest(weaker, stricter) for w in pair if w]
    witnesses = [
        Witness(clause=w.clause, old=w.old, new=w.new, sentence=w.sentence, facts=dict(w.facts))
        for w in (*turns, *(w for w in found if "violates" not in (w.old, w.new)))
    ]
    return Proof(
        relation=proof.relation,
        summary=proof.summary,
        witnesses=witnesses,
        unsettled=[f"{id}: {each.reason}." for id, each in proof.clauses.items() if each.unsettled],
    )
