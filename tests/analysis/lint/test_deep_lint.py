"""Each fault that only the solver can see is reported with an example, and its near neighbour is not."""

import itertools
import random

import pytest
from runtime.samples import rules

from muntin.analysis.lint.clashes import conflicting_demands
from muntin.analysis.lint.logic import deep_lint
from muntin.analysis.solver.oracle import Oracle

FACTS = """
fact span: length, from 0 in to 100 ft, typically 6 ft
fact depth: length, from 0 in to 10 ft
fact wet: yes or no
"""
EXCEPTED = 'clause 1 "A"\n  when span > 8 ft\n  require wet\n  exception 1 "B"\n    when {}\n'
DEMANDS = """
clause 1 "A"
  when wet
  require depth >= 8 in
clause 2 "B"
  when span > 8 ft
  require depth < {}
"""
VALUES = """
clause 1 "A"
  let least = 4 in when span <= 8 ft
  let least = 6 in when span {} 8 ft
  require depth >= least
"""
TABLE = """
table 1 "T"
  gives least
  |       | every |
  | short | 4 in  |
  | long  | 6 in  |
  row short "Short" when span < 8 ft
  row long "Long" when span {} 8 ft
  column every "All" otherwise
clause 2 "A"
  require depth >= least
"""


@pytest.mark.parametrize(
    ("text", "faulty", "sound", "message", "example"),
    [
        (
            'clause 1 "A"\n  when span > 8 ft and span {} 8 ft\n  require wet\n',
            "<",
            "> 2 *",
            "1 can never apply",
            "span",
        ),
        ('clause 1 "A"\n  when span {} 100 ft\n  require wet\n', ">", ">=", "1 can never apply", "span"),
        (EXCEPTED, "span <= 8 ft", "span <= 9 ft", "1 exception 1 can never fire", "span"),
        (EXCEPTED, "span > 7 ft", "span > 9 ft", "1 exception 1 swallows 1", "span"),
        (DEMANDS, "8 in", "9 in", "2 requires `depth < 8 in` and 1 requires `depth >= 8 in`", "wet: yes"),
        (VALUES, ">=", ">", "`least` can be given two different values", "span 8 ft"),
        (TABLE, ">", ">=", "Table 1 has a gap", "span 8 ft"),
    ],
    ids=["clash", "range", "idle exception", "swallowed", "demands", "values", "gap"],
)
def test_a_fault_is_reported_once(text, faulty, sound, message, example):
    [problem] = deep_lint(rules(FACTS + text.format(faulty)))
    assert message in problem.message
    assert "For example" in problem.help and example in problem.help
    assert deep_lint(rules(FACTS + text.format(sound))) == []


def test_two_exceptions_can_swallow_a_rule_together():
    text = EXCEPTED.format("depth < 1 ft") + '  exception 2 "C"\n    when depth >= 1 ft\n'
    [problem] = deep_lint(rules(FACTS + text))
    assert "1 exception 1 and 1 exception 2 together swallow 1" in problem.message


def test_the_items_of_an_idle_clause_are_not_reported_again():
    text = (
        'clause 1 "A"\n  when wet and not wet\n  item 1 "B"\n    when span > 1 ft\n    require depth > 1 in\n'
    )
    assert [problem.message.split(":")[0] for problem in deep_lint(rules(FACTS + text))] == [
        "1 can never apply"
    ]


def test_the_shipped_rules_have_no_such_fault(ibc):
    assert deep_lint(ibc) == []


@pytest.mark.parametrize("seed", range(4))
def test_pairs_cleared_in_bulk_are_those_that_pass_when_asked_about_one_by_one(seed):
    dice = random.Random(seed)

    def test():
        bound = f"{dice.choice(['span', 'depth'])} {dice.choice(['<', '<=', '>', '>=', 'is not'])}"
        return dice.choice(["wet", "not wet", "span < depth", *[f"{bound} {dice.randint(1, 5)} in"] * 6])

    demands = [(test(), test()) for _ in range(12)]
    clauses = (f'clause {n} "A"\n  when {when}\n  require {met}\n' for n, (when, met) in enumerate(demands))
    oracle = Oracle(rules(FACTS + "".join(clauses)))
    nodes, expected = oracle.program.findings, set()
    for (a, (_, first)), (b, (_, second)) in itertools.combinations(enumerate(demands), 2):
        one, other = nodes[str(a)], nodes[str(b)]
        choices = ([one.met], [other.met], [one.met, other.met])
        never = [oracle.never(oracle.network.all([one.applies, other.applies, *met])) for met in choices]
        shares_a_fact = any(name in first and name in second for name in ("span", "depth", "wet"))
        if never == [False, False, True] and shares_a_fact:
            expected.add(f"{b} requires `{second}` and {a} requires `{first}`")
    assert expected
    assert {problem.message.split(". ")[0] for problem in conflicting_demands(oracle)} == expected
