import json
import textwrap
from pathlib import Path

import pytest

from muntin.apps.cli import run

RULES = """\
code ramps "Invented ramp rules"

fact rise: length
fact railed: yes or no
fact temporary: yes or no, presumed no

define double_rise = 2 * rise

clause 1.1 "Rails"
  when rise > 6 in
  require railed

  exception 1 "Temporary ramps"
    when temporary and rise <= 12 in

clause 1.2 "Height"
  require double_rise <= 60 in
"""

CASES = """\
only: [1.1]
facts: {rise: 10 in, railed: no}
cases:
  - {name: bare, expect: violates}
  - {name: low, facts: {rise: 6 in}, expect: not_applicable}
  - name: temporary
    facts: {temporary: yes}
    expect: {findings: {1.1: exempt}, exceptions: [1.1 exception 1]}
"""


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes files in a working folder that holds a small code, `ramps`, with three cases."""

    def write_file(name, text):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return name

    monkeypatch.chdir(tmp_path)
    write_file("ramps/ramps.rules", RULES)
    write_file("ramps/cases/rails.yaml", CASES)
    return write_file


@pytest.fixture
def muntin_test(capfd):
    """Gives the exit status, the output and the messages."""

    def command(*arguments, code="ramps"):
        status = run(["test", "--code", str(code), *map(str, arguments)])
        return status, *capfd.readouterr()

    return command


@pytest.fixture
def report(muntin_test):
    def as_json(*arguments, code="ramps"):
        status, output, messages = muntin_test("--format", "json", *arguments, code=code)
        assert status != 2, messages
        document = json.loads(output)
        assert status == (1 if document["failed"] else 0)
        return document | {"results": {case["name"]: case["result"] for case in document["cases"]}}

    return as_json
