"""Each fault of a rule file gives its place, one sentence, and help."""

import re
from itertools import pairwise

import pytest
from runtime.samples import rules

import muntin

HEAD = 'fact bottom_edge: length\nfact old: yes or no\nfact colour: one of red, green\nclause 1 "One"\n'


def problems(text, **files):
    with pytest.raises(muntin.RuleError) as caught:
        rules(text, **files)
    return caught.value.problems


@pytest.mark.parametrize(
    ("line", "underlined", "says"),
    [
        ("  require botom_edge < 18 in", "botom_edge", "Did you mean `bottom_edge`?"),
        ("  require bottom_edge < 9 ft2", "9 ft2", "is an area, but a length is needed"),
        ("  require bottom_edge < 18", "18", "as in `18 in`"),
        ("  require bottom_edge < 18 inchs", "18 inchs", "`inchs` is not a unit"),
        ("  require bottom_edge < 1/0 in", "1/0 in", "zero"),
        ("  require bottom_edge", "bottom_edge", "Compare it with something"),
        ("  require colour is gren", "gren", "Did you mean `green`?"),
        ("  require colour > red", "colour > red", "no higher or lower"),
        ("  require colour is one of red, blue", "blue", "not one of red, green"),
        ("  require bottom_edge is none", "bottom_edge is none", "can never be none"),
        ("  require old + old > 1", "old", "not a quantity"),
        ("  require old and old or old", "or", "without brackets"),
        ("  require (old and old", "", "bracket is still open"),
        ("  require bottom_edge == 1 in", "==", "Write `is`."),
        ("  requires old", "requires", "Did you mean `require`?"),
        ("  if old", "if", "Did you mean `when`?"),
        ("require old", "require", "indented under a clause"),
        ('  says "unfinished', '"unfinished', "closing quotation mark"),
        ("  when 2 applies", "2", "no provision `2`"),
        ("  then old", "then old", "is a fact"),
        ("  then never_used", "then never_used", "Nothing uses"),
        ('  exception 1 "Empty"', 'exception 1 "Empty"', "has no condition"),
        ('clause 1 "Again"', 'clause 1 "Again"', "already a provision"),
        ("fact depth: lenght", "lenght", "Did you mean `length`?"),
        ('lookup t(a) from "../t.csv"', 'lookup t(a) from "../t.csv"', "its own folder"),
        ('lookup t(a) from "t.csv"', 'lookup t(a) from "t.csv"', "does not exist"),
    ],
)
def test_a_fault_is_underlined_and_explained(line, underlined, says):
    problem = problems(HEAD + line)[0]
    place = problem.place
    assert (place.line, place.text) == (5, line)
    assert line[place.column - 1 : place.column - 1 + place.length] == underlined
    assert says in f"{problem.message} {problem.help}"


def test_the_message_shows_file_line_column_and_underline():
    lines = problems(HEAD + "  require botom_edge < 18 in")[0].render().splitlines()
    assert lines[0].endswith("test.rules:5:11: error: There is no fact or value called `botom_edge`.")
    assert lines[1:] == [
        "    5 |   require botom_edge < 18 in",
        "      |           ^^^^^^^^^^",
        "  help: Did you mean `bottom_edge`?",
    ]


def test_one_run_reports_faults_of_syntax_and_of_names():
    found = problems(
        HEAD + "  require (old\n  require botom_edge < 1 in\n  wen old\n  require colour is 1 in"
    )
    assert [problem.place.line for problem in found] == [5, 6, 7, 8]


def test_a_faulty_declaration_is_not_blamed_again_on_its_users():
    assert len(problems('fact depth length\nclause 1 "One"\n  require depth > 1 in')) == 1


def test_a_cycle_through_a_negation_shows_the_whole_loop():
    links = [(1, "not q", "p"), (2, "p", "r"), (3, "r", "q")]
    (problem,) = problems("".join(f'clause {n} "C"\n  when {a}\n  then {b}\n' for n, a, b in links))
    steps = [line.split(" (")[0] for line in problem.help.splitlines()[1:]]
    loop = ["1", "q", "3", "r", "2", "p", "1"]
    assert steps == [f"{a} depends on {b}" for a, b in pairwise(loop)]


def test_a_loop_points_at_the_provision_that_is_in_it():
    (problem,) = problems('clause 1 "Apart"\n  then p\nclause 2 "In the loop"\n  when not p\n  then p')
    assert re.findall(r"rules:(\d+)", problem.help) == ["3", "3"]


@pytest.mark.parametrize(
    "text",
    [
        'clause 1 "A"\n  then p\n  exception "E"\n    when p',
        "define a = b + 1\ndefine b = a + 1",
        "fact a: length, unless given b\nfact b: length, unless given a",
    ],
)
def test_other_cycles_are_refused(text):
    assert "depends on itself" in problems(text)[0].message


@pytest.mark.parametrize(
    ("table", "says"),
    [
        ("a,t\n1,2\n1,3\n", "same keys"),
        ("a,t\n1,2,3\n", "3 cells"),
        ("a,t\n1,2 in\n2,3 psf\n", "not a length"),
        ("b,t\n1,2\n", "no column `a`"),
    ],
)
def test_a_faulty_lookup_table_is_refused(table, says):
    assert says in problems('lookup t(a) from "t.csv"', t=table)[0].message


def test_brackets_nested_thousands_deep_are_harmless():
    assert rules(HEAD + "  require " + "(" * 5000 + "old" + ")" * 5000).provisions
    assert "too deeply" in problems(HEAD + "  require " + "not (" * 5000 + "old" + ")" * 5000)[0].message
