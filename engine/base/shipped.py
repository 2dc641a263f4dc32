"""Finds the grammar and the rulebase, which lie apart from the engine in a checkout."""

import importlib
from pathlib import Path


def data_folder(package: str) -> Path:
    # importlib.resources would do, but importing it is a twentieth of the time to check one subject.
    return Path(importlib.import_module(f"muntin.{package}").__path__[0])
