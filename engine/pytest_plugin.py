"""Lets pytest collect case files. It loads in every pytest run, so it imports the engine only on need."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from .analysis.cases import CaseResult
    from .language.code import Code

_ENDING = ".cases.yaml"
# Either key of a pair will do, so that a file with one of them misspelt is refused and not passed over.
_TELLING_KEYS = (r"\b(cases|expect):", r"\b(facts|findings):")
_CODES = pytest.StashKey[dict[str, "Code"]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addini("muntin_cases", "Patterns of further Muntin case files, from the root folder.", type="args")
    parser.getgroup("muntin").addoption(
        "--muntin-code",
        metavar="CODE",
        help="Run Muntin case files under this code, as with `muntin --code`.",
    )


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> "CaseFile | None":
    if file_path.suffix in (".yaml", ".yml") and _is_case_file(file_path, parent):
        return CaseFile.from_parent(parent, path=file_path)
    return None


def _is_case_file(path: Path, parent: pytest.Collector) -> bool:
    if _home(path):
        return True
    config = parent.config
    if any(path in config.rootpath.glob(pattern) for pattern in config.getini("muntin_cases")):
        return True
    # Other tools have files of cases too, so the rest must both be pointed at and look like ours.
    if path.name.endswith(_ENDING) or any(map(parent.session.isinitpath, (path, path.parent))):
        text = path.read_text("utf-8-sig", "replace")
        return all(re.search(key, text) for key in _TELLING_KEYS)
    return False


def _home(path: Path) -> Path | None:
    """The amendment or the folder of rules that the file belongs to."""
    amendment = path.with_name(path.name.removesuffix(_ENDING) + ".rules")
    if path.name.endswith(_ENDING) and amendment.is_file():
        return amendment
    from .language.parsing.rule_files import rule_files

    folders = (folder.parent for folder in path.parents if folder.name == "cases")
    return next((folder for folder in folders if rule_files(folder.iterdir())), None)


class CaseFile(pytest.File):
    def collect(self) -> Iterator["CaseItem"]:
        from .analysis.cases import run_cases
        from .base.errors import MuntinError
        from .codes.catalogue import DEFAULT_CODE, RULEBASE, shipped_id
        from .codes.loading import load_code

        home = _home(self.path)
        # What several codes include is no code by itself.
        included = (RULEBASE / "common", RULEBASE / "vocabulary")
        own = home and home not in included and (shipped_id(home) or home)
        named = str(self.config.getoption("muntin_code") or own or DEFAULT_CODE)
        codes = self.config.stash.setdefault(_CODES, {})
        try:
            code = codes[named] = codes.get(named) or load_code(named)
            # An amendment answers for the cases below it too, so that one which it breaks is seen.
            is_amendments_own = (
                home
                and home.is_file()
                and code.source.amendment_files
                and (code.source.amendment_files[-1].resolve() == home.resolve())
            )
            run = run_cases(code, [] if is_amendments_own else [self.path])
        except MuntinError as error:
            raise self.CollectError(str(error)) from None
        for result in run.results:
            yield CaseItem.from_parent(self, name=result.trial.label, code=code, result=result)


class CaseItem(pytest.Item):
    def __init__(self, *, code: "Code", result: "CaseResult", **others: Any) -> None:
        super().__init__(**others)
        self.code, self.result = code, result

    def runtest(self) -> None:
        from .outputs.cases.accounts import account

        if not self.result.passed:
            pytest.fail(f"{self.result.case.place}\n{account(self.code, self.result)}", pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.result.case.file, self.result.case.line - 1, self.name
