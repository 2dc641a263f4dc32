"""Parses a rule file into blocks, and reports every faulty line."""

import functools
import re
from dataclasses import replace

import lark

from ...base.errors import Problem, RuleError
from ..syntax.expressions import Syntax
from ..syntax.instructions import AddTo, Amend, Amendment, Replace
from ..syntax.tree import Block, ChoiceList, Declaration, Header, Part, Provision, Reading
from .building import TreeBuilder
from .grammar import line_parser
from .mistakes import explain_mistake
from .outline import Line, outline

DEEPEST_EXPRESSION = 60
DEEPEST_OUTLINE = 12
MOST_PROBLEMS = 100

_AS_ZEROS = str.maketrans("123456789", "0" * 9)
_TELLING_DIGITS = re.compile(r"(['’′]|ft\.?|feet|foot)[ –-]*[0-9]{2}|/m[0-9]")
"""Only in these does the grammar tell one digit from another."""

_BODY_RULES: dict[type[Block], str] = {
    Header: "header_line",
    Reading: "reading_line",
    ChoiceList: "choice_line",
    Part: "part_line",
    Amendment: "amendment_line",
    Amend: "edit_line",
}


def parse_rules(text: str, file: str) -> tuple[Syntax, ...]:
    """The file's top-level blocks. Raises RuleError if any line is faulty."""
    blocks, problems = parse_leniently(text, file)
    if problems:
        raise RuleError(problems)
    return blocks


def parse_leniently(text: str, file: str) -> tuple[tuple[Syntax, ...], list[Problem]]:
    """The blocks without their faulty lines, and the faults."""
    problems: list[Problem] = []
    return _parse_lines(outline(text, file), "top_line", "", 0, problems), problems


def _parse_lines(
    lines: list[Line], rule: str, parent: str, depth: int, problems: list[Problem]
) -> tuple[Syntax, ...]:
    parsed = []
    for line in lines:
        if len(problems) >= MOST_PROBLEMS:
            break
        try:
            if depth > DEEPEST_OUTLINE:
                raise RuleError([Problem("Provisions are nested too deeply here.", line.place())])
            node = _parse_line(line, rule)
        except RuleError as error:
            problems += error.problems
            _find_faults_under(line, depth, problems)
            continue
        if isinstance(node, Provision):
            node = replace(node, parent=parent)
        if isinstance(node, Block):
            owner = node.id if isinstance(node, Provision) else ""
            body = _parse_lines(line.children, _body_rule(node), owner, depth + 1, problems)
            node = replace(node, body=node.body + body)
        elif line.children:
            problems.append(Problem("Nothing can be indented under this line.", line.place()))
        parsed.append(node)
    return tuple(parsed)


def _find_faults_under(line: Line, depth: int, problems: list[Problem]) -> None:
    word = line.rows[0].split()[0]
    rule = "provision_line" if word in ("clause", "item", "rule", "exception") else f"{word}_line"
    if rule in ("provision_line", "fact_line", "table_line") and depth <= DEEPEST_OUTLINE:
        _parse_lines(line.children, rule, "", depth + 1, problems)


def _body_rule(block: Block) -> str:
    if isinstance(block, Provision):
        return "table_line" if block.kind == "table" else "provision_line"
    if isinstance(block, Declaration):
        return f"{block.role}_line"
    if isinstance(block, AddTo | Replace):
        target = block.target
        if isinstance(block, Replace):
            return "provision_line" if target.form == "provision" and target.is_nested else "top_line"
        if target.form == "provision":
            return "table_line" if target.name.startswith("Table ") else "provision_line"
        return f"{target.form}_line" if target.form in ("fact", "value", "choice") else "top_line"
    return _BODY_RULES.get(type(block), "top_line")


def _parse_line(line: Line, rule: str) -> Syntax:
    text = "\n".join(line.rows)
    try:
        try:
            tree = _tree(text if _TELLING_DIGITS.search(text) else text.translate(_AS_ZEROS), rule)
        except lark.UnexpectedInput:
            tree = _tree(text, rule)
    except lark.UnexpectedInput as error:
        raise RuleError([explain_mistake(error, line, rule)]) from None
    if tree:
        return TreeBuilder(line, text).build(tree)
    help = "Name a part of it with `define`, and use that name here."
    raise RuleError([Problem("This line is too long or too deeply nested.", line.place(), help)])


# Rules repeat their lines with other numbers, and a draft is parsed again at every key.
@functools.lru_cache(maxsize=2000)
def _tree(text: str, rule: str) -> lark.Tree[lark.Token] | None:
    """None if it is too deep to be walked."""
    level = [tree := line_parser().parse(text, start=rule)]
    for _ in range(DEEPEST_EXPRESSION):
        if not (
            level := [child for node in level for child in node.children if isinstance(child, lark.Tree)]
        ):
            return tree
    return None
