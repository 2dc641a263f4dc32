"""The mutants that are made, and the honesty of the score."""

import os
import select
import signal
import subprocess
import sys

import pytest

from muntin.analysis.cases import mutants, run_cases
from muntin.analysis.cases.scoring import score_mutants
from muntin.codes.loading import load_code


def test_each_kind_of_slip_is_made(write):
    made = {mutant.description for mutant in mutants(load_code("ramps"))}
    assert made >= {
        "1.1: change `6 in` to `5.94 in` in `rise > 6 in`",
        "1.1: change `6 in` to `6.06 in` in `rise > 6 in`",
        "1.1: change `rise > 6 in` to `rise >= 6 in`",
        "1.1: change `rise > 6 in` to `rise <= 6 in`",
        "1.1: drop `rise > 6 in`",
        "1.1: drop `require railed`",
        "1.1 exception 1: drop the exception",
        "1.1 exception 1: drop `temporary`",
        "1.1 exception 1: drop `rise <= 12 in`",
        "double_rise: change `2` to `2.02` in `2 * rise`",
    }


def test_every_cell_of_a_table_is_changed():
    cells = [
        mutant.description for mutant in mutants(load_code()) if "Table 2406.1: row" in mutant.description
    ]
    assert len({description.split(": ")[1] for description in cells}) == 2 * 7


def test_a_new_case_catches_a_survivor_and_no_mutant_is_left_out(write, report):
    def survivors():
        score = report("--mutate")["mutants"]
        assert score["killed"] + len(score["survived"]) == len(list(mutants(load_code("ramps"))))
        return {survivor["description"] for survivor in score["survived"]}

    before = survivors()
    write(
        "ramps/cases/more.yaml", "cases: [{only: 1.1, facts: {rise: 6.01 in, railed: no}, expect: violates}]"
    )
    assert before - survivors() == {"1.1: change `6 in` to `6.06 in` in `rise > 6 in`"}


def test_a_failing_case_catches_nothing(write, report):
    mine = write("mine.yaml", "cases: [{only: 1.1, facts: {rise: 9 in, railed: no}, expect: complies}]")
    assert report(mine, "--mutate")["mutants"]["killed"] == 0


@pytest.mark.parametrize("code", ["ramps", "ibc-2003"])
def test_the_shared_evaluation_agrees_with_running_each_mutant_afresh(write, code):
    """Of the glazing code, one section, since a fresh run for each mutant is slow."""
    code = load_code(code)
    paths, only = ([code.home / "cases" / "2408.yaml"], ["2408"]) if code.id != "ramps" else ([], [])
    score = score_mutants(run_cases(code, paths, only=only, engine="columns"))
    chosen = [mutant for mutant in mutants(code) if mutant.description.startswith(tuple(only) or "")]
    unnoticed = [m.description for m in chosen if not run_cases(m.code, paths, engine="columns").failed]
    assert [survivor.description for survivor in score.survived] == unnoticed
    assert score.total == len(chosen) > 20


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_ctrl_c_ends_cleanly_and_leaves_nothing(tmp_path):
    terminal, its_end = os.openpty()
    process = subprocess.Popen(
        [sys.executable, "-m", "muntin", "test", "--mutate", "-o", "score.txt"],
        cwd=tmp_path,
        env=os.environ | {"TERM": "xterm"},
        stderr=its_end,
        start_new_session=True,
        # A shell's background jobs inherit an ignored interrupt.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    )

    def read_until(word):
        shown = b""
        while word not in shown:
            assert select.select([terminal], [], [], 120)[0], shown
            shown += os.read(terminal, 4096)
        return shown

    try:
        read_until(b"Mutating")
        os.killpg(process.pid, signal.SIGINT)
        assert b"Traceback" not in read_until(b"Interrupted.")
        assert process.wait(60) == 130
        with pytest.raises(ProcessLookupError):
            os.killpg(process.pid, 0)
        assert list(tmp_path.iterdir()) == []
    finally:
        process.kill()
        os.close(terminal)
        os.close(its_end)
