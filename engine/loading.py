"""Finds a code by its id or path, and parses and checks it."""

from importlib import resources
from pathlib import Path

from .cache import cached
from .check.code import Code
from .errors import Problem, RuleError, UsageError, did_you_mean
from .syntax.expressions import Syntax
from .syntax.files import read_rule_text
from .syntax.tree import Header, Source

DEFAULT_CODE = "ibc-2003"
RULEBASE = Path(str(resources.files("muntin.rulebase")))
_ENGINE = Path(__file__).parent


def load_code(code: str | Path = DEFAULT_CODE, *, as_of: str | None = None) -> Code:
    """A shipped code by its id, or the rules in a folder."""
    if code == DEFAULT_CODE:
        return cached(DEFAULT_CODE, _shipped_inputs(), lambda: _check(read_folder(RULEBASE)))
    if Path(code).is_dir():
        return _check(read_folder(Path(code)))
    hint = did_you_mean(str(code), [DEFAULT_CODE], f"Give {DEFAULT_CODE}, or a folder of rules.")
    raise UsageError(f"There is no code `{code}`. {hint}")


def read_folder(folder: Path) -> Source:
    """Parses every rule file directly in the folder."""
    from .syntax.parser import parse_leniently

    paths = sorted(folder.glob("*.rules"))
    if not paths:
        raise UsageError(f"{folder} holds no .rules files.")
    blocks: list[Syntax] = []
    problems: list[Problem] = []
    for path in paths:
        parsed, faults = parse_leniently(read_rule_text(path), str(path))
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
    from .check.checker import check_source

    return check_source(source)


def _shipped_inputs() -> list[Path]:
    """Every file that the checked form of a shipped code depends on."""
    stages = (_ENGINE / stage for stage in ("syntax", "amend", "check", "compile", "units"))
    return [
        *sorted([*RULEBASE.rglob("*.rules"), *RULEBASE.rglob("*.csv")]),
        *sorted(path for stage in stages for path in stage.glob("*.py")),
        *(_ENGINE / name for name in ("kinds.py", "errors.py", "loading.py")),
        Path(str(resources.files("muntin.grammar"))) / "rules.lark",
    ]
