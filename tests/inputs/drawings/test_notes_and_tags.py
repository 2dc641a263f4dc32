import pytest
from inputs.drawings.drafting import tabled


@pytest.fixture
def schedule(drawing):
    def schedule(*rows, headers="MARK|SIZE|GLASS|KEYNOTES"):
        rows = [row.replace("|", '|36" x 60"|', 1) for row in rows]
        drawing.table(100, 100, tabled("WINDOW SCHEDULE", headers, *rows))

    return schedule


def proposed(subjects):
    return {
        subjects.ids[row]: {name: entry.value for name, entry in each.facts.items()}
        for each in subjects.proposals
        for row in each.rows
    }


def tags_of(subjects):
    """By id: the page, and the middle to the nearest ten points."""
    return {
        subjects.ids[row]: sorted(
            (page, round((left + right) / 2, -1), round((top + bottom) / 2, -1))
            for page, _, (left, top, right, bottom) in place.tags
        )
        for row, place in subjects.placements.items()
    }


def test_keynotes_and_codes_are_looked_up_and_only_proposed(drawing, schedule, read_set):
    schedule("W1||1", "W2|SEE NOTE 2|", "W3|GL-1|", "W4||3")
    notes = "1. MATCH EXISTING TRIM", "2. PROVIDE CLEAR", "    TEMPERED GLASS", "3. TEMPERED WHERE REQUIRED"
    drawing.lines(700, 100, "KEYNOTES", *notes)
    drawing.lines(700, 400, "GLASS LEGEND", "GL-1: LAMINATED GLASS")
    subjects = read_set(drawing)
    assert proposed(subjects) == {"W2": {"glass": "tempered"}, "W3": {"laminated": True}}
    assert not any(subjects.entry(name, row).value for name in ("glass", "laminated") for row in range(4))
    assert subjects.problems == []


def test_a_key_may_stand_half_way_down_its_note(drawing, schedule, read_set):
    schedule("W1||1", "W2||2")
    drawing.text(700, 100, "KEYNOTE LEGEND")
    for x, y, text in ((700, 120, "1"), (730, 120, "VINYL FRAME"), (700, 147, "2")):
        drawing.text(x, y, text)
    for y, text in ((136, "TEMPERED GLASS"), (147, "IN A FRAME TO"), (158, "MATCH THE REST")):
        drawing.text(730, y, text)
    assert proposed(read_set(drawing)) == {"W2": {"glass": "tempered"}}


def test_glass_outside_the_schedules_is_warned_of_with_its_sheet(drawing, schedule, read_set):
    schedule("W1||")
    drawing.sheet("A-201").text(500, 500, "FIBERGLASS BATTS")
    drawing.sheet("A-202").lines(500, 500, "FRAMELESS SHOWER", "ENCLOSURE")
    drawing.text(900, 500, '42" GLASS GUARD')
    [warning] = read_set(drawing).warnings
    assert all(text in warning for text in ("A-202 (page 3)", "SHOWER ENCLOSURE", "GLASS GUARD"))


def test_tags_are_found_whole_and_only_on_the_architects_sheets(drawing, schedule, read_set):
    schedule("W1||", "W2||", "W3, W4||")
    drawing.sheet("A-101")
    for x, mark in ((300, "W1"), (400, "W-1"), (500, "W12"), (600, "W4")):
        drawing.tag(x, 300, mark)
    drawing.tag(700, 295, "W")
    drawing.tag(700, 305, "2")
    drawing.text(795, 303, "W2 EGRESS", 8)
    drawing.sheet("S-101").tag(300, 300, "W1")
    subjects = read_set(drawing)
    assert tags_of(subjects) == {
        "W1": [(2, 300, 300), (2, 400, 300)],
        "W2": [(2, 700, 300), (2, 800, 300)],
        "W3, W4": [(2, 600, 300)],
    }
    [warning] = subjects.warnings
    assert "A-101 (page 2): no schedule that was read lists `W12`" in warning


def test_a_plain_mark_is_not_a_grid_line_a_room_or_a_section(drawing, schedule, read_set):
    schedule("1||", "2||")
    drawing.sheet("A-101")
    for x, mark in ((300, "1"), (600, "2")):
        drawing.tag(x, 100, mark)
        for y in range(112, 900, 24):
            drawing.line(x, y, x, y + 18)
        drawing.tag(x + 100, 500, mark)
    for y, other in ((690, "BEDROOM"), (811, "A-301")):
        drawing.tag(1000, round(y, -2), "1")
        drawing.tag(1000, y, other)
    assert tags_of(read_set(drawing)) == {"1": [(2, 400, 500)], "2": [(2, 700, 500)]}


def test_a_plan_may_go_by_type_marks(drawing, schedule, read_set):
    schedule("101|CW1", "102|CW1", headers="MARK|SIZE|TYPE MARK")
    drawing.sheet("A-101").tag(300, 300, "CW1")
    assert tags_of(read_set(drawing)) == {"101": [(2, 300, 300)], "102": [(2, 300, 300)]}
