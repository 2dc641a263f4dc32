"""Lays out text for a terminal, and keeps users' text from controlling it."""

import re
import shutil
import textwrap

_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def harmless(text: str) -> str:
    """The text with escape sequences and direction overrides spelt out. Line breaks stay."""
    return _CONTROLS.sub(lambda match: " " if match[0] == "\t" else ascii(match[0])[1:-1], text)


def page_width() -> int:
    return max(60, min(shutil.get_terminal_size((100, 24)).columns, 110))


def wrapped(text: str, first: str = "", rest: str | None = None) -> str:
    """One paragraph, its first line after `first` and the others after `rest`."""
    indent = " " * len(first) if rest is None else rest
    text = harmless(text.replace("\n", " "))
    width = max(page_width(), len(first) + 30)
    return textwrap.fill(text, width, initial_indent=first, subsequent_indent=indent, break_on_hyphens=False)
