import random
import re

import pytest

import muntin
from muntin.apps.workbench.bench import Workbench
from muntin.codes.loading import shipped_codes

# A value on each side of the limits of 2406.3.
VALUES = {
    "element": ["window", "swinging_door", "mirror", "skylight", "refrigerated_cabinet_door"],
    "glazed": ["yes", "no"],
    "near": ["none", "door", "bath", "pool", "stairs", "court"],
    "door_distance": ["12 in", "40 in"],
    "above_bath_floor": ["30 in", "70 in"],
    "pool_distance": ["30 in", "none"],
    "above_pool_deck": ["10 in", "70 in"],
    "stair_distance": ["12 in", "48 in"],
    "above_stair_surface": ["10 in", "70 in"],
    "bottom_tread_distance": ["30 in", "10 ft"],
    "above_bottom_tread": ["10 in", "70 in"],
    "bottom_edge": ["6 in", "30 in", "70 in"],
    "width": ["1 ft", "4 ft"],
    "height": ["2 ft", "5 ft"],
    "walking_surface_distance": ["0 in", "4 ft"],
}


@pytest.fixture(scope="module")
def interview(tmp_path_factory):
    return Workbench(tmp_path_factory.mktemp("work")).interview("ibc-2003")


def every_way(interview, answers, more=()):
    turn = interview.turn(answers)
    if turn.conclusion:
        yield answers, turn.conclusion
    else:
        for value in (*VALUES[turn.question.fact], *more):
            yield from every_way(interview, answers | {turn.question.fact: value}, more)


def answered_from(interview, facts):
    """What `facts` lacks is not known."""
    answers = {}
    while not (turn := interview.turn(answers)).conclusion:
        answers[turn.question.fact] = facts.get(turn.question.fact)
    return answers, turn.conclusion


@pytest.mark.parametrize(("near", "most"), [("none", 6), ("door", 7), ("bath", 7), ("pool", 8)])
def test_an_ordinary_window_takes_at_most_eight_questions(interview, near, most):
    assert max(len(asked) for asked, _ in every_way(interview, {"element": "window", "near": near})) == most


def test_a_high_sill_ends_the_questions(interview):
    asked, conclusion = answered_from(
        interview, {"element": "window", "near": "none", "bottom_edge": "18 in"}
    )
    assert (list(asked), conclusion.answer) == (["element", "near", "bottom_edge"], "no")
    assert "fire_access_panel" in [each.question.fact for each in conclusion.presumed]


def test_after_a_yes_only_the_category_is_asked_about(interview):
    facts = {"element": "window", "near": "pool", "pool_distance": "3 ft", "above_pool_deck": "1 ft"}
    asked, conclusion = answered_from(interview, facts | {"width": "4 ft", "height": "5 ft"})
    assert list(asked) == [*facts, "width", "height"]
    assert conclusion.answer == "yes"
    assert "Category II" in conclusion.detail


def test_after_dont_know_it_asks_what_could_still_settle_the_answer(interview):
    facts = {"element": "window", "near": "none", "width": "1 ft", "height": "2 ft"}
    assert answered_from(interview, facts)[1].answer == "no"
    large = facts | {"width": "4 ft", "height": "5 ft", "walking_surface_distance": "0 in"}
    conclusion = answered_from(interview, large)[1]
    assert (conclusion.answer, conclusion.depends_on) == ("unknown", ["bottom_edge"])


def test_dont_know_withdraws_a_presumption(interview):
    high = {"element": "window", "near": "none", "bottom_edge": "70 in"}
    assert interview.turn(high | {"fire_access_panel": None}).conclusion.answer == "unknown"
    assert interview.turn(high | {"fire_access_panel": "yes"}).conclusion.answer == "yes"


def test_an_answer_holds_whatever_was_not_known_or_not_asked(interview):
    chance, checker, settled = random.Random(1), muntin.Checker(engine="columns"), []

    def anything():
        return {name: chance.choice(values) for name, values in VALUES.items()}

    partly_known = ({n: v for n, v in anything().items() if chance.random() < 0.75} for _ in range(20))
    for asked, conclusion in [
        *every_way(interview, {"element": "window", "near": "none"}, more=[None]),
        *(answered_from(interview, facts) for facts in partly_known),
    ]:
        if conclusion.answer == "unknown":
            continue
        stated = {name: value for name, value in asked.items() if value}
        records = [_consistent(anything() | stated, stated) | {"id": str(n)} for n in range(30)]
        for result in checker.check(records):
            values = result.values
            needed = values["hazardous_location"] or values.get("governing_category", "none") != "none"
            assert needed == (conclusion.answer == "yes"), (stated, records[int(result.id)])
        settled += [conclusion.answer] * (len(stated) < len(asked))
    assert {"yes", "no"} <= set(settled)


def _consistent(facts, stated):
    """A distance is only ever to something that is near, and only a door can lack glass."""
    near = {"door_distance": "door", "above_bath_floor": "bath", "pool_distance": "pool"}
    near |= dict.fromkeys(("stair_distance", "bottom_tread_distance"), "stairs")
    absent = {name for name, thing in near.items() if facts["near"] != thing}
    absent |= set() if "door" in facts["element"] else {"glazed"}
    return {name: value for name, value in facts.items() if name in stated or name not in absent}


def test_an_amendment_changes_the_questions_and_can_bring_its_own_script(client, folder):
    town = 'amendment town "Town" amends ibc-2003\namend 2406.3 item 7: replace 18 in with 24 in\n'
    (folder / "town.rules").write_text(town)
    asking = {"code": "town.rules", "answers": {"element": "window", "near": "none", "bottom_edge": "20 in"}}
    assert client.post("/api/ask", json=asking).json()["question"]["fact"] == "width"
    (folder / "ask.yaml").write_text("question: Is it low?\nyes_when: bottom_edge < 2 ft\n")
    assert client.post("/api/ask", json=asking).json()["conclusion"]["answer"] == "yes"
    (folder / "ask.yaml").write_text("question: Is it low?\nyes_when: botom_edge < 2 ft\n")
    assert "Did you mean `bottom_edge`?" in client.post("/api/ask", json=asking).json()["error"]


@pytest.mark.parametrize("code", shipped_codes())
def test_every_code_gives_a_plain_answer_with_its_section(tmp_path, code):
    _, conclusion = answered_from(Workbench(tmp_path).interview(code), {"element": "sauna door"})
    assert conclusion.answer == "yes"
    assert re.search(r"2406\.[34]|R3(08|24)\.4", conclusion.section)
    assert "_" not in conclusion.grounds[0]
