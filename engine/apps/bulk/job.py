"""Checks one batch, and writes its rows of CSV."""

from typing import NamedTuple

from ...outputs.review.csv_report import results_as_csv
from ...runtime.checker import Checker
from ...runtime.subjects import Subjects


class Part(NamedTuple):
    text: bytes
    exit_status: int


def check_batch(checker: Checker, subjects: Subjects, header: bool) -> Part:
    results = checker.check(subjects)
    return Part(results_as_csv(results, header).encode("utf-8", "replace"), results.exit_status)
