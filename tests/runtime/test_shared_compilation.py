"""A code is compiled once. Its parts borrow from that, and nobody's additions reach another's program."""

import pickle
from dataclasses import replace

import pytest

import muntin
from muntin.network.nodes import Given
from muntin.network.program import compile_code


@pytest.mark.parametrize("id", ["ibc-2003", "irc-2021"])
def test_a_part_that_borrows_is_the_part_compiled_afresh(id):
    code = muntin.load_code(id)
    for clause in compile_code(code).findings:
        borrowed = compile_code(code, [clause])
        afresh = compile_code(code, [clause], network=borrowed.network)
        assert list(borrowed.lowering.nodes.items()) == list(afresh.lowering.nodes.items())
        assert (borrowed.roots, borrowed.notes) == (afresh.roots, afresh.notes)


def test_what_is_added_to_one_program_is_not_in_the_next():
    code = muntin.load_code("ibc-2003")
    size = len(compile_code(code).network.nodes)
    assert compile_code(code).network.add(Given((), "made up")) == size
    assert len(compile_code(code).network.nodes) == size


def test_an_altered_code_keeps_nothing_that_was_known_of_the_original():
    code = pickle.loads(pickle.dumps(muntin.load_code("ibc-2003")))
    altered = replace(code, constraints=())
    assert code.is_as_shipped and not altered.is_as_shipped
    assert compile_code(code).agreement.lines and not compile_code(altered).agreement.lines
