"""The engine's names, strings and templates hold nothing about glass. Comments may use it as an example."""

import ast
import re
from pathlib import Path

import pytest

from muntin.codes.loading import load_code

ENGINE = Path(__file__).resolve().parents[2] / "engine"
GLASS = re.compile(
    "glass|glaz(ed|ing)|panes?|lites?|tempered|annealed|laminated|interlayer|skylights?|sill|hazardous"
    "|louvers?|jalousies?|storefront|baluster|spandrel|insulating|inboard|outboard"
)
# The reader of trade shorthand names the layers that it splits a cell into. The words that it looks
# for, and the facts that they give, come from the rulebase.
TOLERATED = {
    "glazing/shorthand.py": {"lite", "lites", "interlayer"},
    "inputs/cells/vocabulary.py": {"lite", "interlayer"},
    # openpyxl calls its fixed headings `freeze_panes`.
    "outputs/review/spreadsheet.py": {"panes"},
}


def code_of(source):
    """Every name and string of a module, but its docstrings and the modules that it imports from."""
    nodes = list(ast.walk(ast.parse(source)))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    return " ".join(
        value
        for node in nodes
        if not (isinstance(node, ast.Constant) and node in docstrings)
        and not isinstance(node, ast.ImportFrom)  # The layers say who may import `glazing`.
        for _, field in ast.iter_fields(node)
        for value in (field if isinstance(field, list) else [field])
        if isinstance(value, str)
    )


def glass_in(text, names):
    words = re.findall(r"[a-z]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).lower())
    return {word for word in words if GLASS.fullmatch(word)} | (set(re.findall(r"\w+", text)) & names)


@pytest.fixture(scope="module")
def names():
    """The rulebase's own names, but for those of one word, which may be plain English."""
    code = load_code()
    return {name for name in (*code.facts, *code.derived) if "_" in name}


def test_the_search_sees_names_and_strings_but_not_comments(names):
    source = '"""About glass."""\nclass TemperedUnit:  # a pane\n  facts = {"bottom_edge": sill_height}'
    assert glass_in(code_of(source), names) == {"tempered", "bottom_edge", "sill"}


def test_the_engine_holds_no_glass_vocabulary(names):
    texts = {
        path: code_of(path.read_text(encoding="utf-8"))
        for path in ENGINE.rglob("*.py")
        if not path.is_relative_to(ENGINE / "glazing" / "models")
    }
    texts |= {path: path.read_text(encoding="utf-8") for path in ENGINE.glob("outputs/templates/*")}
    found = {path.relative_to(ENGINE).as_posix(): glass_in(text, names) for path, text in texts.items()}
    assert {"runtime/checker.py", "inputs/ifc/meshes.py"} <= set(found)
    assert {file: rest for file, words in found.items() if (rest := words - TOLERATED.get(file, set()))} == {}
