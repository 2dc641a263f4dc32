"""Muntin: a rules engine for building codes.

The names here are its whole public API; see docs/reference/api.md.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import Checker as Checker
    from .api import Results as Results
    from .api import SubjectResult as SubjectResult
    from .api import Trace as Trace
    from .api import check_files as check_files
    from .base.errors import InputError as InputError
    from .base.errors import MuntinError as MuntinError
    from .base.errors import RuleError as RuleError
    from .base.errors import UsageError as UsageError
    from .codes.loading import load_code as load_code
    from .language.code import Code as Code
    from .runtime.findings.results import Finding as Finding
    from .runtime.trace.steps import Step as Step

# Each is imported on first use, so that a command pays only for what it needs.
_HOMES = {
    "Checker": "api",
    "Code": "language.code",
    "Finding": "runtime.findings.results",
    "InputError": "base.errors",
    "MuntinError": "base.errors",
    "Results": "api",
    "RuleError": "base.errors",
    "Step": "runtime.trace.steps",
    "SubjectResult": "api",
    "Trace": "api",
    "UsageError": "base.errors",
    "check_files": "api",
    "load_code": "codes.loading",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'muntin' has no attribute {name!r}")
    return getattr(importlib.import_module(f".{_HOMES[name]}", __name__), name)
