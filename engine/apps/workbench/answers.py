"""Reads what a user typed in answer to a question, and lays a project's answers over its inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...base.errors import InputError, MuntinError
from ...inputs.cells.columns import constant, overlay, spread
from ...inputs.projects.records import subjects_from_records
from ...inputs.remarks.proposals import confirm
from ...inputs.review_key import review_key
from ...inputs.ticks import apply_ticks
from ...language.code import Code
from ...runtime.subjects import Proposal, Subjects
from .store.projects import Answer

ANSWERED = "answered in the workbench"


def read_answer(code: Code, fact: str, value: str) -> Subjects:
    """One subject that states this and nothing else."""
    one = subjects_from_records(code, [{"id": "answer", fact: value}], origin="")
    if one.problems:
        cause = one.problems[0].partition(": ")[2]
        raise InputError(cause[:1].upper() + cause[1:])
    # A trade word such as `safety glass` gives no value, but ends a presumption.
    entries = (one.entry(name, 0) for name in one.columns)
    if not one.accepted and all(entry.value is None and not entry.unreadable for entry in entries):
        raise InputError("That leaves the question open. Give a value.")
    return one


def apply_answers(code: Code, subjects: Subjects, answers: Sequence[Answer]) -> None:
    """What was typed overrides the input. Proposals and ticks only fill its blanks."""
    row_of = {id: row for row, id in enumerate(subjects.ids)}
    ticks: dict[str, dict[str, bool]] = {}
    for answer in answers:
        if answer.kind == "fact":
            _lay_over(subjects, code, answer, [row_of[id] for id in answer.ids if id in row_of])
        elif answer.kind == "proposals":
            _decide(subjects, answer.ticks)
        for key, ticked in answer.ticks.items() if answer.kind == "ticks" else ():
            ticks.setdefault(key, {}).update(ticked)
    apply_ticks(code, subjects, ticks)


def _lay_over(subjects: Subjects, code: Code, answer: Answer, rows: list[int]) -> None:
    about = f"The answer for the {code.label(answer.fact) if answer.fact in code.facts else answer.fact}"
    if len(rows) < len(answer.ids):
        subjects.warnings.append(f"{about} names {code.subjects} that the input no longer has.")
    try:
        one = read_answer(code, answer.fact, answer.value)
    except MuntinError as error:
        subjects.warnings.append(f"{about} is not used with this code: {error}")
        return
    is_shared = answer.fact in review_key(code).once and len(rows) > 1
    for name in one.columns:
        given = constant(one.entry(name, 0)._replace(source=ANSWERED, shared=is_shared), len(rows))
        column = spread(given, np.array(rows, np.intp), len(subjects))
        subjects.columns[name] = overlay(subjects.columns.get(name), column)
    for clause, references in one.accepted.items():
        subjects.accepted.setdefault(clause, {}).update(dict.fromkeys(rows, references[0]))


def _decide(subjects: Subjects, decisions: Mapping[str, Mapping[str, bool]]) -> None:
    """Confirms the proposals that were ticked, and drops those that were not."""

    def having(decision: bool | None) -> list[Proposal]:
        narrowed = (
            replace(each, rows=tuple(row for row in each.rows if said.get(subjects.ids[row]) is decision))
            for each in subjects.proposals
            for said in [decisions.get(each.claim, {})]
        )
        return [each for each in narrowed if each.rows]

    ticked, subjects.proposals = having(True), having(None)
    confirm(subjects, ticked)


def still_holding(answers: Sequence[Answer], old: Subjects, new: Subjects) -> Iterator[Answer]:
    """The answers for the subjects whose place and stated facts a revised input leaves as they were."""
    was = {id: row for row, id in enumerate(old.ids)}

    def is_unchanged(before: int, now: int) -> bool:
        stated = ((name, old.entry(name, before).value) for name in old.columns)
        return (old.room(before), old.level(before)) == (new.room(now), new.level(now)) and all(
            value is None or new.entry(name, now).value == value for name, value in stated
        )

    same = {id: row for row, id in enumerate(new.ids) if id in was and is_unchanged(was[id], row)}
    for answer in (answer for answer in answers if answer.kind != "skipped"):
        ids = [id for id in answer.ids if id in same]
        # What the applicant now states must not be hidden by what the reviewer once typed.
        if answer.kind == "fact":
            fact = answer.fact
            ids = [id for id in ids if new.entry(fact, same[id]).value == old.entry(fact, was[id]).value]
        ticks = {key: {id: each[id] for id in each if id in same} for key, each in answer.ticks.items()}
        if ids:
            yield answer.model_copy(update={"ids": ids, "ticks": ticks})
