"""Muntin: a rules engine for building codes. The names here are its whole public API; see docs/api.md."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .check.code import Code as Code
    from .checking import Checker as Checker
    from .checking import check_files as check_files
    from .errors import InputError as InputError
    from .errors import MuntinError as MuntinError
    from .errors import RuleError as RuleError
    from .errors import UsageError as UsageError
    from .findings.results import Finding as Finding
    from .findings.results import Results as Results
    from .findings.results import SubjectResult as SubjectResult
    from .loading import load_code as load_code
    from .trace.steps import Step as Step
    from .trace.steps import Trace as Trace

# Each is imported on first use, so that a command pays only for what it needs.
_HOMES = {
    "Checker": "checking",
    "Code": "check.code",
    "Finding": "findings.results",
    "InputError": "errors",
    "MuntinError": "errors",
    "Results": "findings.results",
    "RuleError": "errors",
    "Step": "trace.steps",
    "SubjectResult": "findings.results",
    "Trace": "trace.steps",
    "UsageError": "errors",
    "check_files": "checking",
    "load_code": "loading",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'muntin' has no attribute {name!r}")
    return getattr(importlib.import_module(f".{_HOMES[name]}", __name__), name)
