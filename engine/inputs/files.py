"""Reads users' files, of whatever kind, as one set of subjects."""

import csv
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from ..check.code import Code
from ..errors import UsageError
from ..subjects import Subjects
from . import limits
from .decoding import read_text
from .names import FactNames
from .projects import read_project
from .records import read_records
from .settings import fill_blanks, read_settings


def read_subjects(
    code: Code,
    inputs: Sequence[str | Path],
    *,
    set_facts: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    mapping_file: str | Path | None = None,
    legend: str | Path | None = None,
    sheet: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Subjects:
    settings = read_settings(code, set_facts)
    if len(inputs) != 1 or columns or mapping_file or legend or sheet:
        raise UsageError("Give one CSV, YAML or JSON file, with no options but --set.")
    path = Path(inputs[0])
    if path.suffix.lower() in (".yaml", ".yml", ".json"):
        return fill_blanks(read_project(code, path), settings)
    names = FactNames(code)
    rows = csv.DictReader(read_text(path, limits.SCHEDULE_BYTES).splitlines())
    kept = [key for key in rows.fieldnames or () if key.lower() in ("id", "mark") or names.find(key)]
    records = [{key: row[key] for key in kept} for row in rows]
    return fill_blanks(read_records(code, records, str(path), lambda row: f"row {row + 2}"), settings)
