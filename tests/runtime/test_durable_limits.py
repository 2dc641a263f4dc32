"""Rule files at and past each limit of durable-rules still give the right answer."""

import gc
from concurrent.futures import ThreadPoolExecutor

import pytest
from runtime.samples import judge, rules

import muntin
from muntin.runtime.chainers.engines import rete_is_available

pytestmark = pytest.mark.skipif(not rete_is_available(), reason="needs durable-rules")


@pytest.mark.parametrize("count", [16, 17, 64, 65, 252, 253, 511, 512, 513, 1500])
@pytest.mark.parametrize("word", ["and", "or"])
def test_one_rule_with_many_facts(count, word):
    """Patterns in a rule, sibling tests, properties in a fact, and distinct tests at one level."""
    names = [f"f{number}" for number in range(count)]
    declarations = "".join(f"fact {name}: yes or no\n" for name in names)
    code = rules(f'{declarations}clause 1 "One"\n  require {f" {word} ".join(names)}')
    usual, odd = ("yes", "no") if word == "and" else ("no", "yes")
    records = [dict.fromkeys(names, usual) | {names[-1]: last} for last in (usual, odd, "")]
    verdicts = muntin.Checker(code, engine="rete").check(records).verdicts()
    assert verdicts == [{"yes": "complies", "no": "violates"}[last] for last in (usual, odd)] + ["needs_info"]


@pytest.mark.parametrize("count", [255, 256, 4097])
def test_many_rules_that_share_a_condition(count):
    """Uses of one pattern, and rules in a ruleset."""
    clauses = "".join(f'clause {n} "C"\n  when a\n  require x > {n} in\n' for n in range(count))
    result = judge(rules(f"fact a: yes or no\nfact x: length\n{clauses}"), "rete", a="yes", x="100 in")
    assert [finding.status for finding in result.findings.values()] == ["complies"] * 100 + ["violates"] * (
        count - 100
    )


def test_a_long_chain_of_conclusions():
    links = "".join(f'clause {n} "C"\n  when t{n - 1} and x > 0 in\n  then t{n}\n' for n in range(1, 1500))
    code = rules(f'fact t0: yes or no\nfact x: length\n{links}clause 0 "End"\n  require t1499')
    results = muntin.Checker(code, engine="rete").check([{"t0": t0, "x": "1 in"} for t0 in ("yes", "no", "")])
    assert results.verdicts() == ["complies", "violates", "needs_info"]
    assert "t1499" in str(results[1].explain())


def test_more_checkers_and_subjects_than_live_sessions():
    code = rules('fact a: yes or no\nfact x: length\nclause 1 "One"\n  require a and x > 600 in')
    for number in range(1100):
        assert judge(code, "rete", a="yes", x=f"{number} in").verdict == (
            "complies" if number > 600 else "violates"
        )
    gc.collect()


def test_nothing_is_retracted_and_no_session_is_reused(monkeypatch):
    """Retracting corrupts memory only now and then, so the calls themselves are watched."""
    from muntin.runtime.chainers import durable

    calls, real = [], durable.engine

    class Watched:
        def __getattr__(self, name):
            calls.append(name)
            return getattr(real, name)

    monkeypatch.setattr(durable, "engine", Watched())
    ruleset = durable.Ruleset([(3, [1, 2]), (4, [3, 1])])
    assert [ruleset.derive(given) for given in ([1, 2], [1], [2, 3])] == [{1, 2, 3, 4}, {1}, {2, 3}]
    assert calls.count("delete_state") == 3
    assert not [name for name in calls if "retract" in name]


def test_threads_can_share_a_checker():
    checker = muntin.Checker(engine="rete", only=["2406.1.1"])
    pane = {"element": "window", "glass": "annealed", "near": "none", "walking_surface_distance": "0 in"}

    def verdict(sill):
        result = checker.check([pane | {"width": "4 ft", "height": "5 ft", "bottom_edge": f"{sill} in"}])[0]
        return result.explain().verdict

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(verdict, range(40))) == ["violates"] * 18 + ["complies"] * 22
