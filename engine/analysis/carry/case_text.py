"""Edits the text of a case file in place, so that its comments and layout stay."""

import re
from collections.abc import Iterator
from typing import Any, cast

import yaml

from ...inputs.text.safe_yaml import parse_yaml
from .outcomes import as_comment

_COMMENT = re.compile(r"""["][^"]*"|'[^']*'|(?<!\S)(#.*)""")
_DASH = re.compile(r" *- +")


class CaseText:
    def __init__(self, text: str) -> None:
        text = text.removeprefix("\ufeff").replace("\r\n", "\n")
        if not _is_plain(text):
            comments = [match[1] for row in text.splitlines() for match in _COMMENT.finditer(row) if match[1]]
            text = "\n".join([*comments, dumped(_unshared(parse_yaml(text)))])
        self.rows = text.rstrip("\n").split("\n")
        self.top = _composed(text)
        self._spelt: dict[yaml.Node, str] = {}
        self._out: dict[int, tuple[int, str]] = {}
        self._added: dict[int, list[str]] = {}

    def respell(self, node: yaml.Node, text: str) -> None:
        """Puts other YAML in the place of a scalar."""
        self._spelt[node] = text

    def leave_out(self, first: yaml.Node, last: yaml.Node, why: str) -> None:
        """Turns their rows into a comment."""
        self._out[first.start_mark.line] = _last_row(last), why

    def add_after(self, node: yaml.Node, rows: list[str]) -> None:
        self._added[_last_row(node)] = rows

    def written(self, node: yaml.Node) -> str:
        return "\n".join(self.rows[node.start_mark.line : _last_row(node) + 1])

    def text(self) -> str:
        rows = list(self.rows)
        for node in sorted(self._spelt, key=lambda node: -node.start_mark.index):
            row, start, end = rows[node.start_mark.line], node.start_mark.column, node.end_mark.column
            rows[node.start_mark.line] = row[:start] + self._spelt[node] + row[end:]
        made, skipped = [], -1
        for at, row in enumerate(rows):
            if at in self._out and at > skipped:
                skipped, why = self._out[at]
                indent = row[: len(row) - len(row.lstrip())]
                made += as_comment(why, "\n".join(self.rows[at : skipped + 1]), indent)
            made += [*([row] if at > skipped else []), *self._added.get(at, ())]
        return "\n".join(made) + "\n"


def entry(node: yaml.Node | None, key: str) -> tuple[Any, Any]:
    """A mapping's nodes for a key and its value. Both are None if it lacks the key."""
    pairs = node.value if isinstance(node, yaml.MappingNode) else []
    return next((pair for pair in pairs if pair[0].value == key), (None, None))


def items(node: yaml.Node | None) -> list[Any]:
    return node.value if isinstance(node, yaml.SequenceNode) else []


def dumped(value: object) -> str:
    return yaml.safe_dump(value, sort_keys=False, allow_unicode=True, width=10_000).rstrip("\n")


def _composed(text: str) -> yaml.MappingNode:
    return cast(yaml.MappingNode, yaml.compose(text, yaml.BaseLoader))


def _last_row(node: yaml.Node) -> int:
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return _last_row(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
    return int(node.end_mark.line - (node.end_mark.column == 0))


def _is_plain(text: str) -> bool:
    """Whether each case and change has rows of its own, and no other depends on them."""
    try:
        events, top = list(yaml.parse(text, yaml.BaseLoader)), _composed(text)
    except yaml.YAMLError:
        return False
    rows = text.split("\n")
    if any(getattr(event, "anchor", None) for event in events) or re.search(r"[^\S \n]", text):
        return False
    facts, changes = entry(top, "base_facts")[1], entry(top, "changes")[1]
    starts = (rows[node.start_mark.line][: node.start_mark.column] for node in _listed(top))
    is_block = not top.flow_style and not top.start_mark.column and not isinstance(changes, yaml.MappingNode)
    return is_block and not isinstance(facts, yaml.SequenceNode) and all(map(_DASH.fullmatch, starts))


def _listed(node: yaml.Node) -> Iterator[yaml.Node]:
    for child in (*items(entry(node, "cases")[1]), *items(entry(node, "changes")[1])):
        yield from (child, *_listed(child))


def _unshared(value: Any, key: str = "") -> Any:
    if isinstance(value, dict):
        mapping = {name: _unshared(each, name) for name, each in value.items()}
        return [mapping] if key == "changes" else mapping
    return [_unshared(each) for each in value] if isinstance(value, list) else str(value)
