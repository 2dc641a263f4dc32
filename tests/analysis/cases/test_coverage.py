"""What no case decides both ways."""


def gaps(document):
    return {(gap["id"], gap["text"]): gap["seen"] for gap in document["coverage"]["uncovered"]}


def test_the_gaps_are_those_found_by_reading_the_rules(write, report):
    assert gaps(report("--coverage")) == {
        ("1.1", "railed"): [False],
        ("1.1 exception 1", "rise <= 12 in"): [True],
        ("1.2", "Height"): [],
        ("1.2", "double_rise <= 60 in"): [],
    }


def test_a_condition_does_not_count_where_another_hides_it(write, report):
    def gaps_with(facts):
        write("ramps/cases/more.yaml", f"cases: [{{only: 1.1, facts: {{{facts}}}, expect: {{notes: []}}}}]")
        return gaps(report("--coverage"))

    limit, rail = ("1.1 exception 1", "rise <= 12 in"), ("1.1", "railed")
    assert limit in gaps_with("rise: 20 in, temporary: no")
    assert limit not in gaps_with("rise: 20 in, temporary: yes")
    assert rail in gaps_with("rise: 2 in, railed: yes")
    assert rail not in gaps_with("rise: 20 in, railed: yes")


def test_provisions_and_exceptions_are_listed(write, muntin_test):
    mine = write("mine.yaml", "cases: [{only: 1.1, facts: {rise: 9 in, railed: no}, expect: violates}]")
    status, output, _ = muntin_test(mine, "--coverage", "--only", "1.1")
    assert status == 0
    assert "the provision: no case in which it does not apply (ramps.rules:9)" in output
    assert "the exception: no case in which it fires (ramps.rules:13)" in output
    assert "0 of 1 provision, 0 of 1 exception, 0 of 4 conditions" in output


def test_a_provision_that_always_applies_needs_only_to_be_reached(write, report):
    write("ramps/cases/more.yaml", "cases: [{only: 1.2, facts: {rise: 1 in}, expect: complies}]")
    assert report("--coverage")["coverage"]["provisions"] == {"covered": 2, "total": 2}
