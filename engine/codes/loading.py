"""Finds a code by its id or path, and parses and checks it."""

import os
from pathlib import Path

from ..base.cache import cached
from ..base.errors import Problem, RuleError, UsageError, did_you_mean
from ..base.shipped import data_folder
from ..language.code import Code
from ..language.parsing.rule_files import read_rule_text, rule_files
from ..language.syntax.expressions import Syntax
from ..language.syntax.tree import Amended, Header, Source

DEFAULT_CODE = "ibc-2003"
RULEBASE = data_folder("rulebase")
_AMENDMENTS = RULEBASE / "amendments"
_ENGINE = Path(__file__).parents[1]


def load_code(code: str | Path = DEFAULT_CODE, *, as_of: str | None = None) -> Code:
    """A shipped code by its id, an amendment file over what it amends, or the rules in a folder.

    With `as_of`, a date such as 2026-03-01, amendments that take effect later are left out.
    Without it, every amendment applies.
    """
    date = _read_date(as_of)
    if isinstance(code, str) and code in shipped_codes():
        return _load_shipped(code, date)
    path = Path(code)
    if code and os.path.isdir(path):
        return _check(read_folder(path))
    if os.path.isfile(path):
        return _load_amendment(read_rule_text(path), path, date)
    beside = map(str, rule_files(path.parent.glob("*"))) if os.path.isdir(path.parent) else ()
    choices = f"Give {', '.join(shipped_codes())}, an amendment file, or a folder of rules."
    hint = did_you_mean(str(code), [*shipped_codes(), *beside], choices)
    raise UsageError(f"There is no code `{code}`. {hint}")


def load_amendment_text(text: str, path: str | Path, *, as_of: str | None = None) -> Code:
    """The code as it would be if the file at `path` held this amendment. The file need not exist."""
    return _load_amendment(text.removeprefix("\ufeff"), Path(path), _read_date(as_of))


def amendments_of(code: str | Path) -> list[Amended]:
    """Every amendment in a code's stack, whatever its date. None is applied, so none need fit yet."""
    from .amending.stacking import read_stack

    if code == DEFAULT_CODE or (code not in shipped_codes() and os.path.isdir(code)):
        return []
    path = _AMENDMENTS / f"{code}.rules" if code in shipped_codes() else Path(code)
    stack, base = read_stack(read_rule_text(path), path, shipped_codes())
    return [*amendments_of(base), *(file.amended for file in stack)]


def shipped_codes() -> tuple[str, ...]:
    return (DEFAULT_CODE, *sorted(path.stem for path in _AMENDMENTS.glob("*.rules")))


def _read_date(as_of: str | None) -> str:
    if as_of is None:
        return ""
    from ..language.syntax.dates import iso_date

    if date := iso_date(str(as_of).strip()):
        return date
    raise UsageError(f"`{as_of}` cannot be read as a date. Write year-month-day, as in 2026-03-01.")


def _load_shipped(id: str, date: str) -> Code:
    if id == DEFAULT_CODE:
        return cached(id, _shipped_inputs(), lambda: _check(read_folder(RULEBASE)))
    path = _AMENDMENTS / f"{id}.rules"
    code = cached(id, _shipped_inputs(), lambda: _load_amendment(read_rule_text(path), path, ""))
    if date and any(amendment.effective > date for amendment in code.amendments):
        return _load_amendment(read_rule_text(path), path, date)
    return code


def _load_amendment(text: str, path: Path, date: str) -> Code:
    from .amending.stacking import apply_stack, read_stack

    stack, base = read_stack(text, path, shipped_codes())
    code = _load_shipped(base, date) if isinstance(base, str) else _check(read_folder(base))
    return apply_stack(code, stack, date)


def read_folder(folder: Path) -> Source:
    """Parses every rule file directly in the folder."""
    from ..language.parsing.parser import parse_leniently
    from .amending.reading import misplaced_lines

    # Notepad adds `.txt` unasked, and Windows hides it.
    if hidden := next((path for path in folder.glob("*") if path.name.lower().endswith(".rules.txt")), None):
        raise UsageError(f"{hidden} would be left out. Rename it {hidden.stem}, or move it elsewhere.")
    paths = rule_files(folder.glob("*"))
    if not paths:
        raise UsageError(f"{folder} holds no .rules files.")
    blocks: list[Syntax] = []
    problems: list[Problem] = []
    for path in paths:
        text = read_rule_text(path)
        if not text.strip():
            # A save that failed would otherwise drop its clauses, and everything would comply.
            raise UsageError(f"{path} is empty. Restore its rules, or delete it.")
        parsed, faults = parse_leniently(text, str(path))
        if misplaced := misplaced_lines(parsed):
            raise RuleError(misplaced)
        blocks += parsed
        problems += faults
    id = next((block.id for block in blocks if isinstance(block, Header)), folder.resolve().name)
    source = Source(id, tuple(blocks), (folder,))
    if problems:
        raise RuleError(problems + problems_besides(source, problems))
    return source


def problems_besides(source: Source, syntax_errors: list[Problem]) -> list[Problem]:
    """What the checker finds in the lines that did parse, less what the faulty lines may have caused."""
    try:
        _check(source)
    except RuleError as error:
        faulty_text = " ".join(problem.place.text for problem in syntax_errors)
        return [
            problem
            for problem in error.problems
            if problem.message.startswith(("There is no fact or value", "`"))
            and problem.message.split("`")[1] not in faulty_text
        ]
    return []


def _check(source: Source) -> Code:
    from .building import build_code

    return build_code(source)


def _shipped_inputs() -> list[Path]:
    """Every file that the checked form of a shipped code depends on."""
    layers = (_ENGINE / layer for layer in ("base", "language", "network", "codes"))
    return [
        *sorted([*RULEBASE.rglob("*.rules"), *RULEBASE.rglob("*.csv")]),
        *sorted(path for layer in layers for path in layer.rglob("*.py")),
        data_folder("grammar") / "rules.lark",
    ]
