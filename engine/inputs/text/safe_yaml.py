"""Reads YAML as plain data: mappings, lists and text, so that `4:12` and `010` stay as they were typed."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...base.errors import InputError
from ...base.messages import printable, quoted
from .. import limits
from .decoding import read_text

_NULLS = frozenset({"~", "null", "Null", "NULL"})
_ODD = "\u00a0\u2002-\u200a\u202f\u3000"
_ODD_SPACE = re.compile(f"[{_ODD}]")
_LAYOUT = re.compile(rf"(?m)(?:^[ {_ODD}-]*|[{{,][ {_ODD}]*)(?:[\w.()-]{{1,80}}[ {_ODD}]?:[ {_ODD}]*)?")
"""Text pasted from a page has no-break spaces, and these are the places where YAML needs plain ones."""
_MERGE = "<<"
_TOO_DEEP = f"this is nested more than {limits.NESTING} deep, which is the limit."


class YamlMapping(dict[str, Any]):
    """A mapping that knows the line on which it starts, and the line of each key."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int = 0) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[str, int] = {}


def load_yaml(path: str | Path) -> Any:
    """The file's one document. Every scalar is text, and a null or an empty document is ""."""
    return parse_yaml(read_text(Path(path), limits.YAML_BYTES), str(path))


def parse_yaml(text: str, origin: str = "YAML") -> Any:
    import yaml

    if len(text) > limits.YAML_BYTES:
        raise InputError(f"{origin} is too large: the limit for YAML is {limits.YAML_BYTES:,} characters.")
    if _ODD_SPACE.search(text):
        text = _LAYOUT.sub(lambda match: _ODD_SPACE.sub(" ", match[0]), text)
    events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    try:
        return _Builder(events, origin).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = f"{origin}, line {mark.line + 1}" if mark else origin
        if "nesting depth" in (error.problem or ""):
            raise InputError(f"{place}: {_TOO_DEEP}") from None
        begun = f" {error.context} on line {error.context_mark.line + 1}" if error.context_mark else ""
        raise InputError(
            f"{place}: this is not valid YAML: {printable(error.problem or 'it breaks off')}{begun}. "
            "Indent with spaces, and put quotes around text that holds `: `, `#` or a bracket."
        ) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(f"{origin} holds a control character, which YAML forbids. Remove it.") from None


class _Builder:
    """Builds from the parser's events, which lets it stop at a limit before the harm is done."""

    def __init__(self, events: Iterator[Any], origin: str) -> None:
        self.events = events
        self.origin = origin
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        """Each with its value, the count of values in it, and its depth."""
        self.values = 0
        self.aliases = 0
        self.deepest = 0

    def fault(self, event: Any, cause: str) -> InputError:
        return InputError(f"{self.origin}, line {event.start_mark.line + 1}: {cause}")

    def until(self, end: str) -> Iterator[Any]:
        while type(event := next(self.events)).__name__ != end:
            yield event

    def document(self) -> Any:
        next(self.events)
        document = ""
        for start in self.until("StreamEndEvent"):
            value = self.node(next(self.events), 1)
            next(self.events)
            if document != "" and value != "":
                raise self.fault(start, "a second document starts here. Remove the `---`, or split the file.")
            document = document if value == "" else value
        return document

    def node(self, event: Any, depth: int) -> Any:
        kind = type(event).__name__
        if kind == "AliasEvent":
            return self.alias(event, depth)
        if event.tag and event.tag.rpartition(":")[2] not in (
            "!",
            "str",
            "int",
            "float",
            "bool",
            "map",
            "seq",
        ):
            raise self.fault(event, f"the tag {quoted(event.tag)} is not allowed. Write a plain value.")
        values_before, deepest_before, self.deepest = self.values, self.deepest, 0
        self.count(event, 1, depth)
        value: Any
        if kind == "ScalarEvent":
            value = "" if not event.style and event.value in _NULLS else event.value
        elif kind == "SequenceStartEvent":
            value = [self.node(item, depth + 1) for item in self.until("SequenceEndEvent")]
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - values_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def count(self, event: Any, values: int, depth: int) -> None:
        self.values += values
        self.deepest = max(self.deepest, depth)
        if depth > limits.NESTING:
            raise self.fault(event, _TOO_DEEP)
        if self.values > limits.VALUES:
            raise self.fault(
                event, f"with its aliases, the file passes the limit of {limits.VALUES:,} values."
            )

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.fault(
                event, f"the alias {quoted('*' + event.anchor)} names nothing that ends above it."
            )
        self.aliases += 1
        if self.aliases > limits.ALIASES:
            raise self.fault(event, f"the file passes the limit of {limits.ALIASES:,} aliases.")
        value, values, height = self.anchors[event.anchor]
        self.count(event, values, depth + height)
        return value

    def mapping(self, start: Any, depth: int) -> YamlMapping:
        mapping = YamlMapping(start.start_mark.line + 1)
        merged = []
        for event in self.until("MappingEndEvent"):
            key = self.node(event, depth + 1)
            if not isinstance(key, str):
                raise self.fault(event, "a key must be plain text.")
            if key in mapping:
                first = mapping.lines[key]
                raise self.fault(event, f"duplicate key {quoted(key)}: line {first} has it too. Remove one.")
            value = self.node(next(self.events), depth + 1)
            if key == _MERGE:
                merged += value if isinstance(value, list) else [value]
                if not all(isinstance(other, YamlMapping) for other in merged):
                    raise self.fault(event, f"`{_MERGE}` takes a mapping, or a list of them.")
            else:
                mapping[key] = value
                mapping.lines[key] = event.start_mark.line + 1
        for other in merged:
            for key, value in other.items():
                mapping.setdefault(key, value)
                mapping.lines.setdefault(key, other.lines[key])
        return mapping
