"""Evens out the spaces and quotation marks of one row."""

import re

from .outline import TEXT_OR_COMMENT

_SPACING = (
    (re.compile(r"(<=|>=|[<>≤≥=*×+|])"), r" \1 "),
    (re.compile(r"([,])"), r"\1 "),
    (re.compile(r"(?<![0-9]):|:(?![0-9])"), ": "),
    (re.compile(r"\s+"), " "),
    (re.compile(r" ([,:)])|(\() "), r"\1\2"),
)


def evenly_spaced(words: str) -> str:
    """The words of a row that has no comment. What is in quotation marks stays as it is."""
    texts: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        text = match[0]
        if len(text) == 1:
            return text
        texts.append(text if '"' in text[1:-1] else f'"{text[1:-1]}"')
        return " \0 "

    words = TEXT_OR_COMMENT.sub(set_aside, words.replace("\0", " "))
    for pattern, spacing in _SPACING:
        words = pattern.sub(spacing, words)
    return re.sub("\0", lambda _: texts.pop(0), words.strip())
