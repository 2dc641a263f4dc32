"""Seeded properties of the engine as a whole."""

from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest
from runtime.naive import Maybe, Naive
from runtime.samples import ENGINES, as_records, random_rules, random_subjects, rules

import muntin
from muntin.base.kinds import NONE
from muntin.base.units import LENGTH, format_number

MERGED = {"needs_info": "open", "inspect": "open", "exempt": "off", "not_applicable": "off"}
PASSING = {"complies", "exempt", "not_applicable"}


def check(code, subjects, **options):
    results = muntin.Checker(code, **options).check(as_records(code, subjects))
    assert not results.subjects.problems
    return results


def assert_agrees_with_naive(code, subjects, results, strict):
    for given, result in zip(subjects, results, strict=True):
        naive = Naive(code, given, strict)
        fired = set().union(*map(naive.fired, range(len(code.parts) or 1)))
        for clause, finding in result.findings.items():
            expected = naive.status(code.provisions[clause])
            if expected == "open" and finding.status == "needs_review":
                assert naive.has_conflict, (clause, given)
                continue
            assert MERGED.get(finding.status, finding.status) == expected, (clause, given)
            assert bool(finding.missing) == (finding.status == "needs_info"), (clause, given)
            assert not given.keys() & set(finding.missing)
            if finding.status == "exempt":
                assert fired, (clause, given)
                assert naive.would_apply_without_exceptions(code.provisions[clause]) is not False
        assert naive.fired() <= set(result.exceptions) <= fired, given
        for name in (name for name in code.derived if " " not in name):
            value = naive.name(name, 0)
            if isinstance(value, Maybe):
                assert result.values.get(name) == (min(value) if len(value) == 1 else None), (name, given)
            elif name in results.batch.program.values:
                assert result.values.get(name) == (None if value == NONE else value), (name, given)


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("strict", [False, True])
def test_our_rules_agree_with_a_naive_interpreter(engine, strict):
    # Random facts mostly disagree. What the engine does about that is in test_agreement.py.
    code = replace(muntin.load_code(), constraints=())
    subjects = random_subjects(code, Random(f"{engine} {strict}"), 120)
    assert_agrees_with_naive(code, subjects, check(code, subjects, engine=engine, strict=strict), strict)


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("seed", range(40))
def test_random_rules_agree_with_a_naive_interpreter(engine, seed):
    random = Random(seed)
    code, strict = rules(random_rules(random)), seed % 4 == 0
    subjects = random_subjects(code, random, 40)
    results = check(code, subjects, engine=engine, strict=strict)
    assert_agrees_with_naive(code, subjects, results, strict)
    assert all(result.id in str(result.explain()) for result in list(results)[:5])


@pytest.mark.parametrize("engine", ENGINES[:1])
def test_both_chainers_give_the_same_document(engine):
    code = muntin.load_code()
    subjects = random_subjects(code, Random(1), 400)
    rete, columns = (check(code, subjects, engine=name).to_json() for name in (engine, "columns"))
    assert rete["subjects"] == columns["subjects"]


def test_a_subject_gets_the_same_result_alone_as_in_a_batch():
    code = muntin.load_code()
    checker = muntin.Checker(code, engine="columns")
    records = as_records(code, random_subjects(code, Random(2), 40))
    alone = [checker.check([record]).to_json()["subjects"][0] for record in records]
    assert alone == checker.check(records).to_json()["subjects"]


def test_under_strict_taking_a_fact_away_never_reverses_a_finding():
    code, random = muntin.load_code(), Random(3)
    before, after = [], []
    for given in random_subjects(code, random, 300):
        # A stated value that contradicts its own formula is a different pane, not a better-known one.
        given = {n: v for n, v in given.items() if all(line.presumed for line in code.facts[n].defaults)}
        for name in random.sample(sorted(given), min(12, len(given))):
            before.append(given)
            after.append({other: value for other, value in given.items() if other != name})
    full, less = (check(code, subjects, strict=True, engine="columns") for subjects in (before, after))
    moves = {pair for c in full.clauses for pair in zip(full.statuses(c), less.statuses(c), strict=True)}
    assert {("violates", "needs_info"), ("complies", "needs_info")} <= moves
    assert not [move for move in moves if "violates" in move and PASSING & set(move)]


def test_inches_and_millimetres_give_one_result():
    code = muntin.load_code()
    subjects = random_subjects(code, Random(4), 300)
    inches, metric = as_records(code, subjects), as_records(code, subjects)
    for given, record in zip(subjects, metric, strict=True):
        for name, value in given.items():
            if isinstance(value, Fraction) and code.kind(name).dimension == LENGTH:
                record[name] = f"{format_number(value * Fraction('25.4'), 30)} mm"
    checker = muntin.Checker(code, engine="columns")
    assert inches != metric
    assert checker.check(inches).to_json() == checker.check(metric).to_json()


@pytest.mark.parametrize("seed", range(10))
def test_the_order_of_rules_is_irrelevant(seed):
    random = Random(seed)
    text = random_rules(random)
    blocks = text.replace("\n ", "\0 ").split("\n")
    random.shuffle(blocks)
    code, shuffled = rules(text), rules("\n".join(blocks).replace("\0", "\n"))
    subjects = random_subjects(code, random, 40)
    for first, second in zip(check(code, subjects), check(shuffled, subjects), strict=True):
        assert [f.status for f in first.findings.values()] == [f.status for f in second.findings.values()]
        assert (first.values, first.exceptions) == (second.values, second.exceptions)
        assert set(first.missing) == set(second.missing)


def test_every_finding_of_every_random_pane_can_be_explained():
    code = muntin.load_code()
    for result in check(code, random_subjects(code, Random(5), 60), engine="columns"):
        text = " ".join(str(result.explain()).split())
        # The check of sizes is no law, and is shown only when it fails.
        findings = [
            id for id, each in result.findings.items() if id != "2401.1" or each.status == "needs_review"
        ]
        assert all(name in text for name in (*findings, *result.exceptions, *result.presumed))
    for topic in (*code.provisions, *code.facts, *code.derived):
        assert result.explain(topic).steps
