"""Loads the Lark grammar."""

import functools
import io
from collections.abc import Iterator
from pathlib import Path

import lark
from lark.lark import PostLex

from ...base.cache import cached
from ...base.shipped import data_folder

GRAMMAR_FILE = data_folder("grammar") / "rules.lark"
LINE_RULES = [
    "top_line",
    "header_line",
    "reading_line",
    "choice_line",
    "part_line",
    "fact_line",
    "value_line",
    "provision_line",
    "table_line",
    "amendment_line",
    "edit_line",
]


class WholeWords(PostLex):
    """Reads a name everywhere, so that `order` is never taken for `or` followed by `der`."""

    always_accept = ("NAME",)

    def process(self, stream: Iterator[lark.Token]) -> Iterator[lark.Token]:
        return stream


@functools.cache
def line_parser() -> lark.Lark:
    inputs = [GRAMMAR_FILE, Path(__file__), Path(lark.__file__)]
    return lark.Lark.load(io.BytesIO(cached("grammar", inputs, _parser_tables)))


def _parser_tables() -> bytes:
    grammar = GRAMMAR_FILE.read_text(encoding="utf-8")
    parser = lark.Lark(
        grammar, parser="lalr", start=LINE_RULES, propagate_positions=True, postlex=WholeWords()
    )
    tables = io.BytesIO()
    parser.save(tables)
    return tables.getvalue()
