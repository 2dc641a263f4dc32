"""Turns schedules, projects, models and records into subjects."""

from .files import read_subjects, stream_subjects
from .records import subjects_from_records
from .safe_yaml import load_yaml, parse_yaml
from .values import read_value

__all__ = [
    "load_yaml",
    "parse_yaml",
    "read_subjects",
    "read_value",
    "stream_subjects",
    "subjects_from_records",
]
