"""Lines that differ only in their digits share one parse."""

import re

import pytest

from muntin.language.parsing import parser
from muntin.language.parsing.grammar import line_parser


def test_the_grammar_tells_digits_apart_only_where_the_parser_allows_for_it():
    patterns = (terminal for terminal in line_parser().terminals)
    any_digit = re.compile(r"0-9|\{[\d,]+\}")
    telling = {each.name for each in patterns if re.search(r"\d", any_digit.sub("", each.pattern.value))}
    assert telling == {"MEASURE", "UNIT_SIGN"}


@pytest.mark.parametrize(
    "size",
    ["3 ft - 11 in", "3 ft - 12 in", "3 ft - 13/16 in", "3'-24\"", "2 kN/m2", "9 ft2", "1 1/2 in", "4:12"],
)
def test_a_shared_parse_reads_what_the_lines_own_would(size, monkeypatch):
    def read():
        blocks, faults = parser.parse_leniently(f'clause 1.2 "No. 3"\n  when x1 < {size}', "a.rules")
        return repr(blocks), faults

    shared = read()
    monkeypatch.setattr(parser, "_AS_ZEROS", {})
    assert shared == read()
