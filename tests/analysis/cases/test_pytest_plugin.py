"""pytest collects the same files."""

import os
import subprocess
import sys
import tomllib
from pathlib import Path

PROJECT = tomllib.loads((Path(__file__).resolve().parents[3] / "pyproject.toml").read_text())["project"]
[PLUGIN] = PROJECT["entry-points"]["pytest11"].values()
LOOSE = "cases: [{name: high, facts: {rise: 31 in}, expect: {findings: {1.2: violates}}}]"


def pytest_run(*arguments):
    command = [sys.executable, "-m", "pytest", "-p", PLUGIN, "-p", "no:cacheprovider", "-q", *arguments]
    environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTEST_ADDOPTS": ""}
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, timeout=120)
    return done.returncode, done.stdout


def test_a_codes_cases_and_an_amendments_are_found_and_other_yaml_is_left_alone(write):
    write("town.rules", 'amendment town "Invented" amends ramps\namend 1.1: replace 6 in with 4 in')
    write("town.cases.yaml", LOOSE)
    write("other/cases/tool.yaml", "cases: [{input: 1, expect: 2}]")
    write("project.yaml", "facts: {}\nsubjects: []")
    status, output = pytest_run()
    assert status == 1
    assert "FAILED town.cases.yaml::low" in output and "1 failed, 6 passed" in output
    assert "expected: not_applicable" in output and "rise (6 in) > 4 in" in output


def test_other_files_are_named_or_listed_in_the_settings(write):
    write("pytest.ini", "[pytest]\nmuntin_cases = deep/*/*.yaml")
    write("deep/down/listed.yaml", LOOSE)
    status, output = pytest_run("--muntin-code", "ramps", "deep", write("named.yaml", LOOSE))
    assert status == 0 and "2 passed" in output


def test_a_mistyped_file_is_an_error_without_a_traceback(write):
    write("mine/slip.yaml", LOOSE.replace("expect", "expected"))
    status, output = pytest_run("--muntin-code", "ramps", "mine")
    assert status == 2
    assert "slip.yaml, line 1: `expected` is no part of a case" in output and "InputError" not in output
