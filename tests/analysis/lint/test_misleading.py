"""Rules that load, and do less or other than they seem to."""

import pytest

from muntin.analysis.lint import lint
from muntin.codes.loading import load_amendment_text

LAMINATED = 'clause 9.1 "A"\n  when exterior\n  require laminated'
CAPACITY = 'clause 9.1 "A"\n  when exterior\n  require allowable_load >= 20 psf'
CLEAR = 'clause 9.1 "A"\n  require door_distance > 24 in'
POINTS = 'clause 9.1 "A"\n  cites 9.2\nclause 9.2 "B"\n  cites 9.3\nclause 9.3 "C"\n  cites 9.1'
TESTS = 'clause 9.1 "A"\n  when 9.2 applies\n  require exterior\nclause 9.2 "B"\n  require exterior\n  when '


@pytest.mark.parametrize(
    ("faulty", "sound", "message"),
    [
        (LAMINATED, f"{LAMINATED}\n  for each lite", "9.1 reaches only one lite"),
        (LAMINATED, f"{LAMINATED}\n  for inboard", "`laminated` describes the inboard lite"),
        (CAPACITY, f"{CAPACITY} when allowable_load is not none", "`allowable_load` can be none"),
        (CLEAR, f"{CLEAR} or door_distance is none", "`door_distance` can be none"),
        (POINTS, f"{POINTS}\n  require exterior", "9.1 cites 9.2, which cites 9.3, which cites 9.1"),
        (f"{TESTS}9.1 applies or curved", f"{TESTS}curved", "9.1 depends on 9.2, which depends on 9.1"),
        ("delete 2407.1", "delete 2407.1 and its subsections", "leaves 2407.1.1"),
        ("amend 2406.3 item 7: replace 18 in with 171/2 in", "delete 2406.4", "not less than one"),
    ],
)
def test_it_is_warned_of_and_its_cure_is_not(tmp_path, faulty, sound, message):
    def warnings(lines):
        code = load_amendment_text(f'amendment t "T" amends ibc-2003\n{lines}', tmp_path / "t.rules")
        deep = "lite" in message or "none" in message
        return [fault.problem.message for fault in lint(code, deep=deep)]

    assert sum(message in warning for warning in warnings(faulty)) == 1
    assert not any(message in warning for warning in warnings(sound))
