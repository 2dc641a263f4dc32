"""Reads what a user typed in answer to one question."""

from ...base.errors import InputError
from ...inputs.projects.records import subjects_from_records
from ...language.code import Code
from ...runtime.subjects import Subjects


def read_answer(code: Code, fact: str, value: str) -> Subjects:
    """One subject that states this and nothing else."""
    one = subjects_from_records(code, [{"id": "answer", fact: value}], origin="")
    if one.problems:
        cause = one.problems[0].partition(": ")[2]
        raise InputError(cause[:1].upper() + cause[1:])
    if not one.accepted and all(one.entry(name, 0).value is None for name in one.columns):
        raise InputError("That leaves the question open. Give a value.")
    return one
