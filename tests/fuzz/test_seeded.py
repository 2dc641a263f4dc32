"""A quick, repeatable fuzz of each parser, and inputs that are known to be hard."""

from random import Random

import pytest
from fuzz.splicing import spliced
from fuzz.targets import attempt, seeds

ROUNDS = {
    "rules": 400,
    "amendments": 150,
    "lengths": 2000,
    "sizes": 1000,
    "schedules": 400,
    "workbooks": 200,
    "drawings": 50,
}


@pytest.mark.parametrize("name", ROUNDS)
def test_every_input_ends_in_a_result_or_a_clear_error(name, tmp_path):
    random, samples = Random(name), seeds(name)
    taken = [
        attempt(name, spliced(random, random.choice(samples), samples), tmp_path) for _ in range(ROUNDS[name])
    ]
    assert any(taken)


@pytest.mark.parametrize("size", [b"1e999999999 in", b"1/0 in", b"9" * 5000 + b" in", b"(" * 5000], ids=len)
@pytest.mark.parametrize(
    ("name", "before"),
    [
        ("rules", b'fact x: length\nclause 1 "One"\n  require x < '),
        ("amendments", b'amendment town "Town" amends ibc-2003\namend 2406.3 item 7: replace 18 in with '),
    ],
    ids=["rules", "amendments"],
)
def test_an_impossible_size_is_refused(name, before, size, tmp_path):
    assert not attempt(name, before + size, tmp_path)


@pytest.mark.parametrize("kind", [b"Y", b"J"])
def test_a_project_nested_thousands_deep_is_refused(kind, tmp_path):
    assert not attempt("schedules", kind + b"[" * 50_000 + b"]" * 50_000, tmp_path)
