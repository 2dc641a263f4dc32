"""Says in plain words why a line does not parse."""

import functools
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import replace

import lark
from lark.lexer import PatternStr

from ...base.errors import Problem, nearest
from .amendment_mistakes import amendment_help
from .grammar import line_parser
from .outline import Line, without_comment

_TERMINALS = {
    "NAME": "a name",
    "NUMBER": "a number",
    "STRING": "text in double quotes",
    "SECTION": "the provision's number",
    "ITEM": "the provision's number",
    "PROVISION": "a provision's number",
    "TARGET": "a provision's number",
    "FIRST_WORDS": "the first words of a line",
    "DATE": "a date such as 2026-03-01",
    "CODE_ID": "an id such as `my-town`",
    "BASE": "the id of the code that it amends",
    "CONDITION_NUMBER": "a numbered condition such as `condition 7.3`",
    "COMPARISON": "a comparison such as `<`",
    "$END": "the end of the line",
}
_HOMES = {
    "top_line": "at the left margin",
    "provision_line": "indented under a clause or an item, or in an amendment, under `add to …`",
    "fact_line": "indented under a fact",
    "table_line": "indented under a table",
}
_FOREIGN_SPELLINGS = {
    "==": "Write `is`.",
    "!=": "Write `is not`.",
    "<>": "Write `is not`.",
    "=<": "Write `<=`.",
    "=>": "Write `>=`.",
    "&": "Write `and`.",
    "is less than": "Write `<`.",
    "is greater than": "Write `>`.",
    "is more than": "Write `>`.",
    "is at least": "Write `>=`.",
    "is at most": "Write `<=`.",
}
# These faults are the same in any line, and their own help is all that is needed.
_WHOLE_CAUSE = "is indented as if|no closing quotation mark|a word processor"


def explain_mistake(error: lark.UnexpectedInput, line: Line, rule: str) -> Problem:
    problem = _explain(error, line, rule)
    help = "" if re.search(_WHOLE_CAUSE, problem.message) else amendment_help(line, rule)
    return replace(problem, help=help or problem.help)


def _explain(error: lark.UnexpectedInput, line: Line, rule: str) -> Problem:
    if isinstance(error, lark.UnexpectedToken):
        expected = _accepted(error.interactive_parser) or error.expected
        if error.token.type == "$END":
            return _ends_early(line, expected)
        word = str(error.token).split("\n")[0]
    else:
        assert isinstance(error, lark.UnexpectedCharacters)
        word, expected = error.char, set(error.allowed or ())
    place = line.place(error.line, error.column, len(word))
    before = place.text[: error.column - 1].strip()
    keywords = _keywords(expected)
    rest = replace(place, length=len(place.text.rstrip()) - error.column + 1)
    if word in ('"', "“"):
        help = 'Put a straight " at each end, on the same line.'
        return Problem("This text has no closing quotation mark.", rest, help)
    if not word[0].isascii() and unicodedata.category(word[0]) in ("Pd", "Cf", "Po", "Pi", "Pf"):
        sign = unicodedata.name(word[0]).lower()
        message = f"Here is a sign that a word processor or a web page puts in: {sign}."
        return Problem(message, place, "Delete it, or type the plain sign in its place.")
    if word in ("and", "or") and {"and", "or"} & keywords:
        help = "Add brackets to say which you mean: `a and (b or c)`, or `(a and b) or c`."
        return Problem("`and` and `or` are mixed here without brackets.", place, help)
    for spelling, help in _FOREIGN_SPELLINGS.items():
        start = place.text.find(
            spelling, max(0, error.column - len(spelling) - 1), error.column + len(spelling)
        )
        if start >= 0:
            found = replace(place, column=start + 1, length=len(spelling))
            return Problem(f"`{spelling}` is not part of the rule language.", found, help)
    if not before and word in _first_words(rule) and error.line > 1:
        help = f"To start a new line here, indent `{word}` level with `{line.rows[0].split()[0]}`."
        return Problem(f"`{word}` is indented as if it continued the line above.", place, help)
    if not before and error.line == 1:
        return Problem(f"A line here cannot start with `{word}`.", place, _how_to_start(word, rule))
    if word.isalpha() and (keyword := nearest(word, filter(str.isalpha, keywords), 0.7)):
        return Problem(f"`{word}` is not expected here.", place, f"Did you mean `{keyword}`?")
    if re.search(r"\d$", before) and re.match(r",\d{3}", place.text[error.column - 1 :]):
        return Problem("A number cannot hold a comma.", place, "Write 1000, not 1,000.")
    help = f"Expected {_describe(expected)}."
    if re.fullmatch(r'["“][\w-]+["”]', word) and "NAME" in expected:
        help = f"Leave out the quotation marks: write `{word[1:-1]}`."
    if word.isalpha() and re.search(r"[a-z]$", before) and "COMPARISON" in expected:
        help += " A name has no spaces: join its words with `_`."
    return Problem(f"`{word}` is not expected here.", place, help)


def _accepted(parser: "lark.parsers.lalr_interactive_parser.InteractiveParser | None") -> set[str]:
    return set(parser.accepts()) if parser else set()  # type: ignore[no-untyped-call]


def _ends_early(line: Line, expected: Iterable[str]) -> Problem:
    place = line.place(len(line.rows), len(without_comment(line.rows[-1])) + 1, 1)
    if "RPAR" in expected:
        return Problem("A bracket is still open at the end of this line.", place, "Close it with `)`.")
    return Problem("This line ends too soon.", place, f"Expected {_describe(expected)}.")


def _how_to_start(word: str, rule: str) -> str:
    if rule == "edit_line" and word in _first_words("provision_line") | _first_words("fact_line"):
        return f"Write `add {word} …` for a new line, or `restate {word} …` to change the one that is there."
    for other, home in _HOMES.items():
        if other != rule and word in _first_words(other):
            return f"A line that starts with `{word}` belongs {home}."
    words = _first_words(rule)
    if match := nearest("when" if word == "if" else word, words):
        return f"Did you mean `{match}`?"
    return f"It can start with {', '.join(f'`{word}`' for word in sorted(words))}. A comment starts with `#`."


@functools.cache
def _first_words(rule: str) -> set[str]:
    return _keywords(_accepted(line_parser().parse_interactive("", start=rule)))


def _keywords(terminals: Iterable[str]) -> set[str]:
    patterns = {terminal.name: terminal.pattern for terminal in line_parser().terminals}
    return {patterns[name].value for name in terminals if isinstance(patterns.get(name), PatternStr)}


def _describe(expected: Iterable[str]) -> str:
    options = [words for name, words in _TERMINALS.items() if name in expected]
    keywords = _keywords(expected) - {"+", "-", "/", "(", "footnote", "does", "apart", "includes"}
    options += [f"`{word}`" for word in sorted(keywords)]
    return " or ".join(filter(None, [", ".join(options[:-1]), *options[-1:]])) or "something else"
