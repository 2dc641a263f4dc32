import textwrap

import pytest

from muntin import Checker
from muntin.base.errors import RuleError
from muntin.codes.loading import load_amendment_text

FIRST_LINE = 'amendment town "Ordinance 1" amends ibc-2003\n'

# A large panel beside a walking surface, and away from everything else.
PANEL = {
    "id": "W1",
    "element": "window",
    "width": "48 in",
    "height": "60 in",
    "bottom_edge": "20 in",
    "walking_surface_distance": "12 in",
    "near": "none",
    "glass": "annealed",
}


@pytest.fixture
def amended(tmp_path):
    """The code under an amendment whose first line is line 1, and whose `lines` start at line 2."""
    return lambda lines: load_amendment_text(
        FIRST_LINE + textwrap.dedent(lines).lstrip("\n"), tmp_path / "town.rules"
    )


@pytest.fixture
def refusal(amended):
    def only_problem(lines):
        with pytest.raises(RuleError) as error:
            amended(lines)
        assert all(problem.place.file.endswith("town.rules") for problem in error.value.problems)
        return error.value.problems[0]

    return only_problem


@pytest.fixture
def judged():
    return lambda code, **facts: Checker(code, engine="columns").check([PANEL | facts])["W1"]
