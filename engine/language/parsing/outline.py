"""Groups the lines of a rule file by their indentation."""

import re
from dataclasses import dataclass, field

from ...base.errors import Place

TAB_WIDTH = 4
_OPENS_BLOCK = re.compile(
    r"(add +)?(code|amendment|fact|value|choice|ordered|part|reading|clause|item|rule|exception|table)\b"
)
# These may end with a colon, which elsewhere means that the line goes on.
_INTRODUCES_LINES = re.compile(r"add +to\b|amend\b(?!.*\b(replace|restate|add|delete)\b)")
_JOINS = re.compile(r"(and|or)\b")
GRID_RULE = re.compile(r"\|[-|: ]*-[-|: ]*")
TEXT_OR_COMMENT = re.compile(r'(?<=\d)"|"[^"]*"|“[^”]*”|(#.*)')


@dataclass
class Line:
    """A line with its continuations, and the lines indented under it."""

    file: str
    number: int
    indent: int
    rows: list[str]
    children: list["Line"] = field(default_factory=list)
    at_top: bool = False

    @property
    def opens_block(self) -> bool:
        return self.introduces_lines or bool(_OPENS_BLOCK.match(self.rows[0].lstrip()))

    @property
    def introduces_lines(self) -> bool:
        words = TEXT_OR_COMMENT.sub("", self.rows[0]).lstrip()
        return bool(_INTRODUCES_LINES.match(words)) or (self.at_top and words.startswith("replace "))

    @property
    def is_grid_row(self) -> bool:
        """Its last bar ends it, so nothing continues it however the next line is indented."""
        return self.rows[0].lstrip().startswith("|") and without_comment(self.rows[-1]).endswith("|")

    def place(self, row: int = 1, column: int = 0, length: int = 0) -> Place:
        """A place in this line, whose first row is 1. By default, all of that row."""
        text = self.rows[row - 1]
        column = column or len(text) - len(text.lstrip()) + 1
        length = length or len(without_comment(text)) - column + 1
        return Place(self.file, self.number + row - 1, column, length, text)


def without_comment(row: str) -> str:
    if "#" in row:
        row = TEXT_OR_COMMENT.sub(lambda match: "" if match[1] else match[0], row)
    return row.rstrip()


def rows_of(text: str) -> list[str]:
    return [row.rstrip("\r").expandtabs(TAB_WIDTH).replace("\xa0", " ") for row in text.split("\n")]


def outline(text: str, file: str) -> list[Line]:
    """The file's top-level lines."""
    rows = rows_of(text)
    root = Line(file, 0, -1, [""])
    open_lines = [root]
    unfinished = False
    for number, row in enumerate(rows, start=1):
        words = without_comment(row).lstrip()
        if not words or GRID_RULE.fullmatch(words):
            continue
        indent = len(row) - len(row.lstrip())
        if open_lines[-1].is_grid_row:
            open_lines.pop()
        last = open_lines[-1]
        under_last = indent > last.indent and (unfinished or not last.opens_block)
        if last is not root and (under_last or _JOINS.match(words)):
            last.rows += rows[last.number + len(last.rows) - 1 : number]
        else:
            while open_lines[-1].indent >= indent:
                open_lines.pop()
            line = Line(file, number, indent, [row], at_top=open_lines[-1] is root)
            open_lines[-1].children.append(line)
            open_lines.append(line)
        unfinished = words.endswith((",", ":")) and not open_lines[-1].introduces_lines
    return root.children
