"""Finds faults in rules that load: citations that lead nowhere, and what nothing uses."""

from .faults import Fault
from .linting import lint

__all__ = ["Fault", "lint"]
