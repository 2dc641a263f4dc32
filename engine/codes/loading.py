"""Finds a code by its id or path, and parses and checks it."""

import functools
import os
from dataclasses import replace
from pathlib import Path

from ..base.cache import cached
from ..base.errors import UsageError, did_you_mean
from ..language.code import Code
from ..language.parsing.rule_files import read_rule_text, rule_files
from ..language.syntax.tree import Amended
from ..network.program import compile_code
from .catalogue import DEFAULT_CODE as DEFAULT_CODE
from .catalogue import RULEBASE as RULEBASE
from .catalogue import likely_code, shipped_amendments, shipped_inputs, whole_codes
from .catalogue import shipped_codes as shipped_codes

ENVIRONMENT = "MUNTIN_CODE"


def load_code(code: str | Path | None = None, *, as_of: str | None = None) -> Code:
    """A shipped code by its id, an amendment file over what it amends, or the rules in a folder.

    With `as_of`, a date such as 2026-03-01, amendments that are not then in force are left out.
    Without it, every amendment applies. With no code, it is that of MUNTIN_CODE, or else the default.
    """
    if code is None:
        return _load_unnamed(as_of)
    date = _read_date(as_of)
    if isinstance(code, str) and code in shipped_codes():
        return _load_shipped(code, date)
    path = Path(code)
    if code and os.path.isdir(path):
        return _load_folder(path)
    if os.path.isfile(path):
        return _load_amendment(read_rule_text(path), path, date)
    beside = map(str, rule_files(path.parent.glob("*"))) if os.path.isdir(path.parent) else ()
    choices = f"Give {', '.join(shipped_codes())}, an amendment file, or a folder of rules."
    guess = likely_code(str(code)) or did_you_mean(str(code), [*shipped_codes(), *beside])
    raise UsageError(f"There is no code `{code}`. {guess or choices}")


def _load_unnamed(as_of: str | None) -> Code:
    if not (named := os.environ.get(ENVIRONMENT, "").strip()):
        _read_date(as_of)
        return cached("default", shipped_inputs(), _load_default)
    return load_code_named_in(ENVIRONMENT, named, as_of)


def _load_default() -> Code:
    # A code is stored with its program.
    return compile_code(replace(load_code(DEFAULT_CODE), by_default=True)).code


def load_code_named_in(place: str, code: str | Path, as_of: str | None = None) -> Code:
    """For a code that was not named on the command line, where a user would look for the slip."""
    try:
        return load_code(code, as_of=as_of)
    except UsageError as error:
        raise UsageError(f"{place}: {error}") from None


def load_amendment_text(text: str, path: str | Path, *, as_of: str | None = None) -> Code:
    """The code as it would be if the file at `path` held this amendment. The file need not exist."""
    return _load_amendment(text.removeprefix("\ufeff"), Path(path), _read_date(as_of))


def amendments_of(code: str | Path) -> list[Amended]:
    """Every amendment in a code's stack, whatever its date. None is applied, so none need fit yet."""
    from .amending.stacking import read_stack

    if code in whole_codes() or (code not in shipped_codes() and os.path.isdir(code)):
        return []
    path = shipped_amendments()[str(code)] if code in shipped_codes() else Path(code)
    stack, base = read_stack(read_rule_text(path), path, shipped_codes())
    return [*amendments_of(base), *(file.amended for file in stack)]


def _read_date(as_of: str | None) -> str:
    if as_of is None:
        return ""
    from ..base.units.dates import HOW_TO_WRITE, iso_date

    if date := iso_date(str(as_of).strip()):
        return date
    raise UsageError(f"`{as_of}` cannot be read as a date. {HOW_TO_WRITE}")


@functools.lru_cache(maxsize=12)
def _load_shipped(id: str, date: str) -> Code:
    if folder := whole_codes().get(id):
        return _as_shipped(cached(id, shipped_inputs(), lambda: _load_folder(folder)))
    path = shipped_amendments()[id]
    code = cached(id, shipped_inputs(), lambda: _load_amendment(read_rule_text(path), path, ""))
    if not all(amendment.is_in_force(date) for amendment in code.amendments):
        return _load_amendment(read_rule_text(path), path, date)
    return _as_shipped(code)


def _as_shipped(code: Code) -> Code:
    vars(code)["is_as_shipped"] = True
    return code


def _load_amendment(text: str, path: Path, date: str) -> Code:
    from .amending.stacking import apply_stack, read_stack

    stack, base = read_stack(text, path, shipped_codes())
    code = _load_shipped(base, date) if isinstance(base, str) else _load_folder(base)
    return apply_stack(code, stack, date)


def _load_folder(folder: Path) -> Code:
    from .folders import load_folder

    return load_folder(folder, _number_elsewhere)


def _number_elsewhere(code: Code, written: str) -> str:
    from .elsewhere import number_elsewhere

    return number_elsewhere(code, written, load_code)
